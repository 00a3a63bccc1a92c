//! A formula's value at a point, in 256-bit floating point. It shares no code with the library.

use std::cmp::Ordering;

use astro_float::{BigFloat, Consts, Radix, RoundingMode};

use crate::generate::Expr;

const BITS: usize = 256;
const NEAREST: RoundingMode = RoundingMode::ToEven;

/// Inexact values outside `2^±RANGE` are not trusted, so that errors stay below [`Value::slack`].
const RANGE: i32 = 60;

pub enum Failure {
    Undefined,
    /// The point is too near an edge of the domain, or the numbers too large, to be sure.
    Unsure,
}

pub struct Value {
    pub number: BigFloat,
    /// For each pole or jump, on which side of it the point lies.
    pub branches: Vec<String>,
}

pub fn big(x: f64) -> BigFloat {
    // astro-float misreads subnormal numbers, so they are scaled into the normal range first.
    match x.is_subnormal() {
        true => big(x * 2f64.powi(100)).div(&big(2f64.powi(100)), BITS, NEAREST),
        false => BigFloat::from_f64(x, BITS),
    }
}

fn order(a: &BigFloat, b: &BigFloat) -> Ordering {
    match (a.is_zero(), b.is_zero()) {
        (true, true) => Ordering::Equal,
        _ => a.partial_cmp(b).expect("no NaN"),
    }
}

impl Value {
    fn slack(&self) -> BigFloat {
        big(if self.number.inexact() { 1e-36 } else { 0.0 })
    }

    pub fn may_be_at_least(&self, bound: f64) -> bool {
        order(&self.number.add(&self.slack(), 2 * BITS, RoundingMode::Up), &big(bound)).is_ge()
    }

    pub fn may_be_at_most(&self, bound: f64) -> bool {
        order(&self.number.sub(&self.slack(), 2 * BITS, RoundingMode::Down), &big(bound)).is_le()
    }

    /// The slope from `self` to `other` over the step from `from` to `to`.
    pub fn slope(&self, other: &Self, from: f64, to: f64) -> Self {
        let step = big(to).sub(&big(from), BITS, NEAREST);
        Self {
            number: other.number.sub(&self.number, BITS, NEAREST).div(&step, BITS, NEAREST),
            branches: vec![],
        }
    }
}

pub struct Oracle {
    constants: Consts,
    branches: Vec<String>,
}

impl Oracle {
    pub fn new() -> Self {
        Self { constants: Consts::new().expect("memory"), branches: Vec::new() }
    }

    pub fn value(&mut self, expr: &Expr, point: &[f64]) -> Result<Value, Failure> {
        self.branches.clear();
        let number = self.evaluate(expr, point)?;
        Ok(Value { number, branches: self.branches.clone() })
    }

    fn evaluate(&mut self, expr: &Expr, point: &[f64]) -> Result<BigFloat, Failure> {
        let mut arguments = Vec::new();
        let mut value = match expr {
            Expr::Variable(i) => big(point[*i]),
            Expr::Decimal(text) => {
                BigFloat::parse(text, Radix::Dec, BITS, NEAREST, &mut self.constants)
            }
            Expr::Pi => self.constants.pi(BITS, NEAREST),
            Expr::Power(base, n) => {
                let base = self.evaluate(base, point)?;
                let power = (0..n.abs()).fold(big(1.0), |power, _| power.mul(&base, BITS, NEAREST));
                arguments.push(base);
                if *n < 0 { self.apply("/", &big(1.0), &power)? } else { power }
            }
            Expr::Apply(name, operands) => {
                arguments = operands
                    .iter()
                    .map(|operand| self.evaluate(operand, point))
                    .collect::<Result<_, _>>()?;
                self.apply(name, &arguments[0], &arguments[arguments.len() - 1])?
            }
        };
        value.set_inexact(
            value.inexact() || matches!(expr, Expr::Pi) || arguments.iter().any(BigFloat::inexact),
        );
        let moderate =
            value.exponent().is_some_and(|exponent| exponent.abs() < RANGE || !value.inexact());
        if moderate { Ok(value) } else { Err(Failure::Unsure) }
    }

    fn apply(&mut self, name: &str, a: &BigFloat, b: &BigFloat) -> Result<BigFloat, Failure> {
        use Ordering::{Equal, Greater, Less};
        let (p, r, one) = (BITS, NEAREST, big(1.0));
        let require = |holds: bool| if holds { Ok(()) } else { Err(Failure::Undefined) };
        match name {
            "/" => require(self.branch(side(b, 0.0)?) != Equal)?,
            "sqrt" => require(side(a, 0.0)? != Less)?,
            "ln" | "log2" | "log10" => require(side(a, 0.0)? == Greater)?,
            "ln_1p" => require(side(a, -1.0)? == Greater)?,
            "acosh" => require(side(a, 1.0)? != Less)?,
            "asin" | "acos" => require(side(&a.abs(), 1.0)? != Greater)?,
            "atanh" => require(side(&a.abs(), 1.0)? == Less)?,
            "pow" => require(
                side(a, 0.0)? == Greater || (side(a, 0.0)? == Equal && side(b, 0.0)? == Greater),
            )?,
            "atan2" => require(side(a, 0.0)? != Equal || side(b, 0.0)? != Equal)?,
            "cbrt" => drop(side(a, 0.0)?),
            _ => {}
        }
        let grows = name.starts_with("exp") || ["sinh", "cosh", "tanh", "pow"].contains(&name);
        let huge = |x: &BigFloat| {
            x.exponent()
                .is_some_and(|e| e > if grows { 7 } else { 40 } || (e < -200 && !x.is_zero()))
        };
        if name.len() > 1 && (huge(a) || huge(b)) {
            return Err(Failure::Unsure);
        }
        let c = &mut self.constants;
        Ok(match name {
            "+" => a.add(b, p, r),
            "-" => a.sub(b, p, r),
            "*" => a.mul(b, p, r),
            "/" => a.div(b, p, r),
            "neg" => a.neg(),
            "abs" => a.abs(),
            "min" => if order(a, b) == Less { a } else { b }.clone(),
            "max" => if order(a, b) == Less { b } else { a }.clone(),
            "sqrt" => a.abs().sqrt(p, r),
            "cbrt" => a.cbrt(p, r),
            "hypot" => a.mul(a, p, r).add(&b.mul(b, p, r), p, r).sqrt(p, r),
            "exp" => a.exp(p, r, c),
            "exp2" => power(&big(2.0), a, c),
            "exp10" => power(&big(10.0), a, c),
            "exp_m1" => a.exp(p, r, c).sub(&one, p, r),
            "pow" if a.is_zero() => big(0.0),
            "pow" => power(a, b, c),
            "ln" => a.ln(p, r, c),
            "log2" => a.ln(p, r, c).div(&big(2.0).ln(p, r, c), p, r),
            "log10" => a.ln(p, r, c).div(&big(10.0).ln(p, r, c), p, r),
            "ln_1p" => a.add(&one, p, r).ln(p, r, c),
            "sin" => a.sin(p, r, c),
            "cos" => a.cos(p, r, c),
            "tan" => {
                let (turns, tangent) =
                    (a.div(&c.pi(p, r), p, r).add(&big(0.5), p, r), a.tan(p, r, c));
                self.floor(&turns)?;
                tangent
            }
            "asin" => a.asin(p, r, c),
            "acos" => a.acos(p, r, c),
            "atan" => a.atan(p, r, c),
            "atan2" => atan2(a, b, c)?,
            "sinh" => a.sinh(p, r, c),
            "cosh" => a.cosh(p, r, c),
            "tanh" => a.tanh(p, r, c),
            "asinh" => a.asinh(p, r, c),
            "acosh" => a.acosh(p, r, c),
            "atanh" => a.atanh(p, r, c),
            "sign" => big(self.branch(side(a, 0.0)?) as i8 as f64),
            "floor" => self.floor(a)?,
            "ceil" => self.floor(&a.neg())?.neg(),
            _ => panic!("the oracle has no `{name}`"),
        })
    }

    fn branch(&mut self, side: Ordering) -> Ordering {
        self.branches.push(format!("{side:?}"));
        side
    }

    fn floor(&mut self, a: &BigFloat) -> Result<BigFloat, Failure> {
        let guess = a.to_string().parse::<f64>().map_err(|_| Failure::Unsure)?.round();
        let whole = if side(a, guess)? == Ordering::Less { guess - 1.0 } else { guess + 0.0 };
        self.branches.push(whole.to_string());
        Ok(big(whole))
    }
}

/// On which side of an edge `a` lies.
fn side(a: &BigFloat, edge: f64) -> Result<Ordering, Failure> {
    let distance = a.sub(&big(edge), BITS, NEAREST).abs();
    match a.inexact() && order(&distance, &big(1e-15)).is_lt() {
        true => Err(Failure::Unsure),
        false => Ok(order(a, &big(edge))),
    }
}

fn power(base: &BigFloat, exponent: &BigFloat, c: &mut Consts) -> BigFloat {
    base.ln(BITS, NEAREST, c).mul(exponent, BITS, NEAREST).exp(BITS, NEAREST, c)
}

fn atan2(y: &BigFloat, x: &BigFloat, c: &mut Consts) -> Result<BigFloat, Failure> {
    let mut pi = c.pi(BITS, NEAREST);
    pi.set_inexact(true);
    let half_turn = if side(y, 0.0)?.is_lt() { pi.neg() } else { pi };
    Ok(match side(x, 0.0)? {
        Ordering::Equal => half_turn.div(&big(2.0), BITS, NEAREST),
        Ordering::Greater => y.div(x, BITS, NEAREST).atan(BITS, NEAREST, c),
        Ordering::Less => {
            y.div(x, BITS, NEAREST).atan(BITS, NEAREST, c).add(&half_turn, BITS, NEAREST)
        }
    })
}
