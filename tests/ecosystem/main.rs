//! The standard traits, num-traits and nalgebra.

use std::collections::HashSet;

use directed_interval::{Directed, Interval, IntervalError, RealInterval};
use nalgebra::{DMatrix, Matrix2, Vector2};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{MulAdd, One, Pow, Zero};

const INF: f64 = f64::INFINITY;

fn exact(x: impl Into<f64>) -> BigRational {
    BigRational::from_float(x.into()).unwrap()
}

#[test]
fn nalgebra_multiplies_matrices_of_intervals() {
    let i = Interval::new;
    let a = Matrix2::new(i(2.0, 4.0), i(-2.0, 1.0), i(-1.0, 2.0), i(2.0, 4.0));
    assert_eq!(a * Matrix2::identity(), a);
    assert_eq!(a * Vector2::new(i(1.0, 1.0), i(0.0, 1.0)), Vector2::new(i(0.0, 5.0), i(-1.0, 6.0)));
    assert_eq!(a * a, Matrix2::new(i(0.0, 18.0), i(-16.0, 8.0), i(-8.0, 16.0), i(0.0, 18.0)));
}

#[test]
fn a_large_matrix_product_encloses_the_exact_one() {
    let mut rng = fastrand::Rng::with_seed(1);
    let a = DMatrix::from_fn(9, 9, |_, _| rng.f64() - 0.5);
    let (bounds, truth) = (a.map(Interval::point), a.map(exact));
    for (bound, truth) in (&bounds * &bounds).iter().zip(&(&truth * &truth)) {
        assert!(exact(bound.lo()) <= *truth && *truth <= exact(bound.hi()));
        assert!(bound.width() < 1e-14);
    }
}

#[test]
fn zero_and_one_are_identities() {
    fn check<X: Zero + One + Default + Clone + PartialEq + std::fmt::Debug>(values: &[X]) {
        assert!(X::default().is_zero() && !X::one().is_zero());
        for x in values {
            assert!(!x.is_zero());
            assert_eq!([&(X::zero() + x.clone()), &(x.clone() + X::zero())], [x, x]);
            assert_eq!([&(X::one() * x.clone()), &(x.clone() * X::one())], [x, x]);
        }
    }
    check(&[Interval::new(0.0, 0.1), Interval::EMPTY, Interval::ENTIRE]);
    check(&[Directed::new(3.0, -0.1), Directed::new(INF, -INF), Directed::new(0.0, -1.0)]);
    check(&[RealInterval::open_closed(0.0, 0.1), RealInterval::EMPTY, RealInterval::ENTIRE]);
    #[cfg(feature = "std")]
    check(
        &["{[1, 4], [10, 4]}", "{}"]
            .map(|x| x.parse::<directed_interval::MultiDirected>().unwrap()),
    );
}

#[test]
fn iterators_sum_and_multiply() {
    let terms = [Interval::new(1.0, 2.0), Interval::new(-3.0, 4.0)];
    assert_eq!(terms.iter().sum::<Interval>(), Interval::new(-2.0, 6.0));
    assert_eq!(terms.into_iter().product::<Interval>(), Interval::new(-6.0, 8.0));
    let terms = [Directed::new(1.0, 2.0), Directed::new(1.0, -3.0)];
    assert_eq!(terms.into_iter().sum::<Directed>(), Directed::new(2.0, -1.0));
    assert_eq!(terms.iter().product::<Directed>(), Directed::new(1.0, -3.0));
}

#[test]
fn generic_powers_and_fused_products_are_the_tight_ones() {
    let x = Interval::new(-1.0, 2.0);
    assert_eq!(Pow::pow(x, 2), Interval::new(0.0, 4.0));
    assert_eq!(MulAdd::mul_add(x, x, Interval::one()), Interval::new(-1.0, 5.0));
}

#[test]
fn integers_get_the_tightest_enclosure() {
    let mut rng = fastrand::Rng::with_seed(2);
    let random = (0..1000).map(|_| rng.i128(..) >> rng.u32(..128));
    for n in random.chain([0, i128::MIN, i128::MAX, (1 << 53) + 1, (1 << 24) + 1]) {
        let value = BigRational::from(BigInt::from(n));
        let (x, y) = (Interval::<f64>::from(n), Interval::<f32>::from(n));
        assert!(exact(x.lo()) <= value && value < exact(x.lo().next_up()), "{n}");
        assert!(exact(x.hi().next_down()) < value && value <= exact(x.hi()), "{n}");
        assert!(exact(y.lo()) <= value && value < exact(y.lo().next_up()), "{n}");
        assert!(exact(y.hi().next_down()) < value && value <= exact(y.hi()), "{n}");
    }
    assert_eq!(Interval::from(u128::MAX), Interval::new(f32::MAX, f32::INFINITY));
    assert_eq!(Directed::from(16_777_217), Directed::new(16_777_216_f32, 16_777_218.0));
    assert_eq!(RealInterval::from(16_777_217), RealInterval::open(16_777_216_f32, 16_777_218.0));
    assert_eq!(RealInterval::from(-3_i8), RealInterval::point(-3.0));
    #[cfg(feature = "exact")]
    assert!(Interval::<directed_interval::exact::Rational>::from(u128::MAX).is_point());
}

#[test]
fn pairs_and_ranges_convert_if_they_are_intervals() {
    let unit = Ok(Interval::new(0.0, 1.0));
    for x in [(0.0, 1.0).try_into(), [0.0, 1.0].try_into(), (0.0..=1.0).try_into()] {
        assert_eq!(x, unit);
    }
    assert_eq!((0.0..1.0).try_into(), unit);
    assert_eq!((0.0..1.0).try_into(), Ok(RealInterval::closed_open(0.0, 1.0)));
    assert_eq!((..1.0).try_into(), Ok(RealInterval::open(-INF, 1.0)));
    assert_eq!((1.0..).try_into(), Ok(Interval::new(1.0, INF)));
    assert_eq!((1.0..1.0).try_into(), Ok(Interval::EMPTY));
    assert_eq!(Interval::try_from(2.0..=1.0), Err(IntervalError::Reversed));
    assert_eq!(Interval::<f64>::try_from(f64::NAN), Err(IntervalError::NotANumber));
    assert_eq!(Interval::<f64>::try_from(INF), Err(IntervalError::InfinitePoint));
    assert_eq!(<[f64; 2]>::from(Directed::from((7.0, 5.0))), [7.0, 5.0]);
}

#[test]
fn equal_sets_hash_alike() {
    let zero = Interval::point(0.0);
    let empty = Interval::new(2.0, 3.0).intersection(zero);
    assert_eq!(HashSet::from([zero, -zero, empty, -empty, Interval::EMPTY]).len(), 2);
    let sets = [RealInterval::open(0.0, 1.0), -RealInterval::open(-1.0, 0.0)];
    assert_eq!(HashSet::from(sets).len(), 1);
}
