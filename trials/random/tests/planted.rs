//! The searches, on `TRIALS_COUNT` problems of each kind from number `TRIALS_SEED` on.

use directed_interval_random::Planter;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
}

/// No trial fails, and they confirm at least one answer in this many problems.
fn run(trial: fn(&mut Planter) -> Result<usize, String>, problems: usize) {
    let (first, count) = (setting("TRIALS_SEED", 0), setting("TRIALS_COUNT", 30));
    let outcomes = (first..first + count)
        .map(|seed| trial(&mut Planter::new(seed)).map_err(|case| format!("seed {seed}: {case}")));
    let (passed, failed): (Vec<_>, Vec<_>) = outcomes.partition(Result::is_ok);
    let failed: Vec<_> = failed.into_iter().filter_map(Result::err).collect();
    assert!(
        failed.is_empty(),
        "{} fail:\n{}",
        failed.len(),
        failed[..failed.len().min(5)].join("\n\n")
    );
    let confirmed: usize = passed.into_iter().flatten().sum();
    println!("{confirmed} answers confirmed");
    assert!(confirmed * problems >= count as usize, "only {confirmed} answers were confirmed");
}

#[test]
fn a_planted_root_is_kept() {
    run(Planter::one_root, 15);
}

#[test]
fn every_root_is_counted_once() {
    run(Planter::all_roots, 4);
}

#[test]
fn regions_and_their_minima_agree_with_the_oracle() {
    run(Planter::region, 1);
}

#[test]
fn robust_ranges_agree_with_refinement() {
    run(Planter::robust, 1);
}
