//! The arithmetic of `SymbolicInterval`. It asks only for the signs that the result depends on.
//!
//! Only lower ends are worked out: an upper end is the lower end of the negated set, negated.

use core::ops::Neg;

use super::interval::End;
use super::parse::Algebra;
use super::{Result, SymbolicError, SymbolicInterval, budget};

/// Defines the public form of an operation. The example works on `[a, b]` twice, with `0 < a < b`.
macro_rules! operations {
    ($($(#[$doc:meta])+ $name:ident = $by:ident, gives $example:literal;)+) => {$(
        $(#[$doc])+
        ///
        /// # Errors
        ///
        /// If the operands have different assumptions, a sign that the result depends on is not proved,
        /// or an end is too large.
        ///
        /// ```
        /// # use directed_interval::symbolic::Assumptions;
        /// # use std::ops::Bound::Included;
        /// let given: Assumptions = "0 < a < b".parse()?;
        /// let x = given.interval(Included("a".parse()?), Included("b".parse()?))?;
        #[doc = concat!("assert_eq!(x.", stringify!($name), "(&x)?.to_string(), ", stringify!($example), ");")]
        /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
        /// ```
        pub fn $name(&self, other: &Self) -> Result<Self> {
            other.check_made_under(&self.given)?;
            budget::call(|| self.$by(other))
        }
    )+};
}

impl End {
    fn negative(&self) -> Self {
        Self { at: -&self.at, open: self.open }
    }

    fn power(&self, n: i32) -> Result<Self> {
        Ok(Self { at: self.at.power(n)?, open: self.open })
    }
}

impl SymbolicInterval {
    operations! {
        /// Every `x + y`.
        try_add = plus, gives "[2*a, 2*b]";
        /// Every `x - y`.
        try_sub = minus, gives "[a - b, -a + b]";
        /// Every `x × y`.
        try_mul = times, gives "[a^2, b^2]";
        /// Every `x / y`. A divisor that reaches zero, even at an open end, is an error.
        try_div = over, gives "[a/b, b/a]";
        /// The smallest interval that contains both.
        try_hull = hull, gives "[a, b]";
    }

    /// Every `xⁿ`.
    ///
    /// # Errors
    ///
    /// If a sign that the result depends on is not proved, `n < 0` and the interval reaches zero, or an
    /// end is too large.
    ///
    /// ```
    /// # use directed_interval::symbolic::Assumptions;
    /// # use std::ops::Bound::Excluded;
    /// let given: Assumptions = "0 < a < b".parse()?;
    /// let x = given.interval(Excluded("-a".parse()?), Excluded("b".parse()?))?;
    /// assert_eq!(x.try_powi(2)?.to_string(), "[0, b^2)");
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    pub fn try_powi(&self, n: i32) -> Result<Self> {
        budget::call(|| self.power(n))
    }

    fn is_point(&self) -> bool {
        matches!(self.lo.at.equals(&self.hi.at), Ok(true))
    }

    /// The set or its negative, whichever is proved to have no negative member, and whether it is the latter.
    fn magnitudes(&self) -> Option<(Self, bool)> {
        let candidates = [(self.clone(), false), (self.negative(), true)];
        candidates.into_iter().find(|(x, _)| self.given.is_positive(&x.lo.at, false))
    }

    /// The members from zero up, and those up to zero negated, if zero is proved to be a member.
    fn split(&self) -> Result<[Self; 2]> {
        let side = |end: End| match self.given.is_positive(&end.at, end.open) {
            true => Ok(self.with_ends(End { at: 0.into(), open: false }, end)),
            false => Err(end.at),
        };
        let below = side(self.lo.negative()).map_err(|at| SymbolicError::Undecided(-at))?;
        Ok([side(self.hi.clone()).map_err(SymbolicError::Undecided)?, below])
    }

    fn hull(&self, other: &Self) -> Result<Self> {
        let hi = self.lower(self.hi.negative(), other.hi.negative())?.negative();
        Ok(self.with_ends(self.lower(self.lo.clone(), other.lo.clone())?, hi))
    }

    /// The lower end that reaches further. An open one must be strictly below a closed one.
    fn lower(&self, a: End, b: End) -> Result<End> {
        let lead = b.at.minus(&a.at)?;
        match () {
            () if self.given.is_positive(&lead, a.open && !b.open) => Ok(a),
            () if self.given.is_positive(&-&lead, b.open && !a.open) => Ok(b),
            () => Err(SymbolicError::Undecided(lead)),
        }
    }

    /// The product with a set that has no negative member, negated if asked.
    fn scaled(&self, factor: &Self, negate: bool) -> Result<Self> {
        let (lo, hi) =
            (factor.least_multiple(&self.lo)?, factor.least_multiple(&self.hi.negative())?);
        let product = self.with_ends(lo, hi.negative());
        Ok(if negate { product.negative() } else { product })
    }

    /// The lower end of the product of `self`, which has no negative member, and a set with lower end `a`.
    fn least_multiple(&self, a: &End) -> Result<End> {
        // An open `a` that may be zero cannot take the upper end: a zero in `self` would close the product.
        let b = match () {
            () if self.is_point() || self.given.is_positive(&a.at, false) => &self.lo,
            () if self.given.is_positive(&-&a.at, a.open) => &self.hi,
            () => return Err(SymbolicError::Undecided(a.at.clone())),
        };
        // A closed zero gives zero with any partner.
        let open = match (a.open, b.open) {
            (false, true) => self.given.sign(&a.at)?.is_ne(),
            (true, false) => self.given.sign(&b.at)?.is_ne(),
            (both, _) => both,
        };
        Ok(End { at: a.at.times(&b.at)?, open })
    }

    fn recip(&self) -> Result<Self> {
        let (lo, hi) = (&self.lo.at, &self.hi.at);
        if self.given.is_positive(lo, true) || self.given.is_positive(&-hi, true) {
            return Ok(self.with_ends(self.hi.power(-1)?, self.lo.power(-1)?));
        }
        Err(match () {
            () if !self.given.is_positive(&-lo, false) => SymbolicError::Undecided(lo.clone()),
            () if !self.given.is_positive(hi, false) => SymbolicError::Undecided(hi.clone()),
            () => SymbolicError::ZeroDivisor,
        })
    }

    fn natural_power(&self, n: i32) -> Result<Self> {
        let base = match n % 2 == 1 || self.is_point() {
            true => self.clone(),
            false => match self.magnitudes() {
                Some((magnitudes, _)) => magnitudes,
                None => self.split().and_then(|[above, below]| above.hull(&below))?,
            },
        };
        Ok(self.with_ends(base.lo.power(n)?, base.hi.power(n)?))
    }
}

impl Algebra for SymbolicInterval {
    fn negative(&self) -> Self {
        self.with_ends(self.hi.negative(), self.lo.negative())
    }

    fn plus(&self, other: &Self) -> Result<Self> {
        let sum = |a: &End, b: &End| Ok(End { at: a.at.plus(&b.at)?, open: a.open || b.open });
        Ok(self.with_ends(sum(&self.lo, &other.lo)?, sum(&self.hi, &other.hi)?))
    }

    fn times(&self, other: &Self) -> Result<Self> {
        if self.is_point() && other.is_point() {
            return Ok(self.given.point(self.lo.at.times(&other.lo.at)?));
        }
        // A point is the better factor: it asks for no sign but its own.
        let (a, b) = if self.is_point() { (other, self) } else { (self, other) };
        if let Some((factor, negate)) = b.magnitudes() {
            return a.scaled(&factor, negate);
        }
        if let Some((factor, negate)) = a.magnitudes() {
            return b.scaled(&factor, negate);
        }
        let [above, below] = b.split()?;
        a.scaled(&above, false)?.hull(&a.scaled(&below, true)?)
    }

    fn power(&self, n: i32) -> Result<Self> {
        match n {
            0 => Ok(self.given.point(1.into())),
            1.. => self.natural_power(n),
            _ => self.recip()?.natural_power(n.checked_neg().ok_or(SymbolicError::TooLarge)?),
        }
    }
}

impl Neg for &SymbolicInterval {
    type Output = SymbolicInterval;

    fn neg(self) -> SymbolicInterval {
        self.negative()
    }
}

impl Neg for SymbolicInterval {
    type Output = Self;

    fn neg(self) -> Self {
        self.negative()
    }
}
