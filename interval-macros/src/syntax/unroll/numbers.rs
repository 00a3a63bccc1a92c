//! Operators on numbers.

use proc_macro2::Span;
use syn::{Error, Result};

use super::Unroller;
use super::value::{Listing, Typing, Value};
use crate::functions::{Callee, REM, TRUNC};
use crate::number::Number;
use crate::syntax::tree::{Operator, Tree};
use crate::syntax::{Index, Kind, integer, mistakes};

/// A node that is a number.
pub type Typed = (Index, Typing);

impl Unroller {
    pub(super) fn number(&mut self, tree: &Tree) -> Result<Typed> {
        let value = self.value(tree)?;
        self.as_number(value, tree.span)
    }

    pub(super) fn as_number(&mut self, value: Value, span: Span) -> Result<Typed> {
        let message = match value {
            Value::Number(node, typing) => return Ok((node, typing)),
            Value::Place(place) => return Ok((self.operand(&place, false)?, Typing::Unknown)),
            Value::List(list) if list.kind == Listing::Array && self.scope.function.is_none() => {
                let [lo, hi] = &list.items[..] else {
                    return Err(Error::new(
                        span,
                        "an inline interval has two ends, as in `[1, 2.5]`",
                    ));
                };
                if list.inline.get().is_none() {
                    let lo = self.as_number(lo.clone(), list.span)?.0;
                    let ends = vec![lo, self.as_number(hi.clone(), list.span)?.0];
                    list.inline.set(Some(self.push(Kind::Inline, ends, list.span)?));
                }
                return Ok((list.inline.get().unwrap_or_default(), Typing::Float));
            }
            Value::List(list) if list.kind == Listing::Iterator => {
                "expected a number; end an iterator with `.sum()` or `.product()`"
            }
            Value::List(_) => {
                "expected a number, but this is several; take one, as in `x.0` or `x[0]`"
            }
            Value::Condition(_) | Value::Bool(_) => mistakes::CONDITION_AS_NUMBER,
            Value::Function(_) => "expected a number, but this is a function; call it",
            Value::Nothing => "expected a number, but this has no value",
        };
        Err(Error::new(span, message))
    }

    pub(super) fn integer(&mut self, n: i128, span: Span) -> Result<Value> {
        let node = self.push(Kind::Number(Number::decimal(n.into(), 0)), vec![], span)?;
        Ok(Value::Number(node, Typing::Constant(n)))
    }

    /// An integer that Rust computes from these. It is declared to be one if any of them is.
    pub(super) fn computed(&mut self, n: i128, from: &[Typing], span: Span) -> Result<Value> {
        let value = self.integer(n, span)?;
        match Typing::of_all(from) {
            Typing::Integer => self.retyped(value, false, span),
            _ => Ok(value),
        }
    }

    /// The typing of two numbers to which Rust gives one type.
    pub(super) fn common(&self, sides: [Typing; 2]) -> Typing {
        let is_integer =
            self.scope.function.is_some() && sides.iter().any(|side| side.is_integer());
        match Typing::of_all(&sides) {
            Typing::Unknown if is_integer => Typing::Integer,
            typing => typing,
        }
    }

    pub(super) fn negated(&mut self, operand: &Tree, span: Span) -> Result<Value> {
        let (node, typing) = self.number(operand)?;
        let typing = match typing {
            Typing::Constant(n) => n.checked_neg().map_or(Typing::Float, Typing::Constant),
            Typing::Declared(n) => n.checked_neg().map_or(Typing::Float, Typing::Declared),
            Typing::Rounded(n) => n.checked_neg().map_or(Typing::Float, Typing::Rounded),
            other => other,
        };
        Ok(Value::Number(self.push(Kind::Neg, vec![node], span)?, typing))
    }

    /// Any operator but `&&` and `||`.
    pub(super) fn operate(
        &mut self,
        operator: Operator,
        sides: [Typed; 2],
        span: Span,
    ) -> Result<Value> {
        match operator {
            Operator::Arithmetic(operator) => self.arithmetic(operator, sides, span),
            Operator::Compare(relation) => self.compare(relation, sides, span),
            _ if self.scope.function.is_some() => {
                Err(Error::new(span, "in Rust `^` is not a power; write `powi` or `powf`"))
            }
            _ => {
                let typing = Typing::of_all(&sides.map(|side| side.1));
                let children = sides.map(|side| side.0).into();
                Ok(Value::Number(
                    self.push(Kind::Call(Callee::Power(false)), children, span)?,
                    typing,
                ))
            }
        }
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: char,
        sides: [Typed; 2],
        span: Span,
    ) -> Result<Value> {
        let [(a, left), (b, right)] = sides;
        let (constants, common) =
            (left.constant().zip(right.constant()), self.common([left, right]));
        let constant = constants.and_then(|(a, b)| integer::apply(operator, a, b));
        if let Some(n) = constant.filter(|_| common == Typing::Integer) {
            return self.computed(n, &[left, right], span);
        }
        let kind = match operator {
            '%' => Kind::Call(Callee::Function(&REM)),
            _ => Kind::Binary(operator),
        };
        let node = self.push(kind, vec![a, b], span)?;
        let exact = |(a, b): (i128, i128)| operator != '/' || a.checked_rem(b) == Some(0);
        let typing = match (constant, common) {
            (Some(n), Typing::Unknown) if constants.is_some_and(exact) => Typing::Constant(n),
            (Some(n), _) => Typing::Rounded(n),
            (None, Typing::Unknown) if operator == '/' => Typing::Divided,
            (None, Typing::Integer) if operator == '/' => {
                let whole = self.push(Kind::Call(Callee::Function(&TRUNC)), vec![node], span)?;
                return Ok(Value::Number(whole, Typing::Integer));
            }
            (None, common) => common,
        };
        Ok(Value::Number(node, typing))
    }
}
