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
    /// The first variable, three times.
    pub const FIRST: Self = Self([0; 3]);

    /// Each time the variable whose `weight`, quartered by every cut, is greatest. A variable with no
    /// weight is not cut, and there are no cuts if none has one.
    #[inline(always)]
    pub fn choose(variables: usize, weight: impl Fn(usize) -> Option<f64>) -> Option<Self> {
        // The three greatest of all weights, their quarters and their sixteenths.
        let mut best = [(-1.0, 0); 3];
        for k in 0..variables {
            let Some(weight) = weight(k) else { continue };
            for (from, share) in [1.0, 0.25, 0.0625].into_iter().enumerate() {
                let mut entry = (share * weight, k);
                for best in &mut best[from..] {
                    if entry.0 > best.0 {
                        core::mem::swap(best, &mut entry);
                    }
                }
            }
        }
        (best[0].0 >= 0.0).then(|| Self(best.map(|(_, k)| k)))
    }

    /// Whether all are of one variable.
    #[inline(always)]
    pub fn are_parallel(self) -> bool {
        self.0[0] == self.0[1] && self.0[1] == self.0[2]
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
