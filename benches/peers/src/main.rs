//! Prints the comparison, or the parts of it that the arguments name. The report runs it again as a `--worker`.
#![allow(unused_braces, reason = "the build script writes every closure the same way")]

#[cfg(feature = "ours")]
mod minimise;
mod operators;
#[cfg(feature = "ours")]
mod ours;
#[cfg(feature = "ours")]
mod report;
mod selection;
#[cfg(feature = "ours")]
#[allow(dead_code, reason = "shared with the trials")]
#[path = "../../../trials/src/table.rs"]
mod table;
#[cfg(feature = "ours")]
mod tables;
mod workload;

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        #[cfg(feature = "inari")]
        ["--worker", "inari", label] => operators::run::<inari::Interval>(label),
        #[cfg(feature = "ours")]
        ["--worker", "operators"] => {
            operators::run::<f64>("f64");
            operators::run::<directed_interval::Interval>("operators");
            operators::run::<maryada::Interval>("maryada");
        }
        #[cfg(feature = "ours")]
        ["--worker", "ours"] => ours::run(),
        #[cfg(feature = "ours")]
        ["--worker", "scaling", label] => ours::scaling(label),
        #[cfg(feature = "ours")]
        _ => {
            report::run();
            if selection::wants("refinement") {
                minimise::report();
            }
        }
        #[cfg(not(feature = "ours"))]
        _ => panic!("without feature `ours` this is only a worker"),
    }
}
