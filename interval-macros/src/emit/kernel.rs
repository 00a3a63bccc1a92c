//! One kernel, as a statement for each step of its tape.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::{declare, float, local};
use crate::functions::Function;
use crate::graph::Id;
use crate::tape::{Action, Enclosed, Instruction, Step, When};

/// A longer tape is cut into parts. Each has a stack frame of its own, and is optimised on its own.
const LONGEST: usize = 2000;
const PART: usize = 250;

/// Writes a kernel's body, in which `__a` is the arithmetic, `__x` the variables, `__roles` their roles
/// and `__g` the gradient.
pub struct Writer<'a> {
    library: &'a TokenStream,
    tape: &'a [Step],
    /// The place in the array `__r` of each value that outlives its part.
    registers: HashMap<Id, usize>,
}

impl<'a> Writer<'a> {
    pub fn new(library: &'a TokenStream, tape: &'a [Step]) -> Self {
        let (mut part_of, mut registers) = (HashMap::new(), HashMap::new());
        for (place, step) in tape.iter().enumerate().filter(|_| tape.len() > LONGEST) {
            for id in step.action.arguments().into_iter().filter(|id| part_of[id] != place / PART) {
                let next = registers.len();
                registers.entry(id).or_insert(next);
            }
            if let Action::Compute(id, _) = step.action {
                part_of.insert(id, place / PART);
            }
        }
        Self { library, tape, registers }
    }

    /// About how many values the kernel keeps on the stack in a debug build, where each step has a
    /// local and a temporary.
    pub fn stack(&self) -> usize {
        self.registers.len() + 2 * if self.tape.len() > LONGEST { PART } else { self.tape.len() }
    }

    pub fn body(&self) -> TokenStream {
        let everything = constant((f64::NEG_INFINITY, f64::INFINITY));
        if self.tape.len() > LONGEST {
            let (parts, count) =
                (self.tape.chunks(PART).map(|part| self.part(part)), self.registers.len());
            return quote! {
                let mut __result = #everything;
                let mut __r = [__result; #count];
                #(__a.part(|__a| { #parts });)*
                __result
            };
        }
        let steps = self.part(self.tape);
        match self.tape.iter().any(|step| step.when == When::Asked) {
            true => quote!(let mut __result = #everything; #steps __result),
            false => quote!(let __result; #steps __result),
        }
    }

    fn part(&self, steps: &[Step]) -> TokenStream {
        let blocks = steps.chunk_by(|a, b| a.when == b.when).map(|block| {
            let own = |step: &Step| match step.action {
                Action::Compute(id, _) if !self.registers.contains_key(&id) => Some(id),
                _ => None,
            };
            let locals = declare(&block.iter().filter_map(own).collect::<Vec<_>>());
            let actions = block.iter().map(|step| self.action(&step.action));
            match block[0].when {
                When::Always => quote!(#locals #(#actions)*),
                When::Varies(k) => quote!(if __roles[#k].varies() { #locals #(#actions)* }),
                When::Asked => quote!(if __VALUE { #locals #(#actions)* }),
            }
        });
        quote!(#(#blocks)*)
    }

    fn place(&self, id: Id) -> TokenStream {
        match self.registers.get(&id) {
            Some(register) => quote!(__r[#register]),
            None => proc_macro2::TokenTree::from(local("v", id)).into(),
        }
    }

    fn entry(&self, f: &Function) -> TokenStream {
        let (library, name) = (self.library, Ident::new(&f.name.to_uppercase(), Span::call_site()));
        quote!(&#library::__private::functions::#name)
    }

    fn action(&self, action: &Action) -> TokenStream {
        let args: Vec<_> = action.arguments().into_iter().map(|id| self.place(id)).collect();
        match action {
            Action::Compute(id, instruction) => {
                let (place, value) = (self.place(*id), self.instruction(instruction, &args));
                quote!(#place = #value;)
            }
            Action::Require(name, _) => {
                let name = format_ident!("{name}");
                quote!(__a.#name(#(&#args),*);)
            }
            Action::RequireDomain(f, _) => {
                let entry = self.entry(f);
                quote!(__a.require_domain(#entry, [#(&#args),*]);)
            }
            Action::Guarded(_, requirement) => {
                let (guard, requirement) = (&args[0], self.action(requirement));
                quote!(__a.guarded(&#guard, #[inline(always)] |__a| { #requirement });)
            }
            Action::Slope(variable, _) => quote!(__g[#variable] = #(#args)*;),
            Action::Result(_) => quote!(__result = #(#args)*;),
        }
    }

    fn instruction(&self, instruction: &Instruction, args: &[TokenStream]) -> TokenStream {
        match instruction {
            Instruction::Constant(bounds) => constant(*bounds),
            &Instruction::Rounded((lo, hi), nearest) => {
                let floats = [lo, nearest, hi].map(float);
                quote!(__a.rounded(#(#floats),*))
            }
            Instruction::Variable(variable) => quote!(__x[#variable]),
            Instruction::Clamped(variable, ends) => {
                let [lo, hi] = ends.map(constant);
                quote!(__a.min(&__a.max(&__x[#variable], &#lo), &#hi))
            }
            Instruction::Method(name, _) => {
                let name = format_ident!("{name}");
                quote!(__a.#name(#(&#args),*))
            }
            Instruction::Scaled(name, _, by) => {
                let (name, by) = (format_ident!("{name}"), float(*by));
                quote!(__a.#name(#(&#args)*, #by))
            }
            Instruction::Pow(_, n) => quote!(__a.pow(#(&#args)*, #n)),
            Instruction::Call(f, _) => {
                let entry = self.entry(f);
                quote!(__a.call(#entry, [#(&#args),*]))
            }
            Instruction::Bernstein(axes, _) => {
                let degrees = axes.iter().map(|(_, degree)| degree);
                let (axes, table) = args.split_at(axes.len());
                quote!(__a.bernstein(&[#((&#axes, #degrees)),*], &mut [#(#table),*]))
            }
        }
    }
}

fn constant((lo, hi): Enclosed) -> TokenStream {
    let (lo, hi) = (float(lo), float(hi));
    quote!(__a.constant(#lo, #hi))
}
