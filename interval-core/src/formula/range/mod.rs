//! The stages that bound a range, each using only those above it.
//!
//! | Stage | Needs | Gives |
//! |---|---|---|
//! | `first` | a box | `Bounds`, final for most boxes |
//! | `continuous` | domain checks that pass, on the box or on pieces of it | a `Proved` box, or a vector of them |
//! | `face` | continuous boxes | for each a `Face` that holds its minimum |
//! | `descent`, with `search` | faces | an enclosure of each minimum |
//! | `expansion` | a box with one repeated variable that varies | an enclosure, from Taylor forms |
//! | `split`, with `waiting` | a proved box with a loose end | a better enclosure, from pieces |
//! | `finish` | what `first` left unfinished | the final `Bounds` |
//! | `probe` | boxes of a search | for each a face, a bound and a point |
//!
//! Each lane's result depends on that lane's box alone. A kernel is skipped only when no lane needs
//! it, and its result is taken only in the lanes that do, so batches and back ends agree bit for bit.

mod bounds;
mod continuous;
mod cuts;
mod descent;
#[cfg(feature = "std")]
mod expansion;
mod face;
pub mod finish;
pub mod first;
#[cfg(feature = "std")]
pub mod probe;
mod search;
mod split;
mod waiting;

pub use bounds::{Bounds, Goal, OneBox};

/// Without `std` there are no Taylor forms.
#[cfg(not(feature = "std"))]
mod expansion {
    use crate::ends::Ends;

    pub fn enclose<P>(_: P, _: &[Ends<f64>], _: bool) -> Ends<f64> {
        Ends::ENTIRE
    }
}
