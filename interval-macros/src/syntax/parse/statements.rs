//! Blocks, and the expressions that have one.
//!
//! ```text
//! block     = {statement} [expression]
//! statement = "let" pattern ["=" expression] ";" | "for" pattern "in" expression "{" block "}"
//!           | suffixed ("=" | "+=" | "-=" | "*=" | "/=" | "%=") expression ";" | if | "{" block "}"
//! if        = "if" expression "{" block "}" ["else" (if | "{" block "}")]
//! closure   = "|" patterns "|" ["->" type] (expression | "{" block "}")
//! ```

use std::rc::Rc;

use proc_macro2::Delimiter::Brace;
use proc_macro2::{Group, TokenTree};
use syn::{Error, Result};

use super::patterns::{parameters, pattern};
use super::{Parser, expected};
use crate::syntax::cursor::Cursor;
use crate::syntax::mistakes;
use crate::syntax::tree::{Block, Closure, Form, Statement, Tree};

impl Parser {
    /// All that is left of the cursor.
    pub fn block(&mut self, cursor: &mut Cursor) -> Result<Block> {
        let mut block = Block { statements: Vec::new(), value: None, span: cursor.last_span() };
        while !cursor.is_empty() {
            if cursor.eat_word("let") {
                block.statements.push(self.binding(cursor)?);
            } else if cursor.eat_word("for") {
                block.statements.push(self.repetition(cursor)?);
            } else {
                let tree = self.expression(cursor)?;
                if cursor.sees("=") || compound_assignment(cursor).is_some() {
                    block.statements.push(self.assignment(tree, cursor)?);
                } else if let Some(value) = self.ending(tree, &mut block.statements, cursor)? {
                    block.value = Some(value);
                    break;
                }
            }
        }
        Ok(block)
    }

    pub fn braces(&mut self, group: &Group) -> Result<Block> {
        self.nested(group.span(), |parser| parser.block(&mut Cursor::inside(group)))
    }

    fn body(&mut self, cursor: &mut Cursor) -> Result<Block> {
        self.braces(&cursor.group(Brace).ok_or_else(|| mistakes::expected_body(cursor))?)
    }

    /// The value of the block, if `tree` is that. Otherwise `tree` joins the statements.
    fn ending(
        &mut self,
        tree: Tree,
        statements: &mut Vec<Statement>,
        cursor: &mut Cursor,
    ) -> Result<Option<Tree>> {
        let trailing_comma = cursor.sees(",") && cursor.ahead(1).is_none();
        let returns = matches!(tree.form, Form::Return(_));
        if trailing_comma || cursor.is_empty() || returns && cursor.eat(";") && cursor.is_empty() {
            return Ok(Some(tree));
        }
        let assigns = match &tree.form {
            Form::If(..) => tree.is_statement(),
            Form::Braces(group) => Cursor::inside(group).ends_with(';'),
            _ => false,
        };
        if !assigns {
            return Err(mistakes::expected_operator(cursor));
        }
        cursor.eat(";");
        // After `if .. { return .. }`, the rest of the block is the `else`.
        match tree.form {
            Form::If(condition, yes, None) if is_return(&yes) => {
                let rest = self.nested(tree.span, |parser| parser.block(cursor))?;
                Ok(Some(Tree::new(Form::If(condition, yes, Some(rest.into())), tree.span)))
            }
            _ => {
                statements.push(Statement::Effect(tree));
                Ok(None)
            }
        }
    }

    fn binding(&mut self, cursor: &mut Cursor) -> Result<Statement> {
        let malformed = |cursor: &Cursor| expected(cursor, "`let name = formula;`");
        let pattern = pattern(cursor, 0)?.ok_or_else(|| malformed(cursor))?;
        let value = cursor.eat("=").then(|| self.expression(cursor)).transpose()?;
        match cursor.eat(";") {
            true => Ok(Statement::Let(pattern, value)),
            false if cursor.is_empty() || value.is_none() => Err(malformed(cursor)),
            false => Err(mistakes::expected_operator(cursor)),
        }
    }

    fn repetition(&mut self, cursor: &mut Cursor) -> Result<Statement> {
        let pattern = pattern(cursor, 0)?.filter(|_| cursor.eat_word("in"));
        let pattern = pattern.ok_or_else(|| expected(cursor, "`for i in 0..10 { .. }`"))?;
        let (items, body) = (self.expression(cursor)?, self.body(cursor)?);
        cursor.eat(";");
        Ok(Statement::For(pattern, items, body))
    }

    fn assignment(&mut self, target: Tree, cursor: &mut Cursor) -> Result<Statement> {
        let (span, operator) = (cursor.span(), compound_assignment(cursor));
        if operator.is_some() {
            cursor.advance();
        }
        cursor.advance();
        let value = self.expression(cursor)?;
        match cursor.eat(";") || cursor.is_empty() {
            true => Ok(Statement::Assign { target, operator, span, value }),
            false => Err(mistakes::expected_operator(cursor)),
        }
    }

    /// An `if`, which comes next.
    pub(super) fn branch(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let span = cursor.span();
        cursor.advance();
        let condition = self.nested(span, |parser| parser.expression(cursor))?;
        let yes = self.body(cursor)?;
        let no = match (cursor.eat_word("else"), cursor.ahead(0)) {
            (false, _) => None,
            (true, Some(TokenTree::Ident(word))) if word == "if" => {
                Some(Block::of(self.nested(span, |parser| parser.branch(cursor))?))
            }
            (true, _) => Some(self.body(cursor)?),
        };
        Ok(Tree::new(Form::If(condition.into(), yes.into(), no.map(Box::new)), span))
    }

    pub(super) fn closure(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let span = cursor.span();
        let parameters = parameters(cursor)?.ok_or_else(|| Error::new(span, "expected `|`"))?;
        let body = match self.expression(cursor)? {
            Tree { form: Form::Braces(group), .. } => self.braces(&group)?,
            value => Block::of(value),
        };
        Ok(Tree::new(Form::Closure(Rc::new(Closure { parameters, body })), span))
    }
}

/// The operator of the `+=` or the like that comes next.
pub fn compound_assignment(cursor: &Cursor) -> Option<char> {
    ["+=", "-=", "*=", "/=", "%="].into_iter().find(|marks| cursor.sees(marks))?.chars().next()
}

fn is_return(block: &Block) -> bool {
    matches!(block.value, Some(Tree { form: Form::Return(_), .. }))
}
