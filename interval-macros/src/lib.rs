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
    expand::start("interval", input.into()).into()
}

/// `directed!`, after the path of the library.
#[proc_macro]
pub fn directed(input: TokenStream) -> TokenStream {
    expand::start("directed", input.into()).into()
}

/// `solve!`, after the path of the library.
#[proc_macro]
pub fn solve(input: TokenStream) -> TokenStream {
    expand::start("solve", input.into()).into()
}

/// Goes on with a macro that had to fetch the definition of a `#[formula]`.
#[proc_macro]
pub fn resume(input: TokenStream) -> TokenStream {
    expand::resume(input.into()).into()
}

/// The attribute applies to a free function, in a module or a block.
#[proc_macro_attribute]
pub fn formula(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand::attribute(arguments.into(), item.into()).into()
}
