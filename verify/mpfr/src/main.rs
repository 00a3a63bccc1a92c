//! Checks every elementary function against MPFR: `cargo run --release -- [ROUNDS [SEED]]`.
//!
//! A round gives each function one point and one interval, as `f64` and as `f32`. A result must
//! contain the tightest enclosure and reach at most one step beyond it at each end. Where the function
//! has a vector kernel, every back end must give the same bits, and the kernel must keep its error bound.

mod arguments;
mod compiled;
mod kernels;
mod oracle;
#[allow(unused, reason = "the kernels need only one back end")]
#[path = "../../../interval-core/src/rounding/mod.rs"]
mod rounding;
mod vector;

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
    function!(
        erf,
        |x, _| x.erf(),
        |x, _| oracle::simple(rug::Float::erf_round, -INF, INF, x),
        arguments::bell
    ),
    function!(
        erfc,
        |x, _| x.erfc(),
        |x, _| oracle::simple(rug::Float::erfc_round, -INF, INF, x),
        arguments::bell
    ),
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

/// Prints a row for each vector kernel, and says whether all is well.
fn check_kernels(rounds: u64, seed: u64) -> bool {
    let mut well = true;
    println!("\nkernel   error/bound  left to pxfm       hard  different");
    for kernel in kernels::KERNELS {
        let Some(found) = kernel.check(&mut Rng::with_seed(seed), rounds) else {
            println!("NOT TESTED: the kernels, since this CPU lacks AVX2");
            return true;
        };
        // A result is the nearest float's neighbours, less what its range or exactness takes away.
        let (boxes, wanted): (Vec<_>, Vec<_>) = found
            .hard
            .iter()
            .map(|&at| {
                let (x, nearest) = (at.map(Interval::point), kernel.nearest(at));
                let f = FUNCTIONS
                    .iter()
                    .find(|f| f.name == kernel.name)
                    .expect("a kernel has a function");
                let steps = Interval::new(nearest.next_down(), nearest.next_up());
                (x, (f.double)(x[0], x[1]).intersection(steps).hull(Interval::point(nearest)))
            })
            .unzip();
        let different = compiled::check(kernel.name, &boxes, &wanted);
        println!(
            "{:8} {:>11.3} {:>12.2}% {:>10} {different:>10}",
            kernel.name,
            found.worst,
            100.0 * found.left,
            boxes.len()
        );
        well &= found.worst <= 1.0 && different == 0;
    }
    well
}

fn main() -> ExitCode {
    let mut options = std::env::args().skip(1).map(|n| n.parse().expect("usage: [ROUNDS [SEED]]"));
    let (rounds, seed) = (options.next().unwrap_or(1_000_000), options.next().unwrap_or(1));
    let (mut total, mut different) = (Tally::default(), 0);
    println!("function   tightest   one step   too wide      wrong");
    for f in FUNCTIONS {
        let (rng, mut tally) = (&mut Rng::with_seed(seed), Tally::default());
        let mut boxes = Vec::new();
        for _ in 0..rounds {
            let point = (f.arguments)(rng);
            for ends in [point.map(|x| [x, x]), point.map(|x| arguments::interval(rng, x))] {
                tally.check(f, ends);
                boxes.push(ends.map(|[lo, hi]| Interval::new(lo, hi)));
            }
        }
        let wanted: Vec<_> = boxes.iter().map(|&[x, y]| (f.double)(x, y)).collect();
        different += compiled::check(f.name, &boxes, &wanted);
        tally.print(f.name);
        total.tightest += tally.tightest;
        total.one_step += tally.one_step;
        total.too_wide += tally.too_wide;
        total.wrong += tally.wrong;
    }
    total.print("all");
    println!("results of formulas that differ from these: {different}");
    let well = check_kernels(rounds, seed) && total.too_wide + total.wrong == 0 && different == 0;
    ExitCode::from(u8::from(!well))
}
