use directed_interval::interval;

fn main() {
    let name = "x";
    let _ = interval!(name + 1);
}
