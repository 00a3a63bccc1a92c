//! A recorded program, and the order in which a part of it runs.

use std::{vec, vec::Vec};

use crate::elementary::Elementary;
use crate::rounding::Token;

/// The place of a node, and of its value. Arguments come first, and the variables before all.
pub type Slot = usize;

/// The methods of `Arithmetic`. Floats are held by their bits, so that equal nodes can be found.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Op {
    Variable,
    Constant(u64, u64),
    Neg,
    Add,
    Sub,
    Mul,
    Scale,
    MulPositive,
    Div,
    DivPositive,
    Stretch(u64),
    Shrink(u64),
    Sqr,
    Pow(u32),
    Sqrt,
    Abs,
    Min,
    Max,
    Meet,
    Slope,
    IfPositive,
    Branch,
    /// A place in [`Program::functions`].
    Call(usize),
}

/// An operation and its arguments, of which the last is repeated to fill the array.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Node(pub Op, pub [Slot; 3]);

#[derive(Clone, Copy)]
pub enum Callee {
    Unary(Elementary<1>),
    Binary(Elementary<2>),
    Ternary(Elementary<3>),
}

/// The `require` methods of `Arithmetic`.
#[derive(Clone, Copy)]
pub enum Requirement {
    Nonzero,
    Nonnegative,
    Seam,
    Domain(usize),
}

#[derive(Clone, Copy)]
pub struct Check {
    pub requirement: Requirement,
    pub args: [Slot; 3],
    pub guard: Option<Slot>,
}

pub struct Output {
    pub value: Slot,
    /// Each variable that the value or its domain depends on, with the derivative by it.
    pub slopes: Vec<(usize, Slot)>,
    pub checks: Vec<Check>,
}

pub struct Program {
    pub token: Token,
    pub variables: usize,
    pub(super) nodes: Vec<Node>,
    pub(super) functions: Vec<Callee>,
    pub(super) outputs: Vec<Output>,
}

/// A step of a contraction.
#[derive(Clone, Copy)]
pub enum Step {
    Forward(Slot),
    /// Confines the output in this row to the values that it is allowed.
    Impose(usize),
    Backward(Slot),
}

/// Some outputs, called its rows, and the nodes that they need.
pub struct Part {
    pub rows: Vec<usize>,
    pub(super) for_values: Vec<Slot>,
    pub(super) for_slopes: Vec<Slot>,
    pub(super) sweep: Vec<Step>,
}

impl Node {
    pub fn is_leaf(self) -> bool {
        matches!(self.0, Op::Variable | Op::Constant(..))
    }
}

impl Output {
    /// What the value and the checks read.
    pub fn reads(&self) -> impl Iterator<Item = Slot> {
        let checks = self.checks.iter().flat_map(|check| check.args.into_iter().chain(check.guard));
        checks.chain([self.value])
    }
}

impl Program {
    pub fn outputs(&self) -> usize {
        self.outputs.len()
    }

    /// The variables that an output depends on.
    pub fn variables_of(&self, output: usize) -> impl Iterator<Item = usize> {
        self.outputs[output].slopes.iter().map(|&(k, _)| k)
    }

    pub fn part(&self, rows: Vec<usize>) -> Part {
        let outputs = || rows.iter().map(|&i| &self.outputs[i]);
        let slopes = outputs().flat_map(|output| output.slopes.iter().map(|&(_, slot)| slot));
        let fresh = || vec![false; self.nodes.len()];
        let reads = || outputs().flat_map(Output::reads);
        let for_values = self.operations(reads(), &mut fresh(), true);
        let for_slopes = self.operations(reads().chain(slopes), &mut fresh(), true);

        // A shared node runs forward for the first row that needs it, and backward for the last.
        let (mut seen, mut sweep) = (fresh(), Vec::new());
        let backward = outputs().rev().map(|row| self.operations([row.value], &mut seen, false));
        let (backward, mut seen) = (backward.collect::<Vec<_>>(), fresh());
        for (row, (output, backward)) in outputs().zip(backward.iter().rev()).enumerate() {
            let forward = self.operations([output.value], &mut seen, true);
            sweep.extend(forward.into_iter().map(Step::Forward).chain([Step::Impose(row)]));
            sweep.extend(backward.iter().rev().map(|&slot| Step::Backward(slot)));
        }
        Part { rows, for_values, for_slopes, sweep }
    }

    fn operations(
        &self,
        roots: impl IntoIterator<Item = Slot>,
        seen: &mut [bool],
        arms: bool,
    ) -> Vec<Slot> {
        let mut found = below(&self.nodes, roots, seen, arms);
        found.retain(|&slot| !self.nodes[slot].is_leaf());
        found
    }
}

/// The nodes that the roots need and that are not yet `seen`, in order. Without the `arms` of
/// branches, each has a value wherever a root has one.
pub fn below(
    nodes: &[Node],
    roots: impl IntoIterator<Item = Slot>,
    seen: &mut [bool],
    arms: bool,
) -> Vec<Slot> {
    let (mut pending, mut found) = (Vec::from_iter(roots), Vec::new());
    while let Some(slot) = pending.pop() {
        if !core::mem::replace(&mut seen[slot], true) {
            found.push(slot);
            match nodes[slot] {
                node if node.is_leaf() => {}
                Node(Op::Branch | Op::IfPositive, _) if !arms => {}
                Node(_, args) => pending.extend(args),
            }
        }
    }
    found.sort_unstable();
    found
}
