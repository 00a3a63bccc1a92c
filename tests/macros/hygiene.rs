//! The macros inside other macros. `verify/consumer` has the renamed dependency and the lints.

use directed_interval::interval;

use crate::{assert_exact, iv};

#[test]
fn a_fragment_keeps_its_grouping() {
    macro_rules! twice_squared {
        ($e:expr, $n:literal, $f:ident) => {
            interval!(2 * $e ^ 2 + $f($n ^ 2 - 8))
        };
    }
    let x = iv(0.0, 1.0);
    assert_exact(twice_squared!(x + 1, -3, sqrt), 3.0, 9.0);
}

#[test]
fn a_fragment_can_be_an_operand_a_body_or_the_whole_closure() {
    macro_rules! difference {
        ($v:expr, $w:expr) => {
            interval!($v[0] - $w)
        };
    }
    macro_rules! compiled {
        ($x:ident => $body:expr) => {
            interval!(|$x| $body)
        };
        ($f:expr) => {
            interval!($f)
        };
    }
    let v = [iv(0.0, 1.0)];
    assert_exact(difference!(v, v[0]), 0.0, 0.0);
    assert_exact(compiled!(t => t * t - t).range(v), -0.25, 0.0);
    assert_exact(compiled!(|t| t * t - t).range(v), -0.25, 0.0);
}

#[test]
fn one_spelling_in_two_scopes_is_two_variables() {
    macro_rules! from_own_x {
        ($e:expr) => {{
            let x = iv(10.0, 20.0);
            interval!(x - $e)
        }};
    }
    macro_rules! plus_parameter {
        ($e:expr) => {
            interval!(|x| x - $e)
        };
    }
    let x = iv(0.0, 1.0);
    assert_exact(from_own_x!(x), 9.0, 20.0);
    assert_exact(plus_parameter!(x).range([iv(10.0, 20.0)]), 9.0, 20.0);
}

#[test]
fn one_variable_seen_from_two_scopes_gets_no_false_inner_bound() {
    let x = iv(0.0, 1.0);
    macro_rules! from_x {
        ($e:expr) => {
            interval!(x - $e)
        };
    }
    let r = from_x!(x);
    assert!(r.outer().contains(0.0) && r.inner().is_subset(iv(0.0, 0.0)));
}

#[test]
fn a_fragment_keeps_its_grouping_in_an_index() {
    macro_rules! difference {
        ($v:ident, $a:expr, $b:expr) => {
            interval!($v[2 * $a] - $v[$b + 1])
        };
    }
    let v = [0.0, 1.0, 2.0, 3.0, 7.0].map(|lo| iv(lo, lo + 1.0));
    let (one, two) = (1, 2);
    assert_exact(difference!(v, 1 + 1, 2 + 1), 0.0, 0.0);
    #[expect(clippy::identity_op, reason = "both indices have the same tokens")]
    let (constant, variable) = (difference!(v, 1 + 1, 2 * 1), difference!(v, one + 1, 2 * one));
    assert_exact(constant, 3.0, 5.0);
    assert_exact(variable, 3.0, 5.0);
    assert!(difference!(v, two, two + 1).inner().is_subset(iv(0.0, 0.0)));
}

#[test]
fn a_fragment_keeps_its_grouping_in_a_cast_and_beside_a_loop_index() {
    macro_rules! sum {
        ($v:ident, $e:expr) => {
            interval!($e as f64 + (1..2).map(|i| $v[2 * $e - i]).sum())
        };
    }
    let (v, n) = ([0.0, 10.0, 20.0, 30.0], 3);
    assert_exact(sum!(v, n / 2 + 1), 32.0, 32.0);
}

#[test]
fn a_dereferenced_fragment_has_fields() {
    macro_rules! first {
        ($e:expr) => {
            interval!($e.0 - $e.0 + $e.1)
        };
    }
    let pair = &(iv(0.0, 1.0), 2.0);
    assert_exact(first!(*pair), 2.0, 2.0);
}
