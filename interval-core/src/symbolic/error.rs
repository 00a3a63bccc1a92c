//! What can go wrong with symbolic ends.

use core::fmt;
use std::string::String;

use super::Expr;
use super::assumptions::MAX_ASSUMPTIONS;
use super::parse::MAX_DEPTH;
use super::polynomial::{MAX_COEFFICIENT_BITS, MAX_DEGREE, MAX_TERMS};

/// Why a symbolic operation has no result.
///
/// ```
/// use directed_interval::symbolic::{Assumptions, SymbolicError};
///
/// assert_eq!("a < b < a".parse::<Assumptions>(), Err(SymbolicError::Contradiction));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SymbolicError {
    /// The text is not a formula, or not a list of inequalities.
    #[non_exhaustive]
    Syntax {
        /// What should have come next.
        expected: &'static str,
        /// The start of what came instead; empty at the end of the text.
        found: String,
    },
    /// The result depends on the sign of this expression, and none was proved.
    Undecided(Expr),
    /// No values of the symbols meet all the assumptions.
    Contradiction,
    /// The ends are reversed, or equal and not both included.
    Empty,
    /// An end is missing or infinite.
    Unbounded,
    /// A divisor is zero, or an interval that reaches zero.
    ZeroDivisor,
    /// The operands were made under different assumptions.
    DifferentAssumptions,
    /// A polynomial passes 2,000 terms, degree 64 or 4,096 bits in a coefficient; text nests over 64 deep;
    /// there are more than 100 assumptions; or the arithmetic of one call passes its bound on work.
    TooLarge,
}

impl fmt::Display for SymbolicError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax { expected, found } if found.is_empty() => {
                write!(f, "expected {expected} at the end of the text")
            }
            Self::Syntax { expected, found } => write!(f, "expected {expected} at `{found}`"),
            Self::Undecided(expr) => write!(
                f,
                "cannot prove the sign of `{expr}` from the assumptions; add one that settles it"
            ),
            Self::Contradiction => f.write_str("the assumptions contradict each other; drop one"),
            Self::Empty => f.write_str("no number lies between the ends; put the lower end first"),
            Self::Unbounded => f.write_str("a symbolic end must be finite; name it with a symbol"),
            Self::ZeroDivisor => f.write_str("the divisor reaches zero; keep it to one side"),
            Self::DifferentAssumptions => {
                f.write_str("the intervals have different assumptions; make both from the same")
            }
            Self::TooLarge => write!(
                f,
                "the expression is too large; keep to {MAX_TERMS} terms, degree {MAX_DEGREE}, \
                 coefficients of {MAX_COEFFICIENT_BITS} bits, nesting {MAX_DEPTH} deep \
                 and {MAX_ASSUMPTIONS} assumptions, and do long work in several calls"
            ),
        }
    }
}

impl core::error::Error for SymbolicError {}
