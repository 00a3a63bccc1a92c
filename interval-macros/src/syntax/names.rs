//! The names that a formula binds itself.

use std::collections::HashMap;

use proc_macro2::{Group, Ident, TokenTree};
use syn::{Error, Result};

use super::{Index, Remark, hygiene};

#[derive(Default)]
pub struct Names {
    bound: HashMap<(String, Option<String>), (Ident, Index)>,
    pub remarks: Vec<Remark>,
}

impl Names {
    /// Binds a name, and says whether it was free.
    pub fn bind(&mut self, name: &Ident, node: Index) -> bool {
        let key = (hygiene::text(name), hygiene::scope(name));
        self.bound.insert(key, (name.clone(), node)).is_none()
    }

    pub fn lookup(&mut self, name: &Ident) -> Option<Index> {
        let key = (hygiene::text(name), hygiene::scope(name));
        let (binding, node) = self.bound.get(&key)?;
        if key.1.is_none() {
            self.remarks.push(Remark::Assumed { binding: binding.clone(), mention: name.clone() });
        }
        Some(*node)
    }

    /// The first name in the Rust code that the formula binds.
    pub fn mention(&mut self, code: &Group) -> Option<Ident> {
        let (mut pending, mut dots) = (vec![TokenTree::from(code.clone())], 0);
        while let Some(token) = pending.pop() {
            match &token {
                TokenTree::Ident(name) if dots != 1 && self.lookup(name).is_some() => {
                    return Some(name.clone());
                }
                TokenTree::Group(group) => {
                    pending.extend(Vec::from_iter(group.stream()).into_iter().rev());
                }
                _ => {}
            }
            let is_dot = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '.');
            dots = if is_dot { dots + 1 } else { 0 };
        }
        None
    }

    /// Rust code would see another variable of that name, or none.
    pub fn forbid_mention(&mut self, code: &Group) -> Result<()> {
        self.mention(code).map_or(Ok(()), |name| {
            let message = format!(
                "`{name}` belongs to the formula, so Rust code in braces or an index cannot use it"
            );
            Err(Error::new(name.span(), message))
        })
    }
}
