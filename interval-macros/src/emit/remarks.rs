//! What the compiler is asked to warn of, or to check, beside a macro's output.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::syntax::{Remark, Syntax};

pub fn with_remarks(library: &TokenStream, syntax: &Syntax, output: TokenStream) -> TokenStream {
    if syntax.remarks.is_empty() {
        return output;
    }
    let remarks = syntax.remarks.iter().map(|remark| match remark {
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
        // The branch is never taken and never returns, so it neither runs nor moves an operand.
        Remark::Quotient(operands, span) => {
            let operands = operands.iter().map(|&i| &syntax.operands[i].tokens);
            let sort = Ident::new("__sort", *span);
            quote!(if false {
                let #sort = #library::__private::Operands::NONE #(.and(&#operands))*;
                #library::__private::unrounded(#sort);
                ::core::unreachable!()
            })
        }
    });
    quote!({ #(#remarks)* #output })
}
