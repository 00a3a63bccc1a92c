//! A formula's kernels as function pointers, so that the schedules that call them are compiled once
//! in this crate and not again for each formula.

use super::arithmetic::{Arithmetic, Bounding, Conjugate, Nearest, Outward};
use super::{Array, Formula, Shape};
use crate::ends::{Ends, Of};
use crate::rounding::Lanes;

type Kernel<A, V> = fn(&mut A, &[V]) -> V;
type GradientKernel<A, V> = fn(&mut A, &[V], &mut [V]) -> V;
type Borrower<'a, L> = &'a mut dyn FnMut(&mut Scratch<'_, L>);

/// The kernels of one formula on one back end; [`Formula`] says what each computes.
pub struct Kernels<L: Lanes> {
    pub shape: Shape,
    pub value: Kernel<Outward<L>, Of<L>>,
    pub deep: Kernel<Outward<L>, Of<L>>,
    /// It has the value too if the formula is [`elementary`](Shape::elementary), to stay within `natural`.
    pub survey: GradientKernel<Outward<L>, Of<L>>,
    /// The value and the gradient at a point, roughly.
    pub estimate: GradientKernel<Nearest<L>, L::Value>,
    /// `primary` in Kaucher's arithmetic.
    pub conjugate: Kernel<Conjugate<L>, Of<L>>,
    /// Lends memory from the stack; only code made for the formula knows how much that is.
    lend: fn(L, Borrower<'_, L>),
}

/// Working memory. Each slice has one place for each variable.
pub struct Scratch<'a, L: Lanes> {
    pub intervals: [&'a mut [Of<L>]; 3],
    pub numbers: [&'a mut [L::Value]; 5],
}

fn lend<L: Lanes, I: Array<Of<L>>, N: Array<L::Value>>(l: L, work: Borrower<'_, L>) {
    l.enable(
        #[inline(always)]
        || {
            let zero = l.splat(0.0);
            let ([a, b, c], [p, q, r, s, t]) =
                (&mut [I::filled(Ends::point(zero)); 3], &mut [N::filled(zero); 5]);
            let numbers = [p.as_mut(), q.as_mut(), r.as_mut(), s.as_mut(), t.as_mut()];
            work(&mut Scratch { intervals: [a.as_mut(), b.as_mut(), c.as_mut()], numbers });
        },
    );
}

/// A kernel as a function that is compiled with the back end's instructions, so that its operations inline.
#[cfg(not(debug_assertions))]
macro_rules! kernel {
    ($kernel:path, $($argument:ident),+) => {
        |a, $($argument),+| a.lanes.enable(#[inline(always)] || $kernel(a, $($argument),+))
    };
}

/// Nothing inlines in a debug build, where the wrappers would only take time to compile.
#[cfg(debug_assertions)]
macro_rules! kernel {
    ($kernel:path, $($argument:ident),+) => {
        $kernel
    };
}

impl<L: Lanes> Kernels<L> {
    /// The kernels of `F` without those for hard boxes.
    ///
    /// What no schedule will call is left out, here and below, and so is never compiled.
    pub const fn basic<F: Formula, const DERIVATIVES: bool>() -> Self
    where
        Outward<L>: Arithmetic<Value = Of<L>>,
        Conjugate<L>: Arithmetic<Value = Of<L>>,
    {
        let value: Kernel<Outward<L>, _> = kernel!(F::value, x);
        Self {
            shape: F::SHAPE,
            value,
            deep: value,
            survey: match F::SHAPE.dependent || DERIVATIVES {
                false => unused,
                true if F::SHAPE.elementary => {
                    kernel!(F::survey::<_, true>, x, gradient)
                }
                true => kernel!(F::survey::<_, false>, x, gradient),
            },
            estimate: unused,
            conjugate: kernel!(F::primary, x),
            lend: lend::<L, F::Variables<Of<L>>, F::Variables<L::Value>>,
        }
    }

    /// All the kernels of `F`.
    pub const fn new<F: Formula, const DERIVATIVES: bool>() -> Self
    where
        Outward<L>: Bounding<Value = Of<L>>,
        Conjugate<L>: Arithmetic<Value = Of<L>>,
        Nearest<L>: Arithmetic<Value = L::Value>,
    {
        let mut kernels = Self::basic::<F, DERIVATIVES>();
        if F::SHAPE.deep {
            kernels.deep = kernel!(F::deep, x);
        }
        if !F::SHAPE.single_use {
            kernels.estimate = kernel!(F::survey::<_, true>, x, gradient);
        }
        kernels
    }

    /// Runs `work` with scratch memory, and with the back end's instructions enabled.
    #[inline(always)]
    pub fn with_scratch(&self, l: L, mut work: impl FnMut(&mut Scratch<'_, L>)) {
        (self.lend)(l, &mut |scratch| {
            l.enable(
                #[inline(always)]
                || work(scratch),
            )
        });
    }
}

fn unused<A, V>(_: &mut A, _: &[V], _: &mut [V]) -> V {
    unreachable!("no schedule needs this kernel for a formula of this shape")
}
