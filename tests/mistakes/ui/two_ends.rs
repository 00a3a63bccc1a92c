use directed_interval::interval;

fn main() {
    let _ = interval!(1.0, 2.0);
}
