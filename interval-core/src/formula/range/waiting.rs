//! The faces that wait to be cut, lowest bound first, in memory of a fixed size.

use super::cuts::Cuts;
use super::face::Face;
use crate::ends::Ends;
use crate::formula::boxes::{extract, has, lane};
use crate::formula::emitted::Role;
use crate::rounding::Lanes;

/// How many faces may wait. One that finds no room keeps its bound.
pub const ROOM: usize = 12;

pub struct Waiting<'m> {
    roles: &'m [Role],
    /// The faces, one after another.
    regions: &'m mut [Ends<f64>],
    /// The lower bound on each face, and where to cut it.
    faces: [(f64, Cuts); ROOM],
    len: usize,
    /// The lowest bound on a face that will not be cut.
    floor: f64,
}

impl<'m> Waiting<'m> {
    #[inline(always)]
    pub fn new(roles: &'m [Role], regions: &'m mut [Ends<f64>]) -> Self {
        Self { roles, regions, faces: [(0.0, Cuts::FIRST); ROOM], len: 0, floor: f64::INFINITY }
    }

    /// No value on any face so far is lower.
    #[inline(always)]
    pub fn bound(&self) -> f64 {
        self.faces[..self.len].iter().fold(self.floor, |lowest, face| lowest.min(face.0))
    }

    /// Takes in the bound of a face that is not to be cut.
    #[inline(always)]
    pub fn dismiss(&mut self, bound: f64) {
        self.floor = if bound < self.floor { bound } else { self.floor };
    }

    /// Takes in the face in lane `i`, which waits if it is open.
    #[inline(always)]
    pub fn admit<L: Lanes>(&mut self, l: L, face: &Face<'_, L>, i: usize, bound: f64) {
        // The mean-value form errs by about the width of a derivative times that of its variable.
        let cuts = Cuts::choose(
            self.roles.len(),
            #[inline(always)]
            |k| {
                let (x, slope) = (lane(l, &face.region()[k], i), lane(l, &face.slopes()[k], i));
                let error = ((slope.hi - slope.lo) * (x.hi - x.lo)).min(f64::MAX);
                (self.roles[k] == Role::Repeated && x.lo < x.hi).then_some(error)
            },
        );
        let Some(cuts) = cuts.filter(|_| has(l, face.open(), i)) else {
            return self.dismiss(bound);
        };
        let mut place = self.len;
        if (place + 1) * self.roles.len() <= self.regions.len() {
            self.len += 1;
        } else {
            place = self.first_by(|a, b| a > b);
            self.dismiss(self.faces[place].0.max(bound));
            if self.faces[place].0 <= bound {
                return;
            }
        }
        self.faces[place] = (bound, cuts);
        extract(l, face.region(), i, &mut self.regions[place * self.roles.len()..]);
    }

    /// Copies out the face with the lowest bound, if cutting it could raise that of the whole.
    #[inline(always)]
    pub fn take_lowest(&mut self, region: &mut [Ends<f64>]) -> Option<(f64, Cuts)> {
        let (place, n) = (self.first_by(|a, b| a < b), self.roles.len());
        let lowest = *self.faces[..self.len].get(place).filter(|face| face.0 < self.floor)?;
        region.copy_from_slice(&self.regions[place * n..][..n]);
        self.len -= 1;
        self.faces[place] = self.faces[self.len];
        self.regions.copy_within(self.len * n..(self.len + 1) * n, place * n);
        Some(lowest)
    }

    /// The place of the face whose bound comes `before` all others.
    #[inline(always)]
    fn first_by(&self, before: fn(f64, f64) -> bool) -> usize {
        (1..self.len)
            .fold(0, |best, i| if before(self.faces[i].0, self.faces[best].0) { i } else { best })
    }
}
