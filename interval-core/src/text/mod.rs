//! Reading and writing intervals.
