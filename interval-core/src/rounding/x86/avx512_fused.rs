//! The fused and bitwise operations of AVX-512.

use core::arch::x86_64::*;

use super::avx512::{Avx512, avx512};
use crate::rounding::Fused;

impl Fused for Avx512 {
    #[inline(always)]
    fn fused(self, a: __m512d, b: __m512d, c: __m512d) -> __m512d {
        avx512!(_mm512_fmadd_pd(a, b, c))
    }
    #[inline(always)]
    fn equal(self, a: __m512d, b: __m512d) -> u8 {
        avx512!(_mm512_cmp_pd_mask::<_CMP_EQ_OQ>(a, b))
    }
    #[inline(always)]
    fn and_bits(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_and_pd(a, b))
    }
    #[inline(always)]
    fn xor_bits(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_xor_pd(a, b))
    }
    #[inline(always)]
    fn add_bits(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_castsi512_pd(_mm512_add_epi64(
            _mm512_castpd_si512(a),
            _mm512_castpd_si512(b)
        )))
    }
    #[inline(always)]
    fn shift(self, a: __m512d, count: i32) -> __m512d {
        avx512!({
            let (bits, by) = (_mm512_castpd_si512(a), _mm_cvtsi32_si128(count.abs()));
            _mm512_castsi512_pd(match count < 0 {
                true => _mm512_srl_epi64(bits, by),
                false => _mm512_sll_epi64(bits, by),
            })
        })
    }
    #[inline(always)]
    fn lookup<const N: usize>(self, table: &[f64; N], index: __m512d) -> __m512d {
        const { assert!(N == 16 || N == 32) };
        // SAFETY: each load reads eight of the table's entries, and `self` proves the features.
        unsafe {
            let (table, index) = (table.as_ptr(), _mm512_castpd_si512(index));
            let first = _mm512_permutex2var_pd(
                _mm512_loadu_pd(table),
                index,
                _mm512_loadu_pd(table.add(8)),
            );
            if N == 16 {
                return first;
            }
            let second = _mm512_permutex2var_pd(
                _mm512_loadu_pd(table.add(16)),
                index,
                _mm512_loadu_pd(table.add(24)),
            );
            _mm512_mask_blend_pd(
                _mm512_test_epi64_mask(index, _mm512_set1_epi64(16)),
                first,
                second,
            )
        }
    }
    #[inline(always)]
    fn pack(self, a: __m512d, b: __m512d) -> __m512d {
        avx512!(_mm512_shuffle_f64x2::<0b01_00_01_00>(a, b))
    }
    #[inline(always)]
    fn swap(self, a: __m512d) -> __m512d {
        avx512!(_mm512_shuffle_f64x2::<0b01_00_11_10>(a, a))
    }
}
