//! Checks every elementary function against MPFR: `cargo run --release -- [ROUNDS [SEED]]`.
//!
//! A round gives each function one point and one interval, as `f64` and as `f32`. A result must
//! contain the tightest enclosure and reach at most one step beyond it at each end.

mod arguments;
mod oracle;

use std::process::ExitCode;

use directed_interval::{Float, Interval};
use fastrand::Rng;

const INF: f64 = f64::INFINITY;

type Binary<T> = fn(Interval<T>, Interval<T>) -> Interval<T>;

/// A function of two intervals. Those of one ignore the second.
struct Function {
    name: &'static str,
    double: Binary<f64>,
    single: Binary<f32>,
    tightest: Binary<f64>,
    arguments: fn(&mut Rng) -> [f64; 2],
}

macro_rules! function {
    ($name:ident, $ours:expr, $tightest:expr, $arguments:expr) => {
        Function {
            name: stringify!($name),
            double: $ours,
            single: $ours,
            tightest: $tightest,
            arguments: $arguments,
        }
    };
    ($name:ident, |$x:ident| $tightest:expr) => {
        function!($name, |x, _| x.$name(), |$x, _| $tightest, |rng| [arguments::number(rng), 0.0])
    };
    ($name:ident = $mpfr:ident on $lo:expr, $hi:expr) => {
        function!($name, |x| oracle::simple(rug::Float::$mpfr, $lo, $hi, x))
    };
}

const FUNCTIONS: &[Function] = &[
    function!(sqrt = sqrt_round on 0.0, INF),
    function!(cbrt = cbrt_round on -INF, INF),
    function!(exp = exp_round on -INF, INF),
    function!(exp2 = exp2_round on -INF, INF),
    function!(exp10 = exp10_round on -INF, INF),
    function!(exp_m1 = exp_m1_round on -INF, INF),
    function!(ln = ln_round on 0.0, INF),
    function!(log2 = log2_round on 0.0, INF),
    function!(log10 = log10_round on 0.0, INF),
    function!(ln_1p = ln_1p_round on -1.0, INF),
    function!(sin, |x| oracle::wave(rug::Float::sin_round, 1, x)),
    function!(cos, |x| oracle::wave(rug::Float::cos_round, 0, x)),
    function!(tan, |x| oracle::tan(x)),
    function!(asin = asin_round on -1.0, 1.0),
    function!(acos = acos_round on -1.0, 1.0),
    function!(atan = atan_round on -INF, INF),
    function!(sinh = sinh_round on -INF, INF),
    function!(cosh = cosh_round on -INF, INF),
    function!(tanh = tanh_round on -INF, INF),
    function!(asinh = asinh_round on -INF, INF),
    function!(acosh = acosh_round on 1.0, INF),
    function!(atanh = atanh_round on -1.0, 1.0),
    function!(powi, |x, n| x.powi(exponent(n)), |x, n| oracle::powi(x, exponent(n)), |rng| {
        let [x, n] = arguments::power(rng);
        [if rng.bool() { x } else { -x }, n]
    }),
    function!(pow, Interval::pow, oracle::pow, arguments::power),
    function!(hypot, Interval::hypot, oracle::hypot, arguments::point),
    function!(atan2, Interval::atan2, oracle::atan2, arguments::point),
];

/// The whole exponent that an interval stands for: its end nearer to zero.
fn exponent<T: Float>(n: Interval<T>) -> i32 {
    let (lo, hi) = (n.lo().into(), n.hi().into());
    (if lo.abs() < hi.abs() { lo } else { hi }).round() as i32
}

#[derive(Default)]
struct Tally {
    tightest: u64,
    one_step: u64,
    too_wide: u64,
    wrong: u64,
}

impl Tally {
    /// `step` moves a pair of ends one step outward.
    fn record<T: Float>(
        &mut self,
        case: (&str, [Interval<T>; 2]),
        ours: Interval<T>,
        tightest: Interval<T>,
        step: fn(T, T) -> Interval<T>,
    ) {
        let faults = if ours == tightest {
            return self.tightest += 1;
        } else if !tightest.is_subset(ours) {
            &mut self.wrong
        } else if !tightest.is_empty() && ours.is_subset(step(tightest.lo(), tightest.hi())) {
            return self.one_step += 1;
        } else {
            &mut self.too_wide
        };
        *faults += 1;
        if *faults <= 5 {
            println!("{case:?} gave {ours:?}, and the tightest is {tightest:?}");
        }
    }

    fn check(&mut self, f: &Function, ends: [[f64; 2]; 2]) {
        let case @ [x, y] = ends.map(|[lo, hi]| Interval::new(lo, hi));
        self.record((f.name, case), (f.double)(x, y), (f.tightest)(x, y), |lo, hi| {
            Interval::new(lo.next_down(), hi.next_up())
        });
        let case @ [x, y] = ends.map(|ends| {
            let [lo, hi] = ends.map(|end| end as f32);
            Interval::new(lo.min(f32::MAX), hi.max(f32::MIN))
        });
        let tightest = (f.tightest)(x.round_outward(), y.round_outward()).round_outward();
        self.record((f.name, case), (f.single)(x, y), tightest, |lo, hi| {
            Interval::new(lo.next_down(), hi.next_up())
        });
    }

    fn print(&self, name: &str) {
        let Self { tightest, one_step, too_wide, wrong } = self;
        println!("{name:8} {tightest:>10} {one_step:>10} {too_wide:>10} {wrong:>10}");
    }
}

fn main() -> ExitCode {
    let mut options = std::env::args().skip(1).map(|n| n.parse().expect("usage: [ROUNDS [SEED]]"));
    let (rounds, seed) = (options.next().unwrap_or(1_000_000), options.next().unwrap_or(1));
    let mut total = Tally::default();
    println!("function   tightest   one step   too wide      wrong");
    for f in FUNCTIONS {
        let (rng, mut tally) = (&mut Rng::with_seed(seed), Tally::default());
        for _ in 0..rounds {
            let point = (f.arguments)(rng);
            tally.check(f, point.map(|x| [x, x]));
            tally.check(f, point.map(|x| arguments::interval(rng, x)));
        }
        tally.print(f.name);
        total.tightest += tally.tightest;
        total.one_step += tally.one_step;
        total.too_wide += tally.too_wide;
        total.wrong += tally.wrong;
    }
    total.print("all");
    ExitCode::from(u8::from(total.too_wide + total.wrong > 0))
}
