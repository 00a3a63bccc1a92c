//! Refuses a condition that Rust would compute in integers, to another value than a formula does.
//!
//! Only the compiler knows the operands' types, so the macro has it fold them into one type here.

use core::marker::PhantomData;

use crate::interval::Interval;

/// The sort of operands that are all integers, or of none.
pub struct Integers;

/// The sort of operands of which one is no integer, so that the whole is not integer arithmetic.
pub struct Reals;

/// An operand's type.
pub trait Sorted {
    /// The sort of it and of operands whose sort is `Rest`.
    type With<Rest>;
}

impl<T> Sorted for Interval<T> {
    type With<Rest> = Reals;
}

impl<O: Sorted + ?Sized> Sorted for &O {
    type With<Rest> = O::With<Rest>;
}

impl<O: Sorted + ?Sized> Sorted for &mut O {
    type With<Rest> = O::With<Rest>;
}

macro_rules! sorted {
    ($With:ty: $($Number:ty),+) => {$(
        impl Sorted for $Number {
            type With<Rest> = $With;
        }
    )+};
}

sorted!(Reals: f32, f64);
sorted!(Rest: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// The sort in which `/` and `signum` mean the same in Rust and in a formula.
#[diagnostic::on_unimplemented(
    message = "Rust would compute this condition in integers, and a formula would not",
    label = "all its operands are integers",
    note = "write `{{ n / 2 }}` or `{{ n.signum() }}` for Rust's value, or `n as f64 / 2` for the exact quotient"
)]
pub trait Unrounded {}

#[diagnostic::do_not_recommend]
impl Unrounded for Reals {}

/// Some operands, of the sort `S`.
pub struct Operands<S>(PhantomData<S>);

impl Operands<Integers> {
    /// No operand.
    pub const NONE: Self = Self(PhantomData);
}

impl<S> Operands<S> {
    /// These and one more.
    pub fn and<O: Sorted + ?Sized>(self, _: &O) -> Operands<O::With<S>> {
        Operands(PhantomData)
    }
}

/// Compiles only if one of the operands is no integer.
pub fn unrounded<S: Unrounded>(_: Operands<S>) {}
