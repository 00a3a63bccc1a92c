//! Reads a formula and evaluates it on the way, over expressions or over intervals.

use super::{Expr, Result, SymbolicError};
use crate::exact::{NumberError, Rational};

pub(super) const MAX_DEPTH: usize = 64;

/// What a formula can be evaluated over.
pub(super) trait Algebra: Sized {
    fn negative(&self) -> Self;
    fn plus(&self, other: &Self) -> Result<Self>;
    fn times(&self, other: &Self) -> Result<Self>;
    fn power(&self, n: i32) -> Result<Self>;

    fn minus(&self, other: &Self) -> Result<Self> {
        self.plus(&other.negative())
    }

    fn over(&self, other: &Self) -> Result<Self> {
        self.times(&other.power(-1)?)
    }
}

/// Gives the value of a number or a name, from that expression and its text.
type Atom<'a, A> = &'a dyn Fn(Expr, &str) -> Result<A>;

pub(super) fn parse<A: Algebra>(text: &str, atom: Atom<A>) -> Result<A> {
    let mut parser = Parser::new(text, atom);
    let value = parser.sum(0)?;
    parser.finish("an operator").map(|()| value)
}

pub(super) struct Parser<'a, A> {
    rest: &'a str,
    atom: Atom<'a, A>,
}

impl<'a, A: Algebra> Parser<'a, A> {
    pub(super) fn new(text: &'a str, atom: Atom<'a, A>) -> Self {
        Self { rest: text.trim(), atom }
    }

    /// Skips `token` if it comes next.
    pub(super) fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    pub(super) fn expected(&self, expected: &'static str) -> SymbolicError {
        SymbolicError::Syntax { expected, found: self.rest.chars().take(20).collect() }
    }

    pub(super) fn finish(&self, expected: &'static str) -> Result<()> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected(expected)) }
    }

    /// The longest run of `allowed` characters that comes next.
    fn peek(&self, allowed: fn(char) -> bool) -> &'a str {
        &self.rest[..self.rest.find(|c| !allowed(c)).unwrap_or(self.rest.len())]
    }

    pub(super) fn sum(&mut self, depth: usize) -> Result<A> {
        let mut value = self.product(depth)?;
        loop {
            value = match () {
                () if self.eat("+") => value.plus(&self.product(depth)?)?,
                () if self.eat("-") => value.minus(&self.product(depth)?)?,
                () => return Ok(value),
            };
        }
    }

    fn product(&mut self, depth: usize) -> Result<A> {
        let mut value = self.factor(depth)?;
        loop {
            value = match () {
                () if self.eat("*") => value.times(&self.factor(depth)?)?,
                () if self.eat("/") => value.over(&self.factor(depth)?)?,
                () => return Ok(value),
            };
        }
    }

    fn factor(&mut self, depth: usize) -> Result<A> {
        if depth > MAX_DEPTH {
            return Err(SymbolicError::TooLarge);
        }
        if self.eat("-") {
            return Ok(self.factor(depth + 1)?.negative());
        }
        let base = self.operand(depth)?;
        if !self.eat("^") {
            return Ok(base);
        }
        let sign = if self.eat("-") { -1 } else { 1 };
        let digits = self.peek(is_numeric);
        if digits.is_empty() || digits.contains('.') {
            return Err(self.expected("an integer exponent"));
        }
        self.eat(digits);
        base.power(sign * digits.parse::<i32>().map_err(|_| SymbolicError::TooLarge)?)
    }

    fn operand(&mut self, depth: usize) -> Result<A> {
        if self.eat("(") {
            let value = self.sum(depth + 1)?;
            return if self.eat(")") {
                Ok(value)
            } else {
                Err(self.expected("an operator or `)`"))
            };
        }
        let (number, name) =
            (self.peek(is_numeric), self.peek(|c| c.is_alphanumeric() || c == '_'));
        let (text, atom) = match number.parse::<Rational>() {
            Ok(value) => (number, value.try_into()?),
            Err(NumberError::TooLarge) => return Err(SymbolicError::TooLarge),
            Err(_) if number.is_empty() && !name.is_empty() => (name, Expr::symbol(name)),
            Err(_) => return Err(self.expected("a number, a name or `(`")),
        };
        self.eat(text);
        (self.atom)(atom, text)
    }
}

fn is_numeric(c: char) -> bool {
    c.is_ascii_digit() || c == '.'
}
