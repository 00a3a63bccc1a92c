//! Inline intervals, written by their ends or as tolerances.

use proc_macro2::Span;
use syn::{Error, Result};

use super::{Extra, Lowering};
use crate::graph::{Id, Op};
use crate::number::Number;
use crate::syntax::Tolerance;

impl Lowering<'_> {
    pub(super) fn inline(&mut self, ends: Vec<Id>, span: Span) -> Result<Id> {
        let (Some(lo), Some(hi)) = (self.multiple_of_pi(ends[0]), self.multiple_of_pi(ends[1]))
        else {
            let message = "the ends of an inline interval are numbers or multiples of `PI`; \
                           for others write `{ Interval::new(lo, hi) }`";
            return Err(Error::new(span, message));
        };
        if self.is_kaucher() {
            return Ok(self.graph.insert(Op::Between, ends));
        }
        let [lo_near, hi_near] = [&lo, &hi].map(|(c, pi)| match pi {
            true => Number::pi().map(|pi| c * &pi),
            false => [c.clone(), c.clone()],
        });
        if lo != hi && lo_near.iter().any(|lo| hi_near.iter().any(|hi| (hi - lo).is_negative())) {
            let message = "this interval's ends are reversed; swap them, or use `directed!` for an improper one";
            return Err(Error::new(span, message));
        }
        let bounds = [lo_near, hi_near].map(|[a, b]| {
            let (a, b) = (a.bounds(), b.bounds());
            (a.0.min(b.0), a.1.max(b.1))
        });
        if lo == hi { Ok(ends[0]) } else { self.extra(Extra::Inline(bounds), span) }
    }

    /// With constants it is an inline interval, and otherwise `centre + radius × [-1, 1]`.
    pub(super) fn around(
        &mut self,
        centre: Id,
        radius: Id,
        tolerance: Tolerance,
        span: Span,
    ) -> Result<Id> {
        if self.graph.number(radius).is_some_and(Number::is_negative) {
            return Err(Error::new(span, "a tolerance cannot be negative"));
        }
        let (one, hundred) = (Number::ONE, Number::integer(100));
        if let Tolerance::Percent = tolerance {
            // The centre is a factor, so that it occurs once.
            let [one, hundred] = [one, hundred].map(|c| self.graph.constant(c));
            let share = self.graph.div(radius, hundred);
            let (middle, radius, factor) = match self.graph.number(centre).cloned() {
                Some(c) => {
                    let size = self.graph.signed(c.is_negative(), centre);
                    (centre, self.graph.mul(size, share), one)
                }
                None => (one, share, centre),
            };
            let interval = self.around(middle, radius, Tolerance::Absolute, span)?;
            return Ok(self.graph.mul(factor, interval));
        }
        if self.graph.number(centre).and(self.graph.number(radius)).is_some() {
            let ends = vec![self.graph.sub(centre, radius), self.graph.add(centre, radius)];
            return self.inline(ends, span);
        }
        let ends = [-&one, one].map(|end| self.graph.constant(end));
        let unit = self.inline(ends.into(), span)?;
        let offset = self.graph.mul(radius, unit);
        Ok(self.graph.add(centre, offset))
    }

    /// The node as a rational, and whether that is multiplied by π.
    fn multiple_of_pi(&self, root: Id) -> Option<(Number, bool)> {
        let (mut factor, mut id) = (Number::ONE, root);
        loop {
            (factor, id) = match (&self.graph[id].op, &self.graph[id].args[..]) {
                (Op::Constant(c), _) => return Some((&factor * c, false)),
                (Op::Pi, _) => return Some((factor, true)),
                (Op::Neg, &[a]) => (-&factor, a),
                (Op::Mul, &[a, b]) if self.graph.number(a).is_some() => {
                    (&factor * self.graph.number(a)?, b)
                }
                (Op::Mul, &[a, b]) => (&factor * self.graph.number(b)?, a),
                (Op::Div, &[a, b]) => (&factor / self.graph.number(b)?, a),
                _ => return None,
            };
        }
    }
}
