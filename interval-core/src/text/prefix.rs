//! SI prefixes, and the units that are mistaken for them.

use super::lexer::Lexer;

/// Letter case matters. The rarer prefixes are left out, since `5a`, `1E` and `10R` mean other things.
const PREFIXES: [(&str, i64); 12] = [
    ("f", -15),
    ("p", -12),
    ("n", -9),
    ("u", -6),
    ("µ", -6),
    ("μ", -6),
    ("m", -3),
    ("k", 3),
    ("M", 6),
    ("G", 9),
    ("T", 12),
    ("P", 15),
];

/// The power of ten that `word` stands for.
pub(super) fn power(word: &str) -> Option<i64> {
    PREFIXES.iter().find(|prefix| prefix.0 == word).map(|prefix| prefix.1)
}

/// Whether a prefix that stands `apart` from its number is rather a unit, as in `5 m`.
pub(super) fn is_unit(word: &str, apart: bool) -> bool {
    apart && ["m", "M", "G", "T", "P"].contains(&word)
}

/// Takes a prefix that no other letter follows, and gives its power of ten; 0 if there is none.
pub(super) fn prefix(lexer: &mut Lexer<'_>) -> i64 {
    let mut ahead = *lexer;
    let apart = !lexer.until(*ahead.skip_blanks()).is_empty();
    let word = ahead.word();
    let found = power(word).filter(|_| !is_unit(word, apart));
    found.inspect(|_| *lexer = ahead).unwrap_or(0)
}
