//! The plans of a formula with several outputs.

use syn::{Error, Result};

use super::Plan;
use crate::graph::{Id, Written};
use crate::limits::{OUTPUTS, SIZE};
use crate::syntax::Syntax;

pub struct Outputs {
    /// Each output alone, with the variables of all.
    pub plans: Vec<Plan>,
    /// The outputs as written. Every plan's graph has these nodes.
    pub roots: Vec<Id>,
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
        Ok(Self { plans: roots.iter().map(alone).collect(), roots })
    }
}
