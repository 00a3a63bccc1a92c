//! Repeats that no rational rewriting removes, and the functions that stand for them.
//!
//! Each candidate equals the node wherever that is defined, and divides by nothing new.

use proc_macro2::Span;

use super::Algebra;
use super::normal::Atoms;
use crate::functions::{ABS, DIRECTION, Function, ROOT_GAP, SQRT, X_LN_X};
use crate::graph::{self, Id, Op};
use crate::number::Number;

/// Longer sums are not searched.
const TERMS: usize = 8;

impl Algebra<'_> {
    /// Forms of a whole sum or product, as it was written, that call a compound function.
    pub(super) fn compounds(&mut self, id: Id) -> Vec<Id> {
        let found = match self.graph[id].op {
            Op::Add | Op::Sub | Op::Neg => self.attempt(|algebra| algebra.root_gaps(id)),
            _ => self.attempt(|algebra| algebra.in_product(id)),
        };
        found.unwrap_or_default()
    }

    fn call(&mut self, f: &'static Function, args: impl Into<Vec<Id>>) -> Id {
        self.graph.insert(Op::Call(f), args.into())
    }

    /// What is under the root, if the node is one.
    fn radicand(&mut self, id: Id) -> Option<Id> {
        match (&self.graph[id].op, &self.graph[id].args[..]) {
            (Op::Call(f), &[radicand]) if **f == SQRT => Some(radicand),
            (Op::Call(f), &[a, b]) if f.name == "hypot" => {
                let (a, b) = (self.graph.pow(a, 2), self.graph.pow(b, 2));
                Some(self.graph.add(a, b))
            }
            _ => None,
        }
    }

    fn short_terms(&mut self, sum: Id) -> Option<Vec<Id>> {
        (self.graph[sum].summands <= TERMS).then(|| self.graph.terms(sum, |_| false))
    }

    /// `c √s − c a` is `c root_gap(a, s − a²)`, where `a` is some of the other terms over `−c`.
    fn root_gaps(&mut self, id: Id) -> Option<Vec<Id>> {
        let (terms, mut found) = (self.short_terms(id)?, Vec::new());
        for (i, &term) in terms.iter().enumerate() {
            let (root, factor) = self.graph.split_constant(term);
            let Some(radicand) = self.radicand(root) else { continue };
            if self.graph.number(factor).is_none_or(Number::is_zero) {
                continue;
            }
            let variables = |&j: &usize| &*self.graph[terms[j]].variables;
            let inside =
                |j: &usize| variables(j).iter().all(|v| self.graph[root].variables.contains(v));
            let all: Vec<_> = (0..terms.len()).filter(|&j| j != i).filter(inside).collect();
            let varying: Vec<_> =
                all.iter().copied().filter(|j| !variables(j).is_empty()).collect();
            let mut choices = vec![varying.clone(), all];
            choices.extend(varying.iter().map(|&j| vec![j]).filter(|_| varying.len() > 1));
            choices.dedup();
            for chosen in choices.into_iter().filter(|_| !varying.is_empty()) {
                self.fuel.burn(20)?;
                let (sum, divisor) =
                    (self.graph.sum(chosen.iter().map(|&j| terms[j])), self.graph.neg(factor));
                let a = self.graph.div(sum, divisor);
                let square = self.graph.pow(a, 2);
                let rest = self.graph.sub(radicand, square);
                let gap = self.call(&ROOT_GAP, [a, rest]);
                let gap = self.graph.mul(gap, factor);
                let others = (0..terms.len()).filter(|j| *j != i && !chosen.contains(j));
                found.push(self.graph.sum(others.map(|j| terms[j]).chain([gap])));
            }
        }
        Some(found)
    }

    fn in_product(&mut self, id: Id) -> Option<Vec<Id>> {
        let mut found = Vec::new();
        for (factor, divides) in self.written_factors(id) {
            let pairs = match (self.radicand(factor), &self.graph[factor].op) {
                // Only a divisor is known not to be zero.
                (Some(radicand), _) if divides => self.directions(factor, radicand),
                (_, Op::Call(f)) if !divides && matches!(f.name, "ln" | "log2" | "log10") => {
                    self.entropies(factor)
                }
                _ => None,
            };
            for (part, compound) in pairs.unwrap_or_default() {
                found.extend(self.without(id, part).map(|rest| self.graph.mul(rest, compound)));
            }
        }
        Some(found)
    }

    /// The first few factors of a product, each with whether the product divides by it.
    fn written_factors(&self, id: Id) -> Vec<(Id, bool)> {
        let (mut pending, mut factors) = (vec![(id, false)], Vec::new());
        for _ in 0..4 * TERMS {
            let Some((id, divides)) = pending.pop() else { break };
            match (&self.graph[id].op, &self.graph[id].args[..]) {
                (Op::Neg | Op::Mul, args) => pending.extend(args.iter().map(|&arg| (arg, divides))),
                (Op::Div, &[a, b]) => pending.extend([(a, divides), (b, !divides)]),
                _ => factors.push((id, divides)),
            }
        }
        factors
    }

    /// `id / part`, if all that `part` multiplies by cancels.
    fn without(&mut self, id: Id, part: Id) -> Option<Id> {
        let (whole, part) =
            (self.normal_form(id, Atoms::Fewest)?, self.normal_form(part, Atoms::Fewest)?);
        let rest = self.factors.cancel(whole.clone().times(&part, -1)?, &self.fuel)?;
        let divided = |factor| whole.powers.get(factor).is_some_and(|&power| power < 0);
        rest.powers.iter().all(|(factor, &power)| power > 0 || divided(factor)).then_some(())?;
        self.fuel.burn(20)?;
        self.multiply_out(&rest)
    }

    /// For each term `c u²` of a sum of terms that are not negative: `u / √sum`, and its other form.
    fn directions(&mut self, root: Id, radicand: Id) -> Option<Vec<(Id, Id)>> {
        let terms = self.short_terms(radicand).filter(|_| self.graph[radicand].nonnegative)?;
        let mut found = Vec::new();
        for (i, &term) in terms.iter().enumerate() {
            let Some((u, c)) = self.as_square(term, 0) else { continue };
            if self.graph[u].variables.is_empty()
                || !terms.iter().all(|&t| self.graph[t].nonnegative)
            {
                continue;
            }
            let others =
                self.graph.sum(terms.iter().enumerate().filter(|t| t.0 != i).map(|t| *t.1));
            let scale = self.graph.constant(c.clone());
            let rest = self.graph.div(others, scale);
            let scale = if c == Number::ONE { scale } else { self.call(&SQRT, [scale]) };
            for u in [u, self.call(&ABS, [u])] {
                let direction = self.call(&DIRECTION, [u, rest]);
                found.push((self.graph.div(u, root), self.graph.div(direction, scale)));
            }
        }
        Some(found)
    }

    /// `(u, c)` if the node is written as `c u²` with a positive `c`.
    fn as_square(&mut self, id: Id, depth: usize) -> Option<(Id, Number)> {
        let one = self.graph.constant(Number::ONE);
        match (self.graph[id].op.clone(), &self.graph[id].args[..]) {
            (Op::Constant(c), _) if !c.is_zero() && !c.is_negative() => Some((one, c)),
            (Op::Pow(n @ 2..), &[base]) if n % 2 == 0 => {
                Some((self.graph.pow(base, n / 2), Number::ONE))
            }
            (Op::Mul, &[a, b]) if depth < TERMS => {
                let ((u, c), (v, d)) =
                    (self.as_square(a, depth + 1)?, self.as_square(b, depth + 1)?);
                Some((self.graph.mul(u, v), &c * &d))
            }
            _ => None,
        }
    }

    /// For a logarithm of `u`: its product with some powers `v` of `u`, each a multiple of `v ln v`.
    fn entropies(&mut self, logarithm: Id) -> Option<Vec<(Id, Id)>> {
        let (u, name) = match self.graph[logarithm].op {
            Op::Call(f) => (self.graph[logarithm].args[0], f.name),
            _ => return None,
        };
        let per_unit = match name.strip_prefix("log") {
            Some(base) => format!("x / y / ln({base})"),
            None => "x / y".to_owned(),
        };
        let mut powers = vec![(self.call(&SQRT, [u]), &Number::ONE / &Number::integer(2))];
        powers.extend((1..=4).map(|n| (self.graph.pow(u, n), Number::integer(n.into()))));
        let pair = |(v, exponent)| {
            let arguments = [self.call(&X_LN_X, [v]), self.graph.constant(exponent)];
            let compound = graph::instantiate(self.graph, &per_unit, &arguments, Span::call_site());
            Some((self.graph.mul(v, logarithm), compound.ok()?))
        };
        powers.into_iter().map(pair).collect()
    }
}
