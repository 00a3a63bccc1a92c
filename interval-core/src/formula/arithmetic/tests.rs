//! Each form of the arithmetic against the plainest: vector functions against pxfm, which uses other
//! methods, and paired operations against the portable ones.

use core::f64::consts::FRAC_PI_2;

use fastrand::Rng;

use super::lanewise::{Functions, lane};
use super::{Arithmetic, Fastest, Outward};
use crate::elementary::*;
use crate::ends::{self, Ends, Of};
use crate::rounding::{Backend, Lanes, MAX_LANES, Portable, Token, lanes_of, with_backend};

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

/// The arithmetic of `natural`, or of `natural_batch`.
type Natural<L, const ONE_BOX: bool> = Outward<L, false, <L as Fastest<ONE_BOX>>::Form>;

fn assert_same<L: Fastest<ONE_BOX>, const ONE_BOX: bool, const N: usize>(l: L, f: &Elementary<N>)
where
    Natural<L, ONE_BOX>: Arithmetic<Value = Of<L>>,
{
    let rng = &mut Rng::with_seed(1);
    for _ in 0..if ONE_BOX { 2000 } else { 4000 / L::LANES } {
        let points = [(); N].map(|()| rng.u8(..4) == 0);
        let mut boxes = [(); MAX_LANES].map(|()| points.map(|point| side(rng, point)));
        // A third argument tells whether the exponent is one number.
        for sides in &mut boxes {
            if let [_, y, number] = &mut sides[..] {
                *number = Ends::point(f64::from(y.lo == y.hi));
            }
        }
        let x: [_; N] = core::array::from_fn(|k| load(l, boxes.map(|sides| sides[k])));
        let active = if ONE_BOX { 1 } else { [1, 3, u8::MAX, rng.u8(..)][rng.usize(..4)] };
        let mut a = Natural::<L, ONE_BOX>::new(l, l.mask(active));
        let images = a.call(f, x.each_ref());
        a.require_domain(f, x.each_ref());
        for i in lanes_of(l.bits(a.active)) {
            let x = boxes[i].map(|x| Ends::new(x.lo + 0.0, x.hi + 0.0));
            assert_eq!(lane(l, &[&images], i), [(f.image)(x)], "{:?} of {x:?}", f.kernel);
            if x.iter().all(|x| x.lo <= x.hi) {
                let found =
                    [a.defined, a.continuous, a.undefined].map(|mask| l.bits(mask) >> i & 1);
                assert_eq!(found, (f.domain)(x).findings(), "{:?} on {x:?}", f.kernel);
            }
        }
    }
}

fn assert_all_same<L: Fastest<ONE_BOX>, const ONE_BOX: bool>(l: L)
where
    Natural<L, ONE_BOX>: Arithmetic<Value = Of<L>>,
{
    for f in UNARY.into_iter().chain([&ASIN, &FLOOR]) {
        assert_same(l, f);
    }
    assert_same(l, &POW);
    assert_same(l, &POW_TYPED);
}

/// Every rounded operation, on operands that meet its conditions.
fn operations<A: Arithmetic>(a: &A, x: &A::Value, y: &A::Value, c: f64) -> [A::Value; 14] {
    let (size, other) = (&a.abs(x), &a.abs(y));
    [
        a.add(x, y),
        a.sub(x, y),
        a.mul(x, y),
        a.div(x, y),
        a.scale(x, other),
        a.mul_positive(size, other),
        a.div_positive(x, other),
        a.stretch(x, c),
        a.shrink(x, c),
        a.sqr(x),
        a.sqrt(x),
        a.pow(x, 0),
        a.pow(x, 7),
        a.pow(x, 12),
    ]
}

#[test]
fn a_single_box_has_the_portable_results() {
    fn check<L: Fastest<true>>(l: L)
    where
        Natural<L, true>: Arithmetic<Value = Of<L>>,
    {
        let (rng, portable) =
            (&mut Rng::with_seed(3), Outward::<Portable>::new(Portable::TOKEN, true));
        for round in 0..5000 {
            let [x, y] = [round % 5, round % 7].map(|turn| side(rng, turn == 0));
            let [x, y] = [x, y].map(|x| ends::join(Portable::TOKEN, &x, &x.dual()));
            let c = number(rng).abs().clamp(5e-324, f64::MAX);
            // The other lanes hold something else, which must not matter.
            let [wide_x, wide_y] = [x, y].map(|x| {
                load(l, core::array::from_fn(|i| if i == 0 { x } else { side(rng, false) }))
            });
            let found = operations(&Natural::<L, true>::new(l, l.mask(1)), &wide_x, &wide_y, c);
            assert_eq!(
                found.map(|z| lane(l, &[&z], 0)[0]),
                operations(&portable, &x, &y, c),
                "{x:?}, {y:?}, {c:e}"
            );
        }
    }
    for token in vector_backends() {
        with_backend!(token, |l.one_lane()| check(l));
    }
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
        with_backend!(token, |l| assert_all_same::<_, false>(l));
        with_backend!(token, |l.one_lane()| assert_all_same::<_, true>(l));
    }
}

#[test]
fn few_ordinary_arguments_are_left_to_the_scalar_code() {
    fn left<L: Functions>(l: L, kernel: Option<Kernel>) -> u32 {
        let rng = &mut Rng::with_seed(2);
        let mut draw = || load(l, [(); MAX_LANES].map(|()| Ends::point(0.1 + 3.0 * rng.f64())));
        let all = l.bits(l.mask(u8::MAX));
        (0..1000 / L::LANES)
            .map(|_| l.image(kernel, all, [&draw(), &draw()], &mut draw()).count_ones())
            .sum()
    }
    for token in vector_backends() {
        for kernel in UNARY.map(|f| f.kernel).into_iter().chain([POW.kernel]) {
            let left = with_backend!(token, |l| left(l, kernel));
            assert!(left < 20, "{kernel:?} left {left} of 1000 on {token:?}");
        }
    }
}
