//! A position in the text, and the spellings of each sign and word.

use super::error::{Cause, ParseIntervalError};
use crate::endpoint::{Endpoint, is_float};

pub(super) type Result<T> = core::result::Result<T, ParseIntervalError>;

/// The hyphen, the minus sign, and the dashes that word processors put in their place.
pub(super) const MINUS: &[&str] = &["-", "−", "–", "‐", "‑", "‒", "－"];
pub(super) const PLUS_MINUS: &[&str] = &["±", "+/-", "+/−", "+/–", "+-", "+−"];
pub(super) const RANGE: &[&str] = &["..=", "...", "..", "…", "to"];

/// The pairs of quotes that may stand around the whole text.
const QUOTES: [(char, char); 6] =
    [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’'), ('„', '“'), ('`', '`')];

/// White space, and the invisible marks that come with pasted text, such as a byte-order mark.
fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
        || matches!(c, '\u{202a}'..='\u{202c}')
}

/// Bounds the work for one number. An `f64` has up to 767 digits, and a `BigFloat` 98,642.
pub(super) fn size_limit<T: Endpoint>() -> usize {
    if is_float::<T>() { 10_000 } else { 100_000 }
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// The most significant digits in a number, and its largest exponent.
    pub(super) limit: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, limit: usize) -> Self {
        Self { text, position: 0, limit }
    }

    /// The text within its quotes, if it has any.
    pub(super) fn unquoted(mut self) -> Self {
        let rest = self.skip_blanks().rest().trim_end_matches(is_blank);
        for (open, close) in QUOTES {
            if let Some(inside) = rest.strip_prefix(open).and_then(|it| it.strip_suffix(close)) {
                self.position += open.len_utf8();
                self.text = &self.text[..self.position + inside.len()];
            }
        }
        self
    }

    /// The text from here to a later position.
    pub(super) fn until(&self, later: Self) -> &'a str {
        &self.text[self.position..later.position]
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let len = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.position += len;
        &rest[..len]
    }

    pub(super) fn skip_blanks(&mut self) -> &mut Self {
        self.take_while(is_blank);
        self
    }

    pub(super) fn digits(&mut self, radix: u32) -> &'a str {
        self.take_while(|c| c.is_digit(radix))
    }

    /// Takes the letters of a prefix or a unit.
    pub(super) fn word(&mut self) -> &'a str {
        self.take_while(|c| c.is_alphabetic() || matches!(c, '°' | '℃' | '℉'))
    }

    /// Takes the first of the spellings that comes next, in either letter case.
    pub(super) fn eat(&mut self, spellings: &[&str]) -> bool {
        let rest = self.rest();
        let next =
            |word: &&&str| rest.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        spellings.iter().find(next).map(|word| self.position += word.len()).is_some()
    }

    pub(super) fn sees(mut self, spellings: &[&str]) -> bool {
        self.eat(spellings)
    }

    pub(super) fn sees_digit(self) -> bool {
        self.rest().starts_with(|c: char| c.is_ascii_digit())
    }

    pub(super) fn sees_minus(self) -> bool {
        self.sees(MINUS)
    }

    pub(super) fn sees_sign(self) -> bool {
        self.sees(&["+"]) || self.sees_minus()
    }

    /// Takes an optional sign, and says whether it is a minus.
    pub(super) fn sign(&mut self) -> bool {
        !self.eat(&["+"]) && self.eat(MINUS)
    }

    pub(super) fn error(&self, cause: Cause) -> ParseIntervalError {
        ParseIntervalError::new(self.text, self.position, cause)
    }

    /// The error for whatever stands here in place of `what`.
    pub(super) fn expected(&self, what: &'static str) -> ParseIntervalError {
        self.error(Cause::Expected(what, self.rest().chars().next()))
    }

    /// As [`expected`](Self::expected) after a number, where the likely mistakes have names.
    pub(super) fn expected_after_number(&self, what: &'static str) -> ParseIntervalError {
        let (mut next, unit) = (*self, { *self }.word());
        let after_digit = self.text[..self.position].ends_with(|c: char| c.is_ascii_digit());
        if after_digit && next.eat(&[","]) && next.sees_digit() {
            self.error(Cause::AmbiguousComma)
        } else if self.sees_digit() {
            self.error(Cause::SplitNumber)
        } else if !unit.is_empty() {
            self.error(Cause::Unit(unit.chars().take(20).collect()))
        } else {
            self.expected(what)
        }
    }

    pub(super) fn finish(&mut self) -> Result<()> {
        if self.skip_blanks().rest().is_empty() {
            Ok(())
        } else if self.sees(&["_com", "_dac", "_def", "_trv", "_ill"]) {
            Err(self.error(Cause::Decoration))
        } else {
            Err(self.expected_after_number("the end of the text"))
        }
    }
}
