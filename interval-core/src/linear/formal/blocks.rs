//! The block-triangular form of a sparse system, and substitution through its blocks.

use core::ops::Range;
use std::vec;
use std::vec::Vec;

use super::attempt::Attempt;
use super::pieces::product_size;
use super::search::Effort;
use crate::Directed;
use crate::linear::Matrix;
use crate::linear::matching::Matching;
use crate::linear::vector::dot;

/// The equations and unknowns in an order in which no block needs a later one.
struct Blocks {
    rows: Vec<usize>,
    cols: Vec<usize>,
    spans: Vec<Range<usize>>,
}

impl Blocks {
    fn new(a: &Matrix) -> Option<Self> {
        let (n, row_of) = (a.rows(), Matching::new(a)?.row_of);
        // Warshall's closure: bit `k` of `needs[j]` says that unknown `j` depends on unknown `k`.
        let bits = |part: &[Directed]| {
            part.iter().rfold(0, |bits, x| bits << 1 | u64::from(x.mag() > 0.0))
        };
        let mut needs: Vec<Vec<u64>> =
            row_of.iter().map(|&i| a.row(i).chunks(64).map(bits).collect()).collect();
        for k in 0..n {
            let further = needs[k].clone();
            for need in needs.iter_mut().filter(|need| need[k / 64] >> (k % 64) & 1 == 1) {
                need.iter_mut().zip(&further).for_each(|(bits, more)| *bits |= more);
            }
        }
        // The unknowns of a block have the same needs, and more than those of the blocks they need.
        let mut cols = Vec::from_iter(0..n);
        cols.sort_by_cached_key(|&j| {
            (needs[j].iter().map(|bits| bits.count_ones()).sum::<u32>(), &needs[j])
        });
        let mut end = 0;
        let spans = cols.chunk_by(|&j, &k| needs[j] == needs[k]).map(|block| {
            end += block.len();
            end - block.len()..end
        });
        let spans = spans.collect();
        Some(Self { rows: cols.iter().map(|&j| row_of[j]).collect(), cols, spans })
    }
}

/// Solves block after block, counting `steps`. `None` if there is only one, or one is not solved.
///
/// A block may have many solutions, of which a later block allows only some. So one that fails is
/// joined to the blocks before it, twice as many each time, and they start from their last values.
pub fn solve(a: &Matrix, b: &[Directed], steps: &mut usize) -> Option<Vec<Directed>> {
    let Blocks { rows, cols, spans } = Blocks::new(a).filter(|blocks| blocks.spans.len() > 1)?;
    let n = b.len();
    let a = Matrix::from_fn(n, n, |i, j| a[(rows[i], cols[j])]);
    let b: Vec<_> = rows.iter().map(|&i| b[i]).collect();
    let mut x = vec![Directed::point(0.0); n];
    for (k, span) in spans.iter().enumerate() {
        let mut joined = 0;
        while !solve_span(&a, &b, &mut x, spans[k - joined].start..span.end, joined > 0, steps) {
            joined = (joined < k).then(|| (2 * joined + 1).min(k))?;
        }
    }
    let mut found = x.clone();
    cols.iter().zip(x).for_each(|(&j, x)| found[j] = x);
    Some(found)
}

/// Solves the equations in `span` for its unknowns, with the earlier ones held.
fn solve_span(
    a: &Matrix,
    b: &[Directed],
    x: &mut [Directed],
    span: Range<usize>,
    resume: bool,
    steps: &mut usize,
) -> bool {
    let (first, known) = (span.start, &x[..span.start]);
    let block = Matrix::from_fn(span.len(), span.len(), |i, j| a[(first + i, first + j)]);
    let rest = span.clone().map(|i| b[i] - dot(&a.row(i)[..first], known).dual());
    let moved =
        span.clone().map(|i| a.row(i).iter().zip(known).map(|(a, x)| product_size(a, x)).sum());
    let (rest, moved): (Vec<_>, Vec<f64>) = (rest.collect(), moved.collect());
    if !rest.iter().all(Directed::is_finite) {
        return false;
    }
    let start = resume.then(|| &x[span.clone()]);
    let mut attempt =
        Attempt { moved: &moved, order: b.len(), start, ..Attempt::new(&block, &rest) };
    let found = attempt.run(Effort::Newton).or_else(|| attempt.run(Effort::Brief));
    *steps += attempt.steps;
    found.map(|found| x[span].copy_from_slice(found.solution())).is_some()
}
