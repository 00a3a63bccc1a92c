//! The monotone functions of `Directed`, against multiprecision arithmetic.

use astro_float::{BigFloat, Consts, RoundingMode, Sign, WORD_BIT_SIZE};
use directed_interval::Directed;
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::oracle::{Exact, sorted};
use crate::samples::{Sample, for_floats, is_inward, is_outward, number};

const INF: f64 = f64::INFINITY;
const ANY: RoundingMode = RoundingMode::None;

type Reference = fn(&BigFloat, usize, &mut Consts) -> BigFloat;
/// A name, the function, its reference, and the arguments that the reference can take.
type Case<T> = (&'static str, fn(&Directed<T>) -> Directed<T>, Reference, fn(f64) -> bool);

fn cases<T: Sample>() -> [Case<T>; 18] {
    fn n(value: u8) -> BigFloat {
        BigFloat::from_u8(value, 64)
    }
    [
        ("sqrt", Directed::sqrt, |x, p, _| x.sqrt(p, ANY), |x| x >= 0.0),
        ("cbrt", Directed::cbrt, |x, p, _| x.cbrt(p, ANY), |_| true),
        ("exp", Directed::exp, |x, p, c| x.exp(p, ANY, c), |x| x.abs() < 2e3),
        ("exp2", Directed::exp2, |x, p, c| n(2).pow(x, p, ANY, c), |x| x.abs() < 2e3),
        ("exp10", Directed::exp10, |x, p, c| n(10).pow(x, p, ANY, c), |x| x.abs() < 2e3),
        (
            "exp_m1",
            Directed::exp_m1,
            |x, p, c| x.exp(2 * p, ANY, c).sub(&n(1), p, ANY),
            |x| x.abs() < 50.0,
        ),
        ("ln", Directed::ln, |x, p, c| x.ln(p, ANY, c), |x| x > 0.0),
        ("log2", Directed::log2, |x, p, c| x.log2(p, ANY, c), |x| x > 0.0),
        ("log10", Directed::log10, |x, p, c| x.log10(p, ANY, c), |x| x > 0.0),
        ("ln_1p", Directed::ln_1p, |x, p, c| x.add(&n(1), 2 * p, ANY).ln(p, ANY, c), |x| x > -1.0),
        ("asin", Directed::asin, |x, p, c| x.asin(p, ANY, c), |x| x.abs() <= 1.0),
        ("acos", Directed::acos, |x, p, c| x.acos(p, ANY, c), |x| x.abs() <= 1.0),
        ("atan", Directed::atan, |x, p, c| x.atan(p, ANY, c), |_| true),
        ("sinh", Directed::sinh, |x, p, c| x.sinh(p, ANY, c), |x| x.abs() < 2e3),
        ("tanh", Directed::tanh, |x, p, c| x.tanh(p, ANY, c), |x| x.abs() < 30.0),
        ("asinh", Directed::asinh, |x, p, c| x.asinh(p, ANY, c), |_| true),
        ("acosh", Directed::acosh, |x, p, c| x.acosh(p, ANY, c), |x| x >= 1.0),
        ("atanh", Directed::atanh, |x, p, c| x.atanh(p, ANY, c), |x| x.abs() < 1.0),
    ]
}

/// The function at `x`, to enough bits to tell `x` from `x + x³` however small `x` is.
fn value(reference: Reference, x: f64, constants: &mut Consts) -> Exact {
    let bits = 192 + if x == 0.0 { 0 } else { 2 * (-x.abs().log2()) as usize };
    // Scaled on the way in, so that astro-float never sees a subnormal.
    let scale = if x.abs() < 1.0 { 2_f64.powi(100) } else { 1.0 };
    let x = BigFloat::from_f64(x * scale, 64).mul(&BigFloat::from_f64(1.0 / scale, 64), 128, ANY);
    let mut y = reference(&x, bits + 128, constants);
    // Dropping the guard bits makes an exact value, such as log10(1000), exact again.
    y.set_precision(bits, RoundingMode::ToEven).unwrap();
    let (words, _, sign, exponent, _) = y.as_raw_parts().unwrap_or_else(|| panic!("{y:?} at {x}"));
    let digits =
        words.iter().rev().fold(BigInt::ZERO, |high, &word| (high << WORD_BIT_SIZE) + word);
    let shift = exponent - (words.len() * WORD_BIT_SIZE) as i32;
    let digits = if sign == Sign::Neg { -digits } else { digits };
    Exact::Finite(BigRational::new_raw(digits << shift.max(0), BigInt::from(1) << -shift.min(0)))
}

#[test]
fn monotone_functions_keep_the_direction_and_are_within_one_step_both_ways() {
    fn test<T: Sample>() {
        let (rng, constants) = (&mut Rng::with_seed(6), &mut Consts::new().unwrap());
        for (name, function, reference, takes) in cases::<T>() {
            let arguments = std::iter::repeat_with(|| number::<T>(rng));
            let arguments = arguments.filter(|&x| x.into().is_finite() && takes(x.into())).take(40);
            let points: Vec<_> =
                arguments.map(|x| (x, value(reference, x.into(), constants))).collect();
            for pair in points.windows(2) {
                let [(first, y), (second, z)] = pair else { unreachable!() };
                let (a, mut want) =
                    (Directed::new(*first, *second), sorted([y.clone(), z.clone()]).map(Some));
                if first > second {
                    want.reverse();
                }
                let slack = usize::from(name != "sqrt");
                assert!(
                    is_outward(function(&a), &want, slack),
                    "{name} {a:?} gave {:?}",
                    function(&a)
                );
                assert!(is_inward(function(&a.dual()).dual(), &want, slack), "{name} {a:?} inward");
            }
        }
    }
    for_floats!(test);
}

#[test]
fn an_infinite_end_gives_a_bound_on_the_limit() {
    let (line, tail) = (Directed::new(INF, -INF), Directed::new(INF, 1.0));
    for (got, limits) in [
        (line.exp(), Directed::new(INF, 0.0)),
        (line.exp_m1(), Directed::new(INF, -1.0)),
        (line.tanh(), Directed::new(1.0, -1.0)),
        (line.cbrt(), line),
        (line.sinh(), line),
        (line.asinh(), line),
        (tail.sqrt(), tail),
        (tail.ln(), Directed::new(INF, 0.0)),
        (tail.acosh(), Directed::new(INF, 0.0)),
    ] {
        assert!(limits.is_subset(got), "{got:?} for {limits:?}");
        assert!(
            got.first() >= limits.first().next_down() && got.second() <= limits.second().next_up()
        );
    }
}

#[test]
fn an_end_outside_the_domain_gives_nan() {
    let a = Directed::new(0.5, -2.0);
    for got in
        [a.sqrt(), a.ln(), a.log2(), a.log10(), a.ln_1p(), a.asin(), a.acos(), a.acosh(), a.atanh()]
    {
        assert!(got.is_nan(), "{got:?}");
    }
    for (name, function, ..) in cases::<f64>() {
        assert!(function(&Directed::new(1.0, f64::NAN)).is_nan(), "{name}");
    }
}
