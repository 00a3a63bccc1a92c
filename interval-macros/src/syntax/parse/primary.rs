//! What operators apply to.
//!
//! ```text
//! suffixed = primary {"." name ["::" "<" rust ">"] "(" list ")" | "." field | "[" rust "]"}
//! primary  = number | if | path ["(" list ")" | "!" "(" list ")"] | "{" rust "}" | block
//!          | "(" list ")" | "[" list "]" | "[" expression ";" expression "]"
//! ```

use proc_macro2::Delimiter::{self, Brace, Bracket, Parenthesis};
use proc_macro2::{Group, Ident, TokenTree};
use quote::quote;
use syn::{Error, Result};

use super::{Parser, expected, literal};
use crate::syntax::cursor::Cursor;
use crate::syntax::tree::{Form, Suffix, Tree, Type};
use crate::syntax::{integer, mistakes, tokens};

impl Parser {
    pub(super) fn suffixed(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let primary = self.primary(cursor)?;
        if primary.is_statement() {
            return Ok(primary);
        }
        let (primary, mut suffixes) = (self.called(primary, cursor)?, Vec::new());
        loop {
            let span = cursor.span();
            if let Some(index) = cursor.group(Bracket) {
                suffixes.push((Suffix::Index(index), span));
            } else if !cursor.sees("..")
                && let Some(dot) = cursor.take(".")
            {
                suffixes.push((self.member(dot[0].clone(), cursor)?, span));
            } else if suffixes.is_empty() {
                return Ok(primary);
            } else {
                let span = primary.span;
                return Ok(Tree::new(Form::Suffixed(primary.into(), suffixes), span));
            }
        }
    }

    fn member(&mut self, dot: TokenTree, cursor: &mut Cursor) -> Result<Suffix> {
        let member = match cursor.advance() {
            Some(member @ (TokenTree::Ident(_) | TokenTree::Literal(_))) => member,
            _ => return Err(Error::new(dot.span(), "expected a field or a function after `.`")),
        };
        // In `sum::<f64>()` the type says nothing new.
        if cursor.eat("::") {
            while !cursor.sees_group(Parenthesis) {
                cursor.advance().ok_or_else(|| expected(cursor, "`()`"))?;
            }
        }
        match &member {
            TokenTree::Ident(name) if cursor.sees_group(Parenthesis) => {
                Ok(Suffix::Method(name.clone(), self.arguments(cursor)?))
            }
            _ => Ok(Suffix::Field(dot, member)),
        }
    }

    /// The tree, or the call that it begins. `f64::from` is a cast.
    fn called(&mut self, tree: Tree, cursor: &mut Cursor) -> Result<Tree> {
        let Form::Path(path) = &tree.form else { return Ok(tree) };
        if !cursor.sees("!=") && cursor.eat("!") {
            return Ok(Tree::new(Form::Formula(path.clone(), self.arguments(cursor)?), tree.span));
        }
        match function_name(path).filter(|_| cursor.sees_group(Parenthesis)) {
            Some(name) if name == "from" && matches!(&*path[0].to_string(), "f64" | "f32") => {
                let (float, value) = (&path[0], cursor.ahead(0).cloned());
                let code = tokens::group(Parenthesis, quote!(#value as #float), name.span());
                Ok(Tree::new(
                    Form::Cast(self.primary(cursor)?.into(), Type::Float, code),
                    name.span(),
                ))
            }
            Some(name) => {
                let span = name.span();
                Ok(Tree::new(Form::Call(name, path.len() > 1, self.arguments(cursor)?), span))
            }
            None => Ok(tree),
        }
    }

    fn arguments(&mut self, cursor: &mut Cursor) -> Result<Vec<Tree>> {
        let group = cursor.group(Parenthesis).ok_or_else(|| expected(cursor, "`(`"))?;
        Ok(self.list(&mut Cursor::inside(&group))?.0)
    }

    fn primary(&mut self, cursor: &mut Cursor) -> Result<Tree> {
        let span = cursor.span();
        let tree = match cursor.ahead(0).cloned() {
            Some(TokenTree::Ident(word)) if word == "if" => return self.branch(cursor),
            Some(TokenTree::Ident(word)) if word == "true" || word == "false" => {
                Tree::new(Form::Bool(word == "true"), span)
            }
            Some(TokenTree::Ident(_)) => return path(cursor),
            Some(TokenTree::Literal(token)) => {
                Tree::new(Form::Number(literal::number(&token)?, integer::literal(&token)), span)
            }
            Some(TokenTree::Group(group)) => self.group(&group)?,
            _ if cursor.sees("::") => return path(cursor),
            _ => return Err(mistakes::expected_operand(cursor)),
        };
        cursor.advance();
        Ok(tree)
    }

    fn group(&mut self, group: &Group) -> Result<Tree> {
        let inside = &mut Cursor::inside(group);
        let form = match group.delimiter() {
            Brace => Form::Braces(group.clone()),
            Bracket if inside.has(';') => {
                let value = self.expression(inside)?;
                inside.eat(";").then_some(()).ok_or_else(|| expected(inside, "`;`"))?;
                let length = self.expression(inside)?;
                inside.is_empty().then_some(()).ok_or_else(|| expected(inside, "`]`"))?;
                Form::Repeat([value, length].into())
            }
            Bracket => Form::Array(self.list(inside)?.0),
            Parenthesis | Delimiter::None => match self.list(inside)? {
                (items, _) if items.is_empty() => return Err(mistakes::expected_operand(inside)),
                (mut items, false) => return Ok(items.remove(0)),
                (items, true) => Form::Tuple(items),
            },
        };
        Ok(Tree::new(form, group.span()))
    }
}

fn path(cursor: &mut Cursor) -> Result<Tree> {
    let (span, mut tokens) = (cursor.span(), cursor.take("::").unwrap_or_default());
    loop {
        let name = cursor.ident().ok_or_else(|| mistakes::expected_operand(cursor))?;
        mistakes::keyword(&name).map_or(Ok(()), Err)?;
        tokens.push(name.into());
        match cursor.take("::") {
            Some(colons) => tokens.extend(colons),
            None => return Ok(Tree::new(Form::Path(tokens), span)),
        }
    }
}

/// The function that a path calls: `sin`, `f64::sin` and `Interval::sin` are the same. Any other
/// path is the user's own code, whatever its last name.
fn function_name(path: &[TokenTree]) -> Option<Ident> {
    match path {
        [TokenTree::Ident(name)] => Some(name.clone()),
        [TokenTree::Ident(owner), _, _, TokenTree::Ident(name)]
            if ["f64", "f32", "Interval", "Directed"].iter().any(|known| owner == known) =>
        {
            Some(name.clone())
        }
        _ => None,
    }
}
