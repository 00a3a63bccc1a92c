//! A compiled formula, and its bounds on one box.

use core::fmt;
use core::marker::PhantomData;

use super::arithmetic::{Arithmetic, Outward};
use super::range::one::Goal;
use super::range::{Found, inhabited, lane, or_empty};
use super::schedule::Schedule;
use super::{Array, Captures, Enclosure, Formula};
use crate::ends::{self, Ends, Of};
use crate::float::{Float, outward, widen};
use crate::interval::Interval;
use crate::rounding::{Backend, Lanes, Token, with_backend};

/// A formula of `N` parameters, made by the closure form of `interval!`.
///
/// It holds copies of the operands that are not parameters, and is `Copy`, `Send` and `Sync`.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let f = interval!(|x, y| x * y - x);
/// let unit = Interval::new(0.0, 1.0);
/// assert_eq!(f.natural([unit, unit]), Interval::new(-1.0, 1.0));
/// assert_eq!(f.range([unit, unit]).outer(), Interval::new(-1.0, 0.0));
/// ```
#[derive(Clone, Copy)]
pub struct Function<F: Formula, const N: usize, T = f64> {
    pub(super) captures: Captures<F>,
    pub(super) token: Token,
    float: PhantomData<T>,
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    #[inline(always)]
    pub(super) fn new(captures: Captures<F>) -> Self {
        Self { captures, token: Token::best(), float: PhantomData }
    }

    /// Both bounds on the range over a box. The outer is never wider than [`natural`](Self::natural).
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let r = interval!(|x| x^2 - x).range([Interval::new(2.0, 3.0)]);
    /// assert_eq!((r.outer(), r.gap()), (Interval::new(2.0, 6.0), 0.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn range(&self, x: [Interval<T>; N]) -> Enclosure<T> {
        self.enclose(&x, Goal::Both)
    }

    /// The outer bound of [`range`](Self::range), without the work for the inner one.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let (f, x) = (interval!(|x| x^3 - x), Interval::new(-1.0, 1.0));
    /// assert_eq!(f.outer([x]), f.range([x]).outer());
    /// ```
    #[inline]
    #[must_use]
    pub fn outer(&self, x: [Interval<T>; N]) -> Interval<T> {
        self.enclose(&x, Goal::Outer).outer()
    }

    /// The cheapest outer bound: one pass of interval arithmetic over the formula as written.
    ///
    /// Constants are folded exactly and `a * a` is a square; nothing else is rewritten.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let x = Interval::new(0.0, 1.0);
    /// assert_eq!(interval!(|x| x * (1 - x)).natural([x]), x * (1.0 - x));
    /// ```
    #[inline]
    #[must_use]
    pub fn natural(&self, x: [Interval<T>; N]) -> Interval<T> {
        with_backend!(self.token, |l.one_lane()| self.natural_on(l, &x))
    }

    /// A few lines on the forms and methods that the macro chose. The wording may change.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert!(interval!(|x| x / (1 + x)).explain().contains("1 - 1 / (x + 1)"));
    /// ```
    #[must_use]
    pub fn explain(&self) -> &'static str {
        F::SHAPE.explanation
    }

    /// The same function on another back end, or `None` if this CPU cannot run it.
    ///
    /// ```
    /// # use directed_interval::{Backend, Interval, interval};
    /// let (f, x) = (interval!(|x| x / 3), Interval::new(1.0, 2.0));
    /// assert_eq!(f.on(Backend::Portable).unwrap().range([x]), f.range([x]));
    /// ```
    #[must_use]
    pub fn on(&self, backend: Backend) -> Option<Self> {
        Token::of(backend).map(|token| Self { token, ..*self })
    }

    /// All variables of the box, parameters and captures.
    #[inline(always)]
    pub(super) fn variables(&self, x: &[Interval<T>; N]) -> F::Variables<Ends<f64>> {
        let mut variables = self.captures.variables;
        for (variable, x) in variables.as_mut().iter_mut().zip(x) {
            *variable = widen(*x.ends());
        }
        variables
    }

    /// The box in every lane.
    #[inline(always)]
    pub(super) fn broadcast<L: Lanes>(&self, l: L, x: &[Interval<T>; N]) -> F::Variables<Of<L>> {
        let mut lanes: F::Variables<_> = Array::filled(ends::splat(l, Ends::ENTIRE));
        for (lanes, &variable) in lanes.as_mut().iter_mut().zip(self.variables(x).as_ref()) {
            *lanes = ends::splat(l, variable);
        }
        lanes
    }

    #[inline(always)]
    fn natural_on<L: Lanes>(&self, l: L, x: &[Interval<T>; N]) -> Interval<T>
    where
        Outward<L>: Arithmetic<Value = Of<L>>,
    {
        l.enable(
            #[inline(always)]
            || {
                let value = natural::<F, L>(l, self.broadcast(l, x).as_ref(), 1);
                Interval::trusted(outward(lane(l, &value, 0)))
            },
        )
    }

    #[inline]
    fn enclose(&self, x: &[Interval<T>; N], goal: Goal<'_>) -> Enclosure<T> {
        #[cfg(all(target_arch = "x86_64", not(debug_assertions)))]
        if let Token::Avx512(l) = self.token {
            return self.enclose_inline(l, x, goal);
        }
        with_backend!(self.token, |l| self.enclose_on(l, x, goal))
    }

    /// [`enclose_on`](Self::enclose_on) with the early stages compiled for this formula. It gives the
    /// same bits faster, which is worth the compile time only where operations inline.
    #[cfg(all(target_arch = "x86_64", not(debug_assertions)))]
    #[inline(always)]
    fn enclose_inline(
        &self,
        l: crate::rounding::Avx512,
        x: &[Interval<T>; N],
        goal: Goal<'_>,
    ) -> Enclosure<T> {
        use super::kernels::Kernels;
        use super::range::{Bounds, one};
        crate::rounding::Vector::enable(
            l,
            #[inline(always)]
            || {
                if const { !F::SHAPE.single_use } {
                    let (a, b, c) = (
                        &mut self.broadcast(l, x),
                        &mut self.broadcast(l, x),
                        &mut self.broadcast(l, x),
                    );
                    let kernels = Schedule::kernels::<F, false>();
                    let found = one::bound(l, kernels, [a.as_mut(), b.as_mut(), c.as_mut()], goal);
                    return self.enclosure(&found);
                }
                // With no repeats there is nothing for a second lane to do, and one lane is faster.
                let (scalar, kernels) = (l.one_lane(), &const { Kernels::basic::<F, false>() });
                let [mut ends, mut dual] = [self.broadcast(scalar, x), self.broadcast(scalar, x)];
                let memory = [ends.as_mut(), dual.as_mut()];
                match Bounds::direct(scalar, kernels, memory, 1, goal.has_inner()).lane(scalar, 0) {
                    found if F::SHAPE.dependent && found.unfinished => self.enclose_on(l, x, goal),
                    found => self.enclosure(&found),
                }
            },
        )
    }

    #[inline(never)]
    pub(super) fn enclose_on<L: Schedule>(
        &self,
        l: L,
        x: &[Interval<T>; N],
        goal: Goal<'_>,
    ) -> Enclosure<T> {
        self.enclosure(&l.one(L::kernels::<F, false>(), self.variables(x).as_ref(), goal))
    }

    #[inline(always)]
    pub(super) fn enclosure(&self, found: &Found) -> Enclosure<T> {
        let [least, most] = found.least;
        let reached = if self.captures.free { Ends::new(-most.hi, least.hi) } else { Ends::ENTIRE };
        Enclosure::new(Ends::new(least.lo, -most.lo), reached, found.continuous)
    }
}

/// The natural bound in the `wanted` lanes, with the ends of the empty set where there is no value.
#[inline(always)]
pub(super) fn natural<F: Formula, L: Lanes>(l: L, x: &[Of<L>], wanted: u8) -> Of<L>
where
    Outward<L>: Arithmetic<Value = Of<L>>,
{
    let mut a = Outward::<L>::new(l, inhabited(l, x, wanted));
    let value = F::natural(&mut a, x);
    or_empty(l, a.active & !a.undefined, &value)
}

impl<F: Formula, const N: usize, T> fmt::Debug for Function<F, N, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Function")
            .field("formula", &F::SHAPE.explanation.lines().next().unwrap_or_default())
            .field("backend", &self.token.backend())
            .finish_non_exhaustive()
    }
}
