//! A verified global minimum of the six-hump camel function, which has six local ones.

use directed_interval::{Interval, interval};

fn main() {
    let camel =
        interval!(|x, y| (4 - 2.1 * x ^ 2 + x ^ 4 / 3) * x ^ 2 + x * y + (4 * y ^ 2 - 4) * y ^ 2);
    println!("{}\n", camel.explain());

    let best = camel.refine([Interval::new(-3.0, 3.0), Interval::new(-2.0, 2.0)], 1e-12);
    assert!(best.converged());
    // No value is below the outer bound, and the inner bound's lower end is a value.
    let minimum = Interval::new(best.enclosure().outer().lo(), best.enclosure().inner().lo());
    let [x, y] = best.argmin().expect("the function is defined everywhere");
    println!("the minimum lies in {minimum:.13}, near ({x:.6}, {y:.6}); {} boxes", best.boxes());
}
