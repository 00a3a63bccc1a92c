//! The arguments of the dilogarithm's functional equation, after Czirbusz: for 0 < x, y < 1, each must
//! stay in the open interval (0, 1) where the unknown function is defined.

use directed_interval::{Formula, Function, RealInterval, interval};

fn show(name: &str, f: Function<impl Formula, 2>) {
    let unit = RealInterval::open(0.0, 1.0);
    let bound = f.outer_real([unit, unit]);
    println!(
        "{name:18} plain evaluation {:10} with monotonicity {bound}",
        f.natural_real([unit, unit])
    );
    assert!(bound.is_subset(unit));
}

fn main() {
    show("1 - xy", interval!(|x, y| 1 - x * y));
    show("(1 - x)/(1 - xy)", interval!(|x, y| (1 - x) / (1 - x * y)));
    show("(1 - y)/(1 - xy)", interval!(|x, y| (1 - y) / (1 - x * y)));
}
