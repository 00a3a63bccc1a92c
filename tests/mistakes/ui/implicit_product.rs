use directed_interval::{Interval, interval};

fn main() {
    let x = Interval::new(1.0, 2.0);
    let _ = interval!(2x + 1);
}
