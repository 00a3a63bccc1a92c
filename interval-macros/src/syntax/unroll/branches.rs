//! Conditions, and `if`.

use std::collections::BTreeSet;

use proc_macro2::Span;
use syn::{Error, Result};

use super::Unroller;
use super::numbers::Typed;
use super::value::{List, Listing, Typing, Value};
use crate::number::Number;
use crate::syntax::tree::{Block, Tree};
use crate::syntax::{Expr, Index, Kind, Relation, Remark, mistakes};

/// What it means if the arms of an `if` agree in a value, or in a part of one.
#[derive(Clone, Copy, PartialEq)]
enum Alike {
    /// It is a `mut` name's, and the `if` has left it as it was.
    Untouched,
    /// It is the `if`'s own, and so exists only where the condition has a value.
    Chosen,
}

impl Unroller {
    /// A `Value::Bool` or a `Value::Condition`.
    pub(super) fn truth(&mut self, tree: &Tree) -> Result<Value> {
        let value = self.value(tree)?;
        self.as_truth(value, tree.span)
    }

    pub(super) fn as_truth(&mut self, value: Value, span: Span) -> Result<Value> {
        match value {
            Value::Bool(_) | Value::Condition(_) => Ok(value),
            Value::Place(place) => {
                let flag = self.operand(&place, true)?;
                let zero = self.push(Kind::Number(Number::ZERO), vec![], span)?;
                self.push(Kind::Compare(Relation::Less), vec![zero, flag], span)
                    .map(Value::Condition)
            }
            _ => {
                Err(Error::new(span, "expected a condition, such as `x > 0`, or a `bool` operand"))
            }
        }
    }

    /// The node of a condition, even of one that is decided.
    pub(super) fn condition(&mut self, value: Value, span: Span) -> Result<Index> {
        let relation = match self.as_truth(value, span)? {
            Value::Condition(node) => return Ok(node),
            Value::Bool(true) => Relation::AtMost,
            _ => Relation::Less,
        };
        let zero = self.push(Kind::Number(Number::ZERO), vec![], span)?;
        self.push(Kind::Compare(relation), vec![zero, zero], span)
    }

    pub(super) fn compare(
        &mut self,
        relation: Relation,
        sides: [Typed; 2],
        span: Span,
    ) -> Result<Value> {
        let [a, b] = sides.map(|side| side.1);
        let may_differ = Typing::of_all(&[a, b]).may_differ();
        let is_rust = self.scope.function.is_some() || a.is_declared() || b.is_declared();
        match a.constant().zip(b.constant()) {
            Some((a, b)) if !may_differ => Ok(Value::Bool(relation.holds(a.cmp(&b)))),
            Some(_) => {
                let message = "Rust would round this quotient of integers, and a formula would not; \
                               write `(a / b) as f64` to round it, or `a as f64 / b`";
                Err(Error::new(span, message))
            }
            None if may_differ && is_rust => Err(Error::new(span, mistakes::MAY_DIFFER)),
            None => {
                let children = sides.map(|side| side.0);
                if may_differ {
                    let operands = self.operands_of(children.into(), span)?;
                    self.remarks.push(Remark::Quotient(operands, span));
                }
                self.push(Kind::Compare(relation), children.into(), span).map(Value::Condition)
            }
        }
    }

    /// The operands that Rust would give the type of these numbers.
    fn operands_of(&mut self, mut numbers: Vec<Index>, span: Span) -> Result<Vec<usize>> {
        let (mut seen, mut operands) = (BTreeSet::new(), BTreeSet::new());
        while let Some(number) = numbers.pop() {
            self.spend(1, span)?;
            let Expr { kind, children, .. } = &self.nodes[number];
            match kind {
                _ if !seen.insert(number) => {}
                &Kind::Operand(operand) => operands.extend([operand]),
                Kind::If => numbers.extend(&children[1..]),
                _ => numbers.extend(children),
            }
        }
        Ok(operands.into_iter().collect())
    }

    pub(super) fn not(&mut self, truth: Value, span: Span) -> Result<Value> {
        match truth {
            Value::Bool(truth) => Ok(Value::Bool(!truth)),
            _ => {
                let children = vec![self.condition(truth, span)?];
                self.push(Kind::Not, children, span).map(Value::Condition)
            }
        }
    }

    /// `left && right`, or `left || right`. As in Rust, a `left` that decides it leaves `right` unread.
    pub(super) fn connect(
        &mut self,
        and: bool,
        left: Value,
        right: &Tree,
        span: Span,
    ) -> Result<Value> {
        match left {
            Value::Bool(truth) if truth == and => self.truth(right),
            Value::Bool(_) => Ok(left),
            _ => {
                // The right side runs only sometimes, so it may assign nothing.
                let captured = std::mem::replace(&mut self.scope.captured, self.scope.cells.len());
                let right = self.truth(right)?;
                self.scope.captured = captured;
                let children = vec![self.condition(left, span)?, self.condition(right, span)?];
                self.push(if and { Kind::And } else { Kind::Or }, children, span)
                    .map(Value::Condition)
            }
        }
    }

    /// Runs both branches, and joins their values and all that they assign to.
    pub(super) fn branch(
        &mut self,
        condition: &Tree,
        yes: &Block,
        no: Option<&Block>,
        span: Span,
        last: bool,
    ) -> Result<Value> {
        if no.is_none() && (last || yes.has_value()) {
            return Err(Error::new(span, "this `if` needs an `else`, to have a value everywhere"));
        }
        let run = |this: &mut Self, block: Option<&Block>| {
            block.map_or(Ok(Value::Nothing), |block| this.block(block, last))
        };
        let condition = match self.truth(condition)? {
            Value::Bool(truth) => return run(self, if truth { Some(yes) } else { no }),
            undecided => self.condition(undecided, span)?,
        };
        self.spend(self.scope.cells.len(), span)?;
        let before = self.scope.cells.clone();
        let yes = run(self, Some(yes))?;
        let assigned = std::mem::replace(&mut self.scope.cells, before);
        let no = run(self, no)?;
        for (i, cell) in assigned.into_iter().enumerate() {
            let arms = [cell, self.scope.cells[i].clone()];
            self.scope.cells[i] = self.join(condition, arms, Alike::Untouched, span)?;
        }
        self.join(condition, [yes, no], Alike::Chosen, span)
    }

    fn join(
        &mut self,
        condition: Index,
        [yes, no]: [Value; 2],
        alike: Alike,
        span: Span,
    ) -> Result<Value> {
        self.spend(1, span)?;
        Ok(match (&yes, &no) {
            _ if alike == Alike::Untouched && yes.is(&no) => yes,
            (Value::Nothing, _) | (_, Value::Nothing) => Value::Nothing,
            (Value::List(a), Value::List(b)) if !(self.is_inline(a) && self.is_inline(b)) => {
                if (a.kind, a.items.len()) != (b.kind, b.items.len()) {
                    return Err(Error::new(span, "the branches of this `if` differ in shape"));
                }
                let pairs = a.items.iter().cloned().zip(b.items.iter().cloned());
                let items = pairs.map(|(yes, no)| self.join(condition, [yes, no], alike, span));
                Value::list(a.kind, items.collect::<Result<_>>()?, span)
            }
            (Value::Condition(_) | Value::Bool(_), _)
            | (_, Value::Condition(_) | Value::Bool(_)) => {
                let (yes, no) = (self.condition(yes, span)?, self.condition(no, span)?);
                let opposite = self.push(Kind::Not, vec![condition], span)?;
                let yes = self.push(Kind::And, vec![condition, yes], span)?;
                let no = self.push(Kind::And, vec![opposite, no], span)?;
                Value::Condition(self.push(Kind::Or, vec![yes, no], span)?)
            }
            _ => {
                let (yes, no) = (self.as_number(yes, span)?, self.as_number(no, span)?);
                let node = self.push(Kind::If, vec![condition, yes.0, no.0], span)?;
                Value::Number(node, self.common([yes.1, no.1]))
            }
        })
    }

    /// Whether an array that could also be two values is taken for an inline interval.
    pub(super) fn is_inline(&self, list: &List) -> bool {
        let is_constant =
            |end: &Value| matches!(*end, Value::Number(node, _) if self.constant[node]);
        (list.kind, list.items.len(), self.scope.function) == (Listing::Array, 2, None)
            && list.items.iter().all(is_constant)
    }
}
