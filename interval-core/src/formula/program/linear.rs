//! The mean-value form of each row, and what follows from sums of them.
//!
//! Where row `i` is continuous on the box, `fᵢ(x) − fᵢ(c) = Σₖ sᵢₖ (xₖ − cₖ)` for some slopes within
//! the derivatives' enclosures. Any weighted sum of these equations holds too, so no weight needs a proof.

use std::{vec, vec::Vec};

use super::backward::confine;
use super::code::Part;
use super::forward::{Machine, Status, Wide};
use super::inverse::factor;
use crate::ends::{self, Ends, Of, set};
use crate::formula::boxes::along;
use crate::rounding::Lanes;

/// Stands for infinity where sizes are only compared or multiplied.
const HUGE: f64 = 1e150;

/// One output on a vector of boxes.
#[derive(Clone)]
pub struct Row<L: Lanes> {
    /// Encloses the values on the box.
    pub value: Of<L>,
    pub status: Status,
    pub at_centre: Of<L>,
    pub centre_status: Status,
    /// `at_centre` where the row is continuous, and elsewhere everything, as the slopes then are.
    pub base: Of<L>,
    /// Each variable that the row depends on, with its slopes.
    pub slopes: Vec<(usize, Of<L>)>,
}

/// The rows of a part, about the centre of each box.
pub struct Expansion<L: Wide> {
    l: L,
    pub rows: Vec<Row<L>>,
    pub centre: Vec<Of<L>>,
    /// The box less its centre.
    pub offsets: Vec<Of<L>>,
    /// The coefficients of the last [`combine`](Self::combine).
    sum: Vec<Of<L>>,
}

impl<L: Wide> Expansion<L> {
    pub fn new(machine: &Machine<'_, L>, part: &Part) -> Self {
        let (blank, status) = (machine.room(1)[0], Status::default());
        let row = |&output: &usize| Row {
            value: blank,
            status,
            at_centre: blank,
            centre_status: status,
            base: blank,
            slopes: machine.program.variables_of(output).map(|k| (k, blank)).collect(),
        };
        let [centre, offsets, sum] = [(); 3].map(|()| vec![blank; machine.program.variables]);
        Self { l: machine.l, rows: part.rows.iter().map(row).collect(), centre, offsets, sum }
    }

    /// Finds each row's value, status and slopes.
    #[inline(never)]
    pub fn survey(&mut self, machine: &mut Machine<'_, L>, part: &Part, x: &[Of<L>], active: u8) {
        let l = self.l;
        machine.run(part, x, active, true);
        enabled!(l, {
            for (row, &output) in self.rows.iter_mut().zip(&part.rows) {
                (row.value, row.status) = (machine.value(output), machine.status(output, active));
                let (known, unknown) =
                    (l.mask(row.status.continuous), ends::splat(l, Ends::ENTIRE));
                let slots = &machine.program.outputs[output].slopes;
                for ((_, slope), &(_, slot)) in row.slopes.iter_mut().zip(slots) {
                    *slope = ends::select(l, known, &machine.memory[slot], &unknown);
                }
            }
        });
    }

    /// [`survey`](Self::survey), and the mean-value form, which tightens each value.
    #[inline(never)]
    pub fn expand(&mut self, machine: &mut Machine<'_, L>, part: &Part, x: &[Of<L>], active: u8) {
        let l = self.l;
        self.survey(machine, part, x, active);
        enabled!(l, {
            for (k, x) in x.iter().enumerate() {
                // From the one finite end of a side, a slope that keeps its sign still gives a bound.
                let (has_lo, has_hi) =
                    (l.le(&l.splat(f64::MIN), &x.lo), l.le(&x.hi, &l.splat(f64::MAX)));
                let middle = l.select(has_hi & !has_lo, &x.hi, &along(l, x, l.splat(0.5)));
                self.centre[k] = Ends::point(l.select(has_lo & !has_hi, &x.lo, &middle));
                self.offsets[k] = ends::sub(l, x, &self.centre[k]);
            }
            machine.run(part, &self.centre, active, false);
            for (i, &output) in part.rows.iter().enumerate() {
                let (row, unknown) = (&mut self.rows[i], ends::splat(l, Ends::ENTIRE));
                (row.at_centre, row.centre_status) =
                    (machine.value(output), machine.status(output, active));
                row.base = ends::select(l, l.mask(row.status.continuous), &row.at_centre, &unknown);
                self.rows[i].value = self.along_first(i, x.len());
            }
        });
    }

    /// Encloses a row's values as the first `count` variables vary, with the others at the centre.
    #[inline(always)]
    pub fn along_first(&self, row: usize, count: usize) -> Of<L> {
        let (l, row) = (self.l, &self.rows[row]);
        let mut sum = row.base;
        for (k, slope) in &row.slopes {
            if *k < count {
                sum = ends::add(l, &sum, &set::mul(l, slope, &self.offsets[*k]));
            }
        }
        ends::meet(l, &sum, &row.value)
    }

    /// Confines each row's value to what is allowed, and returns the lanes where all can have one.
    #[inline(never)]
    pub fn impose(&mut self, allowed: &[Ends<f64>], mut alive: u8) -> u8 {
        let l = self.l;
        enabled!(l, {
            for (row, &allowed) in self.rows.iter_mut().zip(allowed) {
                alive &=
                    confine(l, &mut row.value, &ends::splat(l, allowed)) & !row.status.undefined;
            }
            alive
        })
    }

    /// The lanes where a continuous row overflows at the centre, so that not even its sign is known.
    #[inline(always)]
    pub fn overflowed(&self) -> u8 {
        let (l, mut lanes) = (self.l, 0);
        for Row { at_centre: Ends { lo, hi }, status, .. } in &self.rows {
            lanes |=
                status.continuous & l.bits(l.lt(lo, &l.splat(-HUGE)) & l.lt(&l.splat(HUGE), hi));
        }
        lanes
    }

    /// For each side, its share of each `counted` row's change over the box, summed over the rows. A row
    /// without bounded slopes goes by the widths, each in its own unit.
    #[inline(never)]
    pub fn smear(&self, units: &[f64], counted: &[u8], shares: &mut [L::Value]) {
        let (l, x) = (self.l, &self.offsets);
        enabled!(l, {
            let (zero, huge) = (l.splat(0.0), l.splat(HUGE));
            shares.fill(zero);
            for (row, &counted) in self.rows.iter().zip(counted) {
                let (mut total, mut widths, mut rough) = (zero, zero, l.mask(0));
                for (k, slope) in &row.slopes {
                    let (width, steepness) = (width(l, &x[*k]), ends::abs(l, slope).hi);
                    rough = rough | (l.le(&huge, &steepness) & l.lt(&zero, &width));
                    total = l.plus(total, l.times(l.min(&steepness, &huge), width));
                    widths = l.plus(widths, l.times(width, l.splat(units[*k].recip())));
                }
                let total = l.select(rough, &widths, &total);
                let counted = l.mask(counted) & l.lt(&l.splat(f64::MIN_POSITIVE), &total);
                let scale = l.select(counted, &l.over(l.splat(1.0), total), &zero);
                for (k, slope) in &row.slopes {
                    let steepness = l.min(&ends::abs(l, slope).hi, &huge);
                    let rate = l.select(rough, &l.splat(units[*k].recip()), &steepness);
                    let share = l.times(l.times(rate, width(l, &x[*k])), scale);
                    shares[*k] = l.plus(shares[*k], l.max(&share, &zero));
                }
            }
        });
    }

    /// Sums the rows' equations with finite weights. Returns the right side, and the part of its
    /// width that no cut can remove: that of the values at the centre.
    #[inline(never)]
    pub fn combine(&mut self, weights: &[L::Value]) -> (Of<L>, L::Value) {
        let l = self.l;
        enabled!(l, {
            let zero = ends::splat(l, Ends::point(0.0));
            let (mut values, mut bases) = (zero, zero);
            self.sum.fill(zero);
            for (row, weight) in self.rows.iter().zip(weights) {
                values = ends::add(l, &values, &set::mul_point(l, weight, &row.value));
                bases = ends::add(l, &bases, &set::mul_point(l, weight, &row.base));
                for (k, slope) in &row.slopes {
                    self.sum[*k] = ends::add(l, &self.sum[*k], &set::mul_point(l, weight, slope));
                }
            }
            (ends::sub(l, &values, &bases), l.minus(bases.hi, bases.lo))
        })
    }

    /// Bounds the last row, and narrows the sides in `x`, by a sum in which that row has weight 1.
    #[inline(never)]
    pub fn lagrangian(&mut self, weights: &mut [L::Value], x: &mut [Of<L>], mut alive: u8) -> u8 {
        let (l, last) = (self.l, self.rows.len() - 1);
        enabled!(l, {
            weights[last] = l.splat(0.0);
            let (others, _) = self.combine(weights);
            let Row { slopes, base, .. } = &self.rows[last];
            for (k, slope) in slopes {
                self.sum[*k] = ends::add(l, &self.sum[*k], slope);
            }
            let offset = ends::sub(l, base, &others);
            let value = ends::add(l, &offset, &self.terms(None));
            alive &= confine(l, &mut self.rows[last].value, &value);
            let right = ends::sub(l, &self.rows[last].value, &offset);
            for (k, side) in x.iter_mut().enumerate() {
                alive &= self.isolate(k, &right, side);
            }
            alive
        })
    }

    /// The left side of the last sum, without the term of one variable.
    #[inline(always)]
    fn terms(&self, without: Option<usize>) -> Of<L> {
        let (l, mut total) = (self.l, ends::splat(self.l, Ends::point(0.0)));
        for (k, (coefficient, offset)) in self.sum.iter().zip(&self.offsets).enumerate() {
            if Some(k) != without {
                total = ends::add(l, &total, &set::mul(l, coefficient, offset));
            }
        }
        total
    }

    #[inline(always)]
    pub fn coefficient(&self, k: usize) -> &Of<L> {
        &self.sum[k]
    }

    /// Narrows side `k` by the last sum, whose right side is given. Returns the lanes where something is left.
    #[inline(always)]
    pub fn isolate(&mut self, k: usize, right: &Of<L>, side: &mut Of<L>) -> u8 {
        let l = self.l;
        let rest = ends::sub(l, right, &self.terms(Some(k)));
        let offset = factor(l, &self.offsets[k], &self.sum[k], &rest);
        confine(l, &mut self.offsets[k], &offset)
            & confine(l, side, &ends::add(l, &self.centre[k], &self.offsets[k]))
    }
}

/// About the width, and never infinite.
#[inline(always)]
pub fn width<L: Lanes>(l: L, x: &Of<L>) -> L::Value {
    l.min(&l.minus(x.hi, x.lo), &l.splat(HUGE))
}
