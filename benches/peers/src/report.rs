//! Builds and runs the workers, and prints the comparison.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use directed_interval::Backend;

use crate::ours::backends;
use crate::selection::{self, wants};
use crate::tables::Times;
use crate::workload::{BOXES, SIGNS, sides};

const HERE: &str = env!("CARGO_MANIFEST_DIR");

/// The workers take turns this often, and each figure is the best of them.
const ROUNDS: usize = 3;

fn record(times: &mut Times, worker: &mut Command) {
    for line in output(worker).lines() {
        let [label, name, signs, time] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a worker printed {line:?}")
        };
        let best = times.0.entry([label, name, signs].map(str::to_owned)).or_insert(f64::INFINITY);
        *best = best.min(time.parse().expect("a time"));
    }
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

fn boost(cpu: &str, label: &str) -> Command {
    let folder = Path::new(env!("OUT_DIR"));
    for (signs, n) in SIGNS.into_iter().flat_map(|signs| (1..10).map(move |n| (signs, n))) {
        let text: String =
            sides(signs, n, BOXES).iter().map(|(lo, hi)| format!("{lo} {hi}\n")).collect();
        fs::write(folder.join(format!("{signs}{n}")), text).expect("OUT_DIR is writable");
    }
    let flags = ["-O3", &format!("-march={cpu}"), "-frounding-math", "-I.", "-o", cpu];
    output(
        Command::new("g++").current_dir(folder).args(flags).arg(Path::new(HERE).join("boost.cpp")),
    );
    let mut boost = Command::new(folder.join(cpu));
    boost.arg(folder).arg(label);
    boost
}

pub fn run() {
    let (this, words) = (std::env::current_exe().expect("a path"), selection::words());
    let worker = |program: &Path, arguments: &[&str]| {
        let mut command = Command::new(program);
        command.arg("--worker").args(arguments).env(selection::VARIABLE, &words);
        command
    };
    let mut workers = Vec::new();
    if wants("natural") || wants("range") {
        workers.push(worker(&this, &["ours"]));
        // Each back end meets peers that are built for a CPU of its kind.
        for (cpu, suffix, avx512) in [("native", "", true), ("haswell", " haswell", false)] {
            if backends().any(|backend| (backend == Backend::Avx512) == avx512) {
                let inari = build(cpu, "inari", "tuned", &format!("-C target-cpu={cpu}"));
                workers.push(worker(&inari, &["inari", &format!("inari{suffix}")]));
                workers.extend(wants("rational").then(|| boost(cpu, &format!("Boost{suffix}"))));
            }
        }
    }
    if wants("operators") {
        workers.push(worker(&this, &["operators"]));
    }
    if wants("scaling") {
        workers.push(worker(&this, &["scaling", "one thread"]));
        workers.push(worker(&build("rayon", "rayon", "release", ""), &["scaling", "rayon"]));
    }
    let mut times = Times::default();
    for _ in 0..ROUNDS {
        workers.iter_mut().for_each(|worker| record(&mut times, worker));
    }
    times.print();
}
