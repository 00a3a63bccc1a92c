//! Guaranteed inner and outer bounds on the range of a formula.
//!
//! [`interval!`] parses a formula at compile time and emits straight-line code for two bounds: an
//! outer one that contains the range, and an inner one that the range contains.
//!
//! ```
//! use directed_interval::{Interval, interval};
//!
//! let x = Interval::new(0.0, 1.0);
//! assert_eq!(x * (1.0 - x), Interval::new(0.0, 1.0)); // one operator at a time
//!
//! let r = interval!(x * (1 - x)); // the whole formula at once
//! assert_eq!(r.to_string(), "[0, 0.25] ⊆ range ⊆ [0, 0.25]");
//! ```
//!
//! | To | Use |
//! |---|---|
//! | bound a range once | [`interval!`], giving an [`Enclosure`] |
//! | bound it on many boxes, differentiate or refine | `interval!(\|x, y\| ..)`, giving a [`Function`] |
//! | bound several outputs | `interval!(\|x, y\| (.., ..))`, giving a [`System`] |
//! | find all roots, a minimum, or a range despite disturbances | `roots`, `minimize`, `robust_range` |
//! | find where a condition holds, or a minimum there | `interval!(\|x, y\| .. <= ..)`, giving a `Region` |
//! | use a Rust function in formulas | [`#[formula]`](formula) |
//! | compute with closed sets, as in IEEE 1788 | [`Interval`] |
//! | compute in Kaucher's arithmetic, and solve equations | [`Directed`], [`directed!`], [`solve!`] |
//! | keep track of open ends, or of several pieces | [`RealInterval`], `MultiDirected` |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | elementary functions, refinement and the other searches, parsing, `MultiDirected` |
//! | `exact` | the modules `exact` and `symbolic`: rational, multiprecision and symbolic ends |
//! | `linear` | the module `linear`: interval linear systems |
//! | `rayon` | batches and searches on all cores |
//! | `serde` | a stored form that keeps every bit |
//!
//! Each of the others turns on `std`. Without it the crate does not allocate.
#![no_std]

#[doc(hidden)]
pub use directed_interval_core::__private;
#[cfg(feature = "linear")]
#[doc(inline)]
pub use directed_interval_core::linear;
#[doc(inline)]
pub use directed_interval_core::{
    Backend, Band, Directed, DirectedEnclosure, Direction, Enclosure, Endpoint, Float, Formula,
    Formulas, Function, Interval, IntervalError, Inward, Monotonicity, Overlap, RealInterval,
    SolveError, System, Verdict,
};
#[cfg(feature = "std")]
#[doc(inline)]
pub use directed_interval_core::{
    DynFunction, MultiDirected, Optimum, ParseIntervalError, Paving, Progress, RefineError,
    RefineOptions, Refinement, Region, Roots, TooManyPieces,
};
#[cfg(feature = "exact")]
#[doc(inline)]
pub use directed_interval_core::{exact, symbolic};
#[doc(hidden)]
pub use directed_interval_macros as __macros;
/// Lets formulas inline a function of floats, as `name!(..)`. It stays an ordinary function.
///
/// `use` imports the function and its macro together, from any module or crate. The body is in the
/// language of [`interval!`], as far as that is also Rust, and may inline other such functions and
/// read constants. A mistake in it is reported here, at the definition.
///
/// ```
/// use directed_interval::{Interval, formula, interval};
///
/// #[formula]
/// fn parallel(a: f64, b: f64) -> f64 {
///     a * b / (a + b)
/// }
///
/// assert_eq!(parallel(3.0, 6.0), 2.0);
/// let r = Interval::new(3.0, 6.0);
/// assert_eq!(interval!(parallel!(r, r) - r / 2).outer(), Interval::point(0.0));
/// ```
///
/// If this crate has been renamed, write `#[formula(crate = new_name)]`.
///
pub use directed_interval_macros::formula;

/// How a formula reads the constants of a `#[formula]` function, which it cannot name.
#[doc(hidden)]
pub mod __formula {
    /// Stands for one constant of one function.
    pub struct Key<const KEY: u64>;

    /// Each key has one implementation. `Owner`, a type of the function's crate, makes that legal.
    pub trait Constant<Owner> {
        /// The constant.
        fn value() -> f64;
    }
}

/// Bounds the range of a formula.
///
/// An expression gives an [`Enclosure`]. A closure gives a [`Function`], which copies the operands
/// that are not its parameters. With a tuple or an array of outputs they give an array of
/// enclosures, and a [`System`].
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let (volts, ohms) = (Interval::new(9.0, 11.0), 100.0);
/// let r = interval!(volts^2 / (ohms + [0, 10]));
/// assert!(r.inner().contains(1.0) && r.gap() < 1e-15);
///
/// let f = interval!(|x| let t = x / ohms; t * exp(-t));
/// assert!(f.range([volts]).outer().hi() < 0.1);
/// ```
///
/// - The operators are `+ - * /` and `^`, which binds as in mathematics: `-x^2` is `-(x^2)`.
/// - Functions are written `sin(x)` or `x.sin()`, with the names that [`Interval`] gives them.
/// - A literal is the real number written, so `0.1` is one tenth. `PI` and `TAU` are real too.
/// - `[1, 2.5]` is a new variable at each occurrence, and `let t = ..;` names a subexpression.
/// - `if`, loops with literal bounds, local closures and [`#[formula]`](formula) functions are as in Rust.
/// - A name, path, field, index or `{ block }` is an operand: an [`Interval`], a float, an integer or
///   a reference to one. The same name, field or index is the same variable.
///
/// Mistakes are compile errors. `docs/language.md` is the full reference.
///
/// # Panics
///
/// If a float operand is NaN or infinite.
#[macro_export]
macro_rules! interval {
    ($($formula:tt)*) => { $crate::__macros::interval!($crate $($formula)*) };
}

/// Bounds the value of an expression in Kaucher's arithmetic, giving a [`DirectedEnclosure`].
///
/// The language is that of [`interval!`], with `dual(..)`, with [`Directed`] operands of any one
/// [`Endpoint`] type, and with inline intervals in either direction. Exponents are integer constants.
/// The functions are `abs` and the monotone ones, which need float ends.
///
/// `a - dual(a)` and `a / dual(a)` cancel exactly, for any subexpression `a` that has an inverse.
///
/// ```
/// use directed_interval::{Directed, directed};
///
/// let (a, b) = (Directed::new(2.0, 3.0), Directed::new(7.0, 5.0));
/// assert_eq!(directed!(b - dual(a)).outer(), Directed::new(5.0, 2.0));
/// assert_eq!(directed!((a / 3) / dual(a / 3)).outer(), Directed::point(1.0));
/// ```
#[macro_export]
macro_rules! directed {
    ($($expression:tt)*) => { $crate::__macros::directed!($crate $($expression)*) };
}

/// Solves an equation in Kaucher's arithmetic for an unknown that occurs once.
///
/// Both sides are in the language of [`directed!`]. The result is a [`DirectedEnclosure`] of the
/// solution, whose [`band`](DirectedEnclosure::band) says what it means.
///
/// # Errors
///
/// A [`SolveError`] if a divisor reaches zero, or a step cannot be undone for another reason.
///
/// ```
/// use directed_interval::{Band, Directed, solve};
///
/// let (a, b) = (Directed::new(1.0, 2.0), Directed::new(2.0, 4.0));
/// let x = solve!(|x| a + b * x == [3, 14])?;
/// assert_eq!((x.inner(), x.band()), (Directed::new(1.0, 3.0), Some(Band::Tolerance)));
/// # Ok::<(), directed_interval::SolveError>(())
/// ```
#[macro_export]
macro_rules! solve {
    ($($equation:tt)*) => { $crate::__macros::solve!($crate $($equation)*) };
}
