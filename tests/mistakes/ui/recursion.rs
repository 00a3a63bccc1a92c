use directed_interval::{Interval, interval};

fn main() {
    let x = Interval::new(1.0, 2.0);
    let _ = interval!(let g = |t| t * g(t - 1); g(x));
}
