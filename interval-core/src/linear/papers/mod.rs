//! The methods of Markov, Popova and Ullrich, for every type of end.

mod cramer;
mod iterations;
mod options;

pub use cramer::{cramer, cramer_applies};
pub(super) use iterations::contraction_factor;
pub use iterations::{contraction, jacobi, two_sided};
pub use options::Iteration;
