//! Ends that are exact, or as precise as you choose. Needs feature `exact`.
//!
//! Every interval type takes them, with its arithmetic, powers and relations. The elementary
//! functions need `f64` or `f32`; `round_outward` and `round_inward` convert between all four.
//!
//! ```
//! use directed_interval::Directed;
//! use directed_interval::exact::Rational;
//!
//! let a = Directed::new(Rational::new(1, 3), Rational::new(1, 10));
//! assert_eq!(&a / a.dual(), Directed::point(Rational::from(1)));
//! assert_eq!(a.round_outward::<f64>(), Directed::new(1.0 / 3.0, 0.1));
//! ```

mod big_float;
mod extended;
pub(crate) mod operators;
mod rational;
mod text;

pub use big_float::BigFloat;
pub use rational::Rational;
pub use text::NumberError;

/// The most bits in either part of a rational result, and the largest exponent of a `BigFloat`.
const MAX_BITS: u32 = 1 << 18;
