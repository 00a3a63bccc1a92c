//! What an expression stands for while a formula is unrolled.

use std::cell::Cell;
use std::rc::Rc;

use proc_macro2::Span;

use super::names::Names;
use crate::syntax::Index;
use crate::syntax::place::Place;
use crate::syntax::tree::Closure;

#[derive(Clone)]
pub enum Value {
    Number(Index, Typing),
    Condition(Index),
    /// A condition that is decided already.
    Bool(bool),
    /// Rust code, which may still get a field or an index, and may be a number or a `bool`.
    Place(Rc<Place>),
    List(Rc<List>),
    Function(Rc<Function>),
    /// The value of a statement.
    Nothing,
}

/// What Rust would make of a number. It matters because Rust rounds a quotient of integers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Typing {
    Float,
    /// This integer.
    Constant(i128),
    /// This integer, which is declared to be one.
    Declared(i128),
    /// Rust would get this integer, by rounding a quotient that the formula takes exactly.
    Rounded(i128),
    /// It is declared to be an integer.
    Integer,
    /// It is an integer if its operands are.
    Unknown,
    /// If its operands are integers, Rust would round a quotient in it, or take the `signum` of 0 for 0.
    Divided,
}

pub struct List {
    pub kind: Listing,
    pub items: Vec<Value>,
    pub span: Span,
    /// The variable that it has become, if it was read as an inline interval.
    pub inline: Cell<Option<Index>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    Tuple,
    Array,
    Iterator,
}

/// A local function, with what it has captured.
pub struct Function {
    pub closure: Rc<Closure>,
    pub names: Names,
    pub cells: Vec<Value>,
}

impl Value {
    pub fn list(kind: Listing, items: Vec<Self>, span: Span) -> Self {
        Self::List(Rc::new(List { kind, items, span, inline: Cell::new(None) }))
    }

    /// The value with each constant integer taken for any integer.
    pub fn without_constants(&self) -> Self {
        match self {
            &Self::Number(node, Typing::Constant(_) | Typing::Declared(_)) => {
                Self::Number(node, Typing::Integer)
            }
            Self::List(list) => Self::list(
                list.kind,
                list.items.iter().map(Self::without_constants).collect(),
                list.span,
            ),
            other => other.clone(),
        }
    }

    /// Whether one is a copy of the other.
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a, _), Self::Number(b, _)) => a == b,
            (Self::Condition(a), Self::Condition(b)) => a == b,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Place(a), Self::Place(b)) => Rc::ptr_eq(a, b),
            (Self::List(a), Self::List(b)) => Rc::ptr_eq(a, b),
            (Self::Function(a), Self::Function(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }
}

impl Typing {
    /// The value that Rust would compute, if it is a constant integer.
    pub fn constant(self) -> Option<i128> {
        match self {
            Self::Constant(n) | Self::Declared(n) | Self::Rounded(n) => Some(n),
            _ => None,
        }
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Self::Constant(_)) || self.is_declared()
    }

    pub fn is_declared(self) -> bool {
        matches!(self, Self::Declared(_) | Self::Integer)
    }

    /// Whether Rust may get another value than the formula does.
    pub fn may_differ(self) -> bool {
        matches!(self, Self::Rounded(_) | Self::Divided)
    }

    /// The typing of a function that both integers and floats have, such as `min`.
    pub fn of_all(arguments: &[Self]) -> Self {
        let any = |test: fn(&Self) -> bool| arguments.iter().any(test);
        if any(|typing| *typing == Self::Float) {
            Self::Float
        } else if any(|typing| typing.may_differ()) {
            Self::Divided
        } else if any(|typing| typing.is_declared()) && !any(|typing| !typing.is_integer()) {
            Self::Integer
        } else {
            Self::Unknown
        }
    }
}
