//! `as`, and declared types. Neither rounds a float, but both divide integers as Rust does.

use std::rc::Rc;

use proc_macro2::{Group, Span};
use syn::{Error, Result};

use super::Unroller;
use super::value::{Listing, Typing, Value};
use crate::functions::{Callee, TRUNC};
use crate::number::Number;
use crate::syntax::place::Place;
use crate::syntax::tree::{Form, Suffix, Tree, Type};
use crate::syntax::{Index, Kind};

impl Unroller {
    pub(super) fn cast(&mut self, tree: &Tree, target: &Type, code: &Group) -> Result<Value> {
        let span = code.span();
        if !matches!(target, Type::Float | Type::Integer(..)) {
            return Err(Error::new(span, "a formula can cast only to a float or an integer"));
        }
        // Only Rust knows the types of operands, so it does the cast where they matter.
        let is_float = matches!(target, Type::Float);
        if !(is_float && is_place(tree))
            && let Some(code) = self.rust_cast(code, is_float)
        {
            let place = self.place(Place::computed(code));
            return self.conform(place, target, span);
        }
        match (self.value(tree)?, target) {
            (Value::Place(place), Type::Float) => {
                let mut place = Rc::unwrap_or_clone(place);
                place.cast = true;
                Ok(Value::Number(self.operand(&place, false)?, Typing::Float))
            }
            (truth @ (Value::Condition(_) | Value::Bool(_)), _) => {
                let mut children = vec![self.condition(truth, span)?];
                for n in [Number::ONE, Number::ZERO] {
                    children.push(self.push(Kind::Number(n), vec![], span)?);
                }
                let node = self.push(Kind::If, children, span)?;
                self.conform(Value::Number(node, Typing::Integer), target, span)
            }
            (value, &Type::Integer(least, most)) => match self.as_number(value, span)? {
                (node, Typing::Float) => self.saturated(node, [least, most], span),
                (node, Typing::Integer) if least == i32::MIN.into() => {
                    let wrap =
                        Kind::Call(Callee::Shorthand("rem_euclid(x + 2^31, 2^32) - 2^31", 1));
                    Ok(Value::Number(self.push(wrap, vec![node], span)?, Typing::Integer))
                }
                (node, typing) if fits(typing, least, most) => {
                    self.conform(Value::Number(node, typing), target, span)
                }
                _ => {
                    let message = "this cast may wrap round; for a float that fits the type, write `trunc(x)`";
                    Err(Error::new(span, message))
                }
            },
            (value, _) => self.retyped(value, true, span),
        }
    }

    /// Rust's cast of a float to an integer.
    fn saturated(&mut self, float: Index, limits: [i128; 2], span: Span) -> Result<Value> {
        let mut children =
            vec![self.push(Kind::Call(Callee::Function(&TRUNC)), vec![float], span)?];
        for limit in limits {
            children.push(self.push(
                Kind::Number(Number::decimal(limit.into(), 0)),
                vec![],
                span,
            )?);
        }
        let clamp = Kind::Call(Callee::Shorthand("clamp(x, y, z)", 3));
        Ok(Value::Number(self.push(clamp, children, span)?, Typing::Integer))
    }

    /// The value as one of a declared type.
    pub(super) fn conform(&mut self, value: Value, declared: &Type, span: Span) -> Result<Value> {
        let (kind, types) = match declared {
            Type::Inferred => return Ok(value),
            Type::Bool => return self.as_truth(value, span),
            Type::Float => return Ok(Value::Number(self.as_number(value, span)?.0, Typing::Float)),
            Type::Integer(..) => return self.retyped(value, false, span),
            Type::Array(element, length) => (Listing::Array, vec![&**element; *length]),
            Type::Tuple(parts) => (Listing::Tuple, parts.iter().collect()),
        };
        let items = self.parts(value, kind, types.len(), span)?.into_iter().zip(types);
        let items = items.map(|(item, declared)| self.conform(item, declared, span));
        Ok(Value::list(kind, items.collect::<Result<_>>()?, span))
    }

    /// A number that Rust may have computed in integers, as a float or an integer.
    pub(super) fn retyped(&mut self, value: Value, is_float: bool, span: Span) -> Result<Value> {
        match self.as_number(value, span)? {
            (_, Typing::Rounded(n)) => {
                self.integer(n, span).and_then(|rounded| self.retyped(rounded, is_float, span))
            }
            (_, Typing::Divided) => {
                let message = "if these operands are integers, Rust rounds their quotient; cast it \
                               where it is written, as in `(n / 2) as f64`, or divide floats";
                Err(Error::new(span, message))
            }
            (node, _) if is_float => Ok(Value::Number(node, Typing::Float)),
            (node, Typing::Constant(n) | Typing::Declared(n)) => {
                Ok(Value::Number(node, Typing::Declared(n)))
            }
            (node, _) => Ok(Value::Number(node, Typing::Integer)),
        }
    }
}

fn is_place(tree: &Tree) -> bool {
    match &tree.form {
        Form::Path(_) | Form::Braces(_) => true,
        Form::Dereference(_, place) => is_place(place),
        Form::Suffixed(first, suffixes) => {
            is_place(first)
                && !suffixes.iter().any(|(suffix, _)| matches!(suffix, Suffix::Method(..)))
        }
        _ => false,
    }
}

/// Whether a cast keeps an integer. One that is not a constant is taken to fit an `i64`.
fn fits(typing: Typing, least: i128, most: i128) -> bool {
    match typing.constant() {
        Some(n) => (least..=most).contains(&n),
        None => typing == Typing::Integer && least <= i64::MIN.into(),
    }
}
