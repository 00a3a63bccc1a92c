use directed_interval::{Interval, interval};

fn main() {
    let (x, n) = (Interval::new(1.0, 2.0), 3);
    let _ = interval!(if n / 2 == 1 { x } else { -x });
}
