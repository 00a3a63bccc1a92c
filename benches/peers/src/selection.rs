//! The part of the comparison that the command line asks for.

use std::sync::LazyLock;

/// A word narrows its own group, and leaves the others whole.
const GROUPS: [&[&str]; 3] = [
    &["avx512", "avx2", "portable"],
    &["rational", "elementary"],
    &["natural", "range", "operators", "scaling", "refinement"],
];

/// How the report hands its words to the workers.
pub const VARIABLE: &str = "PEERS_SELECTION";

static WORDS: LazyLock<Vec<String>> = LazyLock::new(|| match std::env::var(VARIABLE) {
    Ok(words) => words.split_whitespace().map(str::to_owned).collect(),
    Err(_) => std::env::args().skip(1).collect(),
});

pub fn wants(word: &str) -> bool {
    let group = GROUPS.iter().find(|group| group.contains(&word)).expect("a word of the groups");
    WORDS.iter().any(|chosen| chosen == word)
        || !WORDS.iter().any(|chosen| group.contains(&&chosen[..]))
}

/// The words, for [`VARIABLE`]. One that is unknown ends the program.
#[cfg(feature = "ours")]
pub fn words() -> String {
    if let Some(word) = WORDS.iter().find(|word| !GROUPS.concat().contains(&&word[..])) {
        eprintln!("unknown part `{word}`; the parts are {GROUPS:?}");
        std::process::exit(2);
    }
    WORDS.join(" ")
}
