//! The output of `directed!` and `solve!`: one `Twin` for each node.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{convert, declare, float, local};
use crate::graph::{Graph, Id, Op, Written};
use crate::number::Number;
use crate::plan::{Condition, Solution};
use crate::syntax::Syntax;

pub fn directed(library: &TokenStream, syntax: &Syntax, written: &Written) -> TokenStream {
    let (steps, value) =
        (steps(library, syntax, &written.graph, &written.roots), local("v", written.roots[0]));
    quote!({ #steps #value.finish() })
}

pub fn solve(library: &TokenStream, syntax: &Syntax, solution: &Solution) -> TokenStream {
    let (mut roots, mut conditions) = (vec![solution.value], Vec::new());
    for condition in &solution.conditions {
        let (id, check) = match *condition {
            Condition::Finite(id) => (id, quote!(require_finite())),
            Condition::ZeroFree(id) => (id, quote!(require_zero_free())),
            Condition::Within(id, range) => {
                let (lo, hi, closed) = (float(range.lo), float(range.hi), range.closed);
                (id, quote!(require_between(#lo, #hi, #closed)))
            }
        };
        let name = local("v", id);
        roots.push(id);
        conditions.push(quote!(#name.#check));
    }
    let (steps, value) =
        (steps(library, syntax, &solution.graph, &roots), local("v", solution.value));
    quote!({ #steps #value.solution(&[#(#conditions),*]) })
}

fn steps(library: &TokenStream, syntax: &Syntax, graph: &Graph, roots: &[Id]) -> TokenStream {
    let witness = local("end", 0);
    let twin = quote!(#library::__private::Twin);
    let operands = syntax
        .operands
        .iter()
        .map(|operand| convert(library, &quote!(Twin::of), &witness, operand));
    let end = if syntax.operands.is_empty() { quote!(::core::primitive::f64) } else { quote!(_) };
    let all = local("operands", 0);
    let mut steps = quote! {
        let #witness = ::core::marker::PhantomData::<#end>;
        let #all = (#(#operands,)*);
    };
    let constant = |lo: &Number, hi: &Number| {
        let (below, above) = (float(lo.bounds().0), float(hi.bounds().1));
        let (lo, hi) = (lo.ratio().to_string(), hi.ratio().to_string());
        quote!(#twin::constant(#witness, #library::__private::Constant { bounds: (#below, #above), fractions: (#lo, #hi) }))
    };
    let nodes = graph.below(roots);
    steps.extend(declare(&nodes));
    for id in nodes {
        let args = graph[id].args.iter().map(|&arg| local("v", arg));
        let method = |name: &str| {
            let (name, args) = (format_ident!("{name}"), args.clone());
            quote!(#twin::#name(#(&#args),*))
        };
        let value = match &graph[id].op {
            Op::Constant(c) => constant(c, c),
            Op::Pi => constant(&Number::pi()[0], &Number::pi()[1]),
            Op::Variable(variable) => {
                let operand = Literal::usize_unsuffixed(variable - syntax.parameter_count());
                quote!(#all.#operand)
            }
            Op::Neg => method("negated"),
            Op::Add => method("plus"),
            Op::Sub => method("minus"),
            Op::Mul => method("times"),
            Op::Div => method("over"),
            Op::Dual => method("dual"),
            Op::Between => method("between"),
            Op::MinusDual => method("minus_dual"),
            Op::OverDual => method("over_dual"),
            &Op::Pow(n) => {
                let n = n as i32;
                quote!(#twin::powi(#(&#args)*, #n))
            }
            Op::Call(f) => {
                let name = format_ident!("{}", f.name);
                quote!(#twin::map(#(&#args)*, #library::Directed::#name))
            }
            op => unreachable!("{op:?} is made only for `interval!`"),
        };
        let name = local("v", id);
        steps.extend(quote!(#name = #value;));
    }
    steps
}
