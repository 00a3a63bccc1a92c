//! One claim on a vector of boxes.
//!
//! The first sides of a box are *located*: the question is which of their points meet the claim. It must
//! hold for every value of the others, the *universal* ones. So one value of those proves a point out.

use std::{vec, vec::Vec};

use super::logic::{Claim, Signs, Tree, Truth};
use crate::ends::{self, Ends, Of};
use crate::formula::boxes::or_empty;
use crate::formula::program::{Expansion, Machine, Status, Wide, enabled};
use crate::rounding::Lanes;

pub struct Judge<'a, L: Wide> {
    claim: &'a Claim,
    located: usize,
    pub expansion: Expansion<L>,
    truths: Vec<Truth>,
    /// For each row, the lanes where it is undecided.
    pub open: Vec<u8>,
    /// Holds every located point that meets the claim.
    pub kept: Vec<Of<L>>,
}

/// Lanes by what is proved of them.
pub struct Findings {
    /// Every point meets the claim.
    pub inside: u8,
    /// No located point does.
    pub outside: u8,
    /// The centre of the expansion does not.
    pub centre_outside: u8,
}

impl<'a, L: Wide> Judge<'a, L> {
    pub fn new(machine: &Machine<'_, L>, claim: &'a Claim, located: usize) -> Self {
        let (expansion, rows) = (Expansion::new(machine, &claim.part), claim.rows.len());
        let (truths, kept) = (vec![Truth::default(); rows], expansion.centre.clone());
        Self { claim, located, expansion, truths, open: vec![0; rows], kept }
    }

    /// Narrows `x` in the undecided lanes. A located point meets the claim on the old universal sides
    /// if it is now outside `x`, or if it meets the claim on the new ones.
    #[inline(never)]
    pub fn judge(&mut self, machine: &mut Machine<'_, L>, x: &mut [Of<L>], active: u8) -> Findings {
        let (l, claim, located) = (machine.l, self.claim, self.located);
        enabled!(l, {
            if located < x.len() {
                self.expansion.survey(machine, &claim.part, x, active);
                self.pin(l, x);
            }
            self.expansion.expand(machine, &claim.part, x, active);
            let at_centre = self.truth(
                l,
                #[inline(always)]
                |e, i| (e.rows[i].at_centre, e.rows[i].centre_status),
            );
            let at_one_value = self.truth(
                l,
                #[inline(always)]
                |e, i| (e.along_first(i, located), e.rows[i].status),
            );
            let whole = self.truth(
                l,
                #[inline(always)]
                |e, i| (e.rows[i].value, e.rows[i].status),
            );
            for (open, truth) in self.open.iter_mut().zip(&self.truths) {
                *open = truth.holds & truth.fails | truth.void & (truth.holds | truth.fails);
            }
            let (mut inside, mut outside) = (whole.certain(), !at_one_value.holds);
            let open = active & !inside & !outside;
            if open != 0 && located > 0 {
                self.kept.copy_from_slice(&self.expansion.centre);
                self.kept[..located].copy_from_slice(&x[..located]);
                outside |=
                    open & !contract(machine, claim, &claim.tree, true, &mut self.kept, open);
            }
            // A point without a value is not where the claim fails, but is outside all the same.
            let defined = open & !outside & !whole.void;
            if defined != 0 {
                inside |= defined & !contract(machine, claim, &claim.tree, false, x, defined);
            }
            Findings { inside, outside, centre_outside: !at_centre.holds }
        })
    }

    #[inline(always)]
    fn truth(&mut self, l: L, row: impl Fn(&Expansion<L>, usize) -> (Of<L>, Status)) -> Truth {
        for (i, (truth, (signs, _))) in self.truths.iter_mut().zip(&self.claim.rows).enumerate() {
            let (value, status) = row(&self.expansion, i);
            *truth = Truth::of(*signs, possible_signs(l, &value), status);
        }
        self.claim.tree.truth(&self.truths)
    }

    /// Where every comparison that the box leaves open is continuous, and is hardest to meet at the
    /// same end of a universal side, that end decides. Not so in `a && b || c` if `b` may have no value:
    /// a point can then be in the region where `a` fails, and outside where it holds.
    #[inline(always)]
    fn pin(&mut self, l: L, x: &mut [Of<L>]) {
        let Truth { shielded, .. } = self.truth(
            l,
            #[inline(always)]
            |e, i| (e.rows[i].value, e.rows[i].status),
        );
        let zero = l.splat(0.0);
        for (k, x) in x.iter_mut().enumerate().skip(self.located) {
            let mut at_lo = l.bits(l.le(&l.splat(f64::MIN), &x.lo));
            let mut at_hi = l.bits(l.le(&x.hi, &l.splat(f64::MAX)));
            for (i, row) in self.expansion.rows.iter().enumerate() {
                let Some((_, slope)) = row.slopes.iter().find(|(j, _)| *j == k) else { continue };
                let (rises, falls) =
                    (l.bits(l.le(&zero, &slope.lo)), l.bits(l.le(&slope.hi, &zero)));
                let (harder_below, harder_above) = match self.claim.rows[i].0 {
                    Signs([true, _, false]) => (falls, rises),
                    Signs([false, _, true]) => (rises, falls),
                    _ => (rises & falls, rises & falls),
                };
                let Truth { holds, fails, void, .. } = self.truths[i];
                let decided = !void & !(holds & fails);
                at_lo &= decided | harder_below & !shielded;
                at_hi &= decided | harder_above & !shielded;
            }
            let (at_lo, at_hi) = (l.mask(at_lo), l.mask(at_hi & !at_lo));
            *x = Ends::new(l.select(at_hi, &x.hi, &x.lo), l.select(at_lo, &x.lo, &x.hi));
        }
    }
}

#[inline(always)]
fn possible_signs<L: Lanes>(l: L, x: &Of<L>) -> [u8; 3] {
    let zero = l.splat(0.0);
    let vanishes = l.le(&x.lo, &zero) & l.le(&zero, &x.hi);
    [l.bits(l.lt(&x.lo, &zero)), l.bits(vanishes), l.bits(l.lt(&zero, &x.hi))]
}

/// Narrows `x`, keeping every point where the tree has the `wanted` truth. Returns the lanes that may have one.
#[inline(never)]
fn contract<L: Wide>(
    machine: &mut Machine<'_, L>,
    claim: &Claim,
    tree: &Tree,
    wanted: bool,
    x: &mut [Of<L>],
    active: u8,
) -> u8 {
    let l = machine.l;
    match tree {
        _ if active == 0 => 0,
        &Tree::Sign(row, signs) => {
            let allowed = if wanted { signs } else { signs.opposite() }.hull();
            machine.sweep(&claim.rows[row].1, &[allowed], x, active)
        }
        Tree::Joint(and, both) if *and == wanted => {
            both.iter().fold(active, |alive, tree| contract(machine, claim, tree, wanted, x, alive))
        }
        Tree::Joint(_, both) => {
            let mut other = x.to_vec();
            let first = contract(machine, claim, &both[0], wanted, x, active);
            let second = contract(machine, claim, &both[1], wanted, &mut other, active);
            enabled!(l, {
                for (x, other) in x.iter_mut().zip(&other) {
                    let hull = ends::join(l, &or_empty(l, l.mask(first), x), other);
                    *x = ends::select(l, l.mask(second), &hull, x);
                }
            });
            first | second
        }
    }
}
