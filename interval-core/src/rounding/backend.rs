//! The choice among the back ends at run time.

use core::fmt;

use super::Portable;
#[cfg(target_arch = "x86_64")]
use super::{Avx2, Avx512};

/// A way of rounding. All give the same bits; they differ in speed and in the CPU that they need.
///
/// A formula runs on the best one unless it is told otherwise.
///
/// ```
/// use directed_interval::Backend;
///
/// assert!(Backend::best().is_available());
/// assert_eq!(Backend::Portable.to_string(), "portable");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// AVX-512 instructions with embedded rounding, eight boxes at a time.
    Avx512,
    /// Error-free transformations with AVX2 and fused multiply-add, four boxes at a time.
    Avx2,
    /// Plain `f64` and integer code for any CPU, one box at a time.
    Portable,
}

impl Backend {
    /// Every back end, fastest first, whether or not this CPU can run it.
    ///
    /// ```
    /// # use directed_interval::Backend;
    /// assert!(Backend::ALL.contains(&Backend::best()));
    /// ```
    pub const ALL: &'static [Self] = &[Self::Avx512, Self::Avx2, Self::Portable];

    /// The fastest back end that this CPU can run.
    ///
    /// ```
    /// # use directed_interval::Backend;
    /// println!("rounding with {}", Backend::best());
    /// ```
    #[must_use]
    pub fn best() -> Self {
        Token::best().backend()
    }

    /// Whether this CPU can run the back end.
    ///
    /// ```
    /// # use directed_interval::Backend;
    /// assert!(Backend::Portable.is_available());
    /// ```
    #[must_use]
    pub fn is_available(self) -> bool {
        Token::of(self).is_some()
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Avx512 => "AVX-512",
            Self::Avx2 => "AVX2 with FMA",
            Self::Portable => "portable",
        })
    }
}

/// A back end together with the proof that the CPU can run it.
#[derive(Clone, Copy, Debug)]
pub enum Token {
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    Portable(Portable),
}

impl Token {
    #[inline]
    pub fn best() -> Self {
        Self::of(Backend::Avx512)
            .or_else(|| Self::of(Backend::Avx2))
            .unwrap_or(Self::Portable(Portable::TOKEN))
    }

    #[inline]
    pub fn of(backend: Backend) -> Option<Self> {
        match backend {
            #[cfg(target_arch = "x86_64")]
            Backend::Avx512 => Avx512::detect().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2 => Avx2::detect().map(Self::Avx2),
            #[cfg(not(target_arch = "x86_64"))]
            Backend::Avx512 | Backend::Avx2 => None,
            Backend::Portable => Some(Self::Portable(Portable::TOKEN)),
        }
    }

    pub fn backend(self) -> Backend {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => Backend::Avx512,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => Backend::Avx2,
            Self::Portable(_) => Backend::Portable,
        }
    }
}

/// Evaluates `$work` with `$lanes` bound to the back end that a [`Token`] holds. With
/// `|lanes.one_lane()|`, AVX-512 has one lane and not eight.
macro_rules! with_backend {
    ($token:expr, |$lanes:ident $(.$narrower:ident())?| $work:expr) => {
        match $token {
            #[cfg(target_arch = "x86_64")]
            $crate::rounding::Token::Avx512(token) => {
                let $lanes = token $(.$narrower())?;
                $work
            }
            #[cfg(target_arch = "x86_64")]
            $crate::rounding::Token::Avx2($lanes) => $work,
            $crate::rounding::Token::Portable($lanes) => $work,
        }
    };
}
pub(crate) use with_backend;
