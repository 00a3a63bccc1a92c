//! A compiled formula, and its bounds on one box.

use core::fmt;
use core::marker::PhantomData;

use super::boxes::{broadcast, extract, has};
use super::emitted::{Array, Formula, Role};
use super::enclosure::Enclosure;
use super::operand::{Capture, Captures};
use super::range::finish::Job;
use super::range::first::Boxes;
use super::range::{Goal, OneBox};
use super::schedule::{FirstStage, Schedule};
use crate::ends::{self, Ends, Of};
use crate::float::{Float, widen};
use crate::interval::Interval;
use crate::rounding::{Backend, Lanes, Token, Vector};

/// Evaluates `$work` with `$l` bound to the function's back end, as `with_backend!` does. A large
/// formula is compiled for the portable one alone.
macro_rules! on_backend {
    ($function:expr, |$l:ident $(.$narrower:ident())?| $work:expr) => {
        if const { F::SHAPE.large } {
            let $l = $crate::rounding::Portable::TOKEN;
            $work
        } else {
            $crate::rounding::with_backend!($function.token, |$l $(.$narrower())?| $work)
        }
    };
}
pub(super) use on_backend;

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

/// Binds a formula to its operands, for the macro. The literal `_float` lets `T` default to `f64`.
#[inline(always)]
pub fn bind<F: Formula, T: Float, const N: usize>(
    _: F,
    _float: T,
    operands: &[Capture<T>],
) -> Function<F, N, T> {
    Function { captures: Captures::new(N, operands), token: Token::best(), float: PhantomData }
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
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

    /// A few lines on the forms and methods that the macro chose. The wording may change.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert!(interval!(|x| x / (1 + x)).explain().contains("1 - 1 / (x + 1)"));
    /// ```
    #[must_use]
    pub fn explain(&self) -> &'static str {
        F::shape().explanation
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

    /// Another output of the same system, which has the same variables.
    #[inline(always)]
    pub(super) fn sibling<G: Formula>(&self) -> Function<G, N, T> {
        Function { captures: self.captures.of(), token: self.token, float: PhantomData }
    }

    /// All variables of the box, parameters and captures.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn variables(&self, x: &[Interval<T>; N]) -> F::Variables<Ends<f64>> {
        let mut variables = self.captures.variables;
        for (variable, x) in variables.as_mut().iter_mut().zip(x) {
            *variable = widen(*x.ends());
        }
        variables
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn roles(&self) -> F::Variables<Role> {
        let mut roles: F::Variables<_> = Array::filled(Role::Once);
        for (k, role) in roles.as_mut().iter_mut().enumerate() {
            if k >= N && self.captures.constant.as_ref()[k] {
                *role = Role::Constant;
            } else if F::shape().repeated[k] {
                *role = Role::Repeated;
            }
        }
        roles
    }

    /// The box in every lane.
    #[inline(always)]
    pub(super) fn broadcast<L: Lanes>(&self, l: L, x: &[Interval<T>; N]) -> F::Variables<Of<L>> {
        let mut lanes: F::Variables<_> = Array::filled(ends::splat(l, Ends::ENTIRE));
        broadcast(l, self.variables(x).as_ref(), lanes.as_mut());
        lanes
    }

    #[inline]
    fn enclose(&self, x: &[Interval<T>; N], goal: Goal) -> Enclosure<T> {
        on_backend!(self, |l| self.enclose_on(l, x, goal))
    }

    #[inline(always)]
    fn enclose_on<L: Schedule>(&self, wide: L, x: &[Interval<T>; N], goal: Goal) -> Enclosure<T> {
        let l = wide.single();
        // The results leave field by field. A copy of the whole would wait for the stores before it.
        let (mut outer, mut reached) = (Ends::ENTIRE, Ends::ENTIRE);
        let (defined, continuous) = l.enable(
            #[inline(always)]
            || {
                let (lanes, roles) = (self.broadcast(l, x), self.roles());
                let (mut slopes, mut lowest, mut highest) = (lanes, lanes, lanes);
                let (slopes, corners) = (slopes.as_mut(), [lowest.as_mut(), highest.as_mut()]);
                let boxes = Boxes { x: lanes.as_ref(), wanted: 1, slopes, corners };
                let glance = l.glance::<F>(roles.as_ref(), boxes, goal);
                let mut bounds = glance.bounds.lane(l, 0);
                if const { F::SHAPE.dependent } && has(l, glance.unfinished, 0) {
                    let mut found = self.captures.variables;
                    extract(l, slopes, 0, found.as_mut());
                    let OneBox { outer, reached, defined, continuous } =
                        self.finish(wide, x, found.as_ref(), glance.bounds.lane(l, 0), goal);
                    bounds = OneBox { outer, reached, defined, continuous };
                }
                (outer, reached) = (bounds.outer, bounds.reached);
                (bounds.defined, bounds.continuous)
            },
        );
        Enclosure::new(&OneBox { outer, reached, defined, continuous }, self.captures.free)
    }

    #[inline(never)]
    fn finish<L: Schedule>(
        &self,
        l: L,
        x: &[Interval<T>; N],
        slopes: &[Ends<f64>],
        bounds: OneBox,
        goal: Goal,
    ) -> OneBox {
        let (region, roles) = (self.variables(x), self.roles());
        let mut jobs = [Job { region: region.as_ref(), slopes, bounds }];
        L::finish(&l.problem::<F, false>(roles.as_ref()), &mut jobs, goal);
        jobs[0].bounds
    }
}

impl<F: Formula, const N: usize, T> fmt::Debug for Function<F, N, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Function")
            .field("formula", &F::shape().explanation.lines().next().unwrap_or_default())
            .field("backend", &self.token.backend())
            .finish_non_exhaustive()
    }
}
