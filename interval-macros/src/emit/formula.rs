//! The output of `interval!`: a type with the kernels, bound to its operands.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::kernel::Writer;
use super::{convert, float, local};
use crate::graph::Extra;
use crate::plan::{Plan, Traits};
use crate::syntax::Syntax;
use crate::tape::{Tape, Tapes};

/// About how many copies of the variables the run time keeps on the stack, in a debug build.
const COPIES: usize = 20;

/// How many vector values may be on the stack: at 128 bytes each, 1.3 MB.
const VECTOR_STACK: usize = 10_000;

/// The most steps of a `value` kernel that is worth inlining.
const SHORT: usize = 150;

pub fn interval(library: &TokenStream, syntax: &Syntax, plan: &Plan) -> TokenStream {
    let (name, parameters) = (Ident::new("__Formula", Span::call_site()), syntax.parameter_count());
    let formula = formula(library, plan, &name);
    bound(library, syntax, plan, &quote!(bind::<_, _, #parameters>), &quote!({ #formula #name }))
}

/// Evaluates the operands, and hands them and the `kernels` to the run time's function `bind`.
pub fn bound(
    library: &TokenStream,
    syntax: &Syntax,
    plan: &Plan,
    bind: &TokenStream,
    kernels: &TokenStream,
) -> TokenStream {
    let witness = local("float", 0);
    let operands = syntax.operands.iter().map(|operand| match operand.cast {
        true => convert(library, &quote!(Capture::cast), &quote!(#witness, 0.0), operand),
        false => convert(library, &quote!(Capture::of), &witness, operand),
    });
    let names: Vec<_> = (0..syntax.operands.len()).map(|i| local("c", i)).collect();
    let captures = syntax.operands.iter().zip(&names).map(|(operand, name)| {
        let doubts = [(quote!(namesakes), &operand.namesakes), (quote!(aliases), &operand.aliases)];
        let doubts =
            doubts.into_iter().filter(|(_, group)| !group.is_empty()).map(|(test, group)| {
                let group = group.iter().map(|&i| &names[i]);
                quote!(.#test(&[#(#group),*]))
            });
        quote!(#name #(#doubts)*)
    });
    let extras = plan.extras.iter().map(|extra| match extra {
        &Extra::Inline([(lo, _), (_, hi)]) => {
            let (lo, hi) = (float(lo), float(hi));
            quote!(#library::__private::Capture::inline(#lo, #hi))
        }
        Extra::Numbers(operands) => {
            let operands = operands.iter().map(|&i| &names[i]);
            quote!(#library::__private::Capture::numbers(&[#(#operands),*]))
        }
    });
    // With nothing to infer the float type from, it is `f64` at once, so that methods can be called.
    let seed =
        if syntax.parameters.is_none() && names.is_empty() { quote!(0.0f64) } else { quote!(0.0) };
    let evaluate = syntax.parameters.is_none().then(|| quote!(.range([])));
    quote!({
        let #witness = #seed;
        let (#(#names,)*) = (#(#operands,)*);
        #library::__private::#bind(#kernels, #witness, &[#(#captures,)* #(#extras,)*]) #evaluate
    })
}

/// Whether kernels that keep this many values on the stack must run on one lane.
pub fn is_large(stack: usize, variables: usize) -> bool {
    stack + COPIES * variables > VECTOR_STACK
}

/// Defines a type of this name that implements `Formula`.
pub fn formula(library: &TokenStream, plan: &Plan, type_name: &Ident) -> TokenStream {
    let tapes = Tapes::new(plan);
    let mut stack = 0;
    let mut body = |tape: &Tape| {
        let writer = Writer::new(library, tape);
        stack = stack.max(writer.stack());
        writer.body()
    };
    let mut kernels = Vec::new();
    for (name, tape, bound) in [
        (quote!(value), Some(&tapes.value), quote!(Arithmetic)),
        (quote!(natural), tapes.natural.as_ref(), quote!(Arithmetic)),
        (quote!(primary), tapes.primary.as_ref(), quote!(Arithmetic)),
        (quote!(deep), tapes.deep.as_ref(), quote!(Bounding)),
    ] {
        kernels.extend(tape.map(&mut body).map(|body| quote! {
            fn #name<__A: #library::__private::#bound>(__a: &mut __A, __x: &[__A::Value]) -> __A::Value { #body }
        }));
    }
    kernels.extend(tapes.survey.as_ref().map(body).map(|body| quote! {
        fn survey<__A: #library::__private::Arithmetic, const __VALUE: ::core::primitive::bool>(
            __a: &mut __A, __x: &[__A::Value], __roles: &[#library::__private::Role], __g: &mut [__A::Value],
        ) -> __A::Value { #body }
    }));
    let Plan { variables, explanation, symmetries, tested, .. } = plan;
    let Traits { dependent, doubtful, elementary, strays, jumps, singular, expandable } =
        plan.traits;
    let (large, names) = (is_large(stack, *variables), &plan.names);
    let (scalings, shifts) = (&symmetries.scalings, &symmetries.shifts);
    let repeated = (0..*variables).map(|variable| plan.repeated.contains(&variable));
    let (rewritten, long) = (plan.natural.is_some(), tapes.value.len() > SHORT);
    let (single_use, deep) = (plan.repeated.is_empty(), plan.deep.is_some());
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        struct #type_name;

        #[automatically_derived]
        impl #library::Formula for #type_name {
            type Variables<__V: ::core::marker::Copy + ::core::marker::Send + ::core::marker::Sync> = [__V; #variables];
            const SHAPE: #library::__private::Shape = #library::__private::Shape {
                repeated: &[#(#repeated),*],
                tested: &[#(#tested),*],
                single_use: #single_use,
                dependent: #dependent,
                doubtful: #doubtful,
                rewritten: #rewritten,
                strays: #strays,
                deep: #deep,
                elementary: #elementary,
                jumps: #jumps,
                singular: #singular,
                expandable: #expandable,
                scalings: &[#(&[#(#scalings),*]),*],
                shifts: &[#(&[#(#shifts),*]),*],
                long: #long,
                large: #large,
                parameters: &[#(#names),*],
                explanation: #explanation,
            };
            #(#[cfg_attr(not(debug_assertions), inline(always))] #kernels)*
        }
    }
}
