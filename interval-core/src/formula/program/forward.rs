//! Running a program forward, on one box in each lane.

use std::{vec, vec::Vec};

use super::code::{Callee, Check, Node, Op, Part, Program, Requirement, Slot};
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::{Arithmetic, Outward};
use crate::formula::boxes::gather;
use crate::interval::Interval;
use crate::rounding::Lanes;

/// A back end, with its arithmetic on sets under a name that needs no `where`.
pub trait Wide: Lanes {
    type Sets: Arithmetic<Value = Of<Self>>;

    fn sets(self, active: u8) -> Self::Sets;

    fn status(self, sets: &Self::Sets) -> Status;
}

impl<L: Lanes> Wide for L
where
    Outward<L>: Arithmetic<Value = Of<L>>,
{
    type Sets = Outward<L>;

    #[inline(always)]
    fn sets(self, active: u8) -> Outward<L> {
        Outward::new(self, self.mask(active))
    }

    #[inline(always)]
    fn status(self, a: &Outward<L>) -> Status {
        let (defined, continuous) = (self.bits(a.defined), self.bits(a.continuous));
        Status { defined, continuous, undefined: self.bits(a.undefined) }
    }
}

/// What the checks of one output found, as in [`Outward`], with a bit for each lane.
#[derive(Clone, Copy, Default)]
pub struct Status {
    pub defined: u8,
    pub continuous: u8,
    pub undefined: u8,
}

/// A program with memory for its values. Its methods take the `active` lanes, and leave rubbish in the others.
pub struct Machine<'p, L: Wide> {
    pub l: L,
    pub program: &'p Program,
    pub(super) memory: Vec<Of<L>>,
}

impl<'p, L: Wide> Machine<'p, L> {
    pub fn new(l: L, program: &'p Program) -> Self {
        enabled!(l, {
            let mut memory = Vec::with_capacity(program.nodes.len());
            for node in &program.nodes {
                memory.push(ends::splat(
                    l,
                    match node.0 {
                        Op::Constant(lo, hi) => Ends::new(f64::from_bits(lo), f64::from_bits(hi)),
                        _ => Ends::ENTIRE,
                    },
                ));
            }
            Self { l, program, memory }
        })
    }

    /// Room for this many intervals in each lane.
    pub fn room(&self, len: usize) -> Vec<Of<L>> {
        enabled!(self.l, vec![ends::splat(self.l, Ends::ENTIRE); len])
    }

    /// Puts side `k` of box `i` into `x[k]`, for `count` boxes, and returns their lanes.
    #[inline(always)]
    pub fn load(
        &self,
        x: &mut [Of<L>],
        count: usize,
        side: impl Fn(usize, usize) -> Interval,
    ) -> u8 {
        for (k, x) in x.iter_mut().enumerate() {
            *x = gather(self.l, |i| *side(i.min(count - 1), k).ends());
        }
        u8::MAX >> (8 - count)
    }

    /// Evaluates the part, and with `slopes` its derivatives too.
    #[inline(never)]
    pub fn run(&mut self, part: &Part, x: &[Of<L>], active: u8, slopes: bool) {
        enabled!(self.l, {
            self.memory[..x.len()].copy_from_slice(x);
            let a = self.l.sets(active);
            for &slot in if slopes { &part.for_slopes } else { &part.for_values } {
                self.compute(&a, slot);
            }
        });
    }

    #[inline(always)]
    pub(super) fn compute(&mut self, a: &L::Sets, slot: Slot) {
        let (Node(op, [p, q, r]), memory) = (self.program.nodes[slot], &mut self.memory);
        memory[slot] = apply(a, &self.program.functions, op, [&memory[p], &memory[q], &memory[r]]);
    }

    #[inline(always)]
    pub fn value(&self, output: usize) -> Of<L> {
        self.memory[self.program.outputs[output].value]
    }

    /// Makes the checks of an output that has just run.
    #[inline(never)]
    pub fn status(&self, output: usize, active: u8) -> Status {
        enabled!(self.l, {
            let mut a = self.l.sets(active);
            for check in &self.program.outputs[output].checks {
                match check.guard {
                    Some(guard) => a.guarded(
                        &self.memory[guard],
                        #[inline(always)]
                        |a| self.require(a, check),
                    ),
                    None => self.require(&mut a, check),
                }
            }
            self.l.status(&a)
        })
    }

    #[inline(always)]
    fn require(&self, a: &mut L::Sets, &Check { requirement, args: [p, q, r], .. }: &Check) {
        let (p, q, r) = (&self.memory[p], &self.memory[q], &self.memory[r]);
        match requirement {
            Requirement::Nonzero => a.require_nonzero(p),
            Requirement::Nonnegative => a.require_nonnegative(p),
            Requirement::Seam => a.require_seam(p, q),
            Requirement::Domain(f) => match &self.program.functions[f] {
                Callee::Unary(f) => a.require_domain(f, [p]),
                Callee::Binary(f) => a.require_domain(f, [p, q]),
                Callee::Ternary(f) => a.require_domain(f, [p, q, r]),
            },
        }
    }
}

#[inline(always)]
pub fn apply<A: Arithmetic>(
    a: &A,
    functions: &[Callee],
    op: Op,
    [p, q, r]: [&A::Value; 3],
) -> A::Value {
    match op {
        Op::Variable | Op::Constant(..) => unreachable!("a leaf is not computed"),
        Op::Neg => a.neg(p),
        Op::Add => a.add(p, q),
        Op::Sub => a.sub(p, q),
        Op::Mul => a.mul(p, q),
        Op::Scale => a.scale(p, q),
        Op::MulPositive => a.mul_positive(p, q),
        Op::Div => a.div(p, q),
        Op::DivPositive => a.div_positive(p, q),
        Op::Stretch(factor) => a.stretch(p, f64::from_bits(factor)),
        Op::Shrink(divisor) => a.shrink(p, f64::from_bits(divisor)),
        Op::Sqr => a.sqr(p),
        Op::Pow(n) => a.pow(p, n),
        Op::Sqrt => a.sqrt(p),
        Op::Abs => a.abs(p),
        Op::Min => a.min(p, q),
        Op::Max => a.max(p, q),
        Op::Meet => a.meet(p, q),
        Op::Slope => a.slope(p),
        Op::IfPositive => a.if_positive(p, q, r),
        Op::Branch => a.branch(p, q, r),
        Op::Call(f) => match &functions[f] {
            Callee::Unary(f) => a.call(f, [p]),
            Callee::Binary(f) => a.call(f, [p, q]),
            Callee::Ternary(f) => a.call(f, [p, q, r]),
        },
    }
}
