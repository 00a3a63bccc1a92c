//! The vector forms against the scalar ones, which pxfm computes by other methods.

use core::f64::consts::FRAC_PI_2;

use fastrand::Rng;

use super::*;
use crate::elementary::*;
use crate::rounding::{Backend, Token, with_backend};

static UNARY: [&Elementary<1>; 15] = [
    &EXP, &EXP2, &EXP10, &EXP_M1, &LN, &LOG2, &LOG10, &LN_1P, &SIN, &COS, &TAN, &ATAN, &SINH,
    &COSH, &TANH,
];

fn number(rng: &mut Rng) -> f64 {
    let edges = [0.0, 5e-324, f64::MIN_POSITIVE, 1.0, 2.0, 100.0, 600.0, 1e9, 1e308, f64::INFINITY];
    let size = match rng.u8(..8) {
        0 => edges[rng.usize(..edges.len())],
        1 => f64::from_bits(rng.u64(..f64::INFINITY.to_bits())),
        2 => f64::from(rng.u8(..9)) * FRAC_PI_2,
        3 => f64::from(rng.u8(..)) / 32.0,
        4 => rng.f64() * 2_f64.powi(rng.i32(-60..42)),
        _ => rng.f64() * 8.0,
    };
    let size = [size, size, size.next_up(), size.next_down()][rng.usize(..4)];
    if rng.u8(..3) == 0 { -size } else { size }
}

/// A point, or a proper or improper interval.
fn side(rng: &mut Rng, point: bool) -> Ends<f64> {
    let lo = number(rng);
    let hi = if rng.bool() { number(rng) } else { lo + rng.f64() * 14.0 - 5.0 };
    Ends::new(lo.min(f64::MAX), if point { lo.min(f64::MAX) } else { hi }.max(f64::MIN))
}

fn load<L: Lanes>(l: L, sides: [Ends<f64>; MAX_LANES]) -> Of<L> {
    let [lo, hi] = l.unzip(&sides.map(|x| [x.lo, x.hi]));
    Ends::new(lo, hi)
}

fn assert_same<L: Functions, const N: usize>(
    l: L,
    f: &Elementary<N>,
    adapt: fn(&mut [Ends<f64>; N]),
) {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..4000 / L::LANES {
        let points = [(); N].map(|()| rng.u8(..4) == 0);
        let mut boxes = [(); MAX_LANES].map(|()| points.map(|point| side(rng, point)));
        boxes.iter_mut().for_each(adapt);
        let x: [_; N] = core::array::from_fn(|k| load(l, boxes.map(|sides| sides[k])));
        let active = l.mask([1, 3, u8::MAX, rng.u8(..)][rng.usize(..4)]);
        let (images, judged) =
            (image(l, active, f, x.each_ref()), domain(l, active, f, x.each_ref()));
        for i in lanes_of(l.bits(active)) {
            let x = boxes[i].map(|x| Ends::new(x.lo + 0.0, x.hi + 0.0));
            assert_eq!(lane(l, &[&images], i), [(f.image)(x)], "{:?} of {x:?}", f.kernel);
            if x.iter().all(|x| x.lo <= x.hi) {
                let found = judged.map(|mask| l.bits(mask) >> i & 1 == 1);
                let wanted = [Domain::Continuous, Domain::Continuous, Domain::Nowhere]
                    .map(|d| (f.domain)(x) == d);
                assert_eq!(found, wanted, "{:?} on {x:?}", f.kernel);
            }
        }
    }
}

fn assert_all_same(l: impl Functions) {
    for f in UNARY {
        assert_same(l, f, |_| {});
    }
    assert_same(l, &POW, |_| {});
    assert_same(l, &POW_TYPED, |[_, y, integral]| {
        *integral = Ends::point(f64::from(y.lo.fract() == 0.0));
    });
}

fn vector_backends() -> impl Iterator<Item = Token> {
    Backend::ALL
        .iter()
        .filter(|&&backend| backend != Backend::Portable)
        .filter_map(|&backend| Token::of(backend))
}

#[test]
fn every_lane_has_the_scalar_image_and_domain() {
    for token in vector_backends() {
        with_backend!(token, |l| assert_all_same(l));
        with_backend!(token, |l.one_lane()| assert_all_same(l));
    }
}

#[test]
fn few_ordinary_arguments_are_left_to_the_scalar_code() {
    fn left<L: Functions>(l: L, kernel: Option<Kernel>) -> u32 {
        let rng = &mut Rng::with_seed(2);
        let mut draw = || load(l, [(); MAX_LANES].map(|()| Ends::point(0.1 + 3.0 * rng.f64())));
        let all = l.bits(l.mask(u8::MAX));
        (0..1000 / L::LANES)
            .map(|_| l.image(kernel, all, &[&draw(), &draw()], &mut draw()).count_ones())
            .sum()
    }
    for token in vector_backends() {
        for kernel in UNARY.map(|f| f.kernel).into_iter().chain([POW.kernel]) {
            let left = with_backend!(token, |l| left(l, kernel));
            assert!(left < 20, "{kernel:?} left {left} of 1000 on {token:?}");
        }
    }
}
