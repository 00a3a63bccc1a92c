//! With no arguments, prints the comparison. With some, it is one of the workers that the report runs.
#![allow(unused_braces, reason = "the build script writes every closure the same way")]

#[cfg(feature = "ours")]
mod minimise;
mod operators;
#[cfg(feature = "ours")]
mod ours;
#[cfg(feature = "ours")]
mod report;
#[cfg(feature = "ours")]
#[allow(dead_code, reason = "shared with the trials")]
#[path = "../../../trials/src/table.rs"]
mod table;
mod workload;

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        #[cfg(feature = "inari")]
        ["inari", label] => operators::run::<inari::Interval>(label),
        #[cfg(feature = "ours")]
        ["operators"] => {
            operators::run::<f64>("f64");
            operators::run::<directed_interval::Interval>("operators");
            operators::run::<maryada::Interval>("maryada");
        }
        #[cfg(feature = "ours")]
        ["ours"] => ours::run(),
        #[cfg(feature = "ours")]
        ["scaling", label] => ours::scaling(label),
        #[cfg(feature = "ours")]
        [] => {
            report::run();
            minimise::report();
        }
        _ => panic!("run this with no arguments"),
    }
}
