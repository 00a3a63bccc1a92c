//! The whole input of a macro: its parameters, its body and its outputs.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::{Error, Result};

use super::value::{List, Listing, Value};
use super::{Unroller, parameters};
use crate::syntax::cursor::Cursor;
use crate::syntax::definition::{Definition, Definitions};
use crate::syntax::parse::{self, Parser};
use crate::syntax::{Export, Index, Kind, Output, Stop, Syntax, mistakes};

impl Unroller {
    pub fn new(library: &TokenStream, definitions: Definitions) -> Self {
        let mut unroller = Self { library: library.clone(), ..Self::default() };
        unroller.scope.definitions = definitions.into();
        unroller
    }

    pub fn builtin() -> Self {
        Self { builtin: true, ..Self::default() }
    }

    pub fn whole(mut self, cursor: Cursor) -> std::result::Result<Syntax, Stop> {
        let (mut parameters, mut roots) = (None, Vec::new());
        let output = self.outputs(cursor, &mut parameters, &mut roots);
        let output = output.map_err(|error| self.stop(error))?;
        let (operands, remarks) = (self.operands.finish(), self.remarks);
        Ok(Syntax { parameters, operands, nodes: self.nodes, roots, output, remarks })
    }

    /// Checks a `#[formula]` function on arguments that could be anything.
    pub fn function(
        mut self,
        definition: &Definition,
    ) -> std::result::Result<(Syntax, Vec<Export>), Stop> {
        let (mut names, mut roots) = (Vec::new(), Vec::new());
        self.checking = true;
        let patterns = definition.closure.parameters.iter();
        let arguments: Result<Vec<_>> =
            patterns.map(|pattern| self.parameter(pattern, None, &mut names)).collect();
        let span = definition.closure.body.span;
        let value = arguments.and_then(|arguments| self.defined(definition, &arguments, span));
        self.scope.function = Some(definition.id);
        let leaves = value.and_then(|value| self.leaves(value, span, &mut roots));
        leaves.map_err(|error| self.stop(error))?;
        let exports = self.operands.exports(definition.id);
        let (operands, output, remarks) = (self.operands.finish(), Output::Several, Vec::new());
        let syntax =
            Syntax { parameters: Some(names), operands, nodes: self.nodes, roots, output, remarks };
        Ok((syntax, exports))
    }

    fn stop(&mut self, error: Error) -> Stop {
        self.missing.take().map_or(Stop::Mistake(error), Stop::Missing)
    }

    fn outputs(
        &mut self,
        mut cursor: Cursor,
        names: &mut Option<Vec<String>>,
        roots: &mut Vec<Index>,
    ) -> Result<Output> {
        if let Some(patterns) = parse::parameters(&mut cursor)? {
            let names = names.insert(Vec::new());
            parameters::distinct(&patterns, &mut Default::default())?;
            for pattern in &patterns {
                let value = self.parameter(pattern, None, names)?;
                self.bind(pattern, value, false)?;
            }
            cursor = self.body(cursor)?;
        }
        if cursor.is_empty() {
            return Err(mistakes::expected_operand(&cursor));
        }
        let mut parser = Parser::default();
        let block = parser.block(&mut cursor)?;
        self.remarks.append(&mut parser.remarks);
        let (value, span) =
            (self.block(&block, true)?, block.value.map_or(block.span, |tree| tree.span));
        let output = match &value {
            Value::Condition(_) | Value::Bool(_) => Output::Condition,
            Value::List(list) if list.kind != Listing::Iterator && !self.has_ends(list) => {
                Output::Several
            }
            _ => Output::Number,
        };
        match (output, value) {
            (Output::Condition, value) => roots.push(self.condition(value, span)?),
            (Output::Several, Value::List(list)) if list.items.is_empty() => {
                return Err(Error::new(span, "a formula has at least one output"));
            }
            (Output::Several, Value::List(list)) => {
                for item in &list.items {
                    roots.push(self.as_number(item.clone(), span)?.0);
                }
            }
            (_, value) => roots.push(self.as_number(value, span)?.0),
        }
        Ok(output)
    }

    /// Whether an array looks like an inline interval. `[lo, hi]` is then refused, and not two outputs.
    fn has_ends(&self, list: &List) -> bool {
        let is_end = |end: &Value| match *end {
            Value::Number(node, _) => {
                self.constant[node] || matches!(self.nodes[node].kind, Kind::Operand(_))
            }
            _ => matches!(end, Value::Place(_)),
        };
        (list.kind, list.items.len()) == (Listing::Array, 2) && list.items.iter().all(is_end)
    }

    /// Braces round a closure's whole body are the body's, if it uses a parameter or repeats an operand.
    fn body(&mut self, cursor: Cursor) -> Result<Cursor> {
        let alone = cursor.ahead(1).is_none() || cursor.ahead(2).is_none() && cursor.ends_with(',');
        if let Some(TokenTree::Group(body)) = cursor.ahead(0).filter(|_| alone)
            && body.delimiter() == Delimiter::Brace
            && (!self.mentions(body)?.is_empty() || repeats(body))
        {
            return Ok(Cursor::inside(body));
        }
        Ok(cursor)
    }

    /// The numbers and conditions that a value is made of.
    fn leaves(&mut self, value: Value, span: Span, nodes: &mut Vec<Index>) -> Result<()> {
        match value {
            Value::List(list) => {
                return list
                    .items
                    .iter()
                    .try_for_each(|item| self.leaves(item.clone(), span, nodes));
            }
            Value::Condition(_) | Value::Bool(_) => nodes.push(self.condition(value, span)?),
            _ => nodes.push(self.as_number(value, span)?.0),
        }
        Ok(())
    }
}

/// Whether the braces hold a formula in which a variable repeats. Rust's operators would miss that.
fn repeats(body: &Group) -> bool {
    let mut unroller = Unroller::default();
    let mut cursor = Cursor::inside(body);
    let value = Parser::default().block(&mut cursor).and_then(|block| unroller.block(&block, true));
    let root = match value {
        Ok(Value::Number(root, _)) => root,
        // Rust code could not be several values, nor inline a function.
        other => return matches!(other, Ok(Value::List(_))),
    };
    let mut uses = vec![0_usize; root + 1];
    for (i, expr) in unroller.nodes[..=root].iter().enumerate() {
        let own = usize::from(matches!(expr.kind, Kind::Operand(_)));
        uses[i] = expr.children.iter().fold(own, |sum, &child| sum.saturating_add(uses[child]));
    }
    let operands = unroller.operands.finish();
    uses[root] > operands.len()
        || operands.iter().any(|operand| operand.namesakes.len() + operand.aliases.len() > 0)
}
