//! Writes the calls of `interval!` for the random formulas that pass through the compiler.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

#[allow(dead_code, reason = "the library uses the rest")]
#[path = "src/generate.rs"]
mod generate;

const COMPILED: u64 = 24;

fn main() {
    println!("cargo::rerun-if-changed=src/generate.rs");
    let mut code = String::new();
    for seed in 0..COMPILED {
        let (formula, (k, [lo, hi])) = (generate::formula(seed), generate::operands(seed));
        let operands =
            format!("let (k, c) = ({k:?}, Interval::new({lo:?}, {hi:?})); let _ = (k, c);");
        write!(code, "({seed}, {{ {operands} subject(interval!(|x, y, z| {formula})) }}),")
            .expect("a string takes any text");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("compiled.rs"), format!("vec![{code}]")).expect("OUT_DIR is writable");
}
