//! Constrained minima, to a millionth of their size, checked against the table's bounds.
#![allow(dead_code, unused_imports, reason = "without the table there is no case")]

use directed_interval::{Formula, Formulas, Function, Interval, Region, interval};

use crate::{Row, chosen, geometric_mean, number, sides, timed};

type Case = Box<dyn Fn(&Row<'_>, f64) -> ((Interval, bool, usize), f64)>;

fn case<const N: usize>(f: Function<impl Formula, N>, region: Region<impl Formulas, N>) -> Case {
    Box::new(move |row, tolerance| {
        let x = sides(row);
        let (best, seconds) = timed(|| f.minimize_in(&region, x, tolerance));
        ((best.value(), best.converged(), best.boxes()), seconds)
    })
}

pub fn run(only: &str) {
    let (cases, mut ratios) =
        (chosen::<Case>(include!(concat!(env!("OUT_DIR"), "/optima.rs")), only), vec![]);
    println!("{:14}    boxes        ms    Ibex ×  minimum", "problem");
    for (row, case) in &cases {
        let known = Interval::new(number(row["minimum_lower"]), number(row["minimum_upper"]));
        // A minimum that may be zero has no size, and gets the table's own gap.
        let tolerance = if known.contains(0.0) { known.width() } else { 1e-6 * known.mig() };
        let ((value, converged, boxes), seconds) = case(row, tolerance);
        let (name, ratio) = (row["name"], number(row["ibex_seconds"]) / seconds);
        assert!(
            !value.is_disjoint(known + Interval::around(0.0, 1e-11 * known.mag())),
            "{name}: {value}"
        );
        ratios.extend((converged && seconds < 10.0).then_some(ratio));
        let note = if converged { "" } else { "  not converged" };
        println!("{name:14} {boxes:8} {:9.3} {ratio:9.1}  {value}{note}", 1e3 * seconds);
    }
    let (solved, speed) = (ratios.len(), geometric_mean(&ratios));
    println!("{solved} of {} within 10 s, at {speed:.1} times Ibex's speed", cases.len());
}
