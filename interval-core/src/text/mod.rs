//! Text: printing that never lies, and reading that encloses what was typed.
//!
//! Printing goes from `display` (the types) through `end` (one number) to `decimal` (its digits),
//! and needs no allocation for floats. Reading goes from `parse` (the types) through `grammar` (one
//! interval) and `number` to `lexer`, and stays exact until the last step.

mod decimal;
mod display;
mod end;
#[cfg(feature = "std")]
mod error;
#[cfg(feature = "std")]
mod grammar;
#[cfg(feature = "std")]
mod lexer;
#[cfg(feature = "std")]
mod number;
#[cfg(feature = "std")]
mod parse;
mod style;
#[cfg(feature = "std")]
mod value;

pub use display::Inward;
#[cfg(feature = "std")]
pub use error::ParseIntervalError;
#[cfg(feature = "serde")]
pub(crate) use lexer::size_limit;
pub(crate) use style::{Print, Style, padded};
