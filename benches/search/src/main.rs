//! The searches on classic problems, beside Ibex's published times and Codac's in the same run.
#![allow(clippy::approx_constant, reason = "the tables' formulas are as they were published")]

mod optima;
mod regions;
mod robust;
mod roots;
#[path = "../../../trials/src/table.rs"]
mod table;

use std::collections::HashMap;
use std::process::Command;
use std::time::Instant;

use directed_interval::{Backend, Interval};

type Row<'a> = HashMap<&'a str, &'a str>;

fn main() {
    let mut arguments = std::env::args().skip(1);
    let (which, only) =
        (arguments.next().unwrap_or_default(), arguments.next().unwrap_or_default());
    println!("back end: {}", Backend::best());
    match &*which {
        "roots" => roots::run(&only),
        "optima" => optima::run(&only),
        "regions" => regions::run(&only),
        "robust" => robust::run(),
        _ => panic!("expected `roots`, `optima`, `regions` or `robust`, and then perhaps a name"),
    }
}

/// The rows of a table whose names have this in them, with their compiled cases.
fn chosen<'a, C>((text, cases): (&'a str, Vec<C>), only: &str) -> Vec<(Row<'a>, C)> {
    assert!(!cases.is_empty(), "DIRECTED_INTERVAL_DATA must name the folder of the tables");
    table::rows(text).into_iter().zip(cases).filter(|(row, _)| row["name"].contains(only)).collect()
}

fn number(text: &str) -> f64 {
    text.parse().expect("a number")
}

fn sides<const N: usize>(row: &Row<'_>) -> [Interval; N] {
    let sides = table::sides(row["box"]).map(|(_, [lo, hi])| Interval::new(number(lo), number(hi)));
    sides.collect::<Vec<_>>().try_into().expect("a side for each parameter")
}

/// The processor time that this process has had, in Linux's ticks of 10 ms.
fn ticks() -> Option<f64> {
    let stat = std::fs::read_to_string("/proc/self/stat").ok()?;
    Some(stat.rsplit(')').next()?.split_whitespace().skip(11).take(2).map(number).sum())
}

/// The result, and the seconds of the best of as many runs as fit in a tenth of a second. A busy
/// machine interrupts every long run, so their mean processor time counts if that is less.
fn timed<R>(work: impl Fn() -> R) -> (R, f64) {
    let (first, before, mut best, mut runs) = (Instant::now(), ticks(), f64::INFINITY, 0.0);
    loop {
        let start = Instant::now();
        let result = work();
        (best, runs) = (best.min(start.elapsed().as_secs_f64()), runs + 1.0);
        let used = ticks().zip(before).map(|(now, before)| 0.01 * (now - before));
        let used = used.unwrap_or(first.elapsed().as_secs_f64());
        if used >= 0.1 {
            return (result, best.min((used + 0.01) / runs));
        }
    }
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// The numbers that `with_codac.py` prints; `None` if there is no Codac, or it did not finish.
fn codac(arguments: &[&str]) -> Option<Vec<f64>> {
    let python = std::env::var("CODAC_PYTHON").ok().filter(|python| python != "none")?;
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/with_codac.py");
    let output = Command::new(python).arg(script).args(arguments).output().expect("Python starts");
    assert!(output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8_lossy(&output.stdout);
    output.status.success().then(|| text.split_whitespace().map(number).collect())
}
