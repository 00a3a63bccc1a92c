//! The tables of docs/performance.md. Rows and columns that were not measured are left out.

use std::collections::BTreeMap;

use directed_interval::Backend;

use crate::ours::{backends, label};
use crate::workload::SIGNS;

const KINDS: [&str; 2] = ["rational", "elementary"];

/// Nanoseconds per box, by library, formula and kind of box.
#[derive(Default)]
pub struct Times(pub BTreeMap<[String; 3], f64>);

pub fn geometric_mean(values: impl Iterator<Item = f64>) -> f64 {
    let logs: Vec<_> = values.map(f64::ln).collect();
    (logs.iter().sum::<f64>() / logs.len() as f64).exp()
}

/// The names of the formulas of a kind.
fn formulas(kind: &str) -> Vec<&'static str> {
    let rows = crate::table::rows(include_str!("../formulas.tsv"));
    rows.iter().filter(|row| row["kind"] == kind).map(|row| row["name"]).collect()
}

/// A number with two or three digits that count.
fn short(x: f64) -> String {
    match x {
        _ if x.is_nan() => String::new(),
        ..1.0 => format!("{x:.2}"),
        ..10.0 => format!("{x:.1}"),
        _ => format!("{x:.0}"),
    }
}

fn print(corner: &str, columns: &[String], rows: impl IntoIterator<Item = (String, Vec<String>)>) {
    let rows: Vec<_> = rows.into_iter().filter(|row| !row.1.concat().is_empty()).collect();
    let used: Vec<_> =
        (0..columns.len()).filter(|&i| rows.iter().any(|row| !row.1[i].is_empty())).collect();
    let line = |first: &str, cells: &[String]| {
        println!(
            "| {first} |{}",
            used.iter().map(|&i| format!(" {} |", cells[i])).collect::<String>()
        );
    };
    if !rows.is_empty() {
        line(corner, columns);
        println!("|{}", "---|".repeat(used.len() + 1));
        rows.iter().for_each(|(first, cells)| line(first, cells));
        println!();
    }
}

/// A table with a column for each back end.
fn by_backend<R>(
    corner: &str,
    rows: impl IntoIterator<Item = (String, R)>,
    cell: impl Fn(&R, Backend) -> String,
) {
    let columns: Vec<_> = backends().map(|backend| backend.to_string()).collect();
    print(
        corner,
        &columns,
        rows.into_iter()
            .map(|(name, row)| (name, backends().map(|backend| cell(&row, backend)).collect())),
    );
}

impl Times {
    fn get(&self, key: [&str; 3]) -> Option<f64> {
        self.0.get(&key.map(str::to_owned)).copied()
    }

    /// The mean of one label's times over another's, or over 1; NaN if there are none.
    fn mean(&self, above: &str, below: Option<&str>, kind: &str, signs: &[&str]) -> f64 {
        let cases = formulas(kind)
            .into_iter()
            .flat_map(|name| signs.iter().map(move |&signs| (name, signs)));
        geometric_mean(cases.filter_map(|(name, signs)| {
            let below = below.map_or(Some(1.0), |below| self.get([below, name, signs]))?;
            Some(self.get([above, name, signs])? / below)
        }))
    }

    pub fn print(&self) {
        KINDS.into_iter().for_each(|kind| self.print_ratios(kind));
        self.print_means();
        self.print_costs();
        self.print_formulas();
        self.print_scaling();
    }

    fn print_ratios(&self, kind: &str) {
        let rows = [
            ("natural", "inari"),
            ("natural", "Boost"),
            ("natural", "maryada"),
            ("natural_batch", "inari"),
            ("natural_batch", "Boost"),
            ("range", "inari"),
            ("outer", "inari"),
            ("range_batch", "inari"),
        ];
        let rows = rows.map(|row @ (ours, peer)| (format!("`{ours}` against {peer}"), row));
        by_backend(
            &format!("{kind}: times as fast (positive / mixed)"),
            rows,
            |&(ours, peer), backend| {
                let older = backend != Backend::Avx512 && peer != "maryada";
                let (ours, peer) = (
                    label(ours, backend),
                    format!("{peer}{}", if older { " haswell" } else { "" }),
                );
                match [&SIGNS[..], &SIGNS[..1], &SIGNS[1..]]
                    .map(|signs| self.mean(&peer, Some(&ours), kind, signs))
                {
                    [both, ..] if both.is_nan() => String::new(),
                    [both, positive, mixed] => {
                        format!("**{}** ({} / {})", short(both), short(positive), short(mixed))
                    }
                }
            },
        );
    }

    fn print_means(&self) {
        let means = |label: &str| {
            let means = KINDS.map(|kind| short(self.mean(label, None, kind, &SIGNS)));
            means.into_iter().filter(|mean| !mean.is_empty()).collect::<Vec<_>>().join(" / ")
        };
        let methods = ["natural", "natural_batch", "range", "range_batch"]
            .map(|name| (format!("`{name}`"), name));
        by_backend("ns per box, rational / elementary", methods, |name, backend| {
            means(&label(name, backend))
        });
        let peers = ["inari", "inari haswell", "Boost", "Boost haswell", "maryada", "operators"];
        print(
            "ns per box",
            &peers.map(str::to_owned),
            KINDS.map(|kind| {
                (
                    kind.to_owned(),
                    peers.map(|peer| short(self.mean(peer, None, kind, &SIGNS))).to_vec(),
                )
            }),
        );
    }

    fn print_costs(&self) {
        let rows = [
            ("`gradient`", "gradient"),
            ("`range`, on boxes that monotonicity settles", "settled"),
        ];
        by_backend(
            "rational: times as long as `natural`",
            rows.map(|(name, row)| (name.to_owned(), row)),
            |row, backend| {
                short(self.mean(
                    &label(row, backend),
                    Some(&label("natural", backend)),
                    "rational",
                    &SIGNS,
                ))
            },
        );
    }

    fn print_formulas(&self) {
        let Some(backend) = backends().next() else { return };
        let (peers, ours) = (
            ["f64", "inari", "Boost", "maryada"],
            ["natural", "natural_batch", "range", "range_batch"],
        );
        let labels = [peers.map(str::to_owned), ours.map(|name| label(name, backend))].concat();
        let rows = KINDS.into_iter().flat_map(formulas).map(|name| {
            let cell = |label: &String| {
                let times = SIGNS.into_iter().filter_map(|signs| self.get([label, name, signs]));
                times.map(short).collect::<Vec<_>>().join(" / ")
            };
            (name.to_owned(), labels.iter().map(cell).collect())
        });
        let columns = [peers, ours].concat().into_iter().map(str::to_owned).collect::<Vec<_>>();
        print(&format!("ns per box with {backend}, positive / mixed"), &columns, rows);
    }

    fn print_scaling(&self) {
        let rows = ["natural_batch", "range_batch"].map(|name| {
            let cell =
                |count| match ["one thread", "rayon"].map(|label| self.get([label, name, count])) {
                    [Some(one), Some(all)] => format!("{one:.1} ({:.2}x)", one / all),
                    _ => String::new(),
                };
            (format!("`{name}`"), ["100000", "1000000", "10000000"].map(cell).to_vec())
        });
        print("ns per box (rayon's gain)", &["1e5 boxes", "1e6", "1e7"].map(str::to_owned), rows);
    }
}
