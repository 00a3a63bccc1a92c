//! A formula with several outputs.

use core::fmt;

use super::arithmetic::{Arithmetic, Fastest, Outward, Plain};
use super::boxes::{has, inhabited, lane};
use super::emitted::{Clause, Formula};
use super::enclosure::Enclosure;
use super::function::{Function, bind};
use super::operand::Capture;
use crate::ends::{self, Ends, Of};
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::rounding::{Backend, Portable, with_backend};

/// The outputs that `interval!` has compiled. Only the macro implements this.
///
/// It serves as a bound, to pass a [`System`] or a `Region` around.
///
/// ```
/// use directed_interval::{Formulas, System, interval};
///
/// fn rotation(angle: f64) -> System<impl Formulas, 2, 2> {
///     interval!(|x, y| let (s, c) = angle.sin_cos(); (c * x - s * y, s * x + c * y))
/// }
/// assert_eq!(rotation(0.0).eval([1.0, 2.0]), [1.0, 2.0]);
/// ```
pub trait Formulas: Copy + Send + Sync + 'static {
    /// The first output. All have the same variables.
    #[doc(hidden)]
    type First: Formula;

    /// As [`Shape::large`](super::Shape::large), for [`natural`](Self::natural).
    #[doc(hidden)]
    const LARGE: bool;

    /// Every output as written, with what they share computed once. The domain checks are those of all.
    #[doc(hidden)]
    fn natural<A: Arithmetic>(a: &mut A, x: &[A::Value], outputs: &mut [A::Value]);

    /// Shows the visitor each output in turn.
    #[doc(hidden)]
    fn each(visitor: &mut impl Visitor);

    /// For a region, what the outputs must meet.
    #[doc(hidden)]
    fn clauses() -> &'static [Clause];
}

/// Work that is done for each output of a system.
pub trait Visitor {
    /// Does it for output `i`.
    fn visit<F: Formula>(&mut self, i: usize);
}

/// A formula of `N` parameters with `M` outputs, made by a closure that gives a tuple or an array.
///
/// Like a [`Function`], it holds copies of its operands, and is `Copy`, `Send` and `Sync`.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let s = interval!(|x, y| (x^2 + y^2 - 1, x - y));
/// let [circle, line] = s.range([Interval::new(0.0, 1.0); 2]);
/// assert_eq!((circle.outer(), line.inner()), (Interval::new(-1.0, 1.0), Interval::new(-1.0, 1.0)));
/// ```
#[derive(Clone, Copy)]
pub struct System<F: Formulas, const N: usize, const M: usize, T = f64> {
    pub(super) first: Function<F::First, N, T>,
}

/// Binds the outputs to their operands, for the macro, as [`bind`] does.
#[inline(always)]
pub fn bind_system<F: Formulas, T: Float, const N: usize, const M: usize>(
    (_, first): (F, F::First),
    float: T,
    operands: &[Capture<T>],
) -> System<F, N, M, T> {
    System { first: bind(first, float, operands) }
}

/// The array of `$work` for each output `$f` of a system, on the box `$x`.
macro_rules! each_output {
    ($system:expr, $x:ident, $Result:ty = $blank:expr, |$f:ident| $work:expr) => {{
        struct Each<'a, G: Formula, const N: usize, const M: usize, T: Float> {
            first: &'a Function<G, N, T>,
            x: [Interval<T>; N],
            results: [$Result; M],
        }

        impl<G: Formula, const N: usize, const M: usize, T: Float> Visitor for Each<'_, G, N, M, T> {
            fn visit<F: Formula>(&mut self, i: usize) {
                let ($f, $x) = (self.first.sibling::<F>(), self.x);
                self.results[i] = $work;
            }
        }

        let mut each = Each { first: &$system.first, x: $x, results: [$blank; M] };
        F::each(&mut each);
        each.results
    }};
}

impl<F: Formulas, const N: usize, const M: usize, T: Float> System<F, N, M, T> {
    /// Both bounds on the range of each output, as [`Function::range`] gives them for it alone.
    ///
    /// Each inner bound is for its own output: a point of their product need not be reached.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let [x, y] = interval!(|t| (t, 1 - t)).range([Interval::new(0.0, 1.0)]);
    /// assert!(x.inner().contains(1.0) && y.inner().contains(1.0)); // but not for one `t`
    /// ```
    #[must_use]
    pub fn range(&self, x: [Interval<T>; N]) -> [Enclosure<T>; M] {
        each_output!(self, x, Enclosure<T> = Enclosure::default(), |f| f.range(x))
    }

    /// [`Function::natural`] of each output, in one pass that computes once what they share.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let x = Interval::new(-2.0, -1.0);
    /// assert_eq!(interval!(|x| [x - x, sqrt(x)]).natural([x]), [x - x, Interval::EMPTY]);
    /// ```
    #[must_use]
    pub fn natural(&self, x: [Interval<T>; N]) -> [Interval<T>; M] {
        let together = match const { F::LARGE } {
            true => self.together(Portable::TOKEN, &x),
            false => with_backend!(self.first.token, |l.one_lane()| self.together(l, &x)),
        };
        together.unwrap_or_else(
            || each_output!(self, x, Interval<T> = Interval::EMPTY, |f| f.natural(x)),
        )
    }

    /// [`Function::eval`] of each output.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert_eq!(interval!(|x, y| (x + y, x * y)).eval([2.0, 3.0]), [5.0, 6.0]);
    /// ```
    #[must_use]
    pub fn eval(&self, point: [T; N]) -> [T; M] {
        let mut outputs = [0.0; M];
        F::natural(&mut Plain, self.first.at(point).as_ref(), &mut outputs);
        outputs.map(T::nearest)
    }

    /// [`Function::gradient`] of each output: a row for each output, and a column for each parameter.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let [x, y] = [Interval::new(1.0, 2.0), Interval::new(3.0, 4.0)];
    /// assert_eq!(interval!(|x, y| (x * y, x^2)).jacobian([x, y]), [[y, x], [2.0 * x, Interval::point(0.0)]]);
    /// ```
    #[must_use]
    pub fn jacobian(&self, x: [Interval<T>; N]) -> [[Interval<T>; N]; M] {
        each_output!(self, x, [Interval<T>; N] = x, |f| f.gradient(x))
    }

    /// The names of the parameters, as in [`Function::parameters`].
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert_eq!(interval!(|x, y| (y, x)).parameters(), ["x", "y"]);
    /// ```
    #[must_use]
    pub fn parameters(&self) -> [&'static str; N] {
        self.first.parameters()
    }

    /// The same system on another back end, or `None` if this CPU cannot run it.
    ///
    /// ```
    /// # use directed_interval::{Backend, Interval, interval};
    /// let (s, x) = (interval!(|x| (x / 3, 3 / x)), Interval::new(1.0, 2.0));
    /// assert_eq!(s.on(Backend::Portable).unwrap().range([x]), s.range([x]));
    /// ```
    #[must_use]
    pub fn on(&self, backend: Backend) -> Option<Self> {
        self.first.on(backend).map(|first| Self { first })
    }

    /// `None` if some output has no value, since the checks do not say which.
    #[inline(always)]
    fn together<L: Fastest<true>>(&self, l: L, x: &[Interval<T>; N]) -> Option<[Interval<T>; M]>
    where
        Outward<L, false, L::Form>: Arithmetic<Value = Of<L>>,
    {
        l.enable(
            #[inline(always)]
            || {
                let (x, mut outputs) =
                    (self.first.broadcast(l, x), [ends::splat(l, Ends::ENTIRE); M]);
                let mut a = Outward::<L, false, L::Form>::new(l, inhabited(l, x.as_ref(), 1));
                F::natural(&mut a, x.as_ref(), &mut outputs);
                let mut bounds = [Interval::EMPTY; M];
                for (bound, output) in bounds.iter_mut().zip(&outputs) {
                    *bound = Interval::between(outward(lane(l, output, 0)));
                }
                has(l, a.active & !a.undefined, 0).then_some(bounds)
            },
        )
    }
}

impl<F: Formulas, const N: usize, const M: usize, T: Float> fmt::Debug for System<F, N, M, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("System")
            .field("parameters", &self.parameters())
            .field("outputs", &M)
            .finish_non_exhaustive()
    }
}
