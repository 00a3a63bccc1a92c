//! The formal solution of any square system.

mod attempt;
mod blocks;
pub(super) mod pieces;
mod search;

use std::vec::Vec;

use self::attempt::Attempt;
use self::search::Effort;
use super::outer::outer_box;
use super::{Error, Matrix, Solution, check};
use crate::Directed;

/// Finds an `x` with `A x = b` in Kaucher's arithmetic. Entries may be proper or improper.
///
/// It takes subdifferential Newton steps on the equilibrated system. Where they cycle, it solves a
/// block-triangular system block by block, and takes damped steps from a fixed sequence of starts.
/// If there are several solutions it returns one of them.
///
/// The result is checked with directed rounding: the exact residual of each row is at most
/// `8 (n + 4) ε` times the sum of the magnitudes of the row's terms, where `ε` is [`f64::EPSILON`].
///
/// # Errors
///
/// If the matrix is not square, the sizes do not match, or an end is not finite. If no solution is
/// found: [`Error::Singular`] when every linear piece tried was singular and
/// [`outer_box`] proves neither the matrix nor its midpoint regular, else
/// [`Error::NoConvergence`].
/// [`Error::OutOfRange`] if the solution overflows or underflows.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// // [1, 2] x = [3, 4] has no proper solution.
/// let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::new(1.0, 2.0));
/// let x = linear::formal_solve(&a, &[Directed::new(3.0, 4.0)])?;
/// assert_eq!(x.solution(), [Directed::new(3.0, 2.0)]);
/// assert_eq!(x.residual(), 0.0);
/// # Ok::<(), linear::Error>(())
/// ```
pub fn formal_solve(a: &Matrix, b: &[Directed]) -> Result<Solution, Error> {
    check::square_system(a, b)?;
    let mut whole = Attempt::new(a, b);
    let found = whole.run(Effort::Newton).or_else(|| {
        let x = blocks::solve(a, b, &mut whole.steps)?;
        Some(Solution::new(a, b, x, whole.steps)).filter(|solution| whole.holds(solution))
    });
    found.or_else(|| whole.run(Effort::Full)).ok_or_else(|| match whole {
        Attempt { left_range: true, .. } => Error::OutOfRange,
        Attempt { met_regular_piece: false, .. } if !is_regular(a, b) => Error::Singular,
        Attempt { last, steps, .. } => Error::NoConvergence { last, steps, iterates: Vec::new() },
    })
}

/// Whether the matrix, or at least its midpoint, is proved regular.
fn is_regular(a: &Matrix, b: &[Directed]) -> bool {
    let parts: [fn(&Directed) -> Directed; 2] =
        [|x| Directed::point(x.mid()), |x| x.proper().into()];
    parts
        .into_iter()
        .any(|part| outer_box(&a.map(part), &Vec::from_iter(b.iter().map(part))).is_ok())
}
