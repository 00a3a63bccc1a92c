//! The monotone functions of `Directed`.

use super::Directed;
use crate::ends;
use crate::float::{Float, outward, widen};
use crate::rounding::single;
#[cfg(feature = "std")]
use crate::{
    elementary::{self, Domain, Elementary},
    ends::Ends,
};

impl<T: Float> Directed<T> {
    /// The square root of each end; NaN if one is negative.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(9.0, 4.0).sqrt(), Directed::new(3.0, 2.0));
    /// ```
    #[must_use]
    pub fn sqrt(&self) -> Self {
        match widen(self.0) {
            x if x.lo >= 0.0 && x.hi >= 0.0 => Self(outward(single!(|r| ends::sqrt(r, &x)))),
            _ => Self::NAN,
        }
    }
}

#[cfg(feature = "std")]
macro_rules! monotone {
    ($($name:ident = $F:ident on [$a:literal, $b:literal];)+) => {$(
        #[doc = concat!("The range of [`", stringify!($name), "`](crate::Interval::", stringify!($name),
            ") between the ends, in the direction of `self`; NaN if an end is outside the domain.")]
        ///
        /// ```
        /// # use directed_interval::Directed;
        #[doc = concat!("let y = Directed::new(", stringify!($a), ", ", stringify!($b), ").", stringify!($name), "();")]
        /// assert!(y.first() > y.second());
        /// ```
        #[must_use]
        pub fn $name(&self) -> Self {
            self.call(elementary::$F)
        }
    )+};
}

/// These need `std`.
#[cfg(feature = "std")]
impl<T: Float> Directed<T> {
    fn call(&self, function: Elementary<1>) -> Self {
        let x = widen(self.0);
        let proper = Ends::new(x.lo.min(x.hi), x.lo.max(x.hi));
        match !self.is_nan() && (function.domain)([proper]) == Domain::Continuous {
            true => Self(outward((function.image)([x]))),
            false => Self::NAN,
        }
    }

    monotone! {
        cbrt = CBRT on [8.0, -1.0];
        exp = EXP on [1.0, 0.0];
        exp2 = EXP2 on [1.0, 0.0];
        exp10 = EXP10 on [1.0, 0.0];
        exp_m1 = EXP_M1 on [1.0, 0.0];
        ln = LN on [2.0, 1.0];
        log2 = LOG2 on [2.0, 1.0];
        log10 = LOG10 on [2.0, 1.0];
        ln_1p = LN_1P on [1.0, 0.0];
        asin = ASIN on [1.0, 0.0];
        acos = ACOS on [1.0, 0.0];
        atan = ATAN on [1.0, 0.0];
        sinh = SINH on [1.0, 0.0];
        tanh = TANH on [1.0, 0.0];
        asinh = ASINH on [1.0, 0.0];
        acosh = ACOSH on [2.0, 1.0];
        atanh = ATANH on [0.5, 0.0];
        erf = ERF on [1.0, 0.0];
        erfc = ERFC on [1.0, 0.0];
    }
}
