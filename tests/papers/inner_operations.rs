//! Dimitrova, Hayes and Markov. Their laws are property tests in `tests/algebra`.

use directed_interval::Directed;

use crate::{d, q, set};

#[test]
fn the_ordinary_sum_is_the_range_of_equally_monotone_lines_and_the_inner_sum_of_the_others() {
    let (a, b) = (set("1 6"), set("-1 2"));
    let line = |ends: &str, x: &str| d(ends).first() * (q("1") - q(x)) + d(ends).second() * q(x);
    let range =
        |f, g| Directed::new(line(f, "0") + line(g, "0"), line(f, "1") + line(g, "1")).proper();
    assert_eq!((range("1 6", "-1 2"), range("6 1", "2 -1")), (&a + &b, &a + &b));
    assert_eq!(range("1 6", "2 -1"), a.inner_add(b));
}

#[test]
fn x_minus_x_doubles_the_width_and_the_inner_difference_is_zero() {
    let x = set("1 4");
    assert_eq!((&x - &x).width(), x.width() * q("2"));
    assert_eq!(x.clone().inner_sub(x), set("0"));
}

#[test]
fn the_hukuhara_difference_is_partial_and_the_inner_difference_is_total() {
    let (wide, narrow) = (set("1 6"), set("-1 2"));
    assert_eq!(wide.clone().hukuhara_sub(narrow.clone()).map(|x| &narrow + x), Some(wide.clone()));
    assert_eq!(narrow.clone().hukuhara_sub(wide.clone()), None);
    assert_eq!(&narrow - narrow.clone().inner_sub(wide.clone()), wide);
}

#[test]
fn in_mid_radius_form_radii_add_or_cancel() {
    let around = |mid, radius| Directed::from_mid_radius(q(mid), q(radius)).proper();
    let (a, b) = (around("5", "1/3"), around("2", "1"));
    assert_eq!((&a + &b, &a - &b), (around("7", "4/3"), around("3", "4/3")));
    assert_eq!((-&a, &a * q("-3")), (around("-5", "1/3"), around("-15", "1")));
    assert_eq!(a.clone().inner_add(b.clone()), around("7", "2/3"));
    assert_eq!(a.inner_sub(b), around("3", "2/3"));
}
