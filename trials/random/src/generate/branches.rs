//! Random branches: arms that need their conditions, and arms that meet or nearly meet.

use std::fmt;
use std::rc::Rc;

use super::{Condition, Expr, Generator, apply, decimal};

const RELATIONS: [&str; 10] = ["<", "<", "<=", "<=", ">", ">", ">=", ">=", "==", "!="];

/// Mostly the ends of boxes, so that boundaries lie on faces.
const THRESHOLDS: [&str; 7] = ["0", "0", "0", "1", "0.5", "2", "0.1"];

impl Generator {
    /// The two sides of a comparison.
    fn sides(&mut self) -> [Rc<Expr>; 2] {
        let x = self.variable();
        let left = match self.rng.u8(..10) {
            0 => apply("abs", [x]),
            1 => apply("abs", [apply("-", [x, self.variable()])]),
            2 => apply("*", [x, self.variable()]),
            3 => Rc::new(Expr::Power(x, 2)),
            4 => self.varying(2),
            _ => x,
        };
        let right =
            if self.rng.u8(..4) == 0 { self.variable() } else { decimal(self.pick(&THRESHOLDS)) };
        [left, right]
    }

    /// A condition that has this comparison.
    fn condition(&mut self, sides: &[Rc<Expr>; 2]) -> Condition {
        let own = Condition::Compare(self.pick(&RELATIONS), sides.clone());
        match self.rng.u8(..8) {
            0 => Condition::Not(own.into()),
            1 | 2 => {
                let sides =
                    if self.rng.bool() { self.sides() } else { [self.edgy(sides), decimal("1")] };
                let mut parts = [own, self.condition(&sides)].map(Rc::new);
                self.rng.shuffle(&mut parts);
                Condition::Join(self.pick(&["&&", "||"]), parts)
            }
            _ => own,
        }
    }

    /// A function whose domain ends, or that jumps, where the two sides are equal.
    fn edgy(&mut self, [a, b]: &[Rc<Expr>; 2]) -> Rc<Expr> {
        let mut sides = [a.clone(), b.clone()];
        self.rng.shuffle(&mut sides);
        let u = apply("-", sides);
        if let Expr::Apply("abs", inside) = &**a
            && self.rng.bool()
        {
            return apply("/", [self.variable(), inside[0].clone()]);
        }
        match self.rng.u8(..8) {
            0 => apply("/", [self.variable(), u]),
            1 => apply("/", [u.clone(), u]),
            2 => apply("*", [apply("ln", [u.clone()]), u]),
            3 => Rc::new(Expr::Power(apply("sqrt", [u]), 2)),
            4 => apply(self.pick(&["floor", "sign", "cbrt"]), [u]),
            _ => apply("sqrt", [u]),
        }
    }

    fn arm(&mut self, sides: &[Rc<Expr>; 2]) -> Rc<Expr> {
        match self.rng.u8(..8) {
            0 => self.fork(),
            1 | 2 => self.edgy(sides),
            3 => apply(self.pick(&["+", "*"]), [self.edgy(sides), self.expr(1)]),
            _ => self.expr(2),
        }
    }

    pub fn fork(&mut self) -> Rc<Expr> {
        let sides = self.sides();
        let arms = [self.arm(&sides), self.arm(&sides)];
        self.earlier.extend(arms.clone());
        Rc::new(Expr::If(self.condition(&sides), arms))
    }

    /// A branch whose arms are equal where the two sides are, unless a term spoils that.
    pub fn seam(&mut self) -> Rc<Expr> {
        let (sides, base) = (self.sides(), self.expr(1));
        let arms = [(); 2].map(|()| {
            let u = apply("-", sides.clone());
            let vanishing = match self.rng.u8(..10) {
                0 => decimal("0"),
                1 => Rc::new(Expr::Power(u, 2)),
                2 => apply("sin", [u]),
                3 => self.edgy(&sides),
                4 => apply("-", sides.clone().map(|side| Rc::new(Expr::Power(side, 2)))),
                5 => self.variable(),
                6 if self.rng.bool() => apply("*", [u, self.seam()]),
                _ => apply("*", [u, self.expr(1)]),
            };
            apply(self.pick(&["+", "-"]), [base.clone(), vanishing])
        });
        Rc::new(Expr::If(self.condition(&sides), arms))
    }
}

impl Condition {
    pub fn operands(&self) -> Vec<Rc<Expr>> {
        match self {
            Self::Compare(_, sides) => sides.to_vec(),
            Self::Not(inner) => inner.operands(),
            Self::Join(_, parts) => parts.iter().flat_map(|part| part.operands()).collect(),
        }
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Compare(relation, [a, b]) => write!(f, "{a} {relation} {b}"),
            Self::Not(inner) => write!(f, "!({inner})"),
            Self::Join(operator, [a, b]) => write!(f, "({a} {operator} {b})"),
        }
    }
}
