//! The proof that a box holds exactly one root.
//!
//! Let `f` be continuous on a bounded box, `J` enclose its slopes there, and `C` be any matrix. If `C J`
//! has a dominant positive diagonal, then `C` and every matrix in `J` are regular, so `f` has at most one
//! root. If also each `(C f)ₖ` is at most zero on the lower face across side `k` and at least zero on the
//! upper, there is one, by the theorem of Poincaré and Miranda. Both hold for each value of a constant.

use std::{vec, vec::Vec};

use super::dense;
use crate::ends::Ends;
use crate::formula::engine::sides::{self, Snap, extent, middle};
use crate::formula::program::{Part, Read, Reading};
use crate::interval::Interval;

/// How often a box is inflated, or narrowed.
const TRIES: usize = 8;

#[derive(Clone)]
pub struct Proof {
    pub root: Vec<Interval>,
    /// A box round `root` that holds no other.
    pub alone: Vec<Interval>,
}

/// As many equations as unknowns. The other variables are points.
pub struct Square<'a> {
    pub reader: &'a mut dyn Read,
    pub part: &'a Part,
    pub unknowns: &'a [usize],
    pub snap: Snap,
}

/// `C f` on a box.
struct Linearised {
    inverse: Vec<Vec<f64>>,
    centre: Vec<Interval>,
    /// For each row, its change from the centre along all sides but its own.
    others: Vec<Interval>,
    dominant: bool,
    /// Holds every root of the box.
    image: Vec<Interval>,
}

impl Square<'_> {
    /// Seeks a box that includes `x` and holds exactly one root, which need not lie in `x`.
    pub fn prove(&mut self, x: &[Interval]) -> Option<Proof> {
        let mut alone = x.to_vec();
        for _ in 0..TRIES {
            for &k in self.unknowns {
                let margin = 0.125 * extent(alone[k]) + 1e-15 * alone[k].mag() + 1e-280;
                alone[k] = (self.snap)(alone[k] + Interval::new(-margin, margin));
            }
            let linear = self.linearise(&alone)?;
            // An image within the box gives the signs on the faces, through the slopes.
            if linear.dominant
                && (sides::is_subset(&linear.image, &alone) || self.changes_sign(&alone, &linear))
            {
                let root = self.narrow(sides::intersection(&linear.image, &alone));
                return Some(Proof { root, alone });
            }
            alone = sides::hull(x, &linear.image);
        }
        None
    }

    fn narrow(&mut self, mut root: Vec<Interval>) -> Vec<Interval> {
        let zeros = vec![Ends::point(0.0); self.unknowns.len()];
        for _ in 0..4 * TRIES {
            let Some(linear) = self.linearise(&root) else { break };
            let mut next = sides::intersection(&linear.image, &root);
            self.reader.contract(self.part, &zeros, &mut next);
            let gains = |(&old, &new): (&Interval, &Interval)| {
                extent(new) < 0.95 * extent(old) && extent(new) > 1e-15 * new.mag() + 1e-280
            };
            let gained = root.iter().zip(&next).any(gains);
            root = next;
            if !gained {
                break;
            }
        }
        root
    }

    fn linearise(&mut self, x: &[Interval]) -> Option<Linearised> {
        if !x.iter().all(Interval::is_finite) {
            return None;
        }
        let (n, centre) = (self.unknowns.len(), sides::centre(x));
        let readings = self.reader.read(self.part, &[x.to_vec(), centre.clone()], true);
        let (over, at_centre) = (&readings[0], &readings[1]);
        let is_bounded = |row: &Reading| self.unknowns.iter().all(|&k| row.slopes[k].is_finite());
        if !over.iter().all(|row| row.continuous && is_bounded(row)) {
            return None;
        }
        let augmented = over.iter().enumerate().map(|(i, row)| {
            let slopes = self.unknowns.iter().map(|&k| middle(row.slopes[k]));
            slopes.chain((0..n).map(|j| f64::from(i == j))).collect()
        });
        let inverse = dense::solve(augmented.collect())?;
        let (mut others, mut image, mut dominant) = (vec![], x.to_vec(), true);
        for (weights, &k) in inverse.iter().zip(self.unknowns) {
            let coefficient = |j: usize| weighted(weights, over.iter().map(|row| row.slopes[j]));
            let (mut rest, mut weight) = (Interval::point(0.0), Interval::point(0.0));
            for &j in self.unknowns.iter().filter(|&&j| j != k) {
                let coefficient = coefficient(j);
                rest += coefficient * (x[j] - centre[j]);
                weight += coefficient.abs() * scale(x[j]);
            }
            let own = coefficient(k);
            dominant &= weight.mag() < (own * scale(x[k])).lo();
            let value = weighted(weights, at_centre.iter().map(|row| row.value));
            image[k] =
                if own.lo() > 0.0 { centre[k] - (value + rest) / own } else { Interval::ENTIRE };
            others.push(rest);
        }
        Some(Linearised { inverse, centre, others, dominant, image })
    }

    /// Finds the signs from the middle of each face, which is sharper where constants are wide.
    fn changes_sign(&mut self, x: &[Interval], linear: &Linearised) -> bool {
        let face = |k: usize, end: f64| {
            let mut face = linear.centre.clone();
            face[k] = Interval::point(end);
            face
        };
        let faces = self.unknowns.iter().flat_map(|&k| [face(k, x[k].lo()), face(k, x[k].hi())]);
        let readings = self.reader.read(self.part, &faces.collect::<Vec<_>>(), false);
        readings.chunks(2).zip(&linear.inverse).zip(&linear.others).all(
            |((faces, weights), &rest)| {
                let on =
                    |face: &[Reading]| weighted(weights, face.iter().map(|row| row.value)) + rest;
                on(&faces[0]).hi() <= 0.0 && on(&faces[1]).lo() >= 0.0
            },
        )
    }
}

/// The scale of a column in the test of dominance. Any positive one will do.
fn scale(side: Interval) -> Interval {
    Interval::point(extent(side).clamp(f64::MIN_POSITIVE, f64::MAX))
}

fn weighted(weights: &[f64], terms: impl Iterator<Item = Interval>) -> Interval {
    let zero = Interval::point(0.0);
    let terms = weights.iter().zip(terms).filter(|&(&weight, term)| weight != 0.0 && term != zero);
    terms.fold(zero, |sum, (&weight, term)| sum + Interval::point(weight) * term)
}
