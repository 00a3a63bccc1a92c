//! The two iterations of the operator `(G x)ᵢ = (bᵢ − dual Σ aᵢⱼ xⱼ) / dual aᵢᵢ`, summed over `j ≠ i`.
//!
//! Its fixed points are the formal solutions.

use std::vec::Vec;

use super::Iteration;
use crate::linear::vector::{distance, duals, is_subset, largest, total};
use crate::linear::{Error, Estimates, Matrix, Solution, check, point};
use crate::rounding::Round::Up;
use crate::{Directed, Endpoint};

/// `G x`, rounded outward.
fn operator<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>], x: &[Directed<T>]) -> Vec<Directed<T>> {
    let row = |i: usize| {
        let others = (0..x.len()).filter(|&j| j != i).map(|j| a[(i, j)].dual() * x[j].dual());
        (&b[i] - others.sum::<Directed<T>>()) / a[(i, i)].dual()
    };
    (0..x.len()).map(row).collect()
}

/// As [`contraction`], and infinite if a diagonal entry reaches zero.
pub fn contraction_factor<T: Endpoint>(a: &Matrix<T>) -> T {
    largest((0..a.rows()).map(|i| match a[(i, i)].is_zero_free() {
        true => {
            let others = a.row(i).iter().enumerate().filter(|&(j, _)| j != i);
            total(others.map(|(_, x)| x.mag())).rounded_div(Up, &a[(i, i)].mig())
        }
        false => T::PLUS_INFINITY,
    }))
}

/// The convergence test: a proved factor by which a [`jacobi`] step shrinks every distance.
///
/// If it is below 1, then for every `b` there is exactly one formal solution, and the iteration
/// converges to it from any start. It is the largest `Σ mag aᵢⱼ / mig aᵢᵢ` over `j ≠ i`, so it is below
/// 1 wherever the papers' two conditions `‖D⁻¹‖ < 1` and `‖A − dual D‖ < 1` hold.
///
/// # Errors
///
/// If the matrix is not square, an end is not finite, or a diagonal entry reaches zero.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let (p, q) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
/// assert_eq!(linear::contraction(&linear::Matrix::from_rows(&[[p, q], [q, p]])?)?, 0.5);
/// # Ok::<(), linear::Error>(())
/// ```
pub fn contraction<T: Endpoint>(a: &Matrix<T>) -> Result<T, Error<T>> {
    check::matrix(a)?;
    check::diagonal(a)?;
    Ok(contraction_factor(a))
}

/// The Jacobi-type iteration of Markov, Popova and Ullrich, by default from the formal solution of
/// `mid(A) x = b` in `f64`.
///
/// It runs whether or not the [`contraction`] test holds. Where it does, the result has an
/// [`error_bound`](Solution::error_bound).
///
/// # Errors
///
/// If the matrix is not square, the sizes do not match, an end is not finite, a diagonal entry reaches
/// zero, or the accuracy is negative. [`Error::NoConvergence`] at the limit or on overflow.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let (p, q) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
/// let a = linear::Matrix::from_rows(&[[p, q], [q, p]])?;
/// let x = linear::jacobi(&a, &[Directed::new(0.0, 2.0); 2], &linear::Iteration::new())?;
/// assert!(x.solution()[0].distance(Directed::new(0.2, 0.4)) <= x.error_bound().unwrap());
/// # Ok::<(), linear::Error>(())
/// ```
pub fn jacobi<T: Endpoint>(
    a: &Matrix<T>,
    b: &[Directed<T>],
    options: &Iteration<T>,
) -> Result<Solution<T>, Error<T>> {
    let mut last = options.begin(a, b, || Some(point::midpoint_solution(a, b)))?;
    let (mut steps, mut iterates) = (0, Vec::new());
    options.record(&mut iterates, &last);
    while steps < options.limit {
        let next = operator(a, b, &last);
        if !next.iter().all(Directed::is_finite) {
            break;
        }
        steps += 1;
        options.record(&mut iterates, &next);
        if distance(&last, &next) <= options.accuracy {
            let mut solution = Solution::new(a, b, next, steps);
            solution.iterates = iterates;
            return Ok(solution);
        }
        last = next;
    }
    Err(Error::NoConvergence { last, steps, iterates })
}

/// The two-sided iteration of Popova and Ullrich, which closes in on a formal solution from inside
/// and outside.
///
/// The start must lie inside the solution. By default it is the point solution of
/// `mid(A) x = mid(b)` in `f64`. The estimates are rounded away from the solution, so both are proved.
///
/// # Errors
///
/// As [`jacobi`], and [`Error::NotContractive`] if the start will not do, or [`Error::Singular`] if
/// there is no default start. The last iterate of [`Error::NoConvergence`] is an inner estimate.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let (p, q) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
/// let a = linear::Matrix::from_rows(&[[p, q], [q, p]])?;
/// let x = linear::two_sided(&a, &[Directed::new(0.0, 2.0); 2], &linear::Iteration::new())?;
/// let exact = Directed::new(0.2, 0.4);
/// assert!(x.inner()[0].is_subset(exact) && exact.is_subset(x.outer()[0]));
/// # Ok::<(), linear::Error>(())
/// ```
pub fn two_sided<T: Endpoint>(
    a: &Matrix<T>,
    b: &[Directed<T>],
    options: &Iteration<T>,
) -> Result<Estimates<T>, Error<T>> {
    let centre = || Some(point::centre(a, b)?.iter().copied().map(Directed::point).collect());
    let mut inner = options.begin(a, b, centre)?;
    let (dual_a, dual_b) = (a.dual(), duals(b));
    let (mut steps, mut iterates) = (0, Vec::new());
    loop {
        let outer = operator(a, b, &inner);
        if !outer.iter().all(Directed::is_finite) {
            return Err(Error::OutOfRange);
        }
        let next = duals(&operator(&dual_a, &dual_b, &duals(&outer)));
        // G reverses inclusion, so with these two it maps the vectors between the estimates to such
        // vectors, and by Brouwer has a fixed point among them. Later estimates keep that point.
        if steps == 0 && !(is_subset(&inner, &outer) && is_subset(&inner, &next)) {
            return Err(Error::NotContractive);
        }
        options.record(&mut iterates, &inner);
        options.record(&mut iterates, &outer);
        if distance(&inner, &outer) <= options.accuracy {
            return Ok(Estimates { inner, outer, steps, iterates });
        }
        if steps == options.limit || next == inner {
            return Err(Error::NoConvergence { last: inner, steps, iterates });
        }
        (inner, steps) = (next, steps + 1);
    }
}
