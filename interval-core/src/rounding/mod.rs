//! Directed rounding without the floating-point control word, which Rust forbids us to change.
//!
//! This is the bottom layer and the only one with `unsafe`. A back end is a zero-sized token that
//! exists only once the CPU is known to have its instructions. All back ends return the bits that
//! IEEE 754 prescribes, with one exception that interval ends need: 0 × ∞ is 0.
#![allow(unsafe_code)]

mod backend;
pub(crate) mod constant;
mod corrected;
mod fused;
mod integers;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
mod portable;
mod scalar;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use core::ops::{BitAnd, BitOr, Not};

pub(crate) use backend::{for_each_backend, with_backend};
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
pub use neon::Neon;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use x86::*;
pub use {backend::Backend, backend::Token, fused::Fused, portable::Portable};
pub(crate) use {portable::narrow, scalar::single};

/// The direction in which an inexact result is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Round {
    /// Towards −∞.
    Down,
    /// Towards +∞.
    Up,
}

impl Round {
    /// The other direction.
    #[inline]
    #[must_use]
    pub fn reverse(self) -> Self {
        match self {
            Self::Down => Self::Up,
            Self::Up => Self::Down,
        }
    }
}

/// The operations that need no rounding, on one number or lane by lane on a vector of them.
pub trait Ordered: Copy {
    /// A number, or a vector of numbers.
    type Value: Clone;
    /// One truth value per lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;

    /// `value` in every lane. Every number type holds 0, 1 and the infinities exactly.
    fn splat(self, value: f64) -> Self::Value;
    /// `-a`.
    fn neg(self, a: &Self::Value) -> Self::Value;
    /// `|a|`, never a negative zero.
    fn abs(self, a: &Self::Value) -> Self::Value;
    /// `a < b`, false for NaN.
    fn lt(self, a: &Self::Value, b: &Self::Value) -> Self::Mask;
    /// `a <= b`, false for NaN.
    fn le(self, a: &Self::Value, b: &Self::Value) -> Self::Mask;
    /// `yes` where the mask is set, `no` elsewhere.
    fn select(self, mask: Self::Mask, yes: &Self::Value, no: &Self::Value) -> Self::Value;

    /// The smaller operand; `b` if they are equal or unordered.
    #[inline(always)]
    fn min(self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.select(self.lt(a, b), a, b)
    }

    /// The larger operand; `b` if they are equal or unordered.
    #[inline(always)]
    fn max(self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.select(self.lt(b, a), a, b)
    }
}

/// Arithmetic that returns the nearest number on a chosen side of the exact result.
pub trait Rounding: Ordered {
    /// `a + b`.
    fn add(self, round: Round, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// `a × b`, and zero where IEEE 754 gives NaN.
    fn mul(self, round: Round, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// `a / b`, for a divisor that is positive or +0.
    fn div(self, round: Round, a: &Self::Value, b: &Self::Value) -> Self::Value;

    /// `a × b`, where the caller does not mind whether 0 × ∞ is zero or NaN.
    #[inline(always)]
    fn mul_raw(self, round: Round, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.mul(round, a, b)
    }

    /// `a - b`.
    #[inline(always)]
    fn sub(self, round: Round, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.add(round, a, &self.neg(b))
    }
}

/// Rounding of `f64`, which also has a square root.
pub trait Roots: Rounding {
    /// `√a`, for an operand that is positive or +0.
    fn sqrt(self, round: Round, a: &Self::Value) -> Self::Value;
}

/// The most lanes that any back end has.
pub const MAX_LANES: usize = 8;

/// A vector of `f64`s with the ordinary arithmetic that rounds to nearest.
pub trait Vector: Ordered<Value: Copy + Send + Sync> + Send + Sync + 'static {
    /// The number of lanes.
    const LANES: usize;

    /// Calls `work` with this back end's instructions enabled, so that what it inlines uses them.
    fn enable<R>(self, work: impl FnOnce() -> R) -> R;
    /// The first numbers of the first `LANES` pairs, and their second numbers.
    fn unzip(self, pairs: &[[f64; 2]; MAX_LANES]) -> [Self::Value; 2];
    /// The lanes, padded with zeros.
    fn store(self, a: Self::Value) -> [f64; MAX_LANES];
    /// The mask whose lane `i` is bit `i`.
    fn mask(self, bits: u8) -> Self::Mask;
    /// The inverse of [`mask`](Self::mask); bits past `LANES` are clear.
    fn bits(self, mask: Self::Mask) -> u8;
    /// `a + b`.
    fn plus(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a - b`.
    fn minus(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a × b`.
    fn times(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a / b`.
    fn over(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `√a`.
    fn root(self, a: Self::Value) -> Self::Value;
}

/// A complete back end.
pub trait Lanes: Vector + Roots {}

impl<L: Vector + Roots> Lanes for L {}

/// The lanes whose bits are set.
#[inline(always)]
pub fn lanes_of(mut bits: u8) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lane = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lane
    })
}
