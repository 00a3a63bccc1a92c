//! Prints the tightness scores and the times of refinement. With `--each`, also formula by formula.

use std::time::Instant;

use directed_interval::{Interval, RefineOptions};
use directed_interval_trials::score::{self, Case, SCALES, Score};
use directed_interval_trials::{Subjects, compiled, data, find, parse_box, table};

fn main() {
    let each = std::env::args().any(|argument| argument == "--each");
    let tables: [(_, _, Subjects); 2] =
        [("FPBench", "ranges.tsv", compiled!("ranges")), ("hard", "hard.tsv", compiled!("hard"))];
    for (title, file, subjects) in &tables {
        match data(file) {
            Some(text) => report(title, &score::cases(&text, subjects), each),
            None => println!(
                "{title} is left out: DIRECTED_INTERVAL_DATA does not name the folder of {file}\n"
            ),
        }
    }
    report("textbook", &textbook(&compiled!("textbook")), each);
}

/// Each formula on its whole box and on four random parts at each smaller scale, against its refined range.
fn textbook(subjects: &Subjects) -> Vec<Case<'_>> {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut cases = Vec::new();
    for row in table::rows(include_str!("../../textbook.tsv")) {
        let (f, whole) = (find(subjects, row["expression"]), parse_box(row["box"]));
        for scale in
            SCALES.into_iter().flat_map(|scale| vec![scale; if scale == 1.0 { 1 } else { 4 }])
        {
            let part = |side: &Interval| {
                let lo = side.lo() + rng.f64() * (1.0 - scale) * side.width();
                Interval::new(lo, lo + scale * side.width())
            };
            let x: Vec<_> = whole.iter().map(part).collect();
            let known = f.refine(&x, RefineOptions::relative(1e-8)).enclosure.inner();
            cases.push(Case { name: row["name"].to_owned(), f, scale, x, known, codac: None });
        }
    }
    cases
}

fn report(title: &str, cases: &[Case<'_>], each: bool) {
    let row = |label: &str, cases: &[&Case<'_>], bounds| {
        let scores = SCALES.map(|scale| {
            Score::of(cases.iter().copied().filter(|case| case.scale == scale), bounds)
        });
        let column = |show: fn(&Score) -> String| scores.each_ref().map(show).join(" / ");
        let (excess, cover) =
            (column(|s| format!("{:.4}", s.excess)), column(|s| format!("{:.4}", s.cover)));
        println!(
            "| {label} | {excess} | {cover} | {} |",
            column(|s| format!("{:.0}%", 100.0 * s.sharp))
        );
    };
    println!("| {title} | excess | cover | sharp |\n|---|---|---|---|");
    let all: Vec<_> = cases.iter().collect();
    row("natural", &all, |case| [case.f.natural(&case.x), Interval::EMPTY]);
    row("range", &all, score::one_pass);
    if each {
        for formula in all.chunk_by(|a, b| a.name == b.name) {
            row(&formula[0].name, formula, score::one_pass);
        }
    }
    let against_codac =
        cases.iter().filter_map(|case| Some(case.f.outer(&case.x).width() / case.codac?));
    if let Some(worst) = against_codac.reduce(f64::max) {
        println!("\nwidest outer bound against Codac's: {worst:.6} times");
    }
    refinement(cases, each);
}

fn refinement(cases: &[Case<'_>], each: bool) {
    let (mut seconds, mut converged) = (Vec::new(), 0);
    for case in cases.iter().filter(|case| case.scale == 1.0) {
        let start = Instant::now();
        let best = case.f.refine(&case.x, RefineOptions::relative(1e-6));
        let elapsed = start.elapsed().as_secs_f64();
        seconds.push(elapsed);
        converged += usize::from(best.converged && elapsed < 1.0);
        if each || !best.converged {
            println!(
                "{}: {} boxes, {:.3} ms, converged: {}",
                case.name,
                best.boxes,
                1e3 * elapsed,
                best.converged
            );
        }
    }
    seconds.sort_by(f64::total_cmp);
    let [median, longest] = [seconds.len() / 2, seconds.len() - 1].map(|i| 1e3 * seconds[i]);
    println!(
        "refinement to 1e-6 of the range: {converged} of {} within 1 s, median {median:.3} ms, longest {longest:.1} ms\n",
        seconds.len()
    );
}
