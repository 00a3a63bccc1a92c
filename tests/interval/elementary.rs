//! A quick check against astro-float. The long one against MPFR is in verify/mpfr.

use std::f64::consts::{FRAC_PI_2, PI};

use astro_float::{BigFloat, Consts, RoundingMode::ToEven};
use directed_interval::Interval;

use crate::INF;

const BITS: usize = 256;

type Ours = fn(Interval) -> Interval;
type Oracle = fn(&BigFloat, &mut Consts) -> BigFloat;

fn big(x: f64) -> BigFloat {
    BigFloat::from_f64(x, BITS)
}

/// Asserts that `y` holds the value, and that each end is at most one step outside the tightest.
#[track_caller]
fn assert_encloses(y: Interval, value: &BigFloat, case: &str) {
    assert!(big(y.lo()) <= *value && *value <= big(y.hi()), "{case} gave {y:?}");
    let (above, below) = (y.lo().next_up().next_up(), y.hi().next_down().next_down());
    assert!(big(below) < *value && *value < big(above), "{case} gave {y:?}");
}

/// Each function, its oracle, and where to draw arguments.
fn functions() -> Vec<(&'static str, Ours, Oracle, [f64; 2])> {
    macro_rules! table {
        ($($name:ident on $domain:tt $(= $oracle:expr)?;)+) => {
            vec![$((stringify!($name), Interval::$name as Ours, table!(@ $name $($oracle)?), $domain)),+]
        };
        (@ $name:ident) => { table!(@ $name |x, c| x.$name(BITS, ToEven, c)) };
        (@ $name:ident $oracle:expr) => { $oracle as Oracle };
    }
    table! {
        sqrt on [0.0, 1e9] = |x, _| x.sqrt(BITS, ToEven);
        cbrt on [-1e9, 1e9] = |x, _| x.cbrt(BITS, ToEven);
        exp on [-700.0, 700.0];
        exp2 on [-1e3, 1e3] = |x, c| big(2.0).pow(x, BITS, ToEven, c);
        exp10 on [-300.0, 300.0] = |x, c| big(10.0).pow(x, BITS, ToEven, c);
        exp_m1 on [-30.0, 700.0] = |x, c| x.exp(BITS, ToEven, c).sub(&big(1.0), BITS, ToEven);
        ln on [0.0, 1e4];
        log2 on [0.0, 1e4];
        log10 on [0.0, 1e4];
        ln_1p on [-1.0, 9.0] = |x, c| x.add(&big(1.0), BITS, ToEven).ln(BITS, ToEven, c);
        sin on [-1e4, 1e4];
        cos on [-1e4, 1e4];
        tan on [-1e4, 1e4];
        asin on [-1.0, 1.0];
        acos on [-1.0, 1.0];
        atan on [-1e4, 1e4];
        sinh on [-700.0, 700.0];
        cosh on [-700.0, 700.0];
        tanh on [-30.0, 30.0];
        asinh on [-1e9, 1e9];
        acosh on [1.0, 9.0];
        atanh on [-1.0, 1.0];
    }
}

/// A number in the range, often a small one.
fn draw(rng: &mut fastrand::Rng, [lo, hi]: [f64; 2]) -> f64 {
    let origin = lo.max(0.0);
    origin + (lo + rng.f64() * (hi - lo) - origin) / 2_f64.powi(rng.i32(0..30) >> rng.u32(..5))
}

#[test]
fn points_are_enclosed_within_one_step() {
    let (mut rng, consts) = (fastrand::Rng::with_seed(4), &mut Consts::new().unwrap());
    for (name, ours, oracle, domain) in functions() {
        for _ in 0..60 {
            let x = draw(&mut rng, domain);
            let value = oracle(&big(x), consts);
            assert_encloses(ours(Interval::point(x)), &value, &format!("{name}({x:e})"));
        }
    }
}

#[test]
fn intervals_hold_the_values_of_their_members() {
    let (mut rng, consts) = (fastrand::Rng::with_seed(5), &mut Consts::new().unwrap());
    for (name, ours, oracle, domain) in functions() {
        for _ in 0..60 {
            let x = draw(&mut rng, domain);
            let around = Interval::new(x - 3.0 * rng.f64().powi(3), x + 3.0 * rng.f64().powi(3));
            let (y, value) = (ours(around), oracle(&big(x), consts));
            assert!(big(y.lo()) <= value && value <= big(y.hi()), "{name}({around:?}) at {x:e}");
        }
    }
}

#[test]
fn functions_of_two_arguments_are_enclosed_within_one_step() {
    let (mut rng, c) = (fastrand::Rng::with_seed(6), &mut Consts::new().unwrap());
    for _ in 0..100 {
        let [x, y] = [[0.0, 50.0], [-50.0, 50.0]].map(|domain| draw(&mut rng, domain));
        let (a, b, n) = (Interval::point(x), Interval::point(y), rng.usize(..20));
        let case = &format!("{x:e}, {y:e}, {n}");
        assert_encloses(a.pow(b), &big(x).pow(&big(y), BITS, ToEven, c), case);
        assert_encloses(b.powi(n as i32), &big(y).powi(n, BITS, ToEven), case);
        let [xx, yy] = [x, y].map(|x| big(x).powi(2, BITS, ToEven));
        assert_encloses(a.hypot(b), &xx.add(&yy, BITS, ToEven).sqrt(BITS, ToEven), case);
        assert_encloses(b.atan2(a), &big(y).div(&big(x), BITS, ToEven).atan(BITS, ToEven, c), case);
    }
}

#[test]
fn huge_angles_are_reduced_exactly() {
    let c = &mut Consts::new().unwrap();
    for x in [PI, FRAC_PI_2, 1e22, 6_381_956_970_095_103.0 * 2_f64.powi(797), -f64::MAX] {
        let (point, wide, case) = (Interval::point(x), BigFloat::from_f64(x, 1280), &x.to_string());
        assert_encloses(point.sin(), &wide.sin(1280, ToEven, c), case);
        assert_encloses(point.cos(), &wide.cos(1280, ToEven, c), case);
        assert_encloses(point.tan(), &wide.tan(1280, ToEven, c), case);
    }
    assert!(Interval::new(1.0, FRAC_PI_2).tan().is_finite());
    assert!(Interval::new(FRAC_PI_2, FRAC_PI_2.next_up()).tan().is_entire());
}

#[test]
fn familiar_points_are_exact() {
    let p = Interval::point;
    for f in [Interval::sin, Interval::tan, Interval::asin, Interval::atan, Interval::exp_m1] {
        assert_eq!(f(p(0.0)), p(0.0));
    }
    for f in [Interval::sinh, Interval::tanh, Interval::asinh, Interval::atanh, Interval::ln_1p] {
        assert_eq!(f(p(0.0)), p(0.0));
    }
    assert_eq!([p(0.0).exp(), p(0.0).cos(), p(0.0).cosh()], [p(1.0); 3]);
    assert_eq!([p(1.0).ln(), p(1.0).acos(), p(1.0).acosh(), p(0.0).atan2(p(2.0))], [p(0.0); 4]);
    assert_eq!([p(8.0).log2(), p(1e3).log10(), p(27.0).cbrt(), p(9.0).pow(p(0.5))], [p(3.0); 4]);
    assert_eq!([p(-1074.0).exp2(), p(22.0).exp10()], [p(5e-324), p(1e22)]);
    assert_eq!([p(3.0).hypot(p(-4.0)), p(-2.0).powi(-3)], [p(5.0), p(-0.125)]);
    assert!(!p(23.0).exp10().is_point() && !p(1e23).log10().is_point());
}

#[test]
fn results_stay_inside_the_range() {
    let (i, all) = (Interval::new, Interval::ENTIRE);
    assert_eq!([all.sin(), all.cos(), all.tanh()], [i(-1.0, 1.0); 3]);
    assert_eq!([all.exp(), all.exp2(), all.exp10(), all.acosh()], [i(0.0, INF); 4]);
    assert_eq!([all.exp_m1(), all.cosh()], [i(-1.0, INF), i(1.0, INF)]);
    assert_eq!([all.atan(), all.asin()], [i(-FRAC_PI_2.next_up(), FRAC_PI_2.next_up()); 2]);
    assert_eq!(all.acos(), i(0.0, PI.next_up()));
    assert_eq!(
        [i(1e-9, 1e-8).cos().hi(), i(1e-9, 1e-8).cosh().lo(), i(30.0, 40.0).tanh().hi()],
        [1.0; 3]
    );
    assert_eq!([i(-1e9, -1e8).exp(), i(1e8, 1e9).exp()], [i(0.0, 5e-324), i(f64::MAX, INF)]);
    assert_eq!([i(-1.0, 0.0).ln(), i(1.0, 2.0).atanh(), i(2.0, 3.0).asin()], [Interval::EMPTY; 3]);
}

#[test]
fn a_result_that_underflows_keeps_its_sign() {
    let p = Interval::point;
    assert_eq!(p(-1e-300).atan2(p(1e300)), Interval::new(-5e-324, 0.0));
    assert_eq!(p(-1e-300).powi(3), Interval::new(-5e-324, 0.0));
    assert_eq!(p(1e-300).pow(p(2.5)), Interval::new(0.0, 5e-324));
}
