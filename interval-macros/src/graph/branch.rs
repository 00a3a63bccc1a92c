//! Branches. Every condition becomes nested tests of one form, `if d < 0`.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use syn::{Error, Result};

use super::{Graph, Id, Op};
use crate::functions::ABS;
use crate::limits::SIZE;
use crate::syntax::{Index, Kind, Relation, Syntax};

/// How many operations above a compared value a division by it is looked for.
const NEAR: usize = 12;

impl Graph {
    /// `if test < 0 { yes } else { no }`.
    pub fn branch(&mut self, test: Id, yes: Id, no: Id) -> Id {
        match self.number(test) {
            Some(c) if c.is_negative() => yes,
            Some(_) => no,
            None => self.insert(Op::Branch, vec![test, yes, no]),
        }
    }

    /// [`branch`](Self::branch), but with a test for each sign of `u` if `|u|` is compared with a bound
    /// and the far arm divides. No interval for `u` could show that it is far from zero on both sides.
    fn two_sided(&mut self, test: Id, yes: Id, no: Id) -> Id {
        let is_size = |id: Id| self[id].op == Op::Call(&ABS);
        let (size, bound, far) = match (&self[test].op, &self[test].args[..]) {
            (Op::Sub, &[size, bound]) if is_size(size) => (size, bound, no),
            (Op::Sub, &[bound, size]) if is_size(size) => (size, bound, yes),
            _ => return self.branch(test, yes, no),
        };
        let (u, is_near) = (self[size].args[0], size == self[test].args[0]);
        let signed =
            |root| self.below_until(&[root], |id| id == size || id < u || self[id].branches);
        let divides = |id: Id| self[id].op == Op::Div && signed(self[id].args[1]).contains(&u);
        if self[far].depth > self[u].depth + NEAR || !signed(far).into_iter().any(divides) {
            return self.branch(test, yes, no);
        }
        let sides = [u, self.neg(u)];
        let [above, below] =
            sides.map(|side| if is_near { self.sub(side, bound) } else { self.sub(bound, side) });
        let inner = self.branch(below, yes, no);
        if is_near { self.branch(above, inner, no) } else { self.branch(above, yes, inner) }
    }

    /// The test of a comparison: it is negative where the relation holds if that [is strict](is_strict),
    /// and otherwise where it fails.
    pub fn test(&mut self, relation: Relation, a: Id, b: Id) -> Id {
        match relation {
            Relation::Less | Relation::AtLeast => self.sub(a, b),
            Relation::Greater | Relation::AtMost => self.sub(b, a),
            Relation::Unequal | Relation::Equal => {
                let difference = self.sub(a, b);
                let (_, difference) = self.unsigned(difference);
                let size = match self.number(difference) {
                    Some(_) => difference,
                    None => self.insert(Op::Call(&ABS), vec![difference]),
                };
                self.neg(size)
            }
        }
    }

    /// The nodes that have a value wherever the root has one: those that it needs outside any branch.
    pub fn unconditional(&self, root: Id) -> HashSet<Id> {
        let (mut pending, mut found) = (vec![root], HashSet::new());
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                let args = &self[id].args;
                pending.extend(if self[id].op == Op::Branch { &args[..1] } else { args });
            }
        }
        found
    }

    /// The variables that repeat on a box that decides every test. There a test only chooses an arm,
    /// so what counts is a repeat in the arms, or within one test.
    pub fn repeated_if_decided(&mut self, root: Id) -> BTreeSet<usize> {
        let (unknown, mut blind, mut tests) =
            (self.insert(Op::Unknown, vec![]), HashMap::new(), Vec::new());
        for id in self.below_until(&[root], |id| !self[id].branches) {
            let mut args: Vec<_> =
                self[id].args.iter().map(|arg| *blind.get(arg).unwrap_or(arg)).collect();
            if self[id].op == Op::Branch {
                tests.push(std::mem::replace(&mut args[0], unknown));
            }
            blind.insert(id, self.insert(self[id].op.clone(), args));
        }
        // The arms of one branch are counted apart, which is what each test needs too.
        let all = tests
            .into_iter()
            .fold(*blind.get(&root).unwrap_or(&root), |all, test| self.branch(unknown, all, test));
        self.repeated(all)
    }

    /// [`repeated`](Self::repeated) for a root with branches. At one point only one branch counts, so
    /// each may have a variable once. That needs the test to be held still: its variables all repeat.
    pub(super) fn repeated_in_branches(&self, root: Id) -> BTreeSet<usize> {
        let mut found: HashMap<Id, Rc<BTreeSet<usize>>> = HashMap::new();
        for id in self.below_until(&[root], |id| self.repeats(id) == 0) {
            let args = &self[id].args;
            let mut sets: Vec<_> = args.iter().filter_map(|arg| found.get(arg)).collect();
            sets.sort_by_key(|set| set.len());
            let mut own = sets.pop().cloned().unwrap_or_default();
            let mut more: Vec<usize> = sets.iter().flat_map(|set| set.iter().copied()).collect();
            if self[id].op == Op::Branch {
                more.extend(self[args[0]].variables.iter());
            } else {
                for (i, &a) in args.iter().enumerate() {
                    for &b in &args[..i] {
                        let mut pair = [&self[a].variables, &self[b].variables];
                        pair.sort_by_key(|variables| variables.len());
                        more.extend(pair[0].iter().filter(|x| pair[1].binary_search(x).is_ok()));
                    }
                }
            }
            more.retain(|variable| !own.contains(variable));
            if !more.is_empty() {
                Rc::make_mut(&mut own).extend(more);
            }
            found.insert(id, own);
        }
        found.remove(&root).map(Rc::unwrap_or_clone).unwrap_or_default()
    }
}

fn is_strict(relation: Relation) -> bool {
    matches!(relation, Relation::Less | Relation::Greater | Relation::Unequal)
}

/// Lowers the conditions of a formula, given what its earlier nodes became.
pub struct Conditions<'a> {
    pub graph: &'a mut Graph,
    pub syntax: &'a Syntax,
    /// For a number its node, and for a comparison its [`test`](Graph::test).
    pub lowered: &'a [Result<Id>],
    /// The tests so far. Named conditions can double their number at each step.
    pub tests: &'a mut usize,
}

impl Conditions<'_> {
    /// `if condition { yes } else { no }`. A mistake in a branch that is never taken does not count.
    pub fn choose(
        &mut self,
        mut condition: Index,
        mut yes: Result<Id>,
        mut no: Result<Id>,
    ) -> Result<Id> {
        loop {
            let expr = &self.syntax.nodes[condition];
            *self.tests += 1;
            if *self.tests > SIZE {
                let message =
                    format!("written out, the conditions have more than the limit of {SIZE} parts");
                return Err(Error::new(expr.span, message));
            }
            match expr.kind {
                Kind::Not => (yes, no) = (no, yes),
                Kind::And => yes = self.choose(expr.children[1], yes, no.clone()),
                Kind::Or => no = self.choose(expr.children[1], yes.clone(), no),
                Kind::Compare(relation) => {
                    let test = self.lowered[condition].clone()?;
                    let (yes, no) = if is_strict(relation) { (yes, no) } else { (no, yes) };
                    return match self.graph.number(test) {
                        Some(c) if c.is_negative() => yes,
                        Some(_) => no,
                        None => Ok(self.graph.two_sided(test, yes?, no?)),
                    };
                }
                _ => unreachable!("the front end gives only conditions to an `if`"),
            }
            condition = expr.children[0];
        }
    }
}
