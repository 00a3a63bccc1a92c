//! A local search by a primal-dual interior-point method, in plain floating point. Nothing here is a bound.
//!
//! Its point is strictly within the inequalities, so rounding does not keep it from being proved feasible.

use std::{vec, vec::Vec};

use crate::ends::Ends;
use crate::formula::engine::sides::{extent, middle};
use crate::formula::program::{Part, Read, Reading};
use crate::formula::roots::dense;
use crate::interval::Interval;

const STEPS: usize = 60;

/// No step goes further than this share of the way to a boundary.
const SHORT: f64 = 0.995;

/// The rows are the constraints, with the values that they are `allowed`, and then the objective.
pub struct Local<'a> {
    pub part: &'a Part,
    pub allowed: &'a [Ends<f64>],
    pub domain: &'a [Interval],
}

/// A constraint `g ≤ 0`, written as `g + slack = 0`.
struct Wall {
    side: Side,
    /// `g` is this times the row, or times the variable less its bound.
    sign: f64,
    slack: f64,
    multiplier: f64,
}

enum Side {
    Row(usize),
    Bound(usize, f64),
}

/// The rows at a point, with their gradients.
struct Sample(Vec<(f64, Vec<f64>)>);

impl Sample {
    fn new(rows: &[Reading]) -> Option<Self> {
        let real = |x: &Interval| x.is_finite().then(|| x.lo().midpoint(x.hi()));
        let row = |row: &Reading| {
            let value = real(&row.value).filter(|_| row.defined)?;
            Some((value, row.slopes.iter().map(|slope| real(slope).unwrap_or(0.0)).collect()))
        };
        rows.iter().map(row).collect::<Option<_>>().map(Self)
    }

    fn weighted_slope(&self, weights: &[f64], k: usize) -> f64 {
        self.0.iter().zip(weights).map(|((_, slopes), weight)| weight * slopes[k]).sum()
    }

    fn wall(&self, wall: &Wall, x: &[f64]) -> (f64, Vec<f64>) {
        let (value, slopes) = match wall.side {
            Side::Row(i) => self.0[i].clone(),
            Side::Bound(k, end) => (x[k] - end, (0..x.len()).map(|j| f64::from(j == k)).collect()),
        };
        (wall.sign * value, slopes.into_iter().map(|slope| wall.sign * slope).collect())
    }
}

impl Local<'_> {
    /// From the middle of a box to a point within about `gap` of a local minimum, with each row's multiplier.
    pub fn descend(
        &self,
        reader: &mut dyn Read,
        from: &[Interval],
        gap: f64,
    ) -> Option<[Vec<f64>; 2]> {
        let (n, last) = (from.len(), self.allowed.len());
        let (mut x, mut scales) = (vec![], vec![]);
        for (&side, &whole) in from.iter().zip(self.domain) {
            let size = extent(whole).min(1.0 + middle(side).abs());
            let scale = extent(side).clamp(1e-3 * size, size);
            x.push(middle(side).min(whole.hi() - 0.01 * scale).max(whole.lo() + 0.01 * scale));
            scales.push(scale);
        }
        let equalities: Vec<_> =
            (0..last).filter(|&i| self.allowed[i].lo == self.allowed[i].hi).collect();
        let (mut walls, mut weights) = (self.walls(), vec![0.0; last + 1]);
        weights[last] = 1.0;
        let (mut barrier, mut stride) = (0.0, 1.0);
        for turn in 0..STEPS {
            let (here, mut matrix) = self.sample(reader, &x, &scales, &weights)?;
            let (value, gradient) = &here.0[last];
            let reach =
                |slopes: &[f64]| slopes.iter().zip(&scales).map(|(a, b)| a.abs() * b).sum::<f64>();
            let least = (gap / (1 + walls.len()) as f64).max(1e-14 * value.abs()).max(1e-30);
            let faces: Vec<_> = walls.iter().map(|wall| here.wall(wall, &x)).collect();
            if turn == 0 {
                barrier = least.max(0.1 * reach(gradient));
                for (wall, (value, slopes)) in walls.iter_mut().zip(&faces) {
                    let room = if let Side::Row(_) = wall.side { 0.1 * reach(slopes) } else { 0.0 };
                    wall.slack = (-value).max(room).max(1e-100);
                    wall.multiplier = barrier / wall.slack;
                }
            }
            let mean =
                walls.iter().map(|w| w.slack * w.multiplier).sum::<f64>() / walls.len() as f64;
            barrier = least.max(mean.min(barrier) * if stride > 0.5 { 0.15 } else { 0.8 });

            // Newton's equations, with the slacks and their multipliers eliminated.
            let mut right: Vec<_> = gradient.iter().map(|slope| -slope).collect();
            for (wall, (value, slopes)) in walls.iter().zip(&faces) {
                let stiffness = wall.multiplier / wall.slack;
                for j in (0..n).filter(|&j| slopes[j] != 0.0) {
                    right[j] -=
                        slopes[j] * (barrier / wall.slack + stiffness * (value + wall.slack));
                    matrix[j]
                        .iter_mut()
                        .zip(slopes)
                        .for_each(|(a, b)| *a += stiffness * slopes[j] * b);
                }
            }
            let rows: Vec<_> = equalities.iter().map(|&i| &here.0[i]).collect();
            let step =
                newton(&matrix, &right, &rows, &scales, barrier.max(1e-9 * reach(gradient)))?;

            let changes = walls.iter().zip(&faces).map(|(wall, (value, slopes))| {
                let slack = -(value + wall.slack) - dot(slopes, &step);
                [slack, (barrier - wall.multiplier * slack) / wall.slack - wall.multiplier]
            });
            let changes: Vec<_> = changes.collect();
            let room = |i: usize, of: fn(&Wall) -> f64| {
                let falling = walls.iter().zip(&changes).filter(|(_, change)| change[i] < 0.0);
                falling
                    .fold(1.0, |room, (wall, change)| f64::min(room, -SHORT * of(wall) / change[i]))
            };
            let dual = room(1, |wall| wall.multiplier);
            stride = room(0, |wall| wall.slack);
            for (wall, change) in walls.iter_mut().zip(&changes) {
                wall.slack += stride * change[0];
                wall.multiplier += dual * change[1];
                if let Side::Row(i) = wall.side {
                    weights[i] = wall.sign * wall.multiplier;
                }
            }
            for (&i, &multiplier) in equalities.iter().zip(&step[n..]) {
                weights[i] += stride * (multiplier - weights[i]);
            }
            for ((x, step), side) in x.iter_mut().zip(&step).zip(self.domain) {
                *x = (*x + stride * step).clamp(side.lo(), side.hi());
            }
            let is_still = (0..n).all(|k| step[k].abs() <= 1e-7 * (x[k].abs() + 1e-3 * scales[k]));
            if barrier == least && stride == 1.0 && is_still {
                break;
            }
        }
        x.iter().chain(&weights).all(|x| x.is_finite()).then_some([x, weights])
    }

    fn walls(&self) -> Vec<Wall> {
        let rows = self.allowed.iter().enumerate().filter(|(_, allowed)| allowed.lo < allowed.hi);
        let rows =
            rows.map(|(i, allowed)| (Side::Row(i), if allowed.hi == 0.0 { 1.0 } else { -1.0 }));
        let sides = self.domain.iter().enumerate().filter(|(_, side)| !side.is_point());
        let bounds = sides.flat_map(|(k, side)| [(k, side.lo(), -1.0), (k, side.hi(), 1.0)]);
        let bounds = bounds.filter(|(_, end, _)| end.is_finite());
        let all = rows.chain(bounds.map(|(k, end, sign)| (Side::Bound(k, end), sign)));
        all.map(|(side, sign)| Wall { side, sign, slack: 1.0, multiplier: 1.0 }).collect()
    }

    /// The rows at a point, and the second derivatives of their weighted sum, by differences.
    fn sample(
        &self,
        reader: &mut dyn Read,
        x: &[f64],
        scales: &[f64],
        weights: &[f64],
    ) -> Option<(Sample, Vec<Vec<f64>>)> {
        let step = |k: usize| {
            let size = 1e-7 * (x[k].abs() + 1e-3 * scales[k]);
            if x[k] + size <= self.domain[k].hi() { size } else { -size }
        };
        let point = |k: usize| -> Option<Vec<_>> {
            let moved = (0..x.len()).map(|j| if j == k { x[j] + step(j) } else { x[j] });
            moved.map(|x| Interval::try_new(x, x).ok()).collect()
        };
        let points = (0..=x.len()).map(point).collect::<Option<Vec<_>>>()?;
        let mut samples: Vec<_> =
            reader.read(self.part, &points, true).iter().map(|rows| Sample::new(rows)).collect();
        let here = samples.pop()??;
        let base: Vec<_> = (0..x.len()).map(|j| here.weighted_slope(weights, j)).collect();
        let row = |(k, moved): (usize, &Option<Sample>)| match moved {
            Some(moved) if step(k) != 0.0 => (0..x.len())
                .map(|j| (moved.weighted_slope(weights, j) - base[j]) / step(k))
                .collect(),
            _ => vec![0.0; x.len()],
        };
        Some((here, samples.iter().enumerate().map(row).collect()))
    }
}

/// The step that meets the linearised equalities, then their multipliers. The matrix is damped until it
/// curves upward along the step, and the step is of a sensible size. A side without scale is held still.
fn newton(
    matrix: &[Vec<f64>],
    right: &[f64],
    equalities: &[&(f64, Vec<f64>)],
    scales: &[f64],
    unit: f64,
) -> Option<Vec<f64>> {
    let (n, m) = (right.len(), equalities.len());
    (0..12).find_map(|attempt| {
        let damping = unit * 1e-4 * (0..attempt).fold(1.0, |damping, _| damping * 30.0);
        let mut rows = vec![vec![0.0; n + m + 1]; n + m];
        for j in 0..n {
            (0..n).for_each(|k| rows[j][k] = scales[j] * matrix[j][k] * scales[k]);
            rows[j][j] += damping;
            rows[j][n + m] = scales[j] * right[j];
            for (i, (_, slopes)) in equalities.iter().enumerate() {
                (rows[j][n + i], rows[n + i][j]) = (scales[j] * slopes[j], scales[j] * slopes[j]);
            }
        }
        equalities.iter().enumerate().for_each(|(i, (value, _))| rows[n + i][n + m] = -value);
        let mut step = dense::solve(rows.clone())?.concat();
        let curvature: f64 = (0..n).map(|j| step[j] * dot(&rows[j][..n], &step)).sum();
        let is_sensible = step[..n].iter().all(|step| step.abs() < 1e4);
        step.iter_mut().zip(scales).for_each(|(step, scale)| *step *= scale);
        (curvature >= 0.0 && is_sensible).then_some(step)
    })
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
