//! One end of a `RealInterval`.

use crate::endpoint::{Endpoint, is_finite, small};
use crate::rounding::Round::{self, Down, Up};

/// A bound, and whether the set leaves it out. An infinite one is open.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct End<T> {
    pub(super) at: T,
    pub(super) open: bool,
}

impl<T: Endpoint> End<T> {
    pub(super) fn new(at: T, open: bool) -> Self {
        Self { open: open || !is_finite(&at), at }
    }

    /// The end at the number that `value` rounds. Rounding moves it off the set, so it is then open.
    pub(super) fn rounded(round: Round, open: bool, value: impl Fn(Round) -> T) -> Self {
        let at = value(round);
        let open = open || at != value(round.reverse());
        Self::new(at, open)
    }

    pub(super) fn negated(&self) -> Self {
        Self { at: self.at.negated(), open: self.open }
    }

    pub(super) fn is_closed_zero(&self) -> bool {
        !self.open && self.at == small(0.0)
    }

    /// Whether `self` reaches further than `other`, both being lower ends (`Down`) or upper ends (`Up`).
    pub(super) fn passes(&self, other: &Self, side: Round) -> bool {
        match side {
            _ if self.at == other.at => other.open && !self.open,
            Down => self.at < other.at,
            Up => self.at > other.at,
        }
    }

    /// The end that reaches further.
    pub(super) fn outer(self, other: Self, side: Round) -> Self {
        if self.passes(&other, side) { self } else { other }
    }

    /// The end that reaches less far.
    pub(super) fn inner(self, other: Self, side: Round) -> Self {
        if self.passes(&other, side) { other } else { self }
    }
}
