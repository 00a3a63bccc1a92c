//! The arithmetic and the lattice operations of `MultiDirected`, piece by piece.

use super::{MultiDirected, TooManyPieces};
use crate::directed::Directed;
use crate::endpoint::{Endpoint, small};
use crate::operators::{arithmetic_operators, or_panic};
use crate::rounding::Round::{Down, Up};

arithmetic_operators!(MultiDirected);

/// Defines an operation in both forms, from what one pair of pieces gives. The example works on the
/// points 6 and 3.
macro_rules! pairwise {
    ($($what:literal: $try:ident, $(#[$doc:meta])* $vis:vis $name:ident = $pair:expr, gives $ends:tt;)+) => {$(
        #[doc = concat!("The ", $what, " of each pair of pieces.")]
        ///
        /// # Errors
        ///
        /// If the result has more than [`MAX_PIECES`](Self::MAX_PIECES) pieces.
        ///
        /// ```
        /// # use directed_interval::{Directed, MultiDirected};
        #[doc = concat!("let c = MultiDirected::point(6.0).", stringify!($try), "(&MultiDirected::point(3.0))?;")]
        #[doc = concat!("assert_eq!(c.pieces(), [Directed::new", stringify!($ends), "]);")]
        /// # Ok::<(), directed_interval::TooManyPieces>(())
        /// ```
        pub fn $try(&self, other: &Self) -> Result<Self, TooManyPieces> {
            self.pairs(other, $pair)
        }

        $(#[$doc])*
        #[must_use]
        #[track_caller]
        $vis fn $name(&self, other: &Self) -> Self {
            or_panic(self.$try(other))
        }
    )+};
}

impl<T: Endpoint> MultiDirected<T> {
    fn pairs<I: IntoIterator<Item = Directed<T>>>(
        &self,
        other: &Self,
        pair: fn(&Directed<T>, &Directed<T>) -> I,
    ) -> Result<Self, TooManyPieces> {
        Self::try_new(self.0.iter().flat_map(|a| other.0.iter().flat_map(move |b| pair(a, b))))
    }

    pairwise! {
        "sum": try_add, plus = |a, b| [a + b], gives (9.0, 9.0);
        "difference": try_sub, minus = |a, b| [a - b], gives (3.0, 3.0);
        "product": try_mul, times = |a, b| [a * b], gives (18.0, 18.0);
        "quotient": try_div, over = quotients, gives (2.0, 2.0);
        "[meet](Directed::meet)": try_meet,
        /// The [meet](Directed::meet) of each pair of pieces.
        ///
        /// # Panics
        ///
        /// Where [`try_meet`](Self::try_meet) fails.
        ///
        /// ```
        /// # use directed_interval::{Directed, MultiDirected};
        /// let both = MultiDirected::point(1.0).meet(&MultiDirected::point(2.0));
        /// assert_eq!(both.pieces(), [Directed::new(2.0, 1.0)]);
        /// ```
        pub meet = |a, b| [a.meet(b)], gives (6.0, 3.0);
        "[join](Directed::join)": try_join,
        /// The [join](Directed::join) of each pair of pieces.
        ///
        /// # Panics
        ///
        /// Where [`try_join`](Self::try_join) fails.
        ///
        /// ```
        /// # use directed_interval::{Directed, MultiDirected};
        /// let either = MultiDirected::point(1.0).join(&MultiDirected::point(2.0));
        /// assert_eq!(either.pieces(), [Directed::new(1.0, 2.0)]);
        /// ```
        pub join = |a, b| [a.join(b)], gives (3.0, 6.0);
    }

    fn negative(&self) -> Self {
        self.map(|piece| -piece)
    }

    /// The [power](Directed::powi) of each piece. A negative power splits a piece at zero.
    ///
    /// # Panics
    ///
    /// Where [`try_powi`](Self::try_powi) fails.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// let a = MultiDirected::from(Directed::new(-2.0, 1.0));
    /// assert_eq!(a.powi(-2).pieces(), [Directed::new(0.25, f64::INFINITY)]);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn powi(&self, n: i32) -> Self {
        or_panic(self.try_powi(n))
    }

    /// The [power](Directed::powi) of each piece. A negative power splits a piece at zero.
    ///
    /// # Errors
    ///
    /// If the result has more than [`MAX_PIECES`](Self::MAX_PIECES) pieces, which needs `n < 0`.
    ///
    /// ```
    /// # use directed_interval::MultiDirected;
    /// assert_eq!(MultiDirected::point(2.0).try_powi(-1), Ok(MultiDirected::point(0.5)));
    /// ```
    pub fn try_powi(&self, n: i32) -> Result<Self, TooManyPieces> {
        if n >= 0 {
            return Ok(self.map(|piece| piece.powi(n)));
        }
        Self::try_new(self.0.iter().flat_map(sides).map(|side| {
            // The power decreases on each side of zero, towards which it has a limit.
            let pole =
                || if side.sign() < 0 && n % 2 != 0 { T::MINUS_INFINITY } else { T::PLUS_INFINITY };
            let at = |x: T| {
                if x == small(0.0) { Directed::point(pole()) } else { Directed::point(x).powi(n) }
            };
            let side = if n % 2 == 0 { side.abs() } else { side.clone() };
            Directed::new(at(side.second()).first(), at(side.first()).second())
        }))
    }
}

/// A divisor as pieces whose ends do not have opposite signs. Zero alone has no side, and gives NaN.
fn sides<T: Endpoint>(b: &Directed<T>) -> impl Iterator<Item = Directed<T>> + use<T> {
    let (first, second) = match b.sign() {
        _ if b.is_nan() || b.mag() == small(0.0) => (Directed::NAN, None),
        0 => (Directed::new(b.first(), small(0.0)), Some(Directed::new(small(0.0), b.second()))),
        _ => (b.clone(), None),
    };
    core::iter::once(first).chain(second)
}

/// `a × (1 / b)` with Kahan's reciprocal, and each end rounded once.
fn quotients<T: Endpoint>(
    a: &Directed<T>,
    b: &Directed<T>,
) -> impl Iterator<Item = Directed<T>> + use<T> {
    let a = a.clone();
    sides(b).map(move |b| {
        if b.is_zero_free() || b.is_nan() || a.is_nan() {
            return &a / b;
        }
        let (a, b) = if b.sign() < 0 { (-&a, -b) } else { (a.clone(), b) };
        let zero = small(0.0);
        // The reciprocal of the zero end is ∞, and 0 × ∞ is 0.
        let end = |round, x: T, y: T| if x == zero { x } else { x.rounded_div(round, &y) };
        Directed::new(
            end(Down, a.first(), if a.first() < zero { b.first() } else { b.second() }),
            end(Up, a.second(), if a.second() < zero { b.second() } else { b.first() }),
        )
    })
}
