//! A reader for ITF1788's test language. It shares nothing with the parser under test, and panics
//! on what it does not understand.

use directed_interval::Interval;

#[derive(Clone, Debug)]
pub enum Value {
    Set(Interval),
    Number(f64),
    /// A quoted text, a truth value or an overlap state.
    Word(String),
}

/// NaN equals NaN. The sign of a zero does not count, since ours is always +0.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Set(a), Self::Set(b)) => a == b,
            (Self::Number(a), Self::Number(b)) => a == b || (a.is_nan() && b.is_nan()),
            (Self::Word(a), Self::Word(b)) => a.eq_ignore_ascii_case(b),
            _ => false,
        }
    }
}

#[derive(Debug)]
pub struct Vector {
    pub operation: String,
    pub arguments: Vec<Value>,
    pub results: Vec<Value>,
    pub signal: Option<String>,
}

/// Every statement of a file, without comments.
pub fn statements(file: &str) -> Vec<String> {
    let mut parts = file.split("/*");
    let first = parts.next().unwrap();
    let code: String =
        [first].into_iter().chain(parts.map(|p| p.split_once("*/").unwrap().1)).collect();
    code.lines()
        .map(|line| line.split("//").next().unwrap().trim())
        .filter(|line| !(line.is_empty() || line.starts_with("testcase") || *line == "}"))
        .map(|line| line.strip_suffix(';').expect(line).to_owned())
        .collect()
}

/// The vector, or `None` if an operand or a result is decorated.
pub fn undecorated(statement: &str) -> Option<Vector> {
    let unquoted: String = statement.split('"').step_by(2).collect();
    if unquoted.contains("]_") || unquoted.contains("[nai]") {
        return None;
    }
    let (call, outcome) = statement.split_once('=').unwrap();
    let (operation, arguments) = call.split_once(' ').unwrap();
    let (results, signal) = match outcome.split_once("signal") {
        Some((results, signal)) => (results, Some(signal.trim().to_owned())),
        None => (outcome, None),
    };
    let (arguments, results) = (values(arguments), values(results));
    Some(Vector { operation: operation.to_owned(), arguments, results, signal })
}

fn values(mut text: &str) -> Vec<Value> {
    let mut values = Vec::new();
    loop {
        text = text.trim_start();
        let (value, rest) = if let Some(quoted) = text.strip_prefix('"') {
            quoted.split_once('"').map(|(word, rest)| (Value::Word(word.into()), rest)).unwrap()
        } else if let Some(inside) = text.strip_prefix('[') {
            inside.split_once(']').map(|(ends, rest)| (Value::Set(set(ends)), rest)).unwrap()
        } else if text.is_empty() {
            return values;
        } else {
            let (word, rest) = text.split_once(' ').unwrap_or((text, ""));
            (number(word).map_or_else(|| Value::Word(word.into()), Value::Number), rest)
        };
        values.push(value);
        text = rest;
    }
}

fn set(text: &str) -> Interval {
    match (text.trim(), text.split_once(',')) {
        ("empty", _) => Interval::EMPTY,
        ("entire", _) => Interval::ENTIRE,
        (_, ends) => {
            let (lo, hi) = ends.unwrap_or((text, text));
            Interval::new(number(lo).expect(lo), number(hi).expect(hi))
        }
    }
}

/// The nearest `f64`, as in the C++ tests that the vectors come from.
fn number(text: &str) -> Option<f64> {
    let text = text.trim().to_lowercase();
    let Some((sign, hexadecimal)) = text.split_once("0x") else { return text.parse().ok() };
    let (digits, exponent) = hexadecimal.split_once('p')?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let integer = u128::from_str_radix(&format!("{whole}{fraction}"), 16).ok()?;
    let exponent = exponent.parse::<i32>().ok()? - 4 * fraction.len() as i32;
    // Two steps, so that neither power leaves the range.
    let magnitude = integer as f64 * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2);
    Some(if sign == "-" { -magnitude } else { magnitude })
}
