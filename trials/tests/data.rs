//! The outside tables `traps.tsv`, `ranges.tsv` and `hard.tsv`, in the folder that `DIRECTED_INTERVAL_DATA` names.

use std::cmp::Ordering;

use directed_interval::{Interval, RefineOptions};
use directed_interval_trials::score::{self, Case, SCALES, Score};
use directed_interval_trials::{Subjects, compiled, data, find, parse_box, table};
use num_bigint::BigInt;
use num_rational::BigRational;

fn text(name: &str) -> String {
    data(name).expect("DIRECTED_INTERVAL_DATA names the folder of the test data")
}

/// A fraction or a decimal; `None` for an infinity.
fn exact(text: &str) -> Option<BigRational> {
    if text.ends_with("inf") || text.contains('/') {
        return text.parse().ok();
    }
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let scale = BigRational::from(BigInt::from(10)).pow(exponent.parse::<i32>().unwrap() - places);
    Some(scale * mantissa.replace('.', "").parse::<BigInt>().unwrap())
}

fn order(x: f64, text: &str) -> Ordering {
    match (BigRational::from_float(x), exact(text)) {
        (Some(x), Some(y)) => x.cmp(&y),
        (_, Some(_)) => x.total_cmp(&0.0),
        (_, None) => x.total_cmp(&text.parse().unwrap()),
    }
}

fn is_near(x: f64, text: &str) -> bool {
    let slack = 1e-12 * x.abs().max(1.0);
    order(x - slack, text).is_le() && order(x + slack, text).is_ge()
}

#[test]
#[ignore = "needs the outside test data"]
fn every_trap_is_sound_and_the_marked_ones_are_sharp() {
    let (text, subjects): (_, Subjects) = (text("traps.tsv"), compiled!("traps"));
    for row in table::rows(&text) {
        let (f, x) = (find(&subjects, row["expression"]), parse_box(row["box"]));
        let pieces: Vec<_> =
            row["range"].split(' ').filter(|&piece| piece != "empty").map(table::ends).collect();
        for r in [f.range(&x), f.refine(&x, RefineOptions::absolute(1e-9)).enclosure] {
            let (outer, inner, case) = (r.outer(), r.inner(), format!("{row:?}: {r:?}"));
            assert!(
                pieces
                    .iter()
                    .all(|[lo, hi]| order(outer.lo(), lo).is_le() && order(outer.hi(), hi).is_ge()),
                "{case}"
            );
            let inside = |[lo, hi]: &[&str; 2]| {
                order(inner.lo(), lo).is_ge() && order(inner.hi(), hi).is_le()
            };
            assert!(inner.is_empty() || pieces.iter().any(inside), "{case}");
            if row["expect"] == "sharp" {
                let near = |bound: Interval| {
                    is_near(bound.lo(), pieces[0][0]) && is_near(bound.hi(), pieces[0][1])
                };
                assert!(near(outer) && near(inner), "{case}");
            }
        }
    }
}

#[test]
#[ignore = "needs the outside test data"]
fn fpbench_bounds_are_sound_and_meet_their_scores() {
    let (text, subjects): (_, Subjects) = (text("ranges.tsv"), compiled!("ranges"));
    let cases = score::cases(&text, &subjects);
    assert_scores(&cases, [(1.07, 0.97, 0.70), (1.006, 0.995, 0.87), (1.001, 0.9994, 0.97)]);
}

/// Every bound is sound, and each scale has at most this excess, and at least this cover and sharpness.
fn assert_scores(cases: &[Case<'_>], targets: [(f64, f64, f64); 3]) {
    for case in cases {
        let (r, known) = (case.f.range(&case.x), case.known);
        let label = format!("{} on {:?}: {r:?}", case.name, case.x);
        assert!(
            known.is_subset(r.outer()) && r.outer().is_subset(case.f.natural(&case.x)),
            "{label}"
        );
        // The known values were found by search, so the true range may be a little wider.
        assert!(r.inner().is_subset(known + Interval::new(-1e-6, 1e-6) * known.width()), "{label}");
        assert!(case.codac.is_none_or(|codac| r.outer().width() <= 1.01 * codac), "{label}");
    }
    for (scale, (excess, cover, sharp)) in SCALES.into_iter().zip(targets) {
        let score = Score::of(cases.iter().filter(|case| case.scale == scale), score::one_pass);
        assert!(
            score.excess <= excess && score.cover >= cover && score.sharp >= sharp,
            "{scale}: {score:?}"
        );
    }
}

#[test]
#[ignore = "needs the outside test data"]
fn hard_formulas_are_sound_meet_their_scores_and_converge() {
    let (text, subjects): (_, Subjects) = (text("hard.tsv"), compiled!("hard"));
    let cases = score::cases(&text, &subjects);
    assert_scores(&cases, [(1.5, 0.98, 0.35), (1.04, 0.999, 0.65), (1.005, 0.999, 0.9)]);
    for case in cases.iter().filter(|case| case.scale == 1.0) {
        let best = case.f.refine(&case.x, RefineOptions::relative(1e-6));
        assert!(best.converged && case.known.is_subset(best.enclosure.outer()), "{}", case.name);
    }
}
