//! Compiled formulas behind one interface, for the tests and the score table.

pub mod score;
pub mod table;

use std::ops::ControlFlow;

use directed_interval::{
    Backend, Enclosure, Formula, Function, Interval, Monotonicity, RealInterval, RefineOptions,
};

/// What refinement found.
pub struct Refined {
    /// The bounds.
    pub enclosure: Enclosure,
    /// Whether they met the tolerance.
    pub converged: bool,
    /// The intervals round the infimum and the supremum.
    pub extremes: [Interval; 2],
    /// The points near the minimum and the maximum, where there are any.
    pub points: Vec<Vec<f64>>,
    /// The boxes evaluated.
    pub boxes: usize,
}

/// A [`Function`] with its number of parameters erased.
#[allow(missing_docs, reason = "the methods are those of `Function`")]
pub trait Subject {
    fn natural(&self, x: &[Interval]) -> Interval;
    fn outer(&self, x: &[Interval]) -> Interval;
    /// `outer_real` on the box without its ends, but for the sides that are points.
    fn outer_of_interior(&self, x: &[Interval]) -> RealInterval;
    fn range(&self, x: &[Interval]) -> Enclosure;
    fn slopes(&self, x: &[Interval]) -> Vec<(Interval, Monotonicity)>;
    fn refine(&self, x: &[Interval], options: RefineOptions) -> Refined;
    fn batches(&self, boxes: &[Vec<Interval>]) -> Vec<(Interval, Enclosure)>;
    fn on(&self, backend: Backend) -> Option<Box<dyn Subject>>;
    fn explain(&self) -> &'static str;
}

/// Erases the type of a function.
pub fn subject<const N: usize>(f: Function<impl Formula, N>) -> Box<dyn Subject> {
    Box::new(f)
}

fn array<const N: usize>(x: &[Interval]) -> [Interval; N] {
    x.try_into().expect("one side for each parameter")
}

impl<F: Formula, const N: usize> Subject for Function<F, N> {
    fn natural(&self, x: &[Interval]) -> Interval {
        self.natural(array(x))
    }

    fn outer(&self, x: &[Interval]) -> Interval {
        self.outer(array(x))
    }

    fn outer_of_interior(&self, x: &[Interval]) -> RealInterval {
        self.outer_real(array(x).map(|side| match side.lo() < side.hi() {
            true => RealInterval::open(side.lo(), side.hi()),
            false => side.into(),
        }))
    }

    fn range(&self, x: &[Interval]) -> Enclosure {
        self.range(array(x))
    }

    fn slopes(&self, x: &[Interval]) -> Vec<(Interval, Monotonicity)> {
        self.gradient(array(x)).into_iter().zip(self.monotonicity(array(x))).collect()
    }

    fn refine(&self, x: &[Interval], options: RefineOptions) -> Refined {
        let best = self
            .refine_with(array(x), options, |_| ControlFlow::Continue(()))
            .expect("a valid tolerance");
        let points = [best.argmin(), best.argmax()].into_iter().flatten().map(Vec::from).collect();
        Refined {
            enclosure: best.enclosure(),
            converged: best.converged(),
            extremes: [best.min(), best.max()],
            points,
            boxes: best.boxes(),
        }
    }

    fn batches(&self, boxes: &[Vec<Interval>]) -> Vec<(Interval, Enclosure)> {
        let boxes: Vec<_> = boxes.iter().map(|x| array(x)).collect();
        let (mut naturals, mut ranges) =
            (vec![Interval::EMPTY; boxes.len()], vec![Enclosure::default(); boxes.len()]);
        self.natural_batch(&boxes, &mut naturals);
        self.range_batch(&boxes, &mut ranges);
        naturals.into_iter().zip(ranges).collect()
    }

    fn on(&self, backend: Backend) -> Option<Box<dyn Subject>> {
        self.on(backend).map(subject)
    }

    fn explain(&self) -> &'static str {
        self.explain()
    }
}

/// The formulas of one table, compiled, each with its text.
pub type Subjects = Vec<(&'static str, Box<dyn Subject>)>;

/// The formulas that the build script wrote to `NAME.rs`.
#[macro_export]
macro_rules! compiled {
    ($name:literal) => {{
        #[allow(unused_imports, reason = "a table that is not at hand has no formulas")]
        use {directed_interval::interval, $crate::subject};
        include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"))
    }};
}

/// The compiled form of an expression.
pub fn find<'a>(subjects: &'a Subjects, expression: &str) -> &'a dyn Subject {
    &*subjects
        .iter()
        .find(|(text, _)| *text == expression)
        .expect("built with DIRECTED_INTERVAL_DATA set")
        .1
}

/// A box such as `x=[0,1] y=[2,3]`, whose ends are floats.
pub fn parse_box(text: &str) -> Vec<Interval> {
    let float = |text: &str| text.parse().expect("a float");
    table::sides(text).map(|(_, [lo, hi])| Interval::new(float(lo), float(hi))).collect()
}

/// A file of the outside test data, if `DIRECTED_INTERVAL_DATA` names its folder.
pub fn data(name: &str) -> Option<String> {
    let path = std::path::Path::new(&std::env::var_os("DIRECTED_INTERVAL_DATA")?).join(name);
    Some(
        std::fs::read_to_string(&path)
            .unwrap_or_else(|error| panic!("{}: {error}", path.display())),
    )
}
