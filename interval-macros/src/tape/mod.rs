//! Each kernel as a list of instructions for the run time's `Arithmetic`.
//!
//! Every choice that a bound depends on is made by now. `emit` only spells the steps, and the tests
//! interpret them, so that they can try formulas without compiling each.

mod select;

use crate::functions::Function;
use crate::graph::Id;
use crate::plan::{Outputs, Plan};
use select::Selector;

/// The floats next below and above a real number.
pub type Enclosed = (f64, f64);

/// A call of the arithmetic. The names are those of its methods.
pub enum Instruction {
    Constant(Enclosed),
    /// A constant that is no float, and the nearest one.
    Rounded(Enclosed, f64),
    Variable(usize),
    /// An inline interval runs between floats outside its ends, so it is clamped to the exact ones.
    Clamped(usize, [Enclosed; 2]),
    Method(&'static str, Vec<Id>),
    /// A method of a value and a positive float.
    Scaled(&'static str, Id, f64),
    Pow(Id, u32),
    Call(&'static Function, Vec<Id>),
    /// Each axis with its degree, and the table.
    Bernstein(Vec<(Id, usize)>, Vec<Id>),
}

/// What one step does.
pub enum Action {
    Compute(Id, Instruction),
    /// A `require` method.
    Require(&'static str, Vec<Id>),
    RequireDomain(&'static Function, Vec<Id>),
    /// A requirement that counts only where this guard is 1.
    Guarded(Id, Box<Action>),
    /// Writes the derivative by a variable.
    Slope(usize, Id),
    /// Gives the kernel's result, which is otherwise everything.
    Result(Id),
}

/// When a step runs. No condition depends on the box.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum When {
    Always,
    /// If this operand is no constant. Nothing reads the derivative by one that is.
    Varies(usize),
    /// If the survey is asked for the value too.
    Asked,
}

pub struct Step {
    pub when: When,
    pub action: Action,
}

pub type Tape = Vec<Step>;

/// The tapes of a formula, as in [`Plan`].
pub struct Tapes {
    pub value: Tape,
    pub natural: Option<Tape>,
    pub primary: Option<Tape>,
    pub survey: Option<Tape>,
    pub deep: Option<Tape>,
}

impl Tapes {
    pub fn new(plan: &Plan) -> Self {
        let selector = Selector::new(plan);
        let tape = |kernel: &Option<_>| kernel.as_ref().map(|kernel| selector.kernel(kernel));
        Self {
            value: selector.kernel(&plan.value),
            natural: tape(&plan.natural),
            primary: tape(&plan.primary),
            survey: plan.gradient.as_ref().map(|gradient| selector.survey(&plan.value, gradient)),
            deep: tape(&plan.deep),
        }
    }
}

/// The tape of several outputs as written. It writes them where a survey writes the derivatives.
pub fn outputs(outputs: &Outputs) -> Tape {
    Selector::new(&outputs.plans[0]).outputs(&outputs.roots, &outputs.checks)
}

impl Action {
    /// The values that the step reads.
    pub fn arguments(&self) -> Vec<Id> {
        use Instruction::{
            Bernstein, Call, Clamped, Constant, Method, Pow, Rounded, Scaled, Variable,
        };
        match self {
            Self::Compute(_, Constant(_) | Rounded(..) | Variable(_) | Clamped(..)) => Vec::new(),
            Self::Compute(_, Method(_, args) | Call(_, args))
            | Self::Require(_, args)
            | Self::RequireDomain(_, args) => args.clone(),
            Self::Compute(_, Bernstein(axes, table)) => {
                axes.iter().map(|&(axis, _)| axis).chain(table.iter().copied()).collect()
            }
            Self::Guarded(guard, requirement) => [vec![*guard], requirement.arguments()].concat(),
            Self::Compute(_, Scaled(_, arg, _) | Pow(arg, _))
            | Self::Slope(_, arg)
            | Self::Result(arg) => vec![*arg],
        }
    }
}
