//! Calls of the language's functions, of local functions and of `#[formula]` functions.

use std::mem;

use proc_macro2::{Ident, Span, TokenTree};
use syn::{Error, Result};

use super::numbers::Typed;
use super::value::{Listing, Typing, Value};
use super::{Scope, Unroller};
use crate::functions::Callee;
use crate::syntax::definition::Definition;
use crate::syntax::tree::{Closure, Tree};
use crate::syntax::{Kind, Tolerance, integer, mistakes};

/// The functions that Rust's integers have too.
const OF_INTEGERS: [&str; 7] = ["abs", "min", "max", "clamp", "pow", "rem_euclid", "signum"];

impl Unroller {
    pub(super) fn call(
        &mut self,
        name: &Ident,
        qualified: bool,
        arguments: &[Tree],
    ) -> Result<Value> {
        let Some(function @ Value::Function(_)) = self.lookup(name).filter(|_| !qualified) else {
            return self.built_in(name, None, arguments);
        };
        let arguments = self.values(arguments)?;
        self.calling.push(name.clone());
        let value = self.apply(&function, arguments, name.span());
        self.calling.pop();
        value
    }

    pub(super) fn method(
        &mut self,
        receiver: Value,
        name: &Ident,
        arguments: &[Tree],
    ) -> Result<Value> {
        if let Value::List(list) = &receiver
            && let Some(value) = self.list_method(list, name, arguments)?
        {
            return Ok(value);
        }
        self.built_in(name, Some(receiver), arguments)
    }

    fn built_in(
        &mut self,
        name: &Ident,
        receiver: Option<Value>,
        arguments: &[Tree],
    ) -> Result<Value> {
        let (text, span) = (name.to_string(), name.span());
        let private = Callee::private().filter(|_| self.builtin);
        // Rust code has no tolerances, so there these names are the user's own.
        let in_rust = self.scope.function.is_some();
        let kind = match text.as_str() {
            "around" if !in_rust => Kind::Around(Tolerance::Absolute),
            "percent" if !in_rust => Kind::Around(Tolerance::Percent),
            "sin_cos" => Kind::Call(Callee::Shorthand("sin(x)", 1)),
            _ => match Callee::all().chain(private).find(|(known, _)| *known == text) {
                Some((_, callee)) => Kind::Call(callee),
                None if self.calling.contains(name) => return Err(mistakes::recursion(name)),
                None => {
                    return Err(mistakes::unknown_function(name, receiver.is_some(), in_rust));
                }
            },
        };
        let mut numbers =
            Vec::from_iter(receiver.map(|value| self.as_number(value, span)).transpose()?);
        for argument in arguments {
            numbers.push(self.number(argument)?);
        }
        let arity = if let Kind::Call(callee) = kind { callee.arity() } else { 2 };
        if numbers.len() != arity {
            return Err(mistakes::wrong_arity(name, arity, numbers.len()));
        }
        self.applied(&text, kind, numbers, span)
    }

    fn applied(
        &mut self,
        name: &str,
        kind: Kind,
        arguments: Vec<Typed>,
        span: Span,
    ) -> Result<Value> {
        let (children, typings): (Vec<_>, Vec<_>) = arguments.into_iter().unzip();
        if name == "powi" && typings[1].may_differ() {
            return Err(Error::new(span, mistakes::MAY_DIFFER));
        }
        let constants: Option<Vec<_>> = typings.iter().map(|typing| typing.constant()).collect();
        let constant = constants.and_then(|constants| integer::call(name, &constants));
        let typing = match (constant, Typing::of_all(&typings)) {
            _ if !OF_INTEGERS.contains(&name) => Typing::Float,
            (Some(n), Typing::Divided) => Typing::Rounded(n),
            (Some(n), _) => return self.computed(n, &typings, span),
            (None, Typing::Unknown) if name == "signum" => Typing::Divided,
            (None, typing) => typing,
        };
        // An integer's `signum` is 0 at 0, and a float's is 1.
        let of_integer = name == "signum" && typings[0].is_integer();
        let kind = if of_integer { Kind::Call(Callee::Shorthand("sign(x)", 1)) } else { kind };
        let value = Value::Number(self.push(kind, children.clone(), span)?, typing);
        if name != "sin_cos" {
            return Ok(value);
        }
        let cosine = self.push(Kind::Call(Callee::Shorthand("cos(x)", 1)), children, span)?;
        Ok(Value::list(Listing::Tuple, vec![value, Value::Number(cosine, typing)], span))
    }

    /// Inlines a local function.
    pub(super) fn apply(
        &mut self,
        function: &Value,
        arguments: Vec<Value>,
        span: Span,
    ) -> Result<Value> {
        let Value::Function(function) = function else {
            return Err(Error::new(span, "expected a closure, as in `|i| x * t[i]`"));
        };
        self.spend(function.cells.len(), span)?;
        let scope = Scope {
            names: function.names.clone(),
            cells: function.cells.clone(),
            captured: function.cells.len(),
            definitions: self.scope.definitions.clone(),
            function: self.scope.function,
        };
        self.inlined(scope, &function.closure, arguments, span)
    }

    /// Inlines `path!(..)`, or notes that its definition must be fetched first.
    pub(super) fn formula(
        &mut self,
        path: &[TokenTree],
        arguments: &[Tree],
        span: Span,
    ) -> Result<Value> {
        let Some(definition) = self.scope.definitions.get(path) else {
            self.missing = Some(path.to_vec());
            return Err(Error::new(span, "this is not a `#[formula]` function"));
        };
        let mut values = self.values(arguments)?;
        // The caller's code has the caller's meaning: there `[1, 2]` may be an interval.
        for ((value, parameter), tree) in
            values.iter_mut().zip(&definition.closure.parameters).zip(arguments)
        {
            *value = self.conform(value.clone(), &parameter.declared, tree.span)?;
        }
        self.defined(&definition, &values, span)
    }

    pub(super) fn defined(
        &mut self,
        definition: &Definition,
        arguments: &[Value],
        span: Span,
    ) -> Result<Value> {
        let (definitions, function) = (definition.callees.clone(), Some(definition.id));
        // The body was checked for any integers, so it must not come to rely on constant ones.
        let arguments = arguments.iter().map(Value::without_constants).collect();
        let scope = Scope { definitions, function, ..Scope::default() };
        let value = self.inlined(scope, &definition.closure, arguments, span)?;
        let value = self.conform(value, &definition.result, definition.closure.body.span)?;
        Ok(value.without_constants())
    }

    fn inlined(
        &mut self,
        scope: Scope,
        closure: &Closure,
        arguments: Vec<Value>,
        span: Span,
    ) -> Result<Value> {
        let (wanted, given) = (closure.parameters.len(), arguments.len());
        if wanted != given {
            return Err(Error::new(span, mistakes::arity("this function", wanted, given)));
        }
        let outer = mem::replace(&mut self.scope, scope);
        let mut pairs = closure.parameters.iter().zip(arguments);
        let bound = pairs.try_for_each(|(pattern, argument)| self.bind(pattern, argument, true));
        let value = bound.and_then(|()| self.block(&closure.body, true));
        self.scope = outer;
        self.keep(value?, span)
    }
}
