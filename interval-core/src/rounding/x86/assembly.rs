//! One lane in assembly, for the plain operators. Unlike an intrinsic, assembly inlines into code that
//! is compiled without the CPU feature.

use core::arch::asm;

use super::avx2::Avx2;
use super::avx512::{Avx512, NAN_TO_ZERO};
use crate::rounding::Round::{self, Down, Up};
use crate::rounding::corrected::NEGATIVE_BELOW;
use crate::rounding::portable::{Kind, OneLane, Residual};
use crate::rounding::{Roots, Rounding};

impl Avx2 {
    /// The form for a lone operation.
    #[inline(always)]
    pub fn plain(self) -> OneLane<Self> {
        OneLane(self)
    }
}

impl Avx512 {
    /// The form for a lone operation.
    #[inline(always)]
    pub fn plain(self) -> OneLane<Self> {
        OneLane(self)
    }
}

impl Kind for Avx2 {}

impl Residual for Avx2 {
    #[inline(always)]
    fn product_beyond(self, side: Round, a: f64, b: f64, c: f64) -> bool {
        let (a, mut residual) = match side {
            Down => (a, -c),
            Up => (-a, c),
        };
        // SAFETY: `self` proves that the CPU has FMA; only the named registers are used.
        unsafe {
            asm!("vfmadd231sd {}, {}, {}", inout(xmm_reg) residual, in(xmm_reg) a, in(xmm_reg) b,
                options(nomem, nostack));
        }
        (residual.to_bits() as i64) < NEGATIVE_BELOW
    }
}

impl Kind for Avx512 {}

/// One scalar instruction with an embedded rounding direction.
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
