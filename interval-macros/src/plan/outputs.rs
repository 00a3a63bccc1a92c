//! The plans of a formula with several outputs.

use std::collections::HashMap;

use syn::{Error, Result};

use super::{Check, Plan, branches};
use crate::graph::{Id, Written};
use crate::limits::{OUTPUTS, SIZE};
use crate::syntax::Syntax;

pub struct Outputs {
    /// Each output alone, with the variables of all.
    pub plans: Vec<Plan>,
    /// The outputs as written, in the first plan's graph, and the checks of all.
    pub roots: Vec<Id>,
    pub checks: Vec<Check>,
}

impl Outputs {
    pub fn new(syntax: &Syntax, written: &Written) -> Result<Self> {
        let roots = written.roots.clone();
        if roots.len() > OUTPUTS {
            let message = format!("the formula has more than the limit of {OUTPUTS} outputs");
            return Err(Error::new(syntax.span(), message));
        }
        // What outputs share is compiled again for the range of each.
        if roots.iter().map(|&root| written.graph.cost(&[root])).sum::<usize>() > SIZE {
            let message = format!(
                "counted one by one, the outputs have more than the limit of {SIZE} operations"
            );
            return Err(Error::new(syntax.span(), message));
        }
        let alone = |&root| Plan::new(syntax, Written { roots: vec![root], ..written.clone() });
        let mut plans: Vec<_> = roots.iter().map(alone).collect();
        let pairs: Vec<_> = roots.iter().map(|&root| (root, root)).collect();
        let checks = branches::checks(&mut plans[0].graph, &pairs, &HashMap::new());
        Ok(Self { plans, roots, checks })
    }
}
