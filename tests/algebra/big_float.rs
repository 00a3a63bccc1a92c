//! `BigFloat` rounds each operation once, to the tightest ends.

use directed_interval::exact::{BigFloat, NumberError, Rational};
use directed_interval::{Directed, Interval};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::oracle::{self, Exact};
use crate::samples::directed;

/// The greatest number of `bits` bits that is not above `x`.
fn floor(x: &Exact, bits: usize) -> Exact {
    let Exact::Finite(x) = x else { return x.clone() };
    if x.is_zero() {
        return Exact::zero();
    }
    let power =
        |e: i64| BigRational::new_raw(BigInt::from(1) << e.max(0), BigInt::from(1) << -e.min(0));
    let guess = x.numer().bits() as i64 - x.denom().bits() as i64;
    let step = power(guess + i64::from(x.abs() >= power(guess)) - bits as i64);
    Exact::Finite((x / &step).floor() * step)
}

fn ends<const BITS: usize>(a: &Directed<BigFloat<BITS>>) -> oracle::Outcome {
    [a.first(), a.second()].map(|x| crate::numbers::value(x.into()))
}

fn check<const BITS: usize>() {
    let rng = &mut Rng::with_seed(BITS as u64);
    let outward = |[lo, hi]: oracle::Outcome| {
        [lo.map(|x| floor(&x, BITS)), hi.map(|x| floor(&x.neg(), BITS).neg())]
    };
    for _ in 0..300 {
        // Thirds fill every bit, at any precision.
        let [a, b] = &[(); 2].map(|()| {
            let x =
                directed::<f64>(rng).round_outward::<Rational>() / Rational::from(rng.i32(1..=3));
            let rounded = x.round_outward::<BigFloat<BITS>>();
            assert_eq!(ends(&rounded), outward([x.first(), x.second()].map(crate::numbers::value)));
            rounded
        });
        let (x, y) = (&ends(a).map(Option::unwrap), &ends(b).map(Option::unwrap));
        assert_eq!(ends(&(a + b)), outward(oracle::add(x, y)), "{a:?} + {b:?}");
        assert_eq!(ends(&(a - b)), outward(oracle::sub(x, y)), "{a:?} - {b:?}");
        assert_eq!(ends(&(a * b)), outward(oracle::mul(x, y)), "{a:?} * {b:?}");
        assert_eq!(ends(&(a / b)), outward(oracle::div(x, y)), "{a:?} / {b:?}");
        assert_eq!(a.first().to_string().parse(), Ok(a.first()));
    }
}

#[test]
fn arithmetic_is_tightest_at_a_low_precision() {
    check::<2>();
    check::<11>();
}

#[test]
fn arithmetic_is_tightest_at_a_high_precision() {
    check::<64>();
    check::<200>();
}

#[test]
fn the_ends_of_the_exponent_range_round_outward() {
    let two = Interval::point(2.0).round_outward::<BigFloat<8>>();
    let power = |n| two.clone().powi(n);
    assert!(power(262_143).is_point() && !power(262_144).is_finite());
    let last = power(i32::MAX).lo();
    assert!(last > power(262_143).hi() && last == power(262_144).lo());
    assert_eq!((-&two).powi(i32::MAX).round_outward(), Interval::new(f64::NEG_INFINITY, f64::MIN));

    let half = two.clone().recip();
    let least = half.clone().powi(262_144);
    assert!(least.is_point() && least.lo() > "0".parse().unwrap());
    assert_eq!(&least * half, Interval::new("0".parse().unwrap(), least.hi()));
}

#[test]
fn text_is_the_exact_value_or_an_error() {
    for text in ["-0.0009765625", "1024", "2.5", "0", "-inf"] {
        assert_eq!(text.parse::<BigFloat<3>>().unwrap().to_string(), text);
    }
    assert_eq!("9".parse::<BigFloat<3>>(), Err(NumberError::Inexact));
}
