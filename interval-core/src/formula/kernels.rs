//! A formula's kernels as function pointers, so that the schedules that call them are compiled once
//! in this crate and not again for each formula.

use super::arithmetic::{Conjugate, Nearest, Outward};
use super::{Array, Formula, Shape};
use crate::ends::{self, Ends, Of};
use crate::rounding::Lanes;

type Kernel<A, V> = fn(&mut A, &[V]) -> V;
type GradientKernel<A, V> = fn(&mut A, &[V], &mut [V]) -> V;

/// The kernels of one formula on one back end; [`Formula`] says what each computes.
pub struct Kernels<L: Lanes> {
    pub shape: Shape,
    pub value: Kernel<Outward<L>, Of<L>>,
    pub deep: Kernel<Outward<L>, Of<L>>,
    pub survey: GradientKernel<Outward<L>, Of<L>>,
    /// `survey` at a point, roughly.
    pub estimate: GradientKernel<Nearest<L>, L::Value>,
    /// `primary` in Kaucher's arithmetic.
    pub conjugate: Kernel<Conjugate<L>, Of<L>>,
}

/// Defines a function that is one kernel compiled with the back end's instructions.
macro_rules! kernel {
    ($name:ident = $method:ident($a:ident: $A:ident, $($argument:ident: $Type:ty),+) -> $Value:ty) => {
        #[inline]
        pub fn $name<F: Formula, L: Lanes>($a: &mut $A<L>, $($argument: $Type),+) -> $Value {
            $a.lanes.enable(#[inline(always)] || F::$method($a, $($argument),+))
        }
    };
}

kernel!(value = value(a: Outward, x: &[Of<L>]) -> Of<L>);
kernel!(deep = deep(a: Outward, x: &[Of<L>]) -> Of<L>);
kernel!(survey = survey(a: Outward, x: &[Of<L>], gradient: &mut [Of<L>]) -> Of<L>);
kernel!(estimate = survey(a: Nearest, x: &[L::Value], gradient: &mut [L::Value]) -> L::Value);
kernel!(conjugate = primary(a: Conjugate, x: &[Of<L>]) -> Of<L>);

impl<L: Lanes> Kernels<L> {
    #[inline(always)]
    pub fn of<F: Formula>() -> &'static Self {
        &const {
            Self {
                shape: F::SHAPE,
                value: value::<F, L>,
                deep: if F::SHAPE.deep { deep::<F, L> } else { value::<F, L> },
                survey: survey::<F, L>,
                estimate: estimate::<F, L>,
                conjugate: conjugate::<F, L>,
            }
        }
    }
}

/// Working memory for a schedule: each slice has one place per variable.
pub struct Scratch<'a, L: Lanes> {
    pub intervals: [&'a mut [Of<L>]; 4],
    pub numbers: [&'a mut [L::Value]; 5],
}

/// The arrays behind a [`Scratch`], on the stack of code that knows their length.
pub struct Storage<F: Formula, L: Lanes> {
    intervals: [F::Variables<Of<L>>; 4],
    numbers: [F::Variables<L::Value>; 5],
}

impl<F: Formula, L: Lanes> Storage<F, L> {
    #[inline(always)]
    pub fn new(l: L) -> Self {
        let zero = ends::splat(l, Ends::point(0.0));
        Self { intervals: [Array::filled(zero); 4], numbers: [Array::filled(zero.lo); 5] }
    }

    #[inline(always)]
    pub fn scratch(&mut self) -> Scratch<'_, L> {
        let ([a, b, c, d], [p, q, r, s, t]) = (&mut self.intervals, &mut self.numbers);
        Scratch {
            intervals: [a.as_mut(), b.as_mut(), c.as_mut(), d.as_mut()],
            numbers: [p.as_mut(), q.as_mut(), r.as_mut(), s.as_mut(), t.as_mut()],
        }
    }
}
