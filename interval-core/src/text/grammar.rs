//! The forms of one interval, read exactly and not yet judged by any type's rules.

use std::vec;
use std::vec::Vec;

use num_bigint::Sign;

use super::error::Cause;
use super::lexer::{Lexer, PLUS_MINUS, Result};
use super::number::{Marks, number, uncertain};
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

    /// Takes one interval. In a list, a comma outside brackets ends it, so `±` needs brackets.
    fn read(lexer: &mut Lexer<'a>, in_list: bool) -> Result<Self> {
        let start = *lexer.skip_blanks();
        let mut open = [lexer.eat(&["(", "]"]), false];
        let ends = if open[0] || lexer.eat(&["["]) {
            let inside = lexer.rest().split([']', ')', '[']).next().unwrap_or_default();
            let radial = has_radius(inside);
            let ends = match radial {
                true => Some(with_radius(lexer)?),
                false => bracketed(lexer.skip_blanks(), open[0], inside.contains(';'))?,
            };
            open[1] = lexer.skip_blanks().eat(&[")", "["]);
            if !open[1] && !lexer.eat(&["]"]) {
                return Err(lexer.expected_after_number("a closing bracket"));
            }
            // The round brackets of `(10 ± 0.5)` only group.
            open = open.map(|open| open && !radial);
            ends
        } else if let Some(ends) = named(lexer) {
            ends
        } else if let Some(ends) = uncertain(lexer)? {
            Some(ends)
        } else if !in_list && has_radius(lexer.rest()) {
            Some(with_radius(lexer)?)
        } else {
            let point = number(lexer, &mut Marks::new(false))?;
            Some([point.clone(), point])
        };
        Ok(Self { start, ends, open })
    }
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

fn has_radius(text: &str) -> bool {
    PLUS_MINUS.iter().any(|sign| text.contains(sign))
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
    let first = if lexer.sees(separator) { unbounded(true) } else { number(lexer, marks)? };
    if lexer.sees(&["]"]) && !open {
        return Ok(Some([first.clone(), first]));
    }
    if !separate(lexer, separator)? {
        return Err(lexer.expected_after_number("a comma and a second end"));
    }
    let absent = lexer.skip_blanks().sees(&["]", ")", "["]);
    Ok(Some([first, if absent { unbounded(false) } else { number(lexer, marks)? }]))
}

/// Takes a separator. A comma as in `1,05` or `1,000` is surely not meant as one.
fn separate(lexer: &mut Lexer<'_>, separator: &[&str]) -> Result<bool> {
    let mut ahead = *lexer;
    if ahead.eat(&[",0"]) && ahead.sees_digit() {
        return Err(lexer.error(Cause::AmbiguousComma));
    }
    Ok(lexer.eat(separator))
}

/// Takes `middle ± radius`, where the radius may be a percentage of the middle.
fn with_radius(lexer: &mut Lexer<'_>) -> Result<[Value; 2]> {
    let (start, marks) = (*lexer.skip_blanks(), &mut Marks::new(true));
    let middle = number(lexer, marks)?;
    if !lexer.eat(PLUS_MINUS) {
        return Err(lexer.expected_after_number("`±`"));
    }
    let radius_start = *lexer.skip_blanks();
    let mut radius = number(lexer, marks)?;
    marks.check_certain()?;
    if radius.sign() == Sign::Minus {
        return Err(radius_start.error(Cause::NegativeRadius));
    }
    if lexer.eat(&["%"]) {
        let percent = Value::new(1, 100).negated_if(middle.sign() == Sign::Minus);
        radius = radius.times(&middle).times(&percent);
    }
    if !middle.is_finite() || radius.is_nan() {
        return Err(start.error(Cause::NotFinite));
    }
    Ok([true, false].map(|below| middle.plus(&radius.clone().negated_if(below))))
}
