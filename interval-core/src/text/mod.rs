//! Text: printing that never lies, and reading that encloses what was typed.
//!
//! Printing goes from `display` (the types) through `end` (one number) to `decimal` (its digits),
//! and needs no allocation for floats. Reading goes from `parse` (the types) through `grammar` (one
//! interval), `tolerance` and `number` to `lexer`, and stays exact until the last step. A refusal
//! shows both readings (`ambiguous`), or an accepted form (`nearby`).

#[cfg(feature = "std")]
mod ambiguous;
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
mod nearby;
#[cfg(feature = "std")]
mod number;
#[cfg(feature = "std")]
mod parse;
#[cfg(feature = "std")]
mod prefix;
#[cfg(feature = "std")]
mod salvage;
mod style;
#[cfg(feature = "std")]
mod tolerance;
#[cfg(feature = "std")]
mod value;

pub use display::Inward;
#[cfg(feature = "std")]
pub use error::ParseIntervalError;
pub(crate) use style::{Print, Style, padded};
#[cfg(feature = "exact")]
pub(crate) use {error::Cause, parse::lone_number};
