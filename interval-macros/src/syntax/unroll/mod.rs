//! From the tree to a list of nodes, by running the formula on symbols.
//!
//! Loops are unrolled and functions inlined, so that the algebra sees every repeat.

mod branches;
mod calls;
mod casts;
mod code;
mod lists;
mod names;
mod numbers;
mod operands;
mod parameters;
mod statements;
mod value;
mod whole;

use std::rc::Rc;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::definition::{Definitions, constant_key};
use super::place::Place;
use super::tree::{Form, Operator, Suffix, Tree};
use super::{Export, Expr, Index, Kind, Remark, mistakes};
use crate::limits::{DEPTH, SIZE, STEPS};
use names::{Binding, Names};
use operands::Operands;
use value::{Function, Listing, Typing, Value};

#[derive(Default)]
pub struct Unroller {
    nodes: Vec<Expr>,
    /// For each node, whether it has no variable.
    constant: Vec<bool>,
    operands: Operands,
    remarks: Vec<Remark>,
    /// The values of the names that are not `mut`.
    fixed: Vec<Value>,
    scope: Scope,
    /// The local functions that are being inlined.
    calling: Vec<Ident>,
    depth: usize,
    steps: usize,
    /// Whether the table's private functions may be called.
    builtin: bool,
    /// Whether a `#[formula]` function is being checked, which may take integers and `bool`s.
    checking: bool,
    /// The path of the library.
    library: TokenStream,
    /// The `#[formula]` whose definition is needed to go on.
    missing: Option<Vec<TokenTree>>,
}

/// What a call puts aside.
#[derive(Default)]
struct Scope {
    names: Names,
    /// The values of the `mut` names. The first few are `captured`, and cannot be assigned to.
    cells: Vec<Value>,
    captured: usize,
    definitions: Rc<Definitions>,
    /// The `#[formula]` function that the code is in. There it is Rust, and has Rust's meaning.
    function: Option<u64>,
}

impl Unroller {
    fn value(&mut self, tree: &Tree) -> Result<Value> {
        self.ending(tree, false)
    }

    /// The value of an expression. If it is the `last` thing that its function does, it may `return`.
    fn ending(&mut self, tree: &Tree, last: bool) -> Result<Value> {
        self.spend(1, tree.span)?;
        self.depth += 1;
        let value = match &tree.form {
            _ if self.depth > DEPTH => Err(mistakes::too_deep(tree.span)),
            Form::Chain(first, links) => self.chain(first, links),
            Form::Suffixed(first, suffixes) => self.suffixed(first, suffixes),
            Form::Call(name, qualified, arguments) => self.call(name, *qualified, arguments),
            Form::Formula(path, arguments) => self.formula(path, arguments, tree.span),
            Form::Braces(group) => self.braces(group, last),
            Form::If(condition, yes, no) => {
                self.branch(condition, yes, no.as_deref(), tree.span, last)
            }
            Form::Return(value) if last => self.ending(value, true),
            _ => self.simple(tree),
        };
        self.depth -= 1;
        value
    }

    fn simple(&mut self, Tree { form, span }: &Tree) -> Result<Value> {
        match form {
            Form::Number(number, integer) => {
                let node = self.push(Kind::Number(number.clone()), vec![], *span)?;
                Ok(Value::Number(node, integer.map_or(Typing::Float, Typing::Constant)))
            }
            Form::Bool(truth) => Ok(Value::Bool(*truth)),
            Form::Path(path) => self.path(path, *span),
            Form::Neg(operand) => self.negated(operand, *span),
            Form::Not(operand) => self.truth(operand).and_then(|truth| self.not(truth, *span)),
            Form::Dereference(star, operand) => self.dereference(star, operand),
            Form::Cast(value, target, code) => self.cast(value, target, code),
            Form::Tuple(items) => Ok(Value::list(Listing::Tuple, self.values(items)?, *span)),
            Form::Array(items) => Ok(Value::list(Listing::Array, self.values(items)?, *span)),
            Form::Repeat(parts) => self.repeat(parts, *span),
            Form::Range(ends, closed) => self.range(ends, *closed, *span),
            Form::Closure(closure) => {
                self.spend(self.scope.cells.len(), *span)?;
                let (names, cells) = (self.scope.names.clone(), self.scope.cells.clone());
                Ok(Value::Function(Rc::new(Function { closure: closure.clone(), names, cells })))
            }
            _ => Err(Error::new(*span, mistakes::RETURN)),
        }
    }

    fn values(&mut self, trees: &[Tree]) -> Result<Vec<Value>> {
        trees.iter().map(|tree| self.kept(tree)).collect()
    }

    fn chain(&mut self, first: &Tree, links: &[(Operator, Span, Tree)]) -> Result<Value> {
        let (mut value, mut blame) = (self.value(first)?, first.span);
        for &(operator, span, ref right) in links {
            value = match operator {
                Operator::And | Operator::Or => {
                    let left = self.as_truth(value, blame)?;
                    self.connect(operator == Operator::And, left, right, span)?
                }
                _ => {
                    let sides = [self.as_number(value, blame)?, self.number(right)?];
                    self.operate(operator, sides, span)?
                }
            };
            blame = span;
        }
        Ok(value)
    }

    fn suffixed(&mut self, first: &Tree, suffixes: &[(Suffix, Span)]) -> Result<Value> {
        let mut value = self.value(first)?;
        for (suffix, span) in suffixes {
            value = match suffix {
                Suffix::Method(name, arguments) => self.method(value, name, arguments)?,
                _ => self.part(value, suffix, *span)?,
            };
        }
        Ok(value)
    }

    fn path(&mut self, path: &[TokenTree], span: Span) -> Result<Value> {
        if let [TokenTree::Ident(name)] = path {
            if let Some(value) = self.lookup(name) {
                return Ok(value);
            }
            if let Some(&(_, multiple)) = [("PI", 1), ("TAU", 2)].iter().find(|pi| name == pi.0) {
                if let Some(function) = self.scope.function {
                    let key = constant_key(function, &name.to_string());
                    self.operands.export(function, key, Export::Pi(name.clone(), multiple));
                }
                return Ok(Value::Number(
                    self.push(Kind::Pi(multiple), vec![], span)?,
                    Typing::Float,
                ));
            }
        }
        Ok(self.place(Place::path(path.to_vec())))
    }

    fn lookup(&mut self, name: &Ident) -> Option<Value> {
        Some(match self.scope.names.lookup(name, &mut self.remarks)? {
            Binding::Fixed(i, _) => self.fixed[i].clone(),
            Binding::Mutable(i) => self.scope.cells[i].clone(),
        })
    }

    fn push(&mut self, kind: Kind, children: Vec<Index>, span: Span) -> Result<Index> {
        if self.nodes.len() == SIZE {
            return Err(mistakes::too_large(span));
        }
        let variable =
            matches!(kind, Kind::Parameter(_) | Kind::Operand(_) | Kind::Inline | Kind::Around(_));
        self.constant.push(!variable && children.iter().all(|&child| self.constant[child]));
        self.nodes.push(Expr { kind, children, span });
        Ok(self.nodes.len() - 1)
    }

    /// Counts work that may make no node, so that no input takes long.
    fn spend(&mut self, steps: usize, span: Span) -> Result<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > STEPS { Err(mistakes::too_large(span)) } else { Ok(()) }
    }
}
