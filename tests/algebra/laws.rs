//! The papers' laws and propositions, on exact ends.

use directed_interval::exact::Rational;
use directed_interval::{Directed, Direction, Interval};
use fastrand::Rng;

type D = Directed<Rational>;

fn point(n: i32) -> D {
    Directed::point(n.into())
}

/// Checks a law on 500 seeded tuples that meet its condition.
fn for_all<const N: usize>(given: impl Fn([&D; N]) -> bool, law: impl Fn([&D; N]) -> bool) {
    let rng = &mut Rng::with_seed(30);
    let mut end = || Rational::new(rng.i64(-6..=6), rng.i64(1..=3));
    let tuples = std::iter::repeat_with(|| [(); N].map(|()| Directed::new(end(), end())));
    let tuples: Vec<_> = tuples.take(100_000).filter(|t| given(t.each_ref())).take(500).collect();
    assert_eq!(tuples.len(), 500);
    tuples.iter().for_each(|t| assert!(law(t.each_ref()), "fails for {t:?}"));
}

/// The papers' `A_σ`.
fn turned(a: &D, sign: i8) -> D {
    if sign < 0 { a.dual() } else { a.clone() }
}

fn zero_free<const N: usize>(all: [&D; N]) -> bool {
    all.iter().all(|a| a.is_zero_free())
}

fn one_signed<const N: usize>(all: [&D; N]) -> bool {
    all.iter().all(|a| a.sign() != 0)
}

#[test]
fn k1_sums_and_products_commute() {
    for_all(|_| true, |[a, b]| a + b == b + a && a * b == b * a);
}

#[test]
fn k2_sums_and_products_associate() {
    for_all(|_| true, |[a, b, c]| (a + b) + c == a + (b + c) && (a * b) * c == a * (b * c));
}

#[test]
fn k3_zero_and_one_are_the_only_neutral_elements() {
    for_all(|_| true, |[a]| a + point(0) == *a && a * point(1) == *a);
    for_all(
        |[a, _]| a.is_zero_free(),
        |[a, x]| (a + x == *a) == (*x == point(0)) && (a * x == *a) == (*x == point(1)),
    );
}

#[test]
fn k4_conjugates_give_the_inverses() {
    for_all(|_| true, |[a, b]| a - a.dual() == point(0) && a + (b + a.opposite()) == *b);
    for_all(
        |[a, _]| a.is_zero_free(),
        |[a, b]| a / a.dual() == point(1) && a * (b * a.inverse()) == *b,
    );
}

#[test]
fn k5_distribution_is_conditional() {
    let law = |[a, b, c]: [&D; 3]| {
        let sum = a + b;
        &sum * turned(c, sum.sign()) == a * turned(c, a.sign()) + b * turned(c, b.sign())
            && &sum * c
                == a * turned(c, a.sign() * sum.sign()) + b * turned(c, b.sign() * sum.sign())
    };
    for_all(|[a, b, c]| zero_free([a, b, c, &(a + b)]), law);
    // Markov, Popova and Ullrich extend it to zero ends, in their Proposition 2.1.
    for_all(|[a, b, c]| one_signed([a, b, c, &(a + b)]), law);
}

#[test]
fn k5_proper_intervals_subdistribute_and_improper_ones_superdistribute() {
    for_all(
        |all| all.iter().all(|x| x.is_proper()),
        |[a, b, c]| (a * (b + c)).is_subset(a * b + a * c),
    );
    for_all(
        |all| all.iter().all(|x| x.is_improper()),
        |[a, b, c]| (a * b + a * c).is_subset(a * (b + c)),
    );
}

#[test]
fn k6_every_operation_keeps_inclusion() {
    let nested = |[x, wider, y, larger]: [&D; 4]| x.is_subset(wider) && y.is_subset(larger);
    for_all(nested, |[x, wider, y, larger]| {
        (x + y).is_subset(wider + larger)
            && (x - y).is_subset(wider - larger)
            && (x * y).is_subset(wider * larger)
            && (!zero_free([y, larger]) || (x / y).is_subset(wider / larger))
    });
}

#[test]
fn k7_meet_and_join_are_the_bounds_under_inclusion() {
    for_all(
        |_| true,
        |[a, b, c]| {
            let (meet, join) = (a.meet(b), a.join(b));
            c.is_subset(&meet) == (c.is_subset(a) && c.is_subset(b))
                && join.is_subset(c) == (a.is_subset(c) && b.is_subset(c))
                && (a.join(&meet), a.meet(&join)) == (a.clone(), a.clone())
        },
    );
}

#[test]
fn sums_and_zero_free_products_distribute_over_the_lattice() {
    for_all(
        |_| true,
        |[a, b, c]| a.meet(b) + c == (a + c).meet(b + c) && a.join(b) + c == (a + c).join(b + c),
    );
    for_all(zero_free, |[a, b, c]| {
        a.meet(b) * c == (a * c).meet(b * c) && a.join(b) * c == (a * c).join(b * c)
    });
}

#[test]
fn conjugation_commutes_with_arithmetic_and_reverses_inclusion() {
    for_all(
        |_| true,
        |[a, b]| {
            let (p, q) = (&a.dual(), &b.dual());
            [a + b, a - b, a * b, a.meet(b)].map(|x| x.dual()) == [p + q, p - q, p * q, p.join(q)]
                && (!b.is_zero_free() || ((a / b).dual() == p / q && b.recip().inverse() == *q))
                && a.is_subset(b) == q.is_subset(p)
                && (-a).opposite() == *p
        },
    );
}

#[test]
fn the_component_order_survives_conjugation_and_addition_and_turns_under_negation() {
    for_all(
        |_| true,
        |[a, b, c]| {
            let order = a.ends_cmp(b);
            order.is_some_and(std::cmp::Ordering::is_le)
                == (a.first() <= b.first() && a.second() <= b.second())
                && order == a.dual().ends_cmp(b.dual())
                && order == (a + c).ends_cmp(b + c)
                && order == b.opposite().ends_cmp(a.opposite())
        },
    );
}

#[test]
fn a_common_factor_comes_out_of_brackets() {
    let nu = |a: D| &a + a.dual();
    let given = |[a, b, c]: [&D; 3]| zero_free([a, b, c, &(a + b), &(a - b)]);
    for_all(given, |[a, b, c]| match a.sign() == b.sign() {
        true => a * c + b * c == (a + b) * c,
        false => {
            a * c + b * c == (a - b) * c + nu(b * c)
                && a * c + b * c.dual() == (a + b) * turned(c, a.sign() * (a + b).sign())
        }
    });
    for_all(|_| true, |[a, b, c]| (a + b) * c.first() == a * c.first() + b * c.first());
}

#[test]
fn in_markovs_form_the_wider_term_and_the_smaller_chi_give_the_direction() {
    for_all(
        |_| true,
        |[a, b]| {
            let (x, y) = (a.proper(), b.proper());
            let lead = if x.width() >= y.width() { a } else { b };
            let sum = if a.direction() == b.direction() { x + y } else { x.inner_add(y) };
            a + b == Directed::from_parts(sum, lead.direction().unwrap())
        },
    );
    for_all(zero_free, |[a, b]| {
        let (x, y) = (a.proper(), b.proper());
        let lead = if a.chi() <= b.chi() { a } else { b };
        let product = if a.direction() == b.direction() { x * y } else { x.inner_mul(y) };
        a * b == Directed::from_parts(product, lead.direction().unwrap())
    });
}

/// The directed range of `f ∘ g`, from its values at the two ends, if the function is monotone between
/// them. Here `f` and `g` are the linear functions on [0, 1] whose directed ranges are `a` and `b`.
fn directed_range(a: &D, b: &D, operation: fn(Rational, Rational) -> Rational) -> Option<D> {
    let line = |a: &D, t: &Rational| a.first() + (a.second() - a.first()) * t;
    let h = |k| operation(line(a, &Rational::new(k, 1000)), line(b, &Rational::new(k, 1000)));
    // The slope changes sign at most once, so the first and the last step tell.
    ((h(1) - h(0)) * (h(1000) - h(999)) >= 0.into()).then(|| Directed::new(h(0), h(1000)))
}

#[test]
fn markovs_proposition_5_gives_the_directed_range_of_a_monotone_result() {
    let is = |range: Option<D>, formula: D| range == Some(formula);
    for_all(
        |_| true,
        |[f, g]| {
            is(directed_range(f, g, |x, y| x + y), f + g)
                && is(directed_range(f, g, |x, y| x - y), f - g.dual())
        },
    );
    for_all(
        |[f, g]| one_signed([f, g]) && directed_range(f, g, |x, y| x * y).is_some(),
        |[f, g]| is(directed_range(f, g, |x, y| x * y), turned(f, g.sign()) * turned(g, f.sign())),
    );
    for_all(
        |[f, g]| one_signed([f]) && g.is_zero_free(),
        |[f, g]| is(directed_range(f, g, |x, y| x / y), turned(f, g.sign()) / turned(g, -f.sign())),
    );
}

#[test]
fn markovs_proposition_1_gives_the_range_by_an_ordinary_or_an_inner_operation() {
    type Set = Interval<Rational>;
    let is = |range: Option<D>, formula: Set| range.unwrap().proper() == formula;
    let grows = |a: &D| (a.direction() == Some(Direction::Proper)) == (a.sign() > 0);
    for_all(
        |_| true,
        |[f, g]| {
            let (x, y, alike) = (f.proper(), g.proper(), f.direction() == g.direction());
            let (sum, difference) = if alike {
                (&x + &y, x.inner_sub(y))
            } else {
                (x.clone().inner_add(y.clone()), x - y)
            };
            is(directed_range(f, g, |x, y| x + y), sum)
                && is(directed_range(f, g, |x, y| x - y), difference)
        },
    );
    for_all(
        |[f, g]| one_signed([f, g]) && directed_range(f, g, |x, y| x * y).is_some(),
        |[f, g]| {
            let (x, y) = (f.proper(), g.proper());
            is(
                directed_range(f, g, |x, y| x * y),
                if grows(f) == grows(g) { x * y } else { x.inner_mul(y) },
            )
        },
    );
    for_all(
        |[f, g]| one_signed([f]) && g.is_zero_free(),
        |[f, g]| {
            let (x, y) = (f.proper(), g.proper());
            is(
                directed_range(f, g, |x, y| x / y),
                if grows(f) == grows(g) { x.inner_div(y) } else { x / y },
            )
        },
    );
}
