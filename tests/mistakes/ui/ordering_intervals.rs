use directed_interval::{Directed, Interval};

fn main() {
    let _ = Interval::new(0.0_f64, 2.0) < Interval::new(1.0, 3.0);
    let _ = Directed::new(0.0_f64, 2.0) < Directed::new(1.0, 3.0);
}
