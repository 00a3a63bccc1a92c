//! The procedural macros of `directed-interval`. Depend on that crate, whose macros call these.
//!
//! Data flows one way: tokens → `syntax` → `graph` → `algebra` and `plan` → `tape` → `emit` → tokens.

mod algebra;
mod emit;
mod expand;
mod functions;
mod graph;
mod limits;
mod number;
mod plan;
mod syntax;
mod tape;

use proc_macro::TokenStream;

/// `interval!`, after the path of the library.
#[proc_macro]
pub fn interval(input: TokenStream) -> TokenStream {
    expand::with(expand::interval, input.into()).into()
}

/// `directed!`, after the path of the library.
#[proc_macro]
pub fn directed(input: TokenStream) -> TokenStream {
    expand::with(expand::directed, input.into()).into()
}

/// `solve!`, after the path of the library.
#[proc_macro]
pub fn solve(input: TokenStream) -> TokenStream {
    expand::with(expand::solve, input.into()).into()
}
