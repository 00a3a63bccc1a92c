//! The back end for every CPU: plain `f64` arithmetic, with errors found in integers.

use core::hint::select_unpredictable;

use super::Round::{self, Down, Up};
use super::corrected::Corrected;
use super::{MAX_LANES, Ordered, Vector, integers};

/// One lane, held in a plain `f64`. `K` says how it is rounded.
#[derive(Clone, Copy, Debug)]
pub struct OneLane<K>(pub(crate) K);

/// A way to round one lane.
pub trait Kind: Copy + Send + Sync + 'static {}

/// A way to round one lane that compares products exactly.
pub trait Residual: Kind {
    /// As [`Corrected::product_beyond`].
    fn product_beyond(self, side: Round, a: f64, b: f64, c: f64) -> bool;

    /// As [`Corrected::quick_product`].
    #[inline(always)]
    fn quick_product(self, _: Round, _: f64, _: f64) -> Option<f64> {
        None
    }
}

/// Compares products in integers.
#[derive(Clone, Copy, Debug)]
pub struct Integers;

/// The portable back end.
pub type Portable = OneLane<Integers>;

impl Portable {
    pub(crate) const TOKEN: Self = Self(Integers);

    #[inline]
    pub(super) fn detect() -> Option<Self> {
        Some(Self::TOKEN)
    }

    /// The form for a single box.
    #[inline(always)]
    pub fn one_lane(self) -> Self {
        self
    }

    /// The form for a lone operation.
    #[inline(always)]
    pub fn plain(self) -> Self {
        self
    }
}

impl Kind for Integers {}

impl Residual for Integers {
    #[inline(always)]
    fn product_beyond(self, side: Round, a: f64, b: f64, c: f64) -> bool {
        integers::product_beyond(side, a, b, c)
    }

    #[inline(always)]
    fn quick_product(self, round: Round, a: f64, b: f64) -> Option<f64> {
        integers::normal_product(round, a, b)
    }
}

/// Rounds to `f32`. Rounding twice in one direction is the same as rounding once.
#[inline]
pub const fn narrow(round: Round, x: f64) -> f32 {
    let nearest = x as f32;
    match round {
        Down if nearest as f64 > x => nearest.next_down(),
        Up if (nearest as f64) < x => nearest.next_up(),
        _ => nearest,
    }
}

impl<K: Kind> Ordered for OneLane<K> {
    type Value = f64;
    type Mask = bool;

    #[inline(always)]
    fn splat(self, value: f64) -> f64 {
        value
    }
    #[inline(always)]
    fn neg(self, a: &f64) -> f64 {
        -a
    }
    #[inline(always)]
    fn abs(self, a: &f64) -> f64 {
        a.abs()
    }
    #[inline(always)]
    fn lt(self, a: &f64, b: &f64) -> bool {
        a < b
    }
    #[inline(always)]
    fn le(self, a: &f64, b: &f64) -> bool {
        a <= b
    }
    #[inline(always)]
    fn select(self, mask: bool, yes: &f64, no: &f64) -> f64 {
        select_unpredictable(mask, *yes, *no)
    }
}

impl<K: Kind> Vector for OneLane<K> {
    const LANES: usize = 1;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
    #[inline(always)]
    fn unzip(self, pairs: &[[f64; 2]; MAX_LANES]) -> [f64; 2] {
        pairs[0]
    }
    #[inline(always)]
    fn store(self, a: f64) -> [f64; MAX_LANES] {
        let mut lanes = [0.0; MAX_LANES];
        lanes[0] = a;
        lanes
    }
    #[inline(always)]
    fn mask(self, bits: u8) -> bool {
        bits & 1 == 1
    }
    #[inline(always)]
    fn bits(self, mask: bool) -> u8 {
        mask.into()
    }
    #[inline(always)]
    fn plus(self, a: f64, b: f64) -> f64 {
        a + b
    }
    #[inline(always)]
    fn minus(self, a: f64, b: f64) -> f64 {
        a - b
    }
    #[inline(always)]
    fn times(self, a: f64, b: f64) -> f64 {
        a * b
    }
    #[inline(always)]
    fn over(self, a: f64, b: f64) -> f64 {
        a / b
    }
    #[inline(always)]
    fn root(self, a: f64) -> f64 {
        libm::sqrt(a)
    }
}

impl<K: Residual> Corrected for OneLane<K> {
    #[inline(always)]
    fn product_beyond(self, side: Round, a: f64, b: f64, c: f64) -> bool {
        self.0.product_beyond(side, a, b, c)
    }

    #[inline(always)]
    fn quick_product(self, round: Round, a: f64, b: f64) -> Option<f64> {
        self.0.quick_product(round, a, b)
    }

    #[inline(always)]
    fn step(self, mask: bool, round: Round, a: f64) -> f64 {
        let bits = a.to_bits() as i64;
        let upward = (bits >> 63 | 1) & -i64::from(mask);
        f64::from_bits(match round {
            Down => bits.wrapping_sub(upward),
            Up => bits.wrapping_add(upward),
        } as u64)
    }

    #[inline(always)]
    fn nan_to_zero(self, a: f64) -> f64 {
        if a.is_nan() { 0.0 } else { a }
    }
}
