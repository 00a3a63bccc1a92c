//! Which tokens mean the same variable.

use std::collections::HashMap;

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::{Error, Result};

use super::{Index, Operand};

/// The names that the formula binds itself, and the operands that it takes from outside.
#[derive(Default)]
pub struct Names {
    bound: HashMap<Spelling, Index>,
    places: HashMap<Spelling, usize>,
    pub operands: Vec<Operand>,
}

/// Tokens as text, and the macro expansion that each name came from.
///
/// `macro_rules!` hygiene lets one `x` differ from another, and they must not be merged.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Spelling {
    text: String,
    scopes: String,
}

impl Spelling {
    fn of(tokens: &[TokenTree]) -> Self {
        let mut spelling = Self::default();
        visit(tokens, |token, is_variable| match token {
            TokenTree::Ident(ident) => {
                spelling.text += ident.to_string().trim_start_matches("r#");
                spelling.text.push(' ');
                if is_variable {
                    spelling.scopes += &scope(ident);
                }
            }
            TokenTree::Group(group) => {
                spelling.text +=
                    &format!("{:?}{} ", group.delimiter(), group.stream().into_iter().count())
            }
            other => spelling.text += &format!("{other} "),
        });
        spelling
    }
}

/// The hygiene context. The stable interface shows it only in a span's debug form, `#7 bytes(..)`;
/// should that change, names are compared by their text alone.
fn scope(ident: &Ident) -> String {
    let debug = format!("{:?}", ident.span());
    debug.split(' ').next().filter(|first| first.starts_with('#')).unwrap_or_default().to_owned()
}

/// Calls `see` on every token at any depth, saying whether it could be a variable and not a field.
fn visit(tokens: &[TokenTree], mut see: impl FnMut(&TokenTree, bool)) {
    let mut pending: Vec<TokenTree> = tokens.iter().rev().cloned().collect();
    let mut dots = 0;
    while let Some(token) = pending.pop() {
        match &token {
            TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::None => {}
            _ => see(&token, dots != 1),
        }
        dots = if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '.') {
            dots + 1
        } else {
            0
        };
        if let TokenTree::Group(group) = &token {
            pending.extend(group.stream().into_iter().collect::<Vec<_>>().into_iter().rev());
        }
    }
}

impl Names {
    /// Binds a name, and says whether it was free.
    pub fn bind(&mut self, name: &Ident, node: Index) -> bool {
        self.bound.insert(Spelling::of(&[name.clone().into()]), node).is_none()
    }

    pub fn lookup(&self, name: &Ident) -> Option<Index> {
        self.bound.get(&Spelling::of(&[name.clone().into()])).copied()
    }

    /// The first name in the Rust code that the formula binds.
    pub fn mention(&self, code: &Group) -> Option<Ident> {
        let mut found = None;
        visit(&[code.clone().into()], |token, is_variable| match token {
            TokenTree::Ident(ident)
                if is_variable && found.is_none() && self.lookup(ident).is_some() =>
            {
                found = Some(ident.clone());
            }
            _ => {}
        });
        found
    }

    /// Rust code would see another variable of that name, or none.
    pub fn forbid_mention(&self, code: &Group) -> Result<()> {
        self.mention(code).map_or(Ok(()), |name| {
            let message = format!(
                "`{name}` belongs to the formula, so Rust code in braces or an index cannot use it"
            );
            Err(Error::new(name.span(), message))
        })
    }

    /// The number of an operand, which is the same wherever it recurs, with or without a `*` before it.
    pub fn operand(&mut self, tokens: Vec<TokenTree>) -> usize {
        let stars = tokens
            .iter()
            .take_while(|token| matches!(token, TokenTree::Punct(p) if p.as_char() == '*'))
            .count();
        let spelling = Spelling::of(&tokens[stars..]);
        // A block may give another value each time, so it is never merged with its twin.
        let shared = !matches!(tokens[stars], TokenTree::Group(_));
        if let Some(&known) = self.places.get(&spelling).filter(|_| shared) {
            if stars > 0 {
                self.operands[known].tokens = tokens.into_iter().collect();
            }
            return known;
        }
        let mut namesakes: Vec<_> = self
            .places
            .iter()
            .filter(|(other, _)| other.text == spelling.text)
            .map(|(_, &i)| i)
            .collect();
        namesakes.sort_unstable();
        if shared {
            self.places.insert(spelling, self.operands.len());
        }
        let span = tokens.first().map_or_else(proc_macro2::Span::call_site, TokenTree::span);
        let tokens: TokenStream = tokens.into_iter().collect();
        let text = if shared { tokens.to_string().replace(' ', "") } else { "{..}".to_owned() };
        self.operands.push(Operand { tokens, span, text, namesakes });
        self.operands.len() - 1
    }
}
