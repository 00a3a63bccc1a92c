//! Exact answers from the definitions, with none of the library's arithmetic.

use directed_interval::linear::{Matrix, SolutionSet};
use directed_interval::{Directed, Interval};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

pub type Ratio = BigRational;

pub fn ratio(x: f64) -> Ratio {
    Ratio::from_float(x).expect("a finite number")
}

pub fn fraction(numerator: i64, denominator: i64) -> Ratio {
    Ratio::new(numerator.into(), denominator.into())
}

pub fn ends(x: Directed) -> [Ratio; 2] {
    [ratio(x.first()), ratio(x.second())]
}

/// Kaucher's product by Lakeyev's formula.
pub fn product(a: Directed, x: Directed) -> [Ratio; 2] {
    let parts = |x: f64| (ratio(x.max(0.0)), ratio((-x).max(0.0)));
    let [(ap, an), (bp, bn), (xp, xn), (yp, yn)] =
        [a.first(), a.second(), x.first(), x.second()].map(parts);
    [
        (&ap * &xp).max(&bn * &yn) - (&bp * &xn).max(&an * &yp),
        (&bp * &yp).max(&an * &xn) - (&ap * &yn).max(&bn * &xp),
    ]
}

pub fn dot(row: &[Directed], x: &[Directed]) -> [Ratio; 2] {
    let terms = row.iter().zip(x).map(|(&a, &x)| product(a, x));
    terms.fold([Ratio::zero(), Ratio::zero()], |[s, t], [p, q]| [s + p, t + q])
}

pub fn distance([a, b]: &[Ratio; 2], [c, d]: &[Ratio; 2]) -> Ratio {
    (a - c).abs().max((b - d).abs())
}

pub fn is_subset([a, b]: &[Ratio; 2], [c, d]: &[Ratio; 2]) -> bool {
    c <= a && b <= d
}

/// Compares the range of each row of `A x` with `b`.
pub fn is_member(set: SolutionSet, a: &Matrix, b: &[Directed], x: &[f64]) -> bool {
    let x: Vec<_> = x.iter().copied().map(Directed::point).collect();
    (0..a.rows()).all(|i| {
        let (range, b) = (dot(a.row(i), &x), ends(b[i]));
        match set {
            SolutionSet::United => range[0] <= b[1] && b[0] <= range[1],
            SolutionSet::Tolerable => is_subset(&range, &b),
            _ => is_subset(&b, &range),
        }
    })
}

/// Every corner, and the same with each coordinate that can be zero at zero: where `A x` has its extremes.
pub fn critical_points(x: &[Interval]) -> Vec<Vec<f64>> {
    x.iter().fold(vec![vec![]], |points, x| {
        let values = [x.lo(), x.hi(), 0.0].into_iter().filter(|&value| x.contains(value));
        values.flat_map(|value| points.iter().map(move |p| [p, &[value][..]].concat())).collect()
    })
}

/// Solves the regular point system whose rows, each with its right-hand side last, are given.
pub fn solve(rows: impl Iterator<Item = Vec<f64>>) -> Vec<Ratio> {
    let mut rows: Vec<Vec<Ratio>> = rows.map(|row| row.into_iter().map(ratio).collect()).collect();
    let n = rows.len();
    for k in 0..n {
        let found = (k..n).find(|&i| !rows[i][k].is_zero()).expect("a regular matrix");
        rows.swap(k, found);
        let pivot: Vec<_> = rows[k].iter().map(|x| x / &rows[k][k]).collect();
        for row in &mut rows {
            let factor = row[k].clone();
            (k..=n).for_each(|j| row[j] -= &factor * &pivot[j]);
        }
        rows[k] = pivot;
    }
    rows.into_iter().map(|row| row[n].clone()).collect()
}
