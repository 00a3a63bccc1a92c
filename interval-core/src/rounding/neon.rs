//! Two lanes of NEON, with errors found by fused multiply-add.

use core::arch::aarch64::*;
use core::ops::{BitAnd, BitOr, Not};

use super::Round::{self, Down, Up};
use super::corrected::{Corrected, NEGATIVE_BELOW};
use super::portable::{Kind, OneLane, Residual};
use super::{Fused, MAX_LANES, Ordered, Vector};

type V = float64x2_t;

/// The back end of aarch64. The target promises its instructions, so there is nothing to detect.
#[derive(Clone, Copy, Debug)]
pub struct Neon(());

impl Neon {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        Some(Self(()))
    }

    /// The form for a single box: two lanes are just the room for both ends.
    #[inline(always)]
    pub fn one_lane(self) -> Self {
        self
    }

    /// The form for a lone operation.
    #[inline(always)]
    pub fn plain(self) -> OneLane<Self> {
        OneLane(self)
    }
}

/// All ones or all zeros in each lane.
#[derive(Clone, Copy, Debug)]
pub struct Mask(uint64x2_t);

/// Defines each method as an expression in intrinsics that touch no memory.
macro_rules! methods {
    ($self:ident; $($name:ident $(<const $N:ident>)? ($($a:ident: $A:ty),*) -> $R:ty = $body:expr;)+) => {$(
        #[inline(always)]
        fn $name $(<const $N: usize>)? ($self, $($a: $A),*) -> $R {
            // SAFETY: this module is compiled only for targets with NEON, which is all that the calls need.
            unsafe { $body }
        }
    )+};
}

impl BitAnd for Mask {
    type Output = Self;
    methods! { self; bitand(other: Self) -> Self = Self(vandq_u64(self.0, other.0)); }
}

impl BitOr for Mask {
    type Output = Self;
    methods! { self; bitor(other: Self) -> Self = Self(vorrq_u64(self.0, other.0)); }
}

impl Not for Mask {
    type Output = Self;
    methods! { self; not() -> Self = Self(veorq_u64(self.0, vdupq_n_u64(u64::MAX))); }
}

impl Neon {
    methods! { self;
        of(first: f64, second: f64) -> V = vsetq_lane_f64::<1>(second, vdupq_n_f64(first));
        int(a: V) -> uint64x2_t = vreinterpretq_u64_f64(a);
        float(a: uint64x2_t) -> V = vreinterpretq_f64_u64(a);
        lane_bits() -> uint64x2_t = vsetq_lane_u64::<1>(2, vdupq_n_u64(1));
    }
}

// `min` and `max` stay selections: the instructions of those names treat NaN and zeros otherwise.
impl Ordered for Neon {
    type Value = V;
    type Mask = Mask;

    methods! { self;
        splat(value: f64) -> V = vdupq_n_f64(value);
        neg(a: &V) -> V = vnegq_f64(*a);
        abs(a: &V) -> V = vabsq_f64(*a);
        lt(a: &V, b: &V) -> Mask = Mask(vcltq_f64(*a, *b));
        le(a: &V, b: &V) -> Mask = Mask(vcleq_f64(*a, *b));
        select(mask: Mask, yes: &V, no: &V) -> V = vbslq_f64(mask.0, *yes, *no);
    }
}

impl Vector for Neon {
    const LANES: usize = 2;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
    #[inline(always)]
    fn unzip(self, [a, b, ..]: &[[f64; 2]; MAX_LANES]) -> [V; 2] {
        [self.of(a[0], b[0]), self.of(a[1], b[1])]
    }

    methods! { self;
        store(a: V) -> [f64; MAX_LANES] = [vgetq_lane_f64::<0>(a), vgetq_lane_f64::<1>(a), 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
        mask(bits: u8) -> Mask = Mask(vtstq_u64(vdupq_n_u64(bits.into()), self.lane_bits()));
        bits(mask: Mask) -> u8 = vaddvq_u64(vandq_u64(mask.0, self.lane_bits())) as u8;
        plus(a: V, b: V) -> V = vaddq_f64(a, b);
        minus(a: V, b: V) -> V = vsubq_f64(a, b);
        times(a: V, b: V) -> V = vmulq_f64(a, b);
        over(a: V, b: V) -> V = vdivq_f64(a, b);
        root(a: V) -> V = vsqrtq_f64(a);
    }
}

impl Corrected for Neon {
    methods! { self;
        product_beyond(side: Round, a: V, b: V, c: V) -> Mask = {
            let residual = match side {
                Down => vfmaq_f64(vnegq_f64(c), a, b),
                Up => vfmsq_f64(c, a, b),
            };
            Mask(vcltq_s64(vreinterpretq_s64_f64(residual), vdupq_n_s64(NEGATIVE_BELOW)))
        };
        step(mask: Mask, round: Round, a: V) -> V = {
            let upward = vandq_u64(vorrq_u64(vcltzq_s64(vreinterpretq_s64_f64(a)), vdupq_n_u64(1)), mask.0);
            self.float(match round {
                Down => vsubq_u64(self.int(a), upward),
                Up => vaddq_u64(self.int(a), upward),
            })
        };
        nan_to_zero(a: V) -> V = self.float(vandq_u64(self.int(a), vceqq_f64(a, a)));
    }
}

impl Fused for Neon {
    methods! { self;
        fused(a: V, b: V, c: V) -> V = vfmaq_f64(c, a, b);
        equal(a: V, b: V) -> Mask = Mask(vceqq_f64(a, b));
        and_bits(a: V, b: V) -> V = self.float(vandq_u64(self.int(a), self.int(b)));
        xor_bits(a: V, b: V) -> V = self.float(veorq_u64(self.int(a), self.int(b)));
        add_bits(a: V, b: V) -> V = self.float(vaddq_u64(self.int(a), self.int(b)));
        shift(a: V, count: i32) -> V = self.float(vshlq_u64(self.int(a), vdupq_n_s64(count.into())));
        lookup<const N>(table: &[f64; N], index: V) -> V = {
            let (first, second) = (vgetq_lane_u64::<0>(self.int(index)), vgetq_lane_u64::<1>(self.int(index)));
            self.of(table[first as usize % N], table[second as usize % N])
        };
        pack(a: V, b: V) -> V = vzip1q_f64(a, b);
        swap(a: V) -> V = vextq_f64::<1>(a, a);
    }
}

impl Kind for Neon {}

impl Residual for Neon {
    #[inline(always)]
    fn product_beyond(self, side: Round, a: f64, b: f64, c: f64) -> bool {
        self.bits(Corrected::product_beyond(
            self,
            side,
            self.splat(a),
            self.splat(b),
            self.splat(c),
        )) & 1
            == 1
    }
}
