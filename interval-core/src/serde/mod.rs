//! The stored form: in every format, the string that `{:#}` prints.
//!
//! A string keeps infinities and every bit in JSON, whose numbers do neither. One form for all
//! formats also survives `flatten` and untagged enums, which lose `is_human_readable`.

use core::fmt::{self, Display};
use core::marker::PhantomData;
use core::str::FromStr;
use std::format;

use ::serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::endpoint::is_float;
use crate::{Directed, Endpoint, Interval, MultiDirected, ParseIntervalError, RealInterval};

/// Exact ends can outgrow the limits of the reader, so their text is `checked` by reading it.
fn store<X, S>(x: &X, checked: bool, serializer: S) -> Result<S::Ok, S::Error>
where
    X: Display + FromStr<Err = ParseIntervalError>,
    S: Serializer,
{
    let text = format!("{x:#}");
    if checked && let Err(error) = text.parse::<X>() {
        let cause = error.into_cause();
        return Err(ser::Error::custom(format_args!("an end could not be read back: {cause}")));
    }
    serializer.serialize_str(&text)
}

struct Text<X>(PhantomData<X>);

impl<X: FromStr<Err: Display>> de::Visitor<'_> for Text<X> {
    type Value = X;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an interval in a string, such as \"[1, 2.5]\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<X, E> {
        text.parse().map_err(|error| E::custom(format_args!("in the interval, {error}")))
    }
}

macro_rules! stored_as_text {
    ($($Type:ident),+) => {$(
        /// Writes the exact text of `{:#}` as a string, in every format.
        impl<T: Endpoint> Serialize for $Type<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                store(self, !is_float::<T>(), serializer)
            }
        }

        /// Reads a string as `FromStr` does, with the same checks.
        impl<'de, T: Endpoint> Deserialize<'de> for $Type<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Text(PhantomData))
            }
        }
    )+};
}

stored_as_text!(Interval, Directed, MultiDirected, RealInterval);
