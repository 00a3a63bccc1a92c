//! Intervals whose ends are formulas in named symbols, after Czirbusz. Needs feature `exact`.
//!
//! A result is the exact set for every value of the symbols that the [`Assumptions`] allow. If it
//! depends on a sign that cannot be proved from them, the operation fails and names the expression.
//!
//! ```
//! use directed_interval::symbolic::{Assumptions, SymbolicError};
//! use std::ops::Bound::Excluded;
//!
//! let given: Assumptions = "0 < a < b, t > 0".parse()?;
//! let x = given.interval(Excluded("a".parse()?), Excluded("b".parse()?))?;
//! assert_eq!(given.evaluate("t / x", &[("x", &x)])?.to_string(), "(t/b, t/a)");
//!
//! let unknown = given.evaluate("(t - 1) * x", &[("x", &x)]).unwrap_err();
//! assert_eq!(unknown, SymbolicError::Undecided("t - 1".parse()?));
//! # Ok::<(), SymbolicError>(())
//! ```

mod arithmetic;
mod assumptions;
mod budget;
mod cone;
mod equality;
mod error;
mod expr;
mod interval;
mod parse;
mod polynomial;
mod proof;

pub use assumptions::Assumptions;
pub use error::SymbolicError;
pub use expr::Expr;
pub use interval::SymbolicInterval;

type Result<T> = core::result::Result<T, SymbolicError>;
