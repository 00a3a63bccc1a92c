//! The standard and num-traits traits whose laws hold for intervals.
//!
//! `Num`, `Inv` and `Signed` are left out: `x - x` is not 0, `x / x` is not 1, and a sign may be both.

mod convert;
mod numeric;
