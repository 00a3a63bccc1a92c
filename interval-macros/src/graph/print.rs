//! An expression as text, for `explain`.

use super::{Graph, Id, Op};

/// Longer text is cut here, since a small graph can be a huge tree.
const WIDTH: usize = 160;

pub fn print(graph: &Graph, root: Id, names: &[String]) -> String {
    let mut printer = Printer { graph, names, text: String::new() };
    printer.node(root, 0, 0);
    match printer.text.char_indices().nth(WIDTH) {
        Some((end, _)) => format!("{}…", &printer.text[..end]),
        None => printer.text,
    }
}

struct Printer<'a> {
    graph: &'a Graph,
    names: &'a [String],
    text: String,
}

impl Printer<'_> {
    /// Writes a node, in brackets if it binds less tightly than `context`.
    fn node(&mut self, id: Id, context: u8, depth: usize) {
        if self.text.len() > 4 * WIDTH || depth > WIDTH {
            return self.text.push('…');
        }
        let (graph, depth) = (self.graph, depth + 1);
        let args = &graph[id].args;
        let binding = match &graph[id].op {
            Op::Add | Op::Sub | Op::Neg => 1,
            Op::Constant(c) if c.is_negative() => 1,
            Op::Mul | Op::Div => 2,
            Op::Pow(_) => 3,
            _ => 4,
        };
        self.text += if binding < context { "(" } else { "" };
        match &graph[id].op {
            Op::Constant(c) => self.text += &c.to_string(),
            Op::Pi => self.text += "PI",
            Op::Variable(i) => self.text += &self.names[*i],
            Op::Neg => {
                self.text.push('-');
                self.node(args[0], 2, depth);
            }
            Op::Pow(n) => {
                self.node(args[0], 4, depth);
                self.text += &format!("^{n}");
            }
            Op::Add => self.infix([(args[0], 1), (args[1], 1)], " + ", depth),
            Op::Sub => self.infix([(args[0], 1), (args[1], 2)], " - ", depth),
            Op::Mul if graph[args[1]].variables.is_empty() => {
                self.infix([(args[1], 2), (args[0], 2)], " * ", depth)
            }
            Op::Mul => self.infix([(args[0], 2), (args[1], 2)], " * ", depth),
            Op::Div => self.infix([(args[0], 2), (args[1], 3)], " / ", depth),
            Op::Branch => {
                for (before, &arg) in ["if ", " < 0 { ", " } else { "].into_iter().zip(args) {
                    self.text += before;
                    self.node(arg, 0, depth);
                }
                self.text += " }";
            }
            op => {
                let name = if let Op::Call(f) = op { f.name } else { "" };
                self.text += &format!("{name}(");
                for (i, &arg) in args.iter().enumerate() {
                    self.text += if i > 0 { ", " } else { "" };
                    self.node(arg, 0, depth);
                }
                self.text.push(')');
            }
        }
        self.text += if binding < context { ")" } else { "" };
    }

    fn infix(&mut self, [left, right]: [(Id, u8); 2], operator: &str, depth: usize) {
        self.node(left.0, left.1, depth);
        self.text += operator;
        self.node(right.0, right.1, depth);
    }
}
