//! Functions that have no vector form, applied to each active lane in turn.

use crate::elementary::{Domain, Elementary};
use crate::ends::{self, Ends, Of};
use crate::rounding::{Lanes, MAX_LANES, lanes_of};

/// An interval in each lane, in memory.
type Stored = Ends<[f64; MAX_LANES]>;

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn image<L: Lanes, const N: usize>(
    l: L,
    active: L::Mask,
    f: &Elementary<N>,
    arguments: [&Of<L>; N],
) -> Of<L> {
    l.enable(
        #[inline(always)]
        || {
            let arguments = store(l, arguments);
            if L::LANES == 1 {
                return ends::splat(l, (f.image)(lane(&arguments, 0)));
            }
            // Reading each number as it was written is faster than one wide load of them all.
            let (images, mut result) =
                (images(l.bits(active), f, &arguments), ends::splat(l, Ends::point(0.0)));
            for (i, &image) in images[..L::LANES].iter().enumerate() {
                result = ends::select(l, l.mask(1 << i), &ends::splat(l, image), &result);
            }
            result
        },
    )
}

/// The lanes where `f` is defined, those where it is continuous, and those where it is nowhere defined.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn domain<L: Lanes, const N: usize>(
    l: L,
    active: L::Mask,
    f: &Elementary<N>,
    arguments: [&Of<L>; N],
) -> [L::Mask; 3] {
    let arguments = store(l, arguments);
    let [mut defined, mut continuous, mut undefined] = [0; 3];
    for i in lanes_of(l.bits(active)) {
        let domain = (f.domain)(lane(&arguments, i));
        defined |= u8::from(matches!(domain, Domain::Jumps | Domain::Continuous)) << i;
        continuous |= u8::from(domain == Domain::Continuous) << i;
        undefined |= u8::from(domain == Domain::Nowhere) << i;
    }
    [l.mask(defined), l.mask(continuous), l.mask(undefined)]
}

#[inline(never)]
fn images<const N: usize>(
    active: u8,
    f: &Elementary<N>,
    arguments: &[Stored; N],
) -> [Ends<f64>; MAX_LANES] {
    let mut images = [Ends::point(0.0); MAX_LANES];
    let mut previous = None;
    for i in lanes_of(active) {
        // Neighbours often agree: on a constant, or on a variable that neither has pinned.
        let arguments = lane(arguments, i);
        let image = match previous {
            Some((same, image)) if same == arguments => image,
            _ => (f.image)(arguments),
        };
        previous = Some((arguments, image));
        images[i] = image;
    }
    images
}

#[inline(always)]
fn store<L: Lanes, const N: usize>(l: L, arguments: [&Of<L>; N]) -> [Stored; N] {
    let mut stored = [Ends::point([0.0; MAX_LANES]); N];
    for (stored, x) in stored.iter_mut().zip(arguments) {
        *stored = Ends::new(l.store(x.lo), l.store(x.hi));
    }
    stored
}

/// Adding zero hides the sign of a zero, so that equal arguments have the same image.
#[inline(always)]
fn lane<const N: usize>(arguments: &[Stored; N], i: usize) -> [Ends<f64>; N] {
    core::array::from_fn(|k| Ends::new(arguments[k].lo[i] + 0.0, arguments[k].hi[i] + 0.0))
}
