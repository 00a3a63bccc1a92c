//! Ordinary floating-point arithmetic on one number, for `eval`.

use super::Arithmetic;
use crate::elementary::{Domain, Elementary};
use crate::ends::Ends;

/// Rounds each operation to nearest. Outside a function's domain the value is NaN.
pub struct Plain;

impl Arithmetic for Plain {
    type Value = f64;

    fn constant(&self, lo: f64, _: f64) -> f64 {
        lo
    }
    fn rounded(&self, _: f64, nearest: f64, _: f64) -> f64 {
        nearest
    }
    fn neg(&self, a: &f64) -> f64 {
        -a
    }
    fn add(&self, a: &f64, b: &f64) -> f64 {
        a + b
    }
    fn sub(&self, a: &f64, b: &f64) -> f64 {
        a - b
    }
    fn mul(&self, a: &f64, b: &f64) -> f64 {
        a * b
    }
    fn div(&self, a: &f64, b: &f64) -> f64 {
        a / b
    }
    fn sqr(&self, a: &f64) -> f64 {
        a * a
    }
    fn pow(&self, a: &f64, n: u32) -> f64 {
        num_traits::pow(*a, n as usize)
    }
    fn sqrt(&self, a: &f64) -> f64 {
        libm::sqrt(*a)
    }
    fn abs(&self, a: &f64) -> f64 {
        a.abs()
    }
    fn min(&self, a: &f64, b: &f64) -> f64 {
        a.min(*b)
    }
    fn max(&self, a: &f64, b: &f64) -> f64 {
        a.max(*b)
    }
    fn meet(&self, written: &f64, _: &f64) -> f64 {
        *written
    }
    fn slope(&self, a: &f64) -> f64 {
        a.signum()
    }
    fn branch(&self, test: &f64, yes: &f64, no: &f64) -> f64 {
        if test.is_nan() {
            *test
        } else if *test < 0.0 {
            *yes
        } else {
            *no
        }
    }
    fn if_positive(&self, a: &f64, yes: &f64, no: &f64) -> f64 {
        if *a > 0.0 { *yes } else { *no }
    }

    /// The enclosure of a value is made of the neighbours of the nearest float.
    fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&f64; N]) -> f64 {
        let points = arguments.map(|x| Ends::point(x.clamp(f64::MIN, f64::MAX)));
        if arguments.iter().any(|x| x.is_nan()) || (f.domain)(points) == Domain::Nowhere {
            return f64::NAN;
        }
        let Ends { lo, hi } = (f.image)(points);
        lo.midpoint(hi)
    }
}
