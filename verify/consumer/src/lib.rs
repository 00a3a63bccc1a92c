//! The macros' output must compile, add no warning and stay right in this crate.
#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, missing_docs, unused, clippy::pedantic)]

use ::renamed::{
    Directed, DirectedEnclosure, Enclosure, Interval, directed, formula, interval, solve,
};

/// Names that the output might have relied on, all meaning something else.
#[expect(non_camel_case_types, non_upper_case_globals, reason = "that is the trap")]
pub mod traps {
    /// A trap.
    pub struct Clone;
    /// A trap.
    pub struct Copy;
    /// A trap.
    pub struct Option;
    /// A trap.
    pub struct Send;
    /// A trap.
    pub struct Sized;
    /// A trap.
    pub struct bool {}
    /// A trap.
    pub struct core {}
    /// A trap.
    pub struct f64 {}
    /// A trap.
    pub struct usize {}
    /// A trap.
    pub const a: () = ();
    /// A trap.
    pub const v0: () = ();
}

/// A formula that needs every kernel.
#[must_use]
pub fn polynomial(x: Interval, gain: &::core::primitive::f64) -> Enclosure {
    use traps::{Clone, Copy, Option, Send, Sized, a, bool, core, f64, usize, v0};
    let _ = (Clone, Copy, Option, Send, Sized, a, bool {}, core {}, f64 {}, usize {}, v0);
    let f = interval!(|x, y| gain * x ^ 3 - x * y + sqrt(abs(y)) / (1 + 1e400 * [0.1, PI]));
    f.range([x, Interval::point(0.0)])
}

const LOSS: ::core::primitive::f64 = 0.5;

/// A function that other crates can inline.
#[formula(crate = ::renamed)]
#[must_use]
pub fn damped(x: f64) -> f64 {
    LOSS * squared!(x)
}

#[formula(crate = ::renamed)]
fn squared(x: f64) -> f64 {
    x * x
}

/// Loops, casts and inlined functions.
#[must_use]
pub fn unrolled(v: &[Interval; 3], n: i32) -> Enclosure {
    interval!((0..2).map(|i| damped!(v[i + 1]) * f64::from(n / 2)).sum())
}

/// Both Kaucher macros.
#[must_use]
pub fn kaucher(a: Directed) -> [::core::option::Option<DirectedEnclosure>; 2] {
    [
        ::core::option::Option::Some(directed!(a * 3 - dual(a) + PI - PI)),
        solve!(|x| a * x == [2, 8]).ok(),
    ]
}

/// Elementary functions.
#[cfg(feature = "std")]
#[must_use]
pub fn elementary(x: Interval, n: i32) -> Enclosure {
    interval!(exp(x) * x ^ n - ln(1 + x))
}

#[test]
fn the_bounds_are_right() {
    let unit = Interval::new(0.0, 1.0);
    ::core::assert_eq!(polynomial(unit, &2.0).outer(), Interval::new(0.0, 2.0));
    ::core::assert_eq!(
        kaucher(Directed::new(1.0, 2.0))[1].unwrap().inner(),
        Directed::new(2.0, 4.0)
    );
    #[cfg(feature = "std")]
    ::core::assert!(elementary(unit, 2).inner().contains(2.0));
}
