//! Writes each formula in every peer's own terms, with its constants hoisted out of the loop.

use std::path::PathBuf;
use std::{env, fs};

#[allow(dead_code, reason = "shared with the trials")]
#[path = "../../trials/src/table.rs"]
mod table;

/// The expression with each literal replaced by `cN`, and the literals.
fn hoist(expression: &str) -> (String, Vec<String>) {
    let (mut code, mut literals, mut rest) = (String::new(), Vec::new(), expression);
    while let Some(first) = rest.chars().next() {
        let in_word = |c: char, before: char| {
            c.is_alphanumeric()
                || "._".contains(c)
                || (c == '-' && before == 'e' && first.is_ascii_digit())
        };
        let pairs = rest.chars().skip(1).zip(rest.chars());
        let length = 1 + if first.is_alphanumeric() {
            pairs.take_while(|&(c, before)| in_word(c, before)).count()
        } else {
            0
        };
        let (token, after) = rest.split_at(length);
        if first.is_ascii_digit() {
            code += &format!("c{}", literals.len());
            literals.push(token.to_owned());
        } else {
            code += token;
        }
        rest = after;
    }
    (code, literals)
}

/// A closure over the `Peer` type `P`.
fn closure(names: &[&str], expression: &str) -> String {
    let (code, literals) = hoist(expression);
    let constants: String = literals
        .iter()
        .enumerate()
        .map(|(i, c)| format!("let c{i} = P::constant({c:?});"))
        .collect();
    format!("{{ {constants} move |[{}]: [P; {}]| {{ {code} }} }}", names.join(", "), names.len())
}

fn boost(name: &str, names: &[&str], expression: &str) -> String {
    let (code, literals) = hoist(expression);
    // Boost multiplies faster by a double, so only inexact constants are intervals.
    let constant = |(i, c): (usize, &String)| match (c.parse::<f64>().expect("a number") * 1024.0)
        .fract()
        == 0.0
    {
        true => format!("const double c{i} = {c};"),
        false => format!("const I c{i} = around({c});"),
    };
    let constants: String = literals.iter().enumerate().map(constant).collect();
    let variables: String =
        names.iter().enumerate().map(|(i, name)| format!("const I &{name} = box[{i}];")).collect();
    let (lets, value) = code.rsplit_once(';').unwrap_or(("", &code));
    let lets = lets.replace("let ", "const I ");
    format!(
        "{{ {constants} measure({name:?}, {}, [&](const I *box) {{ {variables} {lets}; return {value}; }}); }}\n",
        names.len()
    )
}

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let write =
        |name: &str, code: String| fs::write(out.join(name), code).expect("OUT_DIR is writable");
    println!("cargo::rerun-if-changed=formulas.tsv");
    println!("cargo::rerun-if-env-changed=DIRECTED_INTERVAL_DATA");

    let (mut ours, mut peers, mut cpp) = (String::new(), String::new(), String::new());
    let formulas = fs::read_to_string("formulas.tsv").expect("formulas.tsv");
    for row in table::rows(&formulas) {
        let (name, expression, names) =
            (row["name"], row["expression"], row["variables"].split(' ').collect::<Vec<_>>());
        let wanted = format!("if crate::selection::wants({:?})", row["kind"]);
        ours += &format!(
            "{wanted} {{ measure({name:?}, interval!(|{}| {expression})); }}\n",
            names.join(", ")
        );
        peers +=
            &format!("{wanted} {{ measure(label, {name:?}, {}); }}\n", closure(&names, expression));
        if row["kind"] == "rational" {
            cpp += &boost(name, &names, expression);
        }
    }
    write("ours.rs", format!("{{ {ours} }}"));
    write("peers.rs", format!("{{ {peers} }}"));
    write("formulas.inc", cpp);

    let mut problems = String::new();
    if let Some(data) = env::var_os("DIRECTED_INTERVAL_DATA") {
        let ranges =
            fs::read_to_string(PathBuf::from(data).join("ranges.tsv")).expect("ranges.tsv");
        for row in table::rows(&ranges).into_iter().filter(|row| row["scale"] == "1") {
            let (names, sides): (Vec<_>, Vec<_>) = table::sides(row["box"])
                .map(|(name, [lo, hi])| (name, format!("({lo}, {hi})")))
                .unzip();
            let (expression, list) = (row["expression"], names.join(", "));
            let theirs = closure(&names, expression);
            problems += &format!(
                "race([{}], interval!(|{list}| {expression}), {theirs}),",
                sides.join(", ")
            );
        }
    }
    write("problems.rs", format!("vec![{problems}]"));
}
