//! Intervals with open or closed ends.
