//! The normal form of a node: a factored rational function of atoms.

use std::collections::{HashMap, HashSet};

use super::Algebra;
use super::factor::Factored;
use super::polynomial::weight;
use crate::functions::{ABS, SQRT};
use crate::graph::{Id, Op};
use crate::number::Number;

/// Which nodes are atoms, besides variables and calls.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Atoms {
    /// None: everything is over one denominator.
    Fewest,
    /// Subexpressions that occur twice, and reciprocals, so the result is a polynomial.
    Shared,
}

/// Deeper expressions are left alone, which bounds the recursion.
const MAX_DEPTH: usize = 300;

/// The state of one conversion with [`Atoms::Shared`].
struct Sharing {
    shared: HashSet<Id>,
    done: HashMap<Id, Factored>,
}

impl Algebra<'_> {
    pub(super) fn normal_form(&mut self, root: Id, atoms: Atoms) -> Option<Factored> {
        (self.graph[root].depth <= MAX_DEPTH).then_some(())?;
        if atoms == Atoms::Fewest {
            return self.normalise(root, &mut None);
        }
        let (mut seen, mut shared, mut divides) = (HashSet::new(), HashSet::new(), false);
        let is_call = |id: Id| matches!(self.graph[id].op, Op::Call(_));
        for id in self.graph.below_until(&[root], is_call) {
            self.fuel.burn(1)?;
            divides |= self.graph[id].op == Op::Div
                && !self.graph[self.graph[id].args[1]].variables.is_empty();
            for &arg in &self.graph[id].args {
                if !seen.insert(arg) && self.is_compound(arg) {
                    shared.insert(arg);
                }
            }
        }
        // Otherwise it would be the first form again.
        (divides || !shared.is_empty()).then_some(())?;
        self.normalise(root, &mut Some(Sharing { shared, done: HashMap::new() }))
    }

    /// Whether a node is worth keeping whole: a sum or quotient with variables.
    fn is_compound(&self, id: Id) -> bool {
        matches!(self.graph[id].op, Op::Add | Op::Sub | Op::Div)
            && !self.graph[id].variables.is_empty()
    }

    fn normalise(&mut self, id: Id, sharing: &mut Option<Sharing>) -> Option<Factored> {
        if sharing.as_ref().is_some_and(|sharing| sharing.shared.contains(&id)) {
            return Some(self.factors.atom(id));
        }
        if let Some(known) = sharing.as_ref().map_or(&self.normal, |sharing| &sharing.done).get(&id)
        {
            return Some(known.clone());
        }
        self.fuel.burn(2)?;
        let one = Factored::constant(Number::ONE);
        let args = self.graph[id].args.clone();
        let form = match self.graph[id].op {
            Op::Constant(ref c) => Factored::constant(c.clone()),
            Op::Neg => {
                Factored::constant(-&Number::ONE).times(&self.normalise(args[0], sharing)?, 1)?
            }
            Op::Add | Op::Sub => self.normalise_sum(id, sharing)?,
            Op::Mul => {
                let product = self
                    .normalise(args[0], sharing)?
                    .times(&self.normalise(args[1], sharing)?, 1)?;
                self.tidy(product, sharing)?
            }
            Op::Div => {
                let quotient = self
                    .normalise(args[0], sharing)?
                    .times(&self.normalise(args[1], sharing)?, -1)?;
                self.tidy(quotient, sharing)?
            }
            Op::Pow(n) => {
                let power = one.times(&self.normalise(args[0], sharing)?, n.try_into().ok()?)?;
                self.tidy(power, sharing)?
            }
            _ => self.factors.atom(id),
        };
        self.fuel.burn(weight(&form.coefficient) - 1)?;
        sharing
            .as_mut()
            .map_or(&mut self.normal, |sharing| &mut sharing.done)
            .insert(id, form.clone());
        Some(form)
    }

    fn normalise_sum(&mut self, id: Id, sharing: &mut Option<Sharing>) -> Option<Factored> {
        let is_shared = |id| sharing.as_ref().is_some_and(|sharing| sharing.shared.contains(&id));
        // A small graph can be a sum of very many terms.
        self.fuel.burn(self.graph[id].summands)?;
        let terms = self.graph.terms(id, is_shared);
        let terms: Vec<_> =
            terms.into_iter().map(|term| self.normalise(term, sharing)).collect::<Option<_>>()?;
        let sum = self.factors.sum(&terms, &self.fuel)?;
        if let [(&factor, 1)] = sum.powers.iter().collect::<Vec<_>>()[..]
            && !self.written.contains_key(&factor)
            && self.is_spelling_of(id, factor)
        {
            self.written.insert(factor, (id, sum.coefficient.clone()));
        }
        Some(sum)
    }

    /// Whether the node is a polynomial in the factor's atoms as it stands. One in which a divisor or a
    /// root has cancelled has a smaller domain, and cannot stand for the factor elsewhere.
    fn is_spelling_of(&self, id: Id, factor: usize) -> bool {
        let (graph, atoms) = (&*self.graph, self.factors.get(factor).atoms());
        graph.below_until(&[id], |id| atoms.contains_key(&id)).into_iter().all(|id| {
            match graph[id].op {
                Op::Div => graph.number(graph[id].args[1]).is_some_and(|c| !c.is_zero()),
                Op::Call(_) | Op::Branch => false,
                _ => true,
            }
        })
    }

    /// Cancels factors, undoes squared roots, and makes reciprocals atoms if that is asked for.
    fn tidy(&mut self, mut product: Factored, sharing: &mut Option<Sharing>) -> Option<Factored> {
        for (factor, power) in product.powers.clone() {
            if let Some(atom) = self.factors.as_atom(factor)
                && let Op::Call(f) = self.graph[atom].op
                && (*f == SQRT || *f == ABS)
                && power.abs() > 1
            {
                let pairs = power / 2;
                let inside = self.normalise(self.graph[atom].args[0], sharing)?;
                product.include(factor, -2 * pairs);
                product = product.times(&inside, if *f == SQRT { pairs } else { 2 * pairs })?;
            }
        }
        product = self.factors.cancel(product, &self.fuel)?;
        if sharing.is_some() {
            // One factor's reciprocal may be another factor, so each power is read when its turn comes.
            while let Some((&factor, &power)) = product.powers.iter().find(|(_, power)| **power < 0)
            {
                let (node, multiple) = self.factor_form(factor)?;
                let one = self.graph.constant(Number::ONE);
                let reciprocal = self.graph.div(one, node);
                product.powers.remove(&factor);
                product = product
                    .times(&self.factors.atom(reciprocal), -power)?
                    .times(&Factored::constant(multiple), -power)?;
            }
        }
        Some(product)
    }
}
