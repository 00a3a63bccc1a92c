//! The function that `#[formula]` is put on.

use proc_macro2::Delimiter::{Brace, Parenthesis};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::cursor::Cursor;
use super::{parse, tokens};

/// The parts of a function item.
pub struct Item {
    pub visibility: TokenStream,
    pub name: Ident,
    pub parameters: Group,
    pub result: TokenStream,
    pub body: Group,
}

impl Item {
    pub fn new(tokens: TokenStream) -> Result<Self> {
        let cursor = &mut Cursor::new(tokens.into_iter().collect(), Span::call_site());
        while cursor.eat("#") {
            cursor.advance();
        }
        let start = cursor.position();
        if cursor.eat_word("pub") {
            cursor.group(Parenthesis);
        } else if let Some(TokenTree::Group(_)) = cursor.ahead(0) {
            // A `$vis` fragment.
            cursor.advance();
        }
        let visibility = cursor.since(start);
        cursor.eat_word("const");
        let wrong = |cursor: &Cursor| {
            let message = "`#[formula]` belongs on a plain function of floats, such as \
                           `fn name(a: f64) -> f64 { .. }`";
            Error::new(cursor.span(), message)
        };
        let name = cursor.eat_word("fn").then(|| cursor.ident()).flatten();
        let name = name.ok_or_else(|| wrong(cursor))?;
        let parameters = cursor.group(Parenthesis).filter(|_| cursor.eat("->"));
        let parameters = parameters.ok_or_else(|| wrong(cursor))?;
        let start = cursor.position();
        parse::declared_type(cursor)?;
        let result = cursor.since(start);
        let body = cursor.group(Brace).ok_or_else(|| wrong(cursor))?;
        Ok(Self { visibility, name, parameters, result, body })
    }
}

/// The function as Rust runs it: with each `name!(..)` in its body as a plain call.
pub fn ordinary(item: TokenStream) -> TokenStream {
    let mut tokens = Vec::from_iter(item.clone());
    let Some(TokenTree::Group(body)) = tokens.last_mut() else { return item };
    let Some(plain) = without_bangs(body) else { return item };
    *body = plain;
    tokens.into_iter().collect()
}

/// `None` if nothing changes.
fn without_bangs(code: &Group) -> Option<Group> {
    let (mut plain, mut changed) = (Vec::new(), false);
    for token in code.stream() {
        let TokenTree::Group(group) = token else {
            plain.push(token);
            continue;
        };
        if let [.., name @ TokenTree::Ident(_), bang] = &plain[..]
            && tokens::is_mark(bang, '!')
            && group.delimiter() == Parenthesis
            && syn::parse2::<Ident>(name.clone().into()).is_ok()
        {
            plain.pop();
            changed = true;
        }
        let inside = without_bangs(&group);
        changed |= inside.is_some();
        plain.push(inside.unwrap_or(group).into());
    }
    changed.then(|| tokens::regroup(code.delimiter(), plain, code.span()))
}
