//! Markov's inner operations and the Hukuhara difference.
//!
//! An inner operation is the proper projection of Kaucher's, with one operand conjugated.

use super::Interval;
use super::exact_sum::is_as_wide;
use crate::directed::Directed;
use crate::endpoint::Endpoint;

/// Defines an inner operation in both roundings. The example works on `[4, 12]` and `[1, 2]`.
macro_rules! inner {
    ($($(#[$doc:meta])+ $name:ident, $inward:ident = $operation:expr, gives $ends:tt;)+) => {$(
        $(#[$doc])+
        ///
        /// It is rounded outward. Where it has no value, as for ∞ − ∞, the result is the whole line.
        ///
        /// ```
        /// # use directed_interval::Interval;
        #[doc = concat!("let c = Interval::new(4.0, 12.0).", stringify!($name), "(Interval::new(1.0, 2.0));")]
        #[doc = concat!("assert_eq!(c, Interval::new", stringify!($ends), ");")]
        /// ```
        #[must_use]
        pub fn $name(self, other: Self) -> Self {
            self.inner(other, $operation, false)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") rounded inward.")]
        ///
        /// It is empty where the operation has no value, or no number of type `T` lies within it.
        ///
        /// ```
        /// # use directed_interval::Interval;
        /// let (a, b) = (Interval::new(0.1, 0.7), Interval::new(1.3, 1.4));
        #[doc = concat!("assert!(a.", stringify!($inward), "(b).is_subset(a.", stringify!($name), "(b)));")]
        /// ```
        #[must_use]
        pub fn $inward(self, other: Self) -> Self {
            self.inner(other, $operation, true)
        }
    )+};
}

impl<T: Endpoint> Interval<T> {
    fn inner(
        self,
        other: Self,
        operation: fn(&Directed<T>, &Directed<T>) -> Directed<T>,
        inward: bool,
    ) -> Self {
        if self.is_empty() || other.is_empty() {
            return Self::EMPTY;
        }
        // Each encloses the other's exact conjugate, so together they hold both roundings of both ends.
        let (a, b) = (Directed::from(self), Directed::from(other));
        let (p, q) = (operation(&a, &b.dual()), operation(&a.dual(), &b));
        match inward {
            true => Self::between(p.meet(q).dual().0),
            false => Self::try_from(p.join(q)).unwrap_or(Self::ENTIRE),
        }
    }

    inner! {
        /// The inner sum: from `lo + other.hi` to `hi + other.lo`, in either order.
        ///
        /// It is the range of a monotone `f + g` where one of `f` and `g` increases and the other decreases.
        inner_add, inner_add_inward = |a, b| a + b, gives (6.0, 13.0);
        /// The inner difference: from `lo - other.lo` to `hi - other.hi`, in either order.
        ///
        /// It is the range of a monotone `f - g` where `f` and `g` both increase or both decrease.
        inner_sub, inner_sub_inward = |a, b| a - b, gives (3.0, 10.0);
        /// The inner product, formula (9) of Markov.
        ///
        /// It is the range of a monotone `f × g` where one of `|f|` and `|g|` increases and the other decreases.
        inner_mul, inner_mul_inward = product, gives (8.0, 12.0);
        /// The inner quotient: the inner product with `1 / other`. It has no value if `other` holds zero.
        ///
        /// It is the range of a monotone `f / g` where `|f|` and `|g|` both increase or both decrease.
        inner_div, inner_div_inward = |a, b| a / b, gives (4.0, 6.0);
    }

    /// The Hukuhara difference: the `x` with `other + x = self`, rounded outward.
    ///
    /// It is `None` if `other` is wider than `self`, which is decided exactly, or if either is unbounded.
    /// [`inner_sub_inward`](Self::inner_sub_inward) rounds the same `x` inward.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let (a, b) = (Interval::new(4.0, 12.0), Interval::new(1.0, 2.0));
    /// assert_eq!(a.hukuhara_sub(b), Some(Interval::new(3.0, 10.0)));
    /// assert_eq!(b.hukuhara_sub(a), None);
    /// ```
    #[must_use]
    pub fn hukuhara_sub(self, other: Self) -> Option<Self> {
        let exists = match self.is_empty() {
            true => other.is_empty() || other.is_finite(),
            false => self.is_finite() && other.is_finite() && is_as_wide(&self.0, &other.0),
        };
        exists.then(|| self.inner_sub(other))
    }
}

/// Kaucher's product of opposite directions, but where both operands hold zero that is 0, and Markov
/// takes what the multiples of one operand by the ends of the other have in common.
fn product<T: Endpoint>(a: &Directed<T>, b: &Directed<T>) -> Directed<T> {
    if a.sign() != 0 || b.sign() != 0 {
        return a * b;
    }
    let (p, q) = (b * a.first(), b * a.second());
    if b.is_proper() { p.meet(q) } else { p.join(q) }
}
