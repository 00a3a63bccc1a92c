//! The functions as formulas, which run the vector kernels, on each back end.

use directed_interval::{Backend, Formula, Function, Interval, interval};

/// Prints and counts the results that are not the `wanted` ones, alone and in a batch.
fn differences(
    best: Function<impl Formula, 2>,
    boxes: &[[Interval; 2]],
    wanted: &[Interval],
) -> usize {
    let mut count = 0;
    for f in Backend::ALL.iter().filter_map(|&backend| best.on(backend)) {
        let mut batch = vec![Interval::EMPTY; boxes.len()];
        f.natural_batch(boxes, &mut batch);
        for ((&x, &wanted), in_batch) in boxes.iter().zip(wanted).zip(batch) {
            for found in [f.natural(x), in_batch].into_iter().filter(|&found| found != wanted) {
                count += 1;
                if count <= 5 {
                    println!("{f:?} on {x:?} gave {found:?} and not {wanted:?}");
                }
            }
        }
    }
    count
}

/// [`differences`] for the function of this name, or 0 if it has no kernel.
pub fn check(name: &str, boxes: &[[Interval; 2]], wanted: &[Interval]) -> usize {
    macro_rules! by_name {
        ($($name:ident)+) => {
            match name {
                $(stringify!($name) => differences(interval!(|x, _y| $name(x)), boxes, wanted),)+
                "pow" => differences(interval!(|x, y| pow(x, y)), boxes, wanted),
                _ => 0,
            }
        };
    }
    by_name!(exp exp2 exp10 exp_m1 ln log2 log10 ln_1p sin cos tan atan sinh cosh tanh)
}
