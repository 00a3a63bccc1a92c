use directed_interval::{Interval, interval};

fn main() {
    let (x, y) = (Interval::new(1.0_f64, 2.0), 3.0_f64);
    let _ = interval!(x * *2);
    let _ = interval!(y + x * *y);
}
