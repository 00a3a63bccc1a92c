//! The search for a proper `x` with `A x ⊆ b`. Everything here guesses, except [`is_proved`].

use std::vec::Vec;

use faer::Col;

use crate::Directed;
use crate::linear::formal::pieces::{partner, slope};
use crate::linear::point::{self, LeastSquares, Noise, halves};
use crate::linear::scaling::{Scaled, Scalings};
use crate::linear::vector::dot;
use crate::linear::{Matrix, formal_solve};

pub fn find(a: &Matrix, b: &[Directed]) -> Option<Vec<Directed>> {
    shrunk_formal_solution(a, b)
        .or_else(|| Scalings::new(a, b).find_map(|scaled| largest_cube(a, b, &scaled)))
}

/// The exact product lies inside the outward one.
fn is_proved(a: &Matrix, b: &[Directed], x: &[Directed]) -> bool {
    x.iter().all(|x| x.is_finite() && x.is_proper())
        && b.iter().enumerate().all(|(i, b)| dot(a.row(i), x).is_subset(b))
}

/// A rounded formal solution misses the inclusion by a few ulps, so this gives up 0, 2⁻⁵², 2⁻⁵⁰, ...
/// of each radius.
fn shrunk_formal_solution(a: &Matrix, b: &[Directed]) -> Option<Vec<Directed>> {
    let formal = formal_solve(a, b).ok()?;
    let shrunk = |share: f64| -> Vec<Directed> {
        let entry = |x: &Directed| {
            let (mid, radius) = halves(x);
            let x = Directed::new(x.first() + share * radius, x.second() - share * radius);
            if x.is_proper() { x } else { Directed::point(mid) }
        };
        formal.solution().iter().map(entry).collect()
    };
    let shares = (0..25).map(|k| f64::EPSILON * 4.0_f64.powi(k));
    [0.0].into_iter().chain(shares).map(shrunk).find(|x| is_proved(a, b, x))
}

/// Finds a member, then bisects on the logarithm of a radius, moving the centre to make room.
fn largest_cube(a: &Matrix, b: &[Directed], scaled: &Scaled) -> Option<Vec<Directed>> {
    let proved = |centre: &[f64], radius: f64| {
        let cube: Vec<_> = centre.iter().map(|c| Directed::new(c - radius, c + radius)).collect();
        Some(scaled.restore(&cube)).filter(|cube| is_proved(a, b, cube))
    };
    // Relaxation may only approach its aim, so it aims at more room than is then claimed.
    let mut centre = first_centre(scaled);
    let mut noise = Noise::default();
    let mut best = proved(&centre, 0.0).or_else(|| {
        (2..26).find_map(|k| {
            // Only the tolerable set is convex: the last attempts start afresh, in other orthants.
            if k >= 18 {
                centre.fill_with(|| 8.0 * (noise.next() - 0.5));
            }
            fit(scaled, &mut centre, if k < 18 { 0.125_f64.powi(k) } else { 1e-4 });
            proved(&centre, 0.0)
        })
    })?;
    let (mut fits, mut fails) = (-60.0_f64, 40.0);
    for _ in 0..14 {
        let (middle, mut moved) = (fits.midpoint(fails), centre.clone());
        fit(scaled, &mut moved, 1.01 * middle.exp2());
        match proved(&moved, middle.exp2()) {
            Some(cube) => (best, centre, fits) = (cube, moved, middle),
            None => fails = middle,
        }
    }
    Some(best)
}

/// The solution of the midpoint system, or its least-squares solution.
fn first_centre(Scaled { a, b, .. }: &Scaled) -> Vec<f64> {
    let solved = if a.rows() == a.cols() { point::centre(a, b) } else { None };
    let centre = solved.unwrap_or_else(|| {
        let mid_b = Col::from_fn(b.len(), |i| halves(&b[i]).0);
        LeastSquares::new(&point::midpoints(a), LeastSquares::SLIGHT).solve(&mid_b)
    });
    centre.iter().copied().collect()
}

/// The relaxation method of Agmon and Motzkin: moves the cube across each bound that it breaks.
fn fit(Scaled { a, b, .. }: &Scaled, centre: &mut [f64], radius: f64) {
    /// Going past the bound ends in the interior, which projections only approach.
    const OVERSHOOT: f64 = 1.9;
    let sweeps = (20_000_000 / (a.rows() * a.cols()).max(1)).clamp(20, 200);
    let mut slopes = centre.to_vec();
    for _ in 0..sweeps {
        let mut moved = false;
        // `side` is −1 for the first end, which must not be below that of `b`, and 1 for the second.
        for (i, side) in (0..b.len()).flat_map(|i| [(i, -1.0), (i, 1.0)]) {
            let ends = |x: &Directed| if side < 0.0 { x.0 } else { x.0.dual() };
            let mut excess = -ends(&b[i]).lo;
            for ((a, c), slot) in a.row(i).iter().map(ends).zip(&*centre).zip(&mut slopes) {
                let (x, x_other) = (c + side * radius, c - side * radius);
                *slot = slope(a.lo, a.hi, x, x_other);
                excess += *slot * partner(*slot, x, x_other);
            }
            if side * excess > 0.0 {
                let steepness: f64 = slopes.iter().map(|slope| slope * slope).sum();
                let step = if steepness > 0.0 { OVERSHOOT * excess / steepness } else { 0.0 };
                centre.iter_mut().zip(&slopes).for_each(|(c, slope)| *c -= step * slope);
                moved = true;
            }
        }
        if !moved {
            return;
        }
    }
}
