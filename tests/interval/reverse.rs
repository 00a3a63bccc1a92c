use directed_interval::Interval;

use crate::{INF, bounded, exact, float, is_ceiling, is_floor};

#[test]
fn a_fused_product_is_tightest() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..500 {
        let (a, b) = (bounded(&mut rng), bounded(&mut rng));
        let cancelling = Interval::try_from(-a.hi() * b.hi()).ok().filter(|_| rng.bool());
        let c = cancelling.unwrap_or_else(|| bounded(&mut rng));
        let corners = [a.lo(), a.hi()].map(|x| [b.lo(), b.hi()].map(|y| exact(x) * exact(y)));
        let (corners, result) = (corners.as_flattened(), a.mul_add(b, c));
        let (least, most) = (corners.iter().min().unwrap(), corners.iter().max().unwrap());
        assert!(is_floor(result.lo(), &(least + exact(c.lo()))), "{a:?} {b:?} {c:?}");
        assert!(is_ceiling(result.hi(), &(most + exact(c.hi()))), "{a:?} {b:?} {c:?}");
    }
    let (unit, one) = (Interval::new(0.0, 1.0), Interval::point(1.0));
    assert_eq!(unit.mul_add(Interval::new(-INF, 1.0), one), Interval::new(-INF, 2.0));
}

#[test]
fn cancellation_compares_widths_exactly() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..1000 {
        let a = bounded(&mut rng);
        // A shifted copy has almost the same width.
        let b = Some(a + float(&mut rng)).filter(Interval::is_finite).unwrap_or(-a);
        for (a, b) in [(a, b), (b, a), (a, Interval::new(a.lo().min(0.0), a.hi()))] {
            let (lo, hi) = (exact(a.lo()) - exact(b.lo()), exact(a.hi()) - exact(b.hi()));
            let z = a.cancel_minus(b);
            let right = is_floor(z.lo(), &lo) && is_ceiling(z.hi(), &hi);
            assert!(if lo <= hi { right } else { z.is_entire() }, "{a:?} {b:?}");
        }
    }
}

#[test]
fn reverse_multiplication_leaves_the_gap_out() {
    let (i, empty) = (Interval::new, Interval::EMPTY);
    assert_eq!(i(-2.0, 1.0).mul_rev_to_pair(i(-8.0, -4.0)), [i(-INF, -4.0), i(2.0, INF)]);
    assert_eq!(i(0.0, 2.0).mul_rev_to_pair(i(4.0, 8.0)), [i(2.0, INF), empty]);
    assert_eq!(i(0.0, 2.0).mul_rev_to_pair(i(0.0, 8.0)), [Interval::ENTIRE, empty]);
    assert_eq!(i(0.0, 0.0).mul_rev_to_pair(i(4.0, 8.0)), [empty, empty]);
}
