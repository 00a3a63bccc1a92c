//! How the stages reach a formula's kernels: through pointers, so that they are compiled once in this
//! crate, or inlined, for the first stage where that pays.

use core::marker::PhantomData;

use super::arithmetic::{Arithmetic, Bounding, Conjugate, Nearest, Outward};
#[cfg(feature = "std")]
use super::arithmetic::{Jet, Taylor};
use super::emitted::{Formula, Role, Shape};
use crate::ends::Of;
use crate::rounding::Lanes;

/// A formula with its operands' roles, on one back end.
#[derive(Clone, Copy)]
pub struct Problem<'a, L: Lanes, K = &'a Table<L>> {
    pub l: L,
    pub kernels: K,
    pub shape: &'a Shape,
    pub roles: &'a [Role],
}

impl<L: Lanes, K> Problem<'_, L, K> {
    /// Whether a variable that is no constant repeats in the primary form.
    #[inline(always)]
    pub fn repeats(&self) -> bool {
        self.roles.iter().fold(false, |repeats, &role| repeats | (role == Role::Repeated))
    }
}

/// The kernels that the first stage calls; [`Formula`] says what each computes.
pub trait Kernels<L: Lanes>: Copy {
    fn natural(self, a: &mut Outward<L>, x: &[Of<L>]) -> Of<L>;
    fn value(self, a: &mut Outward<L>, x: &[Of<L>]) -> Of<L>;
    fn survey(self, a: &mut Outward<L>, x: &[Of<L>], roles: &[Role], slopes: &mut [Of<L>])
    -> Of<L>;
    /// `primary` in Kaucher's arithmetic.
    fn conjugate(self, a: &mut Conjugate<L>, x: &[Of<L>]) -> Of<L>;
}

/// The kernels of `F`, to be inlined.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "only some builds for some CPUs inline")]
pub struct Inlined<F>(pub PhantomData<F>);

/// Inlines a kernel of `F`, or compiles a long one once and calls it.
macro_rules! inline {
    ($kernel:path, $a:ident, $($argument:ident),+) => {
        match const { F::SHAPE.long } {
            true => apart($a.lanes, #[inline(always)] || $kernel($a, $($argument),+)),
            false => $kernel($a, $($argument),+),
        }
    };
}

#[inline(never)]
fn apart<L: Lanes, R>(l: L, work: impl FnOnce() -> R) -> R {
    l.enable(work)
}

impl<F: Formula, L: Lanes> Kernels<L> for Inlined<F>
where
    Outward<L>: Arithmetic<Value = Of<L>>,
    Conjugate<L>: Arithmetic<Value = Of<L>>,
{
    #[inline(always)]
    fn value(self, a: &mut Outward<L>, x: &[Of<L>]) -> Of<L> {
        inline!(F::value, a, x)
    }
    #[inline(always)]
    fn natural(self, a: &mut Outward<L>, x: &[Of<L>]) -> Of<L> {
        inline!(F::natural, a, x)
    }
    #[inline(always)]
    fn survey(
        self,
        a: &mut Outward<L>,
        x: &[Of<L>],
        roles: &[Role],
        slopes: &mut [Of<L>],
    ) -> Of<L> {
        inline!(F::survey::<_, false>, a, x, roles, slopes)
    }
    #[inline(always)]
    fn conjugate(self, a: &mut Conjugate<L>, x: &[Of<L>]) -> Of<L> {
        inline!(F::primary, a, x)
    }
}

type Kernel<A, V> = fn(&mut A, &[V]) -> V;
type GradientKernel<A, V> = fn(&mut A, &[V], &[Role], &mut [V]) -> V;

/// The kernels of one formula on one back end, as pointers.
pub struct Table<L: Lanes> {
    natural: Kernel<Outward<L>, Of<L>>,
    value: Kernel<Outward<L>, Of<L>>,
    survey: GradientKernel<Outward<L>, Of<L>>,
    conjugate: Kernel<Conjugate<L>, Of<L>>,
    pub deep: Kernel<Outward<L>, Of<L>>,
    /// The value and the gradient at a point, roughly.
    pub estimate: GradientKernel<Nearest<L>, L::Value>,
    /// `natural` on Taylor expansions, which is one function for all back ends.
    #[cfg(feature = "std")]
    pub taylor: Option<Kernel<Taylor, Jet>>,
}

impl<L: Lanes> Kernels<L> for &Table<L> {
    #[inline(always)]
    fn value(self, a: &mut Outward<L>, x: &[Of<L>]) -> Of<L> {
        (self.value)(a, x)
    }
    #[inline(always)]
    fn natural(self, a: &mut Outward<L>, x: &[Of<L>]) -> Of<L> {
        (self.natural)(a, x)
    }
    #[inline(always)]
    fn survey(
        self,
        a: &mut Outward<L>,
        x: &[Of<L>],
        roles: &[Role],
        slopes: &mut [Of<L>],
    ) -> Of<L> {
        (self.survey)(a, x, roles, slopes)
    }
    #[inline(always)]
    fn conjugate(self, a: &mut Conjugate<L>, x: &[Of<L>]) -> Of<L> {
        (self.conjugate)(a, x)
    }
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

impl<L: Lanes> Table<L> {
    /// The kernels of `F`; with `DERIVATIVES`, the survey even if `range` needs none.
    ///
    /// What no stage will call is left out, and so is never compiled.
    pub const fn new<F: Formula, const DERIVATIVES: bool>() -> Self
    where
        Outward<L>: Bounding<Value = Of<L>>,
        Conjugate<L>: Arithmetic<Value = Of<L>>,
        Nearest<L>: Arithmetic<Value = L::Value>,
    {
        let value: Kernel<Outward<L>, _> = kernel!(F::value, x);
        let conjugate: Kernel<Conjugate<L>, _> = kernel!(F::primary, x);
        let mut table = Self {
            natural: value,
            value,
            survey: unused,
            conjugate,
            deep: value,
            estimate: unused,
            #[cfg(feature = "std")]
            taylor: if F::SHAPE.expandable { Some(F::natural) } else { None },
        };
        if F::SHAPE.dependent || DERIVATIVES {
            table.survey = kernel!(F::survey::<_, false>, x, roles, gradient);
        }
        if F::SHAPE.strays || (F::SHAPE.rewritten && !F::SHAPE.single_use) {
            table.natural = kernel!(F::natural, x);
        }
        if F::SHAPE.deep {
            table.deep = kernel!(F::deep, x);
        }
        if !F::SHAPE.single_use {
            table.estimate = kernel!(F::survey::<_, true>, x, roles, gradient);
        }
        table
    }
}

fn unused<A, V>(_: &mut A, _: &[V], _: &[Role], _: &mut [V]) -> V {
    unreachable!("no stage needs this kernel for a formula of this shape")
}
