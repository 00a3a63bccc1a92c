//! Plain floating-point arithmetic. It proves nothing: it only chooses the points that are then
//! evaluated with directed rounding.

use super::{Arithmetic, methods, precompile};
use crate::elementary::Elementary;
use crate::ends::Ends;
use crate::rounding::{Lanes, Ordered, Vector, for_each_backend};

/// Evaluates one point in each lane.
#[derive(Clone, Copy)]
pub struct Nearest<L: Lanes> {
    pub lanes: L,
    /// As [`Outward::active`](super::Outward::active).
    pub active: L::Mask,
}

macro_rules! nearest {
    (crate::rounding::Portable) => {
        nearest!(crate::rounding::Portable, one_box);
    };
    ($L:ty) => {
        nearest!($L, lanewise);
    };
    ($L:ty, $calls:ident) => {
        precompile!(Nearest<$L>);

        impl Arithmetic for Nearest<$L> {
            type Value = <$L as Ordered>::Value;

            methods! { inline, |l| -> Self::Value;
                constant(lo: f64, _hi: f64) = l.splat(lo);
                neg(a: &Self::Value) = l.neg(a);
                add(a: &Self::Value, b: &Self::Value) = l.plus(*a, *b);
                sub(a: &Self::Value, b: &Self::Value) = l.minus(*a, *b);
                mul(a: &Self::Value, b: &Self::Value) = l.times(*a, *b);
                div(a: &Self::Value, b: &Self::Value) = l.over(*a, *b);
                pow(a: &Self::Value, n: u32) = pow(l, *a, n);
                sqrt(a: &Self::Value) = l.root(*a);
                abs(a: &Self::Value) = l.abs(a);
                min(a: &Self::Value, b: &Self::Value) = l.min(a, b);
                max(a: &Self::Value, b: &Self::Value) = l.max(a, b);
                branch(test: &Self::Value, yes: &Self::Value, no: &Self::Value) = l.select(l.lt(test, &l.splat(0.0)), yes, no);
                if_positive(a: &Self::Value, yes: &Self::Value, no: &Self::Value) = l.select(l.lt(&l.splat(0.0), a), yes, no);
                slope(a: &Self::Value) = l.select(l.lt(a, &l.splat(0.0)), &l.splat(-1.0), &l.splat(1.0));
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn meet(&self, written: &Self::Value, _: &Self::Value) -> Self::Value {
                *written
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn sqr(&self, a: &Self::Value) -> Self::Value {
                self.mul(a, a)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&Self::Value; N]) -> Self::Value {
                let points = arguments.map(|x| Ends::point(*x));
                super::$calls::image(self.lanes, self.active, f, points.each_ref()).lo
            }
        }
    };
}

for_each_backend!(nearest);

#[inline(always)]
fn pow<L: Lanes>(l: L, a: L::Value, n: u32) -> L::Value {
    let mut power = l.splat(1.0);
    for bit in (0..u32::BITS - n.leading_zeros()).rev() {
        power = l.times(power, power);
        if n >> bit & 1 == 1 {
            power = l.times(power, a);
        }
    }
    power
}
