//! A symbolic result is right for every value of the symbols, or it is an error.

use std::cmp::Ordering;
use std::ops::Bound::{self, Excluded, Included, Unbounded};

use directed_interval::RealInterval;
use directed_interval::exact::Rational;
use directed_interval::symbolic::{Assumptions, Expr, SymbolicError, SymbolicInterval};
use fastrand::Rng;

fn expr(text: &str) -> Expr {
    text.parse().unwrap()
}

fn given(text: &str) -> Assumptions {
    text.parse().unwrap()
}

fn bound<T>(at: T, open: bool) -> Bound<T> {
    if open { Excluded(at) } else { Included(at) }
}

/// The value at `[a, b, t]`.
fn at(e: &Expr, values: [i32; 3]) -> Rational {
    let replace = |e: Expr, (name, value): (&str, i32)| e.substitute(name, &value.into()).unwrap();
    ["a", "b", "t"].into_iter().zip(values).fold(e.clone(), replace).to_rational().unwrap()
}

fn instance(x: &SymbolicInterval, values: [i32; 3]) -> RealInterval<Rational> {
    RealInterval::new(
        bound(at(x.lo(), values), x.is_lo_open()),
        bound(at(x.hi(), values), x.is_hi_open()),
    )
}

#[test]
fn every_result_is_the_exact_set_at_each_allowed_value_even_on_the_boundary() {
    let facts = given("0 < a <= b, t >= 0");
    let ends = ["-b", "-a", "-t", "0", "t", "a", "b", "a + b", "a - 2", "1/b", "-a - t"];
    let (rng, mut results) = (&mut Rng::with_seed(70), 0);
    let mut operand = || loop {
        let [lo, hi] = [(); 2].map(|()| bound(expr(ends[rng.usize(..ends.len())]), rng.bool()));
        if let Ok(x) = facts.interval(lo, hi) {
            return x;
        }
    };
    for _ in 0..120 {
        let (x, y) = (operand(), operand());
        let got = [
            x.try_sub(&y),
            x.try_mul(&y),
            x.try_div(&y),
            x.try_hull(&y),
            x.try_powi(2),
            x.try_powi(-3),
        ];
        results += got[1..].iter().flatten().count();
        for values in [[1, 1, 0], [1, 3, 0], [2, 2, 2], [3, 5, 1], [1, 2, 7]] {
            let (p, q) = (instance(&x, values), instance(&y, values));
            let want =
                [&p - &q, &p * &q, &p / &q, p.clone().hull(q), p.clone().powi(2), p.powi(-3)];
            for (got, want) in
                got.iter().zip(want).filter_map(|(got, want)| Some((got.as_ref().ok()?, want)))
            {
                assert!(
                    !want.is_empty() && instance(got, values) == want,
                    "{x}, {y} gave {got} at {values:?}"
                );
            }
        }
    }
    // The rest divide by zero, or depend on whether t = 0, a = b or a < 2.
    assert!(results > 180, "only {results} of 600 were settled");
}

#[test]
fn every_product_is_settled_when_the_order_of_the_ends_is() {
    let (facts, ends) = (given("0 < a < b"), ["-b", "-a", "0", "a", "b"]);
    let bounds = ends.map(|end| [Included(expr(end)), Excluded(expr(end))]).concat();
    let pairs = bounds.iter().flat_map(|lo| bounds.iter().map(move |hi| (lo.clone(), hi.clone())));
    let all: Vec<_> = pairs.filter_map(|(lo, hi)| facts.interval(lo, hi).ok()).collect();
    assert_eq!(all.len(), 10 * 4 + 5);
    for (x, y) in all.iter().flat_map(|x| all.iter().step_by(4).map(move |y| (x, y))) {
        let values = [2, 3, 0];
        assert_eq!(
            instance(&x.try_mul(y).unwrap(), values),
            instance(x, values) * instance(y, values)
        );
    }
}

#[test]
fn every_linear_sign_is_settled_exactly_when_it_is_constant() {
    // The assumptions describe the inside of the triangle with corners (0, 0), (0, 1) and (1, 1).
    let facts = given("0 < a < b < 1");
    for [c, p, q] in (0..125).map(|k| [k % 5 - 2, k / 5 % 5 - 2, k / 25 - 2]) {
        let corners = [c, c + q, c + p + q];
        let want = match (corners.iter().any(|&v| v < 0), corners.iter().any(|&v| v > 0)) {
            (true, true) => None,
            (below, above) => Some(above.cmp(&below)),
        };
        assert_eq!(facts.sign(&expr(&format!("{c} + {p}*a + {q}*b"))).ok(), want, "{corners:?}");
    }
}

#[test]
fn a_proved_sign_of_a_random_polynomial_holds_at_every_sample() {
    let facts = given("0 <= a < b, a + b <= 6, t * b >= a");
    let grid = (0..7 * 7 * 3).map(|k| [k % 7, k / 7 % 7, k / 49 * k % 5]);
    let allowed: Vec<_> = grid.filter(|&[a, b, t]| a < b && a + b <= 6 && t * b >= a).collect();
    type Term = (&'static str, fn([i32; 3]) -> i32);
    let terms: [Term; 7] = [
        ("1", |_| 1),
        ("a", |[a, ..]| a),
        ("b", |[_, b, _]| b),
        ("a*b", |[a, b, _]| a * b),
        ("b^2", |[_, b, _]| b * b),
        ("t*b", |[_, b, t]| t * b),
        ("t^2", |[.., t]| t * t),
    ];
    let (rng, mut proved) = (&mut Rng::with_seed(72), 0);
    for _ in 0..200 {
        let chosen = [(); 3].map(|()| (rng.i32(-3..=3), terms[rng.usize(..7)]));
        let text = chosen.map(|(c, (term, _))| format!("{c}*{term}")).join(" + ");
        if let Ok(sign) = facts.sign(&expr(&text)) {
            proved += 1;
            let value = |point| chosen.iter().map(|(c, (_, term))| c * term(point)).sum::<i32>();
            assert!(allowed.iter().all(|&point| value(point).cmp(&0) == sign), "{text}");
        }
    }
    assert!(proved > 40, "only {proved} of 200 were settled");
}

#[test]
fn signs_of_products_and_quotients_are_proved() {
    let facts = given("0 < a < b, t > 1, 1/b < c");
    for positive in [
        "b^2 - a^2",
        "b^20 - a^20",
        "(b - a)^12",
        "t*b - a",
        "1/a - 1/b",
        "(b - a)^3 * t",
        "x^2 + a",
        "b*c - 1",
        "(a + b)/2 - 2*a*b/(a + b)",
    ] {
        let positive = expr(positive);
        assert_eq!(facts.sign(&positive), Ok(Ordering::Greater), "{positive}");
        assert_eq!(facts.sign(&-&positive), Ok(Ordering::Less), "{positive}");
    }
    assert_eq!(given("a <= b <= a").sign(&expr("a - b")), Ok(Ordering::Equal));
}

#[test]
fn an_unsettled_sign_is_an_error_that_names_the_expression() {
    let facts = given("0 < a < b, t >= 0");
    let x = facts.interval(Excluded(expr("a")), Excluded(expr("b"))).unwrap();
    // With t = 0 the product is the closed set {0}, and otherwise it is open.
    for (formula, culprit) in
        [("t * x", "t"), ("x * (a - 1)", "a - 1"), ("1 / (x - 1)", "a - 1"), ("y / y", "y")]
    {
        let error = facts.evaluate(formula, &[("x", &x)]).unwrap_err();
        assert_eq!(error, SymbolicError::Undecided(expr(culprit)));
        assert!(error.to_string().contains(&format!("the sign of `{culprit}`")));
    }
    assert_eq!(facts.sign(&expr("1 / t")), Err(SymbolicError::Undecided(expr("t"))));
}

#[test]
fn impossible_requests_name_their_cause() {
    let facts = given("0 < a < b");
    let between = |lo, hi| facts.interval(Excluded(expr(lo)), Included(expr(hi)));
    let x = between("0", "a").unwrap();
    assert_eq!(between("b", "a"), Err(SymbolicError::Empty));
    assert_eq!(between("a", "a"), Err(SymbolicError::Empty));
    assert_eq!(x.subdivide(0), Err(SymbolicError::Empty));
    assert_eq!(facts.interval(Included(expr("a")), Unbounded), Err(SymbolicError::Unbounded));
    assert_eq!(x.try_powi(-1), Err(SymbolicError::ZeroDivisor));
    assert_eq!("1 / (a - a)".parse::<Expr>(), Err(SymbolicError::ZeroDivisor));
    assert_eq!(
        given("a < 0").evaluate("x", &[("x", &x)]),
        Err(SymbolicError::DifferentAssumptions)
    );
    for text in ["1 < 0", "a < a", "a >= 1, a <= 0", "0 < a < b, a*b < 0", "x^2 < 0"] {
        assert_eq!(text.parse::<Assumptions>(), Err(SymbolicError::Contradiction), "{text}");
    }
}

#[test]
fn bad_text_says_what_was_expected_and_where() {
    for (text, message) in [
        ("2a", "expected an operator at `a`"),
        ("(a + b", "expected an operator or `)` at the end of the text"),
        ("a ** 2", "expected a number, a name or `(` at `* 2`"),
        ("a^0.5", "expected an integer exponent at `0.5`"),
        ("1.2.3", "expected a number, a name or `(` at `1.2.3`"),
        ("sin(a)", "expected an operator at `(a)`"),
    ] {
        assert_eq!(text.parse::<Expr>().unwrap_err().to_string(), message);
    }
    let error = "a = b".parse::<Assumptions>().unwrap_err();
    assert_eq!(error.to_string(), "expected `<`, `<=`, `>` or `>=` at `= b`");
}

#[test]
fn huge_text_is_refused() {
    for text in [
        "a^1000000000",
        "a^99999999999",
        "9^99999999",
        "(a + b + c + d + e + f)^30",
        &"(".repeat(100_000),
        &"-".repeat(100_000),
    ] {
        assert_eq!(text.parse::<Expr>(), Err(SymbolicError::TooLarge));
    }
    let many: Vec<_> = (0..101).map(|i| format!("x{i} > 0")).collect();
    assert_eq!(many.join(", ").parse::<Assumptions>(), Err(SymbolicError::TooLarge));
}

#[test]
fn expressions_keep_their_value_through_simplification_and_text() {
    fn random(rng: &mut Rng, depth: u8) -> (String, Rational) {
        if depth == 0 {
            let (text, value) =
                [("a", 101), ("b", 1009), ("t", -10_007), ("2", 2), ("3.0", 3)][rng.usize(..5)];
            return (text.into(), value.into());
        }
        let ((left, x), (right, y)) = (random(rng, depth - 1), random(rng, depth - 1));
        match rng.u8(..5) {
            0 => (format!("({left} + {right})"), x + y),
            1 => (format!("({left} - {right})"), x - y),
            2 => (format!("(-{left}^2)"), -(&x * &x)),
            3 if y != 0.into() => (format!("({left} / {right})"), x / y),
            _ => (format!("({left} * {right})"), x * y),
        }
    }
    let rng = &mut Rng::with_seed(71);
    for (text, value) in (0..200).map(|_| random(rng, 3)) {
        let e = expr(&text);
        assert_eq!((at(&e, [101, 1009, -10_007]), expr(&e.to_string())), (value, e), "{text}");
    }
    let facts = given("0 < a <= b, 1/a > t");
    assert_eq!(given(&facts.to_string()), facts);
}
