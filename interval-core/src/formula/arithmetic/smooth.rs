//! The series of each elementary function, where it is smooth.

use super::series::{Series, whole};
use crate::elementary::{self as f, Elementary};
use crate::interval::Interval;

type Rule = fn(Series) -> Option<Series>;

fn one() -> Series {
    Series::constant(whole(1))
}

/// The function of `u` whose derivative by `u` is `1 / divisor`. Its value is left to the caller.
fn with_reciprocal_slope(u: Series, divisor: Series) -> Option<Series> {
    Some(u.integrate(Interval::ENTIRE, &one().over(&divisor)?))
}

fn tangent(u: Series, hyperbolic: bool) -> Option<Series> {
    let [sine, cosine] = u.waves(hyperbolic);
    sine.over(&cosine)
}

fn cube_root(u: Series) -> Option<Series> {
    let positive = |u: Series| Some(u.ln()?.scaled(whole(3).recip()).exp());
    positive(u).or_else(|| positive(-u).map(|root| -root))
}

static UNARY: &[(&Elementary<1>, Rule)] = &[
    (&f::EXP, |u| Some(u.exp())),
    (&f::EXP2, |u| Some(u.scaled(whole(2).ln()).exp())),
    (&f::EXP10, |u| Some(u.scaled(whole(10).ln()).exp())),
    (&f::EXP_M1, |u| Some(u.exp() - one())),
    (&f::LN, |u| u.ln()),
    (&f::LOG2, |u| Some(u.ln()?.scaled(whole(2).ln().recip()))),
    (&f::LOG10, |u| Some(u.ln()?.scaled(whole(10).ln().recip()))),
    (&f::LN_1P, |u| (u + one()).ln()),
    (&f::CBRT, cube_root),
    (&f::SIN, |u| Some(u.waves(false)[0])),
    (&f::COS, |u| Some(u.waves(false)[1])),
    (&f::TAN, |u| tangent(u, false)),
    (&f::SINH, |u| Some(u.waves(true)[0])),
    (&f::COSH, |u| Some(u.waves(true)[1])),
    (&f::TANH, |u| tangent(u, true)),
    (&f::ASIN, |u| with_reciprocal_slope(u, (one() - u.sqr()).sqrt()?)),
    (&f::ACOS, |u| with_reciprocal_slope(u, -(one() - u.sqr()).sqrt()?)),
    (&f::ATAN, |u| with_reciprocal_slope(u, one() + u.sqr())),
    (&f::ASINH, |u| with_reciprocal_slope(u, (u.sqr() + one()).sqrt()?)),
    (&f::ACOSH, |u| with_reciprocal_slope(u, (u.sqr() - one()).sqrt()?)),
    (&f::ATANH, |u| with_reciprocal_slope(u, one() - u.sqr())),
];

/// The series of a function on arguments where it is continuous, but for its value; `None` if it is
/// not smooth there, or has no rule here.
pub fn series<const N: usize>(function: &Elementary<N>, arguments: [Series; N]) -> Option<Series> {
    fn is<const N: usize, const M: usize>(a: &Elementary<N>, b: &Elementary<M>) -> bool {
        core::ptr::addr_eq(a, b)
    }
    match arguments[..] {
        [u] => UNARY.iter().find(|(known, _)| is(function, known))?.1(u),
        [x, y] if is(function, &f::HYPOT) => (x.sqr() + y.sqr()).sqrt(),
        [y, x] if is(function, &f::ATAN2) => {
            let square = x.sqr() + y.sqr();
            let value = Interval::ENTIRE;
            Some(y.integrate(value, &x.over(&square)?) - x.integrate(value, &y.over(&square)?))
        }
        [x, y, ..] if is(function, &f::POW) || is(function, &f::POW_TYPED) => {
            Some((x.ln()? * y).exp())
        }
        _ => None,
    }
}
