//! What `interval!` emits: a few straight-line *kernels*, generic over an [`Arithmetic`], and a [`Shape`].

use super::arithmetic::{Arithmetic, Bounding};

/// A formula that `interval!` has compiled. Only the macro implements this.
///
/// It serves as a bound, to pass a [`Function`](crate::Function) around.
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

    /// The shape at run time. Only the tests' interpreter has another than [`SHAPE`](Self::SHAPE),
    /// which then says only which kernels to compile.
    #[doc(hidden)]
    #[inline(always)]
    fn shape() -> &'static Shape {
        &const { Self::SHAPE }
    }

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

    /// The domain checks of `value`, and the partial derivative by each parameter, and by each
    /// other variable that is no constant.
    ///
    /// The result is the value if `VALUE` or the formula is [elementary](Shape::elementary), and
    /// otherwise everything.
    #[doc(hidden)]
    #[inline(always)]
    fn survey<A: Arithmetic, const VALUE: bool>(
        a: &mut A,
        x: &[A::Value],
        _roles: &[Role],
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
    /// The variables, in order, that do not repeat on a box that decides the test of every branch.
    pub tested: &'static [usize],
    /// No variable repeats in the primary form.
    pub single_use: bool,
    /// Some variable repeats in the formula as written.
    pub dependent: bool,
    /// A variable repeats in an operand whose domain is checked, so a failed check may be a false alarm
    /// or a removable singularity.
    pub doubtful: bool,
    /// The `value` kernel does more than `natural`.
    pub rewritten: bool,
    /// The `deep` kernel does more than `value`.
    pub deep: bool,
    /// The formula has a branch, or an elementary function. These are exact at some arguments and not
    /// at their neighbours, so evaluation on a part of a box can reach outside that on the whole.
    pub elementary: bool,
    /// For that reason `value`, which gives them narrower arguments, can reach outside `natural`.
    pub strays: bool,
    /// The formula has a function that jumps where it is defined.
    pub jumps: bool,
    /// It has a function that jumps, has a kink or is infinitely steep somewhere in its domain.
    pub singular: bool,
    /// Taylor forms may help, and are compiled.
    pub expandable: bool,
    /// Weights `w` such that multiplying each variable by `sʷ` changes neither value nor domain.
    pub scalings: &'static [&'static [i8]],
    /// The same for adding `s × w`.
    pub shifts: &'static [&'static [i8]],
    /// Its kernels are so long that inlining them would gain little, and take long to compile.
    pub long: bool,
    /// Its variables and kernels would take too much stack in vectors, so it runs on one lane.
    pub large: bool,
    /// The names of the parameters.
    pub parameters: &'static [&'static str],
    /// The text of [`Function::explain`](crate::Function::explain).
    pub explanation: &'static str,
}

/// How a variable takes part in the primary form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// An operand that is one number. Its enclosure is never pinned, cut or conjugated.
    Constant,
    /// It occurs at most once, so evaluation is exact in it.
    Once,
    /// It occurs more often.
    Repeated,
}

impl Role {
    /// Whether the variable ranges over its interval.
    #[inline(always)]
    #[must_use]
    pub fn varies(self) -> bool {
        !matches!(self, Self::Constant)
    }
}

/// A part of a region's condition. Its own parts come before it, and the last is the whole.
#[derive(Clone, Copy, Debug)]
pub enum Clause {
    /// An output, and whether it may be negative, zero and positive.
    Sign(usize, [bool; 3]),
    /// `&&` of two earlier clauses.
    And(usize, usize),
    /// `||` of them.
    Or(usize, usize),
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
