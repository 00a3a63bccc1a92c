//! Numeric Rust that goes into a formula unchanged. Rust itself gives the expected values.

use directed_interval::{Enclosure, Interval, interval};

use crate::{assert_exact, assert_sharp, iv};

/// The formula has exactly the value that Rust computes.
macro_rules! assert_as_in_rust {
    ($($code:expr),+ $(,)?) => {$({
        let expected: f64 = $code;
        assert_eq!(interval!(0 + $code).outer(), Interval::point(expected), stringify!($code));
    })+};
}

#[test]
fn a_cast_divides_integers() {
    let (n, v, k, flag) = (7_i32, [1, 2, 3], 0.1_f32, true);
    assert_as_in_rust!(
        (n / 2) as f64,
        n as f64 / 2.0,
        (-n / 2) as f64,
        (7 / 2 * 2) as f64,
        (v.len() / 2) as f64,
        v[2] as f64 * v.len() as f64,
        k as f64,
        f64::from(n / 2) + f64::from(k) + f64::from(n),
        (n + 250) as u8 as f64,
        flag as u8 as f64,
        -2.75_f64 as i32 as f64,
        1e20_f64 as i8 as f64,
        (0..5).map(|i| (i / 2) as f64).sum::<f64>(),
        (0..3).map(|i| ((n + i) / 2) as f64).sum::<f64>(),
        2.0_f64.powi((n as i64 / 2) as i32),
    );
    assert_exact(interval!(let h = 7 / 2; h + h as f64), 6.5, 6.5);
    assert_exact(interval!(let m: i32 = n; let h = m / 2; h as f64), 3.0, 3.0);
    let x = iv(0.0, 1.0);
    assert_exact(interval!(x as f64 - x), 0.0, 0.0);
}

#[test]
fn integers_stay_integers() {
    let (x, n) = (2.0_f64, 7_i32);
    assert_as_in_rust!(
        (0..3_i32).map(|i| x * (i - 1).abs().signum() as f64).sum::<f64>(),
        (0..4_i32).map(|i| x * (i.pow(2) / i.max(2)) as f64).sum::<f64>(),
        (0..4_i32).map(|i| x * ((i / 2).min(1) + i.clamp(1, 2).rem_euclid(2)) as f64).sum::<f64>(),
    );
    assert_exact(interval!(let a: i32 = 7; let b: i32 = 2; -a / b), -3.0, -3.0);
    assert_exact(interval!(let mut m: i32 = 0; m += n; m / 2), 3.0, 3.0);
    assert_exact(interval!(abs(-7) / max(1, 2)), 3.5, 3.5);
}

#[test]
fn remainders_have_rusts_signs() {
    assert_as_in_rust!(-0.25 % 1.0, (-0.25_f64).rem_euclid(-1.0), (-2.75_f64).fract());
    for x in [-7.5_f64, -6.0, -0.25, 0.0, 0.25, 6.0, 7.5, 1e300] {
        for y in [-3.0_f64, 0.5, 3.0] {
            assert_as_in_rust!(x % y, x.rem_euclid(y), x.fract(), x % 3.0);
        }
    }
    assert_exact(interval!([6.5, 7] % [-3, -2.5]), 0.5, 2.0);
}

#[test]
fn zero_has_a_positive_sign() {
    for x in [-2.5_f64, 0.0, 3.0] {
        assert_as_in_rust!(
            x.signum(),
            4.0_f64.copysign(x),
            x.copysign(-1.0),
            (x > 0.0) as u8 as f64
        );
    }
    assert_exact(interval!(signum([0, 1])), 1.0, 1.0);
    assert_eq!(interval!(signum([-1, 0])).outer(), iv(-1.0, 1.0));
}

#[test]
fn the_error_function_has_its_published_values() {
    let x = iv(0.0, 1.0);
    assert_sharp(interval!(erf(x)), 0.0, 0.842_700_792_949_714_9);
    assert_sharp(interval!(erfc(9 + x) * 1e37), 2.088_487_583_762_545e-8, 4.137_031_746_513_81);
    let [slope] = interval!(|x| erf(x) - erfc(x)).gradient([iv(0.0, 0.0)]);
    assert!((slope - 2.0 * std::f64::consts::FRAC_2_SQRT_PI).mag() < 1e-14);
}

#[test]
fn a_remainder_jumps() {
    let jumping = |r: Enclosure| (r.outer(), r.inner().is_empty());
    assert_eq!(jumping(interval!([0.5, 1.5] % 1)), (iv(0.0, 1.0), true));
    assert_eq!(jumping(interval!([-0.5, 0.5].rem_euclid(2))), (iv(0.0, 2.0), true));
    assert_eq!(jumping(interval!([-9, 1] % [-2, 3])), (iv(-3.0, 1.0), true));
    assert_exact(interval!([-0.5, 0.5].fract()), -0.5, 0.5);
    assert!(interval!(1 % { 0.0 }).outer().is_empty());
}

#[test]
fn declarations_and_pairs_are_read() {
    let (x, pair) = (iv(0.0, 1.0), (2.0, [3.0, 4.0]));
    let f = interval!(|a: f64, b: &f64| -> f64 {
        let u: f64 = a + b;
        let (s, c) = u.sin_cos();
        let w = {
            let t = s / c;
            t * c
        };
        w
    });
    assert_sharp(f.range([x, iv(0.0, 0.0)]), 0.0, 1.0_f64.sin());
    assert_exact(interval!(let (k, [a, b]) = pair; k * a - b), 2.0, 2.0);
}

#[test]
fn a_tolerance_is_an_inline_interval() {
    let (c, r) = (iv(10.0, 20.0), 0.5);
    assert_exact(interval!(around(10, 0.5) - around(10, 0.5)), -1.0, 1.0);
    assert_exact(interval!(percent(100, 5)), 95.0, 105.0);
    assert_exact(interval!(percent(-100, 5)), -105.0, -95.0);
    assert_exact(interval!(around(c, r)), 9.5, 20.5);
    assert_exact(interval!(percent(c, 25)), 7.5, 25.0);
    assert_eq!(interval!(around(0.2, 0.1)), interval!([0.1, 0.3]));
}

#[test]
fn a_quotient_in_a_condition_is_exact_unless_rust_computes_it() {
    let (x, n, k, name) = (iv(4.0, 5.0), 3, 3.0, String::from("abc"));
    assert_exact(interval!(if { n / 2 } == 1 { x } else { -x }), 4.0, 5.0);
    assert_exact(interval!(if n as f64 / 2 == 1 { x } else { -x }), -5.0, -4.0);
    assert_exact(interval!(if k / 2 == 1 { x } else { -x }), -5.0, -4.0);
    assert_exact(interval!(if x / n > 1 { x } else { -x }), 4.0, 5.0);
    assert_exact(interval!(if x / { name.into_bytes().len() } > 1 { x } else { -x }), 4.0, 5.0);
    assert_exact(interval!(|y| if y / n > 1 { y } else { -y }).range([x]), 4.0, 5.0);
}
