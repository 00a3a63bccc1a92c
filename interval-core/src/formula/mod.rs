//! What runs the code that `interval!` emits.
//!
//! Each module uses only those before it: `arithmetic` interprets the instructions of the `emitted`
//! kernels, `kernels` hands them to the stages of `range`, `schedule` compiles the stages for each back
//! end, and `function` and the modules after it are the public methods.
//!
//! The searches all run on `engine`. `refine` examines boxes with the stages of `range`, and `roots`,
//! `region`, `robust` and `optimum` with a `program` that is recorded from the kernels.

mod arithmetic;
mod batch;
mod boxes;
mod emitted;
mod enclosure;
#[cfg(feature = "std")]
mod engine;
#[cfg(feature = "std")]
mod erased;
mod function;
mod kernels;
mod memory;
mod natural;
mod open_boxes;
mod operand;
#[cfg(feature = "std")]
mod optimum;
mod points;
#[cfg(feature = "std")]
mod program;
mod quotient;
mod range;
#[cfg(feature = "std")]
mod refine;
#[cfg(feature = "std")]
mod region;
#[cfg(feature = "std")]
mod robust;
#[cfg(feature = "std")]
mod roots;
mod schedule;
mod slopes;
mod system;

pub use arithmetic::{Arithmetic, Bounding};
pub use emitted::{Clause, Formula, Role, Shape};
pub use enclosure::{Enclosure, Verdict};
#[cfg(feature = "std")]
pub use erased::DynFunction;
pub use function::{Function, bind};
pub use operand::{Capture, Operand};
pub use quotient::{Operands, unrounded};
pub use slopes::Monotonicity;
pub use system::{Formulas, System, Visitor, bind_system};
#[cfg(feature = "std")]
pub use {
    engine::{Progress, RefineError, RefineOptions},
    optimum::Optimum,
    refine::Refinement,
    region::{Paving, Region, bind_region},
    roots::Roots,
};
