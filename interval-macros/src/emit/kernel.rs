//! One kernel, as a statement for each node.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::{declare, float, local};
use crate::functions::{Domain, Function, Runtime};
use crate::graph::{Extra, Id, Op};
use crate::number::Number;
use crate::plan::{Kernel, Plan};

/// Writes kernel bodies, in which `__a` is the arithmetic, `__x` the variables and `__g` the gradient.
pub struct Writer<'a> {
    pub library: &'a TokenStream,
    pub plan: &'a Plan,
}

impl Writer<'_> {
    /// Each node in order, after its requirement.
    pub fn body(&self, kernel: &Kernel) -> TokenStream {
        let nodes = self.plan.graph.below(&[kernel.value]);
        let locals = declare(&nodes);
        let steps = nodes.into_iter().map(|id| {
            let (requirement, step) =
                (self.requirement(id).filter(|_| kernel.checked.contains(&id)), self.step(id));
            quote!(#requirement #step)
        });
        let value = local("v", kernel.value);
        quote!(#locals #(#steps)* #value)
    }

    /// The requirements and the gradient, then what only the value needs.
    pub fn survey(&self, kernel: &Kernel, gradient: &BTreeMap<usize, Id>) -> TokenStream {
        let graph = &self.plan.graph;
        let (mut roots, mut requirements): (Vec<_>, _) =
            (gradient.values().copied().collect(), Vec::new());
        for &id in &kernel.checked {
            if let Some(requirement) = self.requirement(id) {
                requirements.push(requirement);
                roots.extend(&graph[id].args[usize::from(graph[id].op == Op::Div)..]);
            }
        }
        let early = graph.below(&roots);
        let late = graph.below_until(&[kernel.value], |id| early.binary_search(&id).is_ok());
        let (early_locals, late_locals) = (declare(&early), declare(&late));
        let (early, late) =
            (early.iter().map(|&id| self.step(id)), late.iter().map(|&id| self.step(id)));
        let gradient = (0..self.plan.variables).map(|variable| {
            match gradient.get(&variable).map(|&id| local("v", id)) {
                Some(derivative) => quote!(__g[#variable] = #derivative;),
                None => quote!(__g[#variable] = __a.constant(0.0, 0.0);),
            }
        });
        let value = local("v", kernel.value);
        let everything = constant((f64::NEG_INFINITY, f64::INFINITY));
        quote! {
            #early_locals #(#early)* #(#requirements)* #(#gradient)*
            if __VALUE { #late_locals #(#late)* #value } else { #everything }
        }
    }

    fn step(&self, id: Id) -> TokenStream {
        let (name, value) = (local("v", id), self.operation(id));
        quote!(#name = #value;)
    }

    fn args(&self, id: Id) -> Vec<TokenStream> {
        self.plan.graph[id]
            .args
            .iter()
            .map(|&arg| local("v", arg))
            .map(|name| quote!(&#name))
            .collect()
    }

    fn entry(&self, f: &Function) -> TokenStream {
        let (library, name) = (self.library, Ident::new(&f.name.to_uppercase(), Span::call_site()));
        quote!(&#library::__private::functions::#name)
    }

    fn requirement(&self, id: Id) -> Option<TokenStream> {
        let (graph, args) = (&self.plan.graph, self.args(id));
        match graph[id].op {
            Op::Div if self.positive_float(graph[id].args[1]).is_none() => {
                let divisor = &args[1];
                Some(quote!(__a.require_nonzero(#divisor);))
            }
            Op::Call(f) if f.domain == Domain::Nonnegative => {
                Some(quote!(__a.require_nonnegative(#(#args)*);))
            }
            Op::Call(f) if f.domain != Domain::Everywhere => {
                let entry = self.entry(f);
                Some(quote!(__a.require_domain(#entry, [#(#args),*]);))
            }
            _ => None,
        }
    }

    fn positive_float(&self, id: Id) -> Option<TokenStream> {
        self.plan.graph.number(id)?.exact_f64().filter(|&c| c > 0.0).map(float)
    }

    fn operation(&self, id: Id) -> TokenStream {
        let (graph, args) = (&self.plan.graph, self.args(id));
        let method = |name: &str| {
            let name = format_ident!("{name}");
            quote!(__a.#name(#(#args),*))
        };
        match &graph[id].op {
            Op::Constant(c) => constant(c.bounds()),
            Op::Pi => constant(Number::pi()[0].bounds()),
            &Op::Variable(variable) => self.variable(variable),
            Op::Neg => method("neg"),
            Op::Add => method("add"),
            Op::Sub => method("sub"),
            Op::Mul => self.product(graph[id].args[0], graph[id].args[1]),
            Op::Div => match (self.positive_float(graph[id].args[1]), &args[0]) {
                (Some(divisor), dividend) => quote!(__a.shrink(#dividend, #divisor)),
                (None, _) if graph[graph[id].args[1]].nonnegative => method("div_positive"),
                (None, _) => method("div"),
            },
            Op::Pow(2) if graph[graph[id].args[0]].nonnegative => {
                self.product(graph[id].args[0], graph[id].args[0])
            }
            Op::Pow(2) => method("sqr"),
            Op::Pow(n) => quote!(__a.pow(#(#args)*, #n)),
            Op::Call(f) if f.runtime == Runtime::Vector => method(f.name),
            Op::Call(f) => {
                let entry = self.entry(f);
                quote!(__a.call(#entry, [#(#args),*]))
            }
            Op::Meet => method("meet"),
            Op::IfPositive => method("if_positive"),
            Op::Pin => method("pin"),
            Op::Span => method("span"),
            Op::Bernstein(degrees) => {
                let axes = &args[..degrees.len()];
                let table = graph[id].args[degrees.len()..].iter().map(|&arg| local("v", arg));
                quote!(__a.bernstein(&[#((#axes, #degrees)),*], &mut [#(#table),*]))
            }
            op @ (Op::Dual | Op::Between | Op::MinusDual | Op::OverDual) => {
                unreachable!("{op:?} is made only for Kaucher's arithmetic")
            }
        }
    }

    /// The cheapest product that the operands' known signs allow.
    fn product(&self, a: Id, b: Id) -> TokenStream {
        let graph = &self.plan.graph;
        let rank = |id: Id| (self.positive_float(id).is_some(), graph[id].nonnegative);
        let (a, b) = if rank(a) <= rank(b) { (a, b) } else { (b, a) };
        let (x, y) = (local("v", a), local("v", b));
        match (self.positive_float(b), graph[a].nonnegative, graph[b].nonnegative) {
            (Some(factor), ..) => quote!(__a.stretch(&#x, #factor)),
            (None, true, true) => quote!(__a.mul_positive(&#x, &#y)),
            (None, _, true) => quote!(__a.scale(&#x, &#y)),
            _ => quote!(__a.mul(&#x, &#y)),
        }
    }

    /// An inline interval runs between floats outside its ends, so it is clamped to the exact ones.
    fn variable(&self, variable: usize) -> TokenStream {
        let first_extra = self.plan.variables - self.plan.extras.len();
        match variable.checked_sub(first_extra).map(|i| &self.plan.extras[i]) {
            Some(&Extra::Inline([lo, hi])) if lo.0 != lo.1 || hi.0 != hi.1 => {
                let (lo, hi) = (constant(lo), constant(hi));
                quote!(__a.min(&__a.max(&__x[#variable], &#lo), &#hi))
            }
            _ => quote!(__x[#variable]),
        }
    }
}

fn constant((lo, hi): (f64, f64)) -> TokenStream {
    let (lo, hi) = (float(lo), float(hi));
    quote!(__a.constant(#lo, #hi))
}
