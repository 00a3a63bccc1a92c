//! Compiled formulas over intervals with open ends.

use directed_interval::{Formula, Function, RealInterval, interval};
use num_rational::Rational64;

fn set(text: &str) -> RealInterval {
    text.parse().unwrap()
}

#[test]
fn the_dilogarithms_arguments_stay_inside_the_open_unit_interval() {
    let unit = [set("(0, 1)"); 2];
    assert_eq!(interval!(|x, y| 1 - x * y).outer_real(unit), unit[0]);
    assert_eq!(interval!(|x, y| (1 - x) / (1 - x * y)).outer_real(unit), unit[0]);
    assert_eq!(interval!(|x, y| (1 - y) / (1 - x * y)).natural_real(unit), set("(0, inf)"));
}

#[test]
fn an_end_is_open_only_if_it_is_not_reached() {
    assert_eq!(interval!(|x| x * (1 - x)).outer_real([set("(0, 1)")]), set("(0, 0.25]"));
    assert_eq!(interval!(|x| exp2(x)).outer_real([set("[0, 1)")]), set("[1, 2)"));
    assert_eq!(interval!(|x| 1 / sqrt(x)).outer_real([set("(0, 4]")]), set("[0.5, inf)"));
    assert_eq!(interval!(|x| max(x, 0.5)).outer_real([set("(0, 1]")]), set("[0.5, 1]"));
    assert_eq!(interval!(|x, y| x * y).outer_real([set("[0, 1]"), set("(4, 5)")]), set("[0, 5)"));
    assert!(interval!(|x| sqrt(x)).outer_real([set("(-1, 0)")]).is_empty());
    assert!(interval!(|x| x - floor(x)).outer_real([set("(0, 1)")]).contains(0.99));
}

#[test]
fn a_face_outside_the_domain_gives_no_limit() {
    let bound =
        interval!(|x, y| x * (1 / x) * sin(y) + x).outer_real([set("(0, 1)"), set("[-2, 2]")]);
    assert!(bound.contains(-0.99), "{bound}");
}

/// Every value on a grid, found in exact arithmetic, lies in the bound, for all small boxes.
fn assert_holds_every_value(
    f: Function<impl Formula, 2>,
    exact: fn(Rational64, Rational64) -> Option<Rational64>,
) {
    let kinds = [
        RealInterval::open,
        RealInterval::closed,
        RealInterval::open_closed,
        RealInterval::closed_open,
    ];
    let ends = [(-1.0, 0.0), (-1.0, 1.0), (0.0, 1.0), (0.5, 2.0)];
    let sides: Vec<RealInterval> =
        kinds.iter().flat_map(|kind| ends.map(|(lo, hi)| kind(lo, hi))).collect();
    let grid = |side: RealInterval| {
        (-4..=8).filter(move |&i| side.contains(i as f64 / 4.0)).map(|i| Rational64::new(i, 4))
    };
    for (&x, &y) in sides.iter().flat_map(|x| sides.iter().map(move |y| (x, y))) {
        let bound = f.outer_real([x, y]);
        for value in grid(x).flat_map(|p| grid(y).filter_map(move |q| exact(p, q))) {
            let order = |end: f64| {
                let value = num_rational::BigRational::new(
                    (*value.numer()).into(),
                    (*value.denom()).into(),
                );
                num_rational::BigRational::from_float(end)
                    .map_or(end.total_cmp(&0.0), |end| end.cmp(&value))
            };
            let above =
                order(bound.lo()).is_lt() || (order(bound.lo()).is_eq() && !bound.is_lo_open());
            let below =
                order(bound.hi()).is_gt() || (order(bound.hi()).is_eq() && !bound.is_hi_open());
            assert!(above && below, "{value} is not in {bound} for {f:?} on {x}, {y}");
        }
    }
}

#[test]
fn bounds_hold_every_value_on_a_grid() {
    fn over(a: Rational64, b: Rational64) -> Option<Rational64> {
        (*b.numer() != 0).then(|| a / b)
    }
    assert_holds_every_value(interval!(|x, y| (1 - x) / (1 - x * y)), |x, y| {
        over(-x + 1, -x * y + 1)
    });
    assert_holds_every_value(interval!(|x, y| x / (x + y)), |x, y| over(x, x + y));
    assert_holds_every_value(interval!(|x, y| x * y - x ^ 2 + y ^ 3), |x, y| {
        Some(x * y - x * x + y * y * y)
    });
    assert_holds_every_value(interval!(|x, y| max(x, y) - x + floor(y)), |x, y| {
        Some(x.max(y) - x + y.floor())
    });
}
