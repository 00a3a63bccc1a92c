//! How close bounds come to a known range.

use directed_interval::{Enclosure, Interval};

use crate::{Subject, Subjects, find, parse_box, table};

/// The sides of the boxes, as shares of a formula's whole box.
pub const SCALES: [f64; 3] = [1.0, 0.1, 0.01];

/// A formula on a box, with values that it is known to take.
pub struct Case<'a> {
    /// The formula's name.
    pub name: String,
    /// The compiled formula.
    pub f: &'a dyn Subject,
    /// One of [`SCALES`].
    pub scale: f64,
    /// The box.
    pub x: Vec<Interval>,
    /// From the least to the greatest known value.
    pub known: Interval,
    /// The width of Codac's bound, where it has one.
    pub codac: Option<f64>,
}

/// The cases of `ranges.tsv` or `hard.tsv`.
pub fn cases<'a>(text: &str, subjects: &'a Subjects) -> Vec<Case<'a>> {
    let case = |row: std::collections::HashMap<&str, &str>| {
        let number = |column| row[column].parse::<f64>().ok();
        let required = |column| number(column).expect("a number");
        Case {
            name: row["name"].to_owned(),
            f: find(subjects, row["expression"]),
            scale: required("scale"),
            x: parse_box(row["box"]),
            known: Interval::new(required("min"), required("max")),
            codac: number("codac_hi").zip(number("codac_lo")).map(|(hi, lo)| hi - lo),
        }
    };
    table::rows(text).into_iter().map(case).collect()
}

/// The scores of some bounds.
#[derive(Debug)]
pub struct Score {
    /// The geometric mean of outer width over known width, each ratio capped at 100.
    pub excess: f64,
    /// The mean of inner width over known width.
    pub cover: f64,
    /// The share of boxes whose excess is below 1 + 1e-6.
    pub sharp: f64,
}

impl Score {
    /// Scores the outer and inner bound that `bounds` gives for each case.
    pub fn of<'a>(
        cases: impl IntoIterator<Item = &'a Case<'a>>,
        bounds: fn(&Case<'_>) -> [Interval; 2],
    ) -> Self {
        let (mut logs, mut cover, mut sharp, mut count) = (0.0, 0.0, 0.0, 0.0);
        for case in cases {
            let [excess, covered] = bounds(case).map(|bound| bound.width() / case.known.width());
            logs += excess.min(100.0).ln();
            // The width of the empty set is NaN, which `max` drops.
            cover += covered.max(0.0);
            sharp += f64::from(excess < 1.0 + 1e-6);
            count += 1.0;
        }
        Self { excess: (logs / count).exp(), cover: cover / count, sharp: sharp / count }
    }
}

/// The bounds of `range`.
pub fn one_pass(case: &Case<'_>) -> [Interval; 2] {
    let r: Enclosure = case.f.range(&case.x);
    [r.outer(), r.inner()]
}
