//! The output of `interval!` for several outputs: a type for each, and one for all.

use proc_macro2::TokenStream;
use quote::quote;

use super::formula::{bound, formula, is_large};
use super::kernel::Writer;
use super::local;
use crate::plan::Outputs;
use crate::syntax::{Clause, Syntax};
use crate::tape;

/// With `clauses` on the outputs, it is a region.
pub fn system(
    library: &TokenStream,
    syntax: &Syntax,
    outputs: &Outputs,
    clauses: &[Clause],
) -> TokenStream {
    let (first, count) = (&outputs.plans[0], outputs.plans.len());
    let names: Vec<_> = (0..count).map(|i| local("Output", i)).collect();
    let formulas =
        outputs.plans.iter().zip(&names).map(|(plan, name)| formula(library, plan, name));
    let tape = tape::outputs(outputs);
    let writer = Writer::new(library, &tape);
    let (body, large) = (writer.body(), is_large(writer.stack() + count, first.variables));
    let (first_name, numbers) = (&names[0], 0..count);
    let spelled = clauses.iter().map(|clause| match clause {
        Clause::Sign(output, signs) => quote!(Sign(#output, [#(#signs),*])),
        Clause::And(first, second) => quote!(And(#first, #second)),
        Clause::Or(first, second) => quote!(Or(#first, #second)),
    });
    let types = quote!({
        #(#formulas)*

        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        struct __Outputs;

        #[automatically_derived]
        impl #library::Formulas for __Outputs {
            type First = #first_name;
            const LARGE: ::core::primitive::bool = #large;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn natural<__A: #library::__private::Arithmetic>(__a: &mut __A, __x: &[__A::Value], __g: &mut [__A::Value]) {
                let _ = { #body };
            }

            fn each(__visitor: &mut impl #library::__private::Visitor) {
                #(__visitor.visit::<#names>(#numbers);)*
            }

            fn clauses() -> &'static [#library::__private::Clause] {
                const { &[#(#library::__private::Clause::#spelled),*] }
            }
        }

        (__Outputs, #first_name)
    });
    let parameters = syntax.parameter_count();
    let bind = match clauses {
        [] => quote!(bind_system::<_, _, #parameters, #count>),
        _ => quote!(bind_region::<_, _, #parameters>),
    };
    bound(library, syntax, first, &bind, &types)
}
