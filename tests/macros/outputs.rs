//! Several outputs, and the other ways to use a function.

use directed_interval::{DynFunction, Formula, Function, Interval, interval};
use num_rational::BigRational;

use crate::{INF, assert_exact, iv};

#[test]
fn a_tuple_or_an_array_gives_an_enclosure_for_each_output() {
    let x = iv(0.0, 1.0);
    let [a, b, c] = interval!(let t = [1, 2] * x; (t - t, x * (1 - x), [3, 4]));
    assert_exact(a, 0.0, 0.0);
    assert_exact(b, 0.0, 0.25);
    assert_exact(c, 3.0, 4.0);
    let [up, down] = interval!([x + 1, -x]);
    assert_exact(up, 1.0, 2.0);
    assert_exact(down, -1.0, 0.0);
    let [only] = interval!((x,));
    assert_exact(only, 0.0, 1.0);
}

#[test]
fn each_output_has_its_own_domain() {
    let (s, x) = (interval!(|x| (sqrt(x), 1 / x, x)), iv(-2.0, -1.0));
    assert_eq!(s.natural([x]), [Interval::EMPTY, iv(-1.0, -0.5), x]);
    assert_eq!(s.range([iv(0.0, 1.0)]).map(|r| r.is_defined()), [true, false, true]);
    assert_eq!(s.jacobian([x]), [[Interval::EMPTY], [iv(-1.0, -0.25)], [iv(1.0, 1.0)]]);
    assert_eq!(s.natural([Interval::EMPTY]), [Interval::EMPTY; 3]);
    let [root, reciprocal, _]: [f64; 3] = s.eval([-2.0]);
    assert!(root.is_nan() && reciprocal == -0.5);
}

#[test]
fn a_system_may_be_built_by_a_loop() {
    let k = 2.0_f32;
    let s = interval!(|x: [f32; 3]| {
        let mut r = [0.0; 2];
        for i in 0..2 {
            r[i] = x[i + 1] - k * x[i];
        }
        r
    });
    assert_eq!(s.eval([1.0, 5.0, 7.0]), [3.0, -3.0]);
    let slopes = s.jacobian([Interval::ENTIRE; 3]).map(|row| row.map(|slope| slope.mid()));
    assert_eq!(slopes, [[-2.0, 1.0, 0.0], [0.0, -2.0, 1.0]]);
}

#[test]
fn eval_is_plain_floating_point() {
    let (x, y, k) = (0.7_f64, 3.0_f64, iv(1.0, 2.0));
    assert_eq!(interval!(|x, y| x * 0.1 + y / 10 - 0.3).eval([x, y]), x * 0.1 + y / 10.0 - 0.3);
    assert_eq!(interval!(|x| x * PI + k + [0, 1]).eval([x]), x * std::f64::consts::PI + 1.5 + 0.5);
    assert_eq!(interval!(|x| x / (1 + x)).eval([1e-20]), 1e-20);
    assert!((interval!(|x| exp(x) * sin(x)).eval([x]) - x.exp() * x.sin()).abs() < 1e-15);
    assert!(interval!(|x| sin(ln(x))).eval([-y]).is_nan());
    assert_eq!(interval!(|x| exp(x)).eval([1e3]), INF);
}

#[test]
fn sensitivity_varies_one_parameter_at_a_time() {
    let f = interval!(|a, b| a * (b - a));
    let [by_a, by_b] = f.sensitivity([iv(0.0, 4.0), iv(3.0, 5.0)]);
    assert_exact(by_a, 0.0, 4.0);
    assert_exact(by_b, 2.0, 6.0);
    assert!(f.sensitivity([iv(0.0, 1.0), Interval::EMPTY]).iter().all(|r| r.outer().is_empty()));
}

#[test]
fn functions_can_be_returned_and_stored() {
    fn scaled(k: f64) -> Function<impl Formula, 1> {
        interval!(|x| k * x * (1 - x))
    }
    let all: Vec<DynFunction<1>> = vec![scaled(4.0).into_dyn(), interval!(|t| -t).into_dyn()];
    let (x, copy) = ([iv(0.0, 1.0)], all[0].clone());
    assert_eq!(std::thread::spawn(move || copy.range(x)).join().unwrap(), scaled(4.0).range(x));
    assert_eq!((all[0].parameters(), all[1].parameters()), (["x"], ["t"]));
    assert_exact(all[1].refine(x, 1e-9).enclosure(), -1.0, 0.0);
}

#[test]
fn a_tolerance_holds_its_exact_ends_and_little_more() {
    const PARTS: [Interval<f32>; 2] = [Interval::percent(0.1, 5.0), Interval::around(1.0, 1e-10)];
    assert_eq!(PARTS[1], Interval::new(1_f32.next_down(), 1_f32.next_up()));
    let exact = |x: f64| BigRational::from_float(x).unwrap();
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let mut number = || rng.f64() * [1e-320, 1e-160, 1e-3, 1.0, 100.0, 1e150][rng.usize(..6)];
        let (centre, tolerance) = (number() - number(), number());
        let share = exact(centre.abs()) * exact(tolerance) / exact(100.0);
        let (around, percent) =
            (Interval::around(centre, tolerance), Interval::percent(centre, tolerance));
        let (lo, hi) = (exact(centre) - exact(tolerance), exact(centre) + exact(tolerance));
        assert!(exact(around.lo()) <= lo && lo < exact(around.lo().next_up()));
        assert!(exact(around.hi()) >= hi && hi > exact(around.hi().next_down()));
        assert!(
            exact(percent.lo()) <= exact(centre) - &share
                && exact(centre) + &share <= exact(percent.hi())
        );
        assert!(
            exact(percent.hi()) - exact(centre) - share <= exact(1e-15 * percent.mag() + 1e-322)
        );
    }
    assert_eq!(Interval::around(f64::MAX, f64::MAX), iv(0.0, INF));
    assert_eq!(Interval::percent(-1.0, INF), Interval::ENTIRE);
    assert_eq!(Interval::percent(0.0, INF), iv(0.0, 0.0));
}

#[test]
#[should_panic(expected = "a tolerance cannot be negative")]
fn a_negative_tolerance_is_refused() {
    let _ = Interval::percent(0.0, -1.0);
}
