//! The run-time half of `directed-interval`. Depend on that crate: only what it re-exports is stable.
//!
//! Each layer uses only those before it: `rounding` (directed operations on numbers), `ends` (the
//! interval formulas), `elementary` (functions of `f64` ends), the interval types, and last `formula`
//! and `twins`, which run what the macros emit.
#![no_std]

#[cfg(any(feature = "std", test))]
extern crate std;

mod directed;
mod elementary;
mod endpoint;
mod ends;
#[cfg(feature = "exact")]
pub mod exact;
mod float;
mod formula;
#[cfg(any(feature = "exact", feature = "linear"))]
mod fraction;
mod interval;
#[cfg(feature = "linear")]
pub mod linear;
#[cfg(feature = "std")]
mod multi;
mod operators;
mod real;
mod rounding;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "exact")]
pub mod symbolic;
mod text;
mod traits;
mod twins;

pub use directed::{Directed, Direction};
pub use endpoint::Endpoint;
pub use float::Float;
#[cfg(feature = "std")]
pub use formula::{
    DynFunction, Optimum, Paving, Progress, RefineError, RefineOptions, Refinement, Region, Roots,
};
pub use formula::{Enclosure, Formula, Formulas, Function, Monotonicity, System, Verdict};
pub use interval::{Interval, IntervalError, Overlap};
#[cfg(feature = "std")]
pub use multi::{MultiDirected, TooManyPieces};
pub use real::RealInterval;
pub use rounding::Backend;
pub use text::Inward;
#[cfg(feature = "std")]
pub use text::ParseIntervalError;
pub use twins::{Band, DirectedEnclosure, SolveError};

/// What the macros' output refers to. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "std")]
    pub use crate::formula::bind_region;
    pub use crate::formula::{
        Arithmetic, Bounding, Capture, Clause, Operands, Role, Shape, Visitor, bind, bind_system,
        unrounded,
    };
    pub use crate::twins::{Constant, Twin};

    /// The functions that run one lane at a time.
    pub mod functions {
        pub use crate::elementary::*;
    }
}
