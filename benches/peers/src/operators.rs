//! Libraries that evaluate a formula one operator at a time.

use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::workload::time_each;

/// Declares the functions of the formulas, as methods of `Peer` and as free functions.
macro_rules! functions {
    ($($name:ident)+) => {
        pub trait Peer: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self> {
            fn new(lo: f64, hi: f64) -> Self;
            $(fn $name(self) -> Self;)+

            fn constant(text: &str) -> Self {
                let c: f64 = text.parse().expect("a number");
                if (c * 1024.0).fract() == 0.0 { Self::new(c, c) } else { Self::new(c.next_down(), c.next_up()) }
            }
        }
        $(#[inline(always)] pub fn $name<P: Peer>(x: P) -> P { Peer::$name(x) })+
    };
}

functions!(sqr sqrt exp ln sin cos atan);

macro_rules! peer {
    ($Type:ty, $new:expr, $($name:ident = $function:expr),+) => {
        impl Peer for $Type {
            fn new(lo: f64, hi: f64) -> Self {
                $new(lo, hi)
            }
            $(#[inline(always)] fn $name(self) -> Self { $function(self) })+
        }
    };
    ($Type:ty, $new:expr; $sqr:expr) => {
        peer!($Type, $new, sqr = $sqr, sqrt = <$Type>::sqrt, exp = <$Type>::exp, ln = <$Type>::ln,
            sin = <$Type>::sin, cos = <$Type>::cos, atan = <$Type>::atan);
    };
}

peer!(f64, |lo, _| lo; |x| x * x);
#[cfg(feature = "inari")]
peer!(inari::Interval, |lo, hi| inari::Interval::try_from((lo, hi)).expect("ordered ends"); inari::Interval::sqr);
#[cfg(feature = "ours")]
peer!(directed_interval::Interval, directed_interval::Interval::new; directed_interval::Interval::sqr);
#[cfg(feature = "ours")]
peer!(
    maryada::Interval,
    maryada::IntervalOps::new,
    sqr = maryada::sqr,
    sqrt = maryada::sqrt,
    exp = maryada::exp,
    ln = maryada::log,
    sin = maryada::sin,
    cos = maryada::cos,
    atan = maryada::atan
);

pub fn run<P: Peer>(label: &str) {
    fn measure<P: Peer, const N: usize>(label: &str, name: &str, f: impl Fn([P; N]) -> P) {
        time_each([label, name], P::new, f);
    }
    include!(concat!(env!("OUT_DIR"), "/peers.rs"));
}
