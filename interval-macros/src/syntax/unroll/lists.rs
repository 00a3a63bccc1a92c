//! Tuples, arrays and iterators, whose lengths are all known.

use std::rc::Rc;

use proc_macro2::{Delimiter, Ident, Literal, Punct, Spacing, Span, TokenTree};
use syn::{Error, Result};

use super::Unroller;
use super::value::{List, Listing, Typing, Value};
use crate::limits::SIZE;
use crate::syntax::tree::{Suffix, Tree};
use crate::syntax::{Remark, integer, mistakes, tokens};

impl Unroller {
    fn bound(&mut self, tree: &Tree) -> Result<i128> {
        match self.value(tree)? {
            Value::Number(_, typing) => typing.constant(),
            _ => None,
        }
        .ok_or_else(|| {
            let message = "this must be an integer literal, or made of literals and loop indices, \
                           since a formula is unrolled when it is compiled";
            Error::new(tree.span, message)
        })
    }

    fn length(&mut self, length: i128, span: Span) -> Result<usize> {
        let length = usize::try_from(length.max(0)).ok().filter(|&length| length <= SIZE);
        let length = length.ok_or_else(|| mistakes::too_large(span))?;
        self.spend(length, span).map(|()| length)
    }

    pub(super) fn range(
        &mut self,
        [start, end]: &[Tree; 2],
        closed: bool,
        span: Span,
    ) -> Result<Value> {
        let (first, last) = (self.bound(start)?, self.bound(end)?);
        let length =
            self.length(last.saturating_sub(first).saturating_add(closed.into()), end.span)?;
        let items = (0..length).map(|i| self.integer(first + i as i128, span));
        Ok(Value::list(Listing::Iterator, items.collect::<Result<_>>()?, span))
    }

    pub(super) fn repeat(&mut self, [item, count]: &[Tree; 2], span: Span) -> Result<Value> {
        let (item, length) = (self.kept(item)?, self.bound(count)?);
        Ok(Value::list(Listing::Array, vec![item; self.length(length, count.span)?], span))
    }

    /// A field or an element.
    pub(super) fn part(&mut self, value: Value, suffix: &Suffix, span: Span) -> Result<Value> {
        let Value::Place(mut place) = value else {
            return self.positions(suffix, span)?.into_iter().try_fold(value, |value, position| {
                Ok(item(&value, position, span)?.0.items[position as usize].clone())
            });
        };
        match suffix {
            Suffix::Field(dot, member) => {
                Rc::make_mut(&mut place).field(dot.clone(), member.clone())
            }
            Suffix::Index(index) => Rc::make_mut(&mut place).index(self.substituted(index, 0)?),
            Suffix::Method(..) => unreachable!("a method is called, not looked up"),
        }
        Ok(Value::Place(place))
    }

    /// The positions that a suffix names in a list. `.1.0` is one token, and two positions.
    pub(super) fn positions(&mut self, suffix: &Suffix, span: Span) -> Result<Vec<i128>> {
        let positions = match suffix {
            Suffix::Field(_, member) => {
                member.to_string().split('.').map(|n| n.parse().ok()).collect()
            }
            Suffix::Index(index) => {
                integer::value(self.substituted(index, 0)?.stream()).map(|n| vec![n])
            }
            Suffix::Method(..) => None,
        };
        positions.ok_or_else(|| Error::new(span, mistakes::NO_PARTS))
    }

    /// The list with the item at these positions replaced.
    pub(super) fn replaced(
        &mut self,
        old: &Value,
        positions: &[(i128, Span)],
        new: Value,
        span: Span,
    ) -> Result<Value> {
        let Some((&(position, span), deeper)) = positions.split_first() else {
            // A name that is declared to be an integer stays one.
            return match (old, &new) {
                (_, Value::Number(_, Typing::Float)) => Ok(new),
                (Value::Number(_, typing), _) if typing.is_declared() => {
                    self.retyped(new, false, span)
                }
                _ => Ok(new),
            };
        };
        let (list, position) = item(old, position, span)?;
        self.spend(list.items.len() / 16, span)?;
        let mut items = list.items.clone();
        items[position] = self.replaced(&items[position], deeper, new, span)?;
        Ok(Value::list(list.kind, items, list.span))
    }

    /// The items of a value that should be a tuple or an array of this length.
    pub(super) fn parts(
        &mut self,
        value: Value,
        kind: Listing,
        length: usize,
        span: Span,
    ) -> Result<Vec<Value>> {
        self.spend(length, span)?;
        let whole = match value {
            Value::List(list) if (list.kind, list.items.len()) == (kind, length) => {
                return Ok(list.items.clone());
            }
            Value::Place(place) if !place.effects || place.function.is_some() => place,
            _ => {
                let what = if kind == Listing::Tuple { "a tuple" } else { "an array" };
                return Err(Error::new(span, format!("expected {what} of {length}")));
            }
        };
        if kind == Listing::Array && whole.function.is_none() {
            self.remarks.push(Remark::Length(whole.code(), length));
        }
        let part = |i| {
            let (mut part, i) = (whole.clone(), TokenTree::from(Literal::usize_unsuffixed(i)));
            match kind {
                Listing::Tuple => {
                    Rc::make_mut(&mut part).field(Punct::new('.', Spacing::Alone).into(), i)
                }
                _ => {
                    Rc::make_mut(&mut part).index(tokens::group(Delimiter::Bracket, i.into(), span))
                }
            }
            Value::Place(part)
        };
        Ok((0..length).map(part).collect())
    }

    pub(super) fn items(&mut self, tree: &Tree) -> Result<Vec<Value>> {
        match self.value(tree)? {
            Value::List(list) if list.kind != Listing::Tuple => Ok(list.items.clone()),
            _ => Err(Error::new(tree.span, mistakes::UNKNOWN_LENGTH)),
        }
    }

    /// A method of an array or an iterator, if this is one.
    pub(super) fn list_method(
        &mut self,
        list: &List,
        name: &Ident,
        arguments: &[Tree],
    ) -> Result<Option<Value>> {
        let (span, items) = (name.span(), list.items.iter().cloned());
        self.spend(items.len(), span)?;
        let pair = |(a, b)| Value::list(Listing::Tuple, vec![a, b], span);
        let iterator = |items| Value::list(Listing::Iterator, items, span);
        Ok(Some(match (name.to_string().as_str(), arguments) {
            ("iter" | "into_iter" | "copied" | "cloned", []) => iterator(items.collect()),
            ("rev", []) => iterator(items.rev().collect()),
            ("len", []) => self.integer(items.len() as i128, span)?,
            ("enumerate", []) => {
                let indices = (0..items.len()).map(|i| self.integer(i as i128, span));
                let indices = indices.collect::<Result<Vec<_>>>()?;
                iterator(indices.into_iter().zip(items).map(pair).collect())
            }
            ("zip", [other]) => iterator(items.zip(self.items(other)?).map(pair).collect()),
            ("step_by", [step]) => match usize::try_from(self.bound(step)?) {
                Ok(step @ 1..) => iterator(items.step_by(step).collect()),
                _ => return Err(Error::new(step.span, "a step must be positive")),
            },
            ("map", [function]) => {
                let f = self.value(function)?;
                let items = items.map(|item| self.apply(&f, vec![item], function.span));
                Value::list(list.kind, items.collect::<Result<_>>()?, span)
            }
            ("fold", [start, function]) => {
                let (mut total, f) = (self.kept(start)?, self.value(function)?);
                for item in items {
                    total = self.apply(&f, vec![total, item], function.span)?;
                }
                total
            }
            ("sum", []) => self.total('+', 0, items, span)?,
            ("product", []) => self.total('*', 1, items, span)?,
            _ => return Ok(None),
        }))
    }

    fn total(
        &mut self,
        operator: char,
        none: i128,
        mut items: impl Iterator<Item = Value>,
        span: Span,
    ) -> Result<Value> {
        let Some(mut total) = items.next() else {
            let none = self.integer(none, span)?;
            return Ok(Value::Number(self.as_number(none, span)?.0, Typing::Unknown));
        };
        for item in items {
            let sides = [self.as_number(total, span)?, self.as_number(item, span)?];
            total = self.arithmetic(operator, sides, span)?;
        }
        Ok(total)
    }
}

/// The value as a list, and the position as one of its own.
fn item(value: &Value, position: i128, span: Span) -> Result<(&List, usize)> {
    let Value::List(list) = value else { return Err(Error::new(span, mistakes::NO_PARTS)) };
    let length = list.items.len();
    match usize::try_from(position) {
        Ok(position) if position < length => Ok((list, position)),
        _ => Err(Error::new(span, format!("the index is {position}, but the length is {length}"))),
    }
}
