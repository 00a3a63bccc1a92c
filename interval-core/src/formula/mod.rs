//! What runs the code that `interval!` emits.
//!
//! Each module uses only those before it: `arithmetic` interprets the instructions of the `emitted`
//! kernels, `kernels` hands them to the stages of `range`, `schedule` compiles the stages for each back
//! end, and `function` and the modules after it are the public methods.

mod arithmetic;
mod batch;
mod boxes;
mod emitted;
mod enclosure;
#[cfg(feature = "std")]
mod erased;
mod function;
mod kernels;
mod memory;
mod natural;
mod open_boxes;
mod operand;
mod points;
mod range;
#[cfg(feature = "std")]
mod refine;
mod schedule;
mod slopes;
mod system;

pub use arithmetic::{Arithmetic, Bounding};
pub use emitted::{Formula, Role, Shape};
pub use enclosure::{Enclosure, Verdict};
#[cfg(feature = "std")]
pub use erased::DynFunction;
pub use function::{Function, bind};
pub use operand::{Capture, Operand};
#[cfg(feature = "std")]
pub use refine::{RefineError, RefineOptions, Refinement};
pub use slopes::Monotonicity;
pub use system::{Formulas, System, Visitor, bind_system};
