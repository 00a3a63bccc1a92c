use directed_interval::{Interval, interval};

fn main() {
    let x = Interval::new(1.0, 2.0);
    let _ = interval!(|v: [f64; 3]| (0..3).map(|i| x * v[i + 1]).sum());
}
