//! The functions that the macro puts in place of some repeats. Their domains are never checked, since
//! that is done on the formula as written.

use super::{Domain, Elementary, Kernel};
use crate::ends::roots;
use crate::rounding::Portable;

/// `x / √(x² + y)`.
pub static DIRECTION: Elementary<2> = Elementary {
    image: |[u, q]| roots::direction(Portable::TOKEN, &u, &q),
    domain: |_| Domain::Partly,
    kernel: Some(Kernel::Direction),
};

/// `√(x² + y) − x`.
pub static ROOT_GAP: Elementary<2> = Elementary {
    image: |[a, q]| roots::root_gap(Portable::TOKEN, &a, &q),
    domain: |_| Domain::Partly,
    kernel: Some(Kernel::RootGap),
};

/// `x ln x`, with its limit 0 at 0. It falls to −1/e at 1/e, and then rises.
#[cfg(feature = "std")]
pub static X_LN_X: Elementary<1> = Elementary {
    image: |[x]| {
        use super::{LN, scalar};
        use crate::ends::{self, Ends, set};
        const TURN: Ends<f64> = Ends::new(0.367_879_441_171_442_3, 0.367_879_441_171_442_33);

        let at = |end: f64| {
            let x = Ends::new(end.clamp(0.0, f64::MAX), end.max(0.0));
            set::mul(scalar(), &x, &(LN.image)([x]))
        };
        let (first, second) = (at(x.lo), at(x.hi));
        if x.lo <= x.hi {
            let hull = ends::join(scalar(), &first, &second);
            Ends::new(if x.lo < TURN.hi && TURN.lo < x.hi { -TURN.hi } else { hull.lo }, hull.hi)
        } else {
            let both = ends::meet(scalar(), &first, &second);
            Ends::new(both.lo, if x.hi <= TURN.lo && TURN.hi <= x.lo { -TURN.lo } else { both.hi })
        }
    },
    domain: |_| Domain::Partly,
    kernel: None,
};
