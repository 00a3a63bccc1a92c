use directed_interval::Directed;
use directed_interval::linear::{Matrix, Vector};
use fastrand::Rng;

use crate::oracle::{self, ratio};
use crate::systems::*;

#[test]
fn products_enclose_the_exact_ones_closely() {
    let rng = &mut Rng::with_seed(14);
    let (a, b) = (Matrix::from_fn(3, 5, |_, _| any(rng)), Matrix::from_fn(5, 4, |_, _| any(rng)));
    let (product, columns) = (&a * &b, b.transpose());
    for (i, j) in (0..3).flat_map(|i| (0..4).map(move |j| (i, j))) {
        let (exact, ours) = (oracle::dot(a.row(i), columns.row(j)), oracle::ends(product[(i, j)]));
        assert!(oracle::is_subset(&exact, &ours) && oracle::distance(&exact, &ours) < ratio(1e-14));
        assert_eq!((&a * columns.row(j))[i], product[(i, j)]);
    }
}

#[test]
fn the_dual_undoes_a_sum() {
    let rng = &mut Rng::with_seed(15);
    let (a, b) = (random(3, 0.0, || whole(rng)), random(3, 0.0, || whole(rng)));
    assert_eq!(&(&a + &b) - &b.dual(), a);
    assert_eq!(&a + &-&b, &a - &b);
    assert_eq!((&a - &b.dual()).norm(), a.distance(&b));
    let (x, y) = (Vector::from(a.row(0).to_vec()), Vector::from(b.row(0).to_vec()));
    assert_eq!(&(&x + &y) - &y.dual(), x);
    assert_eq!(&x * Directed::point(2.0), &x + &x);
}

#[test]
fn a_product_stretches_distances_by_at_most_the_norm() {
    let rng = &mut Rng::with_seed(16);
    for _ in 0..200 {
        let a = random(2, 0.0, || whole(rng));
        let [x, y] = [(); 2].map(|()| Vector::from(vec![whole(rng), whole(rng)]));
        assert!((&a * &x).distance(&(&a * &y)) <= a.norm() * x.distance(&y));
    }
}

#[test]
fn a_norm_does_not_hide_nan() {
    let mut a = report();
    assert_eq!(a.norm(), 5.0);
    a[(0, 0)] = d(f64::NAN, 0.0);
    assert!(a.norm().is_nan() && Vector::from(a.row(0).to_vec()).norm().is_nan());
}

#[test]
#[should_panic(expected = "the sizes 2 by 2 and 3 by 3 do not match")]
fn a_product_of_unfit_sizes_panics() {
    let _ = &report() * &vandermonde(3);
}

#[test]
#[should_panic(expected = "there is no entry (0, 2)")]
fn an_index_does_not_run_into_the_next_row() {
    let _ = report()[(0, 2)];
}
