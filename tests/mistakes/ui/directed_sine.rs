use directed_interval::{Interval, directed};

fn main() {
    let x = Interval::new(1.0, 2.0);
    let _ = directed!(sin(x));
}
