//! Systems and regions, for the searches. These record one output after another, so each is loaded in turn.

use std::sync::{Arc, RwLock};

use directed_interval::__private::{
    Arithmetic, Capture, Clause, Visitor, bind_region, bind_system,
};
use directed_interval::{Formulas, Region, System};

use super::{Interpreted, Loaded, Program, captures, compile, install, parse, program};
use crate::graph::{self, Dialect};
use crate::{plan, syntax};

static OUTPUTS: RwLock<(Vec<Arc<Program>>, &[Clause])> = RwLock::new((Vec::new(), &[]));

/// The outputs that were loaded last.
#[derive(Clone, Copy)]
pub struct Outputs;

type Operand<'a> = &'a dyn Fn(&str) -> Capture<f64>;

impl Loaded {
    /// What `interval!(text)` would give for `N` equations, or `None` for its compile error.
    pub fn system<const N: usize>(
        &self,
        text: &str,
        operand: Operand<'_>,
    ) -> Option<System<Outputs, N, N>> {
        Some(bind_system((Outputs, Interpreted), 0.0, &load(text, operand)?))
    }

    /// The same for a condition.
    pub fn region<const N: usize>(
        &self,
        text: &str,
        operand: Operand<'_>,
    ) -> Option<Region<Outputs, N>> {
        Some(bind_region((Outputs, Interpreted), 0.0, &load(text, operand)?))
    }
}

fn load(text: &str, operand: Operand<'_>) -> Option<Vec<Capture<f64>>> {
    let mut syntax = parse(text).ok()?;
    let is_region = syntax.output == syntax::Output::Condition;
    let clauses = if is_region { syntax::clauses(&mut syntax).ok()? } else { Vec::new() };
    let clauses = clauses.into_iter().map(|clause| match clause {
        syntax::Clause::Sign(output, signs) => Clause::Sign(output, signs),
        syntax::Clause::And(first, second) => Clause::And(first, second),
        syntax::Clause::Or(first, second) => Clause::Or(first, second),
    });
    let plans =
        plan::Outputs::new(&syntax, &graph::lower(&syntax, Dialect::Sets).ok()?).ok()?.plans;
    *OUTPUTS.write().expect("no writer panics") =
        (plans.iter().map(compile).collect(), Vec::leak(clauses.collect()));
    Some(captures(&syntax, &plans[0], operand))
}

impl Formulas for Outputs {
    type First = Interpreted;
    const LARGE: bool = false;

    fn natural<A: Arithmetic>(a: &mut A, x: &[A::Value], outputs: &mut [A::Value]) {
        for (output, program) in
            outputs.iter_mut().zip(&OUTPUTS.read().expect("no writer panics").0)
        {
            *output = program.natural.as_ref().unwrap_or(&program.value).run(a, x);
        }
    }

    fn each(visitor: &mut impl Visitor) {
        let function = program();
        for (i, output) in OUTPUTS.read().expect("no writer panics").0.iter().enumerate() {
            install(output.clone());
            visitor.visit::<Interpreted>(i);
        }
        install(function);
    }

    fn clauses() -> &'static [Clause] {
        OUTPUTS.read().expect("no writer panics").1
    }
}
