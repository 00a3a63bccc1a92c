//! Tab-separated tables of formulas and boxes.

use std::collections::HashMap;

/// Each row, as a map from the column's heading.
pub fn rows(text: &str) -> Vec<HashMap<&str, &str>> {
    let mut lines = text.lines().map(|line| line.split('\t'));
    let headings = lines.next().expect("a table has headings");
    lines.map(|cells| headings.clone().zip(cells).collect()).collect()
}

/// The name and the ends of each side of a box such as `x=[0,1] y=[2,3]`.
pub fn sides(text: &str) -> impl Iterator<Item = (&str, [&str; 2])> {
    text.split(' ').map(|side| {
        side.split_once('=').map(|(name, side)| (name, ends(side))).expect("name=[lo,hi]")
    })
}

/// The two ends of `[lo,hi]`.
pub fn ends(text: &str) -> [&str; 2] {
    text.trim_matches(['[', ']']).split_once(',').expect("[lo,hi]").into()
}
