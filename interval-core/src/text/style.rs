//! What a format string asks for, and padding to its width.

use core::fmt::{self, Alignment, Write};

/// How many digits of an end are printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Digits {
    /// Enough to tell the end from its neighbours.
    Enough,
    /// This many after the point.
    Places(usize),
    /// All of them.
    All,
    /// All of them if they are few, else hexadecimal or a fraction: the stored form.
    Stored,
}

/// The options that apply to each end.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(super) digits: Digits,
    pub(super) scientific: bool,
    pub(super) plus: bool,
    pub(super) inward: bool,
}

impl Style {
    /// The options of `f`, rounding outward.
    pub(crate) fn of(f: &fmt::Formatter<'_>) -> Self {
        let digits = match f.precision() {
            _ if f.alternate() => Digits::Stored,
            Some(places) => Digits::Places(places),
            None => Digits::Enough,
        };
        Self { digits, scientific: false, plus: f.sign_plus(), inward: false }
    }

    /// Rounds inward instead.
    pub(crate) fn inward(self) -> Self {
        Self { inward: true, ..self }
    }

    /// Writes exponents, for `{:e}`.
    pub(crate) fn scientific(self) -> Self {
        Self { scientific: true, ..self }
    }
}

/// A type that can be written in a [`Style`], without padding.
pub(crate) trait Print {
    fn print(&self, out: &mut dyn Write, style: Style) -> fmt::Result;
}

/// Pads what `write` writes to the width of `f`. `Formatter::pad` would cut it at the precision.
pub(crate) fn padded(
    f: &mut fmt::Formatter<'_>,
    write: impl Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(width) = f.width() else { return write(f) };
    let mut count = Count(0);
    write(&mut count)?;
    let spare = width.saturating_sub(count.0);
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Right) | None => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

struct Count(usize);

impl Write for Count {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}
