//! Builds and runs every worker, and prints the comparison.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::workload::{BOXES, SIGNS, sides};

const HERE: &str = env!("CARGO_MANIFEST_DIR");

/// The workers take turns this often, and each figure is the best of them.
const ROUNDS: usize = 3;

/// Nanoseconds per box, by library, formula and kind of box.
#[derive(Default)]
struct Times(BTreeMap<[String; 3], f64>);

impl Times {
    fn record(&mut self, worker: &mut Command) {
        for line in output(worker).lines() {
            let [label, name, signs, time] = line.split('\t').collect::<Vec<_>>()[..] else {
                panic!("a worker printed {line:?}")
            };
            let best =
                self.0.entry([label, name, signs].map(str::to_owned)).or_insert(f64::INFINITY);
            *best = best.min(time.parse().expect("a time"));
        }
    }

    fn get(&self, key: [&str; 3]) -> Option<f64> {
        self.0.get(&key.map(str::to_owned)).copied()
    }
}

pub fn geometric_mean(values: impl Iterator<Item = f64>) -> f64 {
    let logs: Vec<_> = values.map(f64::ln).collect();
    (logs.iter().sum::<f64>() / logs.len() as f64).exp()
}

fn output(command: &mut Command) -> String {
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(
        output.status.success(),
        "{command:?} failed; it needs g++, libboost-dev and libmpfr-dev"
    );
    String::from_utf8(output.stdout).expect("text")
}

/// This program with another feature and other flags.
fn build(name: &str, feature: &str, profile: &str, flags: &str) -> PathBuf {
    let target = Path::new(HERE).join("target").join(name);
    let arguments =
        ["build", "--quiet", "--no-default-features", "--features", feature, "--profile", profile];
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(HERE).env_remove("DIRECTED_INTERVAL_DATA").env("RUSTFLAGS", flags);
    output(cargo.args(arguments).arg("--target-dir").arg(&target));
    target.join(profile).join("peers")
}

fn boost() -> Command {
    let folder = Path::new(env!("OUT_DIR"));
    for (signs, n) in SIGNS.into_iter().flat_map(|signs| (1..10).map(move |n| (signs, n))) {
        let text: String =
            sides(signs, n, BOXES).iter().map(|(lo, hi)| format!("{lo} {hi}\n")).collect();
        fs::write(folder.join(format!("{signs}{n}")), text).expect("OUT_DIR is writable");
    }
    let flags = ["-O3", "-march=native", "-frounding-math", "-I.", "-o", "boost"];
    output(
        Command::new("g++").current_dir(folder).args(flags).arg(Path::new(HERE).join("boost.cpp")),
    );
    let mut boost = Command::new(folder.join("boost"));
    boost.arg(folder);
    boost
}

pub fn run() {
    let this = std::env::current_exe().expect("a path");
    let worker = |program: &Path, arguments: &[&str]| {
        let mut command = Command::new(program);
        command.args(arguments);
        command
    };
    let mut workers = [
        worker(&this, &["ours"]),
        worker(&build("native", "inari", "tuned", "-C target-cpu=native"), &["inari", "inari"]),
        worker(
            &build("haswell", "inari", "tuned", "-C target-cpu=haswell"),
            &["inari", "inari haswell"],
        ),
        boost(),
        worker(&this, &["operators"]),
        worker(&this, &["scaling", "one thread"]),
        worker(&build("rayon", "rayon", "release", ""), &["scaling", "rayon"]),
    ];
    let mut times = Times::default();
    for _ in 0..ROUNDS {
        workers.iter_mut().for_each(|worker| times.record(worker));
    }
    let formulas = crate::table::rows(include_str!("../formulas.tsv"));
    let formulas: Vec<_> = formulas.iter().map(|row| (row["name"], row["kind"])).collect();
    print_times(&times, &formulas);
    print_ratios(&times, &formulas);
    print_scaling(&times);
}

fn print_times(times: &Times, formulas: &[(&str, &str)]) {
    let labels =
        ["f64", "inari", "Boost", "maryada", "natural", "natural_batch", "range", "range_batch"];
    println!(
        "| ns per box, positive / mixed | {} |\n|{}",
        labels.join(" | "),
        "---|".repeat(labels.len() + 1)
    );
    for (name, _) in formulas {
        let show = |time: f64| format!("{time:.*}", usize::from(time < 10.0));
        let cell = |label| {
            SIGNS
                .into_iter()
                .filter_map(|signs| times.get([label, name, signs]).map(show))
                .collect::<Vec<_>>()
        };
        println!("| {name} | {} |", labels.map(|label| cell(label).join(" / ")).join(" | "));
    }
}

fn print_ratios(times: &Times, formulas: &[(&str, &str)]) {
    println!(
        "\n| ours | against | rational (positive / mixed) | elementary (positive / mixed) |\n|---|---|---|---|"
    );
    for (ours, peer) in [
        ("natural", "inari"),
        ("natural", "Boost"),
        ("natural", "maryada"),
        ("natural_batch", "inari"),
        ("natural_batch", "Boost"),
        ("range", "inari"),
        ("outer", "inari"),
        ("range_batch", "inari"),
        ("AVX2 natural_batch", "inari haswell"),
        ("operators", "inari haswell"),
    ] {
        let ratio = |kind: &str, signs: &[&str]| {
            let cases = formulas
                .iter()
                .filter(|formula| formula.1 == kind)
                .flat_map(|&(name, _)| signs.iter().map(move |&signs| (name, signs)));
            geometric_mean(cases.filter_map(|(name, signs)| {
                Some(times.get([peer, name, signs])? / times.get([ours, name, signs])?)
            }))
        };
        let cell =
            |kind| match [&SIGNS[..], &SIGNS[..1], &SIGNS[1..]].map(|signs| ratio(kind, signs)) {
                [both, ..] if both.is_nan() => String::new(),
                [both, positive, mixed] => format!("{both:.2}x ({positive:.2} / {mixed:.2})"),
            };
        println!("| {ours} | {peer} | {} | {} |", cell("rational"), cell("elementary"));
    }
}

fn print_scaling(times: &Times) {
    println!("\n| ns per box (rayon's gain) | 1e5 boxes | 1e6 | 1e7 |\n|---|---|---|---|");
    for name in ["natural_batch", "range_batch"] {
        let cell = |count| {
            let [one, all] = ["one thread", "rayon"]
                .map(|label| times.get([label, name, count]).unwrap_or(f64::NAN));
            format!("{one:.1} ({:.2}x)", one / all)
        };
        println!("| {name} | {} |", ["100000", "1000000", "10000000"].map(cell).join(" | "));
    }
}
