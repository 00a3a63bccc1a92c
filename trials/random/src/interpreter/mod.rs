//! Runs the macro's real plan through the real stages, by interpreting the tapes that it would emit.

mod outputs;
mod run;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock};

use directed_interval::__private::{Arithmetic, Bounding, Capture, Role, Shape, bind};
use directed_interval::{Formula, Function};
use run::Kernel;

use crate::graph::{self, Dialect, Extra};
use crate::{plan, syntax, tape};

/// The most variables that a formula may have. The places that it does not use hold constants.
const VARIABLES: usize = 12;

struct Program {
    shape: &'static Shape,
    value: Kernel,
    natural: Option<Kernel>,
    primary: Option<Kernel>,
    survey: Kernel,
    deep: Option<Kernel>,
}

/// Kernels take no `self`, so the formula that they stand for is global, and [`TURN`] guards it.
static PROGRAM: RwLock<Option<Arc<Program>>> = RwLock::new(None);
static TURN: Mutex<()> = Mutex::new(());

fn program() -> Arc<Program> {
    PROGRAM.read().expect("no writer panics").clone().expect("a formula is loaded")
}

/// The formula that is loaded.
#[derive(Clone, Copy)]
pub struct Interpreted;

/// Keeps a formula loaded. No other can be while it lives.
pub struct Loaded {
    _turn: MutexGuard<'static, ()>,
}

/// What `interval!(text)` would give, for a closure of `N` parameters. `operand` gives each operand
/// from its text.
///
/// # Errors
///
/// The macro's compile error.
pub fn load<const N: usize>(
    text: &str,
    operand: impl Fn(&str) -> Capture<f64>,
) -> Result<(Function<Interpreted, N>, Loaded), syn::Error> {
    let syntax = parse(text)?;
    let plan = plan::Plan::new(&syntax, graph::lower(&syntax, Dialect::Sets)?);
    assert!(syntax.parameter_count() == N && plan.variables <= VARIABLES, "{text}");
    let (captures, program) = (captures(&syntax, &plan, operand), compile(&plan));
    let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    install(program);
    Ok((bind(Interpreted, 0.0, &captures), Loaded { _turn: turn }))
}

fn install(program: Arc<Program>) {
    *PROGRAM.write().expect("no writer panics") = Some(program);
}

fn parse(text: &str) -> Result<syntax::Syntax, syn::Error> {
    match syntax::formula(&syntax::Input { tokens: text.parse()?, ..Default::default() }) {
        Ok(syntax) => Ok(syntax),
        Err(syntax::Stop::Mistake(error)) => Err(error),
        Err(syntax::Stop::Missing(_)) => panic!("the interpreter cannot fetch a `#[formula]`"),
    }
}

fn captures(
    syntax: &syntax::Syntax,
    plan: &plan::Plan,
    operand: impl Fn(&str) -> Capture<f64>,
) -> Vec<Capture<f64>> {
    let mut captures: Vec<_> = syntax.operands.iter().map(|found| operand(&found.text)).collect();
    for extra in &plan.extras {
        captures.push(match extra {
            &Extra::Inline([(lo, _), (_, hi)]) => Capture::inline(lo, hi),
            Extra::Numbers(operands) => {
                Capture::numbers(&operands.iter().map(|&i| captures[i]).collect::<Vec<_>>())
            }
        });
    }
    captures
}

fn compile(plan: &plan::Plan) -> Arc<Program> {
    let shape = Box::leak(Box::new(Shape {
        repeated: Vec::leak((0..VARIABLES).map(|k| plan.repeated.contains(&k)).collect()),
        tested: Vec::leak(plan.tested.iter().copied().collect()),
        single_use: plan.repeated.is_empty(),
        dependent: plan.traits.dependent,
        doubtful: plan.traits.doubtful,
        rewritten: plan.natural.is_some(),
        strays: plan.traits.strays,
        deep: plan.deep.is_some(),
        elementary: plan.traits.elementary,
        jumps: plan.traits.jumps,
        singular: plan.traits.singular,
        expandable: plan.traits.expandable,
        scalings: leak(&plan.symmetries.scalings),
        shifts: leak(&plan.symmetries.shifts),
        long: false,
        large: false,
        parameters: &[],
        explanation: plan.explanation.clone().leak(),
    }));
    let tapes = tape::Tapes::new(plan);
    Arc::new(Program {
        shape,
        value: Kernel::new(tapes.value),
        natural: tapes.natural.map(Kernel::new),
        primary: tapes.primary.map(Kernel::new),
        survey: Kernel::new(tapes.survey.expect("a closure has a gradient")),
        deep: tapes.deep.map(Kernel::new),
    })
}

fn leak(basis: &[Vec<i8>]) -> &'static [&'static [i8]] {
    Vec::leak(basis.iter().map(|weights| &*weights.clone().leak()).collect())
}

impl Formula for Interpreted {
    type Variables<V: Copy + Send + Sync> = [V; VARIABLES];

    /// The shape for which every kernel is compiled.
    const SHAPE: Shape = Shape {
        repeated: &[true; VARIABLES],
        tested: &[],
        single_use: false,
        dependent: true,
        doubtful: true,
        rewritten: true,
        strays: true,
        deep: true,
        elementary: true,
        jumps: true,
        singular: true,
        expandable: true,
        scalings: &[],
        shifts: &[],
        long: false,
        large: false,
        parameters: &[],
        explanation: "",
    };

    fn shape() -> &'static Shape {
        program().shape
    }

    fn value<A: Arithmetic>(a: &mut A, x: &[A::Value]) -> A::Value {
        program().value.run(a, x)
    }

    fn natural<A: Arithmetic>(a: &mut A, x: &[A::Value]) -> A::Value {
        let program = program();
        program.natural.as_ref().unwrap_or(&program.value).run(a, x)
    }

    fn primary<A: Arithmetic>(a: &mut A, x: &[A::Value]) -> A::Value {
        let program = program();
        program.primary.as_ref().unwrap_or(&program.value).run(a, x)
    }

    fn survey<A: Arithmetic, const VALUE: bool>(
        a: &mut A,
        x: &[A::Value],
        roles: &[Role],
        gradient: &mut [A::Value],
    ) -> A::Value {
        program().survey.survey(a, x, (roles, VALUE), gradient)
    }

    fn deep<A: Bounding>(a: &mut A, x: &[A::Value]) -> A::Value {
        let program = program();
        program.deep.as_ref().unwrap_or(&program.value).deep(a, x)
    }
}
