//! Seeded operands, and the comparison of a rounded end with an exact one.

use directed_interval::{Directed, Float, Interval};
use fastrand::Rng;

use crate::oracle::{Exact, Outcome, Pair};

pub trait Sample: Float + std::ops::Neg<Output = Self> {
    /// Zero, the subnormal and normal extremes, and infinity.
    const EDGES: [Self; 6];
    fn near(x: f64) -> Self;
    fn any_bits(rng: &mut Rng) -> Self;
    fn up(self) -> Self;
}

macro_rules! sample {
    ($T:ident, $bits:ident) => {
        impl Sample for $T {
            const EDGES: [Self; 6] =
                [0.0, $T::from_bits(1), $T::from_bits(3), $T::MIN_POSITIVE, $T::MAX, $T::INFINITY];
            fn near(x: f64) -> Self {
                x as $T
            }
            fn any_bits(rng: &mut Rng) -> Self {
                $T::from_bits(rng.$bits(..$T::INFINITY.to_bits()))
            }
            fn up(self) -> Self {
                self.next_up()
            }
        }
    };
}

sample!(f64, u64);
sample!(f32, u32);

/// Runs a test for `f64` and `f32`.
macro_rules! for_floats {
    ($test:ident) => {{
        $test::<f64>();
        $test::<f32>();
    }};
}
pub(crate) use for_floats;

pub fn number<T: Sample>(rng: &mut Rng) -> T {
    let magnitude = match rng.u8(..8) {
        0 | 1 => T::EDGES[rng.usize(..6)],
        2 => T::any_bits(rng),
        3 | 4 => T::near(rng.u8(..4).into()),
        _ => T::near(4.0 * rng.f64()),
    };
    if rng.bool() { -magnitude } else { magnitude }
}

pub fn directed<T: Sample>(rng: &mut Rng) -> Directed<T> {
    Directed::new(number(rng), number(rng))
}

pub fn interval<T: Sample>(rng: &mut Rng) -> Interval<T> {
    loop {
        let (lo, hi) = (number(rng), number(rng));
        if let Ok(x) = Interval::try_new(lo, hi) {
            return x;
        }
    }
}

pub fn bounded<T: Sample>(rng: &mut Rng) -> Interval<T> {
    std::iter::repeat_with(|| interval(rng)).find(Interval::is_finite).unwrap()
}

pub fn exact<T: Sample>(a: impl Into<Directed<T>>) -> Pair {
    let a = a.into();
    [a.first(), a.second()].map(|x| Exact::of(x).unwrap())
}

/// Whether `got` is at most `want`, and within `slack` steps of the greatest number that is.
pub fn is_floor<T: Sample>(got: T, want: &Option<Exact>, slack: usize) -> bool {
    let beyond = Exact::of((0..=slack).fold(got, |x, _| x.up()));
    let got = Exact::of(got);
    got == *want
        || (got.is_some() && got < *want && (*want < beyond || slack > 0 && *want == beyond))
}

/// Whether `got` is `want` rounded outward, give or take `slack` steps further out.
pub fn is_outward<T: Sample>(got: impl Into<Directed<T>>, want: &Outcome, slack: usize) -> bool {
    let got = got.into();
    is_floor(got.first(), &want[0], slack)
        && is_floor(-got.second(), &want[1].as_ref().map(Exact::neg), slack)
}

/// Whether `got` is `want` rounded inward, give or take `slack` steps further in.
pub fn is_inward<T: Sample>(got: impl Into<Directed<T>>, want: &Outcome, slack: usize) -> bool {
    is_outward(got.into().dual(), &[want[1].clone(), want[0].clone()], slack)
}

/// Ends that are small multiples of 1/4, on which sums and a few products are exact.
pub fn coarse(rng: &mut Rng) -> Directed {
    let mut end = || f64::from(rng.i8(-12..=12)) / 4.0;
    Directed::new(end(), end())
}
