//! Taylor forms, for a box on which only one repeated variable varies. They need no hypothesis.

use crate::ends::{self, Ends};
use crate::formula::arithmetic::{Jet, TERMS, Taylor, hull};
use crate::formula::boxes::{broadcast, has, lane};
use crate::formula::emitted::Role;
use crate::formula::kernels::Problem;
use crate::formula::memory::lend;
use crate::interval::Interval;
use crate::rounding::{Lanes, Portable};

use super::continuous::checked;
use super::cuts::{Cuts, PIECES};

/// Encloses the values on the box, by an expansion about each nearby point where the formula has no
/// value, which may be a removable singularity. With `middle`, also by one about the middle.
#[inline(never)]
pub fn enclose<L: Lanes>(p: Problem<'_, L>, x: &[Ends<f64>], middle: bool) -> Ends<f64> {
    let mut wide = (0..x.len()).filter(|&k| p.roles[k] == Role::Repeated && x[k].lo < x[k].hi);
    let (true, Some(k), None) = (p.shape.expandable, wide.next(), wide.next()) else {
        return Ends::ENTIRE;
    };
    let side = Interval::between(x[k]);
    if !side.width().is_finite() {
        return Ends::ENTIRE;
    }
    let near_zero = (side.mig() <= side.width()).then_some(0.0);
    let candidates = [near_zero, Some(roundest(side)), Some(side.lo()), Some(side.hi())];
    let is_new = |&(i, c): &(usize, Option<f64>)| !candidates[..i].contains(&c);
    let distinct = candidates.into_iter().enumerate().filter(is_new).filter_map(|(_, c)| c);
    let centres = distinct.filter(|&c| has_no_value(p, x, k, c)).chain(middle.then(|| side.mid()));
    let bounds = centres.filter_map(|centre| about(p, x, k, centre));
    bounds.fold(Ends::ENTIRE, |a, b| ends::meet(Portable::TOKEN, &a, &b))
}

/// A point of the side with few binary digits.
fn roundest(side: Interval) -> f64 {
    let (mut best, mut step) = (side.mid(), f64::from_bits(side.width().to_bits() >> 52 << 52));
    while let multiple = (side.lo() / step).ceil() * step
        && multiple != 0.0
        && side.contains(multiple)
    {
        (best, step) = (multiple, 2.0 * step);
    }
    best
}

/// Whether the formula is proved to have no value where variable `k` is `at`.
fn has_no_value<L: Lanes>(p: Problem<'_, L>, x: &[Ends<f64>], k: usize, at: f64) -> bool {
    lend(Portable::TOKEN, x.len(), Ends::point(at), |[face]| {
        face.copy_from_slice(x);
        face[k] = Ends::point(at);
        has(p.l, checked(p, face).undefined, 0)
    })
}

/// Expands in variable `k`, and bounds the polynomial by its Bernstein coefficients on eight pieces.
fn about<L: Lanes>(p: Problem<'_, L>, x: &[Ends<f64>], k: usize, centre: f64) -> Option<Ends<f64>> {
    let (l, kernel, side) = (p.l, p.kernels.taylor?, Interval::between(x[k]));
    let (mut a, variable) = Taylor::new(side.hull(Interval::point(centre)), centre);
    let jet = lend(Portable::TOKEN, x.len(), variable, |[jets]| {
        for (i, jet) in jets.iter_mut().enumerate().filter(|&(i, _)| i != k) {
            *jet = Jet::constant(Interval::between(x[i]));
        }
        kernel(&mut a, jets)
    });
    let offset = side - centre;
    let polynomial = jet.polynomial(offset.mag())?;
    let (degree, mut binomial) = (polynomial.len - 1, 1.0);
    let mut blossom = polynomial.terms;
    for (i, term) in blossom[..=degree].iter_mut().enumerate() {
        *term /= binomial;
        binomial = binomial * (degree - i) as f64 / (i + 1) as f64;
    }
    let (cuts, mut bound) = (Cuts::FIRST, Ends::ENTIRE.dual());
    l.enable(
        #[inline(always)]
        || {
            for first in (0..PIECES).step_by(L::LANES) {
                let mut piece = [ends::splat(l, *offset.ends())];
                cuts.apply(l, first, &mut piece);
                let mut table = [piece[0]; TERMS];
                broadcast(l, &blossom.map(|term| *term.ends()), &mut table);
                let values = hull(l, &[(&piece[0], degree)], &mut table[..=degree]);
                for i in 0..L::LANES {
                    bound = ends::join(Portable::TOKEN, &lane(l, &values, i), &bound);
                }
            }
        },
    );
    Some(bound)
}
