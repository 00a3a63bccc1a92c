//! Czirbusz, on open and symbolic intervals.

use std::ops::Bound::{Excluded, Included};

use directed_interval::RealInterval;
use directed_interval::exact::Rational;
use directed_interval::symbolic::{Assumptions, Expr};

use crate::{d, q};

/// An interval written as in the paper, `(0, 1]`.
fn r(text: &str) -> RealInterval<Rational> {
    let (lo, hi) = text[1..text.len() - 1].split_once(", ").unwrap();
    let bound = |end, open| if open { Excluded(q(end)) } else { Included(q(end)) };
    RealInterval::new(bound(lo, text.starts_with('(')), bound(hi, text.ends_with(')')))
}

#[test]
fn plain_evaluation_of_the_dilogarithm_arguments_is_exact_only_without_repeats() {
    let (one, x, y) = (r("[1, 1]"), r("(0, 1)"), r("(0, 1)"));
    assert_eq!(&one - &x * &y, r("(0, 1)"));
    assert_eq!((&one - &x) / (&one - &x * &y), r("(0, inf)"));
}

#[test]
fn two_forms_of_one_function_give_different_intervals() {
    let x = r("[0, 1]");
    assert_eq!(&x * (r("[1, 1]") - &x), r("[0, 1]"));
    assert_eq!(&x - x.clone().powi(2), r("[-1, 1]"));
}

#[test]
fn a_square_is_narrower_than_a_product_and_distribution_widens() {
    let (x, y, z) = (r("(-1, 2]"), r("[1, 2)"), r("[-1, -1]"));
    assert_eq!((x.clone().powi(2), &x * &x), (r("[0, 4]"), r("(-2, 4]")));
    assert_eq!((&x * (&y + &z), &x * &y + &x * &z), (r("(-1, 2)"), r("(-4, 5)")));
}

#[test]
fn the_basic_operators_keep_open_ends_open() {
    let (a, b) = (r("[1, 2]"), r("(4, 5)"));
    assert_eq!((&a * &b, &a / q("2"), &a / &b), (r("(4, 10)"), r("[1/2, 1]"), r("(1/5, 1/2)")));
    // The paper prints (1/5, 1/2).
    assert_eq!(b.recip(), r("(1/5, 1/4)"));
}

#[test]
fn a_closed_zero_or_a_closed_tie_closes_a_product() {
    assert_eq!(r("[0, 1]") * r("(4, 5)"), r("[0, 5)"));
    assert_eq!(r("[-1, 1)") * r("[-1, 1)"), r("(-1, 1]"));
}

#[test]
fn zero_times_infinity_is_zero_between_ends() {
    assert_eq!(r("[0, 0]") * RealInterval::ENTIRE, r("[0, 0]"));
    assert_eq!(r("(0, 1]") * r("[2, inf)"), r("(0, inf)"));
}

#[test]
fn division_through_zero_follows_table_6() {
    let none = RealInterval::EMPTY;
    for (x, y, pieces) in [
        ("[-3, -1]", "[-2, 0]", [r("[1/2, inf)"), none.clone()]),
        ("[-3, -1)", "[-2, 4]", [r("(-inf, -1/4)"), r("(1/2, inf)")]),
        ("[-3, -1]", "[0, 4)", [r("(-inf, -1/4)"), none.clone()]),
        ("[1, 3]", "[-2, 0]", [r("(-inf, -1/2]"), none.clone()]),
        ("[1, 3]", "(-2, 4]", [r("(-inf, -1/2)"), r("[1/4, inf)")]),
        ("(1, 3]", "[0, 4]", [r("(1/4, inf)"), none.clone()]),
        ("[1, 3]", "[0, 0]", [none.clone(), none.clone()]),
    ] {
        assert_eq!(r(x).div_relational(r(y)), pieces, "{x} / {y}");
    }
}

#[test]
fn with_zero_in_both_operands_only_relational_division_gives_every_number() {
    let x = r("[0, 1]");
    assert_eq!(x.div_relational(x.clone())[0], RealInterval::ENTIRE);
    assert_eq!(&x / &x, r("[0, inf)"));
}

#[test]
fn measures_and_distance_do_not_see_the_openness() {
    let [open, closed] =
        [r("(-3, 1)"), r("[-3, 1]")].map(|x| directed_interval::Directed::from(x.closure()));
    assert_eq!([open.mid(), open.width(), open.radius(), open.mag()], ["-1", "4", "2", "3"].map(q));
    assert_eq!((open.distance(&closed), open.distance(d("0 2"))), (q("0"), q("3")));
}

#[test]
fn a_symbolic_interval_is_split_in_four_and_evaluated_on_its_first_part() {
    let expr = |text: &str| text.parse::<Expr>().unwrap();
    let given: Assumptions = "0 < a < b, t > 0, y > 0, a <= x <= b".parse().unwrap();
    let between = |lo, hi| given.interval(Excluded(expr(lo)), Excluded(expr(hi))).unwrap();

    // The paper drops the three cuts; here each belongs to the part above it.
    let parts = between("a", "b").subdivide(4).unwrap();
    let written = [
        "(a, 3/4*a + 1/4*b)",
        "[3/4*a + 1/4*b, 1/2*a + 1/2*b)",
        "[1/2*a + 1/2*b, 1/4*a + 3/4*b)",
        "[1/4*a + 3/4*b, b)",
    ];
    assert!(parts.iter().map(ToString::to_string).eq(written));

    let image = given.evaluate("t * (x + y)", &[("x", &parts[0])]);
    assert_eq!(image, Ok(between("t * (a + y)", "t * (3*a/4 + b/4 + y)")));
}
