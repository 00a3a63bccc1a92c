//! What is known of the symbols, and the signs that follow.

use core::cmp::Ordering;
use core::fmt;
use core::str::FromStr;
use std::sync::Arc;
use std::vec::Vec;

use super::parse::{Algebra, Parser};
use super::polynomial::Polynomial;
use super::proof::{Fact, proves};
use super::{Expr, Result, SymbolicError, budget};

pub(super) const MAX_ASSUMPTIONS: usize = 100;

/// Inequalities between expressions, parsed from text such as `0 < a < b, t >= 1`.
///
/// A sign is proved by writing the expression as a sum of products of the assumptions and of squared
/// symbols, of no higher degree than the expression or the assumptions. That settles every linear
/// question under linear assumptions, within the limits on the search, and many others. It can miss a
/// true sign, as of `(a - b)^2` with nothing assumed; assume that sign too.
///
/// An assumption may hold a quotient once those before it settle the sign of its denominator.
/// Parsing fails on a contradiction that the same method finds. The default assumes nothing.
///
/// ```
/// use directed_interval::symbolic::Assumptions;
///
/// let given: Assumptions = "0 < a < b".parse()?;
/// assert!(given.sign(&"1/a^2 - 1/b^2".parse()?)?.is_gt());
/// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Assumptions(Arc<Vec<Fact>>);

impl Assumptions {
    /// How `expr` compares with zero, for all values of the symbols that are allowed.
    ///
    /// # Errors
    ///
    /// [`SymbolicError::Undecided`] if no one answer is proved, or the denominator may be zero.
    ///
    /// ```
    /// # use directed_interval::symbolic::Assumptions;
    /// let given: Assumptions = "a >= 0".parse()?;
    /// assert!(given.sign(&"a + 1".parse()?)?.is_gt());
    /// assert!(given.sign(&"a".parse()?).is_err());
    /// # Ok::<(), directed_interval::symbolic::SymbolicError>(())
    /// ```
    pub fn sign(&self, expr: &Expr) -> Result<Ordering> {
        budget::call(|| {
            let p = self.cleared(expr)?;
            let minus_p = p.negated();
            match () {
                () if self.proves(&p, true) => Ok(Ordering::Greater),
                () if self.proves(&minus_p, true) => Ok(Ordering::Less),
                () if self.proves(&p, false) && self.proves(&minus_p, false) => Ok(Ordering::Equal),
                () => Err(SymbolicError::Undecided(expr.clone())),
            }
        })
    }

    /// Whether `expr > 0` is proved, or `expr >= 0` if not `strict`.
    pub(super) fn is_positive(&self, expr: &Expr, strict: bool) -> bool {
        self.cleared(expr).is_ok_and(|p| self.proves(&p, strict))
    }

    /// A polynomial with the sign of `expr`, whose denominator is thereby proved not to be zero.
    pub(super) fn cleared(&self, expr: &Expr) -> Result<Polynomial> {
        match &expr.denominator {
            below if self.proves(below, true) => Ok(expr.numerator.clone()),
            below if self.proves(&below.negated(), true) => Ok(expr.numerator.negated()),
            below => Err(SymbolicError::Undecided(Expr::polynomial(below.clone()))),
        }
    }

    fn proves(&self, p: &Polynomial, strict: bool) -> bool {
        proves(&self.0, p, strict)
    }

    /// Adds `below < above`, or `below <= above` if not `strict`.
    fn assume(&mut self, below: &Expr, above: &Expr, strict: bool) -> Result<()> {
        if self.0.len() == MAX_ASSUMPTIONS {
            return Err(SymbolicError::TooLarge);
        }
        let polynomial = self.cleared(&above.minus(below)?)?;
        if self.proves(&polynomial.negated(), !strict) {
            return Err(SymbolicError::Contradiction);
        }
        if polynomial.degree() > 0 {
            Arc::make_mut(&mut self.0).push(Fact { polynomial, strict });
        }
        Ok(())
    }

    fn read(text: &str) -> Result<Self> {
        let mut given = Self::default();
        let mut parser = Parser::new(text, &|atom, _| Ok(atom));
        let mut more = !text.trim().is_empty();
        while more {
            let (mut left, mut compared) = (parser.sum(0)?, false);
            while let Some(relation) = ["<=", ">=", "<", ">"].into_iter().find(|r| parser.eat(r)) {
                let right = parser.sum(0)?;
                let (below, above) =
                    if relation.starts_with('<') { (&left, &right) } else { (&right, &left) };
                given.assume(below, above, !relation.ends_with('='))?;
                (left, compared) = (right, true);
            }
            if !compared {
                return Err(parser.expected("`<`, `<=`, `>` or `>=`"));
            }
            more = parser.eat(",");
        }
        parser.finish("an operator or `,`").map(|()| given)
    }
}

impl FromStr for Assumptions {
    type Err = SymbolicError;

    fn from_str(text: &str) -> Result<Self> {
        budget::call(|| Self::read(text))
    }
}

/// Each assumption as a comparison with zero, in text that parses back.
impl fmt::Display for Assumptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(i, Fact { polynomial, strict })| {
            let (comma, relation) =
                (if i == 0 { "" } else { ", " }, if *strict { ">" } else { ">=" });
            write!(f, "{comma}{polynomial} {relation} 0")
        })
    }
}

impl fmt::Debug for Assumptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Assumptions({self})")
    }
}
