//! A digest of many bounds. It panics unless all back ends of the target agree, alone and in batches.
#![cfg_attr(not(feature = "std"), no_std)]

use core::array::from_fn;

use directed_interval::{Backend, Enclosure, Formula, Function, Interval, interval};
use fastrand::Rng;

/// Odd, so that a batch ends with part of a vector.
const BOXES: usize = 301;

/// Mostly ordinary numbers, and otherwise special ones or any at all.
fn number(rng: &mut Rng) -> f64 {
    let size = match rng.u8(..12) {
        0 => [0.0, 5e-324, 1e-160, 1.0, 1e154, f64::MAX, f64::INFINITY][usize::from(rng.u8(..7))],
        1 => f64::from_bits(rng.u64(..f64::INFINITY.to_bits())),
        _ => rng.u64(..1 << 53) as f64 / (1_u64 << 51) as f64,
    };
    if rng.u8(..3) == 0 { -size } else { size }
}

fn side(rng: &mut Rng) -> Interval {
    let a = number(rng);
    let b = [a, number(rng), a + number(rng) / 8.0][usize::from(rng.u8(..3))];
    Interval::try_new(a.min(b), a.max(b)).unwrap_or(Interval::EMPTY)
}

struct Digest {
    hash: u64,
    rng: Rng,
}

impl Digest {
    fn add(&mut self, x: Interval) {
        for end in [x.lo(), x.hi()] {
            // The bits of a NaN differ among CPUs.
            let bits = if end.is_nan() { 1 } else { end.to_bits() };
            self.hash = (self.hash.rotate_left(23) ^ bits).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        }
    }

    fn formula(&mut self, best: Function<impl Formula, 2>) {
        let boxes: [_; BOXES] = from_fn(|_| [side(&mut self.rng), side(&mut self.rng)]);
        let wanted = boxes.map(|x| (best.natural(x), best.range(x)));
        for f in Backend::ALL.iter().filter_map(|&backend| best.on(backend)) {
            let (mut naturals, mut ranges) =
                ([Interval::EMPTY; BOXES], [Enclosure::default(); BOXES]);
            f.natural_batch(&boxes, &mut naturals);
            f.range_batch(&boxes, &mut ranges);
            for (i, &x) in boxes.iter().enumerate() {
                assert_eq!((f.natural(x), f.range(x)), wanted[i], "{f:?} on {x:?}");
                assert_eq!((naturals[i], ranges[i]), wanted[i], "{f:?} on {x:?} in a batch");
            }
        }
        for (natural, range) in wanted {
            [natural, range.outer(), range.inner()].into_iter().for_each(|x| self.add(x));
        }
    }
}

/// The digest, under a name that node can call.
#[unsafe(no_mangle)]
pub extern "C" fn digest() -> u64 {
    let mut digest = Digest { hash: 0, rng: Rng::with_seed(1) };
    for _ in 0..5000 {
        let (a, b) = (side(&mut digest.rng), side(&mut digest.rng));
        [a + b, a - b, a * b, a / b, a.sqr(), a.sqrt()].into_iter().for_each(|x| digest.add(x));
    }
    digest.formula(interval!(|x, y| x ^ 3 * y - 0.1 * x / (y - x) + y ^ 4 / 3));
    digest.formula(interval!(|x, y| x * (1 - x) * (x + y) + sqrt(abs(y)) * x ^ 2 / (2 + y ^ 2)));
    #[cfg(feature = "std")]
    {
        digest.formula(interval!(|x, y| x * sin(y) - cos(x) * exp(y) + ln(x) * atan(y)));
        digest.formula(interval!(|x, y| tan(x) * tanh(y) + log2(x) - log10(x)
            + exp2(y) / exp10(y)
            + x
            ^ y));
        digest.formula(interval!(|x, y| sinh(x) - cosh(y)
            + exp_m1(x) * ln_1p(y)
            + floor(y) * asinh(x)));
    }
    digest.hash
}
