//! Four lanes of AVX2, with errors found by fused multiply-add.

use core::arch::x86_64::*;
use core::ops::{BitAnd, BitOr, Not};

use super::Round::{self, Down, Up};
use super::corrected::{Corrected, NEGATIVE_BELOW};
use super::{MAX_LANES, Ordered, Vector};

cpufeatures::new!(cpu, "avx2", "fma");

/// Proof that the CPU has AVX2 and FMA.
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

impl Avx2 {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }
}

/// All ones or all zeros in each lane. Only an [`Avx2`] makes one, so it is the same proof.
#[derive(Clone, Copy, Debug)]
pub struct Mask(__m256d);

/// Calls intrinsics that touch no memory, in a method of `Avx2` or `Mask`.
macro_rules! avx2 {
    ($call:expr) => {
        // SAFETY: `self` exists only on a CPU with AVX2 and FMA, which is all that the call needs.
        unsafe { $call }
    };
}

impl BitAnd for Mask {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(avx2!(_mm256_and_pd(self.0, other.0)))
    }
}

impl BitOr for Mask {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(avx2!(_mm256_or_pd(self.0, other.0)))
    }
}

impl Not for Mask {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        let ones = avx2!(_mm256_castsi256_pd(_mm256_set1_epi64x(-1)));
        Self(avx2!(_mm256_xor_pd(self.0, ones)))
    }
}

impl Ordered for Avx2 {
    type Value = __m256d;
    type Mask = Mask;

    #[inline(always)]
    fn splat(self, value: f64) -> __m256d {
        avx2!(_mm256_set1_pd(value))
    }
    #[inline(always)]
    fn neg(self, a: &__m256d) -> __m256d {
        avx2!(_mm256_xor_pd(*a, self.splat(-0.0)))
    }
    #[inline(always)]
    fn abs(self, a: &__m256d) -> __m256d {
        avx2!(_mm256_andnot_pd(self.splat(-0.0), *a))
    }
    #[inline(always)]
    fn lt(self, a: &__m256d, b: &__m256d) -> Mask {
        Mask(avx2!(_mm256_cmp_pd::<_CMP_LT_OQ>(*a, *b)))
    }
    #[inline(always)]
    fn le(self, a: &__m256d, b: &__m256d) -> Mask {
        Mask(avx2!(_mm256_cmp_pd::<_CMP_LE_OQ>(*a, *b)))
    }
    #[inline(always)]
    fn select(self, mask: Mask, yes: &__m256d, no: &__m256d) -> __m256d {
        avx2!(_mm256_blendv_pd(*no, *yes, mask.0))
    }
    #[inline(always)]
    fn min(self, a: &__m256d, b: &__m256d) -> __m256d {
        avx2!(_mm256_min_pd(*a, *b))
    }
    #[inline(always)]
    fn max(self, a: &__m256d, b: &__m256d) -> __m256d {
        avx2!(_mm256_max_pd(*a, *b))
    }
}

impl Vector for Avx2 {
    const LANES: usize = 4;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        #[inline]
        #[target_feature(enable = "avx2,fma")]
        fn enabled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: `self` proves the features that `enabled` is compiled with.
        unsafe { enabled(work) }
    }
    #[inline(always)]
    fn unzip(self, pairs: &[[f64; 2]; MAX_LANES]) -> [__m256d; 2] {
        // SAFETY: each load reads one pair, and `self` proves the features.
        unsafe {
            let even = _mm256_loadu2_m128d(pairs[2].as_ptr(), pairs[0].as_ptr());
            let odd = _mm256_loadu2_m128d(pairs[3].as_ptr(), pairs[1].as_ptr());
            [_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd)]
        }
    }
    #[inline(always)]
    fn store(self, a: __m256d) -> [f64; MAX_LANES] {
        // SAFETY: two vectors are eight `f64`s, and every bit pattern is valid in both types.
        unsafe { core::mem::transmute([a, self.splat(0.0)]) }
    }
    #[inline(always)]
    fn mask(self, bits: u8) -> Mask {
        let lanes = avx2!(_mm256_setr_epi64x(1, 2, 4, 8));
        let set = avx2!(_mm256_and_si256(_mm256_set1_epi64x(bits.into()), lanes));
        Mask(avx2!(_mm256_castsi256_pd(_mm256_cmpeq_epi64(set, lanes))))
    }
    #[inline(always)]
    fn bits(self, mask: Mask) -> u8 {
        avx2!(_mm256_movemask_pd(mask.0)) as u8
    }
    #[inline(always)]
    fn plus(self, a: __m256d, b: __m256d) -> __m256d {
        avx2!(_mm256_add_pd(a, b))
    }
    #[inline(always)]
    fn minus(self, a: __m256d, b: __m256d) -> __m256d {
        avx2!(_mm256_sub_pd(a, b))
    }
    #[inline(always)]
    fn times(self, a: __m256d, b: __m256d) -> __m256d {
        avx2!(_mm256_mul_pd(a, b))
    }
    #[inline(always)]
    fn over(self, a: __m256d, b: __m256d) -> __m256d {
        avx2!(_mm256_div_pd(a, b))
    }
    #[inline(always)]
    fn root(self, a: __m256d) -> __m256d {
        avx2!(_mm256_sqrt_pd(a))
    }
}

impl Corrected for Avx2 {
    #[inline(always)]
    fn product_beyond(self, side: Round, a: __m256d, b: __m256d, c: __m256d) -> Mask {
        let residual = avx2!(_mm256_castpd_si256(match side {
            Down => _mm256_fmsub_pd(a, b, c),
            Up => _mm256_fnmadd_pd(a, b, c),
        }));
        let negative = avx2!(_mm256_cmpgt_epi64(_mm256_set1_epi64x(NEGATIVE_BELOW), residual));
        Mask(avx2!(_mm256_castsi256_pd(negative)))
    }

    #[inline(always)]
    fn step(self, mask: Mask, round: Round, a: __m256d) -> __m256d {
        avx2!({
            let bits = _mm256_castpd_si256(a);
            let negative = _mm256_cmpgt_epi64(_mm256_setzero_si256(), bits);
            let upward = _mm256_or_si256(negative, _mm256_set1_epi64x(1));
            let upward = _mm256_and_si256(upward, _mm256_castpd_si256(mask.0));
            _mm256_castsi256_pd(match round {
                Down => _mm256_sub_epi64(bits, upward),
                Up => _mm256_add_epi64(bits, upward),
            })
        })
    }

    #[inline(always)]
    fn nan_to_zero(self, a: __m256d) -> __m256d {
        avx2!(_mm256_and_pd(a, _mm256_cmp_pd::<_CMP_ORD_Q>(a, a)))
    }
}
