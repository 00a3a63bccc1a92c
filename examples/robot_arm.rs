//! Every pose in which an arm with three joints reaches a point, with a proof that there is no other.

use std::f64::consts::PI;

use directed_interval::{Interval, interval};

fn main() {
    let exact = [0.45, 0.40].map(Interval::point);
    let machined = [0.45, 0.40].map(|metres| Interval::around(metres, 0.0005));
    let cases = [
        ("exact links", exact, [0.4, 0.3, 0.5]),
        ("links within 0.5 mm", machined, [0.4, 0.3, 0.5]),
        ("out of reach", machined, [0.7, 0.4, 0.7]),
    ];
    for (name, [upper, fore], [x, y, z]) in cases {
        // The base turns about the vertical, and the shoulder is 0.3 m above it.
        let miss = interval!(|base, shoulder, elbow| {
            let reach = upper * cos(shoulder) + fore * cos(shoulder + elbow);
            let height = 0.3 + upper * sin(shoulder) + fore * sin(shoulder + elbow);
            (reach * cos(base) - x, reach * sin(base) - y, height - z)
        });
        let poses = miss.roots([Interval::new(-PI, PI); 3]);
        assert!(poses.undecided().is_empty());
        println!("{name}: {} poses, from {} boxes", poses.proved().len(), poses.boxes());
        for pose in poses.proved() {
            let [base, shoulder, elbow] = pose.map(|angle| interval!(to_degrees(angle)).outer());
            println!("  base {base:.2}°, shoulder {shoulder:.2}°, elbow {elbow:.2}°");
        }
    }
}
