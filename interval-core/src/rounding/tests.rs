//! Every back end against exact rationals, and against each other bit for bit.

use std::{format, vec::Vec};

use num_rational::BigRational;

use super::Round::{Down, Up};
use super::*;

/// Add, subtract, multiply, divide and square root.
type Results = [f64; 5];

fn results<L: Lanes>(l: L, round: Round, a: f64, b: f64) -> Results {
    let (a, b) = (l.splat(a), l.splat(b));
    [
        l.add(round, &a, &b),
        l.sub(round, &a, &b),
        l.mul(round, &a, &b),
        l.div(round, &a, &l.abs(&b)),
        l.sqrt(round, &l.abs(&a)),
    ]
    .map(|lanes| l.store(lanes)[L::LANES - 1])
}

fn operand_pairs() -> Vec<(f64, f64)> {
    let edges = [0.0, 5e-324, 1.5e-323, 1e-310, f64::MIN_POSITIVE, 1e-160, 0.1, 0.5, 1.0, 3.0]
        .into_iter()
        .chain([1.0_f64.next_up(), 1e154, 2e292, f64::MAX / 2.0, f64::MAX, f64::INFINITY])
        .flat_map(|x| [x, -x]);
    let mut pairs: Vec<_> =
        edges.clone().flat_map(|a| edges.clone().map(move |b| (a, b))).collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut near = |exponent: i64| {
        let exponent = (exponent + rng.i64(-30..30)).clamp(0, 2046) as u64;
        let fraction = rng.u64(..1 << 52) & (u64::MAX << rng.u32(..52));
        f64::from_bits(u64::from(rng.bool()) << 63 | exponent << 52 | fraction)
    };
    // Exponents chosen so that sums, products and quotients land near underflow, 1 and overflow.
    for (a, b) in [
        (1023, 1023),
        (0, 0),
        (0, 1023),
        (500, 500),
        (1535, 1535),
        (2046, 2046),
        (2046, 1023),
        (1000, 2040),
    ] {
        pairs.extend((0..150).map(|_| (near(a), near(b))));
    }
    pairs
}

#[test]
fn portable_results_are_the_nearest_on_their_side() {
    let exact = BigRational::from_float;
    for (a, b) in operand_pairs() {
        let (Some(x), Some(y)) = (exact(a), exact(b)) else { continue };
        let [down, up] = [Down, Up].map(|round| results(Portable::TOKEN, round, a, b));
        let quotient = (b != 0.0).then(|| &x / exact(b.abs()).unwrap());
        let wanted = [Some(&x + &y), Some(&x - &y), Some(&x * &y), quotient, exact(a.abs())];
        for (operation, wanted) in wanted.into_iter().enumerate() {
            let Some(wanted) = wanted else { continue };
            let order = |end: f64| match exact(end) {
                Some(end) if operation == 4 => (&end * &end).cmp(&wanted),
                Some(end) => end.cmp(&wanted),
                None => end.partial_cmp(&0.0).unwrap(),
            };
            let (lo, hi) = (down[operation], up[operation]);
            let case = format!("operation {operation} on {a:e}, {b:e} gave {lo:e}, {hi:e}");
            if lo == hi {
                assert!(order(lo).is_eq(), "{case}");
            } else {
                assert!(order(lo).is_lt() && order(hi).is_gt() && lo.next_up() == hi, "{case}");
            }
        }
    }
}

#[test]
fn infinities_and_zeros_follow_ieee_754_except_that_zero_times_infinity_is_zero() {
    let inf = f64::INFINITY;
    let of = |round, a, b| results(Portable::TOKEN, round, a, b);
    for round in [Down, Up] {
        assert_eq!(of(round, inf, 2.0), [inf; 5]);
        assert_eq!(of(round, 0.0, -inf), [-inf, inf, 0.0, 0.0, 0.0]);
        assert_eq!(of(round, -1.0, 0.0)[3], -inf);
        assert_eq!(of(round, 1.0, -1.0)[0].is_sign_negative(), round == Down);
    }
}

fn assert_same_bits(l: impl Lanes) {
    let bits = |results: Results| results.map(|x| (!x.is_nan()).then(|| x.to_bits()));
    for (a, b) in operand_pairs() {
        for round in [Down, Up] {
            let wanted = bits(results(Portable::TOKEN, round, a, b));
            assert_eq!(bits(results(l, round, a, b)), wanted, "{a:e}, {b:e}, {round:?}");
        }
    }
}

#[test]
fn every_back_end_gives_the_same_bits() {
    use std::io::Write;
    for &backend in Backend::ALL {
        match Token::of(backend) {
            Some(token) => {
                with_backend!(token, |l| assert_same_bits(l));
                with_backend!(token, |l.one_lane()| assert_same_bits(l));
                with_backend!(token, |l.plain()| assert_same_bits(l));
            }
            // Written past the harness's capture, so that a passing run says it too.
            None => writeln!(std::io::stderr(), "NOT TESTED: this CPU lacks {backend}").unwrap(),
        }
    }
}
