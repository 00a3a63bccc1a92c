//! `Rational` as a number and as an end.

use directed_interval::exact::{NumberError, Rational};
use directed_interval::{Directed, Interval};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::oracle::{self, Exact};
use crate::samples::{directed, exact, is_inward, is_outward};

pub fn value(x: Rational) -> Option<Exact> {
    x.as_ratio().map_or_else(|| Exact::of(x.to_f64()), |x| Some(Exact::Finite(x.clone())))
}

#[test]
fn rational_ends_give_the_tables_exactly_and_convert_back_tightest() {
    let rng = &mut Rng::with_seed(60);
    for _ in 0..700 {
        let (a, b) = (directed::<f64>(rng), directed::<f64>(rng));
        let (p, q, x, y) =
            (&a.round_outward::<Rational>(), &b.round_inward(), &exact(a), &exact(b));
        for (got, want) in [
            (p + q, oracle::add(x, y)),
            (p - q, oracle::sub(x, y)),
            (p * q, oracle::mul(x, y)),
            (p / q, oracle::div(x, y)),
            (p.powi(-2), oracle::powi(x, -2)),
        ] {
            assert_eq!([got.first(), got.second()].map(value), want, "{a:?}, {b:?}");
            assert!(is_outward(got.round_outward::<f64>(), &want, 0), "{got:?}");
            assert!(is_inward(got.round_inward::<f32>(), &want, 0), "{got:?}");
        }
    }
}

#[test]
fn rational_operators_follow_floats_but_for_zero_times_infinity() {
    let numbers = [f64::NEG_INFINITY, -2.0, 0.0, 0.5, f64::INFINITY, f64::NAN];
    for (x, y) in numbers.map(|x| numbers.map(|y| (x, y))).concat() {
        let (p, q) = (&Rational::from(x), &Rational::from(y));
        let product = if (x * y).is_nan() && !x.is_nan() && !y.is_nan() { 0.0 } else { x * y };
        assert_eq!(
            [p + q, p - q, p * q, p / q].map(value),
            [x + y, x - y, product, x / y].map(Exact::of)
        );
        assert_eq!(p.partial_cmp(q), x.partial_cmp(&y));
    }
}

#[test]
fn text_is_read_exactly_and_written_back() {
    for (text, written) in [
        ("6/8", "3/4"),
        ("0.000", "0"),
        ("312.50e-3", "5/16"),
        ("0.0064", "4/625"),
        ("-2.5e-3", "-1/400"),
        ("+.5", "1/2"),
        ("1E3", "1000"),
        ("7.", "7"),
        ("-0", "0"),
        ("-Infinity", "-inf"),
        ("∞", "inf"),
        ("nan", "NaN"),
    ] {
        assert_eq!(text.parse::<Rational>().unwrap().to_string(), written);
        assert_eq!(written.parse::<Rational>().unwrap().to_string(), written);
    }
    assert_eq!(format!("{:+6}|{:.1}", Rational::new(1, 3), Rational::new(-22, 7)), "  +1/3|-22/7");
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    for text in [
        "", ".", "-", "--1", "1_000", "1/-2", "1/2/3", "0.5/2", "1e", "e5", "1.2.3", "1.+2", " 1",
        "0x10", "١",
    ] {
        assert_eq!(text.parse::<Rational>(), Err(NumberError::Syntax), "{text:?}");
    }
    assert_eq!("1/0".parse::<Rational>(), Err(NumberError::ZeroDenominator));
    for text in ["1e999999999", "1e-99999999999999999999", &"1".repeat(500_000)] {
        assert_eq!(text.parse::<Rational>(), Err(NumberError::TooLarge));
    }
}

#[test]
fn long_close_fractions_compare_without_recursion() {
    // Neighbouring ratios of Fibonacci numbers share all but the last term of their continued fractions.
    let (a, b) =
        (0..30_000).fold((BigInt::from(1), BigInt::from(1)), |(a, b), _| (b.clone(), a + b));
    let next = Rational::from(BigRational::new_raw(&a + &b, b.clone()));
    assert!(Rational::from(BigRational::new_raw(b, a)) < next);
}

#[test]
#[should_panic = "an exact product needs more than 262144 bits"]
fn a_huge_exact_power_stops_with_a_message() {
    let _ = Interval::point(Rational::from(2)).powi(i32::MAX);
}

#[test]
fn sums_and_quotients_have_the_same_limit() {
    let power = |base: i32, n: u32| Rational::from(BigRational::from(BigInt::from(base).pow(n)));
    let (one, long, odd) = (Rational::from(1), power(2, 262_000), power(3, 1000));
    let message = |step: &(dyn Fn() -> Rational + std::panic::RefUnwindSafe)| {
        *std::panic::catch_unwind(step).unwrap_err().downcast::<String>().unwrap()
    };
    assert!(message(&|| &long + &one / &odd).starts_with("an exact sum needs more"));
    assert!(message(&|| &one / &odd / &long).starts_with("an exact quotient needs more"));
    // A number that is longer from the start may still take a short step.
    assert_eq!(power(2, 300_000) + &one - power(2, 300_000), one);
}

#[test]
fn exact_measures_are_exact() {
    let a = Directed::new(Rational::new(1, 2), Rational::new(-1, 3));
    assert_eq!(
        [a.mid(), a.radius(), a.chi()],
        [(1, 12), (-5, 12), (-2, 3)].map(|(n, d)| Rational::new(n, d))
    );
}
