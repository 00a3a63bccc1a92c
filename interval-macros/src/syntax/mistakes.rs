//! What to tell the user when the next token does not fit.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use syn::Error;

use super::cursor::Cursor;
use crate::functions::Callee;

const BRANCH: &str = "a formula cannot compare or branch, since a box can lie on both sides; \
                      use `min`, `max`, `abs` or `sign`";

/// Other languages' names, where the nearest spelling would mislead.
const ALIASES: [(&str, &str); 6] = [
    ("signum", "sign"),
    ("sgn", "sign"),
    ("expm1", "exp_m1"),
    ("log1p", "ln_1p"),
    ("fabs", "abs"),
    ("arctg", "atan"),
];

/// An operand has ended, and something other than an operator follows.
pub fn expected_operator(cursor: &Cursor) -> Error {
    let message = match cursor.ahead(0) {
        Some(TokenTree::Punct(punct)) => match punct.as_char() {
            '<' | '>' | '=' | '!' | '&' => BRANCH,
            '%' => "there is no `%`; write `a - b * floor(a / b)`",
            ',' => "a formula is one expression; an inline interval is written `[lo, hi]`",
            ';' => "only `let name = ..;` may come before the formula, and no `;` after it",
            '|' => "there is no `|`; write `abs(x)` for a magnitude",
            _ => "expected `+`, `-`, `*`, `/` or `^`; put other Rust code in braces",
        },
        Some(TokenTree::Ident(word)) if word == "as" => {
            "an integer operand needs no cast; put any other cast in braces: `{ n as f64 }`"
        }
        Some(TokenTree::Ident(word)) if word == "if" || word == "else" => BRANCH,
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis => {
            "a product needs `*`, and a call of Rust code needs braces around it"
        }
        _ => "expected an operator; a product needs `*`",
    };
    Error::new(cursor.span(), message)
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
        "if" | "else" | "match" => BRANCH,
        "let" => "`let` must come before the formula",
        "self" | "Self" | "super" | "crate" | "$crate" => return None,
        _ if syn::parse2::<Ident>(TokenTree::from(word.clone()).into()).is_ok() => return None,
        _ => "this is not part of a formula; put Rust code in braces",
    };
    Some(Error::new(word.span(), message))
}

pub fn double_star(span: Span) -> Error {
    Error::new(span, "a power is written `^`, as in `x^2`")
}

pub fn unknown_function(name: &Ident) -> Error {
    let text = name.to_string();
    let lower = text.to_lowercase().replace("arc", "a");
    let alias = ALIASES.iter().find(|(alias, _)| *alias == text).map(|&(_, ours)| ours);
    let nearest = Callee::all()
        .map(|(known, _)| (strsim::damerau_levenshtein(&lower, known), known))
        .filter(|&(distance, _)| distance <= 2 && distance < text.len())
        .min_by_key(|&(distance, _)| distance);
    let remedy = match alias.or(nearest.map(|(_, known)| known)) {
        Some(known) => format!("did you mean `{known}`?"),
        None => "a product needs `*`, and a call of Rust code needs braces around it".to_owned(),
    };
    Error::new(name.span(), format!("unknown function `{text}`; {remedy}"))
}

pub fn wrong_arity(name: &Ident, wanted: usize, given: usize) -> Error {
    let plural = if wanted == 1 { "" } else { "s" };
    let remedy = match name.to_string().as_str() {
        "log" => "; write `ln(x)`, `log10(x)` or `log(x, base)`",
        "min" | "max" if given > 2 => "; nest the calls",
        "atan" if given == 2 => "; did you mean `atan2`?",
        _ => "",
    };
    Error::new(
        name.span(),
        format!("`{name}` takes {wanted} argument{plural}, but has {given}{remedy}"),
    )
}
