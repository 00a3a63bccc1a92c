//! A least-squares fit of a damped oscillation, with a proof that its minimum is the global one.
//!
//! The sum of squares has a valley for each wrong frequency, where a local method would stop.

use directed_interval::{Interval, formula, interval};

#[formula]
fn model(decay: f64, frequency: f64, t: f64) -> f64 {
    (-decay * t).exp() * (frequency * t).cos()
}

fn main() {
    let t = [0.3, 0.7, 1.2, 1.6, 2.1, 2.5, 3.0, 3.6, 4.1, 4.7, 5.2, 6.0];
    let y = [0.61, -0.34, -0.66, 0.04, 0.54, 0.11, -0.39, 0.02, 0.28, -0.08, -0.19, 0.13];
    let squares = interval!(|decay, frequency| {
        (0..12).map(|i| (model!(decay, frequency, t[i]) - y[i]).powi(2)).sum::<f64>()
    });

    let found = squares.refine([Interval::new(0.0, 2.0), Interval::new(0.0, 10.0)], 1e-9);
    let best = found.argmin().expect("the sum has a value everywhere");
    println!("the least sum of squares in the box lies in {:.10}", found.min());
    for (name, value) in squares.parameters().iter().zip(best) {
        println!("{name} = {value:.4}");
    }
    println!("that point gives {:.10}, after {} boxes", squares.eval(best), found.boxes());
    println!("at t = 1 the model gives {:.4}", model(best[0], best[1], 1.0));
    assert!(found.min().width() < 1e-9);
}
