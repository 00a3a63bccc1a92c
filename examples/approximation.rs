//! Proves the error bound of a polynomial approximation, at every real number of an interval.
//!
//! The claim: on the first quadrant, this polynomial is within 2 × 10⁻⁹ of sin(x) / x.

use directed_interval::{Interval, interval};

fn main() {
    let error = interval!(|x| {
        let s = x ^ 2;
        let tail = -0.0001984090 + s * (0.0000027526 - s * 0.0000000239);
        sin(x) / x - (1 + s * (-0.1666666664 + s * (0.0083333315 + s * tail)))
    });
    // The quotient has no value at 0, where the error has the limit 0.
    let quadrant = [Interval::new(0.0, std::f64::consts::FRAC_PI_2.next_up())];
    println!("textbook intervals: {:.3e}", error.natural(quadrant));

    let best = error.refine(quadrant, 1e-14);
    println!("least error:        {:.4e}", best.min());
    println!("greatest error:     {:.4e}", best.max());

    let proved = best.enclosure().outer();
    assert!(proved.mag() < 2e-9);
    println!("proved, with {} boxes: every error is in {proved:.3e}", best.boxes());
}
