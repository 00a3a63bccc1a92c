//! Rust's two remainders, `x − q·y`. Where the integer `q` keeps one value, each is linear.

use super::{Domain, Elementary};
use crate::endpoint::Scalar;
use crate::ends::{self, Ends, kaucher, set};

/// `x % y`, which has the sign of `x`.
pub static REM: Elementary<2> = Elementary {
    image: |[x, y]| image(x, y, Rounded::TowardsZero),
    domain: |[x, y]| judge(x, y, Rounded::TowardsZero),
    kernel: None,
};

/// `x.rem_euclid(y)`, which is never negative.
pub static REM_EUCLID: Elementary<2> = Elementary {
    image: |[x, y]| image(x, y, Rounded::Down),
    domain: |[x, y]| judge(x, y, Rounded::Down),
    kernel: None,
};

/// How `x / |y|` becomes `q`.
#[derive(Clone, Copy, PartialEq)]
enum Rounded {
    TowardsZero,
    Down,
}

/// The one value of `q` on a proper box, if it is proved to have only one.
fn quotient(x: Ends<f64>, size: Ends<f64>, rounded: Rounded) -> Option<f64> {
    let round = if rounded == Rounded::Down { libm::floor } else { libm::trunc };
    let ratio = set::div(Scalar::<f64>::new(), &x, &size);
    (size.lo > 0.0 && round(ratio.lo) == round(ratio.hi)).then(|| round(ratio.lo))
}

fn image(x: Ends<f64>, y: Ends<f64>, rounded: Rounded) -> Ends<f64> {
    let r = Scalar::<f64>::new();
    let proper = |a: Ends<f64>| ends::join(r, &a, &a.dual());
    let (hull, size) = (proper(x), ends::abs(r, &proper(y)));
    // `fmod` is exact, however large the quotient.
    if hull.lo == hull.hi && size.lo == size.hi && size.lo > 0.0 {
        let rest = Ends::point(libm::fmod(hull.lo, size.lo));
        let wraps = rounded == Rounded::Down && rest.lo < 0.0;
        return if wraps { ends::add(r, &rest, &size) } else { rest };
    }
    let limits = match rounded {
        Rounded::TowardsZero => {
            Ends::new(hull.lo.min(0.0).max(-size.hi), hull.hi.max(0.0).min(size.hi))
        }
        Rounded::Down if hull.lo < 0.0 => Ends::new(0.0, size.hi),
        Rounded::Down => Ends::new(0.0, hull.hi.min(size.hi)),
    };
    let Some(q) = quotient(hull, size, rounded) else { return limits };
    let linear = ends::sub(r, &x, &kaucher::mul(r, &Ends::point(q), &ends::abs(r, &y)));
    ends::meet(r, &linear, &limits)
}

fn judge(x: Ends<f64>, y: Ends<f64>, rounded: Rounded) -> Domain {
    let size = ends::abs(Scalar::<f64>::new(), &y);
    match quotient(x, size, rounded) {
        Some(_) => Domain::Continuous,
        None if size.lo > 0.0 => Domain::Jumps,
        None if size.hi > 0.0 => Domain::Partly,
        None => Domain::Nowhere,
    }
}
