//! Where the tip of a two-link arm can be, given its joint limits and the tolerances of its links.

use directed_interval::{Interval, formula, interval};

/// The tip, for links in metres and joints in degrees.
#[formula]
fn tip(links: [f64; 2], joints: [f64; 2]) -> (f64, f64) {
    let (mut x, mut y, mut angle) = (0.0, 0.0, 0.0);
    for i in 0..2 {
        angle += joints[i].to_radians();
        let (sin, cos) = f64::sin_cos(angle);
        x += links[i] * cos;
        y += links[i] * sin;
    }
    (x, y)
}

const LINKS: [Interval; 2] = [Interval::around(0.5, 0.001), Interval::around(0.3, 0.001)];
const LIMITS: [Interval; 2] = [Interval::constant(10.0, 80.0), Interval::constant(20.0, 120.0)];

fn main() {
    println!("the nominal tip at 45° and 45°: {:.3?}", tip([0.5, 0.3], [45.0, 45.0]));

    let position = interval!(|joints: [f64; 2]| tip!(LINKS, joints));
    let [x, y] = position.range(LIMITS);
    println!("x: {x:.3}\ny: {y:.3}");
    // Each inner bound is for its own output. The arm does not reach the corners of their rectangle.

    let reach = interval!(|joints: [f64; 2]| {
        let (x, y) = tip!(LINKS, joints);
        x.hypot(y)
    });
    let distance = reach.refine(LIMITS, 1e-3).enclosure();
    println!("distance from the base: {distance:.3}");
    println!("clear of a guard at 0.8 m: {:?}", distance.check(Interval::new(0.0, 0.8)));

    let [[by_shoulder, by_elbow], _] = position.jacobian(LIMITS);
    let (shoulder, elbow) = (1e3 * by_shoulder.mag(), 1e3 * by_elbow.mag());
    println!(
        "a degree moves x by at most {shoulder:.1} mm at the shoulder, {elbow:.1} mm at the elbow"
    );
}
