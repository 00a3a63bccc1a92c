//! The text of `explain`.

use std::collections::BTreeSet;

use super::symmetry::Symmetries;
use super::tighten::Methods;
use crate::graph::{Extra, Graph, Id, print};
use crate::syntax::Syntax;

pub struct Summary<'a> {
    pub root: Id,
    pub primary: Id,
    pub repeated: &'a BTreeSet<usize>,
    pub methods: Methods,
    pub expandable: bool,
    pub symmetries: &'a Symmetries,
}

/// Longer lists end in a count.
const LISTED: usize = 3;

pub fn explain(graph: &Graph, syntax: &Syntax, extras: &[Extra], summary: &Summary<'_>) -> String {
    let parameters = syntax.parameters.iter().flatten().map(ToString::to_string);
    let operands = syntax.operands.iter().map(|operand| operand.text.clone());
    let extras = extras.iter().map(|extra| match extra {
        Extra::Inline([(lo, _), (_, hi)]) => format!("[{}, {}]", *lo as f32, *hi as f32),
        Extra::Numbers(_) => "is_number".to_owned(),
    });
    let names: Vec<_> = parameters.chain(operands).chain(extras).collect();
    let show = |id| print(graph, id, &names);

    let mut lines = vec![format!("formula: {}", show(summary.root))];
    if summary.primary != summary.root {
        let [before, after] = [summary.root, summary.primary].map(|id| graph.repeats(id));
        lines.push(format!(
            "rewritten, from {before} repeats to {after}: {}",
            show(summary.primary)
        ));
    }
    if summary.repeated.is_empty() {
        lines.push(
            "no variable repeats: where it is continuous, both bounds are exact but for rounding"
                .to_owned(),
        );
        return lines.join("\n");
    }
    let repeated: Vec<_> =
        summary.repeated.iter().map(|&variable| names[variable].as_str()).collect();
    lines.push(format!(
        "repeated: {}; the bounds are exact where it is proved monotone in these",
        repeated.join(", ")
    ));
    for (method, ids) in [
        ("Bernstein bounds", &summary.methods.bernstein),
        ("corners, if monotone,", &summary.methods.corners),
    ] {
        lines.extend(
            ids.iter().rev().take(LISTED).map(|&id| format!("otherwise {method} of {}", show(id))),
        );
        if ids.len() > LISTED {
            lines.push(format!("  and of {} more", ids.len() - LISTED));
        }
    }
    lines.push(
        "otherwise a mean-value form, whose excess falls with the square of the box's width"
            .to_owned(),
    );
    lines.push("where an end is still loose, the same on pieces".to_owned());
    if summary.expandable {
        lines.push("a Taylor form, on a loose piece where only one of these varies".to_owned());
    }
    let Symmetries { scalings, shifts } = summary.symmetries;
    for (kind, basis) in [("scaling", scalings), ("shift", shifts)] {
        lines.extend(basis.iter().map(|weights| {
            let moved: Vec<_> = names
                .iter()
                .zip(weights)
                .filter(|(_, w)| **w != 0)
                .map(|(name, _)| &name[..])
                .collect();
            format!(
                "a {kind} of {} changes nothing, so `refine` searches only faces",
                moved.join(", ")
            )
        }));
    }
    lines.join("\n")
}
