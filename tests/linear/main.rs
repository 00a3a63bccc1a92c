//! Interval linear systems, checked in exact arithmetic.
#![cfg(feature = "linear")]

mod errors;
mod formal;
mod matrices;
mod oracle;
mod outer;
mod papers;
#[cfg(feature = "exact")]
mod precision;
mod scaling;
mod sets;
mod sparse;
mod systems;
