//! Arithmetic on intervals with open or closed ends.

use core::ops::Bound::{Excluded, Included};

use super::Arithmetic;
use crate::elementary::{Domain, Elementary};
use crate::ends::{self, Ends};
use crate::interval::Interval;
use crate::real::RealInterval;
use crate::rounding::Portable;

/// Evaluates one box, and notes what the requirements find, as [`Outward`](super::Outward) does.
pub struct OpenEnded {
    pub continuous: bool,
    pub undefined: bool,
}

impl OpenEnded {
    pub fn new(x: &[RealInterval]) -> Self {
        let undefined = x.iter().any(RealInterval::is_empty);
        Self { continuous: !undefined, undefined }
    }

    fn note(&mut self, continuous: bool, undefined: bool) {
        self.continuous &= continuous;
        self.undefined |= undefined;
    }
}

/// Operations are total, so an empty result becomes one that says nothing.
fn total(x: RealInterval) -> RealInterval {
    if x.is_empty() { RealInterval::ENTIRE } else { x }
}

fn closure(x: &RealInterval) -> Ends<f64> {
    *total(*x).closure().ends()
}

fn closed(x: Ends<f64>) -> RealInterval {
    total(Interval::between(x).into())
}

impl Arithmetic for OpenEnded {
    type Value = RealInterval;

    fn constant(&self, lo: f64, hi: f64) -> RealInterval {
        if lo == hi { RealInterval::point(lo) } else { RealInterval::open(lo, hi) }
    }
    fn neg(&self, a: &RealInterval) -> RealInterval {
        -a
    }
    fn add(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        a + b
    }
    fn sub(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        a - b
    }
    fn mul(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        a * b
    }
    fn div(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        total(a / b)
    }
    fn sqr(&self, a: &RealInterval) -> RealInterval {
        a.powi(2)
    }
    fn pow(&self, a: &RealInterval, n: u32) -> RealInterval {
        a.powi(n as i32)
    }
    fn abs(&self, a: &RealInterval) -> RealInterval {
        a.abs()
    }
    fn min(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        closed(ends::min(Portable::TOKEN, &closure(a), &closure(b)))
    }
    fn max(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        closed(ends::max(Portable::TOKEN, &closure(a), &closure(b)))
    }
    fn meet(&self, a: &RealInterval, b: &RealInterval) -> RealInterval {
        total(a.intersection(*b))
    }
    fn slope(&self, a: &RealInterval) -> RealInterval {
        closed(ends::slope(Portable::TOKEN, &closure(a)))
    }
    fn if_positive(&self, a: &RealInterval, yes: &RealInterval, no: &RealInterval) -> RealInterval {
        if RealInterval::point(0.0).strictly_precedes(*a) { *yes } else { *no }
    }
    fn call<const N: usize>(
        &self,
        f: &Elementary<N>,
        arguments: [&RealInterval; N],
    ) -> RealInterval {
        closed((f.image)(arguments.map(closure)))
    }

    /// The root is strictly increasing, so an open end in its domain stays open.
    fn sqrt(&self, a: &RealInterval) -> RealInterval {
        let root = ends::sqrt(Portable::TOKEN, &closure(a));
        let end = |at, open| if open { Excluded(at) } else { Included(at) };
        let (lo, hi) =
            (end(root.lo, a.is_lo_open() && a.lo() >= 0.0), end(root.hi, a.is_hi_open()));
        RealInterval::try_new(lo, hi).map_or(RealInterval::ENTIRE, total)
    }

    fn require_nonzero(&mut self, a: &RealInterval) {
        self.note(!a.contains(0.0), *a == RealInterval::point(0.0));
    }

    fn require_nonnegative(&mut self, a: &RealInterval) {
        self.note(a.lo() >= 0.0, a.strictly_precedes(RealInterval::point(0.0)));
    }

    fn require_domain<const N: usize>(&mut self, f: &Elementary<N>, arguments: [&RealInterval; N]) {
        let domain = (f.domain)(arguments.map(closure));
        self.note(domain == Domain::Continuous, domain == Domain::Nowhere);
    }
}
