//! Identities, sums, products, powers and hashes.

use core::hash::{Hash, Hasher};
use core::iter::{Product, Sum};

use num_traits::{MulAdd, One, Pow, Zero};

#[cfg(feature = "std")]
use crate::MultiDirected;
use crate::endpoint::small;
use crate::rounding::Round::Down;
use crate::{Directed, Endpoint, Float, Interval, RealInterval};

macro_rules! fold {
    ($Type:ident, $Trait:ident::$method:ident, $start:ident, $op:tt) => {
        impl<T: Endpoint> $Trait for $Type<T> {
            fn $method<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold(Self::$start(), |all, item| all $op item)
            }
        }

        impl<'a, T: Endpoint> $Trait<&'a Self> for $Type<T> {
            fn $method<I: Iterator<Item = &'a Self>>(items: I) -> Self {
                items.fold(Self::$start(), |all, item| all $op item)
            }
        }
    };
}

macro_rules! numeric {
    ($Type:ident) => {
        impl<T: Endpoint> Zero for $Type<T> {
            #[inline]
            fn zero() -> Self {
                Self::point(small(0.0))
            }

            #[inline]
            fn is_zero(&self) -> bool {
                *self == Self::zero()
            }
        }

        impl<T: Endpoint> One for $Type<T> {
            #[inline]
            fn one() -> Self {
                Self::point(small(1.0))
            }
        }

        /// The point 0, as for numbers.
        impl<T: Endpoint> Default for $Type<T> {
            #[inline]
            fn default() -> Self {
                Self::zero()
            }
        }

        fold!($Type, Sum::sum, zero, +);
        fold!($Type, Product::product, one, *);
    };
}

numeric!(Interval);
numeric!(Directed);
numeric!(RealInterval);
#[cfg(feature = "std")]
numeric!(MultiDirected);

/// [`powi`](Interval::powi). Call it as `Pow::pow(x, n)`, since the type has a `pow` of its own.
impl<T: Endpoint> Pow<i32> for Interval<T> {
    type Output = Self;

    fn pow(self, n: i32) -> Self {
        self.powi(n)
    }
}

impl<T: Float> MulAdd for Interval<T> {
    type Output = Self;

    fn mul_add(self, factor: Self, term: Self) -> Self {
        Interval::mul_add(self, factor, term)
    }
}

impl<T: Endpoint> Hash for Interval<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Equal ends round alike, and `lo` and `hi` give zero one sign.
        [self.lo(), self.hi()].map(|end| end.rounded_to_f64(Down).to_bits()).hash(state);
    }
}

impl<T: Endpoint> Hash for RealInterval<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.closure(), self.is_lo_open(), self.is_hi_open()).hash(state);
    }
}
