//! A machine as scalar code sees it, whatever its back end.

use std::vec::Vec;

use super::code::Part;
use super::forward::{Machine, Wide};
use crate::ends::{Ends, Of};
use crate::formula::boxes::lane;
use crate::interval::Interval;

/// One row on one box.
pub struct Reading {
    pub value: Interval,
    /// By each variable, if they were asked for. They hold only where the row is continuous.
    pub slopes: Vec<Interval>,
    pub defined: bool,
    pub continuous: bool,
}

pub trait Read {
    /// Each row on each box, of which none is empty.
    fn read(&mut self, part: &Part, boxes: &[Vec<Interval>], slopes: bool) -> Vec<Vec<Reading>>;

    /// [`Machine::sweep`] for one box.
    fn contract(&mut self, part: &Part, allowed: &[Ends<f64>], x: &mut [Interval]) -> bool;
}

impl<L: Wide> Machine<'_, L> {
    /// The interval in one lane.
    #[inline(always)]
    pub fn side(&self, x: &Of<L>, i: usize) -> Interval {
        Interval::between(lane(self.l, x, i))
    }

    /// Copies out the box in one lane.
    #[inline(always)]
    pub fn unload(&self, x: &[Of<L>], i: usize, sides: &mut [Interval]) {
        for (side, x) in sides.iter_mut().zip(x) {
            *side = Interval::trusted(lane(self.l, x, i));
        }
    }
}

impl<L: Wide> Read for Machine<'_, L> {
    fn read(&mut self, part: &Part, boxes: &[Vec<Interval>], slopes: bool) -> Vec<Vec<Reading>> {
        let mut x = self.room(self.program.variables);
        let mut all: Vec<_> = boxes.iter().map(|_| Vec::with_capacity(part.rows.len())).collect();
        enabled!(self.l, {
            for (boxes, readings) in boxes.chunks(L::LANES).zip(all.chunks_mut(L::LANES)) {
                let active = self.load(&mut x, boxes.len(), |i, k| boxes[i][k]);
                self.run(part, &x, active, slopes);
                for &output in &part.rows {
                    let status = self.status(output, active);
                    for (i, readings) in readings.iter_mut().enumerate() {
                        let mut gradient = Vec::new();
                        if slopes {
                            gradient.resize(x.len(), Interval::point(0.0));
                            for &(k, slot) in &self.program.outputs[output].slopes {
                                gradient[k] = self.side(&self.memory[slot], i);
                            }
                        }
                        readings.push(Reading {
                            value: self.side(&self.value(output), i),
                            slopes: gradient,
                            defined: status.defined >> i & 1 == 1,
                            continuous: status.continuous >> i & 1 == 1,
                        });
                    }
                }
            }
        });
        all
    }

    fn contract(&mut self, part: &Part, allowed: &[Ends<f64>], sides: &mut [Interval]) -> bool {
        let mut x = self.room(sides.len());
        enabled!(self.l, {
            let active = self.load(&mut x, 1, |_, k| sides[k]);
            let alive = self.sweep(part, allowed, &mut x, active);
            self.unload(&x, 0, sides);
            alive != 0
        })
    }
}
