//! Both bounds of a directed expression from outward rounding alone.
//!
//! Conjugation commutes with every operation, so the same steps on the dual operands give an outer
//! bound on the dual value, and its dual is an inner bound (Popova and Ullrich, section 2.3).

use core::marker::PhantomData;

use super::{Constant, DirectedEnclosure, DirectedOperand, SolveError};
use crate::directed::Directed;
use crate::endpoint::{Endpoint, small};
use crate::ends::Ends;

/// Outer bounds on an exact directed interval and on its dual.
#[derive(Clone, Debug)]
pub struct Twin<T: Endpoint> {
    value: Directed<T>,
    dual: Directed<T>,
}

#[allow(missing_docs, clippy::missing_errors_doc, reason = "only the macros' output calls these")]
impl<T: Endpoint> Twin<T> {
    pub(super) fn exact(value: Directed<T>) -> Self {
        Self { dual: value.dual(), value }
    }

    /// A real number between the ends. A point is its own dual.
    pub(super) fn point(ends: Ends<T>) -> Self {
        Self { value: Directed(ends.clone()), dual: Directed(ends) }
    }

    /// An operand. The first argument gives all of them one type of end.
    pub fn of<O: DirectedOperand<T> + ?Sized>(_: PhantomData<T>, operand: &O) -> Self {
        operand.twin()
    }

    #[must_use]
    pub fn constant(_: PhantomData<T>, constant: Constant) -> Self {
        Self::point(constant.enclose())
    }

    /// The directed interval from one point to another.
    #[must_use]
    pub fn between(first: &Self, second: &Self) -> Self {
        let from = |a: &Self, b: &Self| Directed::new(a.value.first(), b.value.second());
        Self { value: from(first, second), dual: from(second, first) }
    }

    #[must_use]
    pub fn dual(&self) -> Self {
        Self { value: self.dual.clone(), dual: self.value.clone() }
    }

    #[must_use]
    pub fn map(&self, f: impl Fn(&Directed<T>) -> Directed<T>) -> Self {
        Self { value: f(&self.value), dual: f(&self.dual) }
    }

    #[must_use]
    pub fn negated(&self) -> Self {
        self.map(|a| -a)
    }

    #[must_use]
    pub fn powi(&self, n: i32) -> Self {
        self.map(|a| a.powi(n))
    }

    #[must_use]
    pub fn plus(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    #[must_use]
    pub fn minus(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a - b)
    }

    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a * b)
    }

    #[must_use]
    pub fn over(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a / b)
    }

    fn zip(&self, other: &Self, f: impl Fn(&Directed<T>, &Directed<T>) -> Directed<T>) -> Self {
        Self { value: f(&self.value, &other.value), dual: f(&self.dual, &other.dual) }
    }

    /// `A − dual A`, which is 0 for a finite `A` however `A` was rounded.
    #[must_use]
    pub fn minus_dual(&self) -> Self {
        match self.is_finite() {
            true => Self::point(Ends::point(small(0.0))),
            false => self.minus(&self.dual()),
        }
    }

    /// `A / dual A`, which is 1 for a finite, zero-free `A`.
    #[must_use]
    pub fn over_dual(&self) -> Self {
        match self.is_finite() && self.is_zero_free() {
            true => Self::point(Ends::point(small(1.0))),
            false => self.over(&self.dual()),
        }
    }

    /// Each exact end lies between an end of `value` and one of `dual`.
    fn is_finite(&self) -> bool {
        self.value.is_finite() && self.dual.is_finite()
    }

    fn is_zero_free(&self) -> bool {
        self.value.is_zero_free()
            && self.dual.is_zero_free()
            && self.value.sign() == self.dual.sign()
    }

    #[must_use]
    pub fn finish(&self) -> DirectedEnclosure<T> {
        DirectedEnclosure::new(self.value.clone(), self.dual.clone())
    }

    /// The solution, unless one of the conditions on the way to it failed.
    pub fn solution(
        &self,
        conditions: &[Result<(), SolveError>],
    ) -> Result<DirectedEnclosure<T>, SolveError> {
        conditions.iter().copied().chain([self.require_finite()]).collect::<Result<(), _>>()?;
        Ok(self.finish())
    }

    /// An infinite end has no opposite.
    pub fn require_finite(&self) -> Result<(), SolveError> {
        self.is_finite().then_some(()).ok_or(SolveError::Undefined)
    }

    pub fn require_zero_free(&self) -> Result<(), SolveError> {
        self.require_finite()?;
        self.is_zero_free().then_some(()).ok_or(SolveError::ZeroDivisor)
    }

    /// Both ends lie strictly between `lo` and `hi`, or also at `lo` if `closed`.
    pub fn require_between(&self, lo: f64, hi: f64, closed: bool) -> Result<(), SolveError> {
        self.require_finite()?;
        let (lo, hi) = (small::<T>(lo), small::<T>(hi));
        let ends = [self.value.first(), self.value.second(), self.dual.first(), self.dual.second()];
        let inside = ends.iter().all(|end| (lo < *end || (closed && lo == *end)) && *end < hi);
        inside.then_some(()).ok_or(SolveError::OutOfRange)
    }
}
