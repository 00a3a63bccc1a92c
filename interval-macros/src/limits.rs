//! What a formula may not exceed. docs/language.md states the same figures.

/// Brackets, calls, signs and exponents inside one another.
pub const NESTING: usize = 200;

/// Numbers, operands and operations.
pub const SIZE: usize = 10_000;

/// Parameters, operands and inline intervals.
pub const VARIABLES: usize = 1_000;

/// The digits of a literal, and the size of its decimal exponent.
pub const DIGITS: usize = 2_000;

/// The size of a constant integer exponent.
pub const EXPONENT: u32 = 1_000_000;

/// A larger constant is not folded but computed at run time, which is as true.
pub const FOLDED_BITS: u64 = 16_000;

/// Expressions inside one another, counted through calls. Brackets add up to three.
pub const DEPTH: usize = 4 * NESTING;

/// The work of unrolling loops and calls, whether or not it leaves anything behind.
pub const STEPS: usize = 10 * SIZE;

/// The work of folding long constants in one formula, as the sum of the squares of their lengths in
/// bits: that is how the time to reduce a fraction grows. After it, only short ones are folded.
pub const FOLDING: u64 = 2 * FOLDED_BITS * FOLDED_BITS;

/// The outputs of one formula.
pub const OUTPUTS: usize = 200;

/// The comparisons and connectives of a region, with each named condition written out.
pub const CLAUSES: usize = 1_000;
