//! The arithmetic of `RealInterval`, derived from the definition of each result as a set.

use super::RealInterval;
use super::end::End;
use crate::directed::Directed;
use crate::endpoint::{Endpoint, small};
use crate::operators::arithmetic_operators;
use crate::rounding::Round::{self, Down, Up};

arithmetic_operators!(RealInterval);

/// Whether a product or quotient of two ends is missed. A closed zero gives zero with any partner.
fn is_missed<T: Endpoint>(a: &End<T>, b: &End<T>) -> bool {
    (a.open || b.open) && !a.is_closed_zero() && !b.is_closed_zero()
}

impl<T: Endpoint> RealInterval<T> {
    /// The set whose ends `end` gives, rounding each its own way, unless an operand is empty.
    fn zip(&self, other: &Self, end: impl Fn(Round) -> End<T>) -> Self {
        if self.is_empty() || other.is_empty() {
            Self::EMPTY
        } else {
            Self::between(end(Down), end(Up))
        }
    }

    fn end(&self, side: Round) -> &End<T> {
        if side == Down { &self.lo } else { &self.hi }
    }

    /// The members above zero, and those below it negated; with or without zero itself.
    fn sides(&self, with_zero: bool) -> [Self; 2] {
        let half_line =
            Self::between(End::new(small(0.0), !with_zero), End::new(T::PLUS_INFINITY, true));
        [self.clone(), self.negative()].map(|set| set.intersection(half_line.clone()))
    }

    fn negative(&self) -> Self {
        Self { lo: self.hi.negated(), hi: self.lo.negated() }
    }

    fn plus(&self, other: &Self) -> Self {
        self.zip(other, |side| {
            let (a, b) = (self.end(side), other.end(side));
            End::rounded(side, a.open || b.open, |round| a.at.rounded_add(round, &b.at))
        })
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negative())
    }

    /// The extremes are among the four products of ends; of two that tie, a closed one counts.
    fn times(&self, other: &Self) -> Self {
        self.zip(other, |side| {
            let product = |a: &End<T>, b: &End<T>| {
                End::rounded(side, is_missed(a, b), |round| a.at.rounded_mul(round, &b.at))
            };
            let extreme = |a| product(a, &other.lo).outer(product(a, &other.hi), side);
            extreme(&self.lo).outer(extreme(&self.hi), side)
        })
    }

    fn over(&self, other: &Self) -> Self {
        let [first, second] = self.div_pieces(other.clone());
        first.hull(second)
    }

    /// An end that points away from zero takes the smallest divisor, and any other the largest.
    fn over_positive(&self, divisor: &Self) -> Self {
        self.zip(divisor, |side| {
            let a = self.end(side);
            let away = if side == Down { a.at < small(0.0) } else { a.at > small(0.0) };
            let b = if away { &divisor.lo } else { &divisor.hi };
            End::rounded(side, is_missed(a, b), |round| a.at.rounded_div(round, &b.at))
        })
    }

    /// Every `x / y` with `y` not zero, as the pieces that [`union`](Self::union) gives.
    ///
    /// The operator `/` gives their hull.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// let [below, above] = RealInterval::point(1.0).div_pieces(RealInterval::open_closed(-1.0, 2.0));
    /// assert_eq!(below, RealInterval::open(f64::NEG_INFINITY, -1.0));
    /// assert_eq!(above, RealInterval::closed_open(0.5, f64::INFINITY));
    /// ```
    #[must_use]
    pub fn div_pieces(&self, divisor: Self) -> [Self; 2] {
        let [above, below] = divisor.sides(false);
        self.over_positive(&above).union(self.negative().over_positive(&below))
    }

    /// Every `z` for which some `x` and `y` have `z × y = x`.
    ///
    /// It differs from [`div_pieces`](Self::div_pieces) if both operands hold zero: any `z` will do then.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// let unit = RealInterval::closed(0.0, 1.0);
    /// assert_eq!(unit.div_relational(unit), [RealInterval::ENTIRE, RealInterval::EMPTY]);
    /// ```
    #[must_use]
    pub fn div_relational(&self, divisor: Self) -> [Self; 2] {
        match self.contains(small(0.0)) && divisor.contains(small(0.0)) {
            true => [Self::ENTIRE, Self::EMPTY],
            false => self.div_pieces(divisor),
        }
    }

    /// The hull of `1 / x` for the nonzero members.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::closed(2.0, f64::INFINITY).recip(), RealInterval::open_closed(0.0, 0.5));
    /// ```
    #[must_use]
    pub fn recip(self) -> Self {
        Self::point(small(1.0)).over(&self)
    }

    /// `|x|`.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open(-2.0, 1.0).abs(), RealInterval::closed_open(0.0, 2.0));
    /// ```
    #[must_use]
    pub fn abs(self) -> Self {
        let [above, below] = self.sides(true);
        above.hull(below)
    }

    /// The hull of `xⁿ`. The base may be negative; `0⁰` is 1, and a negative power leaves out zero.
    ///
    /// Rounded ends may be as far outside the tightest as those of [`Directed::powi`].
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open_closed(-2.0, 1.0).powi(2), RealInterval::closed_open(0.0, 4.0));
    /// ```
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        let [above, below] = self.sides(n >= 0).map(|side| side.power_of_magnitudes(n));
        above.hull(if n % 2 == 0 { below } else { below.negative() })
    }

    /// The power of a set with no negative member, on which it is monotone.
    fn power_of_magnitudes(&self, n: i32) -> Self {
        self.zip(self, |side| {
            let base = self.end(if n < 0 { side.reverse() } else { side });
            if n < 0 && base.at == small(0.0) {
                return End::new(T::PLUS_INFINITY, true);
            }
            // If the type holds the power then it holds every step on the way, and the ends agree.
            let power = Directed::point(base.at.clone()).powi(n);
            let value = |round| if round == Down { power.first() } else { power.second() };
            End::rounded(side, base.open && n != 0, value)
        })
    }
}
