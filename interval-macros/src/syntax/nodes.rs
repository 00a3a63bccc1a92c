//! What the front end hands on: a formula as a list of nodes.

use std::cmp::Ordering;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::Error;

use crate::functions::Callee;
use crate::number::Number;

/// A place in [`Syntax::nodes`].
pub type Index = usize;

/// A macro's input. A `let`, a loop or a call leaves no trace, except that a node has several parents.
pub struct Syntax {
    /// Their names. `None` in the expression form.
    pub parameters: Option<Vec<String>>,
    pub operands: Vec<Operand>,
    /// Children come before their parents.
    pub nodes: Vec<Expr>,
    pub roots: Vec<Index>,
    pub output: Output,
    pub remarks: Vec<Remark>,
}

/// What the roots are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Number,
    /// The numbers of a tuple or an array, or the two sides of an equation.
    Several,
    Condition,
}

/// Why there is no [`Syntax`].
pub enum Stop {
    Mistake(Error),
    /// The input inlines the `#[formula]` of this path, whose definition must be fetched first.
    Missing(Vec<TokenTree>),
}

/// What is left for the compiler to say.
pub enum Remark {
    /// `a +- b`, which subtracts.
    PlusMinus(Span),
    /// The scopes of names were unknown, and `mention` was taken to mean `binding`.
    Assumed { binding: Ident, mention: Ident },
    /// This Rust code was taken for an array of this length.
    Length(TokenStream, usize),
    /// Rust would give this comparison another value if these operands were all integers.
    Quotient(Vec<usize>, Span),
}

/// What a `#[formula]` function reads from its own scope.
#[derive(Clone)]
pub enum Export {
    /// A constant, which any crate can read by its key. With `cast`, Rust too only reads it as a float.
    Constant { key: u64, code: TokenStream, cast: bool },
    /// A name that is taken for this multiple of π.
    Pi(Ident, i64),
}

/// A Rust expression from the surrounding scope.
pub struct Operand {
    pub tokens: TokenStream,
    pub span: Span,
    pub text: String,
    /// It is cast to a float, so its own float type may be the other one.
    pub cast: bool,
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
    /// `around(centre, radius)` or `percent(centre, share)`.
    Around(Tolerance),
    Neg,
    /// `+`, `-`, `*` or `/`.
    Binary(char),
    Call(Callee),
    /// A condition, then the number where it holds and the number where it does not.
    If,
    /// The remaining kinds are conditions. A `bool` operand is 1 or 0, and is compared with 0.
    Compare(Relation),
    Not,
    /// The second condition counts, for the domain too, only where the first leaves the answer open.
    And,
    Or,
}

#[derive(Clone, Copy)]
pub enum Tolerance {
    Absolute,
    Percent,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

impl Relation {
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
        }
    }
}

impl Syntax {
    pub fn parameter_count(&self) -> usize {
        self.parameters.as_ref().map_or(0, Vec::len)
    }

    /// The token to blame for the first output.
    pub fn span(&self) -> Span {
        self.nodes[self.roots[0]].span
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Mistake(error)
    }
}
