//! Patterns and types.
//!
//! ```text
//! pattern = {"&"} (["mut"] name | "(" patterns ")" | "[" patterns "]") [":" type]
//! type    = {"&"} (name | "[" type ";" integer "]" | "(" types ")")
//! ```

use proc_macro2::Delimiter::{self, Bracket, Parenthesis};
use proc_macro2::TokenTree;
use syn::{Error, Result};

use super::expected;
use crate::limits::{NESTING, SIZE};
use crate::syntax::cursor::Cursor;
use crate::syntax::tree::{Binds, Pattern, Type};
use crate::syntax::{integer, mistakes};

/// The parameters of a closure, if one begins here.
pub fn parameters(cursor: &mut Cursor) -> Result<Option<Vec<Pattern>>> {
    cursor.eat_word("move");
    if !cursor.eat("|") {
        return Ok(None);
    }
    let mut parameters = Vec::new();
    while !cursor.eat("|") {
        let parameter = pattern(cursor, 0)?.filter(|_| cursor.eat(",") || cursor.sees("|"));
        parameters.push(parameter.ok_or_else(|| {
            let message = "parameters are names, as in `|x, y|`; for a magnitude write `abs(x)`";
            Error::new(cursor.span(), message)
        })?);
    }
    if cursor.eat("->") {
        declared_type(cursor)?;
    }
    Ok(Some(parameters))
}

/// The pattern that comes next, if there is one.
pub fn pattern(cursor: &mut Cursor, depth: usize) -> Result<Option<Pattern>> {
    while cursor.eat("&") {}
    let (mutable, span) = (cursor.eat_word("mut"), cursor.span());
    let binds = match cursor.ahead(0).cloned() {
        Some(TokenTree::Ident(name)) => Binds::Name(name, mutable),
        Some(TokenTree::Group(group)) => {
            let inside = &mut Cursor::inside(&group);
            let mut parts = patterns(inside, depth + 1)?;
            match group.delimiter() {
                Bracket => Binds::Array(parts),
                _ if parts.len() == 1 && !inside.ends_with(',') => parts.remove(0).binds,
                _ => Binds::Tuple(parts),
            }
        }
        _ => return Ok(None),
    };
    cursor.advance();
    let declared = if cursor.eat(":") { declared_type(cursor)? } else { Type::Inferred };
    Ok(Some(Pattern { binds, declared, span }))
}

/// Patterns between commas, to the end of the cursor.
pub fn patterns(cursor: &mut Cursor, depth: usize) -> Result<Vec<Pattern>> {
    separated(cursor, depth, |cursor| {
        pattern(cursor, depth)?.ok_or_else(|| expected(cursor, "a name"))
    })
}

pub fn declared_type(cursor: &mut Cursor) -> Result<Type> {
    nested_type(cursor, 0)
}

fn nested_type(cursor: &mut Cursor, depth: usize) -> Result<Type> {
    while cursor.eat("&") {}
    let span = cursor.span();
    let unknown = || {
        let message =
            "a type here is a float, an integer, `bool`, a tuple, or an array as in `[f64; 8]`";
        Error::new(span, message)
    };
    match cursor.advance().filter(|_| depth < NESTING) {
        Some(TokenTree::Ident(name)) => match name.to_string().as_str() {
            "f64" | "f32" => Ok(Type::Float),
            "bool" => Ok(Type::Bool),
            "_" => Ok(Type::Inferred),
            name => integer::range(name).map(|(lo, hi)| Type::Integer(lo, hi)).ok_or_else(unknown),
        },
        Some(TokenTree::Group(group)) => {
            let inside = &mut Cursor::inside(&group);
            match group.delimiter() {
                Bracket => {
                    let element = nested_type(inside, depth + 1)?;
                    inside.eat(";").then_some(()).ok_or_else(unknown)?;
                    let (span, length) = (inside.span(), integer::value(inside.rest()));
                    match length.and_then(|length| usize::try_from(length).ok()) {
                        Some(length @ ..=SIZE) => Ok(Type::Array(element.into(), length)),
                        Some(_) => Err(mistakes::too_large(span)),
                        None => Err(Error::new(span, "the length of an array must be a literal")),
                    }
                }
                Parenthesis => {
                    separated(inside, depth, |part| nested_type(part, depth + 1)).map(Type::Tuple)
                }
                Delimiter::None => nested_type(inside, depth + 1),
                Delimiter::Brace => Err(unknown()),
            }
        }
        _ => Err(unknown()),
    }
}

fn separated<T>(
    cursor: &mut Cursor,
    depth: usize,
    item: impl Fn(&mut Cursor) -> Result<T>,
) -> Result<Vec<T>> {
    if depth > NESTING {
        return Err(mistakes::too_deep(cursor.span()));
    }
    let mut items = Vec::new();
    while !cursor.is_empty() {
        items.push(item(cursor)?);
        if !cursor.eat(",") && !cursor.is_empty() {
            return Err(expected(cursor, "`,`"));
        }
    }
    Ok(items)
}
