//! Every function of the language, described once.
//!
//! Formulas in this table are in the language itself. The arguments are `x`, `y` and `z`, and in a
//! derivative `f` is the function's own value.

use std::hash::{Hash, Hasher};

/// A function that the run time computes.
#[derive(Debug)]
pub struct Function {
    pub name: &'static str,
    /// One partial derivative for each argument. None may divide by what is zero at a point of the
    /// function's domain: such a reciprocal is written with [`STEEP`], which the algebra cannot open.
    pub derivatives: &'static [&'static str],
    pub domain: Domain,
    /// No value is negative.
    pub nonnegative: bool,
    /// It is monotone on its domain, so `Directed` has it too.
    pub monotone: bool,
    pub inverse: Option<Inverse>,
    pub runtime: Runtime,
}

/// Where a function is continuous. The run time knows the exact set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Everywhere,
    Nonnegative,
    /// Wherever it is defined.
    Partial,
    /// It has jumps.
    Piecewise,
}

/// How `solve!` undoes an increasing function.
#[derive(Clone, Copy, Debug)]
pub struct Inverse {
    pub formula: &'static str,
    pub range: Range,
}

/// The values of a function: those strictly between `lo` and `hi`, and `lo` too if `closed`.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub lo: f64,
    pub hi: f64,
    pub closed: bool,
}

/// How the emitted code calls a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Runtime {
    /// A method of `Arithmetic` with the function's name.
    Vector,
    /// The entry of the run time's table with the name in upper case.
    Lanewise,
    /// The same, but only with `std`.
    Elementary,
}

const INF: f64 = f64::INFINITY;

const fn function(name: &'static str, derivatives: &'static [&'static str]) -> Function {
    let (domain, runtime) = (Domain::Everywhere, Runtime::Elementary);
    Function {
        name,
        derivatives,
        domain,
        nonnegative: false,
        monotone: false,
        inverse: None,
        runtime,
    }
}

const fn step(name: &'static str) -> Function {
    function(name, &["0"]).on(Domain::Piecewise).by(Runtime::Lanewise)
}

impl Function {
    /// Whether it fails to be analytic at some point of its domain.
    pub fn is_singular(&self) -> bool {
        let is_rough =
            |text: &&str| ["steep", "slope", "pow"].iter().any(|name| text.contains(name));
        self.domain == Domain::Piecewise || self.derivatives.iter().any(is_rough)
    }

    const fn on(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }

    const fn by(self, runtime: Runtime) -> Self {
        Self { runtime, ..self }
    }

    const fn nonnegative(self) -> Self {
        Self { nonnegative: true, ..self }
    }

    const fn monotone(self) -> Self {
        Self { monotone: true, ..self }
    }

    const fn inverse(self, formula: &'static str, lo: f64, hi: f64) -> Self {
        let range = Range { lo, hi, closed: matches!(self.domain, Domain::Nonnegative) };
        Self { inverse: Some(Inverse { formula, range }), ..self.monotone() }
    }
}

use Domain::{Nonnegative, Partial, Piecewise};
use Runtime::Vector;

pub static SQRT: Function = function("sqrt", &["steep(f) / 2"])
    .on(Nonnegative)
    .by(Vector)
    .nonnegative()
    .inverse("x^2", 0.0, INF);
pub static ABS: Function = function("abs", &["slope(x)"]).by(Vector).nonnegative();
pub static MIN: Function =
    function("min", &["(1 - slope(x - y)) / 2", "(1 + slope(x - y)) / 2"]).by(Vector);
pub static MAX: Function =
    function("max", &["(1 + slope(x - y)) / 2", "(1 - slope(x - y)) / 2"]).by(Vector);
/// A check within a branch, which has no value.
pub static APART: Function = step("apart");
pub static TRUNC: Function = step("trunc");
/// The operator `%`.
pub static REM: Function =
    function("rem", &["1", "-trunc(x * steep(y)) * slope(y)"]).on(Piecewise).by(Runtime::Lanewise);
pub static REM_EUCLID: Function = function("rem_euclid", &["1", "-floor(x * steep(y)) * slope(y)"])
    .on(Piecewise)
    .by(Runtime::Lanewise)
    .nonnegative();
/// The derivative of `abs`. Only this table can name it.
pub static SLOPE: Function = function("slope", &["0"]).by(Vector);
/// `1 / |x|`, and an unknown number where `x` is zero. Only this table can name it.
pub static STEEP: Function = function("steep", &["-f^2 * slope(x)"]).by(Vector).nonnegative();
/// `y` if `x` is positive on the whole box, and otherwise `z`. It chooses between two true derivatives.
pub static IF_POSITIVE: Function = function("if_positive", &["0", "0", "0"]).by(Vector);
/// `x / sqrt(x^2 + y)`, where `y` is not negative. Only the algebra makes it, as it does the next two.
pub static DIRECTION: Function =
    function("direction", &["y / sqrt(x^2 + y)^3", "-x / sqrt(x^2 + y)^3 / 2"])
        .by(Runtime::Lanewise);
/// `sqrt(x^2 + y) - x`. The first form of its slope shows the sign, but needs a root that is not zero.
pub static ROOT_GAP: Function = function(
    "root_gap",
    &[
        "let s = sqrt(x^2 + y); if_positive(s, -f * steep(s), x * steep(s) - 1)",
        "steep(sqrt(x^2 + y)) / 2",
    ],
)
.by(Runtime::Lanewise);
/// `x * ln(x)`.
pub static X_LN_X: Function = function("x_ln_x", &["ln(x) + 1"]);
/// A power whose exponent is not a constant integer.
pub static POW: Function =
    function("pow", &["y * real_pow(x, y - 1)", "f * ln(x)"]).on(Partial).nonnegative();
/// A power whose exponent may be one number, which `z` tells at run time.
pub static POW_TYPED: Function =
    function("pow_typed", &["y * pow_typed(x, y - 1, z)", "f * ln(x)", "0"]).on(Partial);

#[rustfmt::skip]
static FUNCTIONS: &[&Function] = &[
    &SQRT,
    &ABS,
    &MIN,
    &MAX,
    &step("sign"),
    &step("floor"),
    &step("ceil"),
    &TRUNC,
    &REM_EUCLID,
    &step("round"),
    &step("round_ties_even"),
    &function("cbrt", &["steep(f)^2 / 3"]).inverse("x^3", -INF, INF),
    &function("hypot", &["x * steep(f)", "y * steep(f)"]).nonnegative(),
    &function("exp", &["f"]).nonnegative().inverse("ln(x)", 0.0, INF),
    &function("exp2", &["f * ln(2)"]).nonnegative().inverse("log2(x)", 0.0, INF),
    &function("exp10", &["f * ln(10)"]).nonnegative().inverse("log10(x)", 0.0, INF),
    &function("exp_m1", &["f + 1"]).inverse("ln_1p(x)", -1.0, INF),
    &function("ln", &["1 / x"]).on(Partial).inverse("exp(x)", -INF, INF),
    &function("log2", &["1 / (x * ln(2))"]).on(Partial).inverse("exp2(x)", -INF, INF),
    &function("log10", &["1 / (x * ln(10))"]).on(Partial).inverse("exp10(x)", -INF, INF),
    &function("ln_1p", &["1 / (x + 1)"]).on(Partial).inverse("exp_m1(x)", -INF, INF),
    &function("sin", &["cos(x)"]),
    &function("cos", &["-sin(x)"]),
    &function("tan", &["1 + f^2"]).on(Partial),
    &function("asin", &["steep(sqrt(1 - x^2))"]).on(Partial).monotone(),
    &function("acos", &["-steep(sqrt(1 - x^2))"]).on(Partial).monotone().nonnegative(),
    &function("atan", &["1 / (1 + x^2)"]).monotone(),
    &function("atan2", &["y / (x^2 + y^2)", "-x / (x^2 + y^2)"]).on(Piecewise),
    &function("sinh", &["cosh(x)"]).inverse("asinh(x)", -INF, INF),
    &function("cosh", &["sinh(x)"]).nonnegative(),
    &function("tanh", &["1 - f^2"]).inverse("atanh(x)", -1.0, 1.0),
    &function("asinh", &["1 / sqrt(x^2 + 1)"]).inverse("sinh(x)", -INF, INF),
    &function("acosh", &["steep(sqrt(x^2 - 1))"]).on(Partial).monotone().nonnegative(),
    &function("atanh", &["1 / (1 - x^2)"]).on(Partial).inverse("tanh(x)", -INF, INF),
    &function("erf", &["2 / sqrt(PI) * exp(-x^2)"]).monotone(),
    &function("erfc", &["-2 / sqrt(PI) * exp(-x^2)"]).monotone().nonnegative(),
];

/// What a name in a call stands for.
#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Function(&'static Function),
    /// A formula in this many arguments.
    Shorthand(&'static str, usize),
    /// `^`; with `true`, the exponent must be an integer.
    Power(bool),
    Dual,
}

#[rustfmt::skip]
static OTHERS: &[(&str, Callee)] = &[
    ("pow", Callee::Power(false)),
    ("powf", Callee::Power(false)),
    ("powi", Callee::Power(true)),
    ("sqr", Callee::Shorthand("x^2", 1)),
    ("recip", Callee::Shorthand("1 / x", 1)),
    ("mul_add", Callee::Shorthand("x * y + z", 3)),
    ("log", Callee::Shorthand("ln(x) / ln(y)", 2)),
    ("clamp", Callee::Shorthand("min(max(x, y), z)", 3)),
    ("signum", Callee::Shorthand("if x < 0 { -1 } else { 1 }", 1)),
    ("copysign", Callee::Shorthand("abs(x) * signum(y)", 2)),
    ("fract", Callee::Shorthand("x % 1", 1)),
    ("to_radians", Callee::Shorthand("x * (PI / 180)", 1)),
    ("to_degrees", Callee::Shorthand("x * (180 / PI)", 1)),
    ("dual", Callee::Dual),
];

impl Callee {
    /// Every name that a user may call.
    pub fn all() -> impl Iterator<Item = (&'static str, Self)> {
        FUNCTIONS.iter().map(|&f| (f.name, Self::Function(f))).chain(OTHERS.iter().copied())
    }

    /// Those that only this table calls. `real_pow` is never lowered to a quotient, as `^` may be.
    pub fn private() -> impl Iterator<Item = (&'static str, Self)> {
        let named = [&SLOPE, &STEEP, &IF_POSITIVE, &POW_TYPED].into_iter().map(|f| (f.name, f));
        named.chain([("real_pow", &POW)]).map(|(name, f)| (name, Self::Function(f)))
    }

    pub fn arity(self) -> usize {
        match self {
            Self::Function(f) => f.derivatives.len(),
            Self::Shorthand(_, arity) => arity,
            Self::Power(_) => 2,
            Self::Dual => 1,
        }
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Function {}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}
