//! The output of `interval!`: a type with the kernels, bound to its operands.

use proc_macro2::TokenStream;
use quote::quote;

use super::kernel::Writer;
use super::{convert, float, local};
use crate::graph::Extra;
use crate::plan::Plan;
use crate::syntax::Syntax;

pub fn interval(library: &TokenStream, syntax: &Syntax, plan: &Plan) -> TokenStream {
    let formula = formula(library, plan);
    let witness = local("float", 0);
    let operands = syntax
        .operands
        .iter()
        .map(|operand| convert(library, &quote!(Capture::of), &witness, operand));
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
    let parameters = syntax.parameter_count();
    let evaluate = syntax.parameters.is_none().then(|| quote!(.range([])));
    quote!({
        let #witness = #seed;
        let (#(#names,)*) = (#(#operands,)*);
        #library::__private::Captures::bind::<_, #parameters>({ #formula }, #witness, &[#(#captures,)* #(#extras,)*]) #evaluate
    })
}

fn formula(library: &TokenStream, plan: &Plan) -> TokenStream {
    let writer = Writer { library, plan };
    let kernels = [
        (quote!(value), Some(&plan.value), quote!(Arithmetic)),
        (quote!(natural), plan.natural.as_ref(), quote!(Arithmetic)),
        (quote!(primary), plan.primary.as_ref(), quote!(Arithmetic)),
        (quote!(deep), plan.deep.as_ref(), quote!(Bounding)),
    ];
    let kernels = kernels.into_iter().filter_map(|(name, kernel, bound)| {
        let body = writer.body(kernel?);
        Some(quote!(fn #name<__A: #library::__private::#bound>(__a: &mut __A, __x: &[__A::Value]) -> __A::Value { #body }))
    });
    let survey = plan.gradient.as_ref().map(|gradient| {
        let body = writer.survey(&plan.value, gradient);
        quote! {
            fn survey<__A: #library::__private::Arithmetic, const __VALUE: ::core::primitive::bool>(
                __a: &mut __A, __x: &[__A::Value], __g: &mut [__A::Value],
            ) -> __A::Value { #body }
        }
    });
    let kernels = kernels.chain(survey);
    let Plan { variables, dependent, doubtful, elementary, jumps, explanation, .. } = plan;
    let repeated = (0..*variables).map(|variable| plan.repeated.contains(&variable));
    let (single_use, deep) = (plan.repeated.is_empty(), plan.deep.is_some());
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        struct __Formula;

        #[automatically_derived]
        impl #library::Formula for __Formula {
            type Variables<__V: ::core::marker::Copy + ::core::marker::Send + ::core::marker::Sync> = [__V; #variables];
            const SHAPE: #library::__private::Shape = #library::__private::Shape {
                repeated: &[#(#repeated),*],
                single_use: #single_use,
                dependent: #dependent,
                doubtful: #doubtful,
                deep: #deep,
                elementary: #elementary,
                jumps: #jumps,
                explanation: #explanation,
            };
            #(#[cfg_attr(not(debug_assertions), inline(always))] #kernels)*
        }

        __Formula
    }
}
