//! The promises of docs/guarantees.md, for one formula on one box.

use directed_interval::{Backend, Enclosure, Interval, Monotonicity, RefineOptions, Verdict};
use directed_interval_trials::{Refined, Subject};
use fastrand::Rng;

use crate::boxes::points;
use crate::generate::{Expr, INTERVAL, NAMES, PARAMETERS, operands};
use crate::oracle::{Failure, Oracle, Value};

/// A broken promise, in words.
pub type Broken = String;

macro_rules! ensure {
    ($holds:expr, $($message:tt)+) => {
        if !$holds {
            return Err(format!($($message)+));
        }
    };
}

const BOXES: usize = 120;

/// A formula on a box. The seed gives its operands and its points.
pub struct Case<'a> {
    pub seed: u64,
    pub expr: &'a Expr,
    pub f: &'a dyn Subject,
    pub x: &'a [Interval],
}

type Sample = (Vec<f64>, Value);

pub fn holds(bound: Interval, value: &Value) -> bool {
    !bound.is_empty() && value.may_be_at_least(bound.lo()) && value.may_be_at_most(bound.hi())
}

impl Case<'_> {
    /// Checks every promise, and says whether an inner bound was among the things checked.
    pub fn check(&self, oracle: &mut Oracle) -> Result<bool, Broken> {
        let Self { f, x, .. } = *self;
        let (natural, range) = (f.natural(x), f.range(x));
        if x.iter().any(Interval::is_empty) {
            ensure!(
                natural.is_empty() && range.outer().is_empty() && !range.is_defined(),
                "{range:?}"
            );
            return Ok(false);
        }
        let mut options = RefineOptions::relative(1e-7);
        options.max_boxes = BOXES;
        let refined = f.refine(x, options);
        let best = refined.enclosure;
        let chain = [range.inner(), best.inner(), best.outer(), range.outer(), natural];
        ensure!(chain.is_sorted_by(|a, b| a.is_subset(*b)), "the bounds are not nested: {chain:?}");
        ensure!(f.outer(x) == range.outer(), "`outer` is {:?}, but {range:?}", f.outer(x));
        for r in [range, best] {
            let (outer, inner) = (r.outer(), r.inner());
            let gap = (inner.lo() - outer.lo()).max(outer.hi() - inner.hi());
            ensure!(inner.is_empty() || gap.is_nan() || r.gap() >= gap, "gap {} of {r:?}", r.gap());
            ensure!(r.is_defined() || !r.is_continuous(), "{r:?}");
            ensure!(r.is_defined() == (r.check(outer) == Verdict::Proved), "the verdict of {r:?}");
        }

        let (samples, all_known) = self.sample(oracle, &refined)?;
        self.values(&samples, best)?;
        self.extremes(&samples, all_known, &refined)?;
        let slopes = f.slopes(x);
        if best.is_continuous() {
            edges(&samples, &slopes)?;
        }
        self.derivatives(oracle, &samples, &slopes)?;
        if !all_known || self.expr.has(INTERVAL) || !x.iter().all(Interval::is_finite) {
            return Ok(false);
        }
        witness(&samples, &slopes, &refined)
    }

    /// The values at the corners, at random points and at those of refinement; and whether the oracle
    /// was sure of all.
    fn sample(
        &self,
        oracle: &mut Oracle,
        refined: &Refined,
    ) -> Result<(Vec<Sample>, bool), Broken> {
        let (k, [lo, hi]) = operands(self.seed);
        let mut sides = self.x.to_vec();
        sides.extend([Interval::point(k), Interval::new(lo, hi)]);
        let mut points = points(&mut Rng::with_seed(self.seed), &sides);
        for point in &refined.points {
            ensure!(
                self.x.iter().zip(point).all(|(side, &p)| side.contains(p)),
                "{point:?} is outside"
            );
            points.push([&point[..], &[k, lo]].concat());
        }
        let unused: Vec<_> = (0..NAMES.len()).filter(|&k| !self.expr.has(k)).collect();
        let (mut samples, mut all_known, mut seen) = (Vec::new(), true, Vec::new());
        for mut point in points {
            unused.iter().for_each(|&k| point[k] = sides[k].mid());
            if seen.contains(&point) {
                continue;
            }
            seen.push(point.clone());
            match oracle.value(self.expr, &point) {
                Ok(value) => samples.push((point, value)),
                Err(Failure::Undefined) => {
                    ensure!(!refined.enclosure.is_defined(), "it has no value at {point:?}");
                }
                Err(Failure::Unsure) => all_known = false,
            }
        }
        Ok((samples, all_known))
    }

    fn values(&self, samples: &[Sample], best: Enclosure) -> Result<(), Broken> {
        let open = self.f.outer_of_interior(self.x);
        for (point, value) in samples {
            ensure!(holds(best.outer(), value), "{value} at {point:?} is outside {best:?}");
            let same_piece = value.branches == samples[0].1.branches;
            ensure!(!best.is_continuous() || same_piece, "there is a break before {point:?}");
            let is_inside = |(side, &p): (&Interval, _)| {
                side.width() == 0.0 || (side.lo() < p && p < side.hi())
            };
            if self.x.iter().zip(point).all(is_inside) {
                let at_open_end = (open.is_lo_open() && value.is_exactly(open.lo()))
                    || (open.is_hi_open() && value.is_exactly(open.hi()));
                ensure!(
                    holds(open.closure(), value) && !at_open_end,
                    "{value} at {point:?} is outside {open}"
                );
            }
        }
        Ok(())
    }

    /// The outer ends of `min` and `max` are those of the outer bound, and refinement's points witness the
    /// inner ones.
    fn extremes(
        &self,
        samples: &[Sample],
        all_known: bool,
        refined: &Refined,
    ) -> Result<(), Broken> {
        let ([min, max], best) = (refined.extremes, refined.enclosure);
        let ends = |x: Interval| (x.lo().to_bits(), x.hi().to_bits());
        let may_lack = !best.is_defined() && min.hull(max).is_entire();
        ensure!(
            (ends(min).0, ends(max).1) == ends(best.outer())
                && (may_lack || min.hull(max) == best.outer()),
            "{min:?} and {max:?} for {best:?}"
        );
        if all_known
            && !best.is_continuous()
            && !self.expr.has(INTERVAL)
            && refined.points.len() == 2
        {
            let low = samples.iter().any(|(_, value)| value.may_be_at_most(min.hi()));
            let high = samples.iter().any(|(_, value)| value.may_be_at_least(max.lo()));
            ensure!(low && high, "no value reaches {min:?} or {max:?}");
        }
        Ok(())
    }

    /// The gradient holds each derivative that there is, at a corner and at one more point.
    fn derivatives(
        &self,
        oracle: &mut Oracle,
        samples: &[Sample],
        slopes: &[(Interval, Monotonicity)],
    ) -> Result<(), Broken> {
        let k = self.seed as usize % PARAMETERS;
        let k = if self.expr.has(k) { k } else { 0 };
        for (point, value) in samples.first().into_iter().chain(samples.last()) {
            if let Some(derivative) = oracle.derivative(self.expr, point, value, k) {
                let gradient = slopes[k].0;
                ensure!(
                    holds(gradient, &derivative),
                    "derivative {k} at {point:?} is {derivative}, not in {gradient:?}"
                );
            }
        }
        Ok(())
    }
}

/// By the mean-value theorem, the slope along an edge is a mean of derivatives.
fn edges(samples: &[Sample], slopes: &[(Interval, Monotonicity)]) -> Result<(), Broken> {
    for ((p, from), (q, to)) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
        if let [k @ 0..PARAMETERS] = (0..p.len()).filter(|&k| p[k] != q[k]).collect::<Vec<_>>()[..]
            && q[k] - p[k] > 1e-5
        {
            let (slope, (gradient, monotonicity)) = (from.slope(to, p[k], q[k]), slopes[k]);
            let signs = match monotonicity {
                Monotonicity::Increasing => Interval::new(0.0, f64::INFINITY),
                Monotonicity::Decreasing => Interval::new(f64::NEG_INFINITY, 0.0),
                Monotonicity::Constant => Interval::point(0.0),
                _ => Interval::ENTIRE,
            };
            ensure!(
                holds(gradient.intersection(signs), &slope),
                "slope {slope} from {p:?} to {q:?}: {:?}",
                slopes[k]
            );
        }
    }
    Ok(())
}

/// The refined points witness the inner bound. A monotone formula's corners do so to the last bit.
fn witness(
    samples: &[Sample],
    slopes: &[(Interval, Monotonicity)],
    refined: &Refined,
) -> Result<bool, Broken> {
    let monotone = slopes.iter().all(|&(_, monotonicity)| monotonicity != Monotonicity::Unknown);
    let inner = refined.enclosure.inner();
    if inner.is_empty() || !(monotone || (refined.converged && refined.boxes < BOXES)) {
        return Ok(false);
    }
    let slack = if monotone { 0.0 } else { 1e-6 * inner.width() + 1e-13 * inner.mag() };
    let low = samples.iter().any(|(_, value)| value.may_be_at_most(inner.lo() + slack));
    let high = samples.iter().any(|(_, value)| value.may_be_at_least(inner.hi() - slack));
    ensure!(low && high, "no value reaches an end of the inner bound {inner:?}");
    Ok(true)
}

/// Everything that a function says of the boxes, alone and in a batch, as text.
///
/// # Errors
///
/// If the two differ.
pub fn answers(f: &dyn Subject, boxes: &[Vec<Interval>]) -> Result<String, Broken> {
    let batched = f.batches(boxes);
    for (x, batched) in boxes.iter().zip(&batched) {
        let alone = (f.natural(x), f.range(x));
        ensure!(alone == *batched, "{alone:?} alone, but {batched:?} in a batch");
    }
    Ok(format!("{batched:?} {:?}", boxes.iter().map(|x| f.slopes(x)).collect::<Vec<_>>()))
}

/// Every back end that the CPU has gives the same bits.
///
/// # Errors
///
/// The two answers that differ.
pub fn same_bits(f: &dyn Subject, boxes: &[Vec<Interval>]) -> Result<(), Broken> {
    let best = answers(f, boxes)?;
    for &backend in Backend::ALL.iter().filter(|&&backend| backend != Backend::best()) {
        if let Some(other) = f.on(backend) {
            let other = answers(&*other, boxes)?;
            ensure!(other == best, "{best}, but with {backend} {other}");
        }
    }
    Ok(())
}
