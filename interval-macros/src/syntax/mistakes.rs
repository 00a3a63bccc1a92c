//! What to tell the user when the next token does not fit.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use syn::Error;

use super::cursor::Cursor;
use crate::functions::Callee;
use crate::limits::{NESTING, SIZE};

pub const CONDITION_AS_NUMBER: &str =
    "expected a number, but this is a condition; write `if condition { 1 } else { 0 }`";
pub const MAY_DIFFER: &str = "if these are integers, Rust gets another value than a formula does; cast the quotient or the `signum` where it is written, as in `(n / 2) as i32`, or use floats";
const NOT_KNOWN: &str =
    "a product needs `*`, Rust code needs braces around it, and a `#[formula]` function needs `!`";
pub const NO_PARTS: &str = "only an operand, a tuple or an array has fields and indices, and an index is a constant; a product needs `*`, and a call needs `()`";
pub const RETURN: &str =
    "`return` must end its function, or an `if` with no `else` in the function's own block";
pub const UNKNOWN_LENGTH: &str = "a loop runs over a range of literals, or an array of the formula; for an operand `v` write `(0..10).map(|i| v[i])`";

/// Other languages' names, where the nearest spelling would mislead.
const ALIASES: [(&str, &str); 6] = [
    ("sgn", "sign"),
    ("expm1", "exp_m1"),
    ("log1p", "ln_1p"),
    ("fabs", "abs"),
    ("arctg", "atan"),
    ("rint", "round_ties_even"),
];

/// An operand has ended, and something other than an operator follows.
pub fn expected_operator(cursor: &Cursor) -> Error {
    let message = match cursor.ahead(0) {
        Some(TokenTree::Punct(punct)) => match punct.as_char() {
            '=' => "a comparison is written `==`",
            '&' => "conditions are joined by `&&`",
            ',' => "several outputs are written `(a, b)`, and an inline interval `[lo, hi]`",
            ';' => "a formula ends with its value, and no `;` after it",
            '|' => "there is no `|`; write `abs(x)` for a magnitude, and `||` between conditions",
            _ => "expected `+`, `-`, `*`, `/` or `^`; put other Rust code in braces",
        },
        Some(TokenTree::Ident(word)) if word == "if" || word == "else" => {
            "a branch is written `if condition { a } else { b }`"
        }
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis => {
            "a product needs `*`, and a call of Rust code needs braces around it"
        }
        _ => "expected an operator; a product needs `*`",
    };
    Error::new(cursor.span(), message)
}

/// Refuses the operator that comes next, if it is a known mistake.
pub fn operator(cursor: &Cursor, second_comparison: bool) -> Result<(), Error> {
    let message = match () {
        () if cursor.sees("**") => return Err(double_star(cursor.span())),
        () if cursor.sees("+/-") => "a tolerance is written `around(a, b)`",
        () if second_comparison => "comparisons do not chain; write `a < b && b < c`",
        () => return Ok(()),
    };
    Err(Error::new(cursor.span(), message))
}

pub fn expected_body(cursor: &Cursor) -> Error {
    let remedy = if cursor.sees("=") { "; a comparison is written `==`" } else { "" };
    Error::new(cursor.span(), format!("expected an operator, or a block in braces{remedy}"))
}

pub fn too_deep(span: Span) -> Error {
    let message = format!(
        "the formula nests deeper than the limit of {NESTING}; name parts of it with `let`"
    );
    Error::new(span, message)
}

pub fn too_large(span: Span) -> Error {
    let message = format!(
        "unrolled, the formula has more than the limit of {SIZE} operands and operations; split it"
    );
    Error::new(span, message)
}

pub fn recursion(name: &Ident) -> Error {
    let message =
        format!("`{name}` calls itself, so it cannot be inlined; write a loop with literal bounds");
    Error::new(name.span(), message)
}

/// The error of a block that may have been meant as Rust code, with the reason why it is not.
pub fn in_braces(error: Error, name: &Ident) -> Error {
    const REASON: &str = "belongs to the formula, so the braces that use it cannot hold Rust code";
    match error.to_string() {
        message if message.ends_with(REASON) => error,
        message => {
            let cause = message
                .split("; ")
                .next()
                .filter(|_| message.starts_with("unknown"))
                .unwrap_or(&message);
            Error::new(error.span(), format!("{cause}; `{name}` {REASON}"))
        }
    }
}

/// An operand should begin here.
pub fn expected_operand(cursor: &Cursor) -> Error {
    let message = match cursor.ahead(0) {
        None => "the formula ends too soon: expected a number, a name or a bracket",
        _ if cursor.sees("|") => "there is no `|`; write `abs(x)` for a magnitude",
        _ if cursor.sees(".") => "a number begins with a digit: write `0.5`",
        _ => "expected a number, a name or a bracket",
    };
    Error::new(cursor.span(), message)
}

/// The error for a word that cannot name an operand, if this is one.
pub fn keyword(word: &Ident) -> Option<Error> {
    let message = match word.to_string().as_str() {
        "else" => "this `else` has no `if`",
        "match" => "there is no `match`; write `if` and `else if`",
        "while" | "loop" | "break" | "continue" => {
            "a formula is unrolled when it is compiled, so a loop has a fixed length; write `for i in 0..10`"
        }
        "let" | "for" => "a statement must come before the formula's value",
        "self" | "Self" | "super" | "crate" | "$crate" => return None,
        _ if syn::parse2::<Ident>(TokenTree::from(word.clone()).into()).is_ok() => return None,
        _ => "this is not part of a formula; put Rust code in braces",
    };
    Some(Error::new(word.span(), message))
}

pub fn double_star(span: Span) -> Error {
    Error::new(span, "a power is written `^`, as in `x^2`")
}

pub fn unknown_function(name: &Ident, is_method: bool, in_function: bool) -> Error {
    let text = name.to_string();
    let lower = text.to_lowercase().replace("arc", "a");
    let alias = ALIASES.iter().find(|(alias, _)| *alias == text).map(|&(_, ours)| ours);
    let nearest = Callee::all()
        .map(|(known, _)| (strsim::damerau_levenshtein(&lower, known), known))
        .filter(|&(distance, _)| distance <= 2 && 3 * distance <= text.len())
        .min_by_key(|&(distance, _)| distance);
    let remedy = match (text.as_str(), alias.or(nearest.map(|(_, known)| known))) {
        ("sum" | "product", _) => format!("write `(0..10).map(|i| ..).{text}()`"),
        ("prod", _) => "write `(0..10).map(|i| ..).product()`".to_owned(),
        ("iter" | "into_iter" | "map", _) => UNKNOWN_LENGTH.to_owned(),
        ("fmod", _) => "write `a % b`".to_owned(),
        (_, Some(known)) => format!("did you mean `{known}`?"),
        _ if is_method && in_function => "a formula has no such method".to_owned(),
        _ if is_method => "Rust code needs braces around it".to_owned(),
        _ if in_function => format!("mark it `#[formula]`, and call it as `{text}!(..)`"),
        _ => NOT_KNOWN.to_owned(),
    };
    Error::new(name.span(), format!("unknown function `{text}`; {remedy}"))
}

pub fn arity(function: &str, wanted: usize, given: usize) -> String {
    let plural = if wanted == 1 { "" } else { "s" };
    format!("{function} takes {wanted} argument{plural}, but has {given}")
}

pub fn wrong_arity(name: &Ident, wanted: usize, given: usize) -> Error {
    let remedy = match name.to_string().as_str() {
        "log" => "; write `ln(x)`, `log10(x)` or `log(x, base)`",
        "min" | "max" if given > 2 => "; nest the calls",
        "atan" if given == 2 => "; did you mean `atan2`?",
        _ => "",
    };
    Error::new(name.span(), arity(&format!("`{name}`"), wanted, given) + remedy)
}
