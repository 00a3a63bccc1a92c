use directed_interval::exact::{BigFloat, Rational};
use directed_interval::{Directed, Interval};
use num_rational::BigRational;

use crate::{decimal, power_of_ten};

fn fraction(rng: &mut fastrand::Rng) -> BigRational {
    BigRational::new(rng.i32(..).into(), rng.u16(1..).into()) * power_of_ten(rng.i32(-40..40))
}

#[test]
fn rational_ends_are_read_and_printed_exactly() {
    let x: Directed<Rational> = "[76.8, 4/46]".parse().unwrap();
    assert_eq!(x, Directed::new(Rational::new(384, 5), Rational::new(2, 23)));
    assert_eq!(format!("{x} {x:.2} {x:.1e}"), "[76.8, 2/23] [76.80, 0.09] [7.6e1, 8.7e-2]");
    assert_eq!("0 ± 1/3".parse::<Interval<Rational>>().unwrap().to_string(), "[-1/3, 1/3]");
    assert_eq!("[0,]".parse::<Interval<Rational>>().unwrap().to_string(), "[0, inf]");
}

#[test]
fn fractions_round_to_the_nearest_decimals_outside() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..500 {
        let (x, places) = (fraction(&mut rng), rng.usize(..30));
        let (point, unit) =
            (Interval::point(Rational::from(x.clone())), power_of_ten(-(places as i32)));
        let expected = [(&x / &unit).floor() * &unit, (&x / &unit).ceil() * &unit];
        assert_eq!(crate::values(format!("{point:.places$}")), expected);
        let [down, up] = crate::values(format!("{point:.places$e}"));
        assert!(down <= x && x <= up && (&up - down).pow(2) <= (x * unit).pow(2), "{point}");
        assert_eq!(point.to_string().parse(), Ok(point));
    }
}

#[test]
fn multiprecision_ends_print_outward_at_their_precision() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..200 {
        let x: Interval<BigFloat<100>> = fraction(&mut rng).to_string().parse().unwrap();
        let [lo, hi] = [x.lo(), x.hi()].map(|end| decimal(&end.to_string()));
        let [down, up] = crate::values(x.to_string());
        assert!(down <= lo && hi <= up && x.to_string().len() < 84, "{x}");
        assert!((up - down).pow(2) <= (lo * power_of_ten(-29)).pow(2), "{x}");
        assert_eq!(format!("{x:#}").parse(), Ok(x));
    }
}

#[test]
fn the_extremes_of_multiprecision_ends_parse_back() {
    let x: Interval<BigFloat<64>> = "[1e-78900, 1e78900]".parse().unwrap();
    assert!(x.is_subset(x.to_string().parse().unwrap()) && x.is_finite());
    assert_eq!(format!("{x:#}").parse(), Ok(x));
}

#[cfg(feature = "serde")]
#[test]
fn what_could_not_be_read_back_is_not_stored() {
    let long = Rational::from(BigRational::from_integer(num_bigint::BigInt::from(1) << 340_000));
    let error = serde_json::to_string(&Interval::point(long)).unwrap_err();
    assert!(error.to_string().contains("could not be read back"));

    // Few digits, but an exponent beyond the limit.
    for text in ["1e100000/1e-100000", "(1e-100000 ± 0)e-1"] {
        let error =
            serde_json::to_string(&text.parse::<Interval<Rational>>().unwrap()).unwrap_err();
        assert!(error.to_string().contains("could not be read back: the exponent"), "{error}");
    }
}
