//! Kaucher's arithmetic on fractions, for the questions that rounding leaves open.

use num_rational::BigRational;
use num_traits::Signed;

use crate::ends::{self, Ends, kaucher};
use crate::rounding::{Ordered, Round, Rounding};
use crate::{Directed, Endpoint, fraction};

/// The ends of a finite interval.
pub fn exact_ends<T: Endpoint>(x: &Directed<T>) -> Ends<BigRational> {
    let exact = |end: &T| end.exact_ratio().expect("the input was checked to be finite");
    Ends::new(exact(&x.0.lo), exact(&x.0.hi))
}

/// Whether `row · x ⊆ b`, for finite intervals.
pub fn is_within<T: Endpoint>(row: &[Directed<T>], x: &[Directed<T>], b: &Directed<T>) -> bool {
    let terms = row.iter().zip(x).map(|(a, x)| kaucher::mul(Exact, &exact_ends(a), &exact_ends(x)));
    let sum = terms.fold(Ends::point(Exact.splat(0.0)), |sum, term| ends::add(Exact, &sum, &term));
    let b = exact_ends(b);
    Exact.le(&b.lo, &sum.lo) && Exact.le(&sum.hi, &b.hi)
}

/// The back end that never rounds. It has no infinities, and so needs no feature `exact`.
#[derive(Clone, Copy)]
struct Exact;

impl Ordered for Exact {
    type Value = BigRational;
    type Mask = bool;

    fn splat(self, value: f64) -> BigRational {
        BigRational::from_float(value).expect("sums and products use only finite constants")
    }
    fn neg(self, a: &BigRational) -> BigRational {
        -a
    }
    fn abs(self, a: &BigRational) -> BigRational {
        a.abs()
    }
    fn lt(self, a: &BigRational, b: &BigRational) -> bool {
        fraction::compare(a, b).is_lt()
    }
    fn le(self, a: &BigRational, b: &BigRational) -> bool {
        fraction::compare(a, b).is_le()
    }
    fn select(self, mask: bool, yes: &BigRational, no: &BigRational) -> BigRational {
        if mask { yes } else { no }.clone()
    }
}

impl Rounding for Exact {
    fn add(self, _: Round, a: &BigRational, b: &BigRational) -> BigRational {
        fraction::sum(a, b)
    }
    fn mul(self, _: Round, a: &BigRational, b: &BigRational) -> BigRational {
        fraction::product(a, b)
    }
    fn div(self, _: Round, a: &BigRational, b: &BigRational) -> BigRational {
        fraction::quotient(a, b)
    }
}
