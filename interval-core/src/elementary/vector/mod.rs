//! Elementary functions on whole vectors, with the bits of the scalar code.
//!
//! A kernel estimates the value with a bound on the error. If all numbers within it round to one
//! float, that is the nearest, which pxfm would give too. The other lanes, a few in a thousand and
//! those with huge or special arguments, are left to the scalar code.

mod circular;
mod estimate;
mod exponential;
mod images;
mod numbers;
#[rustfmt::skip]
mod tables;

use circular::QUARTER;
use images::{Argument, within};

use super::Kernel;
use crate::ends::{self, Ends, Of};
use crate::rounding::Fused;

/// Adding this to a number below 2⁵¹ rounds it to an integer, and leaves that in the lowest bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

/// Writes the image, and returns the `active` lanes where it is not certain.
#[inline(always)]
pub fn image<L: Fused, const ONE_BOX: bool>(
    l: L,
    kernel: Kernel,
    active: u8,
    arguments: &[&Of<L>],
    image: &mut Of<L>,
) -> u8 {
    use exponential::*;
    /// Makes each kernel a function of its own, so that none pays for another's registers.
    macro_rules! kernels {
        (|$x:ident| $($Kernel:ident => $image:expr,)+) => {
            match kernel {$(
                Kernel::$Kernel => l.enable(#[inline(always)] move || {
                    let $x = Argument::new(l, if ONE_BOX { 1 } else { active }, arguments[0]);
                    let certain;
                    (*image, certain) = $image;
                    active & !l.bits(certain)
                }),
            )+}
        };
    }
    macro_rules! rising {
        ($x:expr, $anchor:expr, $f:expr $(, $more:expr)?) => {
            $x.rising($anchor, #[inline(always)] |x| $f(x $(, $more)?))
        };
    }
    const NOWHERE: f64 = f64::NAN;
    kernels! { |x|
        Exp => rising!(x, 0.0, exp),
        Exp2 => rising!(x, NOWHERE, exp2),
        Exp10 => rising!(x, NOWHERE, exp10),
        ExpM1 => within(Ends::new(-1.0, f64::INFINITY), l, rising!(x, NOWHERE, exp_m1)),
        Ln => rising!(x, 1.0, ln),
        Log2 => rising!(x, NOWHERE, log2),
        Log10 => rising!(x, NOWHERE, log10),
        Ln1p => rising!(x, NOWHERE, ln_1p),
        Sin => x.wave(0.0),
        Cos => x.wave(QUARTER),
        Tan => x.tan(),
        Atan => rising!(x, 0.0, circular::atan),
        Sinh => rising!(x, NOWHERE, hyperbolic, -1.0),
        Cosh => within(Ends::new(1.0, f64::INFINITY), l, rising!(x.with(&ends::abs(l, arguments[0])), 0.0, hyperbolic, 1.0)),
        Tanh => within(Ends::new(-1.0, 1.0), l, rising!(x, NOWHERE, tanh)),
        // Only a positive base is certain, and there the type of the exponent makes no difference.
        Pow => x.pow(x.with(arguments[1])),
    }
}

/// The lanes where the function is certainly continuous. The scalar code judges the others.
#[inline(always)]
pub fn continuous<L: Fused>(l: L, kernel: Kernel, arguments: &[&Of<L>]) -> u8 {
    l.enable(
        #[inline(always)]
        move || {
            let x = arguments[0];
            l.bits(match kernel {
                Kernel::Ln | Kernel::Log2 | Kernel::Log10 | Kernel::Pow => {
                    l.lt(&l.splat(0.0), &x.lo)
                }
                Kernel::Ln1p => l.lt(&l.splat(-1.0), &x.lo),
                Kernel::Tan => {
                    let (pole, certain) = Argument::new(l, u8::MAX, x).has_pole();
                    certain & !pole
                }
                _ => l.mask(0),
            })
        },
    )
}
