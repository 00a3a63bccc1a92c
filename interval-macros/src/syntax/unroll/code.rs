//! Rust code within a formula: operands, indices and blocks.

use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenTree};
use quote::quote_spanned;
use syn::{Error, Result};

use super::Unroller;
use super::value::Value;
use crate::limits::NESTING;
use crate::syntax::cursor::Cursor;
use crate::syntax::definition::constant_key;
use crate::syntax::parse::Parser;
use crate::syntax::place::Place;
use crate::syntax::tree::{Form, Tree};
use crate::syntax::{Export, Index, Kind, integer, mistakes, tokens};

impl Unroller {
    pub(super) fn place(&self, mut place: Place) -> Value {
        place.function = self.scope.function;
        Value::Place(Rc::new(place))
    }

    /// The node of an operand. A `bool` is read as 1 or 0.
    pub(super) fn operand(&mut self, place: &Place, is_bool: bool) -> Result<Index> {
        let (mut place, span) = (place.clone(), place.span());
        if is_bool {
            let code = place.code();
            // It counts as the macro's own code, and `*&` keeps a block's braces from looking needless.
            let own = Span::call_site().located_at(span);
            let code = quote_spanned!(own=> (if *&#code { 1_u8 } else { 0_u8 }));
            place = place.read_by("bool", code);
        }
        // A function's constants are read through the library, since their names mean nothing here.
        if let Some(function) = place.function {
            let (library, key) = (&self.library, constant_key(function, &place.text));
            let export = Export::Constant { key, code: place.code(), cast: place.cast };
            self.operands.export(function, key, export);
            let code = quote_spanned!(span=> <#library::__formula::Key<#key> as #library::__formula::Constant<_>>::value());
            place = place.read_by(&key.to_string(), code);
            (place.scopes, place.block, place.cast) = (Some(String::new()), false, true);
            place.text = key.to_string();
        }
        let number = self.operands.number(place);
        self.push(Kind::Operand(number), vec![], span)
    }

    /// A value that may be used many times or never. Code that may have an effect runs once, here.
    pub(super) fn kept(&mut self, tree: &Tree) -> Result<Value> {
        let value = self.value(tree)?;
        self.keep(value, tree.span)
    }

    pub(super) fn keep(&mut self, value: Value, span: Span) -> Result<Value> {
        match value {
            Value::Place(place) if place.effects && place.function.is_none() => {
                let (node, typing) = self.as_number(Value::Place(place), span)?;
                Ok(Value::Number(node, typing))
            }
            value => Ok(value),
        }
    }

    /// `*` before an operand is kept for Rust to check, since `rustfmt` turns `x ** y` into `x * *y`.
    pub(super) fn dereference(&mut self, star: &TokenTree, operand: &Tree) -> Result<Value> {
        let bound = match &operand.form {
            Form::Path(path) => {
                matches!(&path[..], [TokenTree::Ident(name)] if self.is_borrowed(name))
            }
            _ => false,
        };
        match self.value(operand)? {
            value if bound || self.scope.function.is_some() => Ok(value),
            Value::Place(mut place) => {
                Rc::make_mut(&mut place).dereference(star.clone());
                Ok(Value::Place(place))
            }
            _ => Err(mistakes::double_star(star.span())),
        }
    }

    /// Braces hold Rust code, unless they use a name of the formula. An index of a loop is allowed
    /// in Rust code that is one expression.
    pub(super) fn braces(&mut self, group: &Group, last: bool) -> Result<Value> {
        let mentions = self.mentions(group)?;
        let is_index = |value: &Value| matches!(value, Value::Number(_, typing) if typing.constant().is_some());
        let is_rust = mentions.iter().all(|(_, value)| is_index(value))
            && (mentions.is_empty() || !Cursor::inside(group).has(';'));
        if is_rust && self.scope.function.is_none() {
            let code = self.substituted(group, 0)?;
            return Ok(self.place(Place::block(code)));
        }
        let mut parser = Parser::default();
        let value = parser.braces(group).and_then(|block| self.block(&block, last));
        self.remarks.append(&mut parser.remarks);
        value.map_err(|error| match mentions.first() {
            Some((name, _)) if self.scope.function.is_none() => mistakes::in_braces(error, name),
            _ => error,
        })
    }

    /// The cast as Rust code, if it uses operands only, and their types could matter.
    pub(super) fn rust_cast(&mut self, code: &Group, to_float: bool) -> Option<Group> {
        let code = self.substituted(code, 0).ok()?;
        let has = |mark| tokens::has_mark(&code, mark);
        let has_operand =
            tokens::variables(&code).iter().any(|name| !is_part_of_cast(&name.to_string()));
        let matters = !to_float || has('/') || has(':') || tokens::may_have_effects(&code);
        (has_operand && matters && !has('^') && !has('!')).then_some(code)
    }

    /// The names of the formula that the code uses.
    pub(super) fn mentions(&mut self, code: &Group) -> Result<Vec<(Ident, Value)>> {
        let names = tokens::variables(code);
        self.spend(names.len(), code.span())?;
        Ok(names
            .into_iter()
            .filter_map(|name| self.lookup(&name).map(|value| (name, value)))
            .collect())
    }

    /// The code with each name of the formula replaced by the integer or the operand that it is.
    pub(super) fn substituted(&mut self, code: &Group, depth: usize) -> Result<Group> {
        if self.mentions(code)?.is_empty() {
            return Ok(code.clone());
        }
        if depth > NESTING {
            return Err(mistakes::too_deep(code.span()));
        }
        let mut tokens = Vec::from_iter(code.stream());
        for i in 0..tokens.len() {
            let new = match &tokens[i] {
                TokenTree::Group(group) if !self.mentions(group)?.is_empty() => {
                    self.substituted(group, depth + 1)?.into()
                }
                TokenTree::Ident(name) if tokens::is_variable(&tokens, i) => {
                    match self.lookup(name) {
                        Some(value) => as_code(&value, name)?,
                        None => continue,
                    }
                }
                _ => continue,
            };
            // `Some(i)` would become `Some(0)`, which compiles and means something else.
            self.spend(tokens.len() / 16, code.span())?;
            if tokens::may_bind(&tokens, i) {
                let message = "a pattern in Rust code cannot use a name of the formula; rename one";
                return Err(Error::new(tokens[i].span(), message));
            }
            tokens[i] = new;
        }
        Ok(tokens::regroup(code.delimiter(), tokens, code.span()))
    }
}

fn is_part_of_cast(word: &str) -> bool {
    ["as", "f64", "f32"].contains(&word) || integer::range(word).is_some()
}

/// The Rust code for a name. It counts as the macro's own, so that no lint blames `v[0 + 1]`.
fn as_code(value: &Value, name: &Ident) -> Result<TokenTree> {
    let span = Span::call_site().located_at(name.span());
    let code = match value {
        Value::Number(_, typing) => typing.constant().map(|n| {
            let mut literal = Literal::u128_unsuffixed(n.unsigned_abs());
            literal.set_span(span);
            if n < 0 { quote_spanned!(span=> -#literal) } else { quote_spanned!(span=> #literal) }
        }),
        Value::Place(place) => Some(place.code()),
        _ => None,
    };
    let mut tokens = Vec::from_iter(code.ok_or_else(|| {
        let message = format!(
            "`{name}` belongs to the formula and is no constant integer, so an index cannot use it"
        );
        Error::new(name.span(), message)
    })?);
    Ok(match tokens.len() {
        1 => tokens.remove(0),
        _ => tokens::group(Delimiter::Parenthesis, tokens.into_iter().collect(), span).into(),
    })
}
