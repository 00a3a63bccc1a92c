//! The ITF1788 test vectors for IEEE 1788, which are not part of this repository.
//!
//! `DIRECTED_INTERVAL_DATA` names the folder that holds `itf1788/*.itl`.
#![cfg(feature = "std")]

mod itl;
mod operations;

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs};

use directed_interval::Interval;
use itl::{Value, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Equal,
    /// Contains the expected interval, and each end is at most one step outside it.
    WithinOneStep,
    /// An error, where the vector expects `UndefinedOperation`.
    Refused,
    /// An error for reversed ends that the vector's implementation cannot tell apart.
    RefusedAsReversed,
    /// Not run: it needs decorations.
    Decorated,
    Wrong,
}

fn within_one_step(ours: Interval, tightest: Interval) -> bool {
    !tightest.is_empty()
        && tightest.is_subset(ours)
        && ours.is_subset(Interval::new(tightest.lo().next_down(), tightest.hi().next_up()))
}

fn judge(vector: &Vector) -> Outcome {
    let result = operations::run(&vector.operation, &vector.arguments);
    let outcome = match (result.as_deref(), &vector.results[..], vector.signal.as_deref()) {
        (Ok(ours), expected, None) if ours == expected => Outcome::Equal,
        (Ok([Value::Set(ours)]), [Value::Set(tightest)], None)
            if operations::is_elementary(&vector.operation)
                && within_one_step(*ours, *tightest) =>
        {
            Outcome::WithinOneStep
        }
        (Err(_), _, Some("UndefinedOperation")) => Outcome::Refused,
        (Err(error), _, Some("PossiblyUndefinedOperation"))
            if error.contains("above the upper") =>
        {
            Outcome::RefusedAsReversed
        }
        _ => Outcome::Wrong,
    };
    if outcome == Outcome::Wrong {
        println!("{vector:?} gave {result:?}");
    }
    outcome
}

#[test]
#[ignore = "needs the ITF1788 files; see docs/conformance.md"]
fn every_undecorated_vector_holds() {
    let data = env::var_os("DIRECTED_INTERVAL_DATA").expect("set DIRECTED_INTERVAL_DATA");
    let mut by_operation = BTreeMap::<String, BTreeMap<Outcome, usize>>::new();
    let mut total = BTreeMap::<Outcome, usize>::new();
    for entry in fs::read_dir(Path::new(&data).join("itf1788")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "itl") {
            continue;
        }
        for statement in itl::statements(&fs::read_to_string(path).unwrap()) {
            let outcome = itl::undecorated(&statement).map_or(Outcome::Decorated, |v| judge(&v));
            let operation = statement.split_whitespace().next().unwrap().to_owned();
            *by_operation.entry(operation).or_default().entry(outcome).or_default() += 1;
            *total.entry(outcome).or_default() += 1;
        }
    }
    for (operation, counts) in by_operation {
        println!("{operation:20} {counts:?}");
    }
    println!("{:20} {total:?}", total.values().sum::<usize>());
    assert!(total.contains_key(&Outcome::Equal), "no vectors were found");
    assert_eq!(total.get(&Outcome::Wrong), None);
}
