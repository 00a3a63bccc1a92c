//! Intervals with symbolic ends.
