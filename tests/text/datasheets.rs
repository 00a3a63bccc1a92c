//! Text as it stands in datasheets, drawings and spreadsheets.

use directed_interval::{Directed, Interval, MultiDirected, RealInterval};

use crate::{decimal, exact, read};

#[track_caller]
fn refusal(text: &str) -> String {
    text.parse::<Interval>().expect_err(text).to_string()
}

#[test]
fn each_form_gets_the_tightest_enclosure_of_its_ends() {
    let cases: &[(&str, &str, &[&str])] = &[
        (
            "9900",
            "10100",
            &["10k ±1%", "10 k ± 100", "10k±0.1k", "0.01M ± 10000ppm", "[9.9k, 10.1k]"],
        ),
        ("3.76e-6", "5.64e-6", &["4.7u ± 20%", "4.7µ ± 20%", "4700n ± 0.94μ", "(4.7 ± 0.94)u"]),
        ("0.005", "0.005", &["5m", "5000000000p"]),
        ("5e6", "2e12", &["5M to 2T", "[0.005G, 2T]"]),
        ("1e-15", "1e-12", &["1f..1p"]),
        ("3.25", "3.35", &["3.3 ± 50m"]),
        ("100", "10000", &["100 to 10k"]),
        ("24.95", "25.1", &["25 +0.1/-0.05", "25 −0.05 / +0.1", "25+0.1-0.05", "25 +0,1/-0,05"]),
        ("24.95", "25.1", &["(25 +0.1/-0.05)", "25 +100m/-50m", "25 +0.4%/-0.2%"]),
        ("24.95", "25", &["25 +0/-0.05", "25 0/-0.05", "25 -0.05/0"]),
        ("25.1", "25.2", &["25 +0.2/+0.1"]),
        ("-120", "-20", &["-100 +80/-20%"]),
        ("-5", "5", &["±5", "+/- 5", "[±5]", "-5 to +5", "-5..5"]),
        ("1.229", "1.239", &["1.234(5)", "1.234(0.005)", "1234(5)e-3", "1234(5)m"]),
        ("-13.5", "-11.1", &["-12.3(12)", "-12.3(1.2)"]),
        ("900", "1100", &["(1.00+/-0.10)e+03", "(1 ± 10%)E3", "1.00(10)e3"]),
        (
            "3",
            "5",
            &["3..5", "3..=5", "3 to 5", "3 TO 5", "3...5", "3 … 5", "3.0..5.0", "3,0 to 5,0"],
        ),
        ("3", "5", &["\"[3, 5]\"", " '3 to 5'\r\n", "\u{feff}“4 ± 1”", "\" 3..5 \""]),
        ("1", "234.5", &["(1, 234.50)", "[1,234.50]", "(1,234.50]"]),
        ("0.25", "0.25", &["1/4", "25/1e2", "0x1.8p0/6"]),
    ];
    for &(lo, hi, spellings) in cases {
        let (lo, hi) = (decimal(lo), decimal(hi));
        for text in spellings {
            let x = read(text);
            assert!(exact(x.lo()) <= lo && lo < exact(x.lo().next_up()), "{text}: {x}");
            assert!(exact(x.hi().next_down()) < hi && hi <= exact(x.hi()), "{text}: {x}");
        }
    }
}

#[test]
fn every_type_reads_them_with_closed_ends() {
    assert_eq!("3..5".parse(), Ok(RealInterval::closed(3.0, 5.0)));
    assert_eq!("5 to 3".parse(), Ok(Directed::new(5.0, 3.0)));
    let list: MultiDirected = "{1k, 20(1), (5 +1/-2)}".parse().unwrap();
    assert_eq!(list.to_string(), "{[3, 6], [19, 21], [1000, 1000]}");
}

#[test]
fn a_text_with_two_readings_is_refused_with_both() {
    for (text, spellings) in [
        ("4.75/5.25", ["[4.75, 5.25]", "475/525"]),
        ("25.1/24.95", ["[24.95, 25.1]", "2510/2495"]),
        ("[5.0/6]", ["[5.0, 6]", "5/6"]),
        ("4,75/5,25", ["[4.75, 5.25]", "475/525"]),
        ("1k/2k", ["[1k, 2k]", "1/2"]),
        ("1e-3/2e-3", ["[1e-3, 2e-3]", "1/2"]),
        ("-40/+85", ["[-40, +85]", "-40/85"]),
        ("(1,234.50)", ["-1234.50", "(1, 234.50)"]),
        ("\"(1,234)\"", ["-1234", "(1, 234)"]),
        ("(1.234,50)", ["-1234.50", "(1.234, 50)"]),
        ("3 to 5k", ["3k to 5k", "3 to 5e3"]),
        ("4.7 ± 0.1u", ["4.7u ± 0.1u", "4.7 ± 0.1e-6"]),
    ] {
        let message = refusal(text);
        assert!(message.contains("ambiguous"), "{message}");
        assert_eq!(Vec::from_iter(message.split('`').skip(1).step_by(2)), spellings);
        assert_ne!(read(spellings[0]), read(spellings[1]));
    }
    assert!(refusal("25 +0.1/-0.05m").contains("prefix is ambiguous"));
}

#[test]
fn a_unit_is_named_and_never_taken_for_a_prefix() {
    for (text, unit) in
        [("3.3V ±5%", "V"), ("5 m", "m"), ("5mm", "mm"), ("10K", "K"), ("10R", "R"), ("5eV", "eV")]
    {
        assert!(refusal(text).contains(&format!("'{unit}', but units")), "{text}");
    }
}

#[test]
fn any_other_refusal_shows_a_form_near_the_text() {
    for (text, form) in [
        ("3.3V ±5%", "3.3 ± 5%"),
        ("10kΩ ±1%", "10k ± 1%"),
        ("3 to 5 kV", "[3, 5]"),
        ("-40°C to +85°C", "[-40, 85]"),
        ("4k7", "4.7k"),
        ("25 +0.1/0.05", "25 +0.1/-0.05"),
        ("25 +0.1", "25 +0.1/-0"),
        ("±5%", "100 ± 5%"),
        ("3–5", "[3, 5]"),
        ("5 to 3", "[3, 5]"),
        ("[1 2]", "[1, 2]"),
        ("≤ 5", "[-inf, 5]"),
        ("3.3 min", "[3.3, inf]"),
        ("1,234.50", "1234.50"),
        ("1 234,5", "1234.5"),
        ("(234.50)", "-234.50"),
        ("234.50-", "-234.50"),
        ("1.5 × 10^3", "1.5e3"),
        ("5%", "5e-2"),
        ("\"5", "5"),
        ("n/a", "[1, 2.5]"),
    ] {
        let message = refusal(text);
        assert!(message.ends_with(&format!("an accepted form is `{form}`")), "{text}: {message}");
    }
}

#[test]
fn the_form_that_a_refusal_shows_is_read() {
    let rng = &mut fastrand::Rng::with_seed(8);
    let parts = Vec::from_iter("1|0|234|.|,|[|]|(|)|/|+|−|±| |e|k|µ|%|..|;|{|\"|V|×10^".split('|'));
    for _ in 0..5000 {
        let text: String = (0..rng.usize(1..9)).map(|_| parts[rng.usize(..parts.len())]).collect();
        if let Err(error) = text.parse::<Interval>() {
            let message = error.to_string();
            let mut shown = message.split('`').skip(1).step_by(2);
            assert!(shown.any(|form| form.parse::<Interval>().is_ok()), "{text}: {message}");
        }
    }
}
