//! The circuit problem of Popova and Ullrich: which resistance S keeps E R / (R + R₀ + S) within V?

use std::error::Error;

use directed_interval::{Band, Directed, Interval, Verdict, directed, interval, solve};

fn main() -> Result<(), Box<dyn Error>> {
    let (e, r, r0) = (Interval::new(9.0, 11.0), Interval::new(2.0, 4.0), Interval::new(1.5, 2.5));
    for v in [Interval::new(2.0, 4.0), Interval::new(2.0, 8.0)] {
        let solution = solve!(|s| e * r / (r + r0 + s) == v)?;
        // The inner bound is the safe one: arithmetic keeps inclusion, so its voltage is within V.
        let s = solution.inner();
        assert!(directed!(e * r / (r + r0 + s)).outer().is_subset(Directed::from(v)));
        match solution.band().ok_or("rounding hides the solution's direction")? {
            Band::Tolerance => {
                let s = s.proper();
                assert_eq!(interval!(e * r / (r + r0 + s)).check(v), Verdict::Proved);
                println!("V = {v}: a tolerance. Any resistance in {} will do.", s.display_inward());
            }
            _ => println!(
                "V = {v}: a control band. For any parts, some resistance in {} will do.",
                s.proper()
            ),
        }
    }
    Ok(())
}
