use directed_interval::{Interval, interval};

fn main() {
    let (x, y) = (Interval::new(1.0_f64, 2.0), Interval::new(1.0_f32, 2.0));
    let _ = interval!(x + y);
}
