use directed_interval::Interval;
use num_traits::Signed;

use crate::{INF, bounded, exact, is_ceiling};

#[test]
fn measures_match_exact_arithmetic() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let x = bounded(&mut rng);
        let (lo, hi, mid) = (exact(x.lo()), exact(x.hi()), exact(x.mid()));
        assert!(is_ceiling(x.width(), &(&hi - &lo)), "{x:?}");
        assert!(is_ceiling(x.radius(), &(&hi - &mid).max(&mid - &lo)), "{x:?}");
        let error = |m: f64| (exact(m.clamp(f64::MIN, f64::MAX)) * exact(2.0) - &lo - &hi).abs();
        assert!(
            error(x.mid()) <= error(x.mid().next_up()).min(error(x.mid().next_down())),
            "{x:?}"
        );
        assert_eq!(exact(x.mag()), lo.abs().max(hi.abs()));
        assert_eq!(x.mig(), 0_f64.clamp(x.lo(), x.hi()).abs());
    }
}

#[test]
fn unbounded_and_empty_sets_measure_as_in_the_standard() {
    let all = |x: Interval<f32>| [x.mid(), x.radius(), x.width(), x.mag(), x.mig()].map(f64::from);
    assert_eq!(all(Interval::ENTIRE), [0.0, INF, INF, INF, 0.0]);
    assert_eq!(all(Interval::new(2.0, f32::INFINITY)), [f32::MAX.into(), INF, INF, INF, 2.0]);
    assert!(all(Interval::EMPTY).iter().all(|x| x.is_nan()));
}
