//! `Display` and `LowerExp` for the interval types.

use core::fmt::{self, Write};

use super::end::End;
use super::style::Digits;
use super::{Print, Style, padded};
use crate::rounding::Round::{Down, Up};
use crate::{Directed, DirectedEnclosure, Enclosure, Endpoint, Float, Interval, RealInterval};

fn ends<T: Endpoint>(first: &T, second: &T, style: Style) -> [End; 2] {
    [End::new(first, Down, style), End::new(second, Up, style)]
}

fn print_set<T: Endpoint>(
    out: &mut dyn Write,
    set: &Interval<T>,
    brackets @ [left, right]: [char; 2],
    style: Style,
) -> fmt::Result {
    let [lo, hi] = ends(&set.lo(), &set.hi(), style);
    // Only inward rounding makes the ends pass each other. Without a precision, more digits mend it.
    match (set.is_empty(), lo.has_passed(&hi), style.digits) {
        (false, false, _) => write!(out, "{left}{lo}, {hi}{right}"),
        (false, true, Digits::Enough) => {
            print_set(out, set, brackets, Style { digits: Digits::All, ..style })
        }
        _ => out.write_str("[empty]"),
    }
}

impl<T: Endpoint> Print for Interval<T> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        print_set(out, self, ['[', ']'], style)
    }
}

impl<T: Endpoint> Print for RealInterval<T> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        let left = if self.is_lo_open() { '(' } else { '[' };
        let right = if self.is_hi_open() { ')' } else { ']' };
        print_set(out, &self.closure(), [left, right], style)
    }
}

impl<T: Endpoint> Print for Directed<T> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        let [first, second] = ends(&self.first(), &self.second(), style);
        write!(out, "[{first}, {second}]")
    }
}

#[cfg(feature = "std")]
impl<T: Endpoint> Print for crate::MultiDirected<T> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        out.write_char('{')?;
        for (i, piece) in self.pieces().iter().enumerate() {
            out.write_str(if i == 0 { "" } else { ", " })?;
            piece.print(out, style)?;
        }
        out.write_char('}')
    }
}

/// Prints an interval rounded inward, so that the text of an inner bound is still an inner bound.
///
/// ```
/// use directed_interval::Interval;
///
/// let x = Interval::new(0.125, 0.875);
/// assert_eq!(format!("{x:.1}"), "[0.1, 0.9]");
/// assert_eq!(format!("{:.1}", x.display_inward()), "[0.2, 0.8]");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Inward<'a, X>(&'a X);

impl<X: Print> Print for Inward<'_, X> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        self.0.print(out, style.inward())
    }
}

impl<T: Endpoint> Interval<T> {
    /// Prints a subset, where `Display` prints a superset: `[empty]` if no number of the asked
    /// precision is a member.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(format!("{:.1}", Interval::new(0.25, 0.28).display_inward()), "[empty]");
    /// ```
    #[must_use]
    pub fn display_inward(&self) -> Inward<'_, Self> {
        Inward(self)
    }
}

impl<T: Endpoint> Directed<T> {
    /// Prints the first end rounded up and the second down: the reverse of `Display`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(format!("{:.1}", Directed::new(0.25, 0.28).display_inward()), "[0.3, 0.2]");
    /// ```
    #[must_use]
    pub fn display_inward(&self) -> Inward<'_, Self> {
        Inward(self)
    }
}

impl<T: Float> Print for Enclosure<T> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        self.inner().print(out, style.inward())?;
        out.write_str(" ⊆ range ⊆ ")?;
        self.outer().print(out, style)
    }
}

impl<T: Endpoint> Print for DirectedEnclosure<T> {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result {
        self.inner().print(out, style.inward())?;
        out.write_str(" ⊆ exact ⊆ ")?;
        self.outer().print(out, style)
    }
}

macro_rules! formats {
    ($Bound:ident: $($(#[$doc:meta])* $Type:ty;)+) => {$(
        $(#[$doc])*
        impl<T: $Bound> fmt::Display for $Type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let style = Style::of(f);
                padded(f, |out| self.print(out, style))
            }
        }

        /// As `Display`, with an exponent on each decimal end.
        impl<T: $Bound> fmt::LowerExp for $Type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let style = Style::of(f).scientific();
                padded(f, |out| self.print(out, style))
            }
        }
    )+};
}

formats! {
    Endpoint:
    /// Rounds outward, so the text contains the interval. The precision applies to each end and
    /// the width to the whole. `{:#}` is exact, and parses back to the same bits.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(format!("{:.3}", Interval::point(3.0).recip()), "[0.333, 0.334]");
    /// assert_eq!(format!("{}", Interval::new(0.1, 0.2)), "[0.1, 0.20000000000000002]");
    /// assert_eq!(format!("{:#}", Interval::new(0.1, 2.5)), "[0x1.999999999999ap-4, 2.5]");
    /// ```
    Interval<T>;
    /// Rounds the first end down and the second up. The options are those of [`Interval`].
    Directed<T>;
    /// As [`Interval`], with a round bracket at an open end: `(0, 1]`.
    RealInterval<T>;
    Inward<'_, Interval<T>>;
    Inward<'_, Directed<T>>;
    /// `inner ⊆ exact ⊆ outer`, with the inner bound printed inward and the outer one outward.
    DirectedEnclosure<T>;
}

formats! {
    Float:
    /// `inner ⊆ range ⊆ outer`, with the inner bound printed inward and the outer one outward.
    Enclosure<T>;
}

#[cfg(feature = "std")]
formats! {
    Endpoint:
    /// Each piece as a [`Directed`], in braces: `{[1, 4], [10, 4]}`.
    crate::MultiDirected<T>;
}
