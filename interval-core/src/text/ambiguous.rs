//! Texts with two readings. Each is refused with a spelling of both.

use std::format;
use std::string::String;

use super::error::{Cause, ParseIntervalError};
use super::lexer::{Lexer, Result};
use super::value::{Number, Value};

fn refusal(at: Lexer<'_>, sign: &str, readings: [(String, &str); 2]) -> ParseIntervalError {
    let [(first, this), (second, that)] = readings;
    let message =
        format!("the {sign} ambiguous; write `{first}` for {this}, or `{second}` for {that}");
    at.error(Cause::TwoReadings(message))
}

/// The error for `4.75/5.25`, which a drawing means as limits.
pub(super) fn slash(at: Lexer<'_>, a: &Number<'_>, b: &Number<'_>) -> ParseIntervalError {
    let [lo, hi] = if a.value.compare(&b.value).is_le() { [a, b] } else { [b, a] };
    let limits = format!("[{}, {}]", lo.text.replace(',', "."), hi.text.replace(',', "."));
    refusal(at, "slash is", [(limits, "limits"), (a.value.over(&b.value).spelled(), "a quotient")])
}

/// Fails on `(1,234.50)` and `(1.234,50)`, which a spreadsheet means as negative numbers.
pub(super) fn check_not_negative(at: Lexer<'_>) -> Result<()> {
    let bracketed = at.rest().strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let Some(inside) = bracketed.map(|(inside, _)| inside.trim()) else { return Ok(()) };
    let Some((first, second)) = inside.split_once(',') else { return Ok(()) };
    let is_european = second.len() <= 2;
    match ungrouped(inside, if is_european { ['.', ','] } else { [',', '.'] }) {
        Some(number) if !second.contains(',') => {
            let readings = [
                (format!("-{number}"), "a negative number"),
                (format!("({first}, {second})"), "two ends"),
            ];
            Err(refusal(at, "brackets are", readings))
        }
        _ => Ok(()),
    }
}

/// The plain spelling of `text`, if it is a number with its thousands grouped.
pub(super) fn ungrouped(text: &str, [group, mark]: [char; 2]) -> Option<String> {
    let (whole, fraction) = text.split_once(mark).unwrap_or((text, "0"));
    let (head, tail) = whole.split_once(group)?;
    let digits = |text: &str| !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit());
    let grouped = tail.split(group).all(|three| three.len() == 3 && digits(three));
    (digits(head) && head.len() <= 3 && !head.starts_with('0') && grouped && digits(fraction))
        .then(|| text.replace(group, "").replace(mark, "."))
}

/// Fails on `3 to 5k` and `4.7 ± 0.1u`, where the prefix may be meant for both numbers.
///
/// That needs the numbers to make sense without it, which `fits` says.
pub(super) fn check_prefix(
    first: &Number<'_>,
    sign: &str,
    last: &Number<'_>,
    fits: fn(&Value, &Value) -> bool,
) -> Result<()> {
    let shared = first.prefix == 0 && last.prefix != 0 && first.value.is_finite();
    if !shared || first.value.is_zero() || !fits(&first.value, &last.value.scaled(-last.prefix)) {
        return Ok(());
    }
    let digits = last.text.trim_end_matches(char::is_alphabetic);
    let (a, letter, power) = (first.text, &last.text[digits.len()..], last.prefix);
    let both = format!("{a}{letter}{sign}{}", last.text);
    let one = format!("{a}{sign}{}e{power}", digits.trim_end());
    Err(refusal(last.start, "prefix is", [(both, "both numbers"), (one, "the last alone")]))
}
