//! Markov's inner operations.
