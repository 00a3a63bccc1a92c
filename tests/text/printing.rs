use directed_interval::{Directed, Interval};

use crate::{INF, decimal, ends, exact, float, power_of_ten, read, values};

#[test]
fn familiar_values_look_familiar() {
    assert_eq!(format!("{:.7}", read("0.1").sin()), "[0.0998334, 0.0998335]");
    assert_eq!(Interval::point(2.5).to_string(), "[2.5, 2.5]");
    assert_eq!(Interval::new(0.1, 0.3).to_string(), "[0.1, 0.3]");
    assert_eq!(Interval::new(0.1_f32, 0.2).to_string(), "[0.1, 0.20000001]");
    assert_eq!(Interval::new(-0.0, 1e22).to_string(), "[0, 1e22]");
    assert_eq!(Interval::new(-INF, 100.0).to_string(), "[-inf, 100]");
    assert_eq!(Interval::<f64>::EMPTY.to_string(), "[empty]");
    assert_eq!(Directed::new(INF, f64::NAN).to_string(), "[inf, NaN]");
}

#[test]
fn precision_applies_to_the_ends_and_width_to_the_whole() {
    let x = Interval::new(-1e-9, 9.996);
    assert_eq!(format!("{x:.2}"), "[-0.01, 10.00]");
    assert_eq!(format!("{:.0}", -x), "[-10, 1]");
    assert_eq!(format!("{:.2}", x.display_inward()), "[0.00, 9.99]");
    assert_eq!(format!("{x:+.1e}"), "[-1.1e-9, +1.0e1]");
    assert_eq!(format!("{x:10.0}|{x:<10.0}|{x:·^11.0}"), "  [-1, 10]|[-1, 10]  |·[-1, 10]··");
    assert_eq!(format!("{:8.2}", Interval::<f64>::EMPTY), " [empty]");
}

#[test]
fn a_precision_gives_the_nearest_decimals_on_the_right_side() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..1000 {
        let (x, places) = (float(&mut rng), rng.usize(..25));
        let (point, unit) = (Directed::point(x), power_of_ten(-(places as i32)));
        let units = exact(x) / &unit;
        let [down, up] = [units.floor() * &unit, units.ceil() * &unit];
        assert_eq!(values(format!("{point:.places$}")), [down.clone(), up.clone()]);
        assert_eq!(values(format!("{:.places$}", point.display_inward())), [up, down]);

        let nearest = decimal(&format!("{x:.places$e}"));
        let [down, up] = values(format!("{point:.places$e}"));
        assert!(down <= exact(x) && exact(x) <= up && (down == nearest || up == nearest), "{x:e}");
        assert!(up - down <= exact(x.abs()) * unit, "{x:e}");
    }
}

#[test]
fn without_a_precision_ends_are_outside_and_name_their_float() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..1000 {
        let x = float(&mut rng);
        let text = Interval::point(x).to_string();
        let [lo, hi] = ends(&text);
        assert!(decimal(lo) <= exact(x) && exact(x) <= decimal(hi), "{text}");
        assert_eq!([lo.parse(), hi.parse()], [Ok(x), Ok(x)]);
        assert!(read(&text).contains(x) && text.len() <= 54, "{text}");

        let x = (x as f32).clamp(f32::MIN, f32::MAX);
        let text = Interval::point(x).to_string();
        let [lo, hi] = ends(&text);
        assert!(decimal(lo) <= exact(x) && exact(x) <= decimal(hi), "{text}");
        assert_eq!([lo.parse(), hi.parse()], [Ok(x), Ok(x)]);
    }
}

#[test]
fn inward_text_is_a_subset_and_empty_only_if_it_must_be() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..500 {
        let lo = float(&mut rng);
        let hi = [lo, lo.next_up(), lo + rng.f64() / 50.0][rng.usize(..3)];
        let x = Interval::new(lo, hi);
        let [a, b] = values(x.display_inward().to_string());
        assert!(exact(lo) <= a && a <= b && b <= exact(hi), "{x:?}");
        let none = (exact(lo) * exact(100)).ceil() > (exact(hi) * exact(100)).floor();
        assert_eq!(format!("{:.2}", x.display_inward()) == "[empty]", none, "{x:?}");
    }
}

#[test]
fn the_longest_float_prints_in_full() {
    let x = -f64::MIN_POSITIVE.next_down();
    assert_eq!(values(Interval::point(x).display_inward().to_string()), [exact(x), exact(x)]);
    assert_eq!(read(&format!("{:.30000}", Interval::point(x))), Interval::point(x));
}

#[test]
fn the_alternate_form_keeps_every_bit() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..1000 {
        let (a, b) = (float(&mut rng), float(&mut rng));
        let (wide, narrow) = (Directed::new(a, b), Directed::new(a as f32, b as f32));
        assert_eq!(format!("{wide:#}").parse(), Ok(wide));
        assert_eq!(format!("{narrow:#}").parse(), Ok(narrow));
    }
}
