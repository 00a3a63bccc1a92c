//! Arguments where a function or an exactness shortcut is most likely to go wrong.

use std::f64::consts::{FRAC_1_SQRT_2, LN_2};

use fastrand::Rng;
use rug::Float;
use rug::float::Constant;

const INF: f64 = f64::INFINITY;

/// Where a result overflows, underflows or saturates, and the ends of domains.
#[rustfmt::skip]
const EDGES: &[f64] = &[
    0.0, 0.5, 1.0, 1.0, 2.0, FRAC_1_SQRT_2, f64::MIN_POSITIVE, f64::MAX,
    1024.0 * LN_2, 1025.0 * LN_2, 1022.0 * LN_2, 1074.0 * LN_2, 1075.0 * LN_2,
    1024.0, 1022.0, 1074.0, 1075.0,
    308.254_715_559_916_75, 307.652_655_568_588_8, 323.306_215_343_115_8, 323.607_245_338_779_8,
    128.0 * LN_2, 149.0 * LN_2, 54.0 * LN_2, 27.5 * LN_2,
    // The `f64` nearest to a multiple of π/2: 6381956970095103 × 2⁷⁹⁷.
    5.319_372_648_326_541e255,
];

fn signed(rng: &mut Rng, x: f64) -> f64 {
    if rng.bool() { x } else { -x }
}

/// `x` itself, a neighbour, or a number that shares some of its leading bits.
fn near(rng: &mut Rng, x: f64) -> f64 {
    let steps = match rng.u8(..3) {
        0 => 0,
        1 => rng.i64(-3..=3),
        _ => rng.i64(..) >> rng.u32(12..64),
    };
    let bits = x.abs().to_bits().saturating_add_signed(steps).min(f64::MAX.to_bits());
    f64::from_bits(bits).copysign(x)
}

/// A number with few bits, whose powers are often exact.
fn short(rng: &mut Rng) -> f64 {
    let scale = if rng.bool() { rng.i32(-8..8) } else { rng.i32(-560..500) };
    f64::from(rng.u32(..) >> rng.u32(4..32)) * 2_f64.powi(scale)
}

/// A finite number.
pub fn number(rng: &mut Rng) -> f64 {
    let centre = match rng.u8(..12) {
        0 => f64::from_bits(rng.u64(..INF.to_bits())),
        1 => rng.f64(),
        2 => rng.f64() * 2_f64.powi(rng.i32(-60..12)),
        3 => rng.f64() * 760.0,
        4 | 5 => EDGES[rng.usize(..EDGES.len())],
        6 => (Float::with_val(200, Constant::Pi) * (rng.u64(..) >> rng.u32(..64))).to_f64() / 2.0,
        7 => Float::with_val(2, Float::i_exp(1, rng.i32(-1074..1024))).to_f64(),
        8 => format!("1e{}", rng.i32(-323..309) >> rng.u32(..5)).parse().unwrap(),
        9 => f64::from(rng.u32(..2200) >> rng.u32(..8)) / 2.0,
        10 => short(rng).powi(rng.i32(1..4)),
        _ => f64::from_bits(rng.u64(..1 << 52) >> rng.u32(..52)),
    };
    let x = near(rng, centre);
    signed(rng, x)
}

/// A base and an exponent, often with a power that is exact or at the edge of the range.
pub fn power(rng: &mut Rng) -> [f64; 2] {
    let x = number(rng).abs();
    let [x, y] = match rng.u8(..6) {
        0 => [x, number(rng)],
        1 => [x, [1024.0, -1022.0, -1074.0, -1075.0][rng.usize(..4)] / x.log2()],
        2 => [x, (rng.f64() * 2100.0 - 1076.0) / x.log2()],
        3 => [short(rng).powi(2), f64::from(rng.i8(-4..8)) / 2.0],
        4 => [short(rng), f64::from(rng.i16(-300..300) >> rng.u32(..7))],
        _ => [x, f64::from(rng.i8(..)) / 4.0],
    };
    [near(rng, x), near(rng, y)]
}

/// Two coordinates: unrelated, of like size, or the legs of a right triangle with whole sides.
pub fn point(rng: &mut Rng) -> [f64; 2] {
    let x = number(rng);
    let legs = match rng.u8(..4) {
        0 => [x, number(rng)],
        1 => [x, x],
        2 => [x, x * rng.f64() * 2_f64.powi(-rng.i32(0..60))],
        _ => {
            let [m, n] = [(); 2].map(|()| f64::from(rng.u32(..) >> rng.u32(6..32)));
            let scale = 2_f64.powi(rng.i32(-537..485)).powi(2);
            [(m * m - n * n) * scale, 2.0 * m * n * scale]
        }
    };
    let [a, b] = legs.map(|leg| {
        let leg = near(rng, leg);
        signed(rng, leg)
    });
    if rng.bool() { [a, b] } else { [b, a] }
}

/// The ends of an interval that has `x` as one of them.
pub fn interval(rng: &mut Rng, x: f64) -> [f64; 2] {
    let other = match rng.u8(..8) {
        0 => signed(rng, INF),
        1 => 0.0,
        2 => near(rng, x),
        3 | 4 => number(rng),
        5 => {
            let turns = x + f64::from(rng.i8(-5..=5)) * std::f64::consts::FRAC_PI_2;
            near(rng, turns)
        }
        _ => x + rng.f64() * 18.0 - 9.0,
    };
    [x.min(other), x.max(other)]
}

/// Half of these lie where `erf` or `erfc` is neither flat nor below the least float.
pub fn bell(rng: &mut Rng) -> [f64; 2] {
    [if rng.bool() { number(rng) } else { rng.f64() * [12.0, 34.0][rng.usize(..2)] - 6.0 }, 0.0]
}
