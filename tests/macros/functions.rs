//! `#[formula]`. `verify/consumer` has one that is used from another crate.

use std::f32::consts::PI;
use std::f64::consts::TAU;

use directed_interval::{Directed, Interval, directed, formula, interval, solve};

use crate::{assert_exact, iv};

mod parts {
    use directed_interval::formula;

    const GAIN: f64 = 4.0;
    const WEIGHTS: [f32; 3] = [1.0, 2.0, 0.5];
    const POWER: i32 = 3;

    #[formula]
    pub fn parallel(a: f64, b: f64) -> f64 {
        a * b / (a + b)
    }

    #[formula]
    fn private(x: f64) -> f64 {
        GAIN * x.powi(POWER)
    }

    #[formula]
    pub(crate) fn amplified(x: f64) -> f64 {
        private!(x) + parallel!(x, x) + later!()
    }

    #[formula]
    const fn later() -> f64 {
        (POWER / 2) as f64
    }

    #[formula]
    pub fn weighted(x: &[f32; 3]) -> (f32, [f32; 2]) {
        let mut sum = 0.0;
        for i in 0..3 {
            sum += WEIGHTS[i] * x[i];
        }
        (sum, [x[0], -sum])
    }
}

use parts::parallel;

#[test]
fn it_stays_a_function_and_its_repeats_are_seen() {
    assert_eq!(parallel(3.0, 6.0), 2.0);
    let x = iv(3.0, 6.0);
    assert_exact(interval!(parallel!(x, x) - x / 2), 0.0, 0.0);
    assert_exact(interval!(|x, y| parallel!(x, y) - x).range([x, iv(6.0, 6.0)]), -3.0, -1.0);
    assert_exact(interval!(parallel!(parallel!([4, 4], 4), [2, 6])), 1.0, 1.5);
}

#[test]
fn its_constants_and_callees_are_those_of_its_own_scope() {
    const GAIN: f64 = 1000.0;
    #[formula]
    fn private(x: f64) -> f64 {
        x + GAIN
    }
    let x = iv(1.0, 2.0);
    assert_eq!((parts::amplified(2.0), private(0.0)), (34.0, 1000.0));
    assert_exact(interval!(parts::amplified!(x) + private!(0)), 1005.5, 1034.0);
}

#[test]
fn it_takes_and_returns_arrays_and_tuples() {
    let v = [Interval::new(0.0_f32, 2.0); 3];
    assert_eq!(parts::weighted(&[2.0; 3]).0, 7.0);
    let r = interval!(let (sum, [first, _]) = parts::weighted!(&v); sum - first);
    assert_eq!((r.inner(), r.outer()), (Interval::new(0.0, 5.0), Interval::new(0.0, 5.0)));
    assert_exact(interval!(parts::weighted!([1, [0, 1], 2]).1[1]), -4.0, -2.0);
}

#[test]
fn its_integers_divide_as_in_rust() {
    #[formula]
    fn stepped(x: f64, n: i32) -> f64 {
        let half = n / 2;
        x.powi(n) + half as f64 + (1 / 2) as f64
    }
    let (x, n) = (-2.0, 3);
    assert_eq!(stepped(x, n), -7.0);
    assert_exact(interval!(stepped!(x, n)), -7.0, -7.0);
    assert_exact(interval!(stepped!(x, 3)), -7.0, -7.0);
}

#[test]
fn its_integers_keep_their_type_through_branches_and_calls() {
    #[formula]
    fn chosen(x: f64) -> f64 {
        let (a, b) = if x > 0.0 { (7, 2) } else { (5, 3) };
        let zero: i32 = 0;
        if a / b == 3 { x + zero.abs().signum() as f64 } else { 0.0 }
    }
    assert_eq!(chosen(2.0), 2.0);
    assert_exact(interval!(chosen!(2)), 2.0, 2.0);
}

#[test]
fn its_casts_wrap_as_in_rust() {
    #[formula]
    fn wrapped(x: f64, n: u32) -> f64 {
        (x as i64 as i32) as f64 + (n as i32) as f64
    }
    #[formula]
    fn raised(x: f64, n: u32) -> f64 {
        x.powi(n as i32)
    }
    for (x, n) in [(3e9, 0), (-3e9, 1), (-2.5, u32::MAX), (0.0, 1 << 31)] {
        assert_exact(interval!(wrapped!(x, n)), wrapped(x, n), wrapped(x, n));
    }
    let (x, n) = (iv(-2.0, 1.0), 3);
    assert_eq!(raised(-2.0, n), -8.0);
    assert_exact(interval!(raised!(x, n)), -8.0, 1.0);
    assert_eq!(directed!(raised!([2, 1], 3)).outer(), Directed::new(8.0, 1.0));
}

#[test]
fn pi_is_the_real_number_in_either_float_type() {
    #[formula]
    fn double(x: f64) -> f64 {
        x * TAU
    }
    #[formula]
    fn single(x: f32) -> f32 {
        x * PI
    }
    assert_eq!((double(1.0), single(1.0)), (TAU, PI));
    assert_eq!(interval!(double!(1) + single!(1)), interval!(TAU + PI));
}

#[test]
#[should_panic(expected = "no `f64` holds")]
fn an_integer_constant_is_not_rounded() {
    const ODD: u64 = (1 << 53) + 1;
    #[formula]
    fn parity(x: f64) -> f64 {
        x * (ODD % 2) as f64
    }
    assert_eq!(parity(1.0), 1.0);
    let _ = interval!(parity!(1));
}

#[test]
fn fragments_and_scopes_survive_the_fetch() {
    macro_rules! scaled {
        ($e:expr) => {{
            let x = iv(10.0, 10.0);
            interval!(parallel!(x, x) * $e)
        }};
    }
    macro_rules! define {
        ($visible:vis $name:ident, $x:ident => $body:expr) => {
            #[formula]
            $visible fn $name($x: f64) -> f64 {
                let x = 2.0;
                x * $body + parallel!(x, x)
            }
        };
    }
    define!(doubled, x => x + 1.0);
    let x = iv(0.0, 1.0);
    assert_exact(scaled!(x + 1), 5.0, 10.0);
    assert_eq!(doubled(1.0), 5.0);
    assert_exact(interval!(doubled!(x)), 3.0, 5.0);
}

#[test]
fn the_directed_macros_inline_it_too() {
    #[formula]
    fn affine(x: f64) -> f64 {
        2.0 * x + 1.0
    }
    assert_eq!(affine(1.0), 3.0);
    assert_eq!(directed!(affine!([2, 1])).outer(), Directed::new(5.0, 3.0));
    assert_eq!(solve!(|x| affine!(x) == [3, 5]).unwrap().outer(), Directed::new(1.0, 2.0));
}
