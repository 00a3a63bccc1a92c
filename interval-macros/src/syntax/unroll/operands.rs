//! The operands of a formula, and which of them are one variable.

use std::collections::{BTreeMap, HashMap};

use crate::syntax::place::Place;
use crate::syntax::{Export, Operand};

#[derive(Default)]
pub struct Operands {
    places: Vec<Place>,
    numbers: HashMap<(String, String), usize>,
    /// What each `#[formula]` function reads from its scope, by that function and a key.
    exports: BTreeMap<(u64, u64), Export>,
}

impl Operands {
    /// The number of an operand, which is the same wherever it is proved to recur.
    pub fn number(&mut self, place: Place) -> usize {
        let next = self.places.len();
        let number = match place.scopes.clone().filter(|_| !place.block) {
            Some(scopes) => *self.numbers.entry((place.text.clone(), scopes)).or_insert(next),
            None => next,
        };
        if number == next {
            self.places.push(place);
            return number;
        }
        let known = &mut self.places[number];
        let cast = known.cast || place.cast;
        if place.is_dereferenced() {
            // The `*` is kept for Rust to check.
            *known = place;
        }
        known.cast = cast;
        number
    }

    pub fn export(&mut self, function: u64, key: u64, export: Export) {
        let known = self.exports.entry((function, key)).or_insert_with(|| export.clone());
        if let Export::Constant { cast: false, .. } = export {
            *known = export;
        }
    }

    pub fn exports(&self, function: u64) -> Vec<Export> {
        let own = self.exports.range((function, 0)..=(function, u64::MAX));
        own.map(|(_, export)| export.clone()).collect()
    }

    /// Operands that are not proved to be one variable, nor to be two, are compared at run time.
    pub fn finish(self) -> Vec<Operand> {
        let mut operands: Vec<_> = self.places.iter().map(operand).collect();
        for group in self.groups(|place| &place.text) {
            operands[group[0]].namesakes = group.clone();
        }
        for group in self.groups(|place| &place.outline) {
            if group.iter().any(|&i| self.places[i].indirect) {
                let first = &mut operands[group[0]];
                match self.places[group[0]].is_constant() {
                    true => first.namesakes = group,
                    false => first.aliases = group,
                }
            }
        }
        operands
    }

    /// The sets of two or more operands that agree in `key`.
    fn groups(&self, key: fn(&Place) -> &String) -> impl Iterator<Item = Vec<usize>> {
        let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (i, place) in self.places.iter().enumerate().filter(|(_, place)| !place.block) {
            groups.entry(key(place)).or_default().push(i);
        }
        groups.into_values().filter(|group| group.len() > 1)
    }
}

fn operand(place: &Place) -> Operand {
    let (tokens, span, text, cast) = (place.code(), place.span(), place.shown(), place.cast);
    Operand { tokens, span, text, cast, namesakes: Vec::new(), aliases: Vec::new() }
}
