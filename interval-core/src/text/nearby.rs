//! An accepted form near a text that was refused. It is a guess that is shown, and never read in its place.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::lexer::{MINUS, PLUS_MINUS};
use super::prefix;
use super::salvage::numbers;

/// Forms made of the numbers around the fault at `position`, the likeliest first.
pub(super) fn forms(text: &str, position: usize) -> Vec<String> {
    // In a list only the piece at fault matters.
    let piece = text[..position].rfind('[').filter(|_| text.contains('{')).unwrap_or(0);
    let text: String = text[piece..].chars().take(120).collect();
    let text = MINUS.iter().fold(text, |text, minus| text.replace(minus, "-"));
    let text = PLUS_MINUS.iter().fold(text, |text, sign| text.replace(sign, "±"));
    let has = |signs: &[&str]| signs.iter().any(|sign| text.to_lowercase().contains(sign));
    let percent = if has(&["%"]) { "%" } else { "" };
    let size = |x: &str| x.trim_start_matches('-').to_string();
    let mut forms = match &numbers(&text)[..] {
        [] => vec![],
        [a] if text.trim_start().starts_with('±') && percent == "%" => vec![format!("100 ± {a}%")],
        [a] if text.trim_start().starts_with('±') => vec![format!("±{}", size(a))],
        [a] if has(&["±"]) => vec![format!("{a} ± 1")],
        [a] if has(&["<", "≤", "max", "up to"]) || text.starts_with("..") => {
            vec![format!("[-inf, {a}]")]
        }
        [a] if has(&[">", "≥", "min"]) || text.ends_with("..") => vec![format!("[{a}, inf]")],
        [a] if percent == "%" => vec![format!("{a}e-2")],
        // The ledger's spellings of a negative number.
        [a] if text.trim_end().ends_with(')') || text.trim_end().ends_with('-') => {
            vec![format!("-{}", size(a))]
        }
        [a] => vec![a.clone()],
        [a, b, ten, power] if ten == "10" && has(&["±"]) => vec![format!("({a} ± {b})e{power}")],
        [a, b, ..] if has(&["±"]) => {
            vec![format!("{a} ± {}{percent}", size(b)), format!("{a} ± {}", in_exponent(&size(b)))]
        }
        [a, b] if has(&[" +"]) && !has(&["to", "..", "~", ",", "/"]) => {
            vec![format!("{a} +{b}{percent}/-0")]
        }
        [a, b, c] if has(&["+"]) && has(&["/"]) => {
            let [b, c] = [b, c].map(|x| in_exponent(&size(x)));
            vec![format!("{a} +{b}{percent}/-{c}{percent}")]
        }
        [a, .., b] => vec![format!("[{a}, {b}]"), format!("[{b}, {a}]")],
    };
    forms.push(if has(&["±"]) { "10 ± 0.5" } else { "[1, 2.5]" }.into());
    forms
}

/// The number with an exponent in place of its prefix.
fn in_exponent(number: &str) -> String {
    let digits = number.trim_end_matches(char::is_alphabetic);
    prefix::power(&number[digits.len()..])
        .map_or(number.into(), |power| format!("{digits}e{power}"))
}
