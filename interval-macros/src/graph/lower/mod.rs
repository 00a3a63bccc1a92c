//! From the syntax tree to the graph of the formula as written, with the checks that need values.

mod inline;

use proc_macro2::Span;
use syn::{Error, Result};

use super::branch::Conditions;
use super::{Graph, Id, Op};
use crate::functions::{self, Callee, Function, Runtime};
use crate::limits::{EXPONENT, FOLDED_BITS, VARIABLES};
use crate::number::Number;
use crate::syntax::{self, Expr, Kind, Syntax};

/// The arithmetic in which a formula is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Real numbers, whose variables range over sets.
    Sets,
    Kaucher,
}

/// The formula as written. Its variables are the parameters, the operands, then the `extras`.
#[derive(Clone)]
pub struct Written {
    pub graph: Graph,
    pub roots: Vec<Id>,
    pub extras: Vec<Extra>,
}

/// A variable that is neither a parameter nor an operand.
#[derive(Clone)]
pub enum Extra {
    /// An inline interval, with the floats next below and above each end.
    Inline([(f64, f64); 2]),
    /// 1 if all these operands are floats or integers, and 0 if one is an interval.
    Numbers(Vec<usize>),
}

pub fn lower(syntax: &Syntax, dialect: Dialect) -> Result<Written> {
    let mut graph = Graph::new(dialect);
    let parameters: Vec<_> = (0..syntax.parameter_count()).map(|i| graph.variable(i)).collect();
    let mut lowering = Lowering { graph: &mut graph, syntax, extras: Vec::new(), blame: None };
    let roots = lowering.roots(&parameters)?;
    let extras = lowering.extras;
    Ok(Written { graph, roots, extras })
}

/// A formula of the function table, with these nodes for `x`, `y`, `z` and `f`. Errors go to `blame`.
pub fn instantiate(graph: &mut Graph, text: &str, arguments: &[Id], blame: Span) -> Result<Id> {
    let syntax = &syntax::builtin(text)?;
    let mut parameters = arguments.to_vec();
    parameters.resize(syntax.parameter_count(), 0);
    Ok(Lowering { graph, syntax, extras: Vec::new(), blame: Some(blame) }.roots(&parameters)?[0])
}

struct Lowering<'a> {
    graph: &'a mut Graph,
    syntax: &'a Syntax,
    extras: Vec<Extra>,
    /// Set for the function table's formulas, whose tokens are not the user's.
    blame: Option<Span>,
}

impl Lowering<'_> {
    /// A mistake counts only if a root needs its node, which that of a branch not taken is not.
    fn roots(&mut self, parameters: &[Id]) -> Result<Vec<Id>> {
        let mut ids: Vec<Result<Id>> = Vec::new();
        let mut tests = 0;
        for expr in &self.syntax.nodes {
            let id = match (&expr.kind, &expr.children[..]) {
                (Kind::If, _) if self.is_kaucher() => Err(Error::new(
                    self.blame.unwrap_or(expr.span),
                    "a branch has no directed value; use `interval!`",
                )),
                (Kind::If, &[condition, yes, no]) => {
                    let (graph, syntax, tests) = (&mut *self.graph, self.syntax, &mut tests);
                    Conditions { graph, syntax, lowered: &ids, tests }.choose(
                        condition,
                        ids[yes].clone(),
                        ids[no].clone(),
                    )
                }
                (_, children) => {
                    let args: Result<_> =
                        children.iter().map(|&child| ids[child].clone()).collect();
                    args.and_then(|args| self.expr(expr, args, parameters))
                }
            };
            ids.push(id);
        }
        let variables = self.syntax.parameter_count() + self.syntax.operands.len();
        self.counted(variables.saturating_sub(1), self.syntax.span())?;
        self.syntax.roots.iter().map(|&root| ids[root].clone()).collect()
    }

    fn expr(&mut self, expr: &Expr, args: Vec<Id>, parameters: &[Id]) -> Result<Id> {
        let span = self.blame.unwrap_or(expr.span);
        let last_span =
            self.blame.or(expr.children.last().map(|&i| self.syntax.nodes[i].span)).unwrap_or(span);
        Ok(match expr.kind {
            Kind::Number(ref c) => self.graph.constant(c.clone()),
            Kind::Pi(multiple) => {
                let (pi, multiple) = (
                    self.graph.insert(Op::Pi, vec![]),
                    self.graph.constant(Number::integer(multiple)),
                );
                self.graph.mul(pi, multiple)
            }
            Kind::Parameter(i) => parameters[i],
            Kind::Operand(i) => self.variable(self.syntax.parameter_count() + i, span)?,
            Kind::Inline => self.inline(args, span)?,
            Kind::Around(tolerance) => self.around(args[0], args[1], tolerance, last_span)?,
            Kind::Compare(relation) => self.graph.test(relation, args[0], args[1]),
            // These are no numbers. `Conditions` reads them from the syntax.
            Kind::If | Kind::Not | Kind::And | Kind::Or => args[0],
            Kind::Neg => self.graph.neg(args[0]),
            Kind::Binary('+') => self.graph.add(args[0], args[1]),
            Kind::Binary('-') => self.graph.sub(args[0], args[1]),
            Kind::Binary('*') => self.graph.mul(args[0], args[1]),
            Kind::Binary(_) => self.quotient(args[0], args[1], last_span)?,
            Kind::Call(Callee::Function(f)) => self.call(f, args, span)?,
            Kind::Call(Callee::Shorthand(text, _)) => instantiate(self.graph, text, &args, span)?,
            Kind::Call(Callee::Power(integer)) => {
                self.power(args[0], args[1], integer, last_span)?
            }
            Kind::Call(Callee::Dual) if self.is_kaucher() => self.graph.dual(args[0]),
            Kind::Call(Callee::Dual) => {
                return Err(Error::new(
                    span,
                    "`dual` belongs in `directed!`; `interval!` bounds a range over sets",
                ));
            }
        })
    }

    fn is_kaucher(&self) -> bool {
        self.graph.dialect == Dialect::Kaucher
    }

    fn counted(&self, variable: usize, span: Span) -> Result<usize> {
        match variable < VARIABLES {
            true => Ok(variable),
            false => Err(Error::new(
                span,
                format!("the formula has more than the limit of {VARIABLES} variables"),
            )),
        }
    }

    fn variable(&mut self, variable: usize, span: Span) -> Result<Id> {
        Ok(self.graph.variable(self.counted(variable, span)?))
    }

    fn extra(&mut self, extra: Extra, span: Span) -> Result<Id> {
        let variable =
            self.syntax.parameter_count() + self.syntax.operands.len() + self.extras.len();
        self.extras.push(extra);
        self.variable(variable, span)
    }

    fn quotient(&mut self, a: Id, b: Id, span: Span) -> Result<Id> {
        match self.graph.number(b) {
            Some(&Number::ZERO) => {
                Err(Error::new(span, "division by zero: the formula has no value anywhere"))
            }
            _ => Ok(self.graph.div(a, b)),
        }
    }

    fn call(&mut self, f: &'static Function, args: Vec<Id>, span: Span) -> Result<Id> {
        let name = f.name.trim_end_matches("_typed");
        if f.runtime == Runtime::Elementary && !cfg!(feature = "std") {
            return Err(Error::new(
                span,
                format!("`{name}` needs the feature `std` of directed-interval"),
            ));
        }
        match (f.name, self.graph.number(args[0]), self.graph.number(args[args.len() - 1])) {
            ("rem" | "rem_euclid", _, Some(&Number::ZERO)) => self.quotient(args[0], args[1], span),
            // A constant on a jump must be found exactly, or it is on neither side.
            ("rem" | "rem_euclid", Some(x), Some(y)) if x.bits() + y.bits() <= FOLDED_BITS => {
                let rest = x.remainder(y, *f == functions::REM_EUCLID);
                Ok(self.graph.constant(rest))
            }
            _ if self.is_kaucher() && !f.monotone && *f != functions::ABS => {
                let message = format!(
                    "`{name}` is not a monotone function of one argument, so it has no directed value; use `interval!`"
                );
                Err(Error::new(span, message))
            }
            _ => Ok(self.graph.insert(Op::Call(f), args)),
        }
    }

    fn power(&mut self, base: Id, exponent: Id, integer: bool, span: Span) -> Result<Id> {
        let not_integer = || {
            Error::new(
                span,
                "this exponent must be an integer constant; `interval!` has `powf` for real ones, and `(n / 2) as i32` for a rounded quotient",
            )
        };
        match self.graph.number(exponent).cloned() {
            Some(n) if n.is_integer() => {
                let n = n.to_i32().filter(|n| n.unsigned_abs() <= EXPONENT);
                let n = n.ok_or_else(|| {
                    Error::new(span, format!("an integer exponent is limited to ±{EXPONENT}"))
                })?;
                self.integer_power(base, n, span)
            }
            Some(Number::Small(n @ (1 | -1), 2)) if !integer => {
                let root = self.call(&functions::SQRT, vec![base], span)?;
                self.integer_power(root, n as i32, span)
            }
            _ if self.is_kaucher() => Err(not_integer()),
            _ if integer && !self.is_integral(exponent) => Err(not_integer()),
            Some(_) => self.call(&functions::POW, vec![base, exponent], span),
            None => match self.operands_alone(exponent) {
                Some(operands) => {
                    let number = self.extra(Extra::Numbers(operands), span)?;
                    self.call(&functions::POW_TYPED, vec![base, exponent, number], span)
                }
                None if integer => Err(not_integer()),
                None => self.call(&functions::POW, vec![base, exponent], span),
            },
        }
    }

    fn integer_power(&mut self, base: Id, n: i32, span: Span) -> Result<Id> {
        let one = self.graph.constant(Number::ONE);
        if n >= 0 {
            Ok(self.graph.pow(base, n.unsigned_abs()))
        } else if self.is_kaucher() {
            // Inverting first means that a power which underflows is never a divisor.
            let reciprocal = self.quotient(one, base, span)?;
            Ok(self.graph.pow(reciprocal, n.unsigned_abs()))
        } else {
            let power = self.graph.pow(base, n.unsigned_abs());
            self.quotient(one, power, span)
        }
    }

    /// Whether an exponent is an integer if its variables are.
    fn is_integral(&self, exponent: Id) -> bool {
        self.graph.below(&[exponent]).into_iter().all(|id| match &self.graph[id].op {
            Op::Constant(c) => c.is_integer(),
            Op::Call(f) => **f == functions::REM_EUCLID,
            op => {
                matches!(op, Op::Variable(_) | Op::Neg | Op::Add | Op::Sub | Op::Mul | Op::Pow(_))
            }
        })
    }

    /// The operands of an exponent, if it has no parameter and no inline interval.
    fn operands_alone(&self, exponent: Id) -> Option<Vec<usize>> {
        let (first, count) = (self.syntax.parameter_count(), self.syntax.operands.len());
        let is_flag = |i: usize| matches!(self.extras.get(i), Some(Extra::Numbers(_)));
        let variables = self.graph[exponent].variables.iter();
        variables
            .filter(|variable| !variable.checked_sub(first + count).is_some_and(is_flag))
            .map(|variable| variable.checked_sub(first).filter(|&i| i < count))
            .collect()
    }
}
