//! The outside systems and constrained minima, on a small budget: whatever is found must be true.
//! benches/search runs them to the end.

#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../../src/table.rs"]
mod table;

use std::collections::HashMap;
use std::ops::ControlFlow::Continue;

use directed_interval::{Interval, RefineOptions};
use directed_interval_random::load;

type Row<'a> = HashMap<&'a str, &'a str>;

fn read(name: &str) -> String {
    let folder = std::env::var("DIRECTED_INTERVAL_DATA").expect("DIRECTED_INTERVAL_DATA is set");
    std::fs::read_to_string(format!("{folder}/{name}.tsv")).expect("the table is there")
}

fn number(text: &str) -> f64 {
    text.parse().expect("a number")
}

/// The head of the row's closures, and its box.
fn parameters<const N: usize>(row: &Row<'_>) -> (String, [Interval; N]) {
    let sides = table::sides(row["box"])
        .map(|(name, [lo, hi])| (name, Interval::new(number(lo), number(hi))));
    let (names, sides): (Vec<_>, Vec<_>) = sides.unzip();
    (format!("|{}|", names.join(", ")), sides.try_into().expect("N sides"))
}

fn options(absolute: f64, relative: f64) -> RefineOptions {
    let mut options = RefineOptions::absolute(absolute);
    (options.relative, options.max_boxes) = (relative, 500);
    options
}

/// Calls a function that is generic in the number of the row's sides.
macro_rules! sized {
    ($f:ident($row:ident $(, $more:expr)?): $($n:literal)+) => {
        match table::sides($row["box"]).count() {
            $($n => $f::<$n>,)+
            n => panic!("{n} sides"),
        }($row $(, $more)?)
    };
}

/// Whether the search ended.
fn system<const N: usize>(row: &Row<'_>, listed: &[Row<'_>]) -> bool {
    let ((head, x), name) = (parameters::<N>(row), row["name"]);
    let (_, loaded) = load::<N>(&format!("{head} 0"), |_| unreachable!()).unwrap();
    let text = format!("{head} ({})", row["equations"].replace(" ; ", ", "));
    let system = loaded.system::<N>(&text, &|_| unreachable!()).unwrap();
    let roots = system.roots_with(x, options(0.0, 1e-14), |_| Continue(())).unwrap();
    let mut proved = 0;
    for root in listed.iter().filter(|root| root["name"] == name) {
        // The list has 17 digits.
        let near: Vec<_> = root["root"]
            .split(' ')
            .map(number)
            .map(|x| Interval::around(x, 3e-16 * x.abs() + 1e-40))
            .collect();
        let holds =
            |x: &&[Interval; N]| x.iter().zip(&near).all(|(side, near)| !side.is_disjoint(*near));
        let times = roots.proved().iter().filter(holds).count();
        assert!(
            times == 1 || times == 0 && roots.undecided().iter().any(|x| holds(&x)),
            "{name}: {near:?}"
        );
        proved += times;
    }
    assert_eq!(proved, roots.proved().len(), "{name}");
    roots.undecided().is_empty()
}

/// Whether the search converged.
fn minimum<const N: usize>(row: &Row<'_>) -> bool {
    let (head, x) = parameters::<N>(row);
    let (f, loaded) =
        load::<N>(&format!("{head} {}", row["objective"]), |_| unreachable!()).unwrap();
    let text = format!("{head} {}", row["constraints"].replace(" ; ", " && "));
    let region = loaded.region::<N>(&text, &|_| unreachable!()).unwrap();
    let best = f.minimize_in_with(&region, x, options(1e-8, 1e-6), |_| Continue(())).unwrap();
    let known = Interval::new(number(row["minimum_lower"]), number(row["minimum_upper"]));
    let known = known + Interval::around(0.0, 1e-11 * known.mag());
    assert!(!best.value().is_disjoint(known), "{}: {best:?}", row["name"]);
    best.converged()
}

#[test]
#[ignore = "needs the outside data"]
fn no_listed_root_is_lost_and_no_other_is_proved() {
    let (systems, listed) = (read("systems"), read("roots"));
    let (systems, listed) = (table::rows(&systems), table::rows(&listed));
    let ended = systems.iter().filter(|&row| sized!(system(row, &listed): 2 3 4 5 6 7 8 9 10 12));
    assert!(ended.count() >= 20);
}

#[test]
#[ignore = "needs the outside data"]
fn no_bound_on_a_minimum_is_wrong() {
    let problems = read("constrained");
    let problems = table::rows(&problems);
    assert!(problems.iter().filter(|&row| sized!(minimum(row): 2 3 4 5 6 7 8 9)).count() >= 10);
}
