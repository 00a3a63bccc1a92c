//! The forms of one interval, read exactly and not yet judged by any type's rules.

use std::vec;
use std::vec::Vec;

use super::ambiguous::{check_not_negative, check_prefix};
use super::error::Cause;
use super::lexer::{Lexer, MINUS, PLUS_MINUS, RANGE, Result};
use super::number::{Marks, number, scale};
use super::tolerance::{around_zero, in_last_places, tolerance};
use super::value::Value;

/// An interval as it was written.
pub(super) struct Written<'a> {
    /// Where it starts, for errors.
    pub(super) start: Lexer<'a>,
    /// `None` for the empty set.
    pub(super) ends: Option<[Value; 2]>,
    pub(super) open: [bool; 2],
}

impl<'a> Written<'a> {
    /// Reads a text that is one interval.
    pub(super) fn whole(mut lexer: Lexer<'a>) -> Result<Self> {
        let written = Self::read(&mut lexer, false)?;
        lexer.finish().map(|()| written)
    }

    /// Reads a text that is at most `most` intervals in braces, or one without.
    pub(super) fn list(mut lexer: Lexer<'a>, most: usize) -> Result<Vec<Self>> {
        if !lexer.skip_blanks().eat(&["{"]) {
            return Ok(vec![Self::whole(lexer)?]);
        }
        let mut list = Vec::new();
        while !lexer.skip_blanks().eat(&["}"]) {
            if list.len() == most {
                return Err(lexer.error(Cause::TooManyPieces(most)));
            }
            list.push(Self::read(&mut lexer, true)?);
            if !separate(lexer.skip_blanks(), &[","])? && !lexer.sees(&["}"]) {
                return Err(lexer.expected_after_number("`,` or `}`"));
            }
        }
        lexer.finish().map(|()| list)
    }

    /// Takes one interval. In a list, a comma outside brackets ends it, so two numbers need brackets.
    fn read(lexer: &mut Lexer<'a>, in_list: bool) -> Result<Self> {
        let start = *lexer.skip_blanks();
        let closed = |ends| Ok(Self { start, ends, open: [false; 2] });
        let open = lexer.eat(&["(", "]"]);
        if !open && !lexer.eat(&["["]) {
            return closed(match named(lexer) {
                Some(ends) => ends,
                None => Some(bare(lexer, in_list)?),
            });
        }
        check_not_negative(start)?;
        let inside = lexer.rest().split([']', ')', '[']).next().unwrap_or_default();
        if has_tolerance(inside) {
            // The round brackets of `(10 ± 0.5)e3` only group.
            let ends = bare(lexer.skip_blanks(), false)?;
            close(lexer)?;
            let power = scale(lexer)?;
            return closed(Some(ends.map(|end| end.scaled(power))));
        }
        let ends = bracketed(lexer.skip_blanks(), open, inside.contains(';'))?;
        Ok(Self { start, ends, open: [open, close(lexer)?] })
    }
}

/// Takes a closing bracket, and says whether it leaves its end out.
fn close(lexer: &mut Lexer<'_>) -> Result<bool> {
    let open = lexer.skip_blanks().eat(&[")", "["]);
    match open || lexer.eat(&["]"]) {
        true => Ok(open),
        false => Err(lexer.expected_after_number("a closing bracket")),
    }
}

/// Takes a form that needs no brackets: a number, alone, with a tolerance, or at the start of a range.
fn bare(lexer: &mut Lexer<'_>, in_list: bool) -> Result<[Value; 2]> {
    if let Some(ends) = in_last_places(lexer)? {
        return Ok(ends);
    }
    if !in_list && let Some(ends) = around_zero(lexer)? {
        return Ok(ends);
    }
    let marks = &mut Marks::new(!in_list);
    let first = number(lexer, marks)?;
    if !in_list && lexer.eat(RANGE) {
        let last = number(lexer, marks)?;
        marks.check_certain()?;
        check_prefix(&first, " to ", &last, |first, last| first.compare(last).is_le())?;
        return Ok([first.value, last.value]);
    }
    if !in_list && let Some(ends) = tolerance(lexer, &first, marks)? {
        return Ok(ends);
    }
    marks.check_no_comma()?;
    Ok([first.value.clone(), first.value])
}

/// Takes the name of a set.
fn named(lexer: &mut Lexer<'_>) -> Option<Option<[Value; 2]>> {
    if lexer.eat(&["empty", "∅"]) {
        return Some(None);
    }
    lexer.eat(&["entire", "ℝ"]).then(|| Some([unbounded(true), unbounded(false)]))
}

fn unbounded(below: bool) -> Value {
    Value::infinity().negated_if(below)
}

/// Whether the text between brackets has `±`, or a deviation after a slash and no second end.
fn has_tolerance(text: &str) -> bool {
    let is_signed =
        |rest: &str| MINUS.iter().chain(&["+"]).any(|sign| rest.trim_start().starts_with(sign));
    PLUS_MINUS.iter().any(|sign| text.contains(sign))
        || (text.split('/').skip(1).any(is_signed) && !text.contains([',', ';']))
}

/// Takes what stands between brackets. A semicolon there makes commas decimal.
fn bracketed(lexer: &mut Lexer<'_>, open: bool, semicolon: bool) -> Result<Option<[Value; 2]>> {
    if !open && lexer.sees(&["]"]) {
        return Ok(None);
    }
    if let Some(ends) = named(lexer) {
        return Ok(ends);
    }
    let separator = &[if semicolon { ";" } else { "," }];
    let marks = &mut Marks::new(semicolon);
    let first = if lexer.sees(separator) { unbounded(true) } else { number(lexer, marks)?.value };
    if lexer.sees(&["]"]) && !open {
        return Ok(Some([first.clone(), first]));
    }
    if !separate(lexer, separator)? {
        return Err(lexer.expected_after_number("a comma and a second end"));
    }
    let absent = lexer.skip_blanks().sees(&["]", ")", "["]);
    Ok(Some([first, if absent { unbounded(false) } else { number(lexer, marks)?.value }]))
}

/// Takes a separator. A comma as in `1,05` or `1,000` is surely not meant as one.
fn separate(lexer: &mut Lexer<'_>, separator: &[&str]) -> Result<bool> {
    let mut ahead = *lexer;
    if ahead.eat(&[",0"]) && ahead.sees_digit() {
        return Err(lexer.error(Cause::AmbiguousComma));
    }
    Ok(lexer.eat(separator))
}
