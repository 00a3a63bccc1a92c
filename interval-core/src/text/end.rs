//! One end, as it will be printed.

use core::any::Any;
use core::fmt;

use super::decimal::{Decimal, Layout};
use super::style::{Digits, Style};
use crate::endpoint::{Endpoint, is_finite};
use crate::rounding::Round;

/// An end with no more digits than this is always written in full, in decimal.
const FEW: usize = 17;

/// An end after rounding to the digits that its style asks for.
pub(super) struct End {
    form: Form,
    style: Style,
}

#[allow(clippy::large_enum_variant, reason = "floats must print without allocating")]
enum Form {
    /// An infinity or NaN.
    Word(f64),
    Decimal(Decimal),
    Hexadecimal(f64),
    #[cfg(feature = "exact")]
    Fraction(num_rational::BigRational),
}

impl End {
    /// `outward` is the direction away from the interval.
    pub(super) fn new<T: Endpoint>(x: &T, outward: Round, style: Style) -> Self {
        let round = if style.inward { outward.reverse() } else { outward };
        let form = match x.rounded_to_f64(round) {
            float if !is_finite(x) => Form::Word(float),
            #[cfg(feature = "exact")]
            _ if !crate::endpoint::is_float::<T>() => wide_form(x, round, style),
            float => float_form(float, (x as &dyn Any).is::<f32>(), round, style),
        };
        Self { form, style }
    }

    /// Whether rounding has carried this end past `other`. Only decimals are ever rounded.
    pub(super) fn has_passed(&self, other: &Self) -> bool {
        matches!((&self.form, &other.form), (Form::Decimal(a), Form::Decimal(b)) if a.is_above(b))
    }
}

fn float_form(x: f64, single: bool, round: Round, style: Style) -> Form {
    let all = Decimal::of_float(x);
    let len = all.digits().len();
    Form::Decimal(match style.digits {
        Digits::Places(places) => all.to_places(round, places, style.scientific),
        Digits::Stored if len > FEW => return Form::Hexadecimal(x),
        Digits::Enough if len > if single { 9 } else { FEW } => (1..len as i64)
            .map(|count| all.to_digits(round, count))
            .find(|short| if single { short.reads_as(x as f32) } else { short.reads_as(x) })
            .unwrap_or(all),
        _ => all,
    })
}

/// The form of a rational or multiprecision end.
#[cfg(feature = "exact")]
fn wide_form<T: Endpoint>(x: &T, round: Round, style: Style) -> Form {
    let x = x.exact_ratio().expect("the end is finite");
    // A bit is worth less than 0.31 digits, so this many places hold `count` significant digits.
    let zeros = x.denom().bits().saturating_sub(x.numer().bits()) as usize * 31 / 100 + 2;
    let leading = |count: usize| Decimal::of_ratio(&x, zeros + count);
    Form::Decimal(match (style.digits, precision::<T>()) {
        (Digits::Places(places), _) => leading(places).to_places(round, places, style.scientific),
        (Digits::Enough, Some(count)) => leading(count).to_digits(round, count as i64),
        _ => match leading(FEW) {
            all if all.digits().len() <= FEW => all,
            _ => return Form::Fraction(x),
        },
    })
}

/// The decimal digits that tell neighbours of `T` apart, or `None` if `T` holds every fraction.
#[cfg(feature = "exact")]
fn precision<T: Endpoint>() -> Option<usize> {
    let third = num_rational::BigRational::new(1.into(), 3.into());
    let held = T::rounded_from_ratio(Round::Down, &third).exact_ratio()?;
    (held != third).then(|| (held.numer().bits() as usize + 1) * 302 / 1000 + 2)
}

impl fmt::Display for End {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Style { digits, scientific, plus, .. } = self.style;
        let sign = |positive: bool| if plus && positive { "+" } else { "" };
        match &self.form {
            Form::Word(x) => write!(f, "{}{x}", sign(*x > 0.0)),
            Form::Decimal(x) => {
                let layout = match digits {
                    Digits::Places(places) => Layout(x, places, scientific),
                    _ => Layout(x, 0, scientific || x.is_extreme()),
                };
                write!(f, "{}{layout}", sign(!x.is_negative()))
            }
            Form::Hexadecimal(x) => {
                f.write_str(if *x < 0.0 { "-" } else { sign(true) })?;
                hexadecimal(f, *x)
            }
            #[cfg(feature = "exact")]
            Form::Fraction(x) => write!(f, "{}{x}", sign(num_traits::Signed::is_positive(x))),
        }
    }
}

/// The magnitude of a nonzero `x` as `0x1.8p-3`.
fn hexadecimal(f: &mut fmt::Formatter<'_>, x: f64) -> fmt::Result {
    let (integer, scale, _) = num_traits::float::FloatCore::integer_decode(x);
    let exponent = i32::from(scale) + integer.ilog2() as i32;
    // The bits after the leading 1, moved to the top.
    match integer << integer.leading_zeros() << 1 {
        0 => write!(f, "0x1p{exponent}"),
        fraction => {
            let len = 16 - fraction.trailing_zeros() as usize / 4;
            write!(f, "0x1.{:0len$x}p{exponent}", fraction >> (64 - 4 * len))
        }
    }
}
