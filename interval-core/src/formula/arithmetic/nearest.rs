//! Plain floating-point arithmetic. It proves nothing: it only chooses the points that are then
//! evaluated with directed rounding.

use super::{Arithmetic, lanewise};
use crate::elementary::Elementary;
use crate::ends::Ends;
use crate::rounding::Lanes;

/// Evaluates one point in each lane.
#[derive(Clone, Copy)]
pub struct Nearest<L: Lanes> {
    pub lanes: L,
    /// As [`Outward::active`](super::Outward::active).
    pub active: L::Mask,
}

impl<L: Lanes> Arithmetic for Nearest<L> {
    type Value = L::Value;

    #[inline]
    fn constant(&self, lo: f64, _: f64) -> L::Value {
        self.lanes.splat(lo)
    }
    #[inline]
    fn neg(&self, a: &L::Value) -> L::Value {
        self.lanes.neg(a)
    }
    #[inline]
    fn add(&self, a: &L::Value, b: &L::Value) -> L::Value {
        self.lanes.plus(*a, *b)
    }
    #[inline]
    fn sub(&self, a: &L::Value, b: &L::Value) -> L::Value {
        self.lanes.minus(*a, *b)
    }
    #[inline]
    fn mul(&self, a: &L::Value, b: &L::Value) -> L::Value {
        self.lanes.times(*a, *b)
    }
    #[inline]
    fn div(&self, a: &L::Value, b: &L::Value) -> L::Value {
        self.lanes.over(*a, *b)
    }
    #[inline]
    fn pow<const N: u32>(&self, a: &L::Value) -> L::Value {
        let mut power = self.lanes.splat(1.0);
        for bit in (0..u32::BITS - N.leading_zeros()).rev() {
            power = self.mul(&power, &power);
            if N >> bit & 1 == 1 {
                power = self.mul(&power, a);
            }
        }
        power
    }
    #[inline]
    fn sqrt(&self, a: &L::Value) -> L::Value {
        self.lanes.root(*a)
    }
    #[inline]
    fn abs(&self, a: &L::Value) -> L::Value {
        self.lanes.abs(a)
    }
    #[inline]
    fn min(&self, a: &L::Value, b: &L::Value) -> L::Value {
        self.lanes.min(a, b)
    }
    #[inline]
    fn max(&self, a: &L::Value, b: &L::Value) -> L::Value {
        self.lanes.max(a, b)
    }
    #[inline]
    fn meet(&self, a: &L::Value, _: &L::Value) -> L::Value {
        *a
    }
    #[inline]
    fn slope(&self, a: &L::Value) -> L::Value {
        let l = self.lanes;
        l.select(l.lt(a, &l.splat(0.0)), &l.splat(-1.0), &l.splat(1.0))
    }
    #[inline]
    fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&L::Value; N]) -> L::Value {
        let Self { lanes, active } = *self;
        let points = arguments.map(|x| Ends::point(*x));
        lanes.enable(|| lanewise::image(lanes, active, f, points.each_ref()).lo)
    }
}
