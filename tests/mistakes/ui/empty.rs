use directed_interval::interval;

fn main() {
    let _ = interval!();
}
