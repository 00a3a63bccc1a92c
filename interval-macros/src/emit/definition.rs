//! The output of `#[formula]`, and the calls that fetch a definition.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::syntax::{Input, Item};

/// Asks the macro of this path to append its definition to the input, and to resume the macro `name`.
pub fn fetch(name: &str, input: &Input, path: &[TokenTree]) -> TokenStream {
    let (Input { library, tokens, definitions }, name) = (input, format_ident!("{name}"));
    quote!(#(#path)*! { @fetch [#library::__macros::resume] #name {#library} {#tokens} #definitions [#(#path)*] })
}

/// The macro that has the function's name, and a way for any crate to read each of its constants.
pub fn definition(
    input: &Input,
    item: &Item,
    id: u64,
    constants: &[(u64, TokenStream)],
) -> TokenStream {
    let (Input { library, definitions, .. }, Item { visibility, name, parameters, result, body }) =
        (input, item);
    let (hidden, id) = (format_ident!("__formula_{id:x}"), Literal::u64_unsuffixed(id));
    let export = (visibility.to_string() == "pub")
        .then(|| quote!(#[allow(non_local_definitions)] #[macro_export]));
    let outside = format!("`{name}!` belongs in a formula; elsewhere call the function `{name}`");
    let constants = constants.iter().map(|(key, code)| {
        quote! {
            impl #library::__formula::Constant<__Owner> for #library::__formula::Key<#key> {
                #[inline]
                fn value() -> ::core::primitive::f64 {
                    (#code) as ::core::primitive::f64
                }
            }
        }
    });
    let constants = (constants.len() > 0)
        .then(|| quote!(const _: () = { pub struct __Owner; #(#constants)* };));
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
        #constants
    }
}
