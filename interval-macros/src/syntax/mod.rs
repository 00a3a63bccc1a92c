//! From tokens to a list of nodes: `parse` makes a tree, and `unroll` runs its loops and calls.

mod condition;
mod cursor;
mod definition;
mod hygiene;
mod integer;
mod item;
mod mistakes;
mod nodes;
mod parse;
mod place;
mod tokens;
mod tree;
mod unroll;

pub use condition::{Clause, clauses};
pub use item::{Item, ordinary};
pub use nodes::{
    Export, Expr, Index, Kind, Operand, Output, Relation, Remark, Stop, Syntax, Tolerance,
};
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Error;

use cursor::Cursor;
use definition::{Definition, Definitions};
use unroll::Unroller;

/// The input of a macro.
#[derive(Clone, Default)]
pub struct Input {
    /// The path of the library.
    pub library: TokenStream,
    pub tokens: TokenStream,
    /// The `#[formula]` functions that have been fetched for it.
    pub definitions: TokenStream,
}

impl Input {
    fn start(&self) -> Span {
        self.tokens
            .clone()
            .into_iter()
            .next()
            .as_ref()
            .map_or_else(Span::call_site, TokenTree::span)
    }

    fn read(&self) -> Result<Syntax, Stop> {
        let cursor = Cursor::new(self.tokens.clone().into_iter().collect(), Span::call_site());
        Unroller::new(&self.library, Definitions::new(self.definitions.clone())?).whole(cursor)
    }
}

/// The input of `interval!`: an expression or a closure.
pub fn formula(input: &Input) -> Result<Syntax, Stop> {
    match input.read()? {
        syntax if syntax.output == Output::Condition && syntax.parameter_count() == 0 => {
            Err(Error::new(syntax.span(), mistakes::CONDITION_AS_NUMBER).into())
        }
        syntax => Ok(syntax),
    }
}

/// The input of `directed!`.
pub fn expression(input: &Input) -> Result<Syntax, Stop> {
    let syntax = input.read()?;
    let message = match (&syntax.parameters, syntax.output) {
        (None, Output::Number) => return Ok(syntax),
        (Some(_), _) => "`directed!` has no closure form; put it inside a Rust closure",
        _ => "`directed!` gives one number; the ends of an inline interval are constants",
    };
    Err(Error::new(input.start(), message).into())
}

/// The input of `solve!`. Its roots are the two sides.
pub fn equation(input: &Input) -> Result<Syntax, Stop> {
    let syntax = input.read()?;
    let root = &syntax.nodes[syntax.roots[0]];
    let (span, message) = match root.kind {
        Kind::Compare(Relation::Equal) if syntax.parameter_count() == 1 => {
            return Ok(Syntax { roots: root.children.clone(), output: Output::Several, ..syntax });
        }
        Kind::Compare(Relation::Equal) => {
            (input.start(), "name the one unknown first, as in `|x| a + b * x == c`")
        }
        _ => {
            let last = input.tokens.clone().into_iter().last();
            (
                last.map_or(root.span, |last| last.span()),
                "expected `==` and the other side of the equation",
            )
        }
    };
    Err(Error::new(span, message).into())
}

/// A `#[formula]` function with this `id`, and what it reads from its scope.
pub fn function(input: &Input, item: &Item, id: u64) -> Result<(Syntax, Vec<Export>), Stop> {
    let Item { parameters, body, result, name, .. } = item;
    let definition =
        Definition::new(id, input.definitions.clone(), parameters, body, result.clone())?;
    match Unroller::new(&input.library, Definitions::default()).function(&definition) {
        Err(Stop::Missing(path)) => Err(match &path[..] {
            [TokenTree::Ident(callee)] if callee == name => mistakes::recursion(callee).into(),
            _ => Stop::Missing(path),
        }),
        checked => checked,
    }
}

/// A formula of the function table, with parameters `x`, `y`, `z` and `f`.
pub fn builtin(text: &str) -> syn::Result<Syntax> {
    let tokens: TokenStream = format!("|x, y, z, f| {text}").parse()?;
    match Unroller::builtin().whole(Cursor::new(tokens.into_iter().collect(), Span::call_site())) {
        Ok(syntax) => Ok(syntax),
        Err(Stop::Mistake(error)) => Err(error),
        Err(Stop::Missing(_)) => unreachable!("the table inlines no `#[formula]`"),
    }
}
