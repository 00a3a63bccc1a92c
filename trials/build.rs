//! Writes the calls of `interval!` that the trials need.

use std::path::{Path, PathBuf};
use std::{env, fs};

#[path = "src/table.rs"]
mod table;

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let write = |name: &str, code: String| {
        fs::write(out.join(name), format!("vec![{code}]")).expect("OUT_DIR is writable")
    };

    write("textbook.rs", subjects(Path::new("textbook.tsv")));
    let data = setting("DIRECTED_INTERVAL_DATA").map(PathBuf::from);
    for name in ["ranges", "hard", "traps"] {
        let code = data.as_ref().map(|data| subjects(&data.join(format!("{name}.tsv"))));
        write(&format!("{name}.rs"), code.unwrap_or_default());
    }
}

fn setting(name: &str) -> Option<String> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// Each distinct expression of a table, with its text.
fn subjects(path: &Path) -> String {
    println!("cargo::rerun-if-changed={}", path.display());
    let text =
        fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let mut calls = Vec::new();
    for row in table::rows(&text) {
        let names: Vec<_> = table::sides(row["box"]).map(|(name, _)| name).collect();
        let call =
            format!("({0:?}, subject(interval!(|{1}| {0}))),", row["expression"], names.join(", "));
        if !calls.contains(&call) {
            calls.push(call);
        }
    }
    calls.concat()
}
