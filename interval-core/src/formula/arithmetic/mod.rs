//! The instruction set of the emitted code, and its interpretations on vector lanes.

mod bernstein;
mod branching;
#[allow(dead_code, reason = "some targets have no vector back end")]
mod lanewise;
mod nearest;
mod one_box;
mod open_ended;
mod outward;
#[allow(unused, reason = "some targets have no vector back end")]
mod paired;
mod plain;
#[cfg(all(test, feature = "std"))]
mod tests;

pub use nearest::Nearest;
pub use open_ended::OpenEnded;
pub use outward::{Conjugate, Fastest, Outward};
pub use plain::Plain;
#[cfg(feature = "std")]
mod series;
#[cfg(feature = "std")]
mod smooth;
#[cfg(feature = "std")]
mod taylor;

#[cfg(feature = "std")]
pub use {
    bernstein::hull,
    series::TERMS,
    taylor::{Jet, Taylor},
};

use crate::elementary::{BRANCH, Elementary, SEAM, UNCHECKED};

/// The operations that a kernel calls.
///
/// Every operation is total: outside its domain it returns something that is not empty. The domain
/// is the business of the `require` methods, which a kernel calls for the formula as written only.
#[allow(missing_docs, reason = "most are named for what they do")]
pub trait Arithmetic {
    type Value: Copy;

    /// A real number known to lie between `lo` and `hi`.
    fn constant(&self, lo: f64, hi: f64) -> Self::Value;
    fn neg(&self, a: &Self::Value) -> Self::Value;
    fn add(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn sub(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn div(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn sqr(&self, a: &Self::Value) -> Self::Value;
    fn pow(&self, a: &Self::Value, n: u32) -> Self::Value;
    fn sqrt(&self, a: &Self::Value) -> Self::Value;
    fn abs(&self, a: &Self::Value) -> Self::Value;
    fn min(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn max(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// What two forms of the same number agree on; some part of `a` where there is no such number.
    fn meet(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// The derivative of `|a|` with respect to `a`.
    fn slope(&self, a: &Self::Value) -> Self::Value;
    /// `yes` if `a` is positive on the whole box, and otherwise `no`.
    fn if_positive(&self, a: &Self::Value, yes: &Self::Value, no: &Self::Value) -> Self::Value;
    fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&Self::Value; N]) -> Self::Value;

    /// Runs a part of a long kernel in a stack frame of its own.
    #[inline(never)]
    fn part(&mut self, work: impl FnOnce(&mut Self)) {
        work(self);
    }

    /// A constant that is no float, with the `nearest` one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rounded(&self, lo: f64, _nearest: f64, hi: f64) -> Self::Value {
        self.constant(lo, hi)
    }

    /// `yes` at the points where `test` is negative, and `no` at the others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn branch(&self, test: &Self::Value, yes: &Self::Value, no: &Self::Value) -> Self::Value {
        self.call(&BRANCH, [test, yes, no])
    }

    /// `1 / |a|`. Where `a` is zero it stands for some number, and so is never empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn steep(&self, a: &Self::Value) -> Self::Value {
        self.abs(&self.div_positive(&self.constant(1.0, 1.0), &self.abs(a)))
    }

    /// `mul` where `b` is not negative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scale(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.mul(a, b)
    }

    /// `mul` where neither is negative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_positive(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.mul(a, b)
    }

    /// `div` where `b` is not negative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_positive(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.div(a, b)
    }

    /// `mul` by a positive, finite number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn stretch(&self, a: &Self::Value, factor: f64) -> Self::Value {
        self.mul(a, &self.constant(factor, factor))
    }

    /// `div` by a positive, finite number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shrink(&self, a: &Self::Value, divisor: f64) -> Self::Value {
        self.div(a, &self.constant(divisor, divisor))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn require_nonzero(&mut self, _divisor: &Self::Value) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn require_nonnegative(&mut self, _radicand: &Self::Value) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn require_domain<const N: usize>(&mut self, _: &Elementary<N>, _: [&Self::Value; N]) {}

    /// A branch does not jump if the box decides its `test`, or the `gap` between its arms is zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn require_seam(&mut self, test: &Self::Value, gap: &Self::Value) {
        self.require_domain(&SEAM, [test, gap]);
    }

    /// Makes requirements that count only at the points where `guard` is 1, and not where it is 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn guarded(&mut self, guard: &Self::Value, _require: impl FnOnce(&mut Self)) {
        self.require_domain(&UNCHECKED, [guard]);
    }
}

/// The further operations of the `deep` kernel, which make sense for enclosures only.
pub trait Bounding: Arithmetic {
    /// The part of `x` where a function with this `derivative` is least: an end, or all of it.
    fn pin(&self, x: &Self::Value, derivative: &Self::Value) -> Self::Value;

    /// From the lower end of `least` to the upper end of `most`, if every requirement so far has
    /// shown continuity; otherwise everything.
    fn span(&self, least: &Self::Value, most: &Self::Value) -> Self::Value;

    /// Bounds a dense polynomial in `axes`, each given with its degree.
    ///
    /// In `table` the first axis runs fastest, and the coefficient of `xᵏ` is divided by
    /// `C(degree, k)` for each axis, which makes it a value of the blossom. It is overwritten.
    fn bernstein(&self, axes: &[(&Self::Value, usize)], table: &mut [Self::Value]) -> Self::Value;
}

/// Defines methods of an arithmetic on `self.lanes`, for a kernel to `inline` or to `call`.
///
/// Each formula is a function of its own with the back end's instructions enabled, so it is optimised
/// once and not wherever it is inlined. The types are concrete, so a method that is not inlined, which
/// in a debug build is every one, is compiled in this crate and costs a formula only the call.
macro_rules! methods {
    (inline, $($rest:tt)+) => {
        methods!(#[cfg_attr(not(debug_assertions), inline(always))] $($rest)+);
    };
    (call, $($rest:tt)+) => {
        methods!(#[inline(never)] $($rest)+);
    };
    (#[$how:meta] |$l:ident| -> $Value:ty; $($name:ident($($argument:ident: $Type:ty),+) = $formula:expr;)+) => {$(
        #[$how]
        fn $name(&self, $($argument: $Type),+) -> $Value {
            let $l = self.lanes;
            $l.enable(#[inline(always)] move || $formula)
        }
    )+};
}
use methods;

/// Compiles the generic methods for functions of one argument here. A debug build shares such
/// instances, and so does not compile them again in each crate that has a formula.
macro_rules! precompile {
    ($A:ty) => {
        #[cfg(debug_assertions)]
        const _: () = {
            type V = <$A as Arithmetic>::Value;
            #[used]
            static CALL: fn(&$A, &Elementary<1>, [&V; 1]) -> V = <$A>::call;
            #[used]
            static REQUIRE: fn(&mut $A, &Elementary<1>, [&V; 1]) = <$A>::require_domain;
        };
    };
}
use precompile;
