//! A condition as claims that must all hold, and the truth of one on a vector of boxes.

use std::boxed::Box;
use std::{vec, vec::Vec};

use crate::ends::Ends;
use crate::formula::emitted::Clause;
use crate::formula::program::{Operands, Part, Program, Status};

/// A set of signs, as in [`Clause::Sign`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Signs(pub [bool; 3]);

impl Signs {
    pub fn opposite(self) -> Self {
        Self(self.0.map(|allowed| !allowed))
    }

    /// The least closed interval with all such numbers.
    pub fn hull(self) -> Ends<f64> {
        let [negative, _, positive] =
            self.0.map(|allowed| if allowed { f64::INFINITY } else { 0.0 });
        Ends::new(-negative, positive)
    }
}

pub enum Tree {
    /// A row of the claim, and the signs that it may have.
    Sign(usize, Signs),
    /// `&&` if true, and otherwise `||`.
    Joint(bool, Box<[Tree; 2]>),
}

/// A condition that is no `&&`. It is proved on its own, since "for all" distributes over `&&`.
pub struct Claim {
    pub tree: Tree,
    /// A row for each comparison, in order.
    pub part: Part,
    /// The signs of each row, and that row alone.
    pub rows: Vec<(Signs, Part)>,
}

pub struct Logic {
    pub program: Program,
    pub operands: Operands,
    pub claims: Vec<Claim>,
}

impl Logic {
    pub fn new(program: Program, operands: Operands, clauses: &[Clause]) -> Self {
        let (mut pending, mut claims) = (vec![clauses.len() - 1], vec![]);
        while let Some(i) = pending.pop() {
            if let Clause::And(first, second) = clauses[i] {
                pending.extend([second, first]);
                continue;
            }
            let mut rows = vec![];
            let tree = grow(clauses, i, &mut rows);
            let part = program.part(rows.iter().map(|&(output, _)| output).collect());
            let rows = rows.iter().map(|&(output, signs)| (signs, program.part(vec![output])));
            claims.push(Claim { tree, part, rows: rows.collect() });
        }
        Self { program, operands, claims }
    }
}

fn grow(clauses: &[Clause], i: usize, rows: &mut Vec<(usize, Signs)>) -> Tree {
    match clauses[i] {
        Clause::Sign(output, signs) => {
            rows.push((output, Signs(signs)));
            Tree::Sign(rows.len() - 1, Signs(signs))
        }
        Clause::And(a, b) => Tree::Joint(true, [a, b].map(|i| grow(clauses, i, rows)).into()),
        Clause::Or(a, b) => Tree::Joint(false, [a, b].map(|i| grow(clauses, i, rows)).into()),
    }
}

/// The lanes where a condition may hold at some point, may fail at some, and may have no value at some.
#[derive(Clone, Copy, Default)]
pub struct Truth {
    pub holds: u8,
    pub fails: u8,
    pub void: u8,
    /// A comparison may, by failing, skip one without a value. To fail is then not the worst that it can do.
    pub shielded: u8,
}

impl Truth {
    /// Of a comparison, given the lanes where its row may have each sign.
    #[inline]
    pub fn of(allowed: Signs, possible: [u8; 3], status: Status) -> Self {
        let lanes = |signs: Signs| {
            let each = possible.into_iter().zip(signs.0);
            each.fold(0, |all, (lanes, counts)| if counts { all | lanes } else { all })
                & !status.undefined
        };
        let (holds, fails) = (lanes(allowed), lanes(allowed.opposite()));
        Self { holds, fails, void: !status.defined, shielded: 0 }
    }

    /// The lanes where it holds at every point.
    pub fn certain(self) -> u8 {
        !self.fails & !self.void
    }
}

impl Tree {
    /// As in Rust, the second condition is read only where the first leaves the answer open.
    pub fn truth(&self, rows: &[Truth]) -> Truth {
        match self {
            &Self::Sign(row, _) => rows[row],
            Self::Joint(and, both) => {
                let [a, b] = both.each_ref().map(|tree| tree.truth(rows));
                let (read, holds, fails) =
                    if *and { (a.holds, 0, a.fails) } else { (a.fails, a.holds, 0) };
                Truth {
                    holds: holds | read & b.holds,
                    fails: fails | read & b.fails,
                    void: a.void | read & b.void,
                    shielded: a.shielded | read & (b.shielded | fails & b.void),
                }
            }
        }
    }
}
