//! Every promise, on `TRIALS_COUNT` formulas from number `TRIALS_SEED` on.

use std::io::Write;

use directed_interval::Backend;
use directed_interval_random::Judge;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
}

#[test]
fn every_promise_holds() {
    for backend in Backend::ALL.iter().filter(|backend| !backend.is_available()) {
        // Written past the harness's capture, so that a passing run says it too.
        writeln!(std::io::stderr(), "NOT TESTED: this CPU lacks {backend}").unwrap();
    }
    let (first, count) = (setting("TRIALS_SEED", 0), setting("TRIALS_COUNT", 150));
    let mut judge = Judge::default();
    let (mut witnessed, mut failures) = (0, Vec::new());
    for seed in first..first + count {
        match judge.trial(seed) {
            Ok(inner_bounds) => witnessed += inner_bounds as u64,
            Err(case) => failures.push(case),
        }
        if failures.len() == 10 {
            break;
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n\n"));
    assert!(witnessed > count, "only {witnessed} inner bounds were checked");
}
