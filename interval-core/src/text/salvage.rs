//! The numbers in a text that was refused, read loosely for the sake of the message.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::ambiguous::ungrouped;
use super::prefix;

/// The units before which a letter is surely a prefix.
const UNITS: [&str; 15] =
    ["V", "A", "W", "F", "H", "Hz", "s", "m", "g", "N", "Pa", "Ω", "\u{2126}", "ohm", "Ohm"];

/// Whatever looks like a number, in its plain spelling.
pub(super) fn numbers(text: &str) -> Vec<String> {
    let is_digit = |c: char| c.is_ascii_digit();
    let decimal_commas = text.contains([';', '±']) || !text.contains(['[', '(', '{']);
    let (mut found, mut rest, mut has_unit) = (Vec::new(), text, false);
    while let Some(start) = rest.find(is_digit) {
        let (before, from) = rest.split_at(start);
        let (run, after) = from.split_at(digit_run(from));
        let mut parts = plain(run, decimal_commas);
        if before.ends_with('.') && !before.ends_with("..") {
            parts[0].insert_str(0, "0.");
        }
        // A dash between two numbers joins them, unless it clings to the second alone.
        let before = before.trim_end_matches('.');
        if before.ends_with('-') && (found.is_empty() || before.len() > 1) {
            parts[0].insert(0, '-');
        }
        let suffix;
        (suffix, rest) = scale(after);
        let last = parts.len() - 1;
        match suffix {
            // `4k7` is 4.7k.
            Scale::Prefix(letter) if !letter.is_empty() && rest.starts_with(is_digit) => {
                let tail = rest.trim_start_matches(is_digit);
                parts[last] += &format!(".{}{letter}", &rest[..rest.len() - tail.len()]);
                rest = tail;
            }
            // In `3 to 5 kV` the whole unit is for both numbers.
            Scale::Unit(_) if !found.is_empty() && !has_unit => {}
            Scale::Prefix(letter) | Scale::Unit(letter) => parts[last] += letter,
            Scale::Exponent(power) => parts[last] += &format!("e{power}"),
        }
        has_unit |= !matches!(suffix, Scale::Prefix("") | Scale::Exponent(_));
        found.extend(parts);
    }
    found
}

/// The length of the digits at the start of `text`, with the marks between them.
fn digit_run(text: &str) -> usize {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(text);
    while let Some(mark) = text[end..].chars().next() {
        let count = digits(&text[end + mark.len_utf8()..]);
        let groups = matches!(mark, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’' | '_');
        if !(matches!(mark, '.' | ',') && count > 0 || groups && count == 3) {
            break;
        }
        end += mark.len_utf8() + count;
    }
    end
}

/// The one or more numbers that a run of digits and marks may mean.
fn plain(run: &str, decimal_commas: bool) -> Vec<String> {
    let run: String = run.chars().filter(|c| matches!(c, '0'..='9' | '.' | ',')).collect();
    let european = run.contains(',') || run.matches('.').count() > 1;
    let grouped = ungrouped(&run, [',', '.']).or(ungrouped(&run, ['.', ',']).filter(|_| european));
    match (grouped, &run.split(',').collect::<Vec<_>>()[..]) {
        (Some(number), _) => vec![number],
        (_, [a, b]) if (decimal_commas || b.starts_with('0')) && !run.contains('.') => {
            vec![format!("{a}.{b}")]
        }
        (_, [a, b, c, d]) => vec![format!("{a}.{b}"), format!("{c}.{d}")],
        (_, parts) => parts.iter().map(ToString::to_string).collect(),
    }
}

enum Scale<'a> {
    /// Empty if there is none.
    Prefix(&'a str),
    /// The prefix of a unit, which may be empty.
    Unit(&'a str),
    Exponent(i32),
}

/// The scale that `text` starts with, and what follows it and any unit.
fn scale(text: &str) -> (Scale<'_>, &str) {
    let rest = text.trim_start();
    let times_ten =
        rest.strip_prefix(['×', 'x', '*', '·']).and_then(|it| it.trim_start().strip_prefix("10^"));
    if let Some(power) = times_ten.or(rest.strip_prefix(['e', 'E', 'D'])) {
        let tail =
            power.trim_start_matches(['+', '-']).trim_start_matches(|c: char| c.is_ascii_digit());
        if let Ok(power) = power[..power.len() - tail.len()].parse() {
            return (Scale::Exponent(power), tail);
        }
    }
    let tail = rest.trim_start_matches(char::is_alphabetic);
    let word = &rest[..rest.len() - tail.len()];
    let mut before_unit = UNITS.iter().filter_map(|unit| word.strip_suffix(unit));
    let apart = rest.len() < text.len();
    match (word, before_unit.find(|it| it.is_empty() || prefix::power(it).is_some())) {
        ("K", _) if !apart => (Scale::Prefix("k"), tail),
        _ if prefix::power(word).is_some() && !prefix::is_unit(word, apart) => {
            (Scale::Prefix(word), tail)
        }
        (_, Some(letter)) => (Scale::Unit(letter), tail),
        _ => (Scale::Prefix(""), text.trim_start_matches(char::is_alphabetic)),
    }
}
