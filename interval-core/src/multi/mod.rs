//! Directed multi-intervals.
