//! The kernels of several formulas as one straight-line program, which can also run backward.
//!
//! A search `record`s the emitted kernels when it starts, so a formula pays no compile time for it. A
//! `machine` runs the program on a vector of boxes: `forward` for values and slopes, `backward` to
//! contract, `linear` for the mean-value form, and `newton`. `reader` is the same for scalar code.

/// Runs a block with the back end's instructions enabled.
macro_rules! enabled {
    ($l:expr, $work:expr) => {
        $l.enable(
            #[inline(always)]
            || $work,
        )
    };
}

/// Evaluates `$work` with a [`Machine`] for the program, on its back end.
macro_rules! with_machine {
    ($program:expr, |$machine:ident| $work:expr) => {
        $crate::rounding::with_backend!($program.token, |l| {
            let $machine = &mut $crate::formula::program::Machine::new(l, &$program);
            $work
        })
    };
}

pub(super) use {enabled, with_machine};

mod backward;
mod code;
mod forward;
mod inverse;
mod linear;
mod newton;
mod reader;
mod record;

pub use backward::SWEEPS;
pub use code::{Part, Program};
pub use forward::{Machine, Status, Wide};
pub use linear::Expansion;
pub use newton::Newton;
pub use reader::{Read, Reading};
pub use record::{Operands, Recorder};
