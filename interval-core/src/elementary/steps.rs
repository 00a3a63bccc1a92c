//! Step functions. They are exact and never decrease, so they act on each end.

use super::{Domain, Elementary};
use crate::ends::Ends;

macro_rules! steps {
    ($($(#[$doc:meta])* $NAME:ident = $f:expr;)+) => {$(
        $(#[$doc])*
        pub static $NAME: Elementary<1> = Elementary {
            image: |[x]| Ends::new($f(x.lo), $f(x.hi)),
            domain: |[x]| if $f(x.lo) == $f(x.hi) { Domain::Continuous } else { Domain::Jumps },
            kernel: None,
        };
    )+};
}

steps! {
    /// −1, 0 or 1.
    SIGN = sign;
    /// The integer at or below.
    FLOOR = libm::floor;
    /// The integer at or above.
    CEIL = libm::ceil;
    /// The integer towards zero.
    TRUNC = libm::trunc;
    /// The nearest integer, ties away from zero.
    ROUND = libm::round;
    /// The nearest integer, ties to even.
    ROUND_TIES_EVEN = libm::rint;
}

fn sign(x: f64) -> f64 {
    f64::from(i8::from(x > 0.0) - i8::from(x < 0.0))
}
