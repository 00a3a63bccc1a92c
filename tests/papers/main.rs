//! The worked examples of the papers, with exact ends unless rounding is their subject.
#![cfg(feature = "exact")]

mod czirbusz;
mod inner_operations;
mod markov;
mod markov_popova_ullrich;
mod popova_ullrich;

use directed_interval::exact::Rational;
use directed_interval::{Directed, Interval, MultiDirected};

fn q(text: &str) -> Rational {
    text.parse().unwrap()
}

/// The directed interval whose ends are written `first second`, or one number for both.
fn d(ends: &str) -> Directed<Rational> {
    let (first, second) = ends.split_once(' ').unwrap_or((ends, ends));
    Directed::new(q(first), q(second))
}

fn set(ends: &str) -> Interval<Rational> {
    d(ends).try_into().unwrap()
}

/// Pieces as for [`d`], with commas between them.
fn pieces(list: &str) -> Vec<Directed<Rational>> {
    list.split(", ").map(d).collect()
}

fn m(list: &str) -> MultiDirected<Rational> {
    MultiDirected::new(pieces(list))
}
