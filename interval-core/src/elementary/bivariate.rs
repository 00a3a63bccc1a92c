//! Functions of two arguments. Each takes its extremes over a box at corners.

use core::f64::consts::PI;

use super::{Domain, Elementary, Kernel, around, clamp, scalar};
use crate::ends::{self, Ends, set};

type Pair = [Ends<f64>; 2];

const POSITIVE: Ends<f64> = Ends::new(0.0, f64::INFINITY);
const FULL_TURN: Ends<f64> = Ends::new(-PI.next_up(), PI.next_up());

/// `√(x² + y²)`.
pub static HYPOT: Elementary<2> = Elementary {
    image: |arguments| {
        let [x, y] = arguments.map(|a| ends::abs(scalar(), &a));
        Ends::new(hypot_at(x.lo, y.lo).lo, hypot_at(x.hi, y.hi).hi)
    },
    domain: |_| Domain::Continuous,
    kernel: None,
};

/// `xʸ` as in IEEE 1788: defined for `x > 0`, and for `x = 0` when `y > 0`.
pub static POW: Elementary<2> = Elementary {
    image: |arguments| directed(arguments, pow),
    domain: |[x, y]| {
        let nowhere = x.hi < 0.0 || (x.hi == 0.0 && y.hi <= 0.0);
        Domain::of(nowhere, x.lo > 0.0 || (x.lo == 0.0 && y.lo > 0.0))
    },
    kernel: Some(Kernel::Pow),
};

/// The angle of the point `(x, y)` in (−π, π], with arguments `y, x`; undefined at the origin.
pub static ATAN2: Elementary<2> = Elementary {
    image: |arguments| directed(arguments, atan2),
    domain: |[y, x]| {
        let origin = y.lo <= 0.0 && 0.0 <= y.hi && x.lo <= 0.0 && 0.0 <= x.hi;
        let nowhere = set::is_zero(scalar(), &y) && set::is_zero(scalar(), &x);
        if !origin && crosses_cut(y, x) { Domain::Jumps } else { Domain::of(nowhere, !origin) }
    },
    kernel: None,
};

/// `xʸ` whose third argument is 1 if the exponent is one number, which `y` encloses. If that is an
/// integer, the base may be negative.
pub static POW_TYPED: Elementary<3> = Elementary {
    image: |[x, y, number]| match Exponent::of(y, number) {
        Exponent::Integer => integer_power(x, y.lo),
        Exponent::Either if x.lo.min(x.hi) <= 0.0 => {
            // The parity is unknown, and 0⁰ may be 1.
            let size = Ends::new(0.0, x.lo.abs().max(x.hi.abs()));
            let most = pow([size, y]).hi.max(f64::from(y.lo <= 0.0));
            Ends::new(if x.lo.min(x.hi) < 0.0 { -most } else { 0.0 }, most)
        }
        _ => (POW.image)([x, y]),
    },
    domain: |[x, y, number]| match Exponent::of(y, number) {
        Exponent::Integer if y.lo >= 0.0 => Domain::Continuous,
        Exponent::Integer => Domain::of(set::is_zero(scalar(), &x), x.lo > 0.0 || x.hi < 0.0),
        Exponent::Either => Domain::of(false, (POW.domain)([x, y]) == Domain::Continuous),
        Exponent::Real => (POW.domain)([x, y]),
    },
    kernel: Some(Kernel::Pow),
};

/// Which rule a power follows.
enum Exponent {
    Integer,
    /// That of IEEE 1788.
    Real,
    /// The enclosure cannot tell.
    Either,
}

impl Exponent {
    fn of(y: Ends<f64>, number: Ends<f64>) -> Self {
        match (number.lo == 1.0 && y.lo.ceil() <= y.hi, y.lo == y.hi) {
            (true, true) => Self::Integer,
            (true, false) => Self::Either,
            (false, _) => Self::Real,
        }
    }
}

/// `xⁿ` for a whole `n`, over the points where it is defined.
pub fn integer_power(x: Ends<f64>, n: f64) -> Ends<f64> {
    if n == 0.0 {
        return Ends::point(1.0);
    }
    let even = n % 2.0 == 0.0;
    let x = if even { ends::abs(scalar(), &x) } else { x };
    let at = |x: f64| match x.is_sign_negative() {
        true if !even => ends::neg(scalar(), &pow_at(-x, n)),
        _ => pow_at(x.abs(), n),
    };
    if n > 0.0 {
        return Ends::new(at(x.lo).lo, at(x.hi).hi);
    }
    if x.lo.min(x.hi) < 0.0 && 0.0 < x.lo.max(x.hi) {
        return Ends::ENTIRE;
    }
    // Decreasing on each side of the pole; a zero end takes the sign of the side that it closes.
    let side = if x.lo < 0.0 || x.hi < 0.0 { -1.0 } else { 1.0 };
    Ends::new(at(x.hi.copysign(side)).lo, at(x.lo.copysign(side)).hi)
}

/// Extends a function of proper boxes to improper arguments, which may be set to either end.
fn directed(arguments: Pair, proper: fn(Pair) -> Ends<f64>) -> Ends<f64> {
    let Some(i) = arguments.iter().position(|a| a.lo > a.hi) else {
        return proper(arguments);
    };
    let [first, second] = [arguments[i].lo, arguments[i].hi].map(|end| {
        let mut fixed = arguments;
        fixed[i] = Ends::point(end);
        directed(fixed, proper)
    });
    ends::meet(scalar(), &first, &second)
}

fn hypot_at(x: f64, y: f64) -> Ends<f64> {
    let length = pxfm::f_hypot(x, y);
    let square = |x| ends::pow(scalar(), &Ends::point(x), 2);
    let sum = ends::add(scalar(), &square(x), &square(y));
    around(length, x == 0.0 || y == 0.0 || (sum.lo == sum.hi && sum == square(length)))
}

/// `xʸ` or its limit, for `x ≥ +0`.
fn pow_at(x: f64, y: f64) -> Ends<f64> {
    let power = pxfm::f_pow(x, y);
    let trivial =
        x == 0.0 || x == 1.0 || y == 0.0 || y == 1.0 || x.is_infinite() || y.is_infinite();
    let raised = |base, n| ends::pow(scalar(), &Ends::point(base), n);
    // An exact root or small power has few digits, which spares the test nearly always.
    let short = |x: f64| x.to_bits().trailing_zeros() >= 26;
    let exact = (y == 0.5 && short(power) && raised(power, 2) == Ends::point(x))
        || (short(x) && y == f64::from(y as u8) && raised(x, y as u32) == Ends::point(power));
    around(power, trivial || exact)
}

fn pow([x, y]: Pair) -> Ends<f64> {
    if x.hi <= 0.0 {
        return if y.lo > 0.0 { Ends::point(0.0) } else { zero_base(y) };
    }
    let x = Ends::new(clamp(x, POSITIVE).lo.abs(), x.hi);
    // For a fixed exponent the power is monotone in the base, by the exponent's sign.
    let at = |y: f64| {
        let x = if y < 0.0 { x.dual() } else { x };
        let first = pow_at(x.lo, y);
        Ends::new(first.lo, if x.lo == x.hi { first.hi } else { pow_at(x.hi, y).hi })
    };
    if y.lo == y.hi { at(y.lo) } else { ends::join(scalar(), &at(y.lo), &at(y.hi)) }
}

/// `0ʸ` is 0 where it is defined. Where it is nowhere defined, a derivative must stay unknown.
fn zero_base(y: Ends<f64>) -> Ends<f64> {
    if y.hi > 0.0 { Ends::point(0.0) } else { POSITIVE }
}

/// Whether the box has points on the negative x axis, where the angle is π, and just below it.
fn crosses_cut(y: Ends<f64>, x: Ends<f64>) -> bool {
    x.lo < 0.0 && y.lo < 0.0 && 0.0 <= y.hi
}

fn atan2([y, x]: Pair) -> Ends<f64> {
    if crosses_cut(y, x) {
        return FULL_TURN;
    }
    // The other corners cover the edges that meet at the origin. Adding 0 makes a zero positive.
    let distinct =
        |a: Ends<f64>| [a.lo + 0.0, a.hi + 0.0].into_iter().take(1 + usize::from(a.lo != a.hi));
    distinct(y)
        .flat_map(|y| distinct(x).map(move |x| (y, x)))
        .filter(|&corner| corner != (0.0, 0.0))
        .map(|(y, x)| around(pxfm::f_atan2(y, x), y == 0.0 && x > 0.0))
        .reduce(|a, b| ends::join(scalar(), &a, &b))
        .unwrap_or(FULL_TURN)
}
