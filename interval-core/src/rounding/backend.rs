//! The choice among the back ends at run time.

use core::fmt;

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
    /// Plain `f64` code for any CPU, one box at a time.
    Portable,
    /// Error-free transformations with the NEON instructions of aarch64, two boxes at a time.
    Neon,
}

impl Backend {
    /// Every back end, fastest first, whether or not this CPU can run it.
    ///
    /// ```
    /// # use directed_interval::Backend;
    /// assert!(Backend::ALL.contains(&Backend::best()));
    /// ```
    pub const ALL: &'static [Self] = &[Self::Avx512, Self::Avx2, Self::Neon, Self::Portable];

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
            Self::Neon => "NEON",
            Self::Portable => "portable",
        })
    }
}

/// Makes [`Token`], and the macros that run through the back ends, from the list of them. `$d` is `$`.
macro_rules! backends {
    ($d:tt $($(#[$where:meta])? $Name:ident,)+) => {
        /// A back end together with the proof that the CPU can run it.
        #[derive(Clone, Copy, Debug)]
        pub enum Token {
            $($(#[$where])? $Name(super::$Name),)+
        }

        impl Token {
            #[inline]
            pub fn best() -> Self {
                $($(#[$where])? if let Some(token) = super::$Name::detect() {
                    return Self::$Name(token);
                })+
                unreachable!("every CPU runs the portable back end")
            }

            #[inline]
            pub fn of(backend: Backend) -> Option<Self> {
                $($(#[$where])? if backend == Backend::$Name {
                    return super::$Name::detect().map(Self::$Name);
                })+
                None
            }

            pub fn backend(self) -> Backend {
                match self {
                    $($(#[$where])? Self::$Name(_) => Backend::$Name,)+
                }
            }
        }

        /// Evaluates `$work` with `$lanes` bound to the back end that a [`Token`] holds. With
        /// `|lanes.one_lane()|`, it is bound to that back end's form for a single box.
        macro_rules! with_backend {
            ($d token:expr, |$d lanes:ident $d(.$d form:ident())?| $d work:expr) => {
                match $d token {
                    $($(#[$where])? $crate::rounding::Token::$Name(token) => {
                        let $d lanes = token $d(.$d form())?;
                        $d work
                    })+
                }
            };
        }

        /// Invokes `$each!(crate::rounding::Name);` for each back end of this target.
        macro_rules! for_each_backend {
            ($d each:ident) => {
                $($(#[$where])? $d each!(crate::rounding::$Name);)+
            };
        }

        pub(crate) use {for_each_backend, with_backend};
    };
}

// Fastest first.
backends! { $
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))] Avx512,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))] Avx2,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))] Neon,
    Portable,
}
