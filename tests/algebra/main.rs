//! The algebra of the interval types, against independent oracles and as seeded property tests.
#![cfg(feature = "std")]

#[cfg(feature = "exact")]
mod big_float;
mod floats;
mod functions;
mod inner;
#[cfg(feature = "exact")]
mod laws;
mod multi;
#[cfg(feature = "exact")]
mod numbers;
mod oracle;
mod real;
mod samples;
#[cfg(feature = "exact")]
mod symbolic;
#[cfg(feature = "exact")]
mod symbolic_limits;
mod utilities;
