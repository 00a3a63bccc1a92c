//! The names that a formula binds itself.

use std::collections::HashMap;
use std::rc::Rc;

use proc_macro2::Ident;

use crate::syntax::{Remark, hygiene};

/// The names in scope. A copy is cheap, and does not see what is bound later.
#[derive(Clone, Default)]
pub struct Names(Rc<Frame>);

#[derive(Default)]
struct Frame {
    bound: HashMap<(String, Option<String>), (Ident, Binding)>,
    outer: Option<Names>,
}

/// Where the value of a name is kept.
#[derive(Clone, Copy)]
pub enum Binding {
    /// With `true`, it could be a reference in Rust.
    Fixed(usize, bool),
    Mutable(usize),
}

impl Names {
    pub fn bind(&mut self, name: &Ident, binding: Binding) {
        if Rc::get_mut(&mut self.0).is_none() {
            *self = Self(Rc::new(Frame { bound: HashMap::new(), outer: Some(self.clone()) }));
        }
        let frame = Rc::get_mut(&mut self.0).expect("no other scope has this frame");
        frame.bound.insert((hygiene::text(name), hygiene::scope(name)), (name.clone(), binding));
    }

    /// What a name means. If that has to be assumed, the compiler is asked to check it.
    pub fn lookup(&self, name: &Ident, remarks: &mut Vec<Remark>) -> Option<Binding> {
        let key = (hygiene::text(name), hygiene::scope(name));
        let mut frames = std::iter::successors(Some(self), |names| names.0.outer.as_ref());
        let (bound, binding) = frames.find_map(|names| names.0.bound.get(&key))?;
        if key.1.is_none() {
            remarks.push(Remark::Assumed { binding: bound.clone(), mention: name.clone() });
        }
        Some(*binding)
    }
}
