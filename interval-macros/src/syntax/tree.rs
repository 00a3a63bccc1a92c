//! A formula as it is written, before loops are unrolled and functions inlined.

use std::rc::Rc;

use proc_macro2::{Group, Ident, Span, TokenTree};

use super::Relation;
use crate::number::Number;

pub struct Tree {
    pub form: Form,
    /// The token to blame.
    pub span: Span,
}

pub enum Form {
    /// A literal, with its value as an integer if Rust takes it for one.
    Number(Number, Option<i128>),
    Bool(bool),
    Path(Vec<TokenTree>),
    Neg(Box<Tree>),
    Not(Box<Tree>),
    Dereference(TokenTree, Box<Tree>),
    /// Operators applied from the left. As a list, a long sum needs no deep recursion.
    Chain(Box<Tree>, Vec<(Operator, Span, Tree)>),
    Suffixed(Box<Tree>, Vec<(Suffix, Span)>),
    /// `name(..)`, or with `true`, `f64::name(..)`.
    Call(Ident, bool, Vec<Tree>),
    /// `path!(..)`.
    Formula(Vec<TokenTree>, Vec<Tree>),
    /// A value, its new type, and the tokens of the whole cast.
    Cast(Box<Tree>, Type, Group),
    Tuple(Vec<Tree>),
    Array(Vec<Tree>),
    /// `[value; length]`.
    Repeat(Box<[Tree; 2]>),
    /// `start..end`, or with `true`, `start..=end`.
    Range(Box<[Tree; 2]>, bool),
    /// Rust code or a block of the formula. The names in it tell which.
    Braces(Group),
    If(Box<Tree>, Box<Block>, Option<Box<Block>>),
    Closure(Rc<Closure>),
    Return(Box<Tree>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// `+`, `-`, `*`, `/` or `%`.
    Arithmetic(char),
    Power,
    Compare(Relation),
    And,
    Or,
}

pub enum Suffix {
    /// A dot, and a name or a number.
    Field(TokenTree, TokenTree),
    Index(Group),
    Method(Ident, Vec<Tree>),
}

pub struct Closure {
    pub parameters: Vec<Pattern>,
    pub body: Block,
}

pub struct Block {
    pub statements: Vec<Statement>,
    pub value: Option<Tree>,
    /// What to blame for a missing value.
    pub span: Span,
}

pub enum Statement {
    Let(Pattern, Option<Tree>),
    /// `target = value`, or `target += value` and the like.
    Assign {
        target: Tree,
        operator: Option<char>,
        span: Span,
        value: Tree,
    },
    For(Pattern, Tree, Block),
    /// An `if` or a block, which assigns.
    Effect(Tree),
}

pub struct Pattern {
    pub binds: Binds,
    pub declared: Type,
    pub span: Span,
}

pub enum Binds {
    /// A name, and whether it is `mut`.
    Name(Ident, bool),
    Tuple(Vec<Pattern>),
    Array(Vec<Pattern>),
}

#[derive(Clone)]
pub enum Type {
    Inferred,
    Float,
    /// With its least and greatest values.
    Integer(i128, i128),
    Bool,
    Array(Box<Type>, usize),
    Tuple(Vec<Type>),
}

impl Tree {
    pub fn new(form: Form, span: Span) -> Self {
        Self { form, span }
    }

    /// Whether it is an `if` without a value. As in Rust, that ends at its last brace, whatever follows.
    pub fn is_statement(&self) -> bool {
        matches!(&self.form, Form::If(_, yes, _) if !yes.has_value())
    }
}

impl Block {
    pub fn has_value(&self) -> bool {
        self.value
            .as_ref()
            .is_some_and(|value| !value.is_statement() && !matches!(value.form, Form::Return(_)))
    }

    pub fn of(value: Tree) -> Self {
        Self { statements: Vec::new(), span: value.span, value: Some(value) }
    }
}
