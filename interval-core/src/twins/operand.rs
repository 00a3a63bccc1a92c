//! The leaves of a directed expression.

use super::Twin;
use crate::directed::Directed;
use crate::endpoint::Endpoint;
#[cfg(feature = "exact")]
use crate::endpoint::is_float;
use crate::ends::Ends;
use crate::float::outward;
use crate::interval::Interval;

/// A real constant of a formula.
#[derive(Clone, Copy, Debug)]
pub struct Constant {
    /// The `f64`s next below and above it.
    pub bounds: (f64, f64),
    /// Fractions at or below it and at or above it, for ends that are finer than `f64`.
    pub fractions: (&'static str, &'static str),
}

impl Constant {
    pub(super) fn enclose<T: Endpoint>(&self) -> Ends<T> {
        #[cfg(feature = "exact")]
        if !is_float::<T>() {
            let parse = |text: &str| text.parse().expect("the macro writes valid fractions");
            return enclose_ratios(&parse(self.fractions.0), &parse(self.fractions.1));
        }
        outward(Ends::new(self.bounds.0, self.bounds.1))
    }
}

#[cfg(feature = "exact")]
fn enclose_ratios<T: Endpoint>(
    lo: &num_rational::BigRational,
    hi: &num_rational::BigRational,
) -> Ends<T> {
    use crate::rounding::Round::{Down, Up};
    Ends::new(T::rounded_from_ratio(Down, lo), T::rounded_from_ratio(Up, hi))
}

/// A value that can stand in a directed expression with ends of type `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of this directed expression",
    label = "expected a `Directed`, an `Interval`, a number, or a reference to one",
    note = "all operands have one type of end: convert the others with `round_outward`"
)]
pub trait DirectedOperand<T: Endpoint> {
    /// Bounds on the operand.
    fn twin(&self) -> Twin<T>;
}

impl<T: Endpoint> DirectedOperand<T> for Directed<T> {
    fn twin(&self) -> Twin<T> {
        Twin::exact(self.clone())
    }
}

impl<T: Endpoint> DirectedOperand<T> for Interval<T> {
    fn twin(&self) -> Twin<T> {
        Twin::exact(self.clone().into())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Endpoint, O: DirectedOperand<T> + ?Sized> DirectedOperand<T> for &O {
    fn twin(&self) -> Twin<T> {
        (**self).twin()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Endpoint, O: DirectedOperand<T> + ?Sized> DirectedOperand<T> for &mut O {
    fn twin(&self) -> Twin<T> {
        (**self).twin()
    }
}

macro_rules! numbers {
    ($([$($generics:tt)*] $T:ty),+) => {$(
        impl<$($generics)*> DirectedOperand<$T> for $T {
            fn twin(&self) -> Twin<$T> {
                Twin::exact(Directed::point(Clone::clone(self)))
            }
        }
    )+};
}

numbers!([] f32, [] f64);
#[cfg(feature = "exact")]
numbers!([] crate::exact::Rational, [const BITS: usize] crate::exact::BigFloat<BITS>);

macro_rules! integers {
    ($($Integer:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Endpoint> DirectedOperand<T> for $Integer {
            fn twin(&self) -> Twin<T> {
                #[cfg(feature = "exact")]
                if !is_float::<T>() {
                    let exact = num_bigint::BigInt::from(*self).into();
                    return Twin::point(enclose_ratios(&exact, &exact));
                }
                Twin::point(outward(crate::formula::Operand::<f64>::capture(self).ends))
            }
        }
    )+};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
