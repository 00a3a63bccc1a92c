//! What runs the code that `interval!` emits.
//!
//! The macro writes a few straight-line *kernels*, generic over an [`Arithmetic`]. This module supplies
//! the arithmetics, and the fixed schedule of kernel calls that turns them into two bounds.

mod arithmetic;
mod batch;
mod enclosure;
mod function;
mod kernels;
mod open_boxes;
mod operand;
mod range;
#[cfg(feature = "std")]
mod refine;
mod schedule;
mod slopes;

pub use arithmetic::{Arithmetic, Bounding};
pub use enclosure::Enclosure;
pub use function::Function;
pub use operand::{Capture, Captures, Operand};
#[cfg(feature = "std")]
pub use refine::{RefineError, RefineOptions, Refinement};
pub use slopes::Monotonicity;

/// A formula that `interval!` has compiled. Only the macro implements this.
///
/// It serves as a bound, to pass a [`Function`] around.
///
/// ```
/// use directed_interval::{Formula, Function, Interval, interval};
///
/// fn is_positive(f: Function<impl Formula, 1>, x: Interval) -> bool {
///     f.outer([x]).lo() > 0.0
/// }
/// assert!(is_positive(interval!(|x| x^2 - x + 1), Interval::new(0.0, 1.0)));
/// ```
pub trait Formula: Copy + Send + Sync + 'static {
    /// One `V` for each variable: the parameters, then the captured operands.
    #[doc(hidden)]
    type Variables<V: Copy + Send + Sync>: Array<V>;

    #[doc(hidden)]
    const SHAPE: Shape;

    /// The formula as written, checked for its domain, and intersected with its rewritten forms.
    #[doc(hidden)]
    fn value<A: Arithmetic>(a: &mut A, x: &[A::Value]) -> A::Value;

    /// The formula as written, checked for its domain.
    #[doc(hidden)]
    #[inline(always)]
    fn natural<A: Arithmetic>(a: &mut A, x: &[A::Value]) -> A::Value {
        Self::value(a, x)
    }

    /// The one form with the fewest repeats, to which [`Shape::repeated`] refers.
    #[doc(hidden)]
    #[inline(always)]
    fn primary<A: Arithmetic>(a: &mut A, x: &[A::Value]) -> A::Value {
        Self::value(a, x)
    }

    /// The domain checks of `value`, and the partial derivatives. Unless `VALUE`, the result is everything.
    #[doc(hidden)]
    #[inline(always)]
    fn survey<A: Arithmetic, const VALUE: bool>(
        a: &mut A,
        x: &[A::Value],
        gradient: &mut [A::Value],
    ) -> A::Value {
        gradient.fill(a.constant(f64::NEG_INFINITY, f64::INFINITY));
        Self::value(a, x)
    }

    /// `value` with the costly methods too, for boxes that monotonicity does not settle.
    #[doc(hidden)]
    #[inline(always)]
    fn deep<A: Bounding>(a: &mut A, x: &[A::Value]) -> A::Value {
        Self::value(a, x)
    }
}

/// What the macro found out about a formula.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// For each variable, whether it occurs more than once in the primary form.
    pub repeated: &'static [bool],
    /// No variable repeats in the primary form.
    pub single_use: bool,
    /// Some variable repeats in the formula as written.
    pub dependent: bool,
    /// A variable repeats in an operand whose domain is checked, so a failed check may be a false alarm.
    pub doubtful: bool,
    /// The `deep` kernel does more than `value`.
    pub deep: bool,
    /// The formula has an elementary function. These are exact at some arguments and not at their
    /// neighbours, so evaluation on a part of a box can reach outside that on the whole.
    pub elementary: bool,
    /// The formula has a function that jumps where it is defined.
    pub jumps: bool,
    /// The text of [`Function::explain`].
    pub explanation: &'static str,
}

/// An array whose length only the macro knows.
pub trait Array<V>: Copy + Send + Sync + AsRef<[V]> + AsMut<[V]> {
    /// `value` in every place.
    fn filled(value: V) -> Self;
}

impl<V: Copy + Send + Sync, const N: usize> Array<V> for [V; N] {
    #[inline(always)]
    fn filled(value: V) -> Self {
        [value; N]
    }
}
