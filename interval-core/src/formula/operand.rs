//! The values that `interval!` takes from the surrounding scope.

use core::marker::PhantomData;

use super::emitted::{Array, Formula};
use crate::ends::Ends;
use crate::float::{Float, widen};
use crate::interval::Interval;

/// An operand as a variable of a formula over `T`.
#[derive(Clone, Copy, Debug)]
pub struct Capture<T> {
    pub(crate) ends: Ends<f64>,
    /// Whether the variable takes every value between its ends, independently of the others.
    free: bool,
    /// Whether it is a float or an integer.
    number: bool,
    /// Where an `Interval` was read from; of a point it says nothing.
    address: usize,
    float: PhantomData<T>,
}

impl<T> Capture<T> {
    /// An operand. The first argument is a float literal, which gives all of them one type.
    #[inline]
    #[track_caller]
    pub fn of<O: Operand<T> + ?Sized>(_: T, operand: &O) -> Self {
        operand.capture()
    }

    /// An operand that is cast to a float, and so may be over the other float type, `U`.
    #[inline]
    #[track_caller]
    pub fn cast<U, O: Operand<U> + ?Sized>(_: T, _: U, operand: &O) -> Self {
        let Capture { ends, free, number, address, .. } = operand.capture();
        Self { ends, free, number, address, float: PhantomData }
    }

    /// An inline interval. The kernels confine it to its exact ends.
    #[inline]
    #[must_use]
    pub fn inline(lo: f64, hi: f64) -> Self {
        Self { ends: Ends::new(lo, hi), free: true, number: false, address: 0, float: PhantomData }
    }

    /// The point 1 if all the operands of an exponent are numbers, and 0 otherwise.
    #[inline]
    #[must_use]
    pub fn numbers(operands: &[Self]) -> Self {
        let all = f64::from(operands.iter().all(|operand| operand.number));
        Self::inline(all, all)
    }

    /// This operand, given a group in which any two with one value may be one variable.
    #[inline]
    #[must_use]
    pub fn namesakes(self, group: &[Self]) -> Self {
        self.unless_twice(group, |a, b| a.ends == b.ends)
    }

    /// This operand, given a group in which any two at one address are one variable.
    #[inline]
    #[must_use]
    pub fn aliases(self, group: &[Self]) -> Self {
        self.unless_twice(group, |a, b| a.address == b.address)
    }

    /// An inner bound cannot count one variable twice, unless it is a point.
    #[inline]
    fn unless_twice(self, group: &[Self], same: fn(&Self, &Self) -> bool) -> Self {
        let recurs = |(i, a): (usize, &Self)| {
            !a.number && a.ends.lo != a.ends.hi && group[..i].iter().any(|b| same(a, b))
        };
        Self { free: self.free && !group.iter().enumerate().any(recurs), ..self }
    }
}

/// A value that can stand in a formula over `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of this formula",
    label = "expected an `Interval`, a float, an integer, or a reference to one",
    note = "a formula is over `f64` or over `f32`, never both: convert one of the operands",
    note = "a `Directed` belongs in `directed!`; `interval!` bounds a range over sets"
)]
pub trait Operand<T> {
    /// The operand as a variable.
    fn capture(&self) -> Capture<T>;
}

#[diagnostic::do_not_recommend]
impl<T: Float> Operand<T> for Interval<T> {
    #[inline]
    fn capture(&self) -> Capture<T> {
        let Ends { lo, hi } = widen(*self.ends());
        Capture { address: core::ptr::from_ref(self).addr(), ..Capture::inline(lo, hi) }
    }
}

#[diagnostic::do_not_recommend]
impl<T, O: Operand<T> + ?Sized> Operand<T> for &O {
    #[inline]
    #[track_caller]
    fn capture(&self) -> Capture<T> {
        (**self).capture()
    }
}

#[diagnostic::do_not_recommend]
impl<T, O: Operand<T> + ?Sized> Operand<T> for &mut O {
    #[inline]
    #[track_caller]
    fn capture(&self) -> Capture<T> {
        (**self).capture()
    }
}

macro_rules! floats {
    ($($T:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Operand<$T> for $T {
            #[inline]
            #[track_caller]
            fn capture(&self) -> Capture<$T> {
                assert!(self.is_finite(), "the operand {self} is not a real number");
                Capture { number: true, ..Interval::point(*self).capture() }
            }
        }
    )+};
}

floats!(f32, f64);

macro_rules! integers {
    ($($Integer:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T> Operand<T> for $Integer {
            #[inline]
            fn capture(&self) -> Capture<T> {
                // The cast back saturates, so the largest integer would pass for exact.
                let nearest = *self as f64;
                let exact = nearest as $Integer == *self && (<$Integer>::BITS <= 32 || *self != <$Integer>::MAX);
                let ends = match exact {
                    true => Ends::point(nearest),
                    false => Ends::new(nearest.next_down(), nearest.next_up()),
                };
                Capture { ends, free: true, number: true, address: 0, float: PhantomData }
            }
        }
    )+};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// The variables of a formula that are not its parameters.
#[derive(Clone, Copy)]
pub struct Captures<F: Formula> {
    /// The places of the parameters are filled for each box.
    pub(super) variables: F::Variables<Ends<f64>>,
    /// Whether each is one number, which its ends enclose.
    pub(super) constant: F::Variables<bool>,
    /// Whether all are free. If not, the values that a bound reaches may be out of the true range.
    pub(super) free: bool,
}

impl<F: Formula> Captures<F> {
    /// The same operands, for a formula with the same variables.
    #[inline(always)]
    pub(super) fn of<G: Formula>(&self) -> Captures<G> {
        let mut same = Captures::<G> { free: self.free, ..Captures::new::<f64>(0, &[]) };
        same.variables.as_mut().copy_from_slice(self.variables.as_ref());
        same.constant.as_mut().copy_from_slice(self.constant.as_ref());
        same
    }

    /// The operands, which come after this many parameters.
    #[inline(always)]
    pub(super) fn new<T>(parameters: usize, operands: &[Capture<T>]) -> Self {
        let (variables, constant) = (Array::filled(Ends::point(0.0)), Array::filled(true));
        let mut captures = Self { variables, constant, free: true };
        for (k, operand) in (parameters..).zip(operands) {
            captures.variables.as_mut()[k] = operand.ends;
            captures.constant.as_mut()[k] = operand.number || operand.ends.lo == operand.ends.hi;
            captures.free &= operand.free;
        }
        captures
    }
}
