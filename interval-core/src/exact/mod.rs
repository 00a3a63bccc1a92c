//! Exact and multiprecision ends.
