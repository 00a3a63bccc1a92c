//! Constructors that fold constants and tidy signs.
//!
//! Each rule here is an identity of interval arithmetic, and none drops an operand that could be
//! undefined. So the result still counts as the formula as written.

use super::{Dialect, Graph, Id, Op};
use crate::limits::{FOLDED_BITS, SIZE};
use crate::number::Number;

impl Graph {
    pub fn constant(&mut self, c: Number) -> Id {
        self.insert(Op::Constant(c), vec![])
    }

    pub fn variable(&mut self, variable: usize) -> Id {
        self.insert(Op::Variable(variable), vec![])
    }

    /// Two constants that are small enough to combine, while there is fuel for long ones.
    fn foldable(&self, a: Id, b: Id) -> Option<(&Number, &Number)> {
        let (a, b) = self.number(a).zip(self.number(b))?;
        let is_trivial = [a, b].iter().any(|c| c.bits() == 1);
        (is_trivial || self.may_fold(a.bits() + b.bits(), 1)).then_some((a, b))
    }

    /// Takes the fuel for a result of this length. A power needs no reducing, and so is `cheaper`.
    fn may_fold(&self, bits: u64, cheaper: u64) -> bool {
        let left = || self.folding.get().checked_sub(bits * bits / cheaper);
        bits <= 256 || (bits <= FOLDED_BITS && left().map(|left| self.folding.set(left)).is_some())
    }

    /// Whether the node has a minus sign in front, and what follows it.
    pub fn unsigned(&mut self, a: Id) -> (bool, Id) {
        match &self[a].op {
            Op::Neg => (true, self[a].args[0]),
            Op::Constant(c) if c.is_negative() => (true, self.constant(-c)),
            _ => (false, a),
        }
    }

    /// The node without its constant factor, and that factor.
    pub fn split_constant(&mut self, id: Id) -> (Id, Id) {
        let (negative, id) = self.unsigned(id);
        let one = self.constant(Number::ONE);
        let (rest, factor) = match (&self[id].op, &self[id].args[..]) {
            (Op::Constant(_), _) => (one, id),
            (Op::Mul, &[rest, factor]) if self.number(factor).is_some() => (rest, factor),
            _ => (id, one),
        };
        (rest, self.signed(negative, factor))
    }

    pub fn signed(&mut self, negative: bool, a: Id) -> Id {
        if negative { self.neg(a) } else { a }
    }

    pub fn neg(&mut self, a: Id) -> Id {
        match &self[a].op {
            Op::Constant(c) => self.constant(-c),
            Op::Neg => self[a].args[0],
            _ => self.insert(Op::Neg, vec![a]),
        }
    }

    pub fn add(&mut self, a: Id, b: Id) -> Id {
        if let Some((a, b)) = self.foldable(a, b) {
            return self.constant(a + b);
        }
        match (self.number(a), self.number(b)) {
            (Some(&Number::ZERO), _) => return b,
            (_, Some(&Number::ZERO)) => return a,
            _ => {}
        }
        match (self.unsigned(a), self.unsigned(b)) {
            ((false, a), (true, b)) | ((true, b), (false, a)) => self.difference(a, b),
            ((negative, a), (_, b)) => {
                let sum = self.insert(Op::Add, self.in_order(a, b));
                self.signed(negative, sum)
            }
        }
    }

    pub fn sub(&mut self, a: Id, b: Id) -> Id {
        let b = self.neg(b);
        self.add(a, b)
    }

    fn difference(&mut self, a: Id, b: Id) -> Id {
        match self.are_duals(a, b) {
            true => self.insert(Op::MinusDual, vec![a]),
            false => self.insert(Op::Sub, vec![a, b]),
        }
    }

    pub fn mul(&mut self, a: Id, b: Id) -> Id {
        if let Some((a, b)) = self.foldable(a, b) {
            return self.constant(a * b);
        }
        let ((a_negative, a), (b_negative, b)) = (self.unsigned(a), self.unsigned(b));
        let product = match (self.number(a), self.number(b)) {
            (Some(&Number::ONE), _) => b,
            (_, Some(&Number::ONE)) => a,
            // Kaucher's product of an interval with itself is not its square.
            _ if a == b && self.dialect == Dialect::Sets => self.pow(a, 2),
            _ => self.insert(Op::Mul, self.in_order(a, b)),
        };
        self.signed(a_negative != b_negative, product)
    }

    /// `a / b`, where `b` is not the constant zero.
    pub fn div(&mut self, a: Id, b: Id) -> Id {
        // A product is faster, and as tight unless only the divisor is a float.
        if let Some(c) = self.number(b).filter(|c| !c.is_zero())
            && (self.number(a).is_some()
                || c.exact_f64().is_none()
                || c.recip().exact_f64().is_some())
        {
            let reciprocal = self.constant(c.recip());
            return self.mul(a, reciprocal);
        }
        let ((a_negative, a), (b_negative, b)) = (self.unsigned(a), self.unsigned(b));
        let quotient = match self.are_duals(a, b) {
            true => self.insert(Op::OverDual, vec![a]),
            false => self.insert(Op::Div, vec![a, b]),
        };
        self.signed(a_negative != b_negative, quotient)
    }

    pub fn pow(&mut self, a: Id, n: u32) -> Id {
        match self.number(a) {
            _ if n == 1 => a,
            Some(c) if self.may_fold(c.bits() * u64::from(n), 64) => self.constant(c.pow(n as i32)),
            _ => {
                let (negative, a) = self.unsigned(a);
                let power = self.insert(Op::Pow(n), vec![a]);
                self.signed(negative && n % 2 == 1, power)
            }
        }
    }

    /// An operation on new arguments, through the constructor that it has.
    pub fn build(&mut self, op: Op, args: Vec<Id>) -> Id {
        match (&op, &args[..]) {
            (Op::Neg, &[a]) => self.neg(a),
            (Op::Add, &[a, b]) => self.add(a, b),
            (Op::Sub, &[a, b]) => self.sub(a, b),
            (Op::Mul, &[a, b]) => self.mul(a, b),
            (Op::Div, &[a, b]) => self.div(a, b),
            (&Op::Pow(n), &[a]) => self.pow(a, n),
            (Op::Branch, &[_, yes, no]) if yes == no => yes,
            (Op::Branch, &[test, yes, no]) => self.branch(test, yes, no),
            _ => self.insert(op, args),
        }
    }

    pub fn sum(&mut self, terms: impl IntoIterator<Item = Id>) -> Id {
        let zero = self.constant(Number::ZERO);
        terms.into_iter().fold(zero, |sum, term| self.add(sum, term))
    }

    /// [`sum`](Self::sum), with the constant terms of the parts added exactly: `(x - 1)² - 1` and `1`
    /// give `(x - 1)²`, which keeps its digits near the root.
    pub fn sum_with_one_constant(&mut self, parts: Vec<Id>) -> Id {
        let (mut constants, mut others) = (Vec::new(), Vec::new());
        for &part in &parts {
            let terms =
                if self[part].summands <= SIZE { self.terms(part, |_| false) } else { vec![part] };
            for term in terms {
                if self.number(term).is_some() { &mut constants } else { &mut others }.push(term);
            }
        }
        if constants.len() < 2 {
            return self.sum(parts);
        }
        others.push(self.sum(constants));
        self.sum(others)
    }

    /// The signed terms of a sum. A sum that `is_term` accepts is not opened.
    pub fn terms(&mut self, root: Id, is_term: impl Fn(Id) -> bool) -> Vec<Id> {
        let (mut pending, mut terms) = (vec![(false, root)], Vec::new());
        while let Some((negative, id)) = pending.pop() {
            match (&self[id].op, &self[id].args[..]) {
                _ if id != root && is_term(id) => terms.push(self.signed(negative, id)),
                (Op::Neg, &[a]) => pending.push((!negative, a)),
                (Op::Add, &[a, b]) => pending.extend([(negative, b), (negative, a)]),
                (Op::Sub, &[a, b]) => pending.extend([(!negative, b), (negative, a)]),
                _ => terms.push(self.signed(negative, id)),
            }
        }
        terms
    }

    /// One order for the operands of a commutative operation, with a constant last.
    fn in_order(&self, a: Id, b: Id) -> Vec<Id> {
        let key = |id: Id| (self[id].variables.is_empty(), id);
        if key(a) <= key(b) { vec![a, b] } else { vec![b, a] }
    }

    /// The conjugate of a Kaucher expression. It commutes with every operation, so only leaves change.
    pub fn dual(&mut self, root: Id) -> Id {
        let is_known = |id| self.duals.contains_key(&id);
        for id in self.below_until(&[root], is_known) {
            let (op, args) = (self[id].op.clone(), self[id].args.clone());
            let duals: Vec<_> = args.iter().map(|arg| self.duals[arg]).collect();
            let dual = match op {
                Op::Variable(_) => self.insert(Op::Dual, vec![id]),
                Op::Dual => args[0],
                Op::Between => self.insert(op, vec![args[1], args[0]]),
                Op::Add | Op::Mul => self.insert(op, self.in_order(duals[0], duals[1])),
                _ => self.insert(op, duals),
            };
            self.duals.insert(id, dual);
        }
        self.duals[&root]
    }

    fn are_duals(&mut self, a: Id, b: Id) -> bool {
        self.dialect == Dialect::Kaucher && self.dual(a) == b
    }
}
