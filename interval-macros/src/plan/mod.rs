//! What the emitted code computes: the graph of each kernel.

mod branches;
mod derivative;
mod explain;
mod outputs;
mod slopes;
mod solve;
mod symmetry;
mod tighten;
mod traits;

use std::collections::{BTreeMap, BTreeSet};

pub use branches::Check;
pub use outputs::Outputs;
pub use solve::{Condition, Solution};

use crate::algebra::Algebra;
use crate::graph::{Extra, Graph, Id, Op, Written};
use crate::number::Number;
use crate::syntax::Syntax;
use branches::Branches;
use derivative::Differentiator;
use symmetry::Symmetries;
use tighten::{Methods, Tightener};
pub use traits::Traits;

/// With more operands than this, those that occur once have no derivative.
const MANY_OPERANDS: usize = 32;

/// A function with more operands than this is a fit to data. None of them has a derivative, and
/// rewriting and the costly methods, which would copy the code of every term, are left out.
const DATA: usize = 128;

/// A straight-line program.
pub struct Kernel {
    pub value: Id,
    /// The operations of the formula as written, whose domains must be checked.
    pub checked: BTreeSet<Id>,
    /// The checks of branches and within them, which come last.
    pub guarded: Vec<Check>,
}

/// The kernels of a formula; `Formula` in the run time says what each is for. One that is `None`
/// would add nothing to `value`, or is never called.
pub struct Plan {
    pub graph: Graph,
    pub extras: Vec<Extra>,
    pub parameters: usize,
    pub variables: usize,
    pub value: Kernel,
    pub natural: Option<Kernel>,
    pub primary: Option<Kernel>,
    /// The derivative by each variable.
    pub gradient: Option<BTreeMap<usize, Id>>,
    pub deep: Option<Kernel>,
    /// The variables that repeat in the primary form.
    pub repeated: BTreeSet<usize>,
    /// Those of them that do not on a box that decides every test.
    pub tested: BTreeSet<usize>,
    pub traits: Traits,
    /// The names of the parameters.
    pub names: Vec<String>,
    pub symmetries: Symmetries,
    pub explanation: String,
}

impl Kernel {
    fn new(value: Id, checked: BTreeSet<Id>) -> Self {
        Self { value, checked, guarded: Vec::new() }
    }
}

impl Plan {
    pub fn new(syntax: &Syntax, Written { mut graph, roots, extras }: Written) -> Self {
        let root = roots[0];
        let written = graph.below(&[root]);
        let reusable = syntax.parameters.is_some();
        let variables = syntax.parameter_count() + syntax.operands.len() + extras.len();
        let has_data = syntax.parameter_count() > 0 && syntax.operands.len() > DATA;
        // Each phase of the algebra may do work, and add operations, in proportion to the formula's size.
        let fuel =
            if has_data { 0 } else { 2000 + 150 * written.len().min(250) + 10 * written.len() };
        let room = 200 + written.len();

        let mut algebra = Algebra::new(&mut graph);
        algebra.refuel(fuel);
        algebra.make_room(room);
        let rewrites = algebra.simplify(root);
        let primary = algebra.best(root);
        let repeated = algebra.graph.repeated(primary);
        let traits = Traits::of(algebra.graph, &written, &rewrites, &repeated, variables);
        let symmetries = match reusable && !repeated.is_empty() {
            true => Symmetries::of(algebra.graph, &written, variables),
            false => Symmetries::default(),
        };
        let mut differentiator = Differentiator::default();

        let mut light = Tightener::new(&written, &rewrites, None);
        let value = light.kernel(&mut algebra, &mut differentiator);
        let gradient = (reusable || traits.dependent).then(|| {
            // So many operands are data. Their derivatives would double the code, and only the repeated
            // ones need them.
            let (first, algebra) = (syntax.parameter_count(), &mut algebra);
            algebra.make_room(2 * room);
            let few = syntax.operands.len() <= MANY_OPERANDS;
            let wanted = |k: usize| match k.checked_sub(first + syntax.operands.len()) {
                Some(extra) => matches!(extras[extra], Extra::Inline(_)),
                None => k < first || few || (repeated.contains(&k) && !has_data),
            };
            let mut gradient =
                slopes::slopes(algebra, &mut differentiator, primary, wanted, Some(2 * fuel));
            slopes::share_reciprocals(algebra.graph, &mut gradient);
            let graph = &mut *algebra.graph;
            let (zero, unknown) = (graph.constant(Number::ZERO), graph.insert(Op::Unknown, vec![]));
            let mut slope = |k: usize| match gradient.get(&k) {
                Some(&id) => light.substitute(graph, id),
                None if wanted(k) => zero,
                None => unknown,
            };
            (0..variables).map(|k| (k, slope(k))).collect()
        });

        algebra.refuel(fuel);
        algebra.make_room(room);
        let mut thorough = Tightener::new(&written, &rewrites, Some(Methods::default()));
        let deep = (!has_data)
            .then(|| thorough.kernel(&mut algebra, &mut differentiator))
            .filter(|deep| deep.value != value.value);

        let branches = Branches::new(&mut algebra, root);
        let mut narrowed = |kernel: Kernel| match &branches {
            Some(branches) => branches.narrowed(&mut graph, kernel.value),
            None => kernel,
        };
        let (value, deep) = (narrowed(value), deep.map(narrowed));
        let gradient = gradient.map(|gradient| branches::narrow_gradient(&mut graph, gradient));
        let natural = match &branches {
            Some(branches) => branches.natural(&mut graph),
            None => Kernel::new(root, written.iter().copied().collect()),
        };

        let tested = branches.map(|_| &repeated - &graph.repeated_if_decided(primary));

        let rewritten = value.value != root || primary != root;
        let summary = explain::Summary {
            root,
            primary,
            repeated: &repeated,
            methods: thorough.methods(),
            expandable: traits.expandable,
            symmetries: &symmetries,
        };
        Self {
            explanation: if reusable {
                explain::explain(&graph, syntax, &extras, &summary)
            } else {
                String::new()
            },
            natural: (reusable && rewritten).then_some(natural),
            primary: rewritten.then(|| Kernel::new(primary, BTreeSet::new())),
            names: syntax.parameters.clone().unwrap_or_default(),
            graph,
            extras,
            parameters: syntax.parameter_count(),
            variables,
            value,
            gradient,
            deep,
            repeated,
            tested: tested.unwrap_or_default(),
            traits,
            symmetries,
        }
    }
}
