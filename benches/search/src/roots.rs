//! All roots of each system, checked against the table's count and its list of roots.
#![allow(dead_code, unused_imports, reason = "without the table there is no case")]

use directed_interval::{Formulas, Interval, System, interval};

use crate::{Row, chosen, codac, geometric_mean, number, sides, table, timed};

struct Found {
    proved: Vec<Vec<Interval>>,
    undecided: Vec<Vec<Interval>>,
    boxes: usize,
}

type Case = Box<dyn Fn(&Row<'_>) -> (Found, f64)>;

fn case<const N: usize>(system: System<impl Formulas, N, N>) -> Case {
    Box::new(move |row| {
        let x = sides(row);
        let (roots, seconds) = timed(|| system.roots(x));
        let [proved, undecided] =
            [roots.proved(), roots.undecided()].map(|all| all.iter().map(|x| x.to_vec()).collect());
        (Found { proved, undecided, boxes: roots.boxes() }, seconds)
    })
}

pub fn run(only: &str) {
    let cases = chosen::<Case>(include!(concat!(env!("OUT_DIR"), "/roots.rs")), only);
    let listed = std::env::var("DIRECTED_INTERVAL_DATA").map(|data| data + "/roots.tsv");
    let listed = std::fs::read_to_string(listed.expect("the data's folder")).expect("roots.tsv");
    let (listed, mut finished, mut to_ibex, mut to_codac) =
        (table::rows(&listed), 0, vec![], vec![]);
    println!("{:26} roots  open    boxes        ms    Ibex ×   Codac ×", "system");
    for (row, case) in &cases {
        let (Found { proved, undecided, boxes }, seconds) = case(row);
        let (name, count) = (row["name"], number(row["roots"]) as usize);
        for root in listed.iter().filter(|root| root["name"] == name) {
            let root: Vec<_> = root["root"].split(' ').map(number).collect();
            // The list has 17 digits.
            let near = |(side, x): (&Interval, &f64)| {
                !side.is_disjoint(Interval::around(*x, 3e-16 * x.abs() + 1e-40))
            };
            let holds = |x: &&Vec<Interval>| x.iter().zip(&root).all(near);
            let times = proved.iter().filter(holds).count();
            assert!(
                times == 1 || times == 0 && undecided.iter().any(|x| holds(&x)),
                "{name}: {root:?}"
            );
        }
        assert!(proved.len() == count || proved.len() < count && !undecided.is_empty(), "{name}");
        finished += usize::from(undecided.is_empty());
        let ibex = number(row["ibex_seconds"]) / seconds;
        let other = codac(&["roots", row["equations"], row["box"]]).map(|found| found[0] / seconds);
        to_ibex.extend(undecided.is_empty().then_some(ibex));
        to_codac.extend(other.filter(|_| undecided.is_empty()));
        let (roots, open, ms) = (proved.len(), undecided.len(), 1e3 * seconds);
        let other = other.map_or("-".to_owned(), |ratio| format!("{ratio:.1}"));
        println!("{name:26} {roots:5} {open:5} {boxes:8} {ms:9.3} {ibex:9.1} {other:>9}");
    }
    println!(
        "finished {finished} of {}, at {:.1} times Ibex's speed",
        cases.len(),
        geometric_mean(&to_ibex)
    );
    println!(
        "{:.1} times Codac's, on the {} that it paves",
        geometric_mean(&to_codac),
        to_codac.len()
    );
}
