//! What the vector back ends have beyond [`Lanes`]: enough for elementary functions, and to hold
//! both ends of an interval in one register.

use super::Lanes;

/// A vector of at least two lanes, with fused multiply-add and access to the bits.
#[allow(dead_code, reason = "some targets have no such back end")]
pub trait Fused: Lanes {
    /// `a × b + c`, rounded once.
    fn fused(self, a: Self::Value, b: Self::Value, c: Self::Value) -> Self::Value;
    /// `a == b`, false for NaN.
    fn equal(self, a: Self::Value, b: Self::Value) -> Self::Mask;
    /// The bits that both have.
    fn and_bits(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// The bits that only one has.
    fn xor_bits(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// The wrapping sum of the bits as integers.
    fn add_bits(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// The bits moved left by `count`, or right if it is negative, with zeros coming in.
    fn shift(self, a: Self::Value, count: i32) -> Self::Value;
    /// The entry whose place is the bits of `index`, modulo `N`, which is 16 or 32.
    fn lookup<const N: usize>(self, table: &[f64; N], index: Self::Value) -> Self::Value;
    /// The first half of the lanes of `a`, then the first half of those of `b`.
    fn pack(self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// The two halves exchanged.
    fn swap(self, a: Self::Value) -> Self::Value;
}
