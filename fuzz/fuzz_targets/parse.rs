//! Any text is refused at a position inside it, or read alike by every type.
#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use directed_interval::exact::{BigFloat, Rational};
use directed_interval::{Directed, Interval, MultiDirected, ParseIntervalError, RealInterval};

fn read<X: FromStr<Err = ParseIntervalError> + Display + Debug>(text: &str) -> Option<X> {
    let error = match text.parse::<X>() {
        Ok(x) => {
            // `Debug` shows every bit and, unlike `==`, matches NaN with NaN.
            let again: X = format!("{x:#}").parse().unwrap();
            assert_eq!(format!("{again:?}"), format!("{x:?}"));
            return Some(x);
        }
        Err(error) => error,
    };
    assert!(text.is_char_boundary(error.position()), "{error}");
    None
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    read::<MultiDirected>(text);
    let (set, real) = (read::<Interval>(text), read::<RealInterval>(text));
    assert_eq!(set, real.map(|real| real.closure()));
    if let Some(real) = real {
        let exact = read::<RealInterval<Rational>>(text).unwrap();
        assert_eq!(exact.round_outward(), real);
        assert_eq!(read::<RealInterval<f32>>(text), Some(exact.round_outward()));
        assert_eq!(text.parse::<RealInterval<BigFloat<70>>>(), Ok(exact.round_outward()));
    }
    if let Some(directed) = read::<Directed>(text) {
        assert!(set.is_none_or(|set| directed == set.into()));
    }
    // The standard library is an independent reader of plain numbers.
    if let Some(nearest) = text.parse::<f64>().ok().filter(|x| x.is_normal()) {
        assert!(set.unwrap().contains(nearest));
    }
});
