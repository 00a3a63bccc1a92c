//! Random formulas. The build script prints one for the macro, and the test evaluates it as a tree.

use std::fmt;
use std::rc::Rc;

use fastrand::Rng;

pub enum Expr {
    /// `x`, `y` or `z`.
    Variable(usize),
    Decimal(&'static str),
    Pi,
    Power(Rc<Expr>, i32),
    /// An operator or a function, by its name.
    Apply(&'static str, Vec<Rc<Expr>>),
}

const DECIMALS: [&str; 9] = ["1", "2", "3", "0.5", "0.1", "1.5", "4", "0.7", "10"];
const OPERATORS: [&str; 8] = ["+", "+", "-", "-", "*", "*", "*", "/"];
const COMMON: [&str; 9] = ["neg", "sqrt", "abs", "exp", "ln", "sin", "cos", "atan", "tanh"];
const RARE: [&str; 18] = [
    "cbrt", "exp2", "exp10", "exp_m1", "log2", "log10", "ln_1p", "tan", "asin", "acos", "sinh",
    "cosh", "asinh", "acosh", "atanh", "sign", "floor", "ceil",
];
const BINARY: [&str; 5] = ["min", "max", "hypot", "pow", "atan2"];

/// A third of the formulas are rational, where the algebra has the most to do.
pub fn formula(seed: u64) -> Rc<Expr> {
    let mut rng = Rng::with_seed(seed);
    let (variables, size) = (rng.usize(1..=3), rng.usize(2..=11));
    let functions = [0, 15, 40][(seed % 3) as usize];
    Generator { rng, variables, functions, earlier: Vec::new() }.expr(size)
}

struct Generator {
    rng: Rng,
    variables: usize,
    /// The percentage of operations that are functions.
    functions: u8,
    /// Subexpressions to use again, so that there is something to cancel.
    earlier: Vec<Rc<Expr>>,
}

impl Generator {
    fn pick(&mut self, names: &[&'static str]) -> &'static str {
        names[self.rng.usize(..names.len())]
    }

    fn expr(&mut self, size: usize) -> Rc<Expr> {
        if size == 0 {
            return match self.rng.u8(..20) {
                0..4 if !self.earlier.is_empty() => {
                    self.earlier[self.rng.usize(..self.earlier.len())].clone()
                }
                0..15 => Rc::new(Expr::Variable(self.rng.usize(..self.variables))),
                15 => Rc::new(Expr::Pi),
                _ => Rc::new(Expr::Decimal(self.pick(&DECIMALS))),
            };
        }
        let names: &[_] = match (self.rng.u8(..100) < self.functions, self.rng.u8(..10)) {
            (true, 0..5) => &COMMON,
            (true, 5..8) => &RARE,
            (true, _) => &BINARY,
            (false, 0 | 1) => &["^"],
            (false, _) => &OPERATORS,
        };
        let name = self.pick(names);
        let expr = Rc::new(if name == "^" {
            Expr::Power(self.varying(size - 1), [2, 2, 2, 3, 3, 4, -1, -2, 0][self.rng.usize(..9)])
        } else if OPERATORS.contains(&name) || BINARY.contains(&name) {
            let left = self.rng.usize(..size);
            let right = if ["/", "pow"].contains(&name) {
                self.varying(size - 1 - left)
            } else {
                self.expr(size - 1 - left)
            };
            Expr::Apply(name, vec![self.expr(left), right])
        } else {
            Expr::Apply(name, vec![self.expr(size - 1)])
        });
        self.earlier.push(expr.clone());
        expr
    }

    /// An expression with a variable in it. A constant divisor could be zero, which does not compile,
    /// and a constant exponent could be an integer, which has another domain.
    fn varying(&mut self, size: usize) -> Rc<Expr> {
        let expr = self.expr(size);
        if expr.varies() {
            expr
        } else {
            Rc::new(Expr::Apply("+", vec![Rc::new(Expr::Variable(0)), expr]))
        }
    }
}

impl Expr {
    fn varies(&self) -> bool {
        match self {
            Self::Variable(_) => true,
            Self::Decimal(_) | Self::Pi => false,
            Self::Power(base, _) => base.varies(),
            Self::Apply(_, arguments) => arguments.iter().any(|argument| argument.varies()),
        }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(i) => f.write_str(["x", "y", "z"][*i]),
            Self::Decimal(text) => f.write_str(text),
            Self::Pi => f.write_str("PI"),
            Self::Power(base, n) => write!(f, "({base}^{n})"),
            Self::Apply(name, arguments) => match (*name, &arguments[..]) {
                ("neg", [a]) => write!(f, "(-{a})"),
                (_, [a, b]) if OPERATORS.contains(name) => write!(f, "({a} {name} {b})"),
                (_, [a, b]) => write!(f, "{name}({a}, {b})"),
                _ => write!(f, "{name}({})", arguments[0]),
            },
        }
    }
}
