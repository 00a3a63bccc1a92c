//! Reading, printing and storing.
#![cfg(feature = "std")]

mod datasheets;
mod errors;
#[cfg(feature = "exact")]
mod exact_ends;
mod other_types;
mod printing;
mod reading;
mod stored;

use directed_interval::Interval;
use num_bigint::BigInt;
use num_rational::BigRational;

const INF: f64 = f64::INFINITY;

#[track_caller]
fn read(text: &str) -> Interval {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The value of a plain or scientific decimal, found without the parser under test.
fn decimal(text: &str) -> BigRational {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let integer: BigInt = format!("{whole}{fraction}").parse().unwrap();
    power_of_ten(exponent.parse::<i32>().unwrap() - fraction.len() as i32) * integer
}

fn ends(text: &str) -> [&str; 2] {
    text[1..text.len() - 1].split_once(", ").unwrap().into()
}

fn values(text: String) -> [BigRational; 2] {
    ends(&text).map(decimal)
}

fn power_of_ten(exponent: i32) -> BigRational {
    BigRational::from_integer(10.into()).pow(exponent)
}

fn exact(x: impl Into<f64>) -> BigRational {
    BigRational::from_float(x.into()).unwrap()
}

/// A finite float: of any size, ordinary, short, or next to a power of ten.
fn float(rng: &mut fastrand::Rng) -> f64 {
    let x = match rng.u8(..6) {
        0 => f64::from_bits(rng.u64(..INF.to_bits())),
        1 => f64::from_bits(rng.u64(..1 << 52) >> rng.u32(..52)),
        2 => f64::from(rng.u16(..)) / 64.0,
        3 => f64::from_bits(10_f64.powi(rng.i32(-25..25)).to_bits() + rng.u64(..3) - 1),
        _ => rng.f64() * 10_f64.powi(rng.i32(-6..6)),
    };
    if rng.bool() { x } else { -x }
}
