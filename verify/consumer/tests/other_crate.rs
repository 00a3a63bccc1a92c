//! A `#[formula]` function brings its private constants and callees into another crate.

use consumer::damped;
use renamed::{Interval, interval};

#[test]
fn a_function_of_another_crate_is_inlined() {
    let x = Interval::new(0.0, 2.0);
    assert_eq!((damped(2.0), interval!(damped!(x) - x).outer()), (2.0, Interval::new(-0.5, 0.0)));
}
