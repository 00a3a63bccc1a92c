//! The output of `#[formula]`, and the calls that fetch a definition.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::local;
use crate::syntax::{Export, Input, Item};

/// Asks the macro of this path to append its definition to the input, and to resume the macro `name`.
pub fn fetch(name: &str, input: &Input, path: &[TokenTree]) -> TokenStream {
    let (Input { library, tokens, definitions }, name) = (input, format_ident!("{name}"));
    quote!(#(#path)*! { @fetch [#library::__macros::resume] #name {#library} {#tokens} #definitions [#(#path)*] })
}

/// The macro that has the function's name, and a way for any crate to read each of its constants.
pub fn definition(input: &Input, item: &Item, id: u64, exports: &[Export]) -> TokenStream {
    let (Input { library, definitions, .. }, Item { visibility, name, parameters, result, body }) =
        (input, item);
    let (hidden, id) = (format_ident!("__formula_{id:x}"), Literal::u64_unsuffixed(id));
    let export = (visibility.to_string() == "pub")
        .then(|| quote!(#[allow(non_local_definitions)] #[macro_export]));
    let outside = format!("`{name}!` belongs in a formula; elsewhere call the function `{name}`");
    let constants = exports.iter().map(|export| match export {
        Export::Constant { key, code, cast } => constant(library, *key, code, *cast),
        Export::Pi(name, multiple) => is_pi(name, *multiple),
    });
    quote! {
        #[doc(hidden)]
        #export
        macro_rules! #hidden {
            (@fetch [$($resume:tt)*] $($input:tt)*) => {
                $($resume)*! { $($input)* { #id [#definitions] #parameters #body #result } }
            };
            (@used) => { let _ = #name; };
            ($($other:tt)*) => { ::core::compile_error!(#outside) };
        }
        #[doc(hidden)]
        #visibility use #hidden as #name;
        // Neither the function nor its macro counts as unused for the other's sake.
        const _: () = { #name!(@used); };
        #(#constants)*
    }
}

/// A constant travels as an `f64`. That must not round an integer that Rust goes on to compute with.
fn constant(library: &TokenStream, key: u64, code: &TokenStream, cast: bool) -> TokenStream {
    let value = local("constant", 0);
    let message = format!("the constant `{code}` is an integer that no `f64` holds");
    let is_exact = (!cast).then(|| quote! {
        ::core::assert!(
            #value as ::core::primitive::i128 == #value as ::core::primitive::f64 as ::core::primitive::i128,
            "{}", #message
        );
    });
    quote! {
        const _: () = {
            pub struct __Owner;
            impl #library::__formula::Constant<__Owner> for #library::__formula::Key<#key> {
                #[inline]
                fn value() -> ::core::primitive::f64 {
                    // `*&` keeps the brackets of a cast from looking needless.
                    let #value = *&#code;
                    #is_exact
                    #value as ::core::primitive::f64
                }
            }
        };
    }
}

/// Refuses a `PI` or a `TAU` of the function's scope that is some other number, such as a time constant.
fn is_pi(name: &Ident, multiple: i64) -> TokenStream {
    let exact = multiple as f64 * std::f64::consts::PI;
    let [double, single] = [exact, f64::from(exact as f32)].map(f64::to_bits);
    let message =
        format!("in a formula `{name}` is the circle's constant; give this one another name");
    quote_spanned! {Span::call_site().located_at(name.span())=>
        const _: () = ::core::assert!(
            ::core::matches!((#name as ::core::primitive::f64).to_bits(), #double | #single),
            #message
        );
    }
}
