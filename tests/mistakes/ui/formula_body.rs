use directed_interval::formula;

#[formula]
fn bits(x: f64) -> f64 {
    x.next_up()
}

#[formula]
fn endless(x: f64) -> f64 {
    if x < 1.0 { x } else { endless!(x / 2.0) }
}

fn main() {
    let _ = (bits(1.0), endless(1.0));
}
