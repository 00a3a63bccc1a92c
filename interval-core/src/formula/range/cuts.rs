//! Eight pieces of a box, which fill one AVX-512 vector.

use crate::ends::{self, Ends, Of};
use crate::formula::boxes::along;
use crate::rounding::Lanes;

/// For each cut, the pieces that take the upper half.
const UPPER: [u8; 3] = [0b1111_0000, 0b1100_1100, 0b1010_1010];

pub const PIECES: usize = 1 << UPPER.len();

/// The variable of each cut.
#[derive(Clone, Copy)]
pub struct Cuts([usize; 3]);

impl Cuts {
    /// Each time the variable whose `weight`, quartered by every cut, is greatest. A variable with no
    /// weight is not cut, and there are no cuts if none has one.
    #[inline(always)]
    pub fn choose(variables: usize, weight: impl Fn(usize) -> Option<f64>) -> Option<Self> {
        let mut cuts = [usize::MAX; UPPER.len()];
        for level in 0..cuts.len() {
            let quarter = |k| move |left, &cut| if cut == k { left / 4.0 } else { left };
            let left = |k| Some((k, cuts.iter().fold(weight(k)?, quarter(k))));
            cuts[level] =
                (0..variables).rev().filter_map(left).max_by(|a, b| a.1.total_cmp(&b.1))?.0;
        }
        Some(Self(cuts))
    }

    /// Turns the box that is in every lane into its pieces, from number `first` on. They are closed,
    /// and together they cover it.
    #[inline(always)]
    pub fn apply<L: Lanes>(self, l: L, first: usize, region: &mut [Of<L>]) {
        for (k, upper) in self.0.into_iter().zip(UPPER) {
            let (x, middle) = (region[k], along(l, &region[k], l.splat(0.5)));
            let halves = (Ends::new(middle, x.hi), Ends::new(x.lo, middle));
            region[k] = ends::select(l, l.mask(upper >> first), &halves.0, &halves.1);
        }
    }
}
