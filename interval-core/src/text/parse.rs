//! `FromStr` for the interval types: each judges what was written, then rounds it outward.

use core::cmp::Ordering;
use core::ops::Bound::{Excluded, Included};
use core::str::FromStr;
use std::vec::Vec;

use super::error::{Cause, ParseIntervalError};
use super::grammar::Written;
use super::lexer::{Lexer, Result, size_limit};
use super::nearby;
use super::value::Value;
use crate::rounding::Round::{Down, Up};
use crate::{Directed, Endpoint, Interval, IntervalError, MultiDirected, RealInterval};

/// Runs a reader on the text, and adds to a refusal a form that every type accepts.
fn read<T: Endpoint, X>(text: &str, reader: impl FnOnce(Lexer<'_>) -> Result<X>) -> Result<X> {
    let limit = size_limit::<T>();
    reader(Lexer::new(text, limit).unquoted()).map_err(|error| {
        let is_set =
            |form: &str| Written::whole(Lexer::new(form, limit)).is_ok_and(|x| x.set().is_ok());
        let form = nearby::forms(text, error.position()).into_iter().find(|form| is_set(form));
        error.with_nearby(form)
    })
}

/// Reads a decimal or a fraction with nothing around it, for a type that holds it exactly.
#[cfg(feature = "exact")]
pub(crate) fn lone_number<T: Endpoint>(text: &str, limit: usize) -> core::result::Result<T, Cause> {
    use super::number::{Marks, number};

    let lexer = &mut Lexer::new(text, limit);
    let found = number(lexer, &mut Marks::new(false)).map_err(ParseIntervalError::into_cause)?;
    let is_plain =
        found.prefix == 0 && !text.contains(|c: char| c.is_whitespace() || "xX".contains(c));
    match is_plain && lexer.rest().is_empty() {
        true => Ok(found.value.rounded(Down)),
        false => Err(Cause::Expected("a plain number", None)),
    }
}

impl Written<'_> {
    /// The ends of the set, or `None` if it is empty. They are judged before rounding hides a fault.
    fn set(&self) -> Result<Option<&[Value; 2]>> {
        let Some(ends @ [lo, hi]) = &self.ends else { return Ok(None) };
        let fault = match lo.compare(hi) {
            _ if lo.is_nan() || hi.is_nan() => IntervalError::NotANumber,
            Ordering::Greater => IntervalError::Reversed,
            Ordering::Equal if !lo.is_finite() => IntervalError::InfinitePoint,
            Ordering::Equal if self.open.contains(&true) => return Ok(None),
            _ => return Ok(Some(ends)),
        };
        Err(self.start.error(Cause::Invalid(fault)))
    }

    fn directed<T: Endpoint>(&self) -> Result<Directed<T>> {
        match (&self.ends, self.open) {
            (Some([first, second]), [false, false]) => {
                Ok(Directed::new(first.rounded(Down), second.rounded(Up)))
            }
            _ => Err(self.start.error(Cause::NotDirected)),
        }
    }
}

/// The tightest interval that contains the set as written, with decimals read exactly. Needs `std`.
///
/// It reads the forms of IEEE 1788 (`[1, 2]`, `[0.1]`, `[1,]`, `[empty]`, `3.56?1`, `[1/3, 0x1.8p1]`),
/// those of datasheets (`10k ±1%`, `25 +0.1/-0.05`, `1.234(5)`, `3 to 5`), a bare number, `[1,5; 2,5]`,
/// and open ends, which it closes. `docs/text.md` has the grammar.
///
/// ```
/// # use directed_interval::Interval;
/// assert_eq!("100 ± 5%".parse(), Ok(Interval::new(95.0, 105.0)));
/// assert_eq!("0.1".parse(), Ok(Interval::new(0.1_f64.next_down(), 0.1)));
/// ```
impl<T: Endpoint> FromStr for Interval<T> {
    type Err = ParseIntervalError;

    fn from_str(text: &str) -> Result<Self> {
        read::<T, _>(text, |lexer| {
            Ok(match Written::whole(lexer)?.set()? {
                Some([lo, hi]) => Self::new(lo.rounded(Down), hi.rounded(Up)),
                None => Self::EMPTY,
            })
        })
    }
}

/// Reads the closed, nonempty forms of [`Interval`] with the ends in either order, and `NaN`.
/// The first end is rounded down and the second up. Needs `std`.
///
/// ```
/// # use directed_interval::Directed;
/// assert_eq!("[7, 5]".parse(), Ok(Directed::new(7.0, 5.0)));
/// ```
impl<T: Endpoint> FromStr for Directed<T> {
    type Err = ParseIntervalError;

    fn from_str(text: &str) -> Result<Self> {
        read::<T, _>(text, |lexer| Written::whole(lexer)?.directed())
    }
}

/// Reads the forms of [`Interval`], and keeps open ends open. An end that has to be rounded becomes
/// open, which gives the least set that contains the one written. Needs `std`.
///
/// ```
/// # use directed_interval::RealInterval;
/// assert_eq!("]0, 1]".parse(), Ok(RealInterval::open_closed(0.0, 1.0)));
/// ```
impl<T: Endpoint> FromStr for RealInterval<T> {
    type Err = ParseIntervalError;

    fn from_str(text: &str) -> Result<Self> {
        read::<T, _>(text, |lexer| {
            let written = Written::whole(lexer)?;
            let Some([lo, hi]) = written.set()? else { return Ok(Self::EMPTY) };
            let bound = |value: &Value, round, open: bool| match value.rounded::<T>(round) {
                at if open || at != value.rounded(round.reverse()) => Excluded(at),
                at => Included(at),
            };
            Ok(Self::new(bound(lo, Down, written.open[0]), bound(hi, Up, written.open[1])))
        })
    }
}

/// Reads a list of [`Directed`] in braces, or one without. Empty pieces are left out.
///
/// ```
/// # use directed_interval::MultiDirected;
/// let x: MultiDirected = "{[7, 12], 5, [1, 4], [2, 3]}".parse().unwrap();
/// assert_eq!(x.to_string(), "{[1, 4], [5, 5], [7, 12]}");
/// ```
impl<T: Endpoint> FromStr for MultiDirected<T> {
    type Err = ParseIntervalError;

    fn from_str(text: &str) -> Result<Self> {
        read::<T, _>(text, |lexer| {
            let list = Written::list(lexer, Self::MAX_PIECES)?;
            let pieces = list.iter().filter(|piece| piece.ends.is_some()).map(Written::directed);
            Ok(Self::new(pieces.collect::<Result<Vec<_>>>()?))
        })
    }
}
