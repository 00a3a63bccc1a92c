//! Whatever is printed has the interval on the right side of it.
#![no_main]

use std::fmt::{Display, LowerExp};

use directed_interval::exact::{BigFloat, Rational};
use directed_interval::{Endpoint, Interval};

fn printed(x: impl Display + LowerExp, places: usize) -> [Interval<Rational>; 4] {
    [format!("{x}"), format!("{x:+e}"), format!("{x:40.places$}"), format!("{x:.places$e}")]
        .map(|text| text.parse().unwrap())
}

fn check<T: Endpoint>(x: Interval<T>, places: usize) {
    let exact = x.round_outward::<Rational>();
    assert!(printed(&x, places).into_iter().all(|outer| exact.is_subset(outer)));
    assert!(printed(x.display_inward(), places).iter().all(|inner| inner.is_subset(exact.clone())));
    assert_eq!(format!("{x:#}").parse(), Ok(x));
}

libfuzzer_sys::fuzz_target!(|input: (f64, f64, u8, u8)| {
    let (a, b, divisor, places) = input;
    let Ok(x) = Interval::try_new(a.min(b), a.max(b)) else { return };
    let fraction = x.round_outward::<Rational>() / Rational::new(divisor.into(), 1);
    check(x, places.into());
    check(x.round_outward::<f32>(), places.into());
    check(fraction.round_outward::<BigFloat<70>>(), places.into());
    check(fraction, places.into());
});
