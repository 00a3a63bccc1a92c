use directed_interval::{Interval, interval};

const N: usize = 3;

fn main() {
    let x = Interval::new(1.0, 2.0);
    let _ = interval!((0..N).map(|i| x * i).sum());
}
