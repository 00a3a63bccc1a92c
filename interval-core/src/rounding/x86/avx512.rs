//! AVX-512, whose instructions carry their own rounding direction.

use core::arch::x86_64::*;

use crate::rounding::Round::{self, Down, Up};
use crate::rounding::{MAX_LANES, Ordered, Roots, Rounding, Vector};

cpufeatures::new!(cpu, "avx512f", "avx512dq", "avx512vl", "avx2", "fma");

/// Proof that the CPU has AVX-512 F, DQ and VL. As a back end it has eight lanes.
#[derive(Clone, Copy, Debug)]
pub struct Avx512(());

/// The same proof, with one lane: scalar instructions have more ports, and divide faster.
#[derive(Clone, Copy, Debug)]
pub struct Avx512Scalar(());

impl Avx512 {
    #[inline]
    pub(in crate::rounding) fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }

    /// The form for a single box.
    #[inline(always)]
    pub fn one_lane(self) -> Avx512Scalar {
        Avx512Scalar(())
    }
}

impl Avx512Scalar {
    /// Both lanes of the same registers. [`Avx512::detect`] has checked for their instructions too.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub fn both_lanes(self) -> super::avx2::Avx2Pair {
        super::avx2::Avx2Pair(())
    }
}

/// The `vfixupimm` table that turns both kinds of NaN into +0 and keeps every other number.
pub(super) const NAN_TO_ZERO: i64 = 0x88;

const DOWN: i32 = _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC;
const UP: i32 = _MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC;

/// Calls intrinsics that touch no memory, in a method of either back end.
macro_rules! avx512 {
    ($call:expr) => {
        // SAFETY: `self` exists only on a CPU with AVX-512 F, DQ and VL, which is all the call needs.
        unsafe { $call }
    };
}
pub(super) use avx512;

/// Implements a back end from the intrinsics of its width.
macro_rules! back_end {
    (
        $Token:ty: $V:ty, lanes = $lanes:literal;
        $splat:ident, $integers:ident, $xor:ident, $andnot:ident, $cmp:ident, $blend:ident;
        $min:ident, $max:ident, $fixup:ident;
        nearest: $($plain:ident($($a:ident),+) = $nearest:ident),+;
        rounded: $add:ident, $sub:ident, $mul:ident, $div:ident, $sqrt:ident($($radicand:ident),+);
        $($rest:item)+
    ) => {
        impl Ordered for $Token {
            type Value = $V;
            type Mask = __mmask8;

            #[inline(always)]
            fn splat(self, value: f64) -> $V {
                avx512!($splat(value))
            }
            #[inline(always)]
            fn neg(self, a: &$V) -> $V {
                avx512!($xor(*a, $splat(-0.0)))
            }
            #[inline(always)]
            fn abs(self, a: &$V) -> $V {
                avx512!($andnot($splat(-0.0), *a))
            }
            #[inline(always)]
            fn lt(self, a: &$V, b: &$V) -> u8 {
                avx512!($cmp::<_CMP_LT_OQ>(*a, *b))
            }
            #[inline(always)]
            fn le(self, a: &$V, b: &$V) -> u8 {
                avx512!($cmp::<_CMP_LE_OQ>(*a, *b))
            }
            #[inline(always)]
            fn select(self, mask: u8, yes: &$V, no: &$V) -> $V {
                avx512!($blend(mask, *no, *yes))
            }
            #[inline(always)]
            fn min(self, a: &$V, b: &$V) -> $V {
                avx512!($min(*a, *b))
            }
            #[inline(always)]
            fn max(self, a: &$V, b: &$V) -> $V {
                avx512!($max(*a, *b))
            }
        }

        impl Rounding for $Token {
            rounded!(add = $add(a, b): $V);
            rounded!(sub = $sub(a, b): $V);
            rounded!(mul_raw = $mul(a, b): $V);
            rounded!(div = $div(a, b): $V);

            #[inline(always)]
            fn mul(self, round: Round, a: &$V, b: &$V) -> $V {
                let product = self.mul_raw(round, a, b);
                avx512!($fixup::<0>(product, product, $integers(NAN_TO_ZERO)))
            }
        }

        impl Roots for $Token {
            #[inline(always)]
            fn sqrt(self, round: Round, a: &$V) -> $V {
                $(let $radicand = *a;)+
                avx512!(match round {
                    Down => $sqrt::<DOWN>($($radicand),+),
                    Up => $sqrt::<UP>($($radicand),+),
                })
            }
        }

        impl Vector for $Token {
            const LANES: usize = $lanes;

            #[inline(always)]
            fn enable<R>(self, work: impl FnOnce() -> R) -> R {
                avx512!(enabled(work))
            }
            #[inline(always)]
            fn mask(self, bits: u8) -> u8 {
                bits
            }
            #[inline(always)]
            fn bits(self, mask: u8) -> u8 {
                mask & u8::MAX >> (8 - $lanes)
            }
            $(
                #[inline(always)]
                fn $plain(self, $($a: $V),+) -> $V {
                    avx512!($nearest($($a),+))
                }
            )+
            $($rest)+
        }
    };
}

/// Defines a method as an intrinsic with an embedded rounding direction.
macro_rules! rounded {
    ($name:ident = $intrinsic:ident($($a:ident),+): $V:ty) => {
        #[inline(always)]
        fn $name(self, round: Round, $($a: &$V),+) -> $V {
            avx512!(match round {
                Down => $intrinsic::<DOWN>($(*$a),+),
                Up => $intrinsic::<UP>($(*$a),+),
            })
        }
    };
}

#[inline]
#[target_feature(enable = "avx512f,avx512dq,avx512vl")]
fn enabled<R>(work: impl FnOnce() -> R) -> R {
    work()
}

back_end! {
    Avx512: __m512d, lanes = 8;
    _mm512_set1_pd, _mm512_set1_epi64, _mm512_xor_pd, _mm512_andnot_pd, _mm512_cmp_pd_mask, _mm512_mask_blend_pd;
    _mm512_min_pd, _mm512_max_pd, _mm512_fixupimm_pd;
    nearest: plus(a, b) = _mm512_add_pd, minus(a, b) = _mm512_sub_pd, times(a, b) = _mm512_mul_pd,
        over(a, b) = _mm512_div_pd, root(a) = _mm512_sqrt_pd;
    rounded: _mm512_add_round_pd, _mm512_sub_round_pd, _mm512_mul_round_pd, _mm512_div_round_pd,
        _mm512_sqrt_round_pd(a);

    #[inline(always)]
    fn unzip(self, pairs: &[[f64; 2]; MAX_LANES]) -> [__m512d; 2] {
        // SAFETY: each load reads one pair, and `self` proves the features.
        unsafe {
            let half = |i: usize| _mm256_loadu2_m128d(pairs[i + 2].as_ptr(), pairs[i].as_ptr());
            let even = _mm512_insertf64x4::<1>(_mm512_castpd256_pd512(half(0)), half(4));
            let odd = _mm512_insertf64x4::<1>(_mm512_castpd256_pd512(half(1)), half(5));
            [_mm512_unpacklo_pd(even, odd), _mm512_unpackhi_pd(even, odd)]
        }
    }
    #[inline(always)]
    fn store(self, a: __m512d) -> [f64; MAX_LANES] {
        // SAFETY: a vector is eight `f64`s, and every bit pattern is valid in both types.
        unsafe { core::mem::transmute(a) }
    }
}

// The upper half of each register is never read out.
back_end! {
    Avx512Scalar: __m128d, lanes = 1;
    _mm_set1_pd, _mm_set1_epi64x, _mm_xor_pd, _mm_andnot_pd, _mm_cmp_pd_mask, _mm_mask_blend_pd;
    _mm_min_pd, _mm_max_pd, _mm_fixupimm_pd;
    nearest: plus(a, b) = _mm_add_pd, minus(a, b) = _mm_sub_pd, times(a, b) = _mm_mul_pd,
        over(a, b) = _mm_div_pd, root(a) = _mm_sqrt_pd;
    rounded: _mm_add_round_sd, _mm_sub_round_sd, _mm_mul_round_sd, _mm_div_round_sd, _mm_sqrt_round_sd(a, b);

    #[inline(always)]
    fn unzip(self, pairs: &[[f64; 2]; MAX_LANES]) -> [__m128d; 2] {
        [self.splat(pairs[0][0]), self.splat(pairs[0][1])]
    }
    #[inline(always)]
    fn store(self, a: __m128d) -> [f64; MAX_LANES] {
        [avx512!(_mm_cvtsd_f64(a)), 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    }
}
