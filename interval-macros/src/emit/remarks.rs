//! What the compiler is asked to warn of, or to check, beside a macro's output.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::syntax::Remark;

pub fn with_remarks(remarks: &[Remark], output: TokenStream) -> TokenStream {
    if remarks.is_empty() {
        return output;
    }
    let remarks = remarks.iter().map(|remark| match remark {
        // A stable macro can warn only by using something deprecated.
        Remark::PlusMinus(span) => {
            let (defined, used) =
                (Ident::new("PLUS_MINUS", Span::call_site()), Ident::new("PLUS_MINUS", *span));
            let note = "`a +- b` subtracts; write `around(a, b)` for a tolerance, or else `a - b`";
            quote!({ #[deprecated(note = #note)] const #defined: () = (); let () = #used; })
        }
        // This compiles only if the one name does refer to the other.
        Remark::Assumed { binding, mention } => quote_spanned!(Span::mixed_site()=> {
            struct __SameScope;
            let #binding = __SameScope;
            let __SameScope = #mention;
        }),
        Remark::Length(array, length) => quote!(let _ = || { let _: &[_; #length] = &#array; };),
    });
    quote!({ #(#remarks)* #output })
}
