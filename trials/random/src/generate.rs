//! Random formulas. Each is printed for the macro, and evaluated as a tree by the oracle.

use std::fmt;
use std::rc::Rc;

use fastrand::Rng;

#[path = "generate/branches.rs"]
mod branches;

/// The parameters, then a captured float and a captured interval.
pub const NAMES: [&str; 5] = ["x", "y", "z", "k", "c"];
pub const PARAMETERS: usize = 3;
pub const FLOAT: usize = 3;
pub const INTERVAL: usize = 4;

pub enum Expr {
    /// One of [`NAMES`].
    Variable(usize),
    Decimal(&'static str),
    Pi,
    Power(Rc<Expr>, i32),
    /// An operator or a function, by its name.
    Apply(&'static str, Vec<Rc<Expr>>),
    /// `if condition { yes } else { no }`.
    If(Condition, [Rc<Expr>; 2]),
}

#[derive(Clone)]
pub enum Condition {
    Compare(&'static str, [Rc<Expr>; 2]),
    Not(Rc<Condition>),
    /// `&&` or `||`.
    Join(&'static str, [Rc<Condition>; 2]),
}

const DECIMALS: [&str; 9] = ["1", "2", "3", "0.5", "0.1", "1.5", "4", "0.7", "10"];
const OPERATORS: [&str; 8] = ["+", "+", "-", "-", "*", "*", "*", "/"];
const COMMON: [&str; 9] = ["neg", "sqrt", "abs", "exp", "ln", "sin", "cos", "atan", "tanh"];
const RARE: [&str; 18] = [
    "cbrt", "exp2", "exp10", "exp_m1", "log2", "log10", "ln_1p", "tan", "asin", "acos", "sinh",
    "cosh", "asinh", "acosh", "atanh", "sign", "floor", "ceil",
];
const BINARY: [&str; 8] = ["min", "max", "hypot", "pow", "atan2", "%", "rem_euclid", "copysign"];

/// What a formula is built round: parts that recur in it, and that a method has to get right.
type Family = fn(&mut Generator) -> Vec<Rc<Expr>>;

/// Each family, with the percentage of its other operations that are functions.
const FAMILIES: &[(Family, u8)] = &[
    (|_| vec![], 0),
    (|_| vec![], 15),
    (|_| vec![], 40),
    (|g| g.singular_divisors(), 0),
    (|g| g.singular_divisors(), 5),
    (|g| vec![g.singular(), g.singular()], 10),
    (|g| vec![g.beside_a_root()], 5),
    (|g| vec![g.vanishing()], 5),
    (|g| g.invariants(), 10),
    (|g| g.reciprocals(), 0),
    (|g| vec![g.fork()], 10),
    (|g| vec![g.seam()], 0),
    (|g| vec![g.seam(), g.seam()], 10),
];

/// The formula of a seed.
pub fn formula(seed: u64) -> Rc<Expr> {
    let [only] = outputs(seed);
    only
}

/// The formula of a seed, and others that share parts with it.
pub fn outputs<const M: usize>(seed: u64) -> [Rc<Expr>; M] {
    let mut rng = Rng::with_seed(seed);
    let (family, functions) = FAMILIES[seed as usize % FAMILIES.len()];
    let mut variables: Vec<_> = (0..rng.usize(1..=PARAMETERS)).collect();
    variables.extend([FLOAT, INTERVAL].into_iter().filter(|_| rng.u8(..6) == 0));
    let mut generator = Generator { rng, variables, functions, themes: vec![], earlier: vec![] };
    generator.themes = family(&mut generator);
    let size = generator.rng.usize(if generator.themes.is_empty() { 2..=11 } else { 1..=6 });
    [(); M].map(|()| generator.expr(size))
}

/// The value of the captured float, and the ends of the captured interval.
pub fn operands(seed: u64) -> (f64, [f64; 2]) {
    let mut rng = Rng::with_seed(!seed);
    let floats = [0.0, 0.0, 1.0, 2.0, 3.0, -1.0, -2.0, 0.5, 0.3, -1.7];
    let intervals = [[0.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [2.0, 2.0], [0.9, 1.1], [-0.5, 2.0]];
    (floats[rng.usize(..floats.len())], intervals[rng.usize(..intervals.len())])
}

struct Generator {
    rng: Rng,
    variables: Vec<usize>,
    /// The percentage of operations that are functions.
    functions: u8,
    /// The parts that the family gave.
    themes: Vec<Rc<Expr>>,
    /// Subexpressions to use again, so that there is something to cancel.
    earlier: Vec<Rc<Expr>>,
}

fn apply<const N: usize>(name: &'static str, arguments: [Rc<Expr>; N]) -> Rc<Expr> {
    Rc::new(Expr::Apply(name, arguments.into()))
}

fn decimal(text: &'static str) -> Rc<Expr> {
    Rc::new(Expr::Decimal(text))
}

impl Generator {
    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    fn variable(&mut self) -> Rc<Expr> {
        match self.variables.is_empty() {
            true => self.pick(&self.themes.clone()),
            false => Rc::new(Expr::Variable(self.pick(&self.variables.clone()))),
        }
    }

    /// A function that is not smooth where its argument vanishes, which that does on whole faces.
    fn singular(&mut self) -> Rc<Expr> {
        let (a, b) = (self.variable(), Rc::new(Expr::Variable(self.rng.usize(..PARAMETERS))));
        let u = match self.rng.u8(..8) {
            0 => apply("*", [Rc::new(Expr::Power(a, 2)), b]),
            1 => apply("*", [a, apply("-", [decimal("1"), b])]),
            2 => apply("max", [apply("-", [a, b]), decimal("0")]),
            _ => apply("*", [a, b]),
        };
        match self.rng.u8(..12) {
            0 => apply("cbrt", [u]),
            1 => apply("hypot", [u, self.variable()]),
            2 => apply("pow", [u, decimal(self.pick(&["0.25", "1.5", "0.7"]))]),
            3 => apply("pow", [u, self.variable()]),
            4 => apply(self.pick(&["acos", "asin"]), [apply("-", [decimal("1"), u])]),
            5 => apply("acosh", [apply("+", [decimal("1"), u])]),
            6 => apply("abs", [u]),
            7 => apply("min", [u, decimal("0")]),
            _ => apply("sqrt", [u]),
        }
    }

    /// A singular part, alone and in a quotient, so that derivatives go over one denominator.
    fn singular_divisors(&mut self) -> Vec<Rc<Expr>> {
        let part = self.singular();
        let sum =
            apply(self.pick(&["+", "-"]), [decimal(self.pick(&["1", "2", "3"])), part.clone()]);
        vec![apply(self.pick(&["/", "*"]), [self.variable(), sum.clone()]), sum, part]
    }

    /// A root or a logarithm with its own argument beside it, which a compound function stands for.
    fn beside_a_root(&mut self) -> Rc<Expr> {
        let sizes = [(); 2].map(|()| self.rng.usize(..3));
        let (u, v) = (self.varying(sizes[0]), self.expr(sizes[1]));
        let square = |u: &Rc<Expr>| Rc::new(Expr::Power(u.clone(), 2));
        let root = |a, b| apply("sqrt", [apply("+", [a, b])]);
        match self.rng.u8(..9) {
            0 => apply("-", [root(u.clone(), v), apply("sqrt", [u])]),
            1 => apply("-", [root(square(&u), v), u]),
            2 => apply("+", [u.clone(), root(square(&u), v)]),
            3 => apply("-", [apply("hypot", [u.clone(), v]), u]),
            4 => apply("/", [u.clone(), root(square(&u), square(&v))]),
            5 => apply(
                "/",
                [
                    apply("abs", [u.clone()]),
                    root(apply("*", [decimal("3"), square(&u)]), square(&v)),
                ],
            ),
            6 => apply("/", [u.clone(), apply("hypot", [v, u])]),
            7 => apply("*", [u.clone(), apply(self.pick(&["ln", "log2"]), [u])]),
            _ => {
                apply("*", [self.pick(&[square(&u), apply("sqrt", [u.clone()])]), apply("ln", [u])])
            }
        }
    }

    /// A difference that cancels or a quotient of two zeros, at 0 or 1, which needs a Taylor form.
    fn vanishing(&mut self) -> Rc<Expr> {
        self.variables.retain(|&k| k == 0 || k >= PARAMETERS);
        let x = Rc::new(Expr::Variable(0));
        let u = match self.rng.u8(..4) {
            0 => apply("-", [x, decimal("1")]),
            1 => apply("*", [x, self.leaf()]),
            _ => x,
        };
        let odd = [
            "sin", "tan", "atan", "asin", "sinh", "tanh", "asinh", "atanh", "exp_m1", "ln_1p",
            "abs", "cbrt",
        ];
        let [a, b] = [(); 2].map(|()| match self.rng.u8(..8) {
            0 => u.clone(),
            1 => Rc::new(Expr::Power(u.clone(), 2)),
            2 => apply(
                "-",
                [
                    apply(self.pick(&["cos", "cosh", "exp", "exp2", "exp10"]), [u.clone()]),
                    decimal("1"),
                ],
            ),
            3 => {
                apply(self.pick(&["ln", "log2", "log10"]), [apply("+", [u.clone(), decimal("1")])])
            }
            _ => apply(self.pick(&odd), [u.clone()]),
        });
        let reciprocal = |u| Rc::new(Expr::Power(u, -1));
        match self.rng.u8(..4) {
            0 => apply("-", [a, b]),
            1 => apply("-", [reciprocal(a), reciprocal(b)]),
            _ => apply("/", [a, b]),
        }
    }

    /// Parts that occur as factors, as divisors and inside reciprocals, for the algebra to cancel.
    fn reciprocals(&mut self) -> Vec<Rc<Expr>> {
        let x = self.variable();
        let call = apply(self.pick(&["atan", "sqrt", "abs"]), [self.variable()]);
        let sum = apply("+", [x.clone(), self.leaf()]);
        let other = self.pick(&[call, sum]);
        let [a, b] = [&x, &other].map(|part| Rc::new(Expr::Power(part.clone(), -1)));
        vec![apply(self.pick(&OPERATORS), [a.clone(), b.clone()]), a, b, other]
    }

    /// Ratios or differences, which a scaling or a shift leaves unchanged. No variable occurs outside them.
    fn invariants(&mut self) -> Vec<Rc<Expr>> {
        let [x, y, z] = [0, 1, 2].map(|k| Rc::new(Expr::Variable(k)));
        self.variables.clear();
        match self.rng.u8(..3) {
            0 => vec![apply("/", [x.clone(), y.clone()]), apply("/", [apply("+", [y, z]), x])],
            1 => vec![apply("*", [x.clone(), y]), apply("*", [Rc::new(Expr::Power(x, 2)), z])],
            _ => vec![apply("-", [x, y.clone()]), apply("+", [apply("*", [y, decimal("2")]), z])],
        }
    }

    fn leaf(&mut self) -> Rc<Expr> {
        if !self.themes.is_empty() && self.rng.u8(..5) < 2 {
            return self.pick(&self.themes.clone());
        }
        match self.rng.u8(..20) {
            0..4 if !self.earlier.is_empty() => self.pick(&self.earlier.clone()),
            0..15 => self.variable(),
            15 => Rc::new(Expr::Pi),
            _ => decimal(self.pick(&DECIMALS)),
        }
    }

    fn expr(&mut self, size: usize) -> Rc<Expr> {
        if size == 0 {
            return self.leaf();
        }
        let names: &[_] = match (self.rng.u8(..100) < self.functions, self.rng.u8(..10)) {
            (true, 0..5) => &COMMON,
            (true, 5..8) => &RARE,
            (true, _) => &BINARY,
            (false, 0 | 1) => &["^"],
            (false, _) => &OPERATORS,
        };
        let name = self.pick(names);
        let expr = if name == "^" {
            Rc::new(Expr::Power(self.varying(size - 1), self.pick(&[2, 2, 2, 3, 3, 4, -1, -2, 0])))
        } else if OPERATORS.contains(&name) || BINARY.contains(&name) {
            let left = self.rng.usize(..size);
            let right = if ["/", "pow", "%", "rem_euclid"].contains(&name) {
                self.varying(size - 1 - left)
            } else {
                self.expr(size - 1 - left)
            };
            apply(name, [self.expr(left), right])
        } else {
            apply(name, [self.expr(size - 1)])
        };
        self.earlier.push(expr.clone());
        expr
    }

    /// An expression with a variable in it. A constant divisor could be zero, which does not compile.
    fn varying(&mut self, size: usize) -> Rc<Expr> {
        let expr = self.expr(size);
        match (0..NAMES.len()).any(|k| expr.has(k)) {
            true => expr,
            false => apply("+", [self.variable(), expr]),
        }
    }
}

impl Expr {
    pub fn has(&self, variable: usize) -> bool {
        match self {
            Self::Variable(own) => *own == variable,
            Self::Decimal(_) | Self::Pi => false,
            Self::Power(base, _) => base.has(variable),
            Self::Apply(_, arguments) => arguments.iter().any(|argument| argument.has(variable)),
            Self::If(condition, arms) => {
                condition.operands().iter().chain(arms).any(|part| part.has(variable))
            }
        }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(i) => f.write_str(NAMES[*i]),
            Self::Decimal(text) => f.write_str(text),
            Self::Pi => f.write_str("PI"),
            Self::Power(base, n) => write!(f, "({base}^{n})"),
            Self::If(condition, [yes, no]) => {
                write!(f, "(if {condition} {{ {yes} }} else {{ {no} }})")
            }
            Self::Apply(name, arguments) => match (*name, &arguments[..]) {
                ("neg", [a]) => write!(f, "(-{a})"),
                (_, [a, b]) if OPERATORS.contains(name) || *name == "%" => {
                    write!(f, "({a} {name} {b})")
                }
                (_, [a, b]) => write!(f, "{name}({a}, {b})"),
                _ => write!(f, "{name}({})", arguments[0]),
            },
        }
    }
}
