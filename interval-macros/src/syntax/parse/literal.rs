//! A literal as the real number that is written.

use proc_macro2::Literal;
use syn::{Error, Lit, Result};

use crate::limits::DIGITS;
use crate::number::Number;

const TYPES: [&str; 15] = [
    "", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64",
    "u128", "usize",
];

pub fn number(literal: &Literal) -> Result<Number> {
    let error = |message: String| Error::new(literal.span(), message);
    let text = literal.to_string();
    if text.len() > DIGITS {
        return Err(error(format!("this literal is longer than the limit of {DIGITS} characters")));
    }
    let not_a_number = || error(format!("`{text}` is not a number"));
    if !text.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit()) {
        return Err(not_a_number());
    }
    let parsed = Lit::new(literal.clone());
    let (digits, suffix) = match &parsed {
        Lit::Int(int) => (int.base10_digits(), int.suffix()),
        Lit::Float(float) => (float.base10_digits(), float.suffix()),
        _ => return Err(not_a_number()),
    };
    if !TYPES.contains(&suffix) {
        let number = text.strip_suffix(suffix).unwrap_or(digits);
        return Err(error(format!("a product needs `*`: write `{number} * {suffix}`")));
    }

    let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((digits, "0"));
    let exponent = exponent.parse::<i32>().ok().filter(|e| e.unsigned_abs() as usize <= DIGITS);
    let exponent =
        exponent.ok_or_else(|| error(format!("a decimal exponent is limited to ±{DIGITS}")))?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}").parse().map_err(|_| not_a_number())?;
    Ok(Number::decimal(digits, exponent - fraction.len() as i32))
}
