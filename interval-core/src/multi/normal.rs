//! The normal form of a list of pieces.

use core::cmp::Ordering;
use std::vec;
use std::vec::Vec;

use crate::directed::Directed;
use crate::endpoint::Endpoint;

pub(super) fn normal_form<T: Endpoint>(
    pieces: impl IntoIterator<Item = Directed<T>>,
) -> Vec<Directed<T>> {
    let (mut proper, mut flipped, mut nan) = (vec![], vec![], None);
    for piece in pieces {
        match piece.0.lo.partial_cmp(&piece.0.hi) {
            Some(Ordering::Greater) => flipped.push(piece.dual()),
            Some(_) => proper.push(piece),
            None => nan = Some(Directed::NAN),
        }
    }
    merge(&mut proper);
    merge(&mut flipped);
    // A point also merges into an improper piece, or `dual` would not undo itself.
    proper.retain(|piece| {
        let next = flipped.partition_point(|other| other.0.hi < piece.0.lo);
        !(piece.is_point() && flipped.get(next).is_some_and(|other| piece.is_subset(other)))
    });
    proper.extend(flipped.iter().map(Directed::dual));
    sort(&mut proper);
    proper.extend(nan);
    proper
}

/// Sorts proper pieces, and joins those that share a point.
fn merge<T: Endpoint>(pieces: &mut Vec<Directed<T>>) {
    sort(pieces);
    pieces.dedup_by(|next, kept| {
        let touches = next.0.lo <= kept.0.hi;
        if touches {
            *kept = kept.join(next);
        }
        touches
    });
}

fn sort<T: Endpoint>(pieces: &mut [Directed<T>]) {
    pieces.sort_by(|a, b| {
        (&a.0.lo, &a.0.hi).partial_cmp(&(&b.0.lo, &b.0.hi)).expect("the NaN pieces were set aside")
    });
}
