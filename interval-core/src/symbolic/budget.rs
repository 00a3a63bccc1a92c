//! The bound on the work of one call. It counts bits as well as steps, and not time, so the same
//! question always gets the same answer.
//!
//! The count is kept for each thread, since operators and `==` have no argument to carry it.

use core::cell::Cell;

use num_rational::BigRational;

use super::{Result, SymbolicError};
use crate::fraction;

/// The units of one public call. A unit is about the work of one allocation.
const CALL: u64 = 8_000_000;

/// The units of one attempt, which may fail without harm: a proof or a long division.
const ATTEMPT: u64 = CALL / 3;

/// Attempts leave this much for the arithmetic that the result needs.
const RESERVE: u64 = CALL / 8;

std::thread_local! {
    /// `None` between calls.
    static LEFT: Cell<Option<u64>> = const { Cell::new(None) };
}

/// Runs `work` on the budget of the call in progress, or on a new one.
pub(super) fn call<R>(work: impl FnOnce() -> R) -> R {
    share(|left| left, work)
}

/// Runs `work` on a part of the budget, and gives `None` if it fails.
pub(super) fn attempt<R>(work: impl FnOnce() -> Result<R>) -> Option<R> {
    share(|left| left.saturating_sub(RESERVE).min(ATTEMPT), work).ok()
}

fn share<R>(part: fn(u64) -> u64, work: impl FnOnce() -> R) -> R {
    let before = LEFT.get();
    let granted = part(before.unwrap_or(CALL));
    LEFT.set(Some(granted));
    let result = work();
    let used = granted - LEFT.get().unwrap_or(0);
    LEFT.set(before.map(|left| left - used));
    result
}

pub(super) fn spend(units: usize) -> Result<()> {
    let left = LEFT.get().unwrap_or(CALL).checked_sub(units as u64);
    LEFT.set(LEFT.get().map(|_| left.unwrap_or(0)));
    left.map(drop).ok_or(SymbolicError::TooLarge)
}

/// Pays for one operation on two coefficients. Only long fractions need a long gcd.
fn spend_on(a: &BigRational, b: &BigRational) -> Result<()> {
    let words = (fraction::bits(a) + fraction::bits(b)) as usize / 64;
    spend(match a.is_integer() && b.is_integer() {
        true => 3 + words / 4 + words * words / 100,
        false => 5 + 16 * words + words * words / 8,
    })
}

pub(super) fn sum(a: &BigRational, b: &BigRational) -> Result<BigRational> {
    spend_on(a, b).map(|()| fraction::sum(a, b))
}

pub(super) fn product(a: &BigRational, b: &BigRational) -> Result<BigRational> {
    spend_on(a, b).map(|()| fraction::product(a, b))
}
