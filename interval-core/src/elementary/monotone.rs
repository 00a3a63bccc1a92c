//! Functions that are monotone on an interval, where the ends of the argument give the ends of the image.

use core::f64::consts::{FRAC_PI_2, PI};

use super::{Domain, Elementary, Kernel, around, clamp, scalar};
use crate::ends::{self, Ends};

const INF: f64 = f64::INFINITY;
const ALL: Ends<f64> = Ends::ENTIRE;
const POSITIVE: Ends<f64> = Ends::new(0.0, INF);
const FROM_ONE: Ends<f64> = Ends::new(1.0, INF);
const FROM_MINUS_ONE: Ends<f64> = Ends::new(-1.0, INF);
const UP_TO_TWO: Ends<f64> = Ends::new(0.0, 2.0);
const UNIT: Ends<f64> = Ends::new(-1.0, 1.0);
/// The `f64` constants lie just below π and π/2.
const HALF_TURN: Ends<f64> = Ends::new(0.0, PI.next_up());
const QUARTER_TURNS: Ends<f64> = Ends::new(-FRAC_PI_2.next_up(), FRAC_PI_2.next_up());

#[derive(Clone, Copy)]
enum Shape {
    Increasing,
    Decreasing,
    /// Even, and increasing in the magnitude.
    Valley,
}

struct Monotone {
    nearest: fn(f64) -> f64,
    shape: Shape,
    /// Whether the result `y` at `x` is exact.
    exact: fn(x: f64, y: f64) -> bool,
    /// The closure of the domain. An end where the function is infinite does not belong to it.
    domain: Ends<f64>,
    open: bool,
    range: Ends<f64>,
}

impl Monotone {
    #[inline(always)]
    fn at(&self, x: f64) -> Ends<f64> {
        let y = (self.nearest)(x);
        around(y, (self.exact)(x, y))
    }

    #[inline(always)]
    fn image(&self, x: Ends<f64>) -> Ends<f64> {
        let x = clamp(x, self.domain);
        let x = match self.shape {
            Shape::Increasing => x,
            Shape::Decreasing => x.dual(),
            Shape::Valley => ends::abs(scalar(), &x),
        };
        let first = self.at(x.lo);
        let second = if x.lo == x.hi { first } else { self.at(x.hi) };
        clamp(Ends::new(first.lo, second.hi), self.range)
    }

    #[inline(always)]
    fn judge(&self, x: Ends<f64>) -> Domain {
        let Ends { lo, hi } = self.domain;
        if self.open {
            Domain::of(x.hi <= lo || hi <= x.lo, lo < x.lo && (x.hi < hi || hi == INF))
        } else {
            Domain::of(x.hi < lo || hi < x.lo, lo <= x.lo && x.hi <= hi)
        }
    }
}

fn at_zero(x: f64, _: f64) -> bool {
    x == 0.0
}

fn at_one(x: f64, _: f64) -> bool {
    x == 1.0
}

/// Whether `power` is `baseᵉ` for a whole `e`, of a size where `f64` holds that exactly.
fn is_power(base: f64, e: f64, power: f64) -> bool {
    let exponents = if base == 2.0 { -1074.0..=1023.0 } else { 0.0..=22.0 };
    exponents.contains(&e) && f64::from(e as i32) == e && pxfm::f_pow(base, e) == power
}

fn is_cube(x: f64, y: f64) -> bool {
    ends::pow(scalar(), &Ends::point(y), 3) == Ends::point(x)
}

macro_rules! monotone {
    ($($NAME:ident = $nearest:ident, $shape:ident, $exact:expr, $kind:ident $domain:ident -> $range:ident $(, $kernel:ident)?;)+) => {$(
        #[doc = concat!("The function that pxfm calls `", stringify!($nearest), "`.")]
        pub static $NAME: Elementary<1> = {
            const F: Monotone = Monotone {
                nearest: pxfm::$nearest,
                shape: Shape::$shape,
                exact: $exact,
                domain: $domain,
                open: monotone!(@$kind),
                range: $range,
            };
            Elementary { image: |[x]| F.image(x), domain: |[x]| F.judge(x), kernel: monotone!(@kernel $($kernel)?) }
        };
    )+};
    (@kernel) => { None };
    (@kernel $kernel:ident) => { Some(Kernel::$kernel) };
    (@open) => { true };
    (@closed) => { false };
}

monotone! {
    CBRT   = f_cbrt,  Increasing, is_cube,                     closed ALL          -> ALL;
    EXP    = f_exp,   Increasing, at_zero,                     closed ALL          -> POSITIVE, Exp;
    EXP2   = f_exp2,  Increasing, |x, y| is_power(2.0, x, y),  closed ALL          -> POSITIVE, Exp2;
    EXP10  = f_exp10, Increasing, |x, y| is_power(10.0, x, y), closed ALL          -> POSITIVE, Exp10;
    EXP_M1 = f_expm1, Increasing, at_zero,                     closed ALL          -> FROM_MINUS_ONE, ExpM1;
    LN     = f_log,   Increasing, at_one,                      open POSITIVE       -> ALL, Ln;
    LOG2   = f_log2,  Increasing, |x, y| is_power(2.0, y, x),  open POSITIVE       -> ALL, Log2;
    LOG10  = f_log10, Increasing, |x, y| is_power(10.0, y, x), open POSITIVE       -> ALL, Log10;
    LN_1P  = f_log1p, Increasing, at_zero,                     open FROM_MINUS_ONE -> ALL, Ln1p;
    ASIN   = f_asin,  Increasing, at_zero,                     closed UNIT         -> QUARTER_TURNS;
    ACOS   = f_acos,  Decreasing, at_one,                      closed UNIT         -> HALF_TURN;
    ATAN   = f_atan,  Increasing, at_zero,                     closed ALL          -> QUARTER_TURNS, Atan;
    SINH   = f_sinh,  Increasing, at_zero,                     closed ALL          -> ALL, Sinh;
    COSH   = f_cosh,  Valley,     at_zero,                     closed ALL          -> FROM_ONE, Cosh;
    TANH   = f_tanh,  Increasing, at_zero,                     closed ALL          -> UNIT, Tanh;
    ASINH  = f_asinh, Increasing, at_zero,                     closed ALL          -> ALL;
    ACOSH  = f_acosh, Increasing, at_one,                      closed FROM_ONE     -> POSITIVE;
    ATANH  = f_atanh, Increasing, at_zero,                     open UNIT           -> ALL;
    ERF    = f_erf,   Increasing, at_zero,                     closed ALL          -> UNIT;
    ERFC   = f_erfc,  Decreasing, at_zero,                     closed ALL          -> UP_TO_TWO;
}
