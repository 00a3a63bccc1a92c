//! Reads a formula and evaluates it on the way, over expressions or over intervals.

use std::string::String;
use std::vec::Vec;

use super::{Expr, Result, SymbolicError, budget};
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

    /// A sum by halves, since term by term a long one would copy itself at every step.
    fn total(first: Self, mut rest: Vec<Self>) -> Result<Self> {
        let mut upper = rest.split_off(rest.len() / 2).into_iter();
        match upper.next() {
            Some(middle) => Self::total(first, rest)?.plus(&Self::total(middle, upper.collect())?),
            None => Ok(first),
        }
    }
}

/// Gives the value of a number or a name, from that expression and its text.
type Atom<'a, A> = &'a dyn Fn(Expr, &str) -> Result<A>;

pub(super) fn parse<A: Algebra>(text: &str, atom: Atom<A>) -> Result<A> {
    let mut parser = Parser::new(text, atom);
    let value = budget::call(|| parser.sum(0))?;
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
        let (first, mut rest) = (self.product(depth)?, Vec::new());
        loop {
            rest.push(match () {
                () if self.eat("+") => self.product(depth)?,
                () if self.eat("-") => self.product(depth)?.negative(),
                () => return A::total(first, rest),
            });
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
        match self.exponent()? {
            Some(text) => base.power(text.parse().map_err(|_| SymbolicError::TooLarge)?),
            None => Ok(base),
        }
    }

    /// Takes `^-12` or `⁻¹²`, and gives `-12`.
    fn exponent(&mut self) -> Result<Option<String>> {
        let (minus, digits): (_, fn(char) -> bool) = match () {
            () if self.eat("^") => (self.eat("-"), is_numeric),
            () if self.eat("⁻") => (true, |c| lowered(c).is_some()),
            () if self.rest.starts_with(|c| lowered(c).is_some()) => {
                (false, |c| lowered(c).is_some())
            }
            () => return Ok(None),
        };
        let digits = self.peek(digits);
        if digits.is_empty() || digits.contains('.') {
            return Err(self.expected("an integer exponent"));
        }
        self.eat(digits);
        let digits = digits.chars().map(|c| lowered(c).unwrap_or(c));
        Ok(Some(minus.then_some('-').into_iter().chain(digits).collect()))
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
        let (number, name) = (self.peek(is_numeric), self.peek(is_in_name));
        let (text, atom) = match number.parse::<Rational>() {
            Ok(value) => (number, value.try_into()?),
            Err(NumberError::TooLarge) => return Err(SymbolicError::TooLarge),
            Err(_) if number.is_empty() && !name.is_empty() => (name, Expr::symbol(name)),
            Err(_) => return Err(self.expected("a number, a name or `(`")),
        };
        self.eat(text);
        budget::spend(20 + text.len())?;
        (self.atom)(atom, text)
    }
}

fn is_numeric(c: char) -> bool {
    c.is_ascii_digit() || c == '.'
}

/// A subscript is part of a name. A superscript or `½` is not, though Unicode counts them as digits.
fn is_in_name(c: char) -> bool {
    (c.is_alphabetic() && !matches!(c, 'ⁿ' | 'ⁱ' | 'ʰ'..='ˣ' | 'ᴬ'..='ᵡ'))
        || matches!(c, '0'..='9' | '_' | '₀'..='₉')
}

/// The digit that `c` is the superscript of.
fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|pair| pair.0 == c).map(|pair| pair.1)
}
