//! Contraction: forward to the outputs, and backward from the values that they are allowed.
//!
//! At every step each node's interval holds its value at every point of the box where all rows have
//! allowed values. The arms of a branch need have no value there, so nothing flows back into them.

use super::code::{Callee, Node, Op, Part, Slot, Step};
use super::forward::{Machine, Wide};
use super::inverse::{self, POSITIVE};
use crate::ends::{self, Ends, Of, set};
use crate::rounding::Lanes;

/// How often a search sweeps a box. More sweeps, or sweeps of its slices, save boxes but cost time.
pub const SWEEPS: usize = 2;

/// Intersects `x` with `bound`, and returns the lanes where something is left. The others keep `x`,
/// so that no later step meets reversed ends. A NaN in the bound says nothing.
#[inline(always)]
pub fn confine<L: Lanes>(l: L, x: &mut Of<L>, bound: &Of<L>) -> u8 {
    let common = ends::meet(l, bound, x);
    let left = l.le(&common.lo, &common.hi)
        & l.le(&common.lo, &l.splat(f64::MAX))
        & l.le(&l.splat(f64::MIN), &common.hi);
    *x = ends::select(l, left, &common, x);
    l.bits(left)
}

impl<L: Wide> Machine<'_, L> {
    /// Narrows `x`, keeping every point where each row has an `allowed` value. Returns the lanes
    /// that may have such a point.
    #[inline(never)]
    pub fn sweep(&mut self, part: &Part, allowed: &[Ends<f64>], x: &mut [Of<L>], active: u8) -> u8 {
        let l = self.l;
        enabled!(l, {
            self.memory[..x.len()].copy_from_slice(x);
            let mut alive = active;
            for &step in &part.sweep {
                match step {
                    Step::Forward(slot) => self.compute(&l.sets(alive), slot),
                    Step::Backward(slot) => alive &= self.undo(slot, alive),
                    Step::Impose(_) if alive == 0 => return 0,
                    Step::Impose(row) => {
                        let value = self.program.outputs[part.rows[row]].value;
                        alive &= self.narrow(value, &ends::splat(l, allowed[row]));
                    }
                }
            }
            for (x, narrowed) in x.iter_mut().zip(&self.memory) {
                *x = ends::select(l, l.mask(alive), narrowed, x);
            }
            alive
        })
    }

    /// A constant is only tested, since it is not loaded again for the next box.
    #[inline(always)]
    fn narrow(&mut self, slot: Slot, bound: &Of<L>) -> u8 {
        let mut x = self.memory[slot];
        let left = confine(self.l, &mut x, bound);
        if !matches!(self.program.nodes[slot].0, Op::Constant(..)) {
            self.memory[slot] = x;
        }
        left
    }

    /// Narrows the arguments of a node to what can give its value.
    #[inline(always)]
    fn undo(&mut self, slot: Slot, active: u8) -> u8 {
        let (l, Node(op, [p, q, _])) = (self.l, self.program.nodes[slot]);
        let (z, x, y) = (self.memory[slot], self.memory[p], self.memory[q]);
        let entire = ends::splat(l, Ends::ENTIRE);
        let (first, second) = match op {
            Op::Neg => (ends::neg(l, &z), None),
            Op::Add => (ends::sub(l, &z, &y), Some(ends::sub(l, &z, &x))),
            Op::Sub => (ends::add(l, &z, &y), Some(ends::sub(l, &x, &z))),
            Op::Mul | Op::Scale | Op::MulPositive => {
                let is_constant = matches!(self.program.nodes[q].0, Op::Constant(..));
                let second = if is_constant { None } else { Some(inverse::factor(l, &y, &x, &z)) };
                (inverse::factor(l, &x, &y, &z), second)
            }
            Op::Div | Op::DivPositive => {
                (set::mul(l, &z, &y), Some(inverse::factor(l, &y, &z, &x)))
            }
            Op::Stretch(by) => (ends::shrink(l, &z, &l.splat(f64::from_bits(by))), None),
            Op::Shrink(by) => (ends::stretch(l, &z, &l.splat(f64::from_bits(by))), None),
            Op::Sqr => (inverse::of_size(l, &x, &ends::sqrt(l, &z)), None),
            Op::Pow(n @ 1..) => (inverse::root(l, active, &x, n, &z), None),
            Op::Sqrt => (ends::sqr(l, &z), None),
            Op::Abs => {
                (inverse::of_size(l, &x, &ends::meet(l, &z, &ends::splat(l, POSITIVE))), None)
            }
            // Neither argument is beyond the result, and one is the result if the other cannot be.
            Op::Min => {
                let [p, q] = [l.lt(&z.hi, &y.lo), l.lt(&z.hi, &x.lo)];
                let above = Ends::new(z.lo, entire.hi);
                (ends::select(l, p, &z, &above), Some(ends::select(l, q, &z, &above)))
            }
            Op::Max => {
                let [p, q] = [l.lt(&y.hi, &z.lo), l.lt(&x.hi, &z.lo)];
                let below = Ends::new(entire.lo, z.hi);
                (ends::select(l, p, &z, &below), Some(ends::select(l, q, &z, &below)))
            }
            Op::Meet => (z, Some(z)),
            Op::Call(f) => match &self.program.functions[f] {
                Callee::Unary(f) => (inverse::argument(l, active, &x, f, &z), None),
                _ => return active,
            },
            _ => return active,
        };
        match second {
            Some(second) => self.narrow(p, &first) & self.narrow(q, &second),
            None => self.narrow(p, &first),
        }
    }
}
