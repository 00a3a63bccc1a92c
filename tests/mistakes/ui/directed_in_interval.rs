use directed_interval::{Directed, interval};

fn main() {
    let a = Directed::new(2.0_f64, 1.0);
    let _ = interval!(a + 1);
}
