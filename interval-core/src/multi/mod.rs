//! Directed intervals in several pieces.

mod arithmetic;
mod normal;
mod relations;

use core::fmt;
use std::vec;
use std::vec::Vec;

use self::normal::normal_form;
use crate::directed::Directed;
use crate::endpoint::Endpoint;
use crate::interval::Interval;
use crate::operators::or_panic;

const MAX_PIECES: usize = 1024;

/// Several [`Directed`] intervals as one value: the multi-intervals of Popova and Ullrich. Needs `std`.
///
/// An operation pairs every piece of one operand with every piece of the other, and rounds outward.
/// Division by a piece that has zero inside gives Kahan's two unbounded pieces.
///
/// The pieces are kept in normal form. Those of one direction are merged if they share a point, where a
/// single point has both directions. They are sorted by first end, then by second. All pieces with a NaN
/// end become one last piece, which makes every relation false.
///
/// # Panics
///
/// An operator panics if its result has more than [`MAX_PIECES`](Self::MAX_PIECES) pieces.
/// [`try_add`](Self::try_add) and its like return an error instead.
///
/// ```
/// use directed_interval::{Directed, MultiDirected};
///
/// let divisor = MultiDirected::from(Directed::new(-2.0, 4.0));
/// let pieces = [Directed::new(f64::NEG_INFINITY, -0.5), Directed::new(0.25, f64::INFINITY)];
/// assert_eq!((1.0_f64 / &divisor).pieces(), pieces);
/// ```
#[derive(Clone)]
pub struct MultiDirected<T = f64>(Vec<Directed<T>>);

/// A [`MultiDirected`] would have more than [`MAX_PIECES`](MultiDirected::MAX_PIECES) pieces.
///
/// ```
/// use directed_interval::{Directed, MultiDirected};
///
/// let error = MultiDirected::try_new((0..2000).map(|i| Directed::point(f64::from(i)))).unwrap_err();
/// assert_eq!(error.pieces, 2000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooManyPieces {
    /// How many it would have, in normal form.
    pub pieces: usize,
}

impl fmt::Display for TooManyPieces {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pieces = self.pieces;
        write!(
            f,
            "{pieces} pieces are more than the limit of {MAX_PIECES}; join some of them first"
        )
    }
}

impl core::error::Error for TooManyPieces {}

impl<T: Endpoint> MultiDirected<T> {
    /// The most pieces that a value may have, in normal form: 1,024.
    ///
    /// ```
    /// # use directed_interval::MultiDirected;
    /// assert!(MultiDirected::point(1.0).pieces().len() <= MultiDirected::<f64>::MAX_PIECES);
    /// ```
    pub const MAX_PIECES: usize = MAX_PIECES;

    /// The normal form of the pieces, of which there may be none.
    ///
    /// # Panics
    ///
    /// Where [`try_new`](Self::try_new) fails.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// let a = MultiDirected::new([Directed::new(3.0, 2.0), Directed::new(2.0, -1.0)]);
    /// assert_eq!(a.pieces(), [Directed::new(3.0, -1.0)]);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn new(pieces: impl IntoIterator<Item = Directed<T>>) -> Self {
        or_panic(Self::try_new(pieces))
    }

    /// The normal form of the pieces, of which there may be none.
    ///
    /// # Errors
    ///
    /// If it has more than [`MAX_PIECES`](Self::MAX_PIECES) pieces.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// assert!(MultiDirected::try_new([Directed::point(1.0); 2000]).is_ok());
    /// ```
    pub fn try_new(pieces: impl IntoIterator<Item = Directed<T>>) -> Result<Self, TooManyPieces> {
        let pieces = normal_form(pieces);
        match pieces.len() {
            0..=MAX_PIECES => Ok(Self(pieces)),
            pieces => Err(TooManyPieces { pieces }),
        }
    }

    /// One piece with both ends at `x`.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// assert_eq!(MultiDirected::point(4.0).pieces(), [Directed::point(4.0)]);
    /// ```
    #[must_use]
    pub fn point(x: T) -> Self {
        Directed::point(x).into()
    }

    /// The pieces, in normal form. Their ends, directions, signs and midpoints are read from here.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// let a = MultiDirected::new([Directed::new(7.0, 5.0), Directed::new(1.0, 2.0)]);
    /// assert!(a.pieces().iter().map(Directed::mid).eq([1.5, 6.0]));
    /// ```
    #[must_use]
    pub fn pieces(&self) -> &[Directed<T>] {
        &self.0
    }

    /// The conjugate of each piece.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// assert_eq!(MultiDirected::from(Directed::new(1.0, 4.0)).dual().pieces(), [Directed::new(4.0, 1.0)]);
    /// ```
    #[must_use]
    pub fn dual(&self) -> Self {
        self.map(Directed::dual)
    }

    /// The proper projection: every piece made proper.
    ///
    /// ```
    /// # use directed_interval::{Directed, MultiDirected};
    /// let a = MultiDirected::new([Directed::new(1.0, 3.0), Directed::new(5.0, 2.0)]);
    /// assert_eq!(a.proper().pieces(), [Directed::new(1.0, 5.0)]);
    /// ```
    #[must_use]
    pub fn proper(&self) -> Self {
        self.map(|piece| piece.join(piece.dual()))
    }

    /// The least interval that holds the points of every piece. Its `lo`, `hi` and `mag` bound them all.
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval, MultiDirected};
    /// let a = MultiDirected::new([Directed::new(1.0, 2.0), Directed::new(7.0, 5.0)]);
    /// assert_eq!(a.span(), Interval::new(1.0, 7.0));
    /// ```
    #[must_use]
    pub fn span(&self) -> Interval<T> {
        self.0.iter().map(Directed::proper).fold(Interval::EMPTY, Interval::hull)
    }

    /// Whether a piece has a NaN end.
    ///
    /// ```
    /// # use directed_interval::MultiDirected;
    /// assert!((MultiDirected::point(1.0) / 0.0).is_nan());
    /// ```
    #[must_use]
    pub fn is_nan(&self) -> bool {
        self.0.last().is_some_and(Directed::is_nan)
    }

    /// Each piece rounded outward to ends of type `U`.
    ///
    /// ```
    /// # use directed_interval::MultiDirected;
    /// assert_eq!(MultiDirected::point(0.5).round_outward(), MultiDirected::point(0.5_f32));
    /// ```
    #[must_use]
    pub fn round_outward<U: Endpoint>(&self) -> MultiDirected<U> {
        self.map(Directed::round_outward)
    }

    /// Each piece rounded inward to ends of type `U`.
    ///
    /// ```
    /// # use directed_interval::MultiDirected;
    /// assert!(MultiDirected::point(0.1).round_inward::<f32>().pieces()[0].is_improper());
    /// ```
    #[must_use]
    pub fn round_inward<U: Endpoint>(&self) -> MultiDirected<U> {
        self.map(Directed::round_inward)
    }

    /// One piece for each piece, which cannot pass the limit.
    fn map<U: Endpoint>(&self, f: impl Fn(&Directed<T>) -> Directed<U>) -> MultiDirected<U> {
        MultiDirected(normal_form(self.0.iter().map(f)))
    }
}

impl<T: Endpoint> From<Directed<T>> for MultiDirected<T> {
    fn from(piece: Directed<T>) -> Self {
        Self(normal_form([piece]))
    }
}

/// One proper piece, or none for the empty set.
impl<T: Endpoint> From<Interval<T>> for MultiDirected<T> {
    fn from(set: Interval<T>) -> Self {
        Self(if set.is_empty() { vec![] } else { vec![set.into()] })
    }
}

impl<T: Endpoint> PartialEq for MultiDirected<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: Endpoint> fmt::Debug for MultiDirected<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(&self.0).finish()
    }
}
