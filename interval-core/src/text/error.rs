//! Why a text is not an interval.

use core::fmt;

use crate::IntervalError;

/// Why a text is not an interval, and where.
///
/// ```
/// use directed_interval::Interval;
///
/// let error = "[1,5,2,5]".parse::<Interval>().unwrap_err();
/// assert_eq!(error.position(), 4);
/// assert!(error.to_string().starts_with("column 5: the commas are ambiguous"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntervalError {
    position: usize,
    column: usize,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Expected(&'static str, Option<char>),
    Invalid(IntervalError),
    AmbiguousComma,
    AmbiguousGroup,
    MixedMarks,
    SplitNumber,
    Decoration,
    ZeroDenominator,
    NegativeRadius,
    NotFinite,
    TooManyDigits(usize),
    HugeExponent(usize),
    TooManyPieces(usize),
    NotDirected,
}

impl ParseIntervalError {
    pub(super) fn new(text: &str, position: usize, cause: Cause) -> Self {
        Self { position, column: text[..position].chars().count() + 1, cause }
    }

    /// The offset of the fault in bytes. The message counts characters, from 1.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let text = "1 ± x";
    /// assert_eq!(&text[text.parse::<Interval>().unwrap_err().position()..], "x");
    /// ```
    #[must_use]
    pub fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for ParseIntervalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "column {}: ", self.column)?;
        f.write_str(match self.cause {
            Cause::Expected(what, None) => return write!(f, "expected {what}, but the text ends"),
            Cause::Expected(what, Some(c)) => return write!(f, "expected {what}, found {c:?}"),
            Cause::Invalid(error) => return error.fmt(f),
            Cause::TooManyDigits(limit) => {
                return write!(f, "the number has over {limit} digits; round it outward");
            }
            Cause::HugeExponent(limit) => {
                return write!(f, "the exponent is beyond ±{limit}; bound it by 0 or `inf`");
            }
            Cause::TooManyPieces(limit) => {
                return write!(f, "the list has over {limit} pieces; join some of them");
            }
            Cause::AmbiguousComma => {
                "the commas are ambiguous; write `[1.5, 2.5]`, or `[1,5; 2,5]` for decimal commas"
            }
            Cause::AmbiguousGroup => {
                "the comma is ambiguous, as it may group thousands; remove it or write a point"
            }
            Cause::MixedMarks => {
                "the decimal mark is ambiguous; use one kind, once in a number, and no grouping"
            }
            Cause::SplitNumber => {
                "two numbers run together; put a comma between ends, and nothing between digits"
            }
            Cause::Decoration => "decorations such as `_com` are not supported; remove the suffix",
            Cause::ZeroDenominator => "the denominator is zero; write `inf` for an unbounded end",
            Cause::NegativeRadius => "the radius is negative; remove its sign",
            Cause::NotFinite => "the middle must be finite and the radius a number; give the ends",
            Cause::NotDirected => {
                "a directed interval has two closed ends; use `Interval` or `RealInterval` for a set"
            }
        })
    }
}

impl core::error::Error for ParseIntervalError {}
