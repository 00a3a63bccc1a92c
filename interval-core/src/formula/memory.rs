//! Working memory on the stack, for code that is compiled before the number of variables is known.

use crate::rounding::Lanes;

/// The most values that one loan may have.
pub const MOST: usize = 8192;

/// Calls `work` with `K` slices of `len` values each, and with the back end's instructions enabled.
#[inline(always)]
pub fn lend<L: Lanes, V: Copy, const K: usize, R>(
    l: L,
    len: usize,
    filler: V,
    work: impl FnOnce([&mut [V]; K]) -> R,
) -> R {
    let (mut work, mut result) = (Some(work), None);
    let borrower: &mut dyn FnMut(&mut [V]) = &mut |memory| {
        let mut slices = memory.chunks_exact_mut(len.max(1));
        let slices = core::array::from_fn(|_| slices.next().map_or(&mut [][..], |s| &mut s[..len]));
        if let Some(work) = work.take() {
            result = Some(l.enable(
                #[inline(always)]
                || work(slices),
            ));
        }
    };
    let frame = match K * len {
        0..=6 => frame::<L, V, 6>,
        7..=12 => frame::<L, V, 12>,
        13..=32 => frame::<L, V, 32>,
        33..=128 => frame::<L, V, 128>,
        129..=512 => frame::<L, V, 512>,
        513..=1536 => frame::<L, V, 1536>,
        1537..=3072 => frame::<L, V, 3072>,
        _ => frame::<L, V, MOST>,
    };
    frame(l, &filler, borrower);
    result.expect("every frame calls its borrower")
}

#[inline(never)]
fn frame<L: Lanes, V: Copy, const LEN: usize>(l: L, filler: &V, work: &mut dyn FnMut(&mut [V])) {
    l.enable(
        #[inline(always)]
        || work(&mut [*filler; LEN]),
    );
}
