use directed_interval::{Interval, solve};

fn main() {
    let x = Interval::new(1.0, 2.0);
    let _ = solve!(|t| t + x * t == 1);
}
