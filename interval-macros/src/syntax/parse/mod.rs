//! The grammar, by recursive descent. This file has the operators.
//!
//! ```text
//! expression = closure | "return" expression | or [(".." | "..=") or]
//! or         = and {"||" and}
//! and        = comparison {"&&" comparison}
//! comparison = sum [("<" | "<=" | ">" | ">=" | "==" | "!=") sum]
//! sum        = product {("+" | "-") product}
//! product    = cast {("*" | "/" | "%") cast}
//! cast       = signed {"as" type}
//! signed     = ("-" | "+" | "&" | "!") signed | {"*"} suffixed ["^" cast]
//! ```

mod literal;
mod patterns;
mod primary;
mod statements;

pub use patterns::{declared_type, parameters, patterns};
use proc_macro2::{Delimiter, Span};
use syn::{Error, Result};

use super::cursor::Cursor;
use super::tree::{Form, Operator, Tree};
use super::{Relation, Remark, mistakes, tokens};
use crate::limits::NESTING;

/// Each operator with its precedence. One that begins another comes after it.
const OPERATORS: [(&str, Operator, u8); 13] = [
    ("||", Operator::Or, 0),
    ("&&", Operator::And, 1),
    ("<=", Operator::Compare(Relation::AtMost), 2),
    (">=", Operator::Compare(Relation::AtLeast), 2),
    ("==", Operator::Compare(Relation::Equal), 2),
    ("!=", Operator::Compare(Relation::Unequal), 2),
    ("<", Operator::Compare(Relation::Less), 2),
    (">", Operator::Compare(Relation::Greater), 2),
    ("+", Operator::Arithmetic('+'), 3),
    ("-", Operator::Arithmetic('-'), 3),
    ("*", Operator::Arithmetic('*'), 4),
    ("/", Operator::Arithmetic('/'), 4),
    ("%", Operator::Arithmetic('%'), 4),
];

#[derive(Default)]
pub struct Parser {
    depth: usize,
    pub remarks: Vec<Remark>,
}

impl Parser {
    fn expression(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let span = cursor.span();
        if cursor.eat_word("return") {
            let value = self.nested(span, |parser| parser.expression(cursor))?;
            return Ok(Tree::new(Form::Return(value.into()), span));
        }
        if cursor.eat_word("move") || cursor.sees("|") {
            return self.nested(span, |parser| parser.closure(cursor));
        }
        let start = self.chain(cursor, 0)?;
        let (span, closed) = (cursor.span(), cursor.eat("..="));
        if !closed && !cursor.eat("..") {
            return Ok(start);
        }
        Ok(Tree::new(Form::Range([start, self.chain(cursor, 0)?].into(), closed), span))
    }

    /// Operands joined by operators of at least this precedence.
    fn chain(&mut self, cursor: &mut Cursor, least: u8) -> Result<Tree> {
        let (first, mut links) = (self.cast(cursor)?, Vec::<(Operator, _, _)>::new());
        while let Some(&(marks, operator, precedence)) = next_operator(cursor)
            && precedence >= least
            && !first.is_statement()
        {
            let span = cursor.span();
            if cursor.sees("+-") {
                self.remarks.push(Remark::PlusMinus(span));
            }
            let compared = matches!(links.last(), Some((Operator::Compare(_), ..)));
            mistakes::operator(cursor, compared && matches!(operator, Operator::Compare(_)))?;
            cursor.eat(marks);
            links.push((operator, span, self.chain(cursor, precedence + 1)?));
        }
        Ok(match links.last() {
            Some(&(_, span, _)) => Tree::new(Form::Chain(first.into(), links), span),
            None => first,
        })
    }

    fn cast(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let (start, depth) = (cursor.position(), self.depth);
        let mut tree = self.nested(cursor.span(), |parser| parser.signed(cursor))?;
        while let (span, true) = (cursor.span(), cursor.eat_word("as")) {
            self.descend(span)?;
            let target = declared_type(cursor)?;
            let code = tokens::regroup(Delimiter::Parenthesis, cursor.since(start), span);
            tree = Tree::new(Form::Cast(tree.into(), target, code), span);
        }
        self.depth = depth;
        Ok(tree)
    }

    fn signed(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let span = cursor.span();
        let Some(sign) = ["-", "!", "+", "&"].into_iter().find(|sign| cursor.eat(sign)) else {
            return self.power(cursor);
        };
        let operand = self.nested(span, |parser| parser.signed(cursor))?;
        Ok(match sign {
            "-" => Tree::new(Form::Neg(operand.into()), span),
            "!" => Tree::new(Form::Not(operand.into()), span),
            _ => operand,
        })
    }

    fn power(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let (base, span) = (self.dereferenced(cursor)?, cursor.span());
        if !cursor.eat("^") {
            return Ok(base);
        }
        let link = (Operator::Power, span, self.cast(cursor)?);
        Ok(Tree::new(Form::Chain(base.into(), vec![link]), span))
    }

    fn dereferenced(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let span = cursor.span();
        let Some(star) = cursor.take("*") else { return self.suffixed(cursor) };
        let operand = self.nested(span, |parser| parser.dereferenced(cursor))?;
        Ok(Tree::new(Form::Dereference(star[0].clone(), operand.into()), span))
    }

    /// Every recursion passes through here, so this is where depth is limited.
    fn nested<T>(&mut self, span: Span, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.descend(span)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn descend(&mut self, span: Span) -> Result<()> {
        self.depth += 1;
        if self.depth > NESTING { Err(mistakes::too_deep(span)) } else { Ok(()) }
    }

    /// Expressions between commas, and whether there is any comma.
    fn list(&mut self, cursor: &mut Cursor) -> Result<(Vec<Tree>, bool)> {
        let (mut items, mut comma) = (Vec::new(), false);
        while !cursor.is_empty() {
            items.push(self.expression(cursor)?);
            if cursor.eat(",") {
                comma = true;
            } else if !cursor.is_empty() {
                return Err(mistakes::expected_operator(cursor));
            }
        }
        Ok((items, comma))
    }
}

/// The operator that comes next, unless it is part of `+=` or the like.
fn next_operator(cursor: &Cursor) -> Option<&'static (&'static str, Operator, u8)> {
    let next = OPERATORS.iter().find(|(marks, ..)| cursor.sees(marks));
    next.filter(|_| statements::compound_assignment(cursor).is_none())
}

fn expected(cursor: &Cursor, what: &str) -> Error {
    Error::new(cursor.span(), format!("expected {what}"))
}
