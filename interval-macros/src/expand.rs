//! The stages of each macro, in order.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Error;

use crate::graph::{self, Dialect};
use crate::syntax::{Input, Item, Output, Stop};
use crate::{emit, plan, syntax};

/// Runs the macro of this name, whose first token is the path of the library.
pub fn start(name: &str, tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let library = tokens.next().into_token_stream();
    run(name, &Input { library, tokens: tokens.collect(), definitions: TokenStream::new() })
}

/// Goes on with `name {library} {tokens} definitions`, to which a definition has been added.
pub fn resume(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let name = tokens.next().into_token_stream().to_string();
    let [library, own] = [tokens.next(), tokens.next()].map(|token| match token {
        Some(TokenTree::Group(group)) => group.stream(),
        _ => TokenStream::new(),
    });
    run(&name, &Input { library, tokens: own, definitions: tokens.collect() })
}

/// `#[formula]`, or `#[formula(crate = path)]`. The function stays, whatever is wrong with it.
pub fn attribute(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let library = match &Vec::from_iter(arguments)[..] {
        [] => Ok(quote!(::directed_interval)),
        [key, equals, path @ ..]
            if key.to_string() == "crate" && equals.to_string() == "=" && !path.is_empty() =>
        {
            Ok(quote!(#(#path)*))
        }
        [first, ..] => {
            Err(Error::new(first.span(), "expected `#[formula]` or `#[formula(crate = path)]`"))
        }
    };
    let function = syntax::ordinary(item.clone());
    let definition = library.map_or_else(Error::into_compile_error, |library| {
        run("formula", &Input { library, tokens: item, definitions: TokenStream::new() })
    });
    quote!(#function #definition)
}

fn run(name: &str, input: &Input) -> TokenStream {
    let output = match name {
        "interval" => interval(input),
        "directed" => directed(input),
        "solve" => solve(input),
        _ => formula(input),
    };
    match output {
        Ok(output) => output,
        Err(Stop::Missing(path)) => emit::fetch(name, input, &path),
        Err(Stop::Mistake(error)) if name == "formula" => error.into_compile_error(),
        Err(Stop::Mistake(error)) => {
            let error = error.into_compile_error();
            quote_spanned!(Span::mixed_site()=> { #error })
        }
    }
}

fn interval(input: &Input) -> Result<TokenStream, Stop> {
    let mut syntax = syntax::formula(input)?;
    let is_region = syntax.output == Output::Condition;
    let clauses = if is_region { syntax::clauses(&mut syntax)? } else { Vec::new() };
    let written = graph::lower(&syntax, Dialect::Sets)?;
    let output = match syntax.output {
        Output::Several => {
            emit::system(&input.library, &syntax, &plan::Outputs::new(&syntax, &written)?, &clauses)
        }
        _ => emit::interval(&input.library, &syntax, &plan::Plan::new(&syntax, written)),
    };
    Ok(emit::with_remarks(&input.library, &syntax, output))
}

fn directed(input: &Input) -> Result<TokenStream, Stop> {
    let syntax = syntax::expression(input)?;
    let written = graph::lower(&syntax, Dialect::Kaucher)?;
    Ok(emit::with_remarks(
        &input.library,
        &syntax,
        emit::directed(&input.library, &syntax, &written),
    ))
}

fn solve(input: &Input) -> Result<TokenStream, Stop> {
    let syntax = syntax::equation(input)?;
    let written = graph::lower(&syntax, Dialect::Kaucher)?;
    let solution = plan::Solution::new(&syntax, written)?;
    Ok(emit::with_remarks(&input.library, &syntax, emit::solve(&input.library, &syntax, &solution)))
}

/// Checks the function as a formula, so that a mistake is reported where it is made.
fn formula(input: &Input) -> Result<TokenStream, Stop> {
    let (item, id) = (Item::new(input.tokens.clone())?, unique(&input.tokens));
    let (syntax, exports) = syntax::function(input, &item, id)?;
    graph::lower(&syntax, Dialect::Sets)?;
    Ok(emit::definition(input, &item, id, &exports))
}

/// A number that no other function has, and that is the same in every build.
fn unique(function: &TokenStream) -> u64 {
    static COUNT: AtomicU64 = AtomicU64::new(0);
    let package = ["CARGO_CRATE_NAME", "CARGO_PKG_VERSION"].map(|name| std::env::var(name).ok());
    let mut hasher = DefaultHasher::new();
    (package, COUNT.fetch_add(1, Ordering::Relaxed), function.to_string()).hash(&mut hasher);
    hasher.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The mistake in a formula, or in a `#[formula]` function.
    fn mistake(text: &str) -> String {
        let input = Input { tokens: text.parse().unwrap(), ..Input::default() };
        match if text.starts_with("fn") { formula(&input) } else { interval(&input) } {
            Err(Stop::Mistake(error)) => error.to_string(),
            _ => panic!("`{text}` is accepted"),
        }
    }

    #[test]
    fn what_rust_may_compute_otherwise_in_integers_is_refused() {
        for text in [
            "fn f(x: f64) -> f64 { if N / M > 1 { x } else { -x } }",
            "fn f(x: f64) -> f64 { if N.signum() == M { x } else { -x } }",
            "fn f(k: i32) -> f64 { (N / M + k) as f64 }",
            "fn f(k: i32) -> f64 { (N.signum() * k) as f64 }",
            "(0..4).map(|i| x.powi(i / 2 * 2)).sum()",
            "(0..4).map(|i| if i.pow(2) / 2 == 0 { x } else { 0 }).sum()",
            "(0..4).map(|i| if i / 2 == n as i32 { x } else { 0 }).sum()",
            "let s = n.signum(); s as f64",
        ] {
            assert!(mistake(text).contains("integers"), "{text}");
        }
    }

    #[test]
    fn rust_code_cannot_bind_an_index_again() {
        for code in ["if let Some(i) = o { i } else { 0 }", "match o { Some(i) => i, _ => 0 }"] {
            assert!(
                mistake(&format!("(0..2).map(|i| x * {{ {code} }}).sum()")).contains("pattern")
            );
        }
    }

    #[test]
    fn a_function_has_no_tolerances() {
        assert!(mistake("fn f(x: f64) -> f64 { percent(x, 5.0) }").contains("percent!(..)"));
    }
}
