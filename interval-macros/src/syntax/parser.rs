//! The grammar, by recursive descent.
//!
//! ```text
//! whole   = ["|" names "|"] {"let" name "=" sum ";"} sum ["==" sum]
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed}
//! signed  = ("-" | "+") signed | {"*"} postfix ["^" signed]
//! postfix = primary {"." name "(" sums ")" | "." field | "[" rust "]" | "(" sums ")"}
//! primary = number | path | "(" sum ")" | "[" sum "," sum "]" | "{" rust "}"
//! ```

use proc_macro2::Delimiter::{self, Brace, Bracket, Parenthesis};
use proc_macro2::{Group, Ident, Span, TokenTree};
use syn::{Error, Result};

use super::cursor::Cursor;
use super::names::Names;
use super::operands::Operands;
use super::place::Place;
use super::{Expr, Index, Kind, Remark, Syntax, literal, mistakes};
use crate::functions::Callee;
use crate::limits::{NESTING, SIZE};

#[derive(Default)]
pub struct Parser {
    nodes: Vec<Expr>,
    names: Names,
    operands: Operands,
    depth: usize,
    /// Whether the table's private functions may be called.
    builtin: bool,
}

/// A parsed term. Rust code stays as tokens while a field or an index may still follow.
enum Term {
    Node(Index),
    Place(Place),
}

impl Parser {
    pub fn builtin() -> Self {
        Self { builtin: true, ..Self::default() }
    }

    /// The whole input, which has one side or two.
    pub fn whole(mut self, mut cursor: Cursor, sides: usize) -> Result<Syntax> {
        let parameters = self.parameters(&mut cursor)?;
        // Braces around a closure's whole body are the body's, if it uses a parameter or repeats an operand.
        if let (Some(TokenTree::Group(body)), None) = (cursor.ahead(0), cursor.ahead(1))
            && matches!(body.delimiter(), Brace | Delimiter::None)
            && (self.names.mention(body).is_some() || parameters.is_some() && repeats(body))
        {
            cursor = Cursor::inside(body);
        }
        while cursor.eat_word("let") {
            self.binding(&mut cursor)?;
        }
        let left = self.sum(&mut cursor)?;
        let mut roots = vec![self.node(left)?];
        if sides == 2 {
            if !cursor.eat("==") {
                return Err(Error::new(
                    cursor.span(),
                    "expected `==` and the other side of the equation",
                ));
            }
            let right = self.sum(&mut cursor)?;
            roots.push(self.node(right)?);
        }
        let trailing_comma = cursor.sees(",") && cursor.ahead(1).is_none();
        if !cursor.is_empty() && !trailing_comma {
            return Err(mistakes::expected_operator(&cursor));
        }
        let (operands, remarks) = (self.operands.finish(), self.names.remarks);
        Ok(Syntax { parameters, operands, nodes: self.nodes, roots, remarks })
    }

    fn parameters(&mut self, cursor: &mut Cursor) -> Result<Option<Vec<Ident>>> {
        cursor.eat_word("move");
        if !cursor.eat("|") {
            return Ok(None);
        }
        let mut parameters = Vec::new();
        while !cursor.eat("|") {
            let name = cursor.ident().filter(|_| cursor.eat(",") || cursor.sees("|"));
            let name = name.ok_or_else(|| {
                let message =
                    "parameters are plain names, as in `|x, y|`; for a magnitude write `abs(x)`";
                Error::new(cursor.span(), message)
            })?;
            let node = self.push(Kind::Parameter(parameters.len()), vec![], name.span())?;
            if !self.names.bind(&name, node) && name != "_" {
                return Err(Error::new(name.span(), format!("`{name}` is already a parameter")));
            }
            parameters.push(name);
        }
        Ok(Some(parameters))
    }

    fn binding(&mut self, cursor: &mut Cursor) -> Result<()> {
        let malformed =
            |cursor: &Cursor| Error::new(cursor.span(), "expected `let name = formula;`");
        let name = cursor.ident().filter(|_| cursor.eat("=")).ok_or_else(|| malformed(cursor))?;
        let value = self.sum(cursor)?;
        let value = self.node(value)?;
        if !cursor.eat(";") {
            return Err(if cursor.is_empty() {
                malformed(cursor)
            } else {
                mistakes::expected_operator(cursor)
            });
        }
        self.names.bind(&name, value);
        Ok(())
    }

    fn sum(&mut self, cursor: &mut Cursor) -> Result<Term> {
        self.chain(cursor, ['+', '-'], |parser, cursor| {
            parser.chain(cursor, ['*', '/'], Self::signed)
        })
    }

    fn chain(
        &mut self,
        cursor: &mut Cursor,
        operators: [char; 2],
        operand: fn(&mut Self, &mut Cursor) -> Result<Term>,
    ) -> Result<Term> {
        let mut term = operand(self, cursor)?;
        while let Some(TokenTree::Punct(punct)) = cursor.ahead(0).cloned()
            && operators.contains(&punct.as_char())
        {
            if cursor.sees("**") {
                return Err(mistakes::double_star(punct.span()));
            }
            if cursor.sees("+-") {
                self.names.remarks.push(Remark::PlusMinus(punct.span()));
            }
            cursor.advance();
            let left = self.node(term)?;
            let right = operand(self, cursor)?;
            let children = vec![left, self.node(right)?];
            term = Term::Node(self.push(Kind::Binary(punct.as_char()), children, punct.span())?);
        }
        Ok(term)
    }

    /// Every recursion passes through here, so this is where depth is limited.
    fn signed(&mut self, cursor: &mut Cursor) -> Result<Term> {
        let span = cursor.span();
        self.depth += 1;
        if self.depth > NESTING {
            let message = format!(
                "the formula nests deeper than the limit of {NESTING}; name parts of it with `let`"
            );
            return Err(Error::new(span, message));
        }
        let term = if cursor.eat("-") {
            let operand = self.signed(cursor)?;
            let children = vec![self.node(operand)?];
            Term::Node(self.push(Kind::Neg, children, span)?)
        } else if cursor.eat("+") || cursor.eat("&") {
            self.signed(cursor)?
        } else {
            self.power(cursor)?
        };
        self.depth -= 1;
        Ok(term)
    }

    fn power(&mut self, cursor: &mut Cursor) -> Result<Term> {
        let base = self.dereferenced(cursor)?;
        let span = cursor.span();
        if !cursor.eat("^") {
            return Ok(base);
        }
        let base = self.node(base)?;
        let exponent = self.signed(cursor)?;
        let children = vec![base, self.node(exponent)?];
        self.push(Kind::Call(Callee::Power(false)), children, span).map(Term::Node)
    }

    /// `*` before an operand is kept for Rust to check, since `rustfmt` turns `x ** y` into `x * *y`.
    fn dereferenced(&mut self, cursor: &mut Cursor) -> Result<Term> {
        let stars: Vec<_> = std::iter::from_fn(|| cursor.take("*")).flatten().collect();
        match (self.postfix(cursor)?, stars.first()) {
            (Term::Place(mut place), Some(_)) => {
                stars.into_iter().for_each(|star| place.dereference(star));
                Ok(Term::Place(place))
            }
            (Term::Node(_), Some(star)) => Err(mistakes::double_star(star.span())),
            (term, None) => Ok(term),
        }
    }

    fn postfix(&mut self, cursor: &mut Cursor) -> Result<Term> {
        let mut term = self.primary(cursor)?;
        loop {
            let span = cursor.span();
            let suffix = if let Some(mut dot) = cursor.take(".") {
                let member = cursor.advance().filter(|m| !matches!(m, TokenTree::Punct(_)));
                let member = member
                    .ok_or_else(|| Error::new(span, "expected a field or a function after `.`"))?;
                if let TokenTree::Ident(name) = &member
                    && let Some(arguments) = cursor.group(Parenthesis)
                {
                    let receiver = self.node(term)?;
                    term = self.call(name, Some(receiver), &arguments)?;
                    continue;
                }
                dot.push(member);
                dot
            } else if let Some(index) = cursor.group(Bracket) {
                self.names.forbid_mention(&index)?;
                vec![index.into()]
            } else if let Term::Place(path) = &term
                && let Some(name) = function_name(path.tokens())
                && let Some(arguments) = cursor.group(Parenthesis)
            {
                term = self.call(&name, None, &arguments)?;
                continue;
            } else {
                return Ok(term);
            };
            match &mut term {
                Term::Place(place) => match &suffix[..] {
                    [TokenTree::Group(index)] => place.index(index.clone()),
                    _ => place.field(suffix[0].clone(), suffix[1].clone()),
                },
                Term::Node(_) => {
                    let message = "only an operand has fields and indices; a product needs `*`, and a call needs `()`";
                    return Err(Error::new(span, message));
                }
            }
        }
    }

    fn primary(&mut self, cursor: &mut Cursor) -> Result<Term> {
        if cursor.sees("::") || matches!(cursor.ahead(0), Some(TokenTree::Ident(_))) {
            return self.path(cursor);
        }
        let span = cursor.span();
        let node = match cursor.ahead(0).cloned() {
            Some(TokenTree::Literal(literal)) => {
                self.push(Kind::Number(literal::number(&literal)?), vec![], span).map(Term::Node)
            }
            Some(TokenTree::Group(group)) => self.group(&group),
            _ => Err(mistakes::expected_operand(cursor)),
        };
        cursor.advance();
        node
    }

    fn group(&mut self, group: &Group) -> Result<Term> {
        match group.delimiter() {
            Parenthesis | Delimiter::None => {
                let mut inside = Cursor::inside(group);
                let term = self.sum(&mut inside)?;
                if inside.is_empty() { Ok(term) } else { Err(mistakes::expected_operator(&inside)) }
            }
            Bracket => match self.list(group)? {
                ends if ends.len() == 2 => {
                    self.push(Kind::Inline, ends, group.span()).map(Term::Node)
                }
                _ => Err(Error::new(
                    group.span(),
                    "an inline interval has two ends, as in `[1, 2.5]`",
                )),
            },
            Brace => {
                self.names.forbid_mention(group)?;
                Ok(Term::Place(Place::block(group.clone())))
            }
        }
    }

    fn path(&mut self, cursor: &mut Cursor) -> Result<Term> {
        let mut tokens = cursor.take("::").unwrap_or_default();
        let name = loop {
            let name = cursor.ident().ok_or_else(|| mistakes::expected_operand(cursor))?;
            mistakes::keyword(&name).map_or(Ok(()), Err)?;
            tokens.push(name.clone().into());
            match cursor.take("::") {
                Some(colons) => tokens.extend(colons),
                None => break name,
            }
        };
        let called =
            matches!(cursor.ahead(0), Some(TokenTree::Group(g)) if g.delimiter() == Parenthesis);
        if tokens.len() > 1 || called {
            return Ok(Term::Place(Place::path(tokens)));
        }
        Ok(match self.names.lookup(&name) {
            Some(node) => Term::Node(node),
            None if name == "PI" => Term::Node(self.push(Kind::Pi(1), vec![], name.span())?),
            None if name == "TAU" => Term::Node(self.push(Kind::Pi(2), vec![], name.span())?),
            None => Term::Place(Place::path(tokens)),
        })
    }

    fn call(&mut self, name: &Ident, receiver: Option<Index>, arguments: &Group) -> Result<Term> {
        let private = Callee::private().filter(|_| self.builtin);
        let text = name.to_string();
        let callee = Callee::all().chain(private).find(|(known, _)| *known == text);
        let (_, callee) = callee.ok_or_else(|| mistakes::unknown_function(name))?;
        let children: Vec<_> = receiver.into_iter().chain(self.list(arguments)?).collect();
        if children.len() != callee.arity() {
            return Err(mistakes::wrong_arity(name, callee.arity(), children.len()));
        }
        self.push(Kind::Call(callee), children, name.span()).map(Term::Node)
    }

    fn list(&mut self, group: &Group) -> Result<Vec<Index>> {
        let (mut cursor, mut items) = (Cursor::inside(group), Vec::new());
        while !cursor.is_empty() {
            let item = self.sum(&mut cursor)?;
            items.push(self.node(item)?);
            if !cursor.eat(",") && !cursor.is_empty() {
                return Err(mistakes::expected_operator(&cursor));
            }
        }
        Ok(items)
    }

    fn node(&mut self, term: Term) -> Result<Index> {
        match term {
            Term::Node(node) => Ok(node),
            Term::Place(place) => {
                let span = place.span();
                let operand = self.operands.number(place);
                self.push(Kind::Operand(operand), vec![], span)
            }
        }
    }

    fn push(&mut self, kind: Kind, children: Vec<Index>, span: Span) -> Result<Index> {
        if self.nodes.len() == SIZE {
            let message = format!(
                "the formula has more than the limit of {SIZE} operands and operations; split it"
            );
            return Err(Error::new(span, message));
        }
        self.nodes.push(Expr { kind, children, span });
        Ok(self.nodes.len() - 1)
    }
}

/// Whether the braces hold a formula in which a variable repeats. Rust's operators would miss that.
fn repeats(body: &Group) -> bool {
    Parser::default().whole(Cursor::inside(body), 1).is_ok_and(|syntax| {
        let mut uses = vec![0_usize; syntax.nodes.len()];
        for (i, expr) in syntax.nodes.iter().enumerate() {
            let own = usize::from(matches!(expr.kind, Kind::Operand(_)));
            uses[i] = expr.children.iter().fold(own, |sum, &child| sum.saturating_add(uses[child]));
        }
        let doubt = |operand: &super::Operand| operand.namesakes.len() + operand.aliases.len() > 0;
        uses[syntax.roots[0]] > syntax.operands.len() || syntax.operands.iter().any(doubt)
    })
}

/// The function that a path calls: `sin`, `f64::sin` and `Interval::sin` are the same. Any other
/// path is the user's own code, whatever its last name.
fn function_name(path: &[TokenTree]) -> Option<Ident> {
    match path {
        [TokenTree::Ident(name)] => Some(name.clone()),
        [
            TokenTree::Ident(owner),
            TokenTree::Punct(_),
            TokenTree::Punct(_),
            TokenTree::Ident(name),
        ] if ["f64", "f32", "Interval", "Directed"].iter().any(|known| owner == known) => {
            Some(name.clone())
        }
        _ => None,
    }
}
