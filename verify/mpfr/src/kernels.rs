//! Holds each vector kernel to its own error bound, and finds the arguments that it can hardly round.
//!
//! The kernels are private, so their files are compiled here again. They do the same IEEE 754 operations
//! on every back end.

use std::f64::consts::{LN_2, PI};

use fastrand::Rng;
use rug::Float;
use rug::ops::Pow;

use crate::arguments;
use crate::rounding::{Avx2, Backend, Ordered, Token, Vector};
use crate::vector::circular::{Angle, QUARTER, atan};
use crate::vector::estimate::{Estimate, U};
use crate::vector::exponential::*;
use crate::vector::numbers::Numbers;

pub struct Kernel {
    pub name: &'static str,
    estimate: fn(Numbers<Avx2>, Numbers<Avx2>) -> Estimate<Avx2>,
    exact: fn(Float, f64) -> Float,
}

macro_rules! kernel {
    ($name:ident) => {
        kernel!($name = $name)
    };
    ($name:ident = $estimate:expr) => {
        Kernel { name: stringify!($name), estimate: |x, _| $estimate(x), exact: |x, _| x.$name() }
    };
}

#[rustfmt::skip]
pub const KERNELS: &[Kernel] = &[
    kernel!(exp), kernel!(exp2), kernel!(exp10), kernel!(exp_m1),
    kernel!(ln), kernel!(log2), kernel!(log10), kernel!(ln_1p),
    kernel!(sin = |x| Angle::new(x, 0.0).sin()),
    kernel!(cos = |x| Angle::new(x, QUARTER).sin()),
    kernel!(tan = |x| Angle::new(x, 0.0).tan()),
    kernel!(atan), kernel!(sinh), kernel!(cosh), kernel!(tanh),
    Kernel { name: "pow", estimate: pow, exact: |x, y| x.pow(y) },
];

/// What a run found.
#[derive(Default)]
pub struct Findings {
    /// The largest share of a bound that an error took.
    pub worst: f64,
    /// The share of ordinary arguments that were left to pxfm.
    pub left: f64,
    /// Arguments whose value is within a few error bounds of the middle of two floats.
    pub hard: Vec<[f64; 2]>,
}

impl Kernel {
    /// The nearest float to the true value.
    pub fn nearest(&self, [x, y]: [f64; 2]) -> f64 {
        (self.exact)(Float::with_val(256, x), y).to_f64()
    }

    /// `None` if this CPU lacks AVX2.
    pub fn check(&self, rng: &mut Rng, rounds: u64) -> Option<Findings> {
        let Token::Avx2(l) = Token::of(Backend::Avx2)? else { unreachable!() };
        let estimate = |[x, y]: [f64; 2]| {
            let [x, y] = [x, y].map(|x| Numbers { l, lanes: l.splat(x) });
            let Estimate { hi, lo, error } = (self.estimate)(x, y);
            [hi, lo, error].map(|part| l.store(part.lanes)[0])
        };
        let is_certain = |[hi, lo, error]: [f64; 3], times: f64| {
            hi + (lo - times * error) == hi + (lo + times * error)
        };
        let mut found = Findings::default();
        for _ in 0..rounds {
            let ordinary = [rng.f64() * 4.0, rng.f64() * 8.0 - 4.0];
            found.left += f64::from(!is_certain(estimate(ordinary), 1.0)) / rounds as f64;
            let special = if self.name == "pow" {
                arguments::power(rng)
            } else {
                [arguments::number(rng), 0.0]
            };
            for at in [ordinary, special, [seam(rng), ordinary[1]]] {
                let parts @ [hi, lo, error] = estimate(at);
                // Such a lane goes to pxfm, as does one whose error is this large.
                if !error.is_finite() || error > hi.abs() * 1e-6 {
                    continue;
                }
                let miss = ((self.exact)(Float::with_val(256, at[0]), at[1]) - hi - lo).abs();
                // Below the least float, the sum of the parts is the nearest float whatever the bound.
                let share = (miss.to_f64() + U * lo.abs()) / error.max(5e-324);
                if share.is_nan() || share > found.worst.max(1.0) {
                    println!("{} at {at:?} gave {parts:?}, and misses by {miss:.3e}", self.name);
                }
                found.worst = found.worst.max(if share.is_nan() { f64::INFINITY } else { share });
                if !is_certain(parts, 4.0) {
                    found.hard.push(at);
                }
            }
        }
        Some(found)
    }
}

/// An argument near the seam between two entries of some table, where a polynomial's errors are largest.
fn seam(rng: &mut Rng) -> f64 {
    let half = f64::from(rng.u32(..) >> rng.u32(..32)) + 0.5;
    let scale = 2_f64.powi(rng.i32(-1000..1000) >> rng.u32(..11));
    let x = match rng.u8(..5) {
        0 => half * LN_2 / 16.0 / [1.0, 2.0, LN_2, 10_f64.ln()][rng.usize(..4)],
        1 => half * PI / 32.0,
        2 => (1.0 + half % 16.0 / 16.0) * scale - f64::from(rng.bool()),
        3 => (1.0 + half % 4.0 / 4.0) * scale,
        _ => rng.f64() * scale,
    };
    let x = x + (rng.f64() - 0.5) * x.abs().min(1.0) * 2_f64.powi(-rng.i32(6..30));
    if rng.u8(..3) == 0 { -x } else { x }
}
