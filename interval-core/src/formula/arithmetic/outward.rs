//! Outward-rounded interval arithmetic on vector lanes, on sets or after Kaucher.

use core::marker::PhantomData;

use super::{Arithmetic, Bounding, bernstein, branching, methods, precompile};
use crate::elementary::Elementary;
use crate::ends::{self, Ends, Of, kaucher, set};
use crate::rounding::{self, Lanes, Ordered, Vector, for_each_backend};

/// Evaluates one box in each lane, and notes what the requirements find.
#[derive(Clone, Copy)]
pub struct Outward<L: Lanes, const KAUCHER: bool = false, Form = Usual> {
    pub lanes: L,
    /// The lanes whose result is wanted. Functions that run lane by lane leave rubbish in the others.
    pub active: L::Mask,
    /// Where every operation so far has a value on the whole box.
    pub defined: L::Mask,
    /// Where none of them jumps either.
    pub continuous: L::Mask,
    /// Where some requirement fails at every point.
    pub undefined: L::Mask,
    /// Where each branch that is reached takes one arm on the whole box.
    pub decided: L::Mask,
    form: PhantomData<Form>,
}

/// The form that all kernels use. Its rounded operations are calls unless each is an instruction or two.
#[derive(Clone, Copy)]
pub enum Usual {}

/// A back end with the form for `natural`, whose one short kernel can afford more compile time.
pub trait Fastest<const ONE_BOX: bool>: Lanes {
    type Form;
}

/// Kaucher's arithmetic, for boxes on which continuity is already proved.
///
/// A value `[lo, hi]` says that the expression reaches `lo` or more somewhere, and `hi` or less
/// somewhere. That holds of an improper variable and of the proper enclosure of a point, and each
/// operation keeps it true as long as its operands share no improper variable.
pub type Conjugate<L> = Outward<L, true>;

impl<L: Lanes, const KAUCHER: bool, Form> Outward<L, KAUCHER, Form> {
    #[inline(always)]
    pub fn new(lanes: L, active: L::Mask) -> Self {
        let (undefined, form) = (lanes.mask(0), PhantomData);
        Self {
            lanes,
            active,
            defined: active,
            continuous: active,
            decided: active,
            undefined,
            form,
        }
    }

    #[inline(always)]
    fn note(&mut self, [defined, continuous, undefined]: [L::Mask; 3]) {
        self.defined = self.defined & defined;
        self.continuous = self.continuous & continuous;
        self.undefined = self.undefined | undefined;
    }

    #[inline(always)]
    fn note_decided(&mut self, decided: L::Mask) {
        self.decided = self.decided & decided;
    }
}

/// The operations that both arithmetics have. `$rounded` says whether the rounded ones inline; they
/// come from the module `$ends`, or from `$products` where the arithmetics differ. `$calls` has the functions.
macro_rules! operations {
    ($L:ty, $rounded:ident, $ends:ident, $products:ident, $calls:ident) => {
        type Value = Of<$L>;

        methods! { inline, |l| -> Of<$L>;
            constant(lo: f64, hi: f64) = ends::splat(l, Ends::new(lo, hi));
            neg(a: &Of<$L>) = ends::neg(l, a);
            abs(a: &Of<$L>) = ends::abs(l, a);
            min(a: &Of<$L>, b: &Of<$L>) = ends::min(l, a, b);
            max(a: &Of<$L>, b: &Of<$L>) = ends::max(l, a, b);
            meet(a: &Of<$L>, b: &Of<$L>) = set::confine(l, a, b);
            branch(test: &Of<$L>, yes: &Of<$L>, no: &Of<$L>) = ends::branch(l, test, yes, no);
            if_positive(a: &Of<$L>, yes: &Of<$L>, no: &Of<$L>) = ends::select(l, l.lt(&l.splat(0.0), &a.lo), yes, no);
        }

        methods! { $rounded, |l| -> Of<$L>;
            add(a: &Of<$L>, b: &Of<$L>) = $ends::add(l, a, b);
            sub(a: &Of<$L>, b: &Of<$L>) = $ends::sub(l, a, b);
            mul(a: &Of<$L>, b: &Of<$L>) = $products::mul(l, a, b);
            div(a: &Of<$L>, b: &Of<$L>) = $products::div(l, a, b);
            scale(a: &Of<$L>, b: &Of<$L>) = $ends::scale(l, a, b);
            mul_positive(a: &Of<$L>, b: &Of<$L>) = $ends::mul_positive(l, a, b);
            stretch(a: &Of<$L>, factor: f64) = $ends::stretch(l, a, &l.splat(factor));
            shrink(a: &Of<$L>, divisor: f64) = $ends::shrink(l, a, &l.splat(divisor));
            sqr(a: &Of<$L>) = $ends::sqr(l, a);
            pow(a: &Of<$L>, n: u32) = $ends::pow(l, a, n);
            sqrt(a: &Of<$L>) = $ends::sqrt(l, a);
            slope(a: &Of<$L>) = ends::slope(l, a);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&Of<$L>; N]) -> Of<$L> {
            super::$calls::image(self.lanes, self.active, f, arguments)
        }
    };
}

/// Implements one form of the arithmetic on sets.
macro_rules! on_sets {
    ($L:ty, $Form:ty, $rounded:ident, $ends:ident, $products:ident, $calls:ident) => {
        impl Arithmetic for Outward<$L, false, $Form> {
            operations!($L, $rounded, $ends, $products, $calls);

            methods! { $rounded, |l| -> Of<$L>;
                div_positive(a: &Of<$L>, b: &Of<$L>) = $products::div_positive(l, a, b);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn require_nonzero(&mut self, a: &Of<$L>) {
                let holds = kaucher::is_zero_free(self.lanes, a);
                self.note([holds, holds, set::is_zero(self.lanes, a)]);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn require_nonnegative(&mut self, a: &Of<$L>) {
                let (l, zero) = (self.lanes, self.lanes.splat(0.0));
                let holds = l.le(&zero, &a.lo);
                self.note([holds, holds, l.lt(&a.hi, &zero)]);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn require_domain<const N: usize>(&mut self, f: &Elementary<N>, arguments: [&Of<$L>; N]) {
                self.note(super::$calls::domain(self.lanes, self.active, f, arguments));
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn require_seam(&mut self, test: &Of<$L>, gap: &Of<$L>) {
                let (l, zero) = (self.lanes, self.lanes.splat(0.0));
                let decided = l.lt(&test.hi, &zero) | l.le(&zero, &test.lo);
                self.note([self.defined, decided | set::is_zero(l, gap), self.undefined]);
                self.note_decided(decided);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn guarded(&mut self, guard: &Of<$L>, require: impl FnOnce(&mut Self)) {
                let (l, zero) = (self.lanes, self.lanes.splat(0.0));
                let (nowhere, everywhere) = (l.le(&guard.hi, &zero), l.lt(&zero, &guard.lo));
                let mut inside = Self::new(l, self.active);
                require(&mut inside);
                self.note_decided(inside.decided | nowhere);
                self.note([inside.defined | nowhere, inside.continuous | nowhere, inside.undefined & everywhere]);
            }
        }

        precompile!(Outward<$L, false, $Form>);
    };
}

/// Implements the usual form of both arithmetics.
macro_rules! arithmetics {
    ($L:ty, $rounded:ident, $products:ident, $calls:ident) => {
        on_sets!($L, Usual, $rounded, ends, $products, $calls);

        impl Arithmetic for Conjugate<$L> {
            operations!($L, $rounded, ends, kaucher, $calls);
        }

        precompile!(Conjugate<$L>);

        impl Bounding for Outward<$L> {
            methods! { $rounded, |l| -> Of<$L>;
                pin(x: &Of<$L>, derivative: &Of<$L>) = ends::pin(l, x, derivative);
            }

            methods! { call, |l| -> Of<$L>;
                bernstein(axes: &[(&Of<$L>, usize)], table: &mut [Of<$L>]) = bernstein::hull(l, axes, table);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn span(&self, least: &Of<$L>, most: &Of<$L>) -> Of<$L> {
                let (l, span) = (self.lanes, Ends::new(least.lo, most.hi));
                ends::select(l, self.continuous, &span, &ends::splat(l, Ends::ENTIRE))
            }
        }
    };
}

macro_rules! fastest {
    ($OneLane:ty: $OneBox:ty, $L:ty: $Batch:ty) => {
        impl Fastest<true> for $OneLane {
            type Form = $OneBox;
        }

        impl Fastest<false> for $L {
            type Form = $Batch;
        }
    };
}

macro_rules! back_end {
    (crate::rounding::Avx512) => {
        arithmetics!(rounding::Avx512, inline, set, lanewise);
        arithmetics!(rounding::Avx512Scalar, inline, set, one_box);
        fastest!(rounding::Avx512Scalar: Usual, rounding::Avx512: Usual);
    };
    (crate::rounding::Avx2) => {
        back_end!(rounding::Avx2, rounding::Avx2Pair);
    };
    (crate::rounding::Neon) => {
        back_end!(rounding::Neon, rounding::Neon);
    };
    (crate::rounding::Portable) => {
        arithmetics!(rounding::Portable, call, branching, one_box);
        fastest!(rounding::Portable: Usual, rounding::Portable: Usual);
    };
    // Where rounding takes a dozen instructions, inlining it everywhere would take too long to compile.
    ($L:ty, $Pair:ty) => {
        use super::paired;

        /// The form whose operations all inline.
        pub enum Inlined {}
        /// The same for a single box, with both ends in one register.
        pub enum Paired {}

        arithmetics!($L, call, set, lanewise);
        on_sets!($L, Inlined, inline, ends, set, lanewise);
        on_sets!($Pair, Paired, inline, paired, paired, one_box);
        fastest!($Pair: Paired, $L: Inlined);
    };
}

for_each_backend!(back_end);
