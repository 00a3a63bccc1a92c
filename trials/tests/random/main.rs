//! Random formulas, compiled by the real macro, against a multiprecision oracle.
//!
//! `TRIALS_SEED` and `TRIALS_COUNT` choose other formulas than the default ones.

mod generate;
mod oracle;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;

use directed_interval::{Backend, Interval, Monotonicity, RefineOptions};
use directed_interval_trials::{Subject, compiled};
use fastrand::Rng;
use generate::Expr;
use oracle::{Failure, Oracle, Value};

fn subjects() -> Vec<(u64, Box<dyn Subject>)> {
    compiled!("random")
}

/// Round ends meet the edges of domains; the others are narrow enough for monotonicity, or wide.
fn side(rng: &mut Rng, kind: usize) -> Interval {
    let round = |rng: &mut Rng| f64::from(rng.i8(-4..=5)) / 2.0;
    let start = 6.0 * rng.f64() - 2.5;
    let (a, b) = match kind % 8 {
        0 | 1 => (round(rng), round(rng)),
        2 => (start, start),
        3 => (start, start + 0.01 * rng.f64()),
        4 => (start.abs(), start.abs() + rng.f64()),
        5 => (start, start + 4.0 * rng.f64()),
        6 => (0.0, rng.f64()),
        _ => {
            let kind = rng.usize(..7);
            return side(rng, kind);
        }
    };
    Interval::new(a.min(b), a.max(b))
}

fn extreme_side(rng: &mut Rng) -> Interval {
    let ends = [0.0, 5e-324, 1e-160, 1.0, 2.0, 1e160, f64::MAX, f64::INFINITY];
    let [a, b] =
        [(); 2].map(|()| ends[rng.usize(..ends.len())] * if rng.bool() { 1.0 } else { -1.0 });
    Interval::try_new(a.min(b), a.max(b)).unwrap_or(Interval::EMPTY)
}

fn boxes(seed: u64) -> Vec<Vec<Interval>> {
    let rng = &mut Rng::with_seed(seed);
    let mut boxes: Vec<Vec<_>> =
        (0..8).map(|kind| (0..3).map(|_| side(rng, kind)).collect()).collect();
    boxes.extend((0..5).map(|_| {
        (0..3).map(|_| if rng.bool() { extreme_side(rng) } else { side(rng, 7) }).collect()
    }));
    rng.shuffle(&mut boxes);
    boxes
}

/// The corners, then random points.
fn points(rng: &mut Rng, x: &[Interval]) -> Vec<Vec<f64>> {
    let ends = |side: &Interval| [side.lo().max(f64::MIN), side.hi().min(f64::MAX)];
    let mut points: Vec<Vec<_>> = (0..8)
        .map(|corner| x.iter().enumerate().map(|(k, side)| ends(side)[corner >> k & 1]).collect())
        .collect();
    for _ in 0..6 {
        let inside = |side: &Interval| {
            let [lo, hi] = ends(side);
            let (from, to) = (lo.max(-3.0), hi.min(3.0));
            if rng.u8(..5) == 0 { 0.0 } else { from + rng.f64() * (to - from) }.clamp(lo, hi)
        };
        points.push(x.iter().map(inside).collect());
    }
    points
}

fn holds(bound: Interval, value: &Value) -> bool {
    !bound.is_empty() && value.may_be_at_least(bound.lo()) && value.may_be_at_most(bound.hi())
}

/// Checks one box, and says whether an inner bound was among the things checked.
fn check(oracle: &mut Oracle, rng: &mut Rng, expr: &Expr, f: &dyn Subject, x: &[Interval]) -> bool {
    let mut options = RefineOptions::relative(1e-7);
    options.max_boxes = 200;
    let (range, refined, slopes) = (f.range(x), f.refine(x, options), f.slopes(x));
    let best = refined.enclosure;
    let case = format!("{expr} on {x:?}\n{range:?}\n{best:?}\n{}", f.explain());
    assert!(
        range.outer().is_subset(f.natural(x)) && best.outer().is_subset(range.outer()),
        "{case}"
    );
    assert!(
        range.inner().is_subset(best.inner()) && best.inner().is_subset(best.outer()),
        "{case}"
    );

    let mut points = points(rng, x);
    points.extend(refined.points.iter().cloned());
    let (mut values, mut all_known) = (Vec::new(), true);
    for point in &points {
        assert!(x.iter().zip(point).all(|(side, &p)| side.contains(p)), "{point:?}: {case}");
        match oracle.value(expr, point) {
            Ok(value) => values.push((point, value)),
            Err(Failure::Undefined) => {
                assert!(!best.is_continuous(), "undefined at {point:?}: {case}")
            }
            Err(Failure::Unsure) => all_known = false,
        }
    }
    for (point, value) in &values {
        assert!(holds(best.outer(), value), "{} at {point:?}: {case}", value.number);
        assert!(
            !best.is_continuous() || value.branches == values[0].1.branches,
            "a break at {point:?}: {case}"
        );
    }

    // By the mean-value theorem, the slope along an edge is a mean of derivatives.
    for ((p, from), (q, to)) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        if let [k] = (0..3).filter(|&k| p[k] != q[k]).collect::<Vec<_>>()[..]
            && q[k] - p[k] > 1e-5
            && best.is_continuous()
        {
            let (slope, (gradient, monotonicity)) = (from.slope(to, p[k], q[k]), slopes[k]);
            let signs = match monotonicity {
                Monotonicity::Increasing => Interval::new(0.0, f64::INFINITY),
                Monotonicity::Decreasing => Interval::new(f64::NEG_INFINITY, 0.0),
                Monotonicity::Constant => Interval::point(0.0),
                _ => Interval::ENTIRE,
            };
            let slack = Interval::new(-1e-30, 1e-30);
            assert!(
                holds(gradient.intersection(signs) + slack, &slope),
                "slope {k} {gradient:?}: {case}"
            );
        }
    }

    // The refined points witness the inner bound. A monotone formula's corners do so to the last bit.
    let monotone = slopes.iter().all(|&(_, monotonicity)| monotonicity != Monotonicity::Unknown);
    let bounded = x.iter().all(Interval::is_finite);
    let inner = best.inner();
    if inner.is_empty()
        || !all_known
        || !bounded
        || !(monotone || (refined.converged && refined.boxes < 200))
    {
        return false;
    }
    let slack = if monotone { 0.0 } else { 1e-6 * inner.width() + 1e-13 * inner.mag() };
    assert!(
        values.iter().any(|(_, value)| value.may_be_at_most(inner.lo() + slack)),
        "inner too low: {case}"
    );
    assert!(
        values.iter().any(|(_, value)| value.may_be_at_least(inner.hi() - slack)),
        "inner too high: {case}"
    );
    true
}

#[test]
fn bounds_derivatives_and_continuity_are_true() {
    let (mut oracle, subjects) = (Oracle::new(), subjects());
    let mut witnessed = 0;
    for (seed, f) in &subjects {
        let (expr, mut rng) = (generate::formula(*seed), Rng::with_seed(*seed));
        for x in boxes(*seed) {
            if x.iter().any(Interval::is_empty) {
                assert!(
                    f.natural(&x).is_empty()
                        && f.range(&x).outer().is_empty()
                        && !f.range(&x).is_continuous()
                );
            } else {
                witnessed += usize::from(check(&mut oracle, &mut rng, &expr, &**f, &x));
            }
        }
    }
    assert!(witnessed > 3 * subjects.len(), "only {witnessed} inner bounds were checked");
}

#[test]
fn back_ends_and_batches_agree_bit_for_bit() {
    let subjects = subjects();
    // `verify/same-bits` compares this across CPUs and builds.
    let mut digest = DefaultHasher::new();
    for (seed, f) in &subjects {
        format!("{:?}", f.batches(&boxes(*seed))).hash(&mut digest);
    }
    println!("digest {:x}", digest.finish());

    for &backend in Backend::ALL {
        if !backend.is_available() {
            // Written past the harness's capture, so that a passing run says it too.
            writeln!(std::io::stderr(), "NOT TESTED: this CPU lacks {backend}").unwrap();
            continue;
        }
        for (seed, best) in &subjects {
            let (f, boxes) = (best.on(backend).unwrap(), boxes(*seed));
            for (x, batched) in boxes.iter().zip(f.batches(&boxes)) {
                let case = format!("{} on {x:?} with {backend}", generate::formula(*seed));
                assert_eq!((f.natural(x), f.range(x)), batched, "{case}");
                assert_eq!((best.natural(x), best.range(x)), batched, "{case}");
                assert_eq!(
                    (f.outer(x), f.slopes(x)),
                    (batched.1.outer(), best.slopes(x)),
                    "{case}"
                );
            }
        }
    }
}
