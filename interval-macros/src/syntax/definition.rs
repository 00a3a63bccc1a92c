//! A `#[formula]` function, as it travels from its definition to the formulas that inline it.
//!
//! A procedural macro cannot expand another macro. So one that meets `name!(..)` stops, and calls
//! `name!` itself, which appends its definition to the input and calls back.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use proc_macro2::Delimiter::{Brace, Bracket, Parenthesis};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::cursor::Cursor;
use super::parse::{self, Parser};
use super::place::Place;
use super::tree::{Closure, Type};

/// The definitions that have been fetched so far, by the paths that named them.
#[derive(Default)]
pub struct Definitions(HashMap<(String, Option<String>), Rc<Definition>>);

pub struct Definition {
    /// Tells this function from every other.
    pub id: u64,
    pub closure: Closure,
    pub result: Type,
    /// The functions that it inlines, which were fetched where it was defined.
    pub callees: Rc<Definitions>,
}

impl Definitions {
    /// Reads `[path] { id [definitions] (parameters) { body } result }`, any number of times.
    pub fn new(tokens: TokenStream) -> Result<Self> {
        let cursor = &mut Cursor::new(tokens.into_iter().collect(), Span::call_site());
        let mut definitions = HashMap::new();
        while let Some((path, parts)) = cursor.group(Bracket).zip(cursor.group(Brace)) {
            let parts = &mut Cursor::inside(&parts);
            let id = parts.advance().and_then(|id| id.to_string().parse().ok());
            let (Some(id), Some(callees), Some(parameters), Some(body)) =
                (id, parts.group(Bracket), parts.group(Parenthesis), parts.group(Brace))
            else {
                return Err(Error::new(path.span(), "this is not a `#[formula]` function"));
            };
            let definition =
                Definition::new(id, callees.stream(), &parameters, &body, parts.rest());
            definitions.insert(key(&Vec::from_iter(path.stream())), Rc::new(definition?));
        }
        Ok(Self(definitions))
    }

    pub fn get(&self, path: &[TokenTree]) -> Option<Rc<Definition>> {
        self.0.get(&key(path)).cloned()
    }
}

/// The name of a macro has no hygiene, except for `$crate`.
fn key(path: &[TokenTree]) -> (String, Option<String>) {
    let place = Place::path(path.to_vec());
    (place.text.replace(' ', ""), place.scopes.filter(|_| path.len() > 1))
}

impl Definition {
    pub fn new(
        id: u64,
        callees: TokenStream,
        parameters: &Group,
        body: &Group,
        result: TokenStream,
    ) -> Result<Self> {
        let parameters = parse::patterns(&mut Cursor::inside(parameters), 0)?;
        if let Some(untyped) = parameters.iter().find(|p| matches!(p.declared, Type::Inferred)) {
            return Err(Error::new(untyped.span, "`#[formula]` does not apply to a method"));
        }
        let closure = Closure { parameters, body: Parser::default().braces(body)? };
        let result = &mut Cursor::new(result.into_iter().collect(), body.span());
        let (result, callees) = (parse::declared_type(result)?, Definitions::new(callees)?.into());
        Ok(Self { id, closure, result, callees })
    }
}

/// The number by which any crate can read a constant, which only the function's own scope can name.
pub fn constant_key(function: u64, spelling: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    (function, spelling.replace(' ', "")).hash(&mut hasher);
    hasher.finish()
}
