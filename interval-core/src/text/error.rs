//! Why a text is not an interval.

use core::fmt;
use std::string::{String, ToString};

use crate::IntervalError;

/// Why a text is not an interval, and where. The message shows an accepted form near the text.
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
    nearby: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    Expected(&'static str, Option<char>),
    Invalid(IntervalError),
    /// The whole message, which spells both.
    TwoReadings(String),
    Unit(String),
    LonePrefix,
    ShareOfNothing,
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
        Self { position, column: text[..position].chars().count() + 1, cause, nearby: None }
    }

    /// Adds an accepted form, unless the message has its own.
    pub(super) fn with_nearby(self, form: Option<String>) -> Self {
        let shown = |form: &String| self.cause.to_string().contains(&["`", form, "`"].concat());
        let nearby =
            form.filter(|form| !matches!(self.cause, Cause::TwoReadings(_)) && !shown(form));
        Self { nearby, ..self }
    }

    #[cfg(any(feature = "exact", feature = "serde"))]
    pub(crate) fn into_cause(self) -> Cause {
        self.cause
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
        write!(f, "column {}: {}", self.column, self.cause)?;
        self.nearby.iter().try_for_each(|form| write!(f, "; an accepted form is `{form}`"))
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TwoReadings(message) => message,
            Self::Unit(unit) => return write!(f, "found '{unit}', but units and words are not read"),
            Self::LonePrefix => "the prefix is ambiguous; give one to each number, or to none",
            Self::ShareOfNothing => "a relative tolerance needs a middle before it",
            Self::Expected(what, None) => return write!(f, "expected {what}, but the text ends"),
            Self::Expected(what, Some(c)) => return write!(f, "expected {what}, found {c:?}"),
            Self::Invalid(error) => return error.fmt(f),
            Self::TooManyDigits(limit) => {
                return write!(f, "the number has over {limit} digits; round it outward");
            }
            Self::HugeExponent(limit) => {
                return write!(f, "the exponent is beyond ±{limit}; bound it by 0 or `inf`");
            }
            Self::TooManyPieces(limit) => {
                return write!(f, "the list has over {limit} pieces; join some of them");
            }
            Self::AmbiguousComma => {
                "the commas are ambiguous; write `[1.5, 2.5]`, or `[1,5; 2,5]` for decimal commas"
            }
            Self::AmbiguousGroup => {
                "the comma is ambiguous, as it may group thousands; remove it or write a point"
            }
            Self::MixedMarks => {
                "the decimal mark is ambiguous; use one kind, once in a number, and no grouping"
            }
            Self::SplitNumber => {
                "two numbers run together; put a comma between ends, and nothing between digits"
            }
            Self::Decoration => "decorations such as `_com` are not supported; remove the suffix",
            Self::ZeroDenominator => "the denominator is zero; write `inf` for an unbounded end",
            Self::NegativeRadius => "the radius is negative; remove its sign",
            Self::NotFinite => "the middle must be finite and the radius a number; give the ends",
            Self::NotDirected => {
                "a directed interval has two closed ends; use `Interval` or `RealInterval` for a set"
            }
        })
    }
}

impl core::error::Error for ParseIntervalError {}
