//! Loops, arrays and local functions.

use directed_interval::{Directed, directed, interval};

use crate::{assert_exact, iv};

#[test]
fn a_sum_or_product_is_unrolled_before_the_algebra() {
    let (x, t) = (iv(0.0, 1.0), [1.0, -2.0, 4.0]);
    assert_exact(interval!((0..3).map(|i| t[i] * x).sum()), 0.0, 3.0);
    assert_exact(interval!((1..=4).map(|i| i * x).sum::<f64>() - 10 * x), 0.0, 0.0);
    assert_exact(interval!((0..2).map(|i| x - i).product::<f64>()), -0.25, 0.0);
    assert_exact(interval!((3..3).map(|_| x).product() + (3..1).map(|_| x).sum()), 1.0, 1.0);
    assert_exact(interval!((0..3).map(|i| (0..i).map(|j| t[i - j - 1]).sum()).sum()), 0.0, 0.0);
    assert_exact(interval!((-3..4).step_by(3).rev().fold(0, |sum, i| 2 * sum + i)), 9.0, 9.0);
}

#[test]
fn a_for_loop_assigns() {
    let (x, c) = (iv(1.0, 2.0), [3.0, 0.0, -1.0]);
    let horner = interval! {
        let mut sum = 0.0;
        for i in 0..3 {
            sum *= x;
            sum += c[i];
        }
        sum
    };
    assert_exact(horner, 2.0, 11.0);
    let fibonacci = interval! {
        let (mut a, mut b) = (0, x);
        for _ in 0..10 { (a, b) = (b, a + b); }
        let mut v = [0; 3];
        v[1] = a;
        v[2] -= 1;
        v.iter().sum()
    };
    assert_exact(fibonacci, 54.0, 109.0);
}

#[test]
fn an_index_is_spelled_by_its_value() {
    let v = [iv(0.0, 1.0), iv(1.0, 3.0), iv(5.0, 6.0), iv(0.0, 2.0)];
    assert_exact(interval!((0..3).map(|i| v[i + 1] - v[i]).sum()), -1.0, 2.0);
    assert_exact(interval!((0..4).map(|i| v[i / 2] * (-1) ^ i).sum()), 0.0, 0.0);
    let words = ["a", "bcd"];
    assert_exact(interval!((0..2).map(|i| 2 * { words[i].len() }).sum()), 8.0, 8.0);
    let chosen = interval!(
        (0..3)
            .map(|i| 2 * {
                match i {
                    0 => 5,
                    1 => i,
                    _ => 10 * i,
                }
            })
            .sum()
    );
    assert_exact(chosen, 52.0, 52.0);
}

#[test]
fn a_condition_on_the_index_skips_a_branch() {
    let f = interval!(|x: [f64; 3]| (0..3)
        .map(|i| if i > 0 && 6 / i >= 3 { x[i - 1] } else { -x[i] })
        .sum());
    assert_exact(f.range([iv(0.0, 9.0), iv(1.0, 2.0), iv(7.0, 8.0)]), 1.0, 2.0);
}

#[test]
fn an_array_parameter_is_several_parameters() {
    let f = interval!(|k, x: [f64; 3], (a, b): (f64, f64)| {
        let squares: f64 = x.iter().enumerate().map(|(i, v)| i as f64 * *v * *v).sum();
        k * squares + a - b + x.len()
    });
    let [k, a, b] = [iv(2.0, 2.0), iv(0.0, 1.0), iv(0.0, 4.0)];
    assert_exact(f.range([k, iv(9.0, 9.0), iv(-1.0, 1.0), iv(1.0, 2.0), a, b]), 3.0, 22.0);
    assert!(f.explain().contains("x[2]"));
}

#[test]
fn a_local_function_is_inlined() {
    let (x, k) = (iv(0.0, 1.0), 100.0);
    assert_exact(interval!(let g = |t| t * (1 - t); g(x) - g(1 - x)), 0.0, 0.0);
    assert_exact(
        interval!(let k = 2; let g = |t: f64| -> f64 { k * t }; let k = 5; g(k)),
        10.0,
        10.0,
    );
    assert_exact(interval!(let mut c = 2; let g = move |t| c * t; c = 3; g(c) + k), 106.0, 106.0);
    assert_exact(interval!(let twice = |f, t| f(f(t)); twice(|t| 2 * t + 1, x)), 3.0, 7.0);
    assert_exact(interval!(let abs = |t| -abs(t); abs(x) + f64::abs(x) + x.abs()), 0.0, 1.0);
    assert_exact(interval!(let abs = x; abs(abs)), 0.0, 1.0);
}

#[test]
fn code_with_an_effect_runs_once_and_in_order() {
    let mut count = 0;
    let mut next = || {
        count += 1;
        count
    };
    let r = interval!(let a = { next() }; let g = |t| t * t; let b = g({ next() }); 10 * b - a - a);
    assert_exact(r, 38.0, 38.0);
}

#[test]
fn directed_expressions_have_loops_too() {
    let a = [Directed::new(1.0, 2.0), Directed::new(5.0, 3.0)];
    assert_eq!(directed!((0..2).map(|i| a[i]).sum()).outer(), Directed::new(6.0, 5.0));
}
