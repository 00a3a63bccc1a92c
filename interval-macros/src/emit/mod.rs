//! The only stage that writes tokens.
//!
//! Every path is absolute and every local name is hygienic, so the output means the same in any scope.

mod formula;
mod kaucher;
mod kernel;

pub use formula::interval;
pub use kaucher::{directed, solve};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::syntax::Operand;

/// A local variable. The underscores keep it from a user's constant, which hygiene does not.
fn local(prefix: &str, number: usize) -> Ident {
    format_ident!("__{prefix}{number}", span = Span::mixed_site())
}

fn float(x: f64) -> TokenStream {
    match x {
        f64::INFINITY => quote!(::core::primitive::f64::INFINITY),
        f64::NEG_INFINITY => quote!(::core::primitive::f64::NEG_INFINITY),
        _ => proc_macro2::TokenTree::from(Literal::f64_unsuffixed(x)).into(),
    }
}

/// Calls a method of the run time on a reference to an operand, so that a type error points at it.
fn convert(library: &TokenStream, method: &TokenStream, operand: &Operand) -> TokenStream {
    let (tokens, span) = (&operand.tokens, Span::mixed_site().located_at(operand.span));
    quote_spanned!(span=> #library::__private::#method(&#tokens))
}
