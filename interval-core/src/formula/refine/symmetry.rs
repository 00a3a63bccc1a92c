//! Where a scaling or a shift of its variables leaves a formula unchanged, every value is taken on a
//! face of the box: follow the motion from any point until a variable meets an end of its side.

use std::{vec, vec::Vec};

use crate::ends::Ends;
use crate::formula::emitted::Shape;

/// No more faces are made once there are this many.
const FACES: usize = 24;

/// A box, and the motions that are still to be used on it: weights for scaling, then for shifting.
struct Part {
    region: Vec<Ends<f64>>,
    motions: [Vec<Vec<i64>>; 2],
}

/// Faces of `region` on which the formula takes all its values. `varies` is false for constants.
pub fn faces(
    shape: &Shape,
    region: &[Ends<f64>],
    varies: impl Fn(usize) -> bool,
) -> Vec<Vec<Ends<f64>>> {
    let widen =
        |basis: &[&[i8]]| basis.iter().map(|w| w.iter().map(|&w| w.into()).collect()).collect();
    let mut whole =
        Part { region: region.to_vec(), motions: [shape.scalings, shape.shifts].map(widen) };
    for (k, x) in region.iter().enumerate() {
        let moves = varies(k) && x.lo < x.hi && (x.hi - x.lo).is_finite();
        // A scaling never brings a variable to zero, nor takes it from there.
        let can_move = [moves && (x.lo > 0.0 || x.hi < 0.0), moves];
        for (motions, _) in whole.motions.iter_mut().zip(can_move).filter(|&(_, can)| !can) {
            hold(motions, k);
        }
    }
    let (mut parts, mut done) = (std::collections::VecDeque::from([whole]), vec![]);
    while let Some(part) = parts.pop_front() {
        let motion = (0..2).find_map(|kind| Some((kind, part.motions[kind].first()?)));
        match motion.filter(|_| parts.len() + done.len() < FACES) {
            None => done.push(part.region),
            Some((kind, weights)) => {
                for (k, &weight) in weights.iter().enumerate().filter(|(_, w)| **w != 0) {
                    let (mut region, mut motions) = (part.region.clone(), part.motions.clone());
                    let rises = (weight > 0) != (kind == 0 && region[k].hi < 0.0);
                    region[k] = Ends::point(if rises { region[k].hi } else { region[k].lo });
                    motions.iter_mut().for_each(|motions| hold(motions, k));
                    parts.push_back(Part { region, motions });
                }
            }
        }
    }
    done
}

/// Keeps the combinations of the motions that leave variable `k` alone. To lose one is safe.
fn hold(motions: &mut Vec<Vec<i64>>, k: usize) {
    let moves = |weights: &Vec<i64>| weights.get(k).is_some_and(|&w| w != 0);
    let Some(pivot) = motions.iter().position(moves).map(|place| motions.remove(place)) else {
        return;
    };
    for weights in motions.iter_mut().filter(|weights| moves(weights)) {
        *weights = weights.iter().zip(&pivot).map(|(w, p)| w * pivot[k] - p * weights[k]).collect();
    }
    let largest = |weights: &Vec<i64>| weights.iter().map(|w| w.abs()).max().unwrap_or(0);
    motions.retain(|weights| (1..1 << 30).contains(&largest(weights)));
}
