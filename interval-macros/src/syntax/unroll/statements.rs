//! Blocks, `let`, assignments and `for`.

use proc_macro2::{Ident, Span, TokenTree};
use syn::{Error, Result};

use super::Unroller;
use super::names::Binding;
use super::value::{Listing, Value};
use crate::syntax::tree::{Binds, Block, Form, Pattern, Statement, Tree, Type};

impl Unroller {
    /// The value of a block. If it is the `last` thing that its function does, it must have one.
    pub(super) fn block(&mut self, block: &Block, last: bool) -> Result<Value> {
        self.scoped(|this| {
            for statement in &block.statements {
                this.statement(statement)?;
            }
            match &block.value {
                Some(value) => this.ending(value, last),
                None if last => {
                    Err(Error::new(block.span, "expected a value, with no `;` after it"))
                }
                None => Ok(Value::Nothing),
            }
        })
    }

    fn scoped(&mut self, run: impl FnOnce(&mut Self) -> Result<Value>) -> Result<Value> {
        let (names, cells) = (self.scope.names.clone(), self.scope.cells.len());
        let value = run(self);
        self.scope.names = names;
        self.scope.cells.truncate(cells);
        value
    }

    fn statement(&mut self, statement: &Statement) -> Result<()> {
        match statement {
            Statement::Let(pattern, Some(value)) => {
                let value = match pattern.declared {
                    Type::Bool => self.truth(value)?,
                    _ => self.kept(value)?,
                };
                self.bind(pattern, value, false)
            }
            Statement::Let(Pattern { binds: Binds::Name(name, _), .. }, None) => {
                self.name(name, Value::Nothing, true, false);
                Ok(())
            }
            Statement::Let(pattern, None) => {
                Err(Error::new(pattern.span, "expected a value for these"))
            }
            Statement::Assign { target, operator, span, value } => {
                self.assign(target, *operator, value, *span)
            }
            Statement::For(pattern, items, body) => {
                for item in self.items(items)? {
                    self.spend(1, items.span)?;
                    let value = self.scoped(|this| {
                        this.bind(pattern, item, true)?;
                        this.block(body, false)
                    })?;
                    unused(&value, body.span)?;
                }
                Ok(())
            }
            Statement::Effect(tree) => unused(&self.value(tree)?, tree.span),
        }
    }

    /// Binds the names of a pattern. In Rust they could be references if they are `borrowed`.
    pub(super) fn bind(&mut self, pattern: &Pattern, value: Value, borrowed: bool) -> Result<()> {
        let value = self.conform(value, &pattern.declared, pattern.span)?;
        let (kind, patterns) = match &pattern.binds {
            Binds::Name(name, mutable) => {
                self.name(name, value, *mutable, borrowed);
                return Ok(());
            }
            Binds::Tuple(patterns) => (Listing::Tuple, patterns),
            Binds::Array(patterns) => (Listing::Array, patterns),
        };
        let parts = self.parts(value, kind, patterns.len(), pattern.span)?;
        patterns
            .iter()
            .zip(parts)
            .try_for_each(|(pattern, part)| self.bind(pattern, part, borrowed))
    }

    fn name(&mut self, name: &Ident, value: Value, mutable: bool, borrowed: bool) {
        let values = if mutable { &mut self.scope.cells } else { &mut self.fixed };
        values.push(value);
        let i = values.len() - 1;
        let binding = if mutable { Binding::Mutable(i) } else { Binding::Fixed(i, borrowed) };
        self.scope.names.bind(name, binding);
    }

    /// Whether a name is an item of a loop or an argument of a local function.
    pub(super) fn is_borrowed(&mut self, name: &Ident) -> bool {
        matches!(self.scope.names.lookup(name, &mut self.remarks), Some(Binding::Fixed(_, true)))
    }

    fn assign(
        &mut self,
        target: &Tree,
        operator: Option<char>,
        value: &Tree,
        span: Span,
    ) -> Result<()> {
        let new = match operator {
            Some(operator) => {
                let (right, left) = (self.number(value)?, self.number(target)?);
                self.arithmetic(operator, [left, right], span)?
            }
            None => self.kept(value)?,
        };
        self.store(target, new)
    }

    fn store(&mut self, target: &Tree, new: Value) -> Result<()> {
        let (root, suffixes) = match &target.form {
            Form::Tuple(targets) => {
                let parts = self.parts(new, Listing::Tuple, targets.len(), target.span)?;
                return targets
                    .iter()
                    .zip(parts)
                    .try_for_each(|(target, new)| self.store(target, new));
            }
            Form::Suffixed(root, suffixes) => (&**root, &suffixes[..]),
            _ => (target, &[][..]),
        };
        let binding = match &root.form {
            Form::Path(path) => match &path[..] {
                [TokenTree::Ident(name)] => self.scope.names.lookup(name, &mut self.remarks),
                _ => None,
            },
            _ => None,
        };
        let cell = match binding {
            Some(Binding::Mutable(cell)) if cell >= self.scope.captured => cell,
            Some(Binding::Mutable(_)) => {
                let message =
                    "a local function or a condition cannot assign to a name from outside it";
                return Err(Error::new(root.span, message));
            }
            _ => {
                let message =
                    "only a `let mut` name of the formula can be assigned to; `==` compares";
                return Err(Error::new(root.span, message));
            }
        };
        let mut positions = Vec::new();
        for (suffix, span) in suffixes {
            positions.extend(self.positions(suffix, *span)?.into_iter().map(|i| (i, *span)));
        }
        self.scope.cells[cell] =
            self.replaced(&self.scope.cells[cell].clone(), &positions, new, target.span)?;
        Ok(())
    }
}

fn unused(value: &Value, span: Span) -> Result<()> {
    match value {
        Value::Nothing => Ok(()),
        _ => Err(Error::new(span, "this value is not used; a loop collects with `total += ..;`")),
    }
}
