//! Writes the calls of `interval!` for the random formulas that pass through the compiler.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

#[allow(dead_code, reason = "the library uses the rest")]
#[path = "src/generate.rs"]
mod generate;

const COMPILED: u64 = 24;
const SYSTEMS: u64 = 12;

fn main() {
    println!("cargo::rerun-if-changed=src/generate.rs");
    println!("cargo::rerun-if-changed=src/generate");
    let formulas = (0..COMPILED)
        .map(|seed| (seed, format!("subject(interval!(|x, y, z| {}))", generate::formula(seed))));
    let systems = (0..SYSTEMS).map(|seed| {
        let [a, b, c] = generate::outputs(seed);
        (seed, format!("judge.system({seed}, interval!(|x, y, z| ({a}, {b}, {c})))"))
    });
    write("compiled.rs", formulas);
    write("systems.rs", systems);
}

/// Writes a vector of each seed with its call, which sees the operands of that seed.
fn write(name: &str, calls: impl Iterator<Item = (u64, String)>) {
    let mut code = String::new();
    for (seed, call) in calls {
        let (k, [lo, hi]) = generate::operands(seed);
        let operands =
            format!("let (k, c) = ({k:?}, Interval::new({lo:?}, {hi:?})); let _ = (k, c);");
        write!(code, "({seed}, {{ {operands} {call} }}),").expect("a string takes any text");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join(name), format!("vec![{code}]")).expect("OUT_DIR is writable");
}
