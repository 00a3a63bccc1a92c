//! Worst-case tolerance analysis: does a filter's gain meet a specification for every part?
//!
//! The outer bound can prove that it does, and the inner bound can prove that it does not.

use std::error::Error;
use std::ops::ControlFlow::{Break, Continue};

use directed_interval::{Interval, RefineOptions, Verdict, interval};

fn main() -> Result<(), Box<dyn Error>> {
    // A series RLC low-pass filter, in ohms, millihenries, microfarads and kilohertz.
    let gain = interval!(|r, l, c, f| {
        let w = TAU * f;
        1 / sqrt((1 - w ^ 2 * l * c / 1000) ^ 2 + (w * r * c / 1000) ^ 2)
    });
    let parts = [
        Interval::new(95.0, 105.0),
        Interval::new(9.0, 11.0),
        Interval::new(0.875, 1.125),
        Interval::new(0.0, 1.5),
    ];
    println!("one pass: {:.5}", gain.range(parts));

    for limits in ["[0.5, 1.5]", "[0.8, 1.3]", "[0.8, 1.32]", "[0.9, 1.32]"] {
        let allowed = limits.parse()?;
        let at_once = gain.range(parts).check(allowed);
        // Refine only until there is an answer.
        let refined = gain.refine_with(parts, RefineOptions::absolute(1e-9), |now| {
            if now.enclosure().check(allowed) == Verdict::Undecided {
                Continue(())
            } else {
                Break(())
            }
        })?;
        let verdict = refined.enclosure().check(allowed);
        println!(
            "gain in {limits:12} one pass: {:10} after {:3} boxes: {verdict:?}",
            format!("{at_once:?}"),
            refined.boxes()
        );
    }
    Ok(())
}
