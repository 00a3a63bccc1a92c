//! A formula's value at a point, in multiprecision. It shares no code with the library.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::fmt;

use astro_float::{BigFloat, Consts, Radix, RoundingMode};

use crate::generate::{Condition, Expr, FLOAT, NAMES};

const NEAREST: RoundingMode = RoundingMode::ToEven;

/// Inexact values outside `2^±RANGE` are not trusted, so that the careful oracle's errors stay small.
const RANGE: i32 = 200;

pub enum Failure {
    Undefined,
    /// The point is too near an edge of the domain, or the numbers too large, to be sure.
    Unsure,
}

pub struct Value {
    number: BigFloat,
    /// About the most by which `number` is wrong.
    error: BigFloat,
    /// For each pole or jump, on which side of it the point lies.
    pub branches: Vec<String>,
}

fn big(x: f64) -> BigFloat {
    // astro-float misreads subnormal numbers, so they are scaled into the normal range first.
    match x.is_subnormal() {
        true => big(x * 2f64.powi(100)).div(&big(2f64.powi(100)), 64, NEAREST),
        false => BigFloat::from_f64(x, 64),
    }
}

fn order(a: &BigFloat, b: &BigFloat) -> Ordering {
    match (a.is_zero(), b.is_zero()) {
        (true, true) => Ordering::Equal,
        _ => a.partial_cmp(b).expect("no NaN"),
    }
}

/// `2ⁿ`.
fn two_to(n: i32) -> BigFloat {
    let mut power = big(1.0);
    power.set_exponent(n + 1);
    power
}

/// `(1 + |x|) × 2ⁿ`.
fn share(x: &BigFloat, n: i32) -> BigFloat {
    x.abs().add(&big(1.0), 64, NEAREST).mul(&two_to(n), 64, NEAREST)
}

impl Value {
    fn bits(&self) -> usize {
        self.number.mantissa_max_bit_len().unwrap_or(0).max(64)
    }

    pub fn may_be_at_least(&self, bound: f64) -> bool {
        order(&self.number.add(&self.error, self.bits(), RoundingMode::Up), &big(bound)).is_ge()
    }

    pub fn may_be_at_most(&self, bound: f64) -> bool {
        order(&self.number.sub(&self.error, self.bits(), RoundingMode::Down), &big(bound)).is_le()
    }

    pub fn is_exactly(&self, x: f64) -> bool {
        self.error.is_zero() && order(&self.number, &big(x)).is_eq()
    }

    /// The slope from `self` to `other` over the step from `from` to `to`.
    pub fn slope(&self, other: &Self, from: f64, to: f64) -> Self {
        self.quotient(other, &big(to).sub(&big(from), 256, NEAREST))
    }

    fn quotient(&self, other: &Self, step: &BigFloat) -> Self {
        let number = other.number.sub(&self.number, 256, NEAREST).div(step, 256, NEAREST);
        let error = self.error.add(&other.error, 64, NEAREST).div(&step.abs(), 64, NEAREST);
        let error = error.add(&share(&number, -200), 64, NEAREST);
        Self { number, error, branches: vec![] }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.number.add(&big(0.0), 128, NEAREST))
    }
}

pub struct Oracle {
    bits: usize,
    constants: Consts,
    branches: Vec<String>,
    /// The operations of the formula that are done at this point, by their addresses.
    done: HashMap<*const Expr, BigFloat>,
}

impl Oracle {
    pub fn new(bits: usize) -> Self {
        let constants = Consts::new().expect("memory");
        Self { bits, constants, branches: Vec::new(), done: HashMap::new() }
    }

    pub fn value(&mut self, expr: &Expr, point: &[f64]) -> Result<Value, Failure> {
        self.value_at(expr, &point.iter().map(|&x| big(x)).collect::<Vec<_>>())
    }

    /// The derivative by variable `k` at a point with this `value`, if the slopes to either side agree
    /// as those of a function with a derivative do.
    pub fn derivative(
        &mut self,
        expr: &Expr,
        point: &[f64],
        value: &Value,
        k: usize,
    ) -> Option<Value> {
        let digits = self.bits as i32 / 16 + 30;
        point.iter().all(|x| *x == 0.0 || (1e-6..1e6).contains(&x.abs())).then_some(())?;
        let [left, right] = [two_to(-digits).neg(), two_to(-digits)].map(|step| {
            let mut point: Vec<_> = point.iter().map(|&x| big(x)).collect();
            point[k] = point[k].add(&step, self.bits, NEAREST);
            Some(value.quotient(&self.value_at(expr, &point).ok()?, &step))
        });
        let (left, right) = (left?, right?);
        // Beside a root of a power, as in `cbrt(x⁴)`, a slope comes near its limit only slowly.
        let error = share(&right.number, -digits / 8);
        let apart = left.number.sub(&right.number, 64, NEAREST).abs();
        let agree = order(&apart, &share(&right.number, -digits / 2)).is_le();
        let moderate = order(&right.number.abs(), &two_to(12)).is_le();
        (agree && moderate).then_some(Value { error, ..right })
    }

    fn value_at(&mut self, expr: &Expr, point: &[BigFloat]) -> Result<Value, Failure> {
        self.branches.clear();
        self.done.clear();
        let number = self.evaluate(expr, point)?;
        let error = match number.inexact() {
            true => share(&number, -(self.bits.min(600) as i32 * 2 / 3)),
            false => big(0.0),
        };
        Ok(Value { number, error, branches: self.branches.clone() })
    }

    fn evaluate(&mut self, expr: &Expr, point: &[BigFloat]) -> Result<BigFloat, Failure> {
        if let Some(known) = self.done.get(&std::ptr::from_ref(expr)) {
            return Ok(known.clone());
        }
        let (bits, mut arguments) = (self.bits, Vec::new());
        let mut value = match expr {
            Expr::Variable(i) => return Ok(point[*i].clone()),
            Expr::Decimal(text) => {
                BigFloat::parse(text, Radix::Dec, bits, NEAREST, &mut self.constants)
            }
            Expr::Pi => self.constants.pi(bits, NEAREST),
            Expr::Power(base, n) => {
                arguments.push(self.evaluate(base, point)?);
                self.integer_power(&arguments[0], *n)?
            }
            Expr::If(condition, [yes, no]) => {
                // Arms may meet, so the pieces within them tell nothing of a break.
                let outside = self.branches.len();
                let arm = if self.holds(condition, point)? { yes } else { no };
                let value = self.evaluate(arm, point)?;
                self.branches.truncate(outside);
                self.done.clear();
                return Ok(value);
            }
            Expr::Apply(name, operands) => {
                arguments = operands
                    .iter()
                    .map(|operand| self.evaluate(operand, point))
                    .collect::<Result<_, _>>()?;
                let (a, b) = (&arguments[0], &arguments[arguments.len() - 1]);
                let is_number = |expr: &Expr| (0..NAMES.len()).all(|k| k == FLOAT || !expr.has(k));
                match *name == "pow" && is_number(&operands[1]) {
                    true => self.power_by_number(a, b)?,
                    false => self.apply(name, a, b)?,
                }
            }
        };
        value.set_inexact(
            value.inexact() || matches!(expr, Expr::Pi) || arguments.iter().any(BigFloat::inexact),
        );
        let moderate =
            value.exponent().is_some_and(|exponent| exponent.abs() < RANGE || !value.inexact());
        self.done.insert(expr, value.clone());
        if moderate { Ok(value) } else { Err(Failure::Unsure) }
    }

    fn holds(&mut self, condition: &Condition, point: &[BigFloat]) -> Result<bool, Failure> {
        Ok(match condition {
            Condition::Not(inner) => !self.holds(inner, point)?,
            Condition::Join("&&", [a, b]) => self.holds(a, point)? && self.holds(b, point)?,
            Condition::Join(_, [a, b]) => self.holds(a, point)? || self.holds(b, point)?,
            Condition::Compare(relation, [a, b]) => {
                let (a, b) = (self.evaluate(a, point)?, self.evaluate(b, point)?);
                let order = match a.inexact() || b.inexact() {
                    true => {
                        let mut difference = a.sub(&b, self.bits, NEAREST);
                        difference.set_inexact(true);
                        side(&difference, 0.0)?
                    }
                    false => order(&a, &b),
                };
                match *relation {
                    "<" => order.is_lt(),
                    "<=" => order.is_le(),
                    ">" => order.is_gt(),
                    ">=" => order.is_ge(),
                    "==" => order.is_eq(),
                    _ => order.is_ne(),
                }
            }
        })
    }

    /// `a − q·|b|`, with the quotient `q` rounded down, or else towards zero.
    fn remainder(&mut self, a: &BigFloat, b: &BigFloat, down: bool) -> Result<BigFloat, Failure> {
        let (ratio, p) = (self.apply("/", a, &b.abs())?, self.bits);
        let nearest = nearest_integer(&ratio)?;
        let whole = match side(&ratio, nearest)? {
            _ if nearest.abs() > 1e9 => return Err(Failure::Unsure),
            Ordering::Less if down || nearest > 0.0 => nearest - 1.0,
            Ordering::Greater if !down && nearest < 0.0 => nearest + 1.0,
            _ => nearest,
        };
        self.branches.push((whole + 0.0).to_string());
        Ok(a.sub(&big(whole).mul(&b.abs(), p, NEAREST), p, NEAREST))
    }

    fn integer_power(&mut self, base: &BigFloat, n: i32) -> Result<BigFloat, Failure> {
        let power = (0..n.abs()).fold(big(1.0), |power, _| power.mul(base, self.bits, NEAREST));
        if n < 0 { self.apply("/", &big(1.0), &power) } else { Ok(power) }
    }

    /// An exponent that is one number allows a negative base, if it is an integer.
    fn power_by_number(
        &mut self,
        base: &BigFloat,
        exponent: &BigFloat,
    ) -> Result<BigFloat, Failure> {
        let nearest = nearest_integer(exponent)?;
        match side(exponent, nearest)? {
            Ordering::Equal if nearest.abs() > 64.0 => Err(Failure::Unsure),
            Ordering::Equal => self.integer_power(base, nearest as i32),
            _ => self.apply("pow", base, exponent),
        }
    }

    fn apply(&mut self, name: &str, a: &BigFloat, b: &BigFloat) -> Result<BigFloat, Failure> {
        use Ordering::{Equal, Greater, Less};
        let (p, r, one) = (self.bits, NEAREST, big(1.0));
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
            "exp2" => power(&big(2.0), a, p, c),
            "exp10" => power(&big(10.0), a, p, c),
            "exp_m1" => a.exp(p, r, c).sub(&one, p, r),
            "pow" if a.is_zero() => big(0.0),
            "pow" => power(a, b, p, c),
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
            "atan2" => atan2(a, b, p, c)?,
            "sinh" => a.sinh(p, r, c),
            "cosh" => a.cosh(p, r, c),
            "tanh" => a.tanh(p, r, c),
            "asinh" => a.asinh(p, r, c),
            "acosh" => a.acosh(p, r, c),
            "atanh" => a.atanh(p, r, c),
            "sign" => big(self.branch(side(a, 0.0)?) as i8 as f64),
            "%" | "rem_euclid" => self.remainder(a, b, name != "%")?,
            "copysign" => {
                if side(b, 0.0)? == Less {
                    a.abs().neg()
                } else {
                    a.abs()
                }
            }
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
        let guess = nearest_integer(a)?;
        let whole = if side(a, guess)? == Ordering::Less { guess - 1.0 } else { guess + 0.0 };
        self.branches.push(whole.to_string());
        Ok(big(whole))
    }
}

fn nearest_integer(a: &BigFloat) -> Result<f64, Failure> {
    let short = a.add(&big(0.0), 64, NEAREST).to_string();
    short.parse().map(f64::round).map_err(|_| Failure::Unsure)
}

/// On which side of an edge `a` lies.
fn side(a: &BigFloat, edge: f64) -> Result<Ordering, Failure> {
    let distance = a.sub(&big(edge), 64, NEAREST).abs();
    match a.inexact() && order(&distance, &big(1e-15)).is_lt() {
        true => Err(Failure::Unsure),
        false => Ok(order(a, &big(edge))),
    }
}

fn power(base: &BigFloat, exponent: &BigFloat, bits: usize, c: &mut Consts) -> BigFloat {
    base.ln(bits, NEAREST, c).mul(exponent, bits, NEAREST).exp(bits, NEAREST, c)
}

fn atan2(y: &BigFloat, x: &BigFloat, bits: usize, c: &mut Consts) -> Result<BigFloat, Failure> {
    let mut pi = c.pi(bits, NEAREST);
    pi.set_inexact(true);
    let half_turn = if side(y, 0.0)?.is_lt() { pi.neg() } else { pi };
    Ok(match side(x, 0.0)? {
        Ordering::Equal => half_turn.div(&big(2.0), bits, NEAREST),
        Ordering::Greater => y.div(x, bits, NEAREST).atan(bits, NEAREST, c),
        Ordering::Less => {
            y.div(x, bits, NEAREST).atan(bits, NEAREST, c).add(&half_turn, bits, NEAREST)
        }
    })
}
