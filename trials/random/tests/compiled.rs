//! The emitted code does what the interpreter does.

use std::hash::{DefaultHasher, Hash, Hasher};

use directed_interval::{Backend, Formula, Function, Interval, interval};
use directed_interval_random::{Judge, answers, boxes, formula, interpret, same_bits};
use directed_interval_trials::{Subject, subject};

#[test]
fn compiled_formulas_give_the_interpreters_bits() {
    let subjects: Vec<(u64, Box<dyn Subject>)> = include!(concat!(env!("OUT_DIR"), "/compiled.rs"));
    // `verify/same-bits` compares this across CPUs and builds.
    let mut digest = DefaultHasher::new();
    for (seed, f) in &subjects {
        let (expr, boxes) = (formula(*seed), [boxes(*seed), boxes(!seed)].concat());
        let (interpreted, _loaded) = interpret(*seed, &expr).expect("it compiles");
        assert_eq!(answers(&**f, &boxes), answers(&*interpreted, &boxes), "{expr}");
        assert_eq!(same_bits(&**f, &boxes), Ok(()), "{expr}");
        answers(&**f, &boxes).hash(&mut digest);
    }
    println!("digest {:x}", digest.finish());
}

#[test]
fn compiled_systems_keep_their_promises() {
    let mut judge = Judge::default();
    let results: Vec<(u64, Result<usize, String>)> =
        include!(concat!(env!("OUT_DIR"), "/systems.rs"));
    let checked: usize = results.into_iter().map(|(_, checked)| checked.unwrap()).sum();
    assert!(checked > 1000, "only {checked} values were checked");
}

/// The random formulas are short, and an optimised build calls the kernels of a long one another way.
#[test]
fn a_long_formula_gives_the_portable_back_ends_bits() {
    fn is_long_in_vectors<F: Formula>(_: &Function<F, 2>) -> bool {
        F::SHAPE.long && !F::SHAPE.large
    }
    let f = interval!(|x, y| (1..30).map(|k| (x - k * y) / (k + x ^ 2)).sum());
    assert!(is_long_in_vectors(&f));
    let portable = f.on(Backend::Portable).unwrap();
    let sides = [(-1.0, 2.0), (0.5, 0.5), (3.0, 3.01)].map(|(lo, hi)| Interval::new(lo, hi));
    let boxes: Vec<_> = sides.iter().flat_map(|&x| sides.map(|y| [x, y])).collect();
    let mut ranges = vec![Default::default(); boxes.len()];
    f.range_batch(&boxes, &mut ranges);
    for (&x, range) in boxes.iter().zip(ranges) {
        assert_eq!([f.range(x), range], [portable.range(x); 2], "on {x:?}");
    }
}
