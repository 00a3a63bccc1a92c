//! The tightest enclosure of each function's range, from MPFR and the function's definition.
//!
//! A range is the hull of the values or limits at the ends and at the turning points between them.

use std::cmp::Ordering;

use directed_interval::Interval;
use rug::Float;
use rug::float::{Constant, Round};
use rug::ops::PowAssignRound;

const INF: f64 = f64::INFINITY;

/// One of MPFR's functions, which works in place.
pub type Unary = fn(&mut Float, Round) -> Ordering;

fn big(x: f64) -> Float {
    Float::with_val(53, x)
}

/// The value rounded down and up. Rounding again in one direction, to a subnormal, is harmless.
fn at(x: f64, f: impl Fn(&mut Float, Round) -> Ordering) -> [f64; 2] {
    let mut value = big(x);
    let inexact = f(&mut value, Round::Down).is_ne();
    assert!(!value.is_nan(), "the oracle left the domain at {x:e}");
    let down = value.to_f64_round(Round::Down);
    if inexact {
        value.next_up();
    }
    [down, value.to_f64_round(Round::Up)]
}

/// Empty if there are no values, or only one infinite limit.
fn hull(values: impl IntoIterator<Item = [f64; 2]>) -> Interval {
    let [lo, hi] = values.into_iter().fold([INF, -INF], |[a, b], [c, d]| [a.min(c), b.max(d)]);
    Interval::try_new(lo, hi).unwrap_or(Interval::EMPTY)
}

/// The ends of the part of `x` from `lo` to `hi`, each once.
fn ends_within(x: Interval, lo: f64, hi: f64) -> Vec<f64> {
    let (lo, hi) = (if x.lo() <= lo { lo } else { x.lo() }, if x.hi() >= hi { hi } else { x.hi() });
    match lo.partial_cmp(&hi) {
        Some(Ordering::Less) => vec![lo, hi],
        Some(Ordering::Equal) => vec![lo],
        _ => vec![],
    }
}

/// The ends, and zero if it is a member.
fn ends_and_zero(x: Interval) -> Vec<f64> {
    let mut points = ends_within(x, -INF, INF);
    points.extend((x.lo() < 0.0 && 0.0 < x.hi()).then_some(0.0));
    points
}

/// A function with the closed domain `[lo, hi]` that turns nowhere but at zero.
pub fn simple(f: Unary, lo: f64, hi: f64, x: Interval) -> Interval {
    let mut points = ends_within(x, lo, hi);
    points.extend((lo < 0.0 && x.lo() < 0.0 && 0.0 < x.hi()).then_some(0.0));
    hull(points.into_iter().map(|x| at(x, f)))
}

/// Whether `x` holds a number `(phase + period k) π/2` for a whole `k`.
fn reaches(x: Interval, phase: u32, period: u32) -> bool {
    if x.is_point() || !x.is_finite() {
        return !x.is_point();
    }
    let [lo, hi] = [x.lo(), x.hi()].map(|end| {
        // The quotient has up to 1,024 bits before the point, or as many zeros after it.
        let quarter_turns =
            Float::with_val(1300, end) * 2_u32 / Float::with_val(1300, Constant::Pi);
        (quarter_turns - phase) / period
    });
    lo.ceil() <= hi.floor()
}

/// The sine or cosine, which is 1 at `crest` quarter turns.
pub fn wave(f: Unary, crest: u32, x: Interval) -> Interval {
    let ends = ends_within(x, -INF, INF).into_iter().filter(|x| x.is_finite()).map(|x| at(x, f));
    let turns = [(crest, 1.0), (crest + 2, -1.0)].into_iter();
    hull(ends.chain(turns.filter(|turn| reaches(x, turn.0, 4)).map(|turn| [turn.1; 2])))
}

pub fn tan(x: Interval) -> Interval {
    match reaches(x, 1, 2) {
        true => Interval::ENTIRE,
        false => hull(ends_within(x, -INF, INF).into_iter().map(|x| at(x, Float::tan_round))),
    }
}

fn pairs(xs: Vec<f64>, ys: Vec<f64>) -> Vec<(f64, f64)> {
    xs.iter().flat_map(|&x| ys.iter().map(move |&y| (x, y))).collect()
}

fn power_at((x, y): (f64, f64)) -> [f64; 2] {
    at(x, |x, round| x.pow_assign_round(big(y), round))
}

pub fn powi(x: Interval, n: i32) -> Interval {
    // A zero is approached from each side that has members, which matters at a pole.
    let mut points = if x.lo() < 0.0 { ends_within(x, -INF, -0.0) } else { vec![] };
    if x.hi() > 0.0 || (x.hi() == 0.0 && n >= 0) {
        points.extend(ends_within(x, 0.0, INF));
    }
    hull(pairs(points, vec![n.into()]).into_iter().map(power_at))
}

pub fn pow(x: Interval, y: Interval) -> Interval {
    if x.hi() == 0.0 {
        return hull((y.hi() > 0.0).then_some([0.0; 2]));
    }
    hull(pairs(ends_within(x, 0.0, INF), ends_and_zero(y)).into_iter().map(power_at))
}

pub fn hypot(x: Interval, y: Interval) -> Interval {
    let points = pairs(ends_and_zero(x), ends_and_zero(y));
    hull(points.into_iter().map(|(x, y)| at(x, |x, round| x.hypot_round(&big(y), round))))
}

pub fn atan2(y: Interval, x: Interval) -> Interval {
    let mut ys = ends_and_zero(y);
    // Just below the negative x axis the angle tends to −π, which MPFR gives for −0.
    ys.extend((y.lo() < 0.0 && 0.0 <= y.hi()).then_some(-0.0));
    let points = pairs(ys, ends_and_zero(x)).into_iter().filter(|&point| point != (0.0, 0.0));
    hull(points.map(|(y, x)| at(y, |y, round| y.atan2_round(&big(x), round))))
}
