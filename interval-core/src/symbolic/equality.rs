//! Whether two quotients are the same function.

use core::hash::{BuildHasher, BuildHasherDefault};
use std::hash::DefaultHasher;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::polynomial::Polynomial;
use super::{Result, budget};

const PRIME: i128 = (1 << 61) - 1;

/// Whether `p / q` is `r / s`.
pub(super) fn is_same([p, q]: [&Polynomial; 2], [r, s]: [&Polynomial; 2]) -> Result<bool> {
    if q == s {
        return Ok(p == r);
    }
    // Equal products have equal values, so one point tells nearly all unequal ones apart.
    let [ps, rq] = [[p, s], [r, q]].map(|[a, b]| times(sample(a), sample(b)));
    if (ps[0] * rq[1] - rq[0] * ps[1]) % PRIME != 0 {
        return Ok(false);
    }
    budget::call(|| {
        let ((p, r), (q, s)) = (p.cancel(r), q.cancel(s));
        Ok(p.expand(&s)? == r.expand(&q)?)
    })
}

/// A numerator and a denominator, modulo [`PRIME`].
type Residue = [i128; 2];

fn times(a: Residue, b: Residue) -> Residue {
    [a[0] * b[0] % PRIME, a[1] * b[1] % PRIME]
}

/// The value where each symbol is the hash of its name.
fn sample(p: &Polynomial) -> Residue {
    let residue = |n: &BigInt| (n % PRIME).to_i128().expect("a remainder is below its divisor");
    let hasher = BuildHasherDefault::<DefaultHasher>::new();
    p.0.iter().fold([0, 1], |sum, (monomial, c)| {
        let symbols = monomial.0.iter().map(|name| [i128::from(hasher.hash_one(name)) % PRIME, 1]);
        let term = symbols.fold([residue(c.numer()), residue(c.denom())], times);
        [(sum[0] * term[1] + term[0] * sum[1]) % PRIME, sum[1] * term[1] % PRIME]
    })
}
