//! The only stage that writes tokens.
//!
//! Every path is absolute and every local name is hygienic, so the output means the same in any scope.

mod definition;
mod formula;
mod kernel;
mod remarks;
mod system;
mod twins;

pub use definition::{definition, fetch};
pub use formula::interval;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
pub use remarks::with_remarks;
pub use system::system;
pub use twins::{directed, solve};

use crate::graph::Id;
use crate::syntax::Operand;

/// A local variable. The underscores keep it from a user's constant, which hygiene does not.
fn local(prefix: &str, number: usize) -> Ident {
    format_ident!("__{prefix}{number}", span = Span::mixed_site())
}

/// Declares the local of each node. With a `let` for each, the scopes would nest deeply enough to
/// overflow the compiler's stack.
fn declare(nodes: &[Id]) -> TokenStream {
    let names = nodes.iter().map(|&id| local("v", id));
    quote!(let (#(#names,)*);)
}

/// By its bits, since a lint takes a literal near π for a mistake.
fn float(x: f64) -> TokenStream {
    let bits = x.to_bits();
    quote!(::core::primitive::f64::from_bits(#bits))
}

/// Calls a function of the run time on `witness`, which carries the type of the ends, and on an
/// operand. The call has the operand's span, so that a type error points at it.
fn convert(
    library: &TokenStream,
    function: &TokenStream,
    witness: &impl ToTokens,
    operand: &Operand,
) -> TokenStream {
    let tokens = &operand.tokens;
    quote_spanned!(operand.span=> #library::__private::#function(#witness, &#tokens))
}
