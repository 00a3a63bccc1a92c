//! The relations of `MultiDirected`: each piece of one value is so related to some piece of the other.

use core::cmp::Ordering;

use super::MultiDirected;
use crate::directed::Directed;
use crate::endpoint::Endpoint;

/// Defines relations from those between pieces, each with a pair of pieces for which it holds.
macro_rules! relations {
    ($($(#[$doc:meta])+ $name:ident = $holds:expr, as for $a:tt and $b:tt;)+) => {$(
        $(#[$doc])+
        ///
        /// ```
        /// # use directed_interval::{Directed, MultiDirected};
        #[doc = concat!("let a = MultiDirected::from(Directed::new", stringify!($a), ");")]
        #[doc = concat!("let b = MultiDirected::from(Directed::new", stringify!($b), ");")]
        #[doc = concat!("assert!(a.", stringify!($name), "(&b) && !b.", stringify!($name), "(&a));")]
        /// ```
        #[must_use]
        pub fn $name(&self, other: &Self) -> bool {
            self.each_to_some(other, $holds)
        }
    )+};
}

/// With several pieces, `a.is_less(b)` and `b.is_greater(a)` differ, so there are no `<` and `>`.
impl<T: Endpoint> MultiDirected<T> {
    fn each_to_some(&self, other: &Self, holds: fn(&Directed<T>, &Directed<T>) -> bool) -> bool {
        !self.is_nan()
            && !other.is_nan()
            && self.0.iter().all(|a| other.0.iter().any(|b| holds(a, b)))
    }

    relations! {
        /// Whether each piece is [included](Directed::is_subset) in some piece of `other`.
        is_subset = |a, b| a.is_subset(b), as for (7.0, 2.0) and (5.0, 5.0);
        /// Whether each piece is [strictly included](Directed::is_strict_subset) in some piece of `other`.
        is_strict_subset = |a, b| a.is_strict_subset(b), as for (1.0, 2.0) and (1.0, 3.0);
        /// Whether the points of each piece lie in one piece of `other`, whatever the directions.
        is_within = |a, b| a.join(a.dual()).is_subset(b.join(b.dual())), as for (5.0, 5.0) and (7.0, 2.0);
        /// Whether the points of each piece lie inside one piece of `other`, whatever the directions.
        is_interior = |a, b| a.proper().is_interior(b.proper()), as for (3.0, 5.0) and (7.0, 2.0);
        /// Whether each piece is below some piece of `other`, in the component order.
        is_less = |a, b| a.ends_cmp(b).is_some_and(Ordering::is_lt), as for (1.0, 3.0) and (2.0, 3.0);
        /// Whether each piece is at most some piece of `other`, in the component order.
        is_less_or_equal = |a, b| a.ends_cmp(b).is_some_and(Ordering::is_le), as for (1.0, 3.0) and (2.0, 3.0);
        /// Whether each piece is above some piece of `other`, in the component order.
        is_greater = |a, b| a.ends_cmp(b).is_some_and(Ordering::is_gt), as for (2.0, 3.0) and (1.0, 3.0);
        /// Whether each piece is at least some piece of `other`, in the component order.
        is_greater_or_equal = |a, b| a.ends_cmp(b).is_some_and(Ordering::is_ge), as for (2.0, 3.0) and (1.0, 3.0);
    }

    /// Whether some piece [contains](Directed::contains) `x`.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// assert!(MultiDirected::from(Directed::new(12.0, 3.0)).contains(3.0));
    /// ```
    #[must_use]
    pub fn contains(&self, x: T) -> bool {
        !self.is_nan() && self.0.iter().any(|piece| piece.contains(x.clone()))
    }

    /// Whether `x` is strictly between the ends of some piece.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// assert!(!MultiDirected::from(Directed::new(12.0, 3.0)).interior_contains(3.0));
    /// ```
    #[must_use]
    pub fn interior_contains(&self, x: T) -> bool {
        !self.is_nan() && self.0.iter().any(|piece| piece.interior_contains(x.clone()))
    }
}
