//! The interval formulas, each written once for any back end and any end-point type.
//!
//! All round outward. Those in this file hold for proper and improper intervals alike; `set` and
//! `kaucher` have the products and quotients, where the two arithmetics differ.
//!
//! No formula knows the empty set. With `lo < +∞`, `hi > −∞` and no NaN in the operands, the same
//! holds of the result.

pub mod kaucher;
pub mod roots;
pub mod set;

use crate::rounding::Round::{self, Down, Up};
use crate::rounding::{Ordered, Roots, Rounding};

/// The two ends of an interval. `lo` is rounded down and `hi` up, even when they are reversed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ends<V> {
    /// The first end.
    pub lo: V,
    /// The second end.
    pub hi: V,
}

/// The ends that back end `R` works on.
pub type Of<R> = Ends<<R as Ordered>::Value>;

impl<V> Ends<V> {
    /// The interval from `lo` to `hi`.
    #[inline(always)]
    pub const fn new(lo: V, hi: V) -> Self {
        Self { lo, hi }
    }

    /// The ends exchanged.
    #[inline(always)]
    #[must_use]
    pub fn dual(self) -> Self {
        Self::new(self.hi, self.lo)
    }
}

impl<V: Clone> Ends<V> {
    /// Both ends at `x`.
    #[inline(always)]
    pub fn point(x: V) -> Self {
        Self::new(x.clone(), x)
    }
}

impl Ends<f64> {
    /// All real numbers.
    pub const ENTIRE: Self = Self::new(f64::NEG_INFINITY, f64::INFINITY);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn splat<R: Ordered>(r: R, a: Ends<f64>) -> Of<R> {
    Ends::new(r.splat(a.lo), r.splat(a.hi))
}

#[inline(always)]
pub fn select<R: Ordered>(r: R, mask: R::Mask, yes: &Of<R>, no: &Of<R>) -> Of<R> {
    Ends::new(r.select(mask, &yes.lo, &no.lo), r.select(mask, &yes.hi, &no.hi))
}

#[inline(always)]
pub fn neg<R: Ordered>(r: R, a: &Of<R>) -> Of<R> {
    Ends::new(r.neg(&a.hi), r.neg(&a.lo))
}

#[inline(always)]
pub fn add<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.add(Down, &a.lo, &b.lo), r.add(Up, &a.hi, &b.hi))
}

#[inline(always)]
pub fn sub<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.sub(Down, &a.lo, &b.hi), r.sub(Up, &a.hi, &b.lo))
}

#[inline(always)]
pub fn min<R: Ordered>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.min(&a.lo, &b.lo), r.min(&a.hi, &b.hi))
}

#[inline(always)]
pub fn max<R: Ordered>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.max(&a.lo, &b.lo), r.max(&a.hi, &b.hi))
}

/// The greatest interval included in both; improper if they are disjoint.
#[inline(always)]
pub fn meet<R: Ordered>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.max(&a.lo, &b.lo), r.min(&a.hi, &b.hi))
}

/// The least interval that includes both.
#[inline(always)]
pub fn join<R: Ordered>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.min(&a.lo, &b.lo), r.max(&a.hi, &b.hi))
}

/// `max(a, −a, 0)`, which keeps the direction of `a`.
#[inline(always)]
pub fn abs<R: Ordered>(r: R, a: &Of<R>) -> Of<R> {
    max(r, &max(r, a, &neg(r, a)), &Ends::point(r.splat(0.0)))
}

/// The root of the part of `a` that is not negative, or zero.
#[inline(always)]
pub fn sqrt<R: Roots>(r: R, a: &Of<R>) -> Of<R> {
    let a = max(r, a, &Ends::point(r.splat(0.0)));
    Ends::new(r.sqrt(Down, &a.lo), r.sqrt(Up, &a.hi))
}

/// `b` as a factor of `x`: its ends exchanged if `x` is negative.
#[inline(always)]
fn facing<R: Ordered>(r: R, x: &R::Value, b: &Of<R>) -> Of<R> {
    select(r, r.lt(x, &r.splat(0.0)), &b.clone().dual(), b)
}

/// `a × b` where neither end of `b` is negative.
#[inline(always)]
pub fn scale<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(
        r.mul(Down, &a.lo, &facing(r, &a.lo, b).lo),
        r.mul(Up, &a.hi, &facing(r, &a.hi, b).hi),
    )
}

/// `a × b` where no end of either is negative, and neither `lo` is infinite.
#[inline(always)]
pub fn mul_positive<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    Ends::new(r.mul_raw(Down, &a.lo, &b.lo), r.mul(Up, &a.hi, &b.hi))
}

/// `a / b` where the ends of `b` do not have opposite signs: both are negated if `b` is negative.
#[inline(always)]
fn div_one_signed<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    let negative = r.le(&b.hi, &r.splat(0.0));
    div_by_magnitude(
        r,
        &select(r, negative, &neg(r, a), a),
        &select(r, negative, &b.clone().dual(), b),
    )
}

/// `a / [|b.lo|, |b.hi|]`. Each end of `a` has its divisor by its own sign:
///
/// | end of `a` | negative | positive |
/// |---|---|---|
/// | `lo` | `b.lo` | `b.hi` |
/// | `hi` | `b.hi` | `b.lo` |
#[inline(always)]
fn div_by_magnitude<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    let zero = r.splat(0.0);
    Ends::new(
        r.div(Down, &a.lo, &r.abs(&r.select(r.lt(&a.lo, &zero), &b.lo, &b.hi))),
        r.div(Up, &a.hi, &r.abs(&r.select(r.lt(&zero, &a.hi), &b.lo, &b.hi))),
    )
}

/// `a × c` for a positive, finite `c`.
#[inline(always)]
pub fn stretch<R: Rounding>(r: R, a: &Of<R>, c: &R::Value) -> Of<R> {
    Ends::new(r.mul_raw(Down, &a.lo, c), r.mul_raw(Up, &a.hi, c))
}

/// `a / c` for a positive, finite `c`.
#[inline(always)]
pub fn shrink<R: Rounding>(r: R, a: &Of<R>, c: &R::Value) -> Of<R> {
    Ends::new(r.div(Down, &a.lo, c), r.div(Up, &a.hi, c))
}

/// `a²`.
#[inline(always)]
pub fn sqr<R: Rounding>(r: R, a: &Of<R>) -> Of<R> {
    let a = abs(r, a);
    Ends::new(r.mul_raw(Down, &a.lo, &a.lo), r.mul_raw(Up, &a.hi, &a.hi))
}

/// `aⁿ`, by repeated squaring.
#[inline(always)]
pub fn pow<R: Rounding>(r: R, a: &Of<R>, n: u32) -> Of<R> {
    let (a, n) = match n {
        0 => return Ends::point(r.splat(1.0)),
        _ if n.is_multiple_of(2) => (sqr(r, a), n / 2),
        _ => (a.clone(), n),
    };
    Ends::new(signed_pow(r, Down, &a.lo, n), signed_pow(r, Up, &a.hi, n))
}

/// `sign(x) |x|ⁿ`. Each step is increasing in `power`, so one rounding direction serves both signs.
#[inline(always)]
pub fn signed_pow<R: Rounding>(r: R, round: Round, x: &R::Value, n: u32) -> R::Value {
    let mut power = x.clone();
    for bit in (0..n.ilog2()).rev() {
        power = r.mul_raw(round, &power, &r.abs(&power));
        if n >> bit & 1 == 1 {
            power = r.mul_raw(round, &power, &r.abs(x));
        }
    }
    power
}

/// The derivative of `|a|` on a proper `a`. A kink at an end does not count: no path crosses it.
#[inline(always)]
pub fn slope<R: Ordered>(r: R, a: &Of<R>) -> Of<R> {
    let (zero, one, minus_one) = (r.splat(0.0), r.splat(1.0), r.splat(-1.0));
    Ends::new(
        r.select(r.le(&zero, &a.lo) & r.lt(&zero, &a.hi), &one, &minus_one),
        r.select(r.le(&a.hi, &zero) & r.lt(&a.lo, &zero), &minus_one, &one),
    )
}

/// The part of a proper `x` where a continuous function with this derivative is least: one end if
/// the derivative keeps its sign and that end is a real number, and otherwise all of `x`.
#[inline(always)]
pub fn pin<R: Ordered>(r: R, x: &Of<R>, derivative: &Of<R>) -> Of<R> {
    let (zero, entire) = (r.splat(0.0), splat(r, Ends::ENTIRE));
    let at_lo = r.le(&zero, &derivative.lo) & r.lt(&entire.lo, &x.lo);
    let at_hi = r.le(&derivative.hi, &zero) & r.lt(&x.hi, &entire.hi) & !at_lo;
    Ends::new(r.select(at_hi, &x.hi, &x.lo), r.select(at_lo, &x.lo, &x.hi))
}

/// `yes` where `test` is negative and `no` elsewhere; both, if it may be either.
#[inline(always)]
pub fn branch<R: Ordered>(r: R, test: &Of<R>, yes: &Of<R>, no: &Of<R>) -> Of<R> {
    let zero = r.splat(0.0);
    let unless_negative = select(r, r.le(&zero, &test.lo), no, &join(r, yes, no));
    select(r, r.lt(&test.hi, &zero), yes, &unless_negative)
}
