//! Functions of `f64` ends. The common ones have a `vector` form too, which gives the same bits.
//!
//! pxfm rounds to nearest, so its result's two neighbours enclose the true value and each is at most
//! one step outside the tightest bound. The bounds stay true as long as pxfm errs by less than a step.

#[cfg(feature = "std")]
mod bivariate;
mod branches;
mod compound;
#[cfg(feature = "std")]
mod monotone;
#[cfg(feature = "std")]
mod periodic;
mod remainder;
mod steps;
#[cfg(feature = "std")]
#[allow(dead_code, reason = "some targets have no vector back end")]
pub(crate) mod vector;

pub use branches::*;
pub use compound::*;
pub use remainder::*;
pub use steps::*;
#[cfg(feature = "std")]
pub use {bivariate::*, monotone::*, periodic::*};

use crate::ends::Ends;

/// How much of a box lies in a function's domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    /// The function is defined at no point of the box.
    Nowhere,
    /// It may be undefined somewhere in the box.
    Partly,
    /// It is defined on the whole box, and may jump.
    Jumps,
    /// It is defined and continuous on the whole box.
    Continuous,
}

impl Domain {
    /// As bits: whether the function is defined on the whole box, continuous there, and defined nowhere.
    #[inline(always)]
    pub(crate) fn findings(self) -> [u8; 3] {
        let defined = matches!(self, Self::Jumps | Self::Continuous);
        [
            defined.into(),
            matches!(self, Self::Continuous).into(),
            matches!(self, Self::Nowhere).into(),
        ]
    }

    #[cfg(feature = "std")]
    #[inline]
    fn of(nowhere: bool, continuous: bool) -> Self {
        match (nowhere, continuous) {
            (true, _) => Self::Nowhere,
            (false, true) => Self::Continuous,
            (false, false) => Self::Partly,
        }
    }
}

/// A real function of `N` arguments, extended to intervals.
#[derive(Clone, Copy, Debug)]
pub struct Elementary<const N: usize> {
    /// Encloses the values on a proper box, and is never empty. On improper arguments within a box of
    /// continuity it encloses the Kaucher value: `lo` is at most the maximum, `hi` at least the minimum.
    pub image: fn([Ends<f64>; N]) -> Ends<f64>,
    /// Judges a proper box.
    pub domain: fn([Ends<f64>; N]) -> Domain,
    /// Its form for whole vectors, if it has one.
    pub kernel: Option<Kernel>,
}

/// The functions that have a form for whole vectors.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "each is named for its function")]
pub enum Kernel {
    Exp,
    Exp2,
    Exp10,
    ExpM1,
    Ln,
    Log2,
    Log10,
    Ln1p,
    Sin,
    Cos,
    Tan,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Pow,
    Direction,
    RootGap,
}

/// Encloses a value that rounds to `nearest`, keeping the sign that even a zero carries.
#[cfg(feature = "std")]
#[inline]
fn around(nearest: f64, exact: bool) -> Ends<f64> {
    if exact && nearest.is_finite() {
        return Ends::point(nearest);
    }
    // Zero steps only away from zero, and an infinity only towards it: `lo < +∞` and `hi > −∞`.
    let size = nearest.abs().to_bits();
    let [near, far] = [size.saturating_sub(1), (size + 1).min(f64::INFINITY.to_bits())];
    let [near, far] = [near, far].map(|size| f64::from_bits(size).copysign(nearest));
    Ends::new(if near < far { near } else { far }, if near < far { far } else { near })
}

/// Both ends moved into `range`.
#[cfg(feature = "std")]
#[inline]
fn clamp(a: Ends<f64>, range: Ends<f64>) -> Ends<f64> {
    // Unlike `max` and `min`, the comparisons of `clamp` vanish where the range is unbounded.
    Ends::new(a.lo.clamp(range.lo, range.hi), a.hi.clamp(range.lo, range.hi))
}

/// The rounding of a lone operation on `f64` ends.
#[cfg(feature = "std")]
#[inline]
fn scalar() -> crate::endpoint::Scalar<f64> {
    crate::endpoint::Scalar::new()
}
