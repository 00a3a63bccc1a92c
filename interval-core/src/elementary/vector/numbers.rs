//! A vector with operators, so that the kernels read as formulas. All rounding is to nearest.

use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::rounding::Fused;

/// Adding this to a number below 2⁵¹ rounds it to an integer, and leaves that in the lowest bits.
pub const ROUNDER: f64 = (3_u64 << 51) as f64;

/// A number in each lane.
#[derive(Clone, Copy)]
pub struct Numbers<L: Fused> {
    pub l: L,
    pub lanes: L::Value,
}

/// A vector, or a constant for every lane.
pub trait Operand<L: Fused>: Copy {
    fn on(self, l: L) -> L::Value;
}

impl<L: Fused> Operand<L> for Numbers<L> {
    #[inline(always)]
    fn on(self, _: L) -> L::Value {
        self.lanes
    }
}

impl<L: Fused> Operand<L> for f64 {
    #[inline(always)]
    fn on(self, l: L) -> L::Value {
        l.splat(self)
    }
}

/// An integer stands for its bits.
impl<L: Fused> Operand<L> for i64 {
    #[inline(always)]
    fn on(self, l: L) -> L::Value {
        l.splat(f64::from_bits(self as u64))
    }
}

macro_rules! operators {
    ($($Trait:ident $name:ident = $method:ident),+) => {$(
        impl<L: Fused, B: Operand<L>> $Trait<B> for Numbers<L> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, b: B) -> Self {
                self.with(self.l.$method(self.lanes, b.on(self.l)))
            }
        }
    )+};
}

operators!(Add add = plus, Sub sub = minus, Mul mul = times, Div div = over);

impl<L: Fused> Neg for Numbers<L> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        self.with(self.l.neg(&self.lanes))
    }
}

/// Defines methods by expressions in the back end `$l` and the lanes `$a` of `self`.
macro_rules! methods {
    (|$l:ident, $a:pat_param| $($name:ident($($b:ident),*) -> $Result:ty = $body:expr;)+) => {$(
        #[inline(always)]
        pub fn $name(self, $($b: impl Operand<L>),*) -> $Result {
            let Self { l: $l, lanes: $a } = self;
            $(let $b = $b.on($l);)*
            $body
        }
    )+};
}

impl<L: Fused> Numbers<L> {
    #[inline(always)]
    pub fn with(self, lanes: L::Value) -> Self {
        Self { lanes, ..self }
    }

    methods! { |l, _|
        splat(b) -> Self = Self { l, lanes: b };
    }

    methods! { |l, a|
        mul_add(b, c) -> Self = Self { l, lanes: l.fused(a, b, c) };
        abs() -> Self = Self { l, lanes: l.abs(&a) };
        min(b) -> Self = Self { l, lanes: l.min(&a, &b) };
        max(b) -> Self = Self { l, lanes: l.max(&a, &b) };
        and_bits(b) -> Self = Self { l, lanes: l.and_bits(a, b) };
        xor_bits(b) -> Self = Self { l, lanes: l.xor_bits(a, b) };
        add_bits(b) -> Self = Self { l, lanes: l.add_bits(a, b) };
        swap() -> Self = Self { l, lanes: l.swap(a) };
        pack(b) -> Self = Self { l, lanes: l.pack(a, b) };
        lt(b) -> L::Mask = l.lt(&a, &b);
        le(b) -> L::Mask = l.le(&a, &b);
        gt(b) -> L::Mask = l.lt(&b, &a);
        equals(b) -> L::Mask = l.equal(a, b);
    }

    /// As [`Fused::shift`].
    #[inline(always)]
    pub fn shift(self, count: i32) -> Self {
        self.with(self.l.shift(self.lanes, count))
    }

    /// The entry at the place that the lowest bits give.
    #[inline(always)]
    pub fn index<const N: usize>(self, table: &[f64; N]) -> Self {
        self.with(self.l.lookup(table, self.lanes))
    }

    /// `other` where the mask is set, and `self` elsewhere.
    #[inline(always)]
    pub fn unless(self, mask: L::Mask, other: impl Operand<L>) -> Self {
        self.with(self.l.select(mask, &other.on(self.l), &self.lanes))
    }

    /// `c[0] + c[1] x + ...`. Many terms run in two chains, for speed; `c[0]` is added last
    /// and once, so that the others' rounding errors shrink by the factor `x`.
    #[inline(always)]
    pub fn polynomial<const N: usize>(self, c: &[f64; N]) -> Self {
        if let [a, b, c, d] = c[..] {
            return self.mul_add(self.mul_add(self.mul_add(d, c), b), a);
        }
        let square = self * self;
        let mut sum = match N % 2 {
            0 => self.splat(c[N - 1]),
            _ => self.mul_add(c[N - 1], c[N - 2]),
        };
        for pair in (1..N / 2).rev() {
            sum = sum.mul_add(square, self.mul_add(c[2 * pair], c[2 * pair - 1]));
        }
        self.mul_add(sum, c[0])
    }

    /// The rounded `self × b + c`, and its error rounded too. The sum must be within a factor of two
    /// of `c`, or `c` be zero, so that their difference is exact.
    #[inline(always)]
    pub fn mul_add_with_error(self, b: impl Operand<L>, c: Self) -> [Self; 2] {
        let sum = self.mul_add(b, c);
        [sum, self.mul_add(b, c - sum)]
    }

    /// The rounded sum and its exact error, if `self` is the larger or a multiple of the last place of `b`.
    #[inline(always)]
    pub fn add_with_error(self, b: Self) -> [Self; 2] {
        let sum = self + b;
        [sum, b - (sum - self)]
    }
}
