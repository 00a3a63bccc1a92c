//! The variables that the parameters of a closure or a function stand for.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use syn::{Error, Result};

use super::Unroller;
use super::value::{Listing, Typing, Value};
use crate::syntax::place::Place;
use crate::syntax::tree::{Binds, Pattern, Type};
use crate::syntax::{Kind, hygiene};

impl Unroller {
    /// The value of a parameter: a new variable for each number in it. Their names join `names`.
    pub(super) fn parameter(
        &mut self,
        pattern: &Pattern,
        outer: Option<&Type>,
        names: &mut Vec<String>,
    ) -> Result<Value> {
        let declared = outer.unwrap_or(&pattern.declared);
        let (kind, patterns) = match &pattern.binds {
            Binds::Name(name, _) => {
                return self.variables(hygiene::text(name), declared, pattern.span, names);
            }
            Binds::Tuple(patterns) => (Listing::Tuple, patterns),
            Binds::Array(patterns) => (Listing::Array, patterns),
        };
        let items = patterns.iter().enumerate().map(|(i, pattern)| {
            let declared = match declared {
                Type::Array(element, _) => Some(&**element),
                Type::Tuple(parts) => parts.get(i),
                _ => None,
            };
            self.parameter(pattern, declared, names)
        });
        Ok(Value::list(kind, items.collect::<Result<_>>()?, pattern.span))
    }

    fn variables(
        &mut self,
        name: String,
        declared: &Type,
        span: Span,
        names: &mut Vec<String>,
    ) -> Result<Value> {
        self.spend(1, span)?;
        let (kind, parts): (_, Vec<_>) = match declared {
            Type::Array(element, length) => (
                Listing::Array,
                (0..*length).map(|i| (format!("{name}[{i}]"), &**element)).collect(),
            ),
            Type::Tuple(parts) => (
                Listing::Tuple,
                parts.iter().enumerate().map(|(i, part)| (format!("{name}.{i}"), part)).collect(),
            ),
            Type::Integer(..) | Type::Bool if self.checking => {
                let operand = Place::block(Group::new(Delimiter::Brace, TokenStream::new()));
                return self.conform(self.place(operand), declared, span);
            }
            Type::Integer(..) | Type::Bool => {
                return Err(Error::new(
                    span,
                    "a parameter ranges over real numbers, so its type is a float",
                ));
            }
            _ => {
                let node = self.push(Kind::Parameter(names.len()), vec![], span)?;
                names.push(name);
                return Ok(Value::Number(node, Typing::Float));
            }
        };
        let items = parts.into_iter().map(|(name, part)| self.variables(name, part, span, names));
        Ok(Value::list(kind, items.collect::<Result<_>>()?, span))
    }
}

/// Refuses a name that is bound twice.
pub fn distinct(patterns: &[Pattern], seen: &mut HashSet<(String, Option<String>)>) -> Result<()> {
    patterns.iter().try_for_each(|pattern| match &pattern.binds {
        Binds::Name(name, _)
            if name == "_" || seen.insert((hygiene::text(name), hygiene::scope(name))) =>
        {
            Ok(())
        }
        Binds::Name(name, _) => {
            Err(Error::new(name.span(), format!("`{name}` is already a parameter")))
        }
        Binds::Tuple(parts) | Binds::Array(parts) => distinct(parts, seen),
    })
}
