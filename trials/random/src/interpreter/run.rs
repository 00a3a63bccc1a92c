//! One tape, step by step, as the emitted code would run it.

use directed_interval::__private::functions::{self, Elementary};
use directed_interval::__private::{Arithmetic, Bounding, Role};

use crate::tape::{Action, Instruction, Tape, When};

pub struct Kernel {
    tape: Tape,
    /// For each node, the step that computes it.
    steps: Vec<usize>,
}

/// Runs an instruction that only [`Bounding`] has, given the values of the nodes.
type Further<A> = fn(&A, &Instruction, &dyn Fn(usize) -> Value<A>) -> Value<A>;
type Value<A> = <A as Arithmetic>::Value;

impl Kernel {
    pub fn new(tape: Tape) -> Self {
        let mut steps = Vec::new();
        for (place, step) in tape.iter().enumerate() {
            if let Action::Compute(id, _) = step.action {
                steps.resize(steps.len().max(id + 1), usize::MAX);
                steps[id] = place;
            }
        }
        Self { tape, steps }
    }

    pub fn run<A: Arithmetic>(&self, a: &mut A, x: &[A::Value]) -> A::Value {
        self.survey(a, x, (&[], true), &mut [])
    }

    pub fn survey<A: Arithmetic>(
        &self,
        a: &mut A,
        x: &[A::Value],
        conditions: (&[Role], bool),
        gradient: &mut [A::Value],
    ) -> A::Value {
        self.all(a, x, conditions, gradient, |_, _, _| panic!("an instruction of `deep` alone"))
    }

    pub fn deep<A: Bounding>(&self, a: &mut A, x: &[A::Value]) -> A::Value {
        self.all(a, x, (&[], true), &mut [], |a, instruction, value| match instruction {
            Instruction::Method("pin", args) => a.pin(&value(args[0]), &value(args[1])),
            Instruction::Method("span", args) => a.span(&value(args[0]), &value(args[1])),
            Instruction::Bernstein(axes, table) => {
                let axes: Vec<_> =
                    axes.iter().map(|&(axis, degree)| (value(axis), degree)).collect();
                let axes: Vec<_> = axes.iter().map(|(axis, degree)| (axis, *degree)).collect();
                a.bernstein(&axes, &mut table.iter().map(|&id| value(id)).collect::<Vec<_>>())
            }
            _ => panic!("an instruction that the interpreter lacks"),
        })
    }

    #[inline(never)]
    fn all<A: Arithmetic>(
        &self,
        a: &mut A,
        x: &[A::Value],
        (roles, asked): (&[Role], bool),
        gradient: &mut [A::Value],
        further: Further<A>,
    ) -> A::Value {
        let mut result = a.constant(f64::NEG_INFINITY, f64::INFINITY);
        let mut values: Vec<Option<A::Value>> = Vec::with_capacity(self.tape.len());
        for step in &self.tape {
            let value =
                |id: usize| values[self.steps[id]].expect("a value is computed before it is read");
            let mut computed = None;
            match (step.when, &step.action) {
                (When::Varies(k), _) if !roles[k].varies() => {}
                (When::Asked, _) if !asked => {}
                (_, Action::Compute(_, instruction)) => {
                    let common = compute(a, x, instruction, &value);
                    computed = common.or_else(|| Some(further(a, instruction, &value)));
                }
                (_, Action::Slope(variable, id)) => gradient[*variable] = value(*id),
                (_, Action::Result(id)) => result = value(*id),
                (_, Action::Guarded(guard, requirement)) => {
                    a.guarded(&value(*guard), |a| require(a, requirement, &value))
                }
                (_, requirement) => require(a, requirement, &value),
            }
            values.push(computed);
        }
        result
    }
}

fn require<A: Arithmetic>(a: &mut A, requirement: &Action, value: &impl Fn(usize) -> A::Value) {
    match requirement {
        Action::Require("require_nonzero", args) => a.require_nonzero(&value(args[0])),
        Action::Require("require_nonnegative", args) => a.require_nonnegative(&value(args[0])),
        Action::Require("require_seam", args) => a.require_seam(&value(args[0]), &value(args[1])),
        Action::RequireDomain(f, args) => match args[..] {
            [p] => a.require_domain(unary(f.name), [&value(p)]),
            [p, q] => a.require_domain(binary(f.name), [&value(p), &value(q)]),
            _ => a.require_domain(
                &functions::POW_TYPED,
                [0, 1, 2].map(|i| value(args[i])).each_ref(),
            ),
        },
        _ => panic!("a requirement that the interpreter lacks"),
    }
}

/// The result of an instruction that every arithmetic has.
fn compute<A: Arithmetic>(
    a: &A,
    x: &[A::Value],
    instruction: &Instruction,
    value: &impl Fn(usize) -> A::Value,
) -> Option<A::Value> {
    macro_rules! methods {
        ($method:ident, $args:ident: $($name:ident($($i:literal),+)),+) => {
            match *$method {
                $(stringify!($name) => a.$name($(&value($args[$i])),+),)+
                _ => return None,
            }
        };
    }
    Some(match instruction {
        &Instruction::Constant((lo, hi)) => a.constant(lo, hi),
        &Instruction::Rounded((lo, hi), nearest) => a.rounded(lo, nearest, hi),
        &Instruction::Variable(k) => x[k],
        &Instruction::Clamped(k, [lo, hi]) => {
            a.min(&a.max(&x[k], &a.constant(lo.0, lo.1)), &a.constant(hi.0, hi.1))
        }
        Instruction::Method(method, args) => methods!(method, args:
            neg(0), sqr(0), sqrt(0), abs(0), slope(0), steep(0), add(0, 1), sub(0, 1), mul(0, 1), scale(0, 1),
            mul_positive(0, 1), div(0, 1), div_positive(0, 1), min(0, 1), max(0, 1), meet(0, 1),
            if_positive(0, 1, 2), branch(0, 1, 2)
        ),
        &Instruction::Scaled("stretch", id, by) => a.stretch(&value(id), by),
        &Instruction::Scaled("shrink", id, by) => a.shrink(&value(id), by),
        &Instruction::Pow(id, n) => a.pow(&value(id), n),
        Instruction::Call(f, args) => match args[..] {
            [p] => a.call(unary(f.name), [&value(p)]),
            [p, q] => a.call(binary(f.name), [&value(p), &value(q)]),
            _ => a.call(&functions::POW_TYPED, [0, 1, 2].map(|i| value(args[i])).each_ref()),
        },
        _ => return None,
    })
}

/// Defines the look-up of the run time's functions of one arity.
macro_rules! entries {
    ($lookup:ident: $arity:literal = $($NAME:ident)+) => {
        fn $lookup(name: &str) -> &'static Elementary<$arity> {
            $(if name.eq_ignore_ascii_case(stringify!($NAME)) { return &functions::$NAME; })+
            panic!("the interpreter lacks `{name}`")
        }
    };
}

entries!(unary: 1 = X_LN_X EXP LN SIN COS ATAN TANH CBRT EXP2 EXP10 EXP_M1 LOG2 LOG10 LN_1P TAN ASIN ACOS SINH COSH
    ASINH ACOSH ATANH SIGN FLOOR CEIL TRUNC ROUND ROUND_TIES_EVEN ERF ERFC APART);
entries!(binary: 2 = DIRECTION ROOT_GAP HYPOT POW ATAN2 REM REM_EUCLID);
