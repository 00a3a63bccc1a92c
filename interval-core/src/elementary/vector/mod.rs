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
use images::{Argument, Image};

use super::Kernel;
use crate::ends::{self, Ends, Of};
use crate::rounding::Fused;

/// Writes the image, and returns the `active` lanes where it is not certain.
#[inline(always)]
pub fn image<L: Fused>(l: L, kernel: Kernel, active: u8, x: [&Of<L>; 2], image: &mut Of<L>) -> u8 {
    dispatch(kernel, Boxes { l, active, x, image })
}

/// The image of one box, whose `lo` is NaN if it is not certain. The numbers travel in registers.
#[inline(always)]
pub fn one_image<L: Fused>(l: L, kernel: Kernel, x: [Ends<f64>; 2]) -> Ends<f64> {
    dispatch(kernel, OneBox { l, x })
}

/// A way to call a kernel. Each call is a function of its own, so that none pays for another's registers.
trait Call<L: Fused>: Sized {
    type Result;

    fn binary(self, f: impl Fn(Argument<L>, Argument<L>) -> Image<L>) -> Self::Result;

    #[inline(always)]
    fn unary(self, f: impl Fn(Argument<L>) -> Image<L>) -> Self::Result {
        self.binary(
            #[inline(always)]
            move |x, _| f(x),
        )
    }
}

#[inline(always)]
fn dispatch<L: Fused, C: Call<L>>(kernel: Kernel, call: C) -> C::Result {
    use {circular::atan, exponential::*};
    const INF: f64 = f64::INFINITY;
    /// The anchor of a function whose exact values are left to the scalar code.
    const NONE: f64 = f64::NAN;
    // Every closure must inline, or it is compiled without the back end's instructions.
    macro_rules! table {
        ($($Kernel:ident = $arity:ident |$($x:ident),+| $image:expr;)+) => {
            match kernel {
                $(Kernel::$Kernel => call.$arity(#[inline(always)] |$($x),+| $image),)+
            }
        };
    }
    macro_rules! rising {
        ($x:expr, $f:ident, $anchor:expr) => {
            $x.rising(
                $anchor,
                #[inline(always)]
                |x| $f(x),
            )
        };
    }
    table! {
        Exp = unary |x| rising!(x, exp, 0.0);
        Exp2 = unary |x| rising!(x, exp2, NONE);
        Exp10 = unary |x| rising!(x, exp10, NONE);
        ExpM1 = unary |x| x.within(-1.0, INF, rising!(x, exp_m1, NONE));
        Ln = unary |x| rising!(x, ln, 1.0);
        Log2 = unary |x| rising!(x, log2, NONE);
        Log10 = unary |x| rising!(x, log10, NONE);
        Ln1p = unary |x| rising!(x, ln_1p, NONE);
        Sin = unary |x| x.wave(0.0);
        Cos = unary |x| x.wave(QUARTER);
        Tan = unary |x| x.tan();
        Atan = unary |x| rising!(x, atan, 0.0);
        Sinh = unary |x| rising!(x, sinh, NONE);
        Cosh = unary |x| x.within(1.0, INF, rising!(x.abs(), cosh, 0.0));
        Tanh = unary |x| x.within(-1.0, 1.0, rising!(x, tanh, NONE));
        // Only a positive base is certain, and there the type of the exponent makes no difference.
        Pow = binary |x, y| x.pow(y);
        Direction = binary |x, y| x.by_formula(y, ends::roots::direction);
        RootGap = binary |x, y| x.by_formula(y, ends::roots::root_gap);
    }
}

struct Boxes<'a, L: Fused> {
    l: L,
    active: u8,
    x: [&'a Of<L>; 2],
    image: &'a mut Of<L>,
}

impl<L: Fused> Call<L> for Boxes<'_, L> {
    type Result = u8;

    #[inline(always)]
    fn binary(self, f: impl Fn(Argument<L>, Argument<L>) -> Image<L>) -> u8 {
        let Self { l, active, x: [x, y], image } = self;
        l.enable(
            #[inline(always)]
            move || {
                let certain;
                (*image, certain) = f(Argument::new(l, active, x), Argument::new(l, active, y));
                active & !certain
            },
        )
    }
}

struct OneBox<L> {
    l: L,
    x: [Ends<f64>; 2],
}

impl<L: Fused> Call<L> for OneBox<L> {
    type Result = Ends<f64>;

    #[inline(always)]
    fn binary(self, f: impl Fn(Argument<L>, Argument<L>) -> Image<L>) -> Ends<f64> {
        let Self { l, x: [x, y] } = self;
        l.enable(
            #[inline(always)]
            move || first(l, f(alone(l, x), alone(l, y))),
        )
    }

    /// A closure that holds only two numbers is passed in registers.
    #[inline(always)]
    fn unary(self, f: impl Fn(Argument<L>) -> Image<L>) -> Ends<f64> {
        let Self { l, x: [x, _] } = self;
        l.enable(
            #[inline(always)]
            move || first(l, f(alone(l, x))),
        )
    }
}

#[inline(always)]
fn alone<L: Fused>(l: L, x: Ends<f64>) -> Argument<L> {
    Argument::new(l, 1, &ends::splat(l, x))
}

#[inline(always)]
fn first<L: Fused>(l: L, (image, certain): Image<L>) -> Ends<f64> {
    if certain & 1 == 0 {
        return uncertain();
    }
    Ends::new(l.store(image.lo)[0], l.store(image.hi)[0])
}

/// A call makes this a branch, so that the result need not wait for the test.
#[cold]
#[inline(never)]
fn uncertain() -> Ends<f64> {
    core::hint::black_box(Ends::point(f64::NAN))
}

/// The lanes where the function is certainly continuous. The scalar code judges the others.
#[inline(always)]
pub fn continuous<L: Fused>(l: L, kernel: Kernel, x: &Of<L>) -> u8 {
    l.enable(
        #[inline(always)]
        move || {
            l.bits(match kernel {
                Kernel::Ln | Kernel::Log2 | Kernel::Log10 | Kernel::Pow => {
                    l.lt(&l.splat(0.0), &x.lo)
                }
                Kernel::Ln1p => l.lt(&l.splat(-1.0), &x.lo),
                Kernel::Tan => Argument::new(l, u8::MAX, x).has_no_pole(),
                _ => l.mask(0),
            })
        },
    )
}
