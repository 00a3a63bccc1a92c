#![deny(deprecated)]
use directed_interval::interval;

fn main() {
    let _ = interval!(10e3 +- 100);
}
