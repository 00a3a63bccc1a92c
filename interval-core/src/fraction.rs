//! The order and arithmetic of fractions of any length.
//!
//! num-rational compares by recursion, even for `==`, which overflows the stack on long, close
//! fractions. Its arithmetic takes a gcd bit by bit, which needs seconds.

use core::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;

/// The order of two fractions with positive denominators.
pub(crate) fn compare(a: &BigRational, b: &BigRational) -> Ordering {
    match a.denom() == b.denom() {
        true => a.numer().cmp(b.numer()),
        false => (a.numer() * b.denom()).cmp(&(b.numer() * a.denom())),
    }
}

/// The bits of the longer part.
#[cfg(feature = "exact")]
pub(crate) fn bits(x: &BigRational) -> u64 {
    x.numer().bits().max(x.denom().bits())
}

pub(crate) fn sum(a: &BigRational, b: &BigRational) -> BigRational {
    match a.denom() == b.denom() {
        true => reduced(a.numer() + b.numer(), a.denom().clone()),
        false => reduced(a.numer() * b.denom() + b.numer() * a.denom(), a.denom() * b.denom()),
    }
}

pub(crate) fn product(a: &BigRational, b: &BigRational) -> BigRational {
    reduced(a.numer() * b.numer(), a.denom() * b.denom())
}

/// The quotient by a number that is not zero.
pub(crate) fn quotient(a: &BigRational, b: &BigRational) -> BigRational {
    product(a, &b.recip())
}

/// The fraction in lowest terms. The denominator is positive.
#[cfg(feature = "exact")]
pub(crate) fn reduced(above: BigInt, below: BigInt) -> BigRational {
    use dashu_int::{UBig, ops::Gcd};
    use num_traits::{One, ToPrimitive};

    let Some(twos) = above.trailing_zeros().min(below.trailing_zeros()) else {
        return BigRational::default();
    };
    let (above, below) = (above >> twos, below >> twos);
    if below.magnitude().count_ones() == 1 {
        return BigRational::new_raw(above, below);
    }
    let common = match above.magnitude().to_u128().zip(below.to_u128()) {
        Some((a, b)) => a.gcd(b).into(),
        None => {
            let [a, b] =
                [&above, &below].map(|n| UBig::from_le_bytes(&n.magnitude().to_bytes_le()));
            BigInt::from_bytes_le(num_bigint::Sign::Plus, &a.gcd(b).to_le_bytes())
        }
    };
    match common.is_one() {
        true => BigRational::new_raw(above, below),
        false => BigRational::new_raw(above / &common, below / common),
    }
}

/// Without exact ends every fraction comes from floats, and is short.
#[cfg(not(feature = "exact"))]
pub(crate) fn reduced(above: BigInt, below: BigInt) -> BigRational {
    BigRational::new(above, below)
}
