//! A condition as the signs of some numbers, joined by `&&` and `||` alone.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::collections::HashMap;

use syn::{Error, Result};

use super::{Expr, Index, Kind, Output, Syntax};
use crate::limits::CLAUSES;

/// As the run time's type of this name. Parts come before the whole.
#[derive(Clone, Copy)]
pub enum Clause {
    Sign(usize, [bool; 3]),
    And(usize, usize),
    Or(usize, usize),
}

/// Makes the difference of the sides of each comparison an output, and returns the clauses on them.
pub fn clauses(syntax: &mut Syntax) -> Result<Vec<Clause>> {
    let (span, root) = (syntax.span(), syntax.roots[0]);
    if !cfg!(feature = "std") {
        return Err(Error::new(span, "a region needs the feature `std` of directed-interval"));
    }
    syntax.roots.clear();
    syntax.output = Output::Several;
    let mut writer = Writer { syntax, outputs: HashMap::new(), clauses: Vec::new(), parts: 0 };
    writer.write(root, true).ok_or_else(|| {
        Error::new(
            span,
            format!("written out, the condition has more than the limit of {CLAUSES} parts"),
        )
    })?;
    Ok(writer.clauses)
}

struct Writer<'a> {
    syntax: &'a mut Syntax,
    /// The output of each comparison.
    outputs: HashMap<Index, usize>,
    clauses: Vec<Clause>,
    parts: usize,
}

impl Writer<'_> {
    /// The clause that says that the node has this truth. De Morgan's laws keep the order of evaluation.
    fn write(&mut self, node: Index, truth: bool) -> Option<usize> {
        self.parts = Some(self.parts + 1).filter(|&parts| parts <= CLAUSES)?;
        let Expr { kind, children, span } = &self.syntax.nodes[node];
        let (children, span) = (children.clone(), *span);
        let clause = match *kind {
            Kind::Not => return self.write(children[0], !truth),
            Kind::Compare(relation) => {
                let Syntax { nodes, roots, .. } = &mut *self.syntax;
                let output = *self.outputs.entry(node).or_insert_with(|| {
                    nodes.push(Expr { kind: Kind::Binary('-'), children, span });
                    roots.push(nodes.len() - 1);
                    roots.len() - 1
                });
                Clause::Sign(
                    output,
                    [Less, Equal, Greater].map(|sign| relation.holds(sign) == truth),
                )
            }
            _ => {
                let join =
                    if matches!(kind, Kind::And) == truth { Clause::And } else { Clause::Or };
                join(self.write(children[0], truth)?, self.write(children[1], truth)?)
            }
        };
        self.clauses.push(clause);
        Some(self.clauses.len() - 1)
    }
}
