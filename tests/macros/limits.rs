//! Formulas at the stated limits run on a thread's default stack.

use std::ops::ControlFlow::Continue;

use directed_interval::{Enclosure, Formula, Function, RefineOptions, interval};

use crate::iv;

/// Every method, on a box where the formula is 0 at the origin and `most` at the highest corner.
fn run<const N: usize>(f: Function<impl Formula, N>, most: f64) {
    let work = move || {
        let (x, mut options) = ([iv(-0.5, 1.0); N], RefineOptions::absolute(1e-9));
        options.max_boxes = 8;
        let (mut ranges, mut naturals) = ([Enclosure::default(); 2], [iv(0.0, 0.0); 2]);
        f.range_batch(&[x; 2], &mut ranges);
        f.natural_batch(&[x; 2], &mut naturals);
        let refined = f.refine_with(x, options, |_| Continue(())).unwrap().enclosure().outer();
        let open = f.outer_real(x.map(Into::into)).closure();
        for outer in [f.outer(x), ranges[1].outer(), naturals[1], refined, open] {
            assert!(iv(0.0, most).is_subset(outer), "{outer}");
        }
        assert!(f.gradient(x)[0].contains(0.0));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn the_most_variables_fit_on_the_stack() {
    run(interval!(|x: [f64; 1000]| (0..1000).map(|i| x[i]).sum::<f64>() * x[0]), 1000.0);
}

#[test]
fn so_do_nearly_the_most_that_run_in_vectors() {
    run(interval!(|x: [f64; 380]| (0..380).map(|i| x[i]).sum::<f64>() * x[0]), 380.0);
}
