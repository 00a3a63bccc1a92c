//! Sine, cosine and tangent: the ends, and whichever multiples of π/2 lie between them.

use core::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use super::{Domain, Elementary, Kernel, around, clamp};
use crate::ends::Ends;

/// Sets of multiples of π/2: bit `k` stands for all `n π/2` with `n ≡ k (mod 4)`.
const AT_ZERO: u8 = 1;
const AT_QUARTER: u8 = 2;
const AT_HALF: u8 = 4;
const AT_THREE_QUARTERS: u8 = 8;

/// The sine.
pub static SIN: Elementary<1> = Elementary {
    image: |[x]| wave(x, pxfm::f_sin, AT_QUARTER, AT_THREE_QUARTERS),
    domain: |_| Domain::Continuous,
    kernel: Some(Kernel::Sin),
};

/// The cosine.
pub static COS: Elementary<1> = Elementary {
    image: |[x]| wave(x, pxfm::f_cos, AT_ZERO, AT_HALF),
    domain: |_| Domain::Continuous,
    kernel: Some(Kernel::Cos),
};

/// The tangent.
pub static TAN: Elementary<1> = Elementary {
    image: |[x]| {
        if has_pole(x) {
            return Ends::ENTIRE;
        }
        let [first, second] = at_ends(x, pxfm::f_tan);
        Ends::new(first.lo, second.hi)
    },
    domain: |[x]| Domain::of(false, !has_pole(x)),
    kernel: Some(Kernel::Tan),
};

fn has_pole(x: Ends<f64>) -> bool {
    crossed(x) & (AT_QUARTER | AT_THREE_QUARTERS) != 0
}

#[inline(always)]
fn at_ends(x: Ends<f64>, nearest: fn(f64) -> f64) -> [Ends<f64>; 2] {
    let first = around(nearest(x.lo), x.lo == 0.0);
    let second = if x.lo == x.hi { first } else { around(nearest(x.hi), x.hi == 0.0) };
    [first, second]
}

#[inline(always)]
fn wave(x: Ends<f64>, nearest: fn(f64) -> f64, crest: u8, trough: u8) -> Ends<f64> {
    let crossed = crossed(x);
    let (crest, trough) = (crossed & crest != 0, crossed & trough != 0);
    let [a, b] = if crest && trough { [x; 2] } else { at_ends(x, nearest) };
    // An improper argument asks for values that are reached, so its ends round the other way.
    let image = if x.lo <= x.hi {
        let lo = if trough { -1.0 } else { a.lo.min(b.lo) };
        Ends::new(lo, if crest { 1.0 } else { a.hi.max(b.hi) })
    } else {
        let lo = if crest { 1.0 } else { a.lo.max(b.lo) };
        Ends::new(lo, if trough { -1.0 } else { a.hi.min(b.hi) })
    };
    clamp(image, Ends::new(-1.0, 1.0))
}

/// Exactly the multiples of π/2 above the smaller end of `x` and not above the larger.
#[inline]
fn crossed(x: Ends<f64>) -> u8 {
    const ALL: u8 = 0b1111;
    if x.lo == x.hi {
        return 0;
    }
    let width = (x.hi - x.lo).abs();
    if width.is_nan() || width > 8.0 {
        return ALL;
    }
    let (from, to) = (quadrant(x.lo.min(x.hi)), quadrant(x.lo.max(x.hi)));
    let count = to.wrapping_sub(from) % 4;
    // Crossing `count` multiples takes less than `count + 1` quarter turns, and four more of them
    // take over `count + 3`, so a rough width tells the two apart.
    if width > f64::from(count + 2) * FRAC_PI_2 {
        return ALL;
    }
    let run = ((1 << count) - 1) << (from + 1);
    (run | run >> 4) & ALL
}

/// `⌊x / (π/2)⌋ mod 4`, exactly.
#[inline]
fn quadrant(x: f64) -> u8 {
    let turns = x * FRAC_2_PI;
    if turns.abs() < 1e6 {
        // The product errs by less than 1e-9, so it has the right floor unless it is almost whole.
        let whole = turns as i32 - i32::from(turns < 0.0);
        if (turns - f64::from(whole) - 0.5).abs() < 0.499_999 {
            return (whole & 3) as u8;
        }
    }
    // No nonzero `f64` is so near a multiple of π/2 that its sine or cosine could lose its sign.
    match (pxfm::f_sin(x) >= 0.0, pxfm::f_cos(x) > 0.0) {
        (true, true) => 0,
        (true, false) => 1,
        (false, false) => 2,
        (false, true) => 3,
    }
}
