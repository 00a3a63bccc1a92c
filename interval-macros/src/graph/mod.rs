//! Expressions as one graph in which equal subexpressions are the same node.

mod branch;
mod build;
mod lower;
mod print;

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Index;
use std::rc::Rc;

pub use lower::{Dialect, Extra, Written, instantiate, lower};
pub use print::print;

use crate::functions::Function;
use crate::limits::FOLDING;
use crate::number::Number;

/// A node. Its arguments have smaller ids.
pub type Id = usize;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Constant(Number),
    Pi,
    Variable(usize),
    Neg,
    Add,
    Sub,
    Mul,
    Div,
    Pow(u32),
    Call(&'static Function),
    /// A derivative that is not taken: everything.
    Unknown,
    /// `if test < 0 { yes } else { no }`, with the arguments in that order.
    Branch,
    /// The check of a branch, on its test and the gap between its arms. It has no value.
    Seam,
    /// The remaining operations are those of `Arithmetic` and `Bounding` with the same names.
    Meet,
    Pin,
    Span,
    /// The degree of each axis. The arguments are the axes, then the table.
    Bernstein(Vec<usize>),
    /// In Kaucher's arithmetic: the dual of a variable.
    Dual,
    /// In Kaucher's arithmetic: the directed interval between two constants.
    Between,
    /// In Kaucher's arithmetic: `A - dual A`.
    MinusDual,
    /// In Kaucher's arithmetic: `A / dual A`.
    OverDual,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub op: Op,
    pub args: Vec<Id>,
    /// The variables that it depends on, in order.
    pub variables: Rc<[usize]>,
    /// How many variables it has when it is written out as a tree.
    pub occurrences: u64,
    /// How many terms it has when it is written out as a sum.
    pub summands: usize,
    pub depth: usize,
    /// Neither end of its enclosure can be negative.
    pub nonnegative: bool,
    /// It is or has a [`Op::Branch`].
    pub branches: bool,
}

#[derive(Clone)]
pub struct Graph {
    nodes: Vec<Node>,
    ids: HashMap<(Op, Vec<Id>), Id>,
    duals: HashMap<Id, Id>,
    dialect: Dialect,
    /// What is left of [`FOLDING`].
    folding: Cell<u64>,
}

impl Index<Id> for Graph {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id]
    }
}

impl Graph {
    pub fn new(dialect: Dialect) -> Self {
        Self {
            nodes: Vec::new(),
            ids: HashMap::new(),
            duals: HashMap::new(),
            dialect,
            folding: Cell::new(FOLDING),
        }
    }

    /// The node, exactly as it is given.
    pub fn insert(&mut self, op: Op, args: Vec<Id>) -> Id {
        let key = (op, args);
        if let Some(&id) = self.ids.get(&key) {
            return id;
        }
        let (op, args) = key.clone();
        let mut node = Node {
            branches: op == Op::Branch,
            op,
            args,
            variables: Rc::new([]),
            occurrences: 0,
            summands: 1,
            depth: 0,
            nonnegative: false,
        };
        for &arg in &node.args {
            node.variables = union(&node.variables, &self[arg].variables);
            node.occurrences = node.occurrences.saturating_add(self[arg].occurrences);
            node.depth = node.depth.max(self[arg].depth + 1);
            node.branches |= self[arg].branches;
        }
        if let (Op::Branch, &[test, yes, no]) = (&node.op, &node.args[..]) {
            // As `repeated_in_branches` counts them.
            let repeats = [self[test].occurrences, self.repeats(yes), self.repeats(no)];
            node.occurrences =
                repeats.into_iter().fold(node.variables.len() as u64, u64::saturating_add);
        }
        if let Op::Variable(variable) = node.op {
            (node.variables, node.occurrences) = (Rc::new([variable]), 1);
        }
        if matches!(node.op, Op::Neg | Op::Add | Op::Sub) {
            node.summands =
                node.args.iter().fold(0, |sum, &arg| self[arg].summands.saturating_add(sum));
        }
        node.nonnegative = match &node.op {
            Op::Constant(c) => !c.is_negative(),
            Op::Pi => true,
            Op::Pow(n) if n.is_multiple_of(2) => true,
            Op::Call(f) => f.nonnegative,
            Op::Branch => node.args[1..].iter().all(|&arg| self[arg].nonnegative),
            // A quotient is left out: by a divisor of zero it is the whole line.
            Op::Add | Op::Mul | Op::Pow(_) | Op::Meet => {
                node.args.iter().all(|&arg| self[arg].nonnegative)
            }
            _ => false,
        };
        self.nodes.push(node);
        self.ids.insert(key, self.nodes.len() - 1);
        self.nodes.len() - 1
    }

    pub fn number(&self, id: Id) -> Option<&Number> {
        match &self[id].op {
            Op::Constant(c) => Some(c),
            _ => None,
        }
    }

    /// The occurrences of variables beyond the first of each. With none, evaluation is exact.
    pub fn repeats(&self, id: Id) -> u64 {
        self[id].occurrences - self[id].variables.len() as u64
    }

    /// The variables that occur more than once.
    pub fn repeated(&self, root: Id) -> BTreeSet<usize> {
        if self[root].branches {
            return self.repeated_in_branches(root);
        }
        let mut paths = BTreeMap::from([(root, 1_u8)]);
        let mut repeated = BTreeSet::new();
        while let Some((id, count)) = paths.pop_last() {
            if count > 1 {
                repeated.extend(self[id].variables.iter());
            } else if self.repeats(id) > 0 || !paths.is_empty() {
                for &arg in &self[id].args {
                    let paths = paths.entry(arg).or_default();
                    *paths = paths.saturating_add(1);
                }
            }
        }
        repeated
    }

    /// The roots and all that they depend on, arguments first.
    pub fn below(&self, roots: &[Id]) -> Vec<Id> {
        self.below_until(roots, |_| false)
    }

    /// As [`below`](Self::below), but without the nodes that are `known` and what only they need.
    pub fn below_until(&self, roots: &[Id], known: impl Fn(Id) -> bool) -> Vec<Id> {
        let mut seen = vec![false; roots.iter().max().map_or(0, |last| last + 1)];
        let (mut pending, mut found) = (roots.to_vec(), Vec::new());
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut seen[id], true) && !known(id) {
                found.push(id);
                pending.extend_from_slice(&self[id].args);
            }
        }
        found.sort_unstable();
        found
    }

    /// How many operations evaluating the roots takes.
    pub fn cost(&self, roots: &[Id]) -> usize {
        self.below(roots).into_iter().filter(|&id| !self[id].args.is_empty()).count()
    }

    /// The node with other arguments, looked up in `map`.
    pub fn with_args(&mut self, id: Id, map: &HashMap<Id, Id>) -> Id {
        let args = self[id].args.iter().map(|arg| *map.get(arg).unwrap_or(arg)).collect();
        self.insert(self[id].op.clone(), args)
    }

    /// The expression with the replacements in `map` made throughout. `map` keeps the work.
    pub fn substitute(&mut self, root: Id, map: &mut HashMap<Id, Id>) -> Id {
        for id in self.below_until(&[root], |id| map.contains_key(&id)) {
            let new = self.with_args(id, map);
            map.insert(id, new);
        }
        map[&root]
    }

    /// The items in groups that share no variable with one another, in order of their first items.
    pub fn independent_groups<T>(
        &self,
        items: Vec<T>,
        nodes: impl Fn(&T) -> Vec<Id>,
    ) -> Vec<Vec<T>> {
        let mut leader: Vec<usize> = (0..items.len()).collect();
        let find = |leader: &[usize], mut i: usize| {
            while leader[i] != i {
                i = leader[i];
            }
            i
        };
        let mut first_with = HashMap::new();
        for (i, item) in items.iter().enumerate() {
            for variable in nodes(item).into_iter().flat_map(|id| self[id].variables.iter()) {
                let (a, b) =
                    (find(&leader, *first_with.entry(variable).or_insert(i)), find(&leader, i));
                leader[a.max(b)] = a.min(b);
            }
        }
        let mut groups: BTreeMap<usize, Vec<T>> = BTreeMap::new();
        for (i, item) in items.into_iter().enumerate() {
            groups.entry(find(&leader, i)).or_default().push(item);
        }
        groups.into_values().collect()
    }
}

fn union(a: &Rc<[usize]>, b: &Rc<[usize]>) -> Rc<[usize]> {
    let (large, small) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut all = None;
    for variable in small.iter().rev() {
        if let Err(place) = large.binary_search(variable) {
            all.get_or_insert_with(|| large.to_vec()).insert(place, *variable);
        }
    }
    all.map_or_else(|| large.clone(), Rc::from)
}
