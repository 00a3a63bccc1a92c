//! The macros, from tokens to tokens: any input gives code or an error, soon and without a panic.
#![no_main]

// A procedural-macro crate cannot be linked, so its modules are compiled again here.
#[path = "../../interval-macros/src/algebra/mod.rs"]
mod algebra;
#[path = "../../interval-macros/src/emit/mod.rs"]
mod emit;
#[allow(dead_code, reason = "only a compiler calls back")]
#[path = "../../interval-macros/src/expand.rs"]
mod expand;
#[path = "../../interval-macros/src/functions.rs"]
mod functions;
#[path = "../../interval-macros/src/graph/mod.rs"]
mod graph;
#[path = "../../interval-macros/src/limits.rs"]
mod limits;
#[path = "../../interval-macros/src/number.rs"]
mod number;
#[path = "../../interval-macros/src/plan/mod.rs"]
mod plan;
#[path = "../../interval-macros/src/syntax/mod.rs"]
mod syntax;
#[path = "../../interval-macros/src/tape/mod.rs"]
mod tape;

/// Bytes from 128 up stand for these, so that most inputs get past the parser.
const WORDS: [&str; 72] = [
    "x",
    "y",
    "z",
    "x",
    "y",
    "a",
    "v[0]",
    "p.q",
    "0",
    "1",
    "2",
    "3",
    "0.1",
    "1e300",
    "1e-300",
    "255",
    "PI",
    "[0, 1]",
    "[2, 0.3]",
    "+",
    "-",
    "*",
    "/",
    "^",
    "+ x",
    "- y",
    "* x",
    "/ y",
    "^ 2",
    "^ 3",
    "^ -1",
    "(",
    ")",
    "(x + 1)",
    "(x - y)",
    "sqrt(",
    "abs(",
    "exp(",
    "sin(",
    "dual(",
    "max(x,",
    ".ln()",
    ".floor()",
    "let x =",
    "let y =",
    ";",
    "==",
    "|x, y|",
    "if x < y {",
    "if (a) {",
    "} else {",
    "{",
    "}",
    "&&",
    "||",
    "!",
    ">=",
    "%",
    ",",
    "as f64",
    "as i32",
    "i",
    "let mut s =",
    "s +=",
    "s",
    "for i in 0..3 {",
    "(0..4).map(|i|",
    ").sum()",
    "let g = |t|",
    "g(",
    "|x: [f64; 2]|",
    "x[i]",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let spell = |&byte: &u8| match byte.checked_sub(128) {
        Some(word) => format!(" {} ", WORDS[usize::from(word) % WORDS.len()]),
        None => char::from(byte).to_string(),
    };
    let mut text: String = bytes.iter().map(spell).collect();
    let mut open = Vec::new();
    for mark in text.chars() {
        match mark {
            '(' => open.push(')'),
            '{' => open.push('}'),
            ')' | '}' => drop(open.pop()),
            _ => {}
        }
    }
    text.extend(open.iter().rev());
    for (name, start) in [("interval", ""), ("directed", ""), ("solve", "|x|")] {
        if let Ok(tokens) = format!("library {start} {text}").parse() {
            let output = expand::start(name, tokens);
            assert!(
                syn::parse2::<syn::Expr>(output).is_ok()
                    || text.contains(['{', '[', '.', ':', '#', '!']),
                "{text}"
            );
        }
    }
});
