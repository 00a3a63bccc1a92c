//! The formal solution of any square system.

pub(super) mod pieces;
mod search;

use std::vec::Vec;

use self::pieces::{Pieces, from_ends, product_size, to_ends};
use self::search::{Outcome, Search};
use super::scaling::Scaled;
use super::{Error, Matrix, Solution, check, point};
use crate::Directed;

/// Finds an `x` with `A x = b` in Kaucher's arithmetic. Entries may be proper or improper.
///
/// It takes subdifferential Newton steps on the equilibrated system, and where they cycle, damped
/// steps from a fixed sequence of starts. If there are several solutions it returns one of them.
///
/// The result is checked with directed rounding: the exact residual of each row is at most
/// `8 (n + 4) ε` times the sum of the magnitudes of the row's terms, where `ε` is [`f64::EPSILON`].
///
/// # Errors
///
/// If the matrix is not square, the sizes do not match, or an end is not finite. If no solution is
/// found: [`Error::Singular`] when every linear piece tried was singular, else
/// [`Error::NoConvergence`]. [`Error::OutOfRange`] if the solution overflows or underflows.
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
    let scaled = Scaled::new(a, b);
    let start = to_ends(&point::midpoint_solution(&scaled.a, &scaled.b));
    let pieces = Pieces::new(&scaled.a, &scaled.b);
    let mut search = Search::new(&pieces);
    let x = match search.run(start) {
        Outcome::Solved(x) => scaled.restore(&from_ends(&x)),
        Outcome::Singular => return Err(Error::Singular),
        Outcome::Exhausted(x) => {
            let last = scaled.restore(&from_ends(&x));
            return Err(Error::NoConvergence { last, steps: search.steps, iterates: Vec::new() });
        }
    };
    // The scaled system is solved, so only the range of `f64` can spoil the original one.
    let solution = Solution::new(a, b, x, search.steps);
    let (x, tolerance) = (solution.solution(), 8.0 * pieces.tolerance());
    let holds = |i: usize| {
        let terms = a.row(i).iter().zip(x).map(|(a, x)| product_size(a, x));
        let mut allowed = 0.0;
        terms.chain([b[i].mag()]).any(|size| {
            allowed += tolerance * size;
            solution.residuals[i] <= allowed
        })
    };
    let in_range = x.iter().all(Directed::is_finite) && (0..b.len()).all(holds);
    if in_range { Ok(solution) } else { Err(Error::OutOfRange) }
}
