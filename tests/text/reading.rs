use directed_interval::{Directed, Interval};

use crate::{INF, decimal, exact, read};

#[test]
fn decimals_get_the_tightest_enclosure() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..1500 {
        let digits: String = (0..rng.usize(1..30)).map(|_| rng.digit(10)).collect();
        let (whole, fraction) = digits.split_at(rng.usize(1..=digits.len()));
        let exponent = if rng.bool() { rng.i32(-360..270) } else { rng.i32(-50..8) };
        let text = format!("{}{whole}.{fraction}e{exponent}", ["", "-"][rng.usize(..2)]);
        let (x, value) = (read(&text), decimal(&text));
        assert!(exact(x.lo()) <= value && value < exact(x.lo().next_up()), "{text}");
        assert!(exact(x.hi().next_down()) < value && value <= exact(x.hi()), "{text}");
        if exponent < 8 {
            let x: Interval<f32> = text.parse().unwrap();
            assert!(exact(x.lo()) <= value && value < exact(x.lo().next_up()), "{text}");
            assert!(exact(x.hi().next_down()) < value && value <= exact(x.hi()), "{text}");
        }
    }
}

#[test]
fn numbers_between_or_beyond_the_floats_are_enclosed() {
    assert_eq!(read("1e-400"), Interval::new(0.0, 5e-324));
    assert_eq!(read("-1e10000"), Interval::new(-INF, f64::MIN));
    assert_eq!(read("1/3"), Interval::new(1.0 / 3.0, (1.0_f64 / 3.0).next_up()));
    let step = Interval::new(1.0, 1.0_f64.next_up());
    assert_eq!(read("[1.0000000000000001, 1.0000000000000002]"), step);
    assert_eq!(read("0x1.00000000000001p0"), step);
    assert_eq!(read(&format!("1.{}1", "0".repeat(9_000))), step);
}

#[test]
fn every_spelling_has_its_value() {
    let cases: &[(f64, f64, &[&str])] = &[
        (1.5, 2.5, &["[1.5,2.5]", " [ +1.5 ,\t25E-1 ]\r\n", "\u{feff}[1.5,\u{a0}2.5]"]),
        (1.5, 2.5, &["[1,5; 2,5]", "[1.5; 2.5]", "[3/2, 5 / 2]", "[0x1.8p0, 0X.AP+2]"]),
        (1.5, 2.5, &["2?", "2.0?5", "20?5e-1", "2 ± 0.5", "2+/-.5", "2 +- 1/2", "2,0 ± 0,5"]),
        (1.5, 2.5, &["[2 +/- 0.5]", "2 ± 25 %", "(1.5, 2.5]", "]1.5, 2.5[", "]1,5;2,5]"]),
        (-2.5, -1.5, &["[−2.5, –1.5]", "-2 ± 25%", "- 2?", "[- 2.5, −15e−1]"]),
        (1.0, 5.0, &["[1,5]", "(1,5)", "[1.,5.]", "1?4u", "5?4D"]),
        (1.0, 1.25, &["1,125 ± 0,125", "[1,000; 1,250]"]),
        (1.0, INF, &["[1,]", "[1, inf]", "[1, +Infinity)", "[1, ∞[", "1??u", "[1;]"]),
        (-INF, INF, &["[,]", "[Entire]", "]−∞, +∞[", "0 ± inf", "ℝ", "0??"]),
        (0.0, 0.0, &["0", "[-0]", "0e999999999999999999999", "0 ± 5%"]),
    ];
    for &(lo, hi, spellings) in cases {
        for text in spellings {
            assert_eq!(read(text), Interval::new(lo, hi), "{text}");
        }
    }
    for text in ["[]", "[ EMPTY ]", "empty", "∅", "(1, 1)", "[0.1, 1/10)"] {
        assert_eq!(read(text), Interval::EMPTY, "{text}");
    }
}

#[test]
fn a_radius_is_applied_before_rounding() {
    assert_eq!(read("0.7 ± 0.3").hi(), 1.0);
    assert_eq!(read("1e400 ± 1e400"), Interval::new(0.0, INF));
}

#[test]
fn megabytes_of_zeros_and_blanks_are_read() {
    let (zeros, blanks) = ("0".repeat(1 << 20), " ".repeat(1 << 20));
    assert_eq!(read(&format!("{blanks}{zeros}2.5{zeros}e{zeros}1")), Interval::point(25.0));
}

#[test]
fn directed_ends_round_by_position_not_by_size() {
    assert_eq!("[0.2, 0.1]".parse(), Ok(Directed::new(0.2_f64.next_down(), 0.1)));
    assert_eq!("[∞, -inf]".parse(), Ok(Directed::new(INF, -INF)));
    assert!("[NaN, 1]".parse::<Directed>().unwrap().is_nan());
}
