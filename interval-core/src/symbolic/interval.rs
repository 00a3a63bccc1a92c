//! Intervals with symbolic ends: making, reading and subdividing them.

use core::fmt;
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use std::vec::Vec;

use num_rational::BigRational;

use super::parse::{Algebra, parse};
use super::{Assumptions, Expr, Result, SymbolicError, budget};

/// An end, and whether the set leaves it out.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct End {
    pub(super) at: Expr,
    pub(super) open: bool,
}

/// A bounded interval whose ends are [`Expr`]s, each open or closed. [`Assumptions::interval`] makes one.
///
/// It is not empty for any values of the symbols that its assumptions allow.
///
/// ```
/// use directed_interval::symbolic::Assumptions;
/// use std::ops::Bound::{Excluded, Included};
///
/// let given: Assumptions = "a > 0".parse()?;
/// let x = given.interval(Included(0.into()), Excluded("a".parse()?))?;
/// assert_eq!(x.try_mul(&x)?.to_string(), "[0, a^2)");
/// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct SymbolicInterval {
    pub(super) lo: End,
    pub(super) hi: End,
    pub(super) given: Assumptions,
}

impl Assumptions {
    /// The interval within two bounds.
    ///
    /// # Errors
    ///
    /// If a bound is missing, or it is not proved that the ends are defined and some number lies within them.
    ///
    /// ```
    /// # use directed_interval::symbolic::Assumptions;
    /// use std::ops::Bound::{Excluded, Included};
    ///
    /// let given: Assumptions = "a <= b".parse()?;
    /// assert!(given.interval(Included("a".parse()?), Included("b".parse()?)).is_ok());
    /// assert!(given.interval(Included("a".parse()?), Excluded("b".parse()?)).is_err());
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    pub fn interval(&self, lo: Bound<Expr>, hi: Bound<Expr>) -> Result<SymbolicInterval> {
        let end = |bound| {
            let open = matches!(bound, Excluded(_));
            match bound {
                Included(at) | Excluded(at) => self.cleared(&at).map(|_| End { at, open }),
                Unbounded => Err(SymbolicError::Unbounded),
            }
        };
        budget::call(|| {
            let (lo, hi) = (end(lo)?, end(hi)?);
            let (width, strict) = (hi.at.minus(&lo.at)?, lo.open || hi.open);
            match () {
                () if self.is_positive(&width, strict) => {
                    Ok(SymbolicInterval { lo, hi, given: self.clone() })
                }
                () if self.is_positive(&-&width, !strict) => Err(SymbolicError::Empty),
                () => Err(SymbolicError::Undecided(width)),
            }
        })
    }

    /// Evaluates a formula as it is written, with intervals in place of some names.
    ///
    /// The other names are symbols. The result is the range if each interval occurs once, and holds the
    /// range otherwise. [`Expr`] describes the text.
    ///
    /// # Errors
    ///
    /// If the text is not a formula, an interval has other assumptions, or an operation fails.
    ///
    /// ```
    /// # use directed_interval::symbolic::Assumptions;
    /// use std::ops::Bound::Included;
    ///
    /// let given: Assumptions = "r > 0".parse()?;
    /// let x = given.interval(Included("-r".parse()?), Included("2*r".parse()?))?;
    /// assert_eq!(given.evaluate("c - x^2", &[("x", &x)])?.to_string(), "[-4*r^2 + c, c]");
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    pub fn evaluate(
        &self,
        formula: &str,
        intervals: &[(&str, &SymbolicInterval)],
    ) -> Result<SymbolicInterval> {
        parse(formula, &|atom, text| match intervals.iter().find(|(name, _)| *name == text) {
            Some((_, x)) => x.check_made_under(self).and_then(|()| x.copied()),
            None => Ok(self.point(atom)),
        })
    }

    /// The interval of one number, whose denominator is known not to be zero.
    pub(super) fn point(&self, at: Expr) -> SymbolicInterval {
        let end = End { at, open: false };
        SymbolicInterval { lo: end.clone(), hi: end, given: self.clone() }
    }
}

/// Defines the readers of the ends, each with what it gives for `(0, 1]`.
macro_rules! readers {
    ($($(#[$doc:meta])+ $name:ident: $Type:ty = |$x:ident| $value:expr, as $example:literal;)+) => {$(
        $(#[$doc])+
        ///
        /// ```
        /// # use directed_interval::symbolic::Assumptions;
        /// # use std::ops::Bound::{Excluded, Included};
        /// let x = Assumptions::default().interval(Excluded(0.into()), Included(1.into()))?;
        #[doc = concat!("assert_eq!(x.", stringify!($name), "().to_string(), ", stringify!($example), ");")]
        /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
        /// ```
        #[must_use]
        pub fn $name(&self) -> $Type {
            let $x = self;
            $value
        }
    )+};
}

impl SymbolicInterval {
    readers! {
        /// The lower end.
        lo: &Expr = |x| &x.lo.at, as "0";
        /// The upper end.
        hi: &Expr = |x| &x.hi.at, as "1";
        /// Whether the set leaves out its lower end.
        is_lo_open: bool = |x| x.lo.open, as "true";
        /// Whether the set leaves out its upper end.
        is_hi_open: bool = |x| x.hi.open, as "false";
    }

    /// The set cut into `parts` of equal width, in increasing order. A cut belongs to the part above it.
    ///
    /// # Errors
    ///
    /// If `parts` is zero or the width may be zero, since a part would be empty.
    ///
    /// ```
    /// # use directed_interval::symbolic::Assumptions;
    /// use std::ops::Bound::Excluded;
    ///
    /// let given: Assumptions = "a < b".parse()?;
    /// let halves = given.interval(Excluded("a".parse()?), Excluded("b".parse()?))?.subdivide(2)?;
    /// assert_eq!(halves[1].to_string(), "[1/2*a + 1/2*b, b)");
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    pub fn subdivide(&self, parts: u32) -> Result<Vec<Self>> {
        let width = self.hi.at.minus(&self.lo.at)?;
        if parts == 0
            || (parts > 1 && !self.lo.open && !self.hi.open && self.given.sign(&width)?.is_eq())
        {
            return Err(SymbolicError::Empty);
        }
        let cut = |k: u32, open| {
            let share = Expr::constant(BigRational::new(k.into(), parts.into()));
            Ok(End { at: self.lo.at.plus(&width.times(&share)?)?, open })
        };
        let part = |k| {
            let lo = if k == 0 { self.lo.clone() } else { cut(k, false)? };
            Ok(self.with_ends(lo, if k + 1 == parts { self.hi.clone() } else { cut(k + 1, true)? }))
        };
        (0..parts).map(part).collect()
    }

    /// Ends that are known to have a number within them.
    pub(super) fn with_ends(&self, lo: End, hi: End) -> Self {
        Self { lo, hi, given: self.given.clone() }
    }

    /// A clone that the budget pays for.
    fn copied(&self) -> Result<Self> {
        let end = |End { at, open }: &End| {
            let (numerator, denominator) = (at.numerator.copied()?, at.denominator.copied()?);
            Ok(End { at: Expr { numerator, denominator }, open: *open })
        };
        Ok(self.with_ends(end(&self.lo)?, end(&self.hi)?))
    }

    pub(super) fn check_made_under(&self, given: &Assumptions) -> Result<()> {
        if self.given == *given { Ok(()) } else { Err(SymbolicError::DifferentAssumptions) }
    }
}

impl fmt::Display for SymbolicInterval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}, ", if self.lo.open { '(' } else { '[' }, self.lo.at)?;
        write!(f, "{}{}", self.hi.at, if self.hi.open { ')' } else { ']' })
    }
}

impl fmt::Debug for SymbolicInterval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
