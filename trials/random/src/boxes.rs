//! Random boxes, and points of them.

use directed_interval::Interval;
use fastrand::Rng;

use crate::generate::PARAMETERS;

/// Zero and round ends meet the edges of domains; the others are narrow enough for monotonicity, or wide.
fn side(rng: &mut Rng, kind: usize) -> Interval {
    let round = |rng: &mut Rng| f64::from(rng.i8(-4..=5)) / 2.0;
    let start = 6.0 * rng.f64() - 2.5;
    let (a, b) = match kind {
        0 => (round(rng), round(rng)),
        1 => (0.0, [0.0, 0.5, 1.0, 1.0, 2.0, -1.0][rng.usize(..6)]),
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

/// One box with ends at zero, one of mixed sides, one that may be huge, unbounded or empty, and three others.
pub fn boxes(seed: u64) -> Vec<Vec<Interval>> {
    let rng = &mut Rng::with_seed(seed);
    let kinds = [1, 7, rng.usize(..7), rng.usize(..7), 5 * rng.usize(..2)];
    let mut boxes: Vec<Vec<_>> =
        kinds.map(|kind| (0..PARAMETERS).map(|_| side(rng, kind)).collect()).into();
    let extreme = |_| if rng.bool() { extreme_side(rng) } else { side(rng, 7) };
    boxes.push((0..PARAMETERS).map(extreme).collect());
    rng.shuffle(&mut boxes);
    boxes
}

/// The corners, then random points, of which some lie on faces or at zero.
pub fn points(rng: &mut Rng, x: &[Interval]) -> Vec<Vec<f64>> {
    let ends = |side: &Interval| [side.lo().max(f64::MIN), side.hi().min(f64::MAX)];
    let mut points: Vec<Vec<_>> = (0..1 << x.len())
        .map(|corner| x.iter().enumerate().map(|(k, side)| ends(side)[corner >> k & 1]).collect())
        .collect();
    for _ in 0..5 {
        let inside = |side: &Interval| {
            let [lo, hi] = ends(side);
            let (from, to) = (lo.max(-3.0), hi.min(3.0));
            match rng.u8(..10) {
                0 => 0.0,
                1 => lo,
                2 => hi,
                _ => from + rng.f64() * (to - from),
            }
            .clamp(lo, hi)
        };
        points.push(x.iter().map(inside).collect());
    }
    points
}
