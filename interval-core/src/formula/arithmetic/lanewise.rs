//! Calls of elementary functions: the vector form first, and then the scalar one for each lane that it left.

use crate::elementary::{Elementary, Kernel};
use crate::ends::{self, Ends, Of};
use crate::rounding::{Lanes, MAX_LANES, for_each_backend, lanes_of};

/// A back end with the vector forms of the functions, compiled once in this crate. By default it has none.
///
/// A function of one argument ignores the second.
pub trait Functions: Lanes {
    /// Writes the image, and returns the `active` lanes that it leaves to the scalar form.
    #[inline(always)]
    fn image(self, _: Option<Kernel>, active: u8, _: [&Of<Self>; 2], _: &mut Of<Self>) -> u8 {
        active
    }

    /// Lanes where the function is continuous, judging by its first argument; perhaps not all of them.
    #[inline(always)]
    fn continuous(self, _: Option<Kernel>, _: &Of<Self>) -> u8 {
        0
    }
}

macro_rules! functions {
    (crate::rounding::Portable) => {
        impl Functions for crate::rounding::Portable {}
    };
    ($L:ty) => {
        impl Functions for $L {
            #[cfg(feature = "std")]
            #[inline(never)]
            fn image(
                self,
                kernel: Option<Kernel>,
                active: u8,
                x: [&Of<Self>; 2],
                image: &mut Of<Self>,
            ) -> u8 {
                kernel.map_or(active, |kernel| {
                    crate::elementary::vector::image(self, kernel, active, x, image)
                })
            }

            #[cfg(feature = "std")]
            #[inline(never)]
            fn continuous(self, kernel: Option<Kernel>, x: &Of<Self>) -> u8 {
                kernel.map_or(0, |kernel| crate::elementary::vector::continuous(self, kernel, x))
            }
        }
    };
}

for_each_backend!(functions);

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn image<L: Functions, const N: usize>(
    l: L,
    active: L::Mask,
    f: &Elementary<N>,
    arguments: [&Of<L>; N],
) -> Of<L> {
    let mut image = ends::splat(l, Ends::point(0.0));
    let left = l.image(f.kernel, l.bits(active), [arguments[0], arguments[1 % N]], &mut image);
    if left != 0 {
        images(l, left, f, &arguments, &mut image);
    }
    image
}

/// The lanes where `f` is defined, those where it is continuous, and those where it is nowhere defined.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn domain<L: Functions, const N: usize>(
    l: L,
    active: L::Mask,
    f: &Elementary<N>,
    arguments: [&Of<L>; N],
) -> [L::Mask; 3] {
    let certain = l.continuous(f.kernel, arguments[0]);
    let [defined, continuous, undefined] = match l.bits(active) & !certain {
        0 => [0; 3],
        left => domains(l, left, f, &arguments),
    };
    [l.mask(certain | defined), l.mask(certain | continuous), l.mask(undefined)]
}

#[inline(never)]
fn images<L: Lanes, const N: usize>(
    l: L,
    lanes: u8,
    f: &Elementary<N>,
    arguments: &[&Of<L>; N],
    images: &mut Of<L>,
) {
    l.enable(
        #[inline(always)]
        || {
            let mut previous = None;
            for i in lanes_of(lanes) {
                // Neighbours often agree: on a constant, or on a variable that neither has pinned.
                let arguments = lane(l, arguments, i);
                let image = match previous {
                    Some((same, image)) if same == arguments => image,
                    _ => (f.image)(arguments),
                };
                previous = Some((arguments, image));
                *images = ends::select(l, l.mask(1 << i), &ends::splat(l, image), images);
            }
        },
    );
}

#[inline(never)]
fn domains<L: Lanes, const N: usize>(
    l: L,
    lanes: u8,
    f: &Elementary<N>,
    arguments: &[&Of<L>; N],
) -> [u8; 3] {
    let mut found = [0; 3];
    l.enable(
        #[inline(always)]
        || {
            for i in lanes_of(lanes) {
                for (found, bit) in
                    found.iter_mut().zip((f.domain)(lane(l, arguments, i)).findings())
                {
                    *found |= bit << i;
                }
            }
        },
    );
    found
}

/// Adding zero hides the sign of a zero, so that equal arguments have the same image.
#[inline(always)]
pub(super) fn lane<L: Lanes, const N: usize>(
    l: L,
    arguments: &[&Of<L>; N],
    i: usize,
) -> [Ends<f64>; N] {
    let mut lane = [Ends::point(0.0); N];
    for (lane, x) in lane.iter_mut().zip(arguments) {
        *lane = Ends::new(l.store(x.lo)[i % MAX_LANES] + 0.0, l.store(x.hi)[i % MAX_LANES] + 0.0);
    }
    lane
}
