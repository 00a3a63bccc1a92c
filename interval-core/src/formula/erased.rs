//! A function whose type does not name its formula.

use core::fmt;
use core::ops::ControlFlow;
use std::sync::Arc;

use super::emitted::Formula;
use super::enclosure::Enclosure;
use super::engine::{RefineError, RefineOptions};
use super::function::Function;
use super::optimum::Optimum;
use super::refine::Refinement;
use super::slopes::Monotonicity;
use crate::float::Float;
use crate::interval::Interval;

/// A [`Function`] of `N` parameters behind a shared pointer, so that different formulas have one type.
///
/// It gives the same bits. It is cheap to clone, and is `Send` and `Sync`.
///
/// ```
/// use directed_interval::{DynFunction, Interval, interval};
///
/// let all: Vec<DynFunction<1>> = vec![interval!(|x| x - x).into_dyn(), interval!(|x| 2 * x).into_dyn()];
/// let widths: Vec<f64> = all.iter().map(|f| f.outer([Interval::new(0.0, 1.0)]).width()).collect();
/// assert_eq!(widths, [0.0, 2.0]);
/// ```
#[derive(Clone)]
pub struct DynFunction<const N: usize, T: Float = f64>(Arc<dyn Erased<N, T>>);

type Progress<'a, const N: usize, T> = &'a mut dyn FnMut(&Refinement<N, T>) -> ControlFlow<()>;

/// Defines each method on the trait object and on [`DynFunction`], as that of [`Function`].
macro_rules! forward {
    ($($(#[$attribute:meta])* $name:ident($($argument:ident: $Type:ty),*) $(-> $Result:ty)?;)+) => {
        trait Erased<const N: usize, T: Float>: fmt::Debug + Send + Sync {
            $(fn $name(&self, $($argument: $Type),*) $(-> $Result)?;)+
            fn search(&self, x: [Interval<T>; N], options: RefineOptions, progress: Progress<'_, N, T>) -> Result<Refinement<N, T>, RefineError>;
        }

        impl<F: Formula, const N: usize, T: Float> Erased<N, T> for Function<F, N, T> {
            $(fn $name(&self, $($argument: $Type),*) $(-> $Result)? {
                Function::$name(self, $($argument),*)
            })+
            fn search(&self, x: [Interval<T>; N], options: RefineOptions, progress: Progress<'_, N, T>) -> Result<Refinement<N, T>, RefineError> {
                self.refine_with(x, options, progress)
            }
        }

        impl<const N: usize, T: Float> DynFunction<N, T> {$(
            #[doc = concat!("As [`Function::", stringify!($name), "`], which has an example.")]
            $(#[$attribute])*
            pub fn $name(&self, $($argument: $Type),*) $(-> $Result)? {
                self.0.$name($($argument),*)
            }
        )+}
    };
}

forward! {
    #[must_use] range(x: [Interval<T>; N]) -> Enclosure<T>;
    #[must_use] outer(x: [Interval<T>; N]) -> Interval<T>;
    #[must_use] natural(x: [Interval<T>; N]) -> Interval<T>;
    range_batch(boxes: &[[Interval<T>; N]], out: &mut [Enclosure<T>]);
    natural_batch(boxes: &[[Interval<T>; N]], out: &mut [Interval<T>]);
    #[must_use] gradient(x: [Interval<T>; N]) -> [Interval<T>; N];
    #[must_use] monotonicity(x: [Interval<T>; N]) -> [Monotonicity; N];
    #[must_use] sensitivity(x: [Interval<T>; N]) -> [Enclosure<T>; N];
    #[must_use] refine(x: [Interval<T>; N], tolerance: f64) -> Refinement<N, T>;
    #[must_use] minimize(x: [Interval<T>; N], tolerance: f64) -> Optimum<N, T>;
    #[must_use] maximize(x: [Interval<T>; N], tolerance: f64) -> Optimum<N, T>;
    #[must_use] eval(point: [T; N]) -> T;
    #[must_use] parameters() -> [&'static str; N];
    #[must_use] explain() -> &'static str;
}

impl<const N: usize, T: Float> DynFunction<N, T> {
    /// As [`Function::refine_with`], which has an example.
    ///
    /// # Errors
    ///
    /// As there.
    pub fn refine_with(
        &self,
        x: [Interval<T>; N],
        options: RefineOptions,
        mut progress: impl FnMut(&Refinement<N, T>) -> ControlFlow<()>,
    ) -> Result<Refinement<N, T>, RefineError> {
        self.0.search(x, options, &mut progress)
    }
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// The function with a type that can be named, and that other formulas share.
    ///
    /// This compiles every method of [`DynFunction`] for the formula, used or not.
    ///
    /// ```
    /// # use directed_interval::{DynFunction, interval};
    /// let f: DynFunction<2> = interval!(|x, y| x * y).into_dyn();
    /// assert_eq!(f.eval([2.0, 3.0]), 6.0);
    /// ```
    #[must_use]
    pub fn into_dyn(self) -> DynFunction<N, T> {
        DynFunction(Arc::new(self))
    }
}

impl<const N: usize, T: Float> fmt::Debug for DynFunction<N, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
