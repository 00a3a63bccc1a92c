//! AVX-512, whose instructions carry their own rounding direction.

use core::arch::asm;
use core::arch::x86_64::*;

use super::Round::{self, Down, Up};
use super::portable::{Kind, OneLane};
use super::{MAX_LANES, Ordered, Roots, Rounding, Vector};

cpufeatures::new!(cpu, "avx512f", "avx512dq", "avx512vl");

/// Proof that the CPU has AVX-512 F, DQ and VL. As a back end it has eight lanes.
#[derive(Clone, Copy, Debug)]
pub struct Avx512(());

impl Avx512 {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }

    /// The back end for a single box: scalar instructions have more ports, and divide faster.
    #[inline(always)]
    pub fn one_lane(self) -> OneLane<Self> {
        OneLane(self)
    }
}

/// Calls intrinsics that touch no memory, in a method of a type that holds an `Avx512`.
macro_rules! avx512 {
    ($call:expr) => {
        // SAFETY: `self` exists only on a CPU with AVX-512 F, DQ and VL, which is all the call needs.
        unsafe { $call }
    };
}

/// Calls an intrinsic with an embedded rounding direction.
macro_rules! rounded {
    ($round:ident, $intrinsic:ident($($operand:expr),+)) => {
        avx512!(match $round {
            Down => $intrinsic::<{ _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC }>($($operand),+),
            Up => $intrinsic::<{ _MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC }>($($operand),+),
        })
    };
}

/// The `vfixupimm` table that turns both kinds of NaN into +0 and keeps every other number.
const NAN_TO_ZERO: i64 = 0x88;

impl Ordered for Avx512 {
    type Value = __m512d;
    type Mask = __mmask8;

    #[inline(always)]
    fn splat(self, value: f64) -> __m512d {
        avx512!(_mm512_set1_pd(value))
    }
    #[inline(always)]
    fn neg(self, a: &__m512d) -> __m512d {
        avx512!(_mm512_xor_pd(*a, self.splat(-0.0)))
    }
    #[inline(always)]
    fn abs(self, a: &__m512d) -> __m512d {
        avx512!(_mm512_abs_pd(*a))
    }
    #[inline(always)]
    fn lt(self, a: &__m512d, b: &__m512d) -> u8 {
        avx512!(_mm512_cmp_pd_mask::<_CMP_LT_OQ>(*a, *b))
    }
    #[inline(always)]
    fn le(self, a: &__m512d, b: &__m512d) -> u8 {
        avx512!(_mm512_cmp_pd_mask::<_CMP_LE_OQ>(*a, *b))
    }
    #[inline(always)]
    fn select(self, mask: u8, yes: &__m512d, no: &__m512d) -> __m512d {
        avx512!(_mm512_mask_blend_pd(mask, *no, *yes))
    }
    #[inline(always)]
    fn min(self, a: &__m512d, b: &__m512d) -> __m512d {
        avx512!(_mm512_min_pd(*a, *b))
    }
    #[inline(always)]
    fn max(self, a: &__m512d, b: &__m512d) -> __m512d {
        avx512!(_mm512_max_pd(*a, *b))
    }
}

impl Rounding for Avx512 {
    #[inline(always)]
    fn add(self, round: Round, a: &__m512d, b: &__m512d) -> __m512d {
        rounded!(round, _mm512_add_round_pd(*a, *b))
    }
    #[inline(always)]
    fn sub(self, round: Round, a: &__m512d, b: &__m512d) -> __m512d {
        rounded!(round, _mm512_sub_round_pd(*a, *b))
    }
    #[inline(always)]
    fn mul(self, round: Round, a: &__m512d, b: &__m512d) -> __m512d {
        let product = rounded!(round, _mm512_mul_round_pd(*a, *b));
        avx512!(_mm512_fixupimm_pd::<0>(product, product, _mm512_set1_epi64(NAN_TO_ZERO)))
    }
    #[inline(always)]
    fn div(self, round: Round, a: &__m512d, b: &__m512d) -> __m512d {
        rounded!(round, _mm512_div_round_pd(*a, *b))
    }
}

impl Roots for Avx512 {
    #[inline(always)]
    fn sqrt(self, round: Round, a: &__m512d) -> __m512d {
        rounded!(round, _mm512_sqrt_round_pd(*a))
    }
}

impl Vector for Avx512 {
    const LANES: usize = 8;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        #[inline]
        #[target_feature(enable = "avx512f,avx512dq,avx512vl")]
        fn enabled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: `self` proves the features that `enabled` is compiled with.
        unsafe { enabled(work) }
    }
    #[inline(always)]
    fn load(self, lanes: &[f64; MAX_LANES]) -> __m512d {
        // SAFETY: a vector is eight `f64`s, and every bit pattern is valid in both types.
        unsafe { core::mem::transmute(*lanes) }
    }
    #[inline(always)]
    fn store(self, a: __m512d) -> [f64; MAX_LANES] {
        // SAFETY: as in `load`.
        unsafe { core::mem::transmute(a) }
    }
    #[inline(always)]
    fn mask(self, bits: u8) -> u8 {
        bits
    }
    #[inline(always)]
    fn bits(self, mask: u8) -> u8 {
        mask
    }
    #[inline(always)]
    fn plus(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_add_pd(a, b))
    }
    #[inline(always)]
    fn minus(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_sub_pd(a, b))
    }
    #[inline(always)]
    fn times(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_mul_pd(a, b))
    }
    #[inline(always)]
    fn over(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_div_pd(a, b))
    }
    #[inline(always)]
    fn root(self, a: __m512d) -> __m512d {
        avx512!(_mm512_sqrt_pd(a))
    }
}

impl Kind for Avx512 {
    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        Vector::enable(self, work)
    }
}

/// One scalar instruction with an embedded rounding direction. Assembly, unlike an intrinsic, inlines
/// into code that is compiled without AVX-512, which the plain operators need.
macro_rules! scalar {
    ($round:ident, $instruction:literal, $a:ident, $b:ident) => {
        match $round {
            Down => scalar!($instruction, "rd", $a, $b),
            Up => scalar!($instruction, "ru", $a, $b),
        }
    };
    ($instruction:literal, $mode:literal, $a:ident, $b:ident) => {{
        let result: f64;
        // SAFETY: `self` holds an `Avx512`; only the named registers are used, and no flag is set.
        unsafe {
            asm!(concat!($instruction, " {}, {}, {}, {{", $mode, "-sae}}"),
                lateout(xmm_reg) result, in(xmm_reg) *$a, in(xmm_reg) *$b,
                options(nomem, nostack, preserves_flags));
        }
        result
    }};
}

impl Rounding for OneLane<Avx512> {
    #[inline(always)]
    fn add(self, round: Round, a: &f64, b: &f64) -> f64 {
        scalar!(round, "vaddsd", a, b)
    }
    #[inline(always)]
    fn sub(self, round: Round, a: &f64, b: &f64) -> f64 {
        scalar!(round, "vsubsd", a, b)
    }
    #[inline(always)]
    fn mul(self, round: Round, a: &f64, b: &f64) -> f64 {
        let mut product = scalar!(round, "vmulsd", a, b);
        // SAFETY: `self` holds an `Avx512`; only the named registers are used, and no flag is set.
        unsafe {
            asm!("vfixupimmsd {0}, {0}, {1}, 0", inout(xmm_reg) product, in(xmm_reg) NAN_TO_ZERO,
                options(nomem, nostack, preserves_flags));
        }
        product
    }
    #[inline(always)]
    fn div(self, round: Round, a: &f64, b: &f64) -> f64 {
        scalar!(round, "vdivsd", a, b)
    }
}

impl Roots for OneLane<Avx512> {
    #[inline(always)]
    fn sqrt(self, round: Round, a: &f64) -> f64 {
        scalar!(round, "vsqrtsd", a, a)
    }
}
