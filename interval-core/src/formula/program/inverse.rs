//! The part of an argument `x` that can give a result `z`. Each function returns an enclosure of it,
//! whose ends may be reversed if there is none.

use core::f64::consts::{FRAC_PI_2, PI, TAU};

use super::forward::Wide;
use crate::elementary::{self, Elementary, Kernel};
use crate::ends::{self, Ends, Of, set};
use crate::formula::arithmetic::Arithmetic;
use crate::formula::boxes::{any, or_empty};
use crate::rounding::Lanes;
use crate::rounding::Round::Down;

pub const POSITIVE: Ends<f64> = Ends::new(0.0, f64::INFINITY);

/// The hull of the parts of `x` in `a` and in `b`.
#[inline(always)]
pub fn either<L: Lanes>(l: L, x: &Of<L>, a: &Of<L>, b: &Of<L>) -> Of<L> {
    let (a, b) = (ends::meet(l, a, x), ends::meet(l, b, x));
    ends::join(l, &or_empty(l, l.le(&a.lo, &a.hi), &a), &or_empty(l, l.le(&b.lo, &b.hi), &b))
}

/// Where `|x|` is in `size`.
#[inline(always)]
pub fn of_size<L: Lanes>(l: L, x: &Of<L>, size: &Of<L>) -> Of<L> {
    either(l, x, &ends::neg(l, size), size)
}

/// Where `x y = z`. If `y` has both signs, `|x| ≥ |z| / |y|` leaves a gap about zero.
#[inline(always)]
pub fn factor<L: Lanes>(l: L, x: &Of<L>, y: &Of<L>, z: &Of<L>) -> Of<L> {
    let (zero, entire) = (l.splat(0.0), ends::splat(l, Ends::ENTIRE));
    let z_vanishes = l.le(&z.lo, &zero) & l.le(&zero, &z.hi);
    let both_vanish = z_vanishes & l.le(&y.lo, &zero) & l.le(&zero, &y.hi);
    let quotient = ends::select(l, both_vanish, &entire, &set::div(l, z, y));
    let gapped = l.lt(&y.lo, &zero) & l.lt(&zero, &y.hi) & !z_vanishes;
    if !any(l, gapped) {
        return quotient;
    }
    let least = ends::abs(l, z).lo;
    let y = ends::select(l, l.lt(&z.hi, &zero), &ends::neg(l, y), y);
    let below = Ends::new(entire.lo, l.neg(&l.div(Down, &least, &l.abs(&y.lo))));
    let above = Ends::new(l.div(Down, &least, &l.abs(&y.hi)), entire.hi);
    ends::select(l, gapped, &either(l, x, &below, &above), &quotient)
}

/// Where `xⁿ = z`, for `n > 0`.
#[inline(never)]
pub fn root<L: Wide>(l: L, active: u8, x: &Of<L>, n: u32, z: &Of<L>) -> Of<L> {
    enabled!(l, {
        let positive = positive_root(l, active, z, n);
        match n.is_multiple_of(2) {
            true => of_size(l, x, &positive),
            false => {
                let negative = positive_root(l, active, &ends::neg(l, z), n);
                either(l, x, &ends::neg(l, &negative), &positive)
            }
        }
    })
}

/// The `n`th roots of the part of `z` that is not negative.
#[inline(always)]
fn positive_root<L: Wide>(l: L, active: u8, z: &Of<L>, n: u32) -> Of<L> {
    let (zero, odd) = (l.splat(0.0), n >> n.trailing_zeros());
    let (exists, mut root) = (l.le(&zero, &z.hi), ends::max(l, z, &Ends::point(zero)));
    for _ in 0..n.trailing_zeros() {
        root = ends::sqrt(l, &root);
    }
    let lanes = active & l.bits(exists);
    if odd > 1 && lanes != 0 {
        // Zero and infinity are their own roots, and would leave the vector forms.
        let (vanishes, unbounded) = (l.le(&root.lo, &zero), l.lt(&l.splat(f64::MAX), &root.hi));
        let hi = l.min(&l.max(&root.hi, &l.splat(1e-300)), &l.splat(f64::MAX));
        let (a, ordinary) = (l.sets(lanes), Ends::new(l.select(vanishes, &hi, &root.lo), hi));
        let logarithm = a.shrink(&a.call(&elementary::LN, [&ordinary]), odd.into());
        let found = a.call(&elementary::EXP, [&logarithm]);
        let is_kept = unbounded | l.le(&root.hi, &zero);
        root =
            Ends::new(l.select(vanishes, &zero, &found.lo), l.select(is_kept, &root.hi, &found.hi));
    }
    or_empty(l, exists, &root)
}

/// Where `f(x) = z`, if the function is one that is undone.
#[inline(never)]
pub fn argument<L: Wide>(l: L, active: u8, x: &Of<L>, f: &Elementary<1>, z: &Of<L>) -> Of<L> {
    enabled!(l, {
        let inverse = match f.kernel {
            Some(Kernel::Exp) => &elementary::LN,
            Some(Kernel::Exp2) => &elementary::LOG2,
            Some(Kernel::Exp10) => &elementary::LOG10,
            Some(Kernel::ExpM1) => &elementary::LN_1P,
            Some(Kernel::Ln) => &elementary::EXP,
            Some(Kernel::Log2) => &elementary::EXP2,
            Some(Kernel::Log10) => &elementary::EXP10,
            Some(Kernel::Ln1p) => &elementary::EXP_M1,
            Some(Kernel::Sinh) => &elementary::ASINH,
            Some(Kernel::Tanh) => &elementary::ATANH,
            Some(Kernel::Atan) => &elementary::TAN,
            Some(Kernel::Tan) => {
                let angle = l.sets(active).call(&elementary::ATAN, [z]);
                return periodic(l, x, Ends::new(PI, PI.next_up()), &angle);
            }
            Some(Kernel::Cos) => return angle(l, active, x, Ends::point(0.0), z),
            Some(Kernel::Sin) => {
                return angle(l, active, x, Ends::new(FRAC_PI_2, FRAC_PI_2.next_up()), z);
            }
            _ => return *x,
        };
        l.sets(active).call(inverse, [z])
    })
}

/// Where `cos(x − phase) = z`: at a distance of `acos z = 2 atan √(2 / (1 + z) − 1)` from a crest.
#[inline(always)]
fn angle<L: Wide>(l: L, active: u8, x: &Of<L>, phase: Ends<f64>, z: &Of<L>) -> Of<L> {
    let (one, phase) = (ends::splat(l, Ends::point(1.0)), ends::splat(l, phase));
    let a = l.sets(active);
    let ratio = a.div_positive(&a.constant(2.0, 2.0), &a.abs(&a.add(&one, z)));
    let distance = a.stretch(&a.call(&elementary::ATAN, [&a.sqrt(&a.sub(&ratio, &one))]), 2.0);
    let turn = Ends::new(TAU, TAU.next_up());
    let before = periodic(l, x, turn, &a.sub(&phase, &distance));
    either(l, x, &before, &periodic(l, x, turn, &a.add(&phase, &distance)))
}

/// Where `x` is in `first`, moved by some multiple of the period.
#[inline(always)]
fn periodic<L: Lanes>(l: L, x: &Of<L>, period: Ends<f64>, first: &Of<L>) -> Of<L> {
    let hi = advance(l, l.neg(&x.hi), period, &ends::neg(l, first));
    Ends::new(advance(l, x.lo, period, first), l.neg(&hi))
}

/// No more than the first such number from `lo` on. Past one copy, that is the start of the next.
#[inline(always)]
fn advance<L: Lanes>(l: L, lo: L::Value, period: Ends<f64>, first: &Of<L>) -> L::Value {
    // Adding and subtracting this rounds a smaller number to a whole one. Any whole one is sound.
    let (whole, period) = (l.splat(1.5 * (1_u64 << 52) as f64), ends::splat(l, period));
    let ordinary = l.lt(&l.abs(&lo), &l.splat(1e12));
    let beyond = l.select(ordinary, &l.over(l.minus(lo, first.hi), period.lo), &l.splat(0.0));
    let count = l.minus(l.plus(l.minus(beyond, l.splat(0.5)), whole), whole);
    let passed = ends::add(l, &set::mul_point(l, &count, &period), first);
    let next = l.add(Down, &passed.lo, &period.lo);
    l.select(ordinary & l.lt(&passed.hi, &lo), &l.max(&next, &lo), &lo)
}
