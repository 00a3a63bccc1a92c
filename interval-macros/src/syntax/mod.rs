//! From tokens to a syntax tree.

mod cursor;
mod hygiene;
mod integer;
mod literal;
mod mistakes;
mod names;
mod operands;
mod parser;
mod place;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use crate::functions::Callee;
use crate::number::Number;
use cursor::Cursor;
use parser::Parser;

/// A place in [`Syntax::nodes`].
pub type Index = usize;

/// A macro's input. A `let` leaves no trace, except that a node has several parents.
pub struct Syntax {
    /// `None` in the expression form.
    pub parameters: Option<Vec<Ident>>,
    pub operands: Vec<Operand>,
    /// Children come before their parents.
    pub nodes: Vec<Expr>,
    /// The formula, or the two sides of an equation.
    pub roots: Vec<Index>,
    pub remarks: Vec<Remark>,
}

/// What is left for the compiler to say.
pub enum Remark {
    /// `a +- b`, which subtracts.
    PlusMinus(Span),
    /// The scopes of names were unknown, and `mention` was taken to mean `binding`.
    Assumed { binding: Ident, mention: Ident },
}

/// A Rust expression from the surrounding scope.
pub struct Operand {
    pub tokens: TokenStream,
    pub span: Span,
    pub text: String,
    /// Operands, this one first, of which any two with one value may be one variable.
    pub namesakes: Vec<usize>,
    /// Operands, this one first, of which any two at one address are one variable.
    pub aliases: Vec<usize>,
}

pub struct Expr {
    pub kind: Kind,
    pub children: Vec<Index>,
    /// The token to blame.
    pub span: Span,
}

pub enum Kind {
    Number(Number),
    /// This multiple of π.
    Pi(i64),
    Parameter(usize),
    Operand(usize),
    /// `[a, b]`.
    Inline,
    Neg,
    /// `+`, `-`, `*` or `/`.
    Binary(char),
    Call(Callee),
}

impl Syntax {
    pub fn parameter_count(&self) -> usize {
        self.parameters.as_ref().map_or(0, Vec::len)
    }
}

/// The input of `interval!`: an expression or a closure.
pub fn formula(tokens: Vec<TokenTree>) -> Result<Syntax> {
    Parser::default().whole(Cursor::new(tokens, Span::call_site()), 1)
}

/// The input of `directed!`.
pub fn expression(tokens: Vec<TokenTree>) -> Result<Syntax> {
    let start = tokens.first().map_or_else(Span::call_site, TokenTree::span);
    let syntax = formula(tokens)?;
    match syntax.parameters {
        Some(_) => {
            Err(Error::new(start, "`directed!` has no closure form; put it inside a Rust closure"))
        }
        None => Ok(syntax),
    }
}

/// The input of `solve!`.
pub fn equation(tokens: Vec<TokenTree>) -> Result<Syntax> {
    let cursor = Cursor::new(tokens, Span::call_site());
    let start = cursor.span();
    match Parser::default().whole(cursor, 2)? {
        syntax if syntax.parameter_count() == 1 => Ok(syntax),
        _ => Err(Error::new(start, "name the one unknown first, as in `|x| a + b * x == c`")),
    }
}

/// A formula of the function table, with parameters `x`, `y`, `z` and `f`.
pub fn builtin(text: &str) -> Result<Syntax> {
    let tokens: TokenStream = format!("|x, y, z, f| {text}").parse()?;
    Parser::builtin().whole(Cursor::new(tokens.into_iter().collect(), Span::call_site()), 1)
}
