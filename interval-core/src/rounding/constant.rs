//! Directed rounding that a `const` can use, where no trait method can be called.

use core::mem::transmute_copy;

use super::Round::{self, Down, Up};
use super::portable::narrow;

/// `f64` or `f32`, which are told apart by their sizes.
///
/// # Safety
///
/// No other type may implement it.
pub unsafe trait Primitive: Copy {}

// SAFETY: it is one of the two.
unsafe impl Primitive for f64 {}
// SAFETY: it is one of the two.
unsafe impl Primitive for f32 {}

/// The same number as an `f64`.
pub const fn widen<T: Primitive>(x: T) -> f64 {
    // SAFETY: `T` is the float of its size.
    unsafe {
        if size_of::<T>() == 8 { transmute_copy(&x) } else { transmute_copy::<T, f32>(&x) as f64 }
    }
}

/// `x` rounded to `T`.
pub const fn convert<T: Primitive>(round: Round, x: f64) -> T {
    // SAFETY: `T` is the float of its size.
    unsafe {
        if size_of::<T>() == 8 { transmute_copy(&x) } else { transmute_copy(&narrow(round, x)) }
    }
}

/// `a + b`, for a finite `a`.
pub const fn add(round: Round, a: f64, b: f64) -> f64 {
    let sum = a + b;
    let (large, small) = if a.abs() < b.abs() { (b, a) } else { (a, b) };
    // The sum less its larger term is exact, and after an overflow it is infinite on the right side.
    match round {
        Down if sum - large > small => sum.next_down(),
        Up if sum - large < small => sum.next_up(),
        _ => sum,
    }
}

/// At least `a × b`, for operands that are not negative. It is exact for short ones.
pub const fn mul_up(a: f64, b: f64) -> f64 {
    if is_exact(a, b) { a * b } else { (a * b).next_up() }
}

/// At least `a / b`, likewise.
pub const fn div_up(a: f64, b: f64) -> f64 {
    let quotient = a / b;
    if is_exact(quotient, b) && quotient * b == a { quotient } else { quotient.next_up() }
}

/// Whether `a × b` is sure to be a float: its significand has room for the bits of both.
const fn is_exact(a: f64, b: f64) -> bool {
    const fn length(x: f64) -> u32 {
        53 - (x.to_bits() | 1 << 52).trailing_zeros()
    }
    a == 0.0 || b == 0.0 || ((a * b).abs() > f64::MIN_POSITIVE && length(a) + length(b) <= 53)
}
