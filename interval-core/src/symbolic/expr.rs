//! Quotients of polynomials.

use core::fmt;
use core::str::FromStr;
use std::vec::Vec;

use num_rational::BigRational;
use num_traits::One;

use super::equality::is_same;
use super::parse::{Algebra, parse};
use super::polynomial::{Polynomial, Symbol};
use super::{Result, SymbolicError, budget};
use crate::exact::Rational;
use crate::exact::operators::number_operators;
use crate::operators::or_panic;

/// A polynomial in named symbols with rational coefficients, or a quotient of two.
///
/// Its text has numbers, names, brackets, `+ - * /`, and integer powers as `x^2` or `x²`. Expressions
/// are equal if they are the same function: `a/a` is 1. A quotient is not always written in lowest terms.
///
/// # Panics
///
/// An operator panics on division by zero, and past the limits of [`SymbolicError::TooLarge`].
/// Parsing and the operations of intervals return these as errors. `==` passes the limit on work only
/// for long quotients that seem equal, and whose parts do not divide each other.
///
/// ```
/// use directed_interval::symbolic::Expr;
///
/// let (a, b): (Expr, Expr) = ("a".parse()?, "b".parse()?);
/// assert_eq!(((&a * &a - &b * &b) / (a - b)).to_string(), "a + b");
/// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
/// ```
#[derive(Clone)]
pub struct Expr {
    pub(super) numerator: Polynomial,
    /// Its leading coefficient is 1.
    pub(super) denominator: Polynomial,
}

impl Expr {
    /// The expression with `value` in place of the symbol `name`.
    ///
    /// # Errors
    ///
    /// If the denominator becomes zero, or the result is too large.
    ///
    /// ```
    /// # use directed_interval::symbolic::Expr;
    /// let area: Expr = "w * (w + 1)".parse()?;
    /// assert_eq!(area.substitute("w", &3.into())?, 12.into());
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    pub fn substitute(&self, name: &str, value: &Self) -> Result<Self> {
        let factor = |product: Self, symbol: &Symbol| match **symbol == *name {
            true => product.times(value),
            false => product.times(&Self::symbol(symbol)),
        };
        let replaced = |p: &Polynomial| {
            let terms = p.0.iter().map(|(monomial, coefficient)| {
                monomial.0.iter().try_fold(Self::constant(coefficient.clone()), factor)
            });
            Self::total(Self::from(0), terms.collect::<Result<_>>()?)
        };
        budget::call(|| replaced(&self.numerator)?.over(&replaced(&self.denominator)?))
    }

    /// The value, if there is no symbol in it.
    ///
    /// ```
    /// # use directed_interval::{exact::Rational, symbolic::Expr};
    /// assert_eq!("a / (4*a)".parse::<Expr>()?.to_rational(), Some(Rational::new(1, 4)));
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    #[must_use]
    pub fn to_rational(&self) -> Option<Rational> {
        (self.numerator.degree() + self.denominator.degree() == 0)
            .then(|| self.numerator.leading().into())
    }

    pub(super) fn polynomial(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Polynomial::one() }
    }

    pub(super) fn constant(value: BigRational) -> Self {
        Self::polynomial(Polynomial::constant(value))
    }

    pub(super) fn symbol(name: &str) -> Self {
        Self::polynomial(Polynomial::symbol(name.into()))
    }

    /// As `==`, with an error in place of a panic.
    pub(super) fn equals(&self, other: &Self) -> Result<bool> {
        is_same([&self.numerator, &self.denominator], [&other.numerator, &other.denominator])
    }

    /// Cancels common symbols, and either part if it divides the other.
    fn quotient(mut above: Polynomial, mut below: Polynomial) -> Result<Self> {
        if below.is_zero() {
            return Err(SymbolicError::ZeroDivisor);
        }
        if below.degree() > 0 {
            let symbols = below.0.keys().take(1).flat_map(|m| m.0.clone()).map(Polynomial::symbol);
            for factor in symbols.chain([below.clone(), above.clone()]).collect::<Vec<_>>() {
                if let Some(reduced) = above.over(&factor).zip(below.over(&factor)) {
                    (above, below) = reduced;
                }
            }
        }
        if !below.leading().is_one() {
            let scale = below.leading().recip();
            (above, below) = (above.scaled(&scale)?, below.scaled(&scale)?);
        }
        Ok(Self { numerator: above.within_limits()?, denominator: below.within_limits()? })
    }
}

impl Algebra for Expr {
    fn negative(&self) -> Self {
        Self { numerator: self.numerator.negated(), denominator: self.denominator.clone() }
    }

    fn plus(&self, other: &Self) -> Result<Self> {
        budget::call(|| {
            if self.denominator == other.denominator {
                let sum = self.numerator.plus(&other.numerator)?;
                return Self::quotient(sum, self.denominator.clone());
            }
            let (a, b) = self.denominator.cancel(&other.denominator);
            let sum = self.numerator.times(&b)?.plus(&other.numerator.times(&a)?)?;
            Self::quotient(sum, self.denominator.times(&b)?)
        })
    }

    fn times(&self, other: &Self) -> Result<Self> {
        budget::call(|| {
            if self.denominator.degree() + other.denominator.degree() == 0 {
                return self.numerator.times(&other.numerator).map(Self::polynomial);
            }
            let (a, d) = self.numerator.cancel(&other.denominator);
            let (c, b) = other.numerator.cancel(&self.denominator);
            Self::quotient(a.times(&c)?, b.times(&d)?)
        })
    }

    fn power(&self, n: i32) -> Result<Self> {
        let raised = |p: &Polynomial| p.power(n.unsigned_abs());
        budget::call(|| {
            let (above, below) = (raised(&self.numerator)?, raised(&self.denominator)?);
            if n < 0 { Self::quotient(below, above) } else { Self::quotient(above, below) }
        })
    }
}

number_operators! {
    Expr, |a, b|
    add: or_panic(a.plus(b)),
    mul: or_panic(a.times(b)),
    div: or_panic(budget::call(|| a.over(b))),
    neg: a.negative()
}

impl From<i32> for Expr {
    fn from(n: i32) -> Self {
        Self::constant(BigRational::from_integer(n.into()))
    }
}

/// The same number, unless it is not finite or is too large.
impl TryFrom<Rational> for Expr {
    type Error = SymbolicError;

    fn try_from(x: Rational) -> Result<Self> {
        let x = x.as_ratio().ok_or(SymbolicError::Unbounded)?;
        Polynomial::constant(x.clone()).within_limits().map(Self::polynomial)
    }
}

impl FromStr for Expr {
    type Err = SymbolicError;

    fn from_str(text: &str) -> Result<Self> {
        parse(text, &|atom, _| Ok(atom))
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        or_panic(self.equals(other))
    }
}

impl Eq for Expr {}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator } = self;
        if denominator.degree() == 0 {
            return write!(f, "{numerator}");
        }
        match numerator.0.len() {
            1 => write!(f, "{numerator}/")?,
            _ => write!(f, "({numerator})/")?,
        }
        match (denominator.0.len(), denominator.degree()) {
            (1, 1) => write!(f, "{denominator}"),
            _ => write!(f, "({denominator})"),
        }
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
