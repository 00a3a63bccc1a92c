//! Proofs that a polynomial is positive: it is a sum of products of facts.

use std::collections::BTreeSet;
use std::vec::Vec;
use std::{format, vec};

use num_traits::Signed;

use super::cone::is_in_cone;
use super::polynomial::{Monomial, Polynomial, Symbol};
use super::{Result, budget};

/// A proof draws on at most this many products of facts.
const MAX_PRODUCTS: usize = 1000;

/// `polynomial > 0` if strict, else `polynomial >= 0`.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Fact {
    pub(super) polynomial: Polynomial,
    pub(super) strict: bool,
}

/// Whether `p > 0` is proved, or `p >= 0` if not `strict`.
pub(super) fn proves(facts: &[Fact], p: &Polynomial, strict: bool) -> bool {
    if p.degree() == 0 {
        return is_evident(p, strict);
    }
    budget::attempt(|| search(facts, p, strict)) == Some(true)
}

fn search(facts: &[Fact], p: &Polynomial, strict: bool) -> Result<bool> {
    let (facts, degree) = bearing_on(facts, p)?;
    // The change of variables reaches degrees that the search cannot; linear questions do not need it.
    match (p.degree() > 1).then(|| in_slacks(p, &facts).ok()).flatten() {
        Some(q) if is_evident(&q, strict) => Ok(true),
        Some(q) if is_evident(&q.negated(), !strict) => Ok(false),
        _ => follows(p, strict, products(&facts, degree)),
    }
}

/// The facts that are linked to `p` through shared symbols, with the squares of those symbols; and
/// the degree that a proof may have.
fn bearing_on(facts: &[Fact], p: &Polynomial) -> Result<(Vec<Fact>, usize)> {
    let size = |p: &Polynomial| 1 + p.0.len() * p.degree() / 2;
    budget::spend(size(p))?;
    let mut symbols: BTreeSet<_> = p.symbols().collect();
    let (mut linked, mut rest, mut next) = (vec![], Vec::from_iter(facts), 0);
    while let Some(Fact { polynomial, strict }) = rest.get(next).copied() {
        budget::spend(size(polynomial))?;
        next += 1;
        if polynomial.symbols().any(|s| symbols.contains(s)) {
            symbols.extend(polynomial.symbols());
            linked.push(Fact { polynomial: polynomial.copied()?, strict: *strict });
            rest.remove(core::mem::take(&mut next) - 1);
        }
    }
    let degree = linked.iter().map(|f| f.polynomial.degree()).fold(p.degree(), usize::max);
    for symbol in symbols.into_iter().cloned().map(Polynomial::symbol) {
        linked.push(Fact { polynomial: symbol.expand(&symbol)?, strict: false });
    }
    Ok((linked, degree))
}

/// `p` after a change of variables that makes linear facts the variables, as far as they are independent.
///
/// Such a slack is named for its relation, which no text can start a name with. Under `0 < a < b`,
/// `b² − a²` becomes `2st + t²`, with `s = a` and `t = b − a`.
fn in_slacks(p: &Polynomial, facts: &[Fact]) -> Result<Polynomial> {
    let linear: Vec<_> = facts.iter().filter(|fact| fact.polynomial.degree() == 1).collect();
    let mut all: Vec<_> = linear.iter().map(|f| &f.polynomial).chain([p]).cloned().collect();
    for (i, fact) in linear.iter().enumerate() {
        let Some(name) = all[i].symbols().find(|name| !name.starts_with('>')).cloned() else {
            continue;
        };
        let slope = &all[i].0[&Monomial(vec![name.clone()])];
        let slack =
            Polynomial::symbol(format!("{}{i}", if fact.strict { ">" } else { ">=" }).into());
        let solved = slack
            .plus(&all[i].negated())?
            .scaled(&slope.recip())?
            .plus(&Polynomial::symbol(name.clone()))?;
        for later in all[i + 1..].iter_mut().filter(|q| q.symbols().any(|s| *s == name)) {
            *later = later.replaced(&name, &solved)?;
        }
    }
    Ok(all.swap_remove(linear.len()))
}

/// Whether no term of a polynomial in slacks can be negative and, if `strict`, one must be positive.
fn is_evident(q: &Polynomial, strict: bool) -> bool {
    let is_signed = |power: &[Symbol]| power[0].starts_with('>') || power.len().is_multiple_of(2);
    let is_strict = |name: &Symbol| name.starts_with('>') && !name.starts_with(">=");
    q.0.iter().all(|(m, c)| c.is_positive() && m.0.chunk_by(PartialEq::eq).all(is_signed))
        && (!strict || q.0.keys().any(|m| m.0.iter().all(is_strict)))
}

/// Searches the products for a proof of `p > 0`, or `p >= 0` if not `strict`.
fn follows(p: &Polynomial, strict: bool, products: Vec<Fact>) -> Result<bool> {
    if !strict {
        return is_in_cone(p, &Vec::from_iter(products.into_iter().map(|f| f.polynomial)));
    }
    // Some multiple of `p` must be a sum in which the strict products weigh 1 together. A symbol that
    // no text can name counts that weight.
    let counter = Polynomial::symbol("".into());
    let counted = |f: Fact| if f.strict { f.polynomial.plus(&counter) } else { Ok(f.polynomial) };
    let generators = products.into_iter().map(counted).chain([Ok(p.negated())]);
    is_in_cone(&counter, &generators.collect::<Result<Vec<_>>>()?)
}

/// The products of facts up to a degree, those with the fewest factors first.
fn products(facts: &[Fact], degree: usize) -> Vec<Fact> {
    // Each product remembers its last factor, so that it is formed in one order only.
    let mut found = vec![(Fact { polynomial: Polynomial::one(), strict: true }, 0)];
    let mut next = 0;
    while let Some((product, last)) =
        found.get(next).cloned().filter(|_| found.len() < MAX_PRODUCTS)
    {
        for (i, fact) in facts.iter().enumerate().skip(last).take(MAX_PRODUCTS - found.len()) {
            if product.polynomial.degree() + fact.polynomial.degree() <= degree
                && let Ok(polynomial) = product.polynomial.times(&fact.polynomial)
            {
                found.push((Fact { polynomial, strict: product.strict && fact.strict }, i));
            }
        }
        next += 1;
    }
    found.into_iter().map(|(product, _)| product).collect()
}
