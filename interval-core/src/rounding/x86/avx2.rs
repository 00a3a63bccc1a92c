//! Four lanes of AVX2, or two, with errors found by fused multiply-add.

use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{BitAnd, BitOr, Not};

use crate::rounding::Round::{self, Down, Up};
use crate::rounding::corrected::{Corrected, NEGATIVE_BELOW};
use crate::rounding::{Fused, MAX_LANES, Ordered, Vector};

cpufeatures::new!(cpu, "avx2", "fma");

/// Proof that the CPU has AVX2 and FMA. As a back end it has four lanes.
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

/// The same proof, with two lanes: room for both ends of one interval.
#[derive(Clone, Copy, Debug)]
pub struct Avx2Pair(pub(super) ());

impl Avx2 {
    #[inline]
    pub(in crate::rounding) fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }

    /// The form for a single box.
    #[inline(always)]
    pub fn one_lane(self) -> Avx2Pair {
        Avx2Pair(())
    }
}

/// All ones or all zeros in each lane. Only a back end makes one, so it is the same proof.
#[derive(Clone, Copy, Debug)]
pub struct Mask<V>(V);

/// Calls intrinsics that touch no memory, in a method of either back end or of its mask.
macro_rules! avx2 {
    ($call:expr) => {
        // SAFETY: `self` exists only on a CPU with AVX2 and FMA, which is all that the call needs.
        unsafe { $call }
    };
}

/// Defines each method as an expression in intrinsics.
macro_rules! methods {
    ($self:ident; $($name:ident($($a:ident: $A:ty),*) -> $R:ty = $body:expr;)+) => {$(
        #[inline(always)]
        fn $name($self, $($a: $A),*) -> $R {
            avx2!($body)
        }
    )+};
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn enabled<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Implements a back end from the intrinsics of its width.
macro_rules! back_end {
    (
        $Token:ty: $V:ty, lanes = $lanes:literal;
        $splat:ident, $and:ident, $or:ident, $xor:ident, $andnot:ident, $cmp:ident, $blend:ident, $signs:ident;
        $min:ident, $max:ident, $add:ident, $sub:ident, $mul:ident, $div:ident, $sqrt:ident;
        $fmadd:ident, $fmsub:ident, $fnmadd:ident;
        integers: $int:ident, $float:ident, $integers:ident, $greater:ident, $plus:ident, $minus:ident, $left:ident, $right:ident;
        pack = $pack:expr, swap = $swap:expr
    ) => {
        impl BitAnd for Mask<$V> {
            type Output = Self;
            methods! { self; bitand(other: Self) -> Self = Self($and(self.0, other.0)); }
        }

        impl BitOr for Mask<$V> {
            type Output = Self;
            methods! { self; bitor(other: Self) -> Self = Self($or(self.0, other.0)); }
        }

        impl Not for Mask<$V> {
            type Output = Self;
            methods! { self; not() -> Self = Self($xor(self.0, $float($integers(-1)))); }
        }

        impl Ordered for $Token {
            type Value = $V;
            type Mask = Mask<$V>;

            methods! { self;
                splat(value: f64) -> $V = $splat(value);
                neg(a: &$V) -> $V = $xor(*a, $splat(-0.0));
                abs(a: &$V) -> $V = $andnot($splat(-0.0), *a);
                lt(a: &$V, b: &$V) -> Mask<$V> = Mask($cmp::<_CMP_LT_OQ>(*a, *b));
                le(a: &$V, b: &$V) -> Mask<$V> = Mask($cmp::<_CMP_LE_OQ>(*a, *b));
                select(mask: Mask<$V>, yes: &$V, no: &$V) -> $V = $blend(*no, *yes, mask.0);
                min(a: &$V, b: &$V) -> $V = $min(*a, *b);
                max(a: &$V, b: &$V) -> $V = $max(*a, *b);
            }
        }

        // Each `transmute` is between a vector and an array of its lanes, where all bits are valid.
        impl Vector for $Token {
            const LANES: usize = $lanes;

            #[inline(always)]
            fn enable<R>(self, work: impl FnOnce() -> R) -> R {
                avx2!(enabled(work))
            }

            #[inline(always)]
            fn unzip(self, pairs: &[[f64; 2]; MAX_LANES]) -> [$V; 2] {
                self.unzip_pairs(pairs)
            }

            methods! { self;
                store(a: $V) -> [f64; MAX_LANES] = {
                    let mut vectors = [$splat(0.0); MAX_LANES / $lanes];
                    vectors[0] = a;
                    transmute::<[$V; MAX_LANES / $lanes], _>(vectors)
                };
                mask(bits: u8) -> Mask<$V> = {
                    let own = transmute::<[u64; $lanes], $V>(*[1, 2, 4, 8].first_chunk().unwrap());
                    Mask($float($greater($int($and($float($integers(bits.into())), own)), $integers(0))))
                };
                bits(mask: Mask<$V>) -> u8 = $signs(mask.0) as u8;
                plus(a: $V, b: $V) -> $V = $add(a, b);
                minus(a: $V, b: $V) -> $V = $sub(a, b);
                times(a: $V, b: $V) -> $V = $mul(a, b);
                over(a: $V, b: $V) -> $V = $div(a, b);
                root(a: $V) -> $V = $sqrt(a);
            }
        }

        impl Corrected for $Token {
            methods! { self;
                product_beyond(side: Round, a: $V, b: $V, c: $V) -> Mask<$V> = {
                    let residual = match side {
                        Down => $fmsub(a, b, c),
                        Up => $fnmadd(a, b, c),
                    };
                    Mask($float($greater($integers(NEGATIVE_BELOW), $int(residual))))
                };
                step(mask: Mask<$V>, round: Round, a: $V) -> $V = {
                    let negative = $float($greater($integers(0), $int(a)));
                    let upward = $int($and($or(negative, $float($integers(1))), mask.0));
                    $float(match round {
                        Down => $minus($int(a), upward),
                        Up => $plus($int(a), upward),
                    })
                };
                nan_to_zero(a: $V) -> $V = $and(a, $cmp::<_CMP_ORD_Q>(a, a));
            }
        }

        impl Fused for $Token {
            methods! { self;
                fused(a: $V, b: $V, c: $V) -> $V = $fmadd(a, b, c);
                equal(a: $V, b: $V) -> Mask<$V> = Mask($cmp::<_CMP_EQ_OQ>(a, b));
                and_bits(a: $V, b: $V) -> $V = $and(a, b);
                xor_bits(a: $V, b: $V) -> $V = $xor(a, b);
                add_bits(a: $V, b: $V) -> $V = $float($plus($int(a), $int(b)));
                shift(a: $V, count: i32) -> $V = $float(match count < 0 {
                    true => $right($int(a), _mm_cvtsi32_si128(-count)),
                    false => $left($int(a), _mm_cvtsi32_si128(count)),
                });
                pack(a: $V, b: $V) -> $V = $pack(a, b);
                swap(a: $V) -> $V = $swap(a, a);
            }

            // Plain loads, since the gather instruction is slower on AMD's CPUs and on many of Intel's.
            #[inline(always)]
            fn lookup<const N: usize>(self, table: &[f64; N], index: $V) -> $V {
                let places = avx2!(transmute::<$V, [u64; $lanes]>(index));
                avx2!(transmute::<[f64; $lanes], $V>(places.map(|i| table[i as usize % N])))
            }
        }
    };
}

back_end! {
    Avx2: __m256d, lanes = 4;
    _mm256_set1_pd, _mm256_and_pd, _mm256_or_pd, _mm256_xor_pd, _mm256_andnot_pd, _mm256_cmp_pd, _mm256_blendv_pd,
        _mm256_movemask_pd;
    _mm256_min_pd, _mm256_max_pd, _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd, _mm256_div_pd, _mm256_sqrt_pd;
    _mm256_fmadd_pd, _mm256_fmsub_pd, _mm256_fnmadd_pd;
    integers: _mm256_castpd_si256, _mm256_castsi256_pd, _mm256_set1_epi64x, _mm256_cmpgt_epi64, _mm256_add_epi64,
        _mm256_sub_epi64, _mm256_sll_epi64, _mm256_srl_epi64;
    pack = _mm256_permute2f128_pd::<0x20>, swap = _mm256_permute2f128_pd::<0x01>
}

back_end! {
    Avx2Pair: __m128d, lanes = 2;
    _mm_set1_pd, _mm_and_pd, _mm_or_pd, _mm_xor_pd, _mm_andnot_pd, _mm_cmp_pd, _mm_blendv_pd, _mm_movemask_pd;
    _mm_min_pd, _mm_max_pd, _mm_add_pd, _mm_sub_pd, _mm_mul_pd, _mm_div_pd, _mm_sqrt_pd;
    _mm_fmadd_pd, _mm_fmsub_pd, _mm_fnmadd_pd;
    integers: _mm_castpd_si128, _mm_castsi128_pd, _mm_set1_epi64x, _mm_cmpgt_epi64, _mm_add_epi64, _mm_sub_epi64,
        _mm_sll_epi64, _mm_srl_epi64;
    pack = _mm_unpacklo_pd, swap = _mm_shuffle_pd::<0b01>
}

impl Avx2 {
    #[inline(always)]
    fn unzip_pairs(self, pairs: &[[f64; 2]; MAX_LANES]) -> [__m256d; 2] {
        // SAFETY: each load reads one pair, and `self` proves the features.
        unsafe {
            let even = _mm256_loadu2_m128d(pairs[2].as_ptr(), pairs[0].as_ptr());
            let odd = _mm256_loadu2_m128d(pairs[3].as_ptr(), pairs[1].as_ptr());
            [_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd)]
        }
    }
}

impl Avx2Pair {
    #[inline(always)]
    fn unzip_pairs(self, [a, b, ..]: &[[f64; 2]; MAX_LANES]) -> [__m128d; 2] {
        avx2!([_mm_setr_pd(a[0], b[0]), _mm_setr_pd(a[1], b[1])])
    }
}
