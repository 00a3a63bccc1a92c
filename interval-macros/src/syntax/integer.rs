//! Constant integer expressions, with the values that Rust gives them.

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use syn::Lit;

use super::cursor::Cursor;
use crate::limits::{DIGITS, NESTING};

/// The least and greatest value of an integer type, as far as `i128` and a 64-bit target hold them.
pub fn range(name: &str) -> Option<(i128, i128)> {
    let (signed, bits) = (name.starts_with('i'), name.strip_prefix(['i', 'u'])?);
    let bits = match bits {
        "8" | "16" | "32" | "64" | "128" => bits.parse::<u32>().ok()?,
        "size" => 64,
        _ => return None,
    };
    let max = i128::MAX >> 127_u32.saturating_sub(bits - u32::from(signed));
    Some((if signed { -max - 1 } else { 0 }, max))
}

/// The value of a literal that Rust takes for an integer.
pub fn literal(literal: &Literal) -> Option<i128> {
    let text = literal.to_string();
    let numeric = text.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    match (numeric && text.len() <= DIGITS).then(|| Lit::new(literal.clone()))? {
        Lit::Int(int) if int.suffix().is_empty() || range(int.suffix()).is_some() => {
            int.base10_digits().parse().ok()
        }
        _ => None,
    }
}

/// `a + b` and the like. A quotient is rounded towards zero.
pub fn apply(operator: char, a: i128, b: i128) -> Option<i128> {
    match operator {
        '+' => a.checked_add(b),
        '-' => a.checked_sub(b),
        '*' => a.checked_mul(b),
        '/' => a.checked_div(b),
        '%' => a.checked_rem(b),
        _ => None,
    }
}

/// One of the functions that integers have, by its name.
pub fn call(name: &str, arguments: &[i128]) -> Option<i128> {
    match (name, arguments) {
        ("abs", &[a]) => a.checked_abs(),
        ("signum", &[a]) => Some(a.signum()),
        ("min", &[a, b]) => Some(a.min(b)),
        ("max", &[a, b]) => Some(a.max(b)),
        ("pow", &[a, b]) => a.checked_pow(b.try_into().ok()?),
        ("rem_euclid", &[a, b]) => a.checked_rem_euclid(b),
        ("clamp", &[a, least, most]) => Some(a.max(least).min(most)),
        _ => None,
    }
}

/// The value of Rust code made of integer literals, `+ - * / %`, brackets and casts that lose nothing.
pub fn value(code: TokenStream) -> Option<i128> {
    whole(code, 0)
}

fn whole(code: TokenStream, depth: usize) -> Option<i128> {
    let cursor = &mut Cursor::new(code.into_iter().collect(), proc_macro2::Span::call_site());
    chain(cursor, &["+-", "*/%"], depth).filter(|_| cursor.is_empty())
}

fn chain(cursor: &mut Cursor, levels: &[&str], depth: usize) -> Option<i128> {
    let Some((operators, tighter)) = levels.split_first() else { return factor(cursor, depth) };
    let mut value = chain(cursor, tighter, depth)?;
    while let Some(operator) = operators.chars().find(|c| cursor.eat(&c.to_string())) {
        value = apply(operator, value, chain(cursor, tighter, depth)?)?;
    }
    Some(value)
}

fn factor(cursor: &mut Cursor, depth: usize) -> Option<i128> {
    let sign = if cursor.eat("-") { -1 } else { 1 };
    let value = match cursor.advance().filter(|_| depth < NESTING)? {
        TokenTree::Literal(token) => literal(&token)?,
        TokenTree::Group(group) if group.delimiter() != Delimiter::Bracket => {
            whole(group.stream(), depth + 1)?
        }
        _ => return None,
    };
    let value = value.checked_mul(sign)?;
    while cursor.eat_word("as") {
        let (least, most) = range(&cursor.ident()?.to_string())?;
        (least..=most).contains(&value).then_some(())?;
    }
    Some(value)
}
