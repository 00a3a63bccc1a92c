//! Interval linear systems: formal solutions, and proved boxes inside and around the solution sets.
//!
//! | Question | Answer |
//! |---|---|
//! | Which `x` gives `A x = b` in Kaucher's arithmetic? | [`formal_solve`] |
//! | Where do the solutions of all the point systems lie? | [`bracket`], [`outer_box`] |
//! | Is this point or box in a solution set? Which box is? | [`SolutionSet`] |
//! | The same `x`, for any type of end | [`jacobi`], [`two_sided`], [`cramer`] |
//!
//! ```
//! use directed_interval::{Directed, linear};
//!
//! let (diagonal, off) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
//! let a = linear::Matrix::from_fn(2, 2, |i, j| if i == j { diagonal } else { off });
//! let b = [Directed::new(-3.0, 3.0), Directed::point(0.0)];
//! let x = linear::formal_solve(&a, &b)?;
//! assert_eq!(x.solution(), [Directed::new(-0.75, 0.75), Directed::new(0.375, -0.375)]);
//! # Ok::<(), linear::Error>(())
//! ```

mod boxes;
mod check;
mod error;
mod exact;
mod formal;
mod matching;
mod matrix;
mod outer;
mod papers;
mod point;
mod scaling;
mod solution;
mod vector;

pub use boxes::{Bracket, SolutionSet, bracket};
pub use error::{Entry, Error};
pub use formal::formal_solve;
pub use matrix::Matrix;
pub use outer::outer_box;
pub use papers::{Iteration, contraction, cramer, cramer_applies, jacobi, two_sided};
pub use solution::{Estimates, Solution};
pub use vector::Vector;
