//! The stages of each macro, in order.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::Result;

use crate::graph::{self, Dialect};
use crate::{emit, plan, syntax};

/// A macro, given the path of the library and the user's tokens.
pub type Macro = fn(&TokenStream, Vec<TokenTree>) -> Result<TokenStream>;

/// Runs a macro whose first token is the path of the library.
pub fn with(expand: Macro, input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library = tokens.next().into_token_stream();
    expand(&library, tokens.collect()).unwrap_or_else(|error| {
        let error = error.into_compile_error();
        quote_spanned!(proc_macro2::Span::mixed_site()=> { #error })
    })
}

pub fn interval(library: &TokenStream, tokens: Vec<TokenTree>) -> Result<TokenStream> {
    let syntax = syntax::formula(tokens)?;
    let written = graph::lower(&syntax, Dialect::Sets)?;
    let plan = plan::Plan::new(&syntax, written);
    Ok(emit::with_remarks(&syntax.remarks, emit::interval(library, &syntax, &plan)))
}

pub fn directed(library: &TokenStream, tokens: Vec<TokenTree>) -> Result<TokenStream> {
    let syntax = syntax::expression(tokens)?;
    let written = graph::lower(&syntax, Dialect::Kaucher)?;
    Ok(emit::with_remarks(&syntax.remarks, emit::directed(library, &syntax, &written)))
}

pub fn solve(library: &TokenStream, tokens: Vec<TokenTree>) -> Result<TokenStream> {
    let syntax = syntax::equation(tokens)?;
    let written = graph::lower(&syntax, Dialect::Kaucher)?;
    let solution = plan::Solution::new(&syntax, written)?;
    Ok(emit::with_remarks(&syntax.remarks, emit::solve(library, &syntax, &solution)))
}
