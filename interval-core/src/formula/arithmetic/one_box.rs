//! Calls of elementary functions on the single box in lane 0. Its two ends share a vector.

use super::lanewise::lane;
use crate::elementary::{Domain, Elementary, Kernel};
use crate::ends::{self, Ends, Of};
use crate::rounding::{self, Lanes, for_each_backend};

/// A back end's form for a single box, with the vector forms of the functions. By default it has none.
pub trait OneBox: Lanes {
    /// The image, or NaN to leave it to the scalar form. A function of one argument ignores the second.
    #[inline(always)]
    fn image(self, _: Option<Kernel>, _: Ends<f64>, _: Ends<f64>) -> Ends<f64> {
        Ends::point(f64::NAN)
    }
}

macro_rules! back_end {
    (crate::rounding::Avx512) => {
        impl OneBox for rounding::Avx512Scalar {
            #[cfg(feature = "std")]
            #[inline(always)]
            fn image(self, kernel: Option<Kernel>, x: Ends<f64>, y: Ends<f64>) -> Ends<f64> {
                self.both_lanes().image(kernel, x, y)
            }
        }
    };
    (crate::rounding::Avx2) => {
        back_end!(rounding::Avx2Pair);
    };
    (crate::rounding::Portable) => {
        impl OneBox for rounding::Portable {}
    };
    ($Pair:ty) => {
        impl OneBox for $Pair {
            #[cfg(feature = "std")]
            #[inline(never)]
            fn image(self, kernel: Option<Kernel>, x: Ends<f64>, y: Ends<f64>) -> Ends<f64> {
                match kernel {
                    Some(kernel) => crate::elementary::vector::one_image(self, kernel, [x, y]),
                    None => Ends::point(f64::NAN),
                }
            }
        }
    };
}

for_each_backend!(back_end);

/// As [`lanewise::image`](super::lanewise::image).
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn image<L: OneBox, const N: usize>(
    l: L,
    _: L::Mask,
    f: &Elementary<N>,
    arguments: [&Of<L>; N],
) -> Of<L> {
    let [x, y] = [arguments[0], arguments[1 % N]];
    let image = l.image(
        f.kernel,
        Ends::new(l.store(x.lo)[0], l.store(x.hi)[0]),
        Ends::new(l.store(y.lo)[0], l.store(y.hi)[0]),
    );
    ends::splat(l, if image.lo.is_nan() { (f.image)(lane(l, &arguments, 0)) } else { image })
}

/// As [`lanewise::domain`](super::lanewise::domain).
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn domain<L: Lanes, const N: usize>(
    l: L,
    active: L::Mask,
    f: &Elementary<N>,
    arguments: [&Of<L>; N],
) -> [L::Mask; 3] {
    let domain =
        if l.bits(active) & 1 == 1 { (f.domain)(lane(l, &arguments, 0)) } else { Domain::Partly };
    let [defined, continuous, undefined] = domain.findings();
    [l.mask(defined), l.mask(continuous), l.mask(undefined)]
}
