//! Vectors of directed intervals, and the sums that every method is made of.

use core::ops::{Add, Deref, DerefMut, Mul, Neg, Sub};
use std::vec::Vec;

use crate::endpoint::{is_nan, small};
use crate::rounding::Round::Up;
use crate::{Directed, Endpoint};

/// A vector of directed intervals. It is a slice wherever one is wanted.
///
/// `+`, `-` and `*` by a [`Directed`] work on references and round outward. `+` and `-` panic if the
/// lengths differ.
///
/// ```
/// use directed_interval::{Directed, linear::Vector};
///
/// let x = Vector::from(vec![Directed::new(1.0, 2.0), Directed::new(5.0, 3.0)]);
/// assert_eq!((&x + &x)[1], Directed::new(10.0, 6.0));
/// assert_eq!((&x - &x.dual()).norm(), 0.0);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Vector<T: Endpoint = f64>(Vec<Directed<T>>);

impl<T: Endpoint> Vector<T> {
    /// The dual of each entry.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Vector};
    /// assert_eq!(Vector::from(vec![Directed::new(1.0, 2.0)]).dual()[0], Directed::new(2.0, 1.0));
    /// ```
    #[must_use]
    pub fn dual(&self) -> Self {
        Self(duals(self))
    }

    /// The midpoint of each entry.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Vector};
    /// assert_eq!(Vector::from(vec![Directed::new(4.0, 2.0)]).mid(), [3.0]);
    /// ```
    #[must_use]
    pub fn mid(&self) -> Vec<T> {
        self.iter().map(Directed::mid).collect()
    }

    /// The largest magnitude of an end; NaN if an end is.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Vector};
    /// assert_eq!(Vector::from(vec![Directed::new(1.0, -3.0)]).norm(), 3.0);
    /// ```
    #[must_use]
    pub fn norm(&self) -> T {
        largest(self.iter().map(Directed::mag))
    }

    /// The largest distance between matching ends, rounded up.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Vector};
    /// let x = Vector::from(vec![Directed::new(1.0, 3.0)]);
    /// assert_eq!(x.distance(&x.dual()), 2.0);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn distance(&self, other: &[Directed<T>]) -> T {
        distance(self, other)
    }

    /// The sum of the products of matching entries, rounded outward.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Vector};
    /// let weights: Vector = [-3.0, 1.0, 2.0].into_iter().map(Directed::point).collect();
    /// assert_eq!(weights.dot(&[Directed::new(5.0, 7.0); 3]), Directed::new(-6.0, 6.0));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn dot(&self, other: &[Directed<T>]) -> Directed<T> {
        dot(self, other)
    }
}

#[track_caller]
fn pairs<'a, X>(x: &'a [X], y: &'a [X]) -> impl Iterator<Item = (&'a X, &'a X)> {
    assert!(x.len() == y.len(), "the lengths {} and {} do not match", x.len(), y.len());
    x.iter().zip(y)
}

pub(super) fn duals<T: Endpoint>(x: &[Directed<T>]) -> Vec<Directed<T>> {
    x.iter().map(Directed::dual).collect()
}

#[track_caller]
pub(super) fn dot<T: Endpoint>(x: &[Directed<T>], y: &[Directed<T>]) -> Directed<T> {
    pairs(x, y).map(|(x, y)| x * y).sum()
}

/// As [`dot`], rounded inward.
pub(super) fn inward_dot<T: Endpoint>(x: &[Directed<T>], y: &[Directed<T>]) -> Directed<T> {
    pairs(x, y).map(|(x, y)| x.dual() * y.dual()).sum::<Directed<T>>().dual()
}

#[track_caller]
pub(super) fn distance<T: Endpoint>(x: &[Directed<T>], y: &[Directed<T>]) -> T {
    largest(pairs(x, y).map(|(x, y)| x.distance(y)))
}

/// Whether each entry of `x` is included in that of `y`.
pub(super) fn is_subset<T: Endpoint>(x: &[Directed<T>], y: &[Directed<T>]) -> bool {
    pairs(x, y).all(|(x, y)| x.is_subset(y))
}

/// The largest of zero and the numbers; NaN if one is.
pub(super) fn largest<T: Endpoint>(numbers: impl Iterator<Item = T>) -> T {
    numbers.fold(small(0.0), |most, x| if x > most || is_nan(&x) { x } else { most })
}

/// The sum, rounded up.
pub(super) fn total<T: Endpoint>(numbers: impl Iterator<Item = T>) -> T {
    numbers.fold(small(0.0), |sum: T, x| sum.rounded_add(Up, &x))
}

impl<T: Endpoint> Deref for Vector<T> {
    type Target = [Directed<T>];
    fn deref(&self) -> &[Directed<T>] {
        &self.0
    }
}

impl<T: Endpoint> DerefMut for Vector<T> {
    fn deref_mut(&mut self) -> &mut [Directed<T>] {
        &mut self.0
    }
}

impl<T: Endpoint> From<Vec<Directed<T>>> for Vector<T> {
    fn from(entries: Vec<Directed<T>>) -> Self {
        Self(entries)
    }
}

impl<T: Endpoint> From<Vector<T>> for Vec<Directed<T>> {
    fn from(vector: Vector<T>) -> Self {
        vector.0
    }
}

impl<T: Endpoint> FromIterator<Directed<T>> for Vector<T> {
    fn from_iter<I: IntoIterator<Item = Directed<T>>>(entries: I) -> Self {
        Self(entries.into_iter().collect())
    }
}

impl<T: Endpoint> Add for &Vector<T> {
    type Output = Vector<T>;
    #[track_caller]
    fn add(self, other: Self) -> Vector<T> {
        pairs(self, other).map(|(x, y)| x + y).collect()
    }
}

impl<T: Endpoint> Sub for &Vector<T> {
    type Output = Vector<T>;
    #[track_caller]
    fn sub(self, other: Self) -> Vector<T> {
        self + &-other
    }
}

impl<T: Endpoint> Neg for &Vector<T> {
    type Output = Vector<T>;
    fn neg(self) -> Vector<T> {
        self.iter().map(|x| -x).collect()
    }
}

impl<T: Endpoint> Mul<Directed<T>> for &Vector<T> {
    type Output = Vector<T>;
    fn mul(self, factor: Directed<T>) -> Vector<T> {
        self.iter().map(|x| x * &factor).collect()
    }
}
