//! The formula as written, with each subexpression intersected with its other forms.
//!
//! So the result is never wider than natural evaluation, and the domain checks see tight operands.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::Kernel;
use super::branches::defined_throughout;
use super::derivative::Differentiator;
use super::slopes::slopes;
use crate::algebra::{Algebra, Rewrite};
use crate::graph::{Graph, Id, Op};

/// The subexpressions to which the costly methods were applied.
#[derive(Default)]
pub struct Methods {
    pub bernstein: Vec<Id>,
    pub corners: Vec<Id>,
}

pub struct Tightener<'a> {
    written: &'a [Id],
    rewrites: &'a HashMap<Id, Rewrite>,
    /// `Some` if the costly methods are wanted.
    methods: Option<Methods>,
    /// The operations that the costly methods may still add.
    allowance: usize,
    /// The tightest node for each rewritten form.
    tight: HashMap<Id, Id>,
}

impl<'a> Tightener<'a> {
    pub fn new(
        written: &'a [Id],
        rewrites: &'a HashMap<Id, Rewrite>,
        methods: Option<Methods>,
    ) -> Self {
        Self {
            written,
            rewrites,
            methods,
            allowance: 2 * written.len() + 40,
            tight: HashMap::new(),
        }
    }

    pub fn methods(self) -> Methods {
        self.methods.unwrap_or_default()
    }

    /// A rewritten form or its derivative, built on the tightest nodes.
    pub fn substitute(&mut self, graph: &mut Graph, form: Id) -> Id {
        graph.substitute(form, &mut self.tight)
    }

    pub fn kernel(
        &mut self,
        algebra: &mut Algebra<'_>,
        differentiator: &mut Differentiator,
    ) -> Kernel {
        let (mut chain, mut checked, mut value) = (HashMap::new(), BTreeSet::new(), 0);
        let (covered, defined) =
            (self.covered(algebra), defined_throughout(algebra.graph, self.written));
        for &id in self.written {
            let Rewrite { best, whole, new } = self.rewrites[&id];
            value = algebra.graph.with_args(id, &chain);
            checked.insert(value);
            let mut forms = Vec::new();
            if new {
                forms.push(self.substitute(algebra.graph, best));
            }
            if whole
                && self.methods.is_some()
                && !covered.contains(&id)
                && algebra.graph.repeats(best) > 0
            {
                forms.extend(self.by_bernstein(algebra, best));
                // At the root the run time does this itself, and more thoroughly. Continuity within
                // and across branches is checked too late for it.
                let is_checked = defined.contains(&id) && !algebra.graph[id].branches;
                if self.written.last() != Some(&id) && is_checked {
                    forms.extend(self.by_corners(algebra, differentiator, best));
                }
            }
            for form in forms {
                if form != value {
                    value = algebra.graph.insert(Op::Meet, vec![value, form]);
                }
            }
            chain.insert(id, value);
            // Where two subexpressions have one best form, either one's enclosure holds for both,
            // unless one lies in a branch and has a value on less of the box.
            if !algebra.graph[best].args.is_empty() && (best == id || defined.contains(&id)) {
                self.tight.insert(best, value);
            }
        }
        Kernel::new(value, checked)
    }

    /// The parts of larger polynomials that have one Bernstein bound, to which theirs would add little.
    fn covered(&self, algebra: &mut Algebra<'_>) -> HashSet<Id> {
        let mut covered = HashSet::new();
        for id in self.written.iter().rev().filter(|_| self.methods.is_some()) {
            let Rewrite { best, whole, .. } = self.rewrites[id];
            let node = algebra.graph[*id].clone();
            if matches!(node.op, Op::Neg | Op::Add | Op::Sub | Op::Mul)
                && (covered.contains(id)
                    || (whole && algebra.graph.repeats(best) > 0 && algebra.has_one_table(best)))
            {
                covered.extend(node.args);
            }
        }
        covered
    }

    /// Takes `cost` operations from the allowance, if it has them.
    fn afford(&mut self, cost: usize) -> Option<()> {
        self.allowance = self.allowance.checked_sub(cost)?;
        Some(())
    }

    /// The sum of the Bernstein bounds of the parts that share no variable.
    fn by_bernstein(&mut self, algebra: &mut Algebra<'_>, form: Id) -> Option<Id> {
        let (parts, mut bounds) = (algebra.independent_parts(form), Vec::new());
        let mut used = false;
        for part in parts {
            let plain = self.substitute(algebra.graph, part);
            let bernstein =
                (algebra.graph.repeats(part) > 0).then(|| algebra.bernstein(part)).flatten();
            bounds.push(match bernstein {
                Some(bernstein) => {
                    used = true;
                    self.methods.as_mut()?.bernstein.push(part);
                    let bernstein = self.substitute(algebra.graph, bernstein);
                    algebra.graph.insert(Op::Meet, vec![plain, bernstein])
                }
                None => plain,
            });
        }
        used.then(|| algebra.graph.sum(bounds))
    }

    /// Markov's directed range of a subexpression: its values at the two corners where the signs of
    /// its derivatives put the extremes. A variable with no such sign keeps its whole interval.
    fn by_corners(
        &mut self,
        algebra: &mut Algebra<'_>,
        differentiator: &mut Differentiator,
        form: Id,
    ) -> Option<Id> {
        let (repeated, cost) = (algebra.graph.repeated(form), algebra.graph.cost(&[form]));
        self.afford(cost * (2 + repeated.len().min(3)))?;
        let gradient = slopes(algebra, differentiator, form, |x| repeated.contains(&x), None);
        let (mut least, mut most) = (HashMap::new(), HashMap::new());
        for (variable, derivative) in gradient {
            let graph = &mut *algebra.graph;
            let (x, rising) = (graph.variable(variable), self.substitute(graph, derivative));
            let falling = graph.neg(rising);
            least.insert(x, graph.insert(Op::Pin, vec![x, rising]));
            most.insert(x, graph.insert(Op::Pin, vec![x, falling]));
        }
        let corners = vec![
            algebra.graph.substitute(form, &mut least),
            algebra.graph.substitute(form, &mut most),
        ];
        self.methods.as_mut()?.corners.push(form);
        Some(algebra.graph.insert(Op::Span, corners))
    }
}
