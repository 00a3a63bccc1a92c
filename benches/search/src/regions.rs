//! Pavings, timed at the first width that leaves no more undecided volume than Codac's does.

use directed_interval::{Formulas, Interval, Region, interval};

use crate::{Row, chosen, codac, geometric_mean, number, sides, timed};

/// Gives the volumes inside and undecided, and the seconds.
type Case = Box<dyn Fn(&Row<'_>, f64) -> [f64; 3]>;

fn case<const N: usize>(region: Region<impl Formulas, N>) -> Case {
    Box::new(move |row, width| {
        let x = sides(row);
        let (paving, seconds) = timed(|| region.pave(x, width));
        let volume = |x: &[Interval; N]| x.iter().map(Interval::width).product::<f64>();
        [
            paving.inside().iter().map(volume).sum(),
            paving.undecided().iter().map(volume).sum(),
            seconds,
        ]
    })
}

pub fn run(only: &str) {
    let mut ratios = vec![];
    println!("{:10} undecided   Codac's        ms  Codac's ms         ×", "region");
    for (row, case) in chosen(include!(concat!(env!("OUT_DIR"), "/regions.rs")), only) {
        let found = codac(&["region", row["condition"], row["box"], row["width"]]).expect("Codac");
        let (name, [theirs, their_inside, allowed]) =
            (row["name"], found.try_into().expect("three numbers"));
        let widths =
            std::iter::successors(Some(1.5 * number(row["width"])), |width| Some(width * 0.9));
        let mut pavings = widths.map(|width| case(&row, width));
        let [inside, undecided, ours] =
            pavings.find(|found| found[1] <= allowed).expect("it goes on");
        assert!(inside <= their_inside + allowed && their_inside <= inside + undecided, "{name}");
        ratios.push(theirs / ours);
        let [ours, theirs, ratio] = [1e3 * ours, 1e3 * theirs, theirs / ours];
        println!("{name:10} {undecided:9.5} {allowed:9.5} {ours:9.2} {theirs:11.1} {ratio:9.1}");
    }
    println!("{:.1} times Codac's speed", geometric_mean(&ratios));
}
