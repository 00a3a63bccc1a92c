use directed_interval::{Directed, MultiDirected, RealInterval};

use crate::INF;

#[test]
fn open_ends_are_kept() {
    for (text, set) in [
        ("(0, 1]", RealInterval::open_closed(0.0, 1.0)),
        ("[0, 1)", RealInterval::closed_open(0.0, 1.0)),
        ("[2.5, inf)", RealInterval::closed_open(2.5, INF)),
        ("[empty]", RealInterval::EMPTY),
    ] {
        assert_eq!((text.parse(), set.to_string().as_str()), (Ok(set), text));
    }
    assert_eq!("]0, 1[".parse(), Ok(RealInterval::open(0.0, 1.0)));
    assert_eq!("[1,]".parse(), Ok(RealInterval::closed_open(1.0, INF)));
    assert_eq!(format!("{:.1}", RealInterval::open_closed(0.25, 0.75)), "(0.2, 0.8]");
}

#[test]
fn round_brackets_around_a_radius_do_not_open_the_ends() {
    assert_eq!("(2 ± 1)".parse(), Ok(RealInterval::closed(1.0, 3.0)));
    assert_eq!("(2 ± 0)".parse(), Ok(RealInterval::point(2.0)));
}

#[test]
fn a_rounded_end_is_open() {
    assert_eq!("[0.1, 1]".parse(), Ok(RealInterval::open_closed(0.1_f64.next_down(), 1.0)));
    assert_eq!("1e-400".parse(), Ok(RealInterval::open(0.0, 5e-324)));
}

#[test]
fn lists_are_read_and_printed() {
    let x = MultiDirected::new([Directed::new(1.0, 4.0), Directed::new(10.0, 4.5)]);
    for text in ["{[1, 4], [10, 4.5]}", " { [10; 4,5] , [2,5 ± 1,5], [empty], 2, } "] {
        assert_eq!(text.parse().as_ref(), Ok(&x), "{text}");
    }
    assert_eq!(format!("{x:20.0}"), "   {[1, 4], [10, 5]}");
    for (text, printed) in [("{}", "{}"), ("[7, 5]", "{[7, 5]}"), ("{1,5}", "{[1, 1], [5, 5]}")] {
        assert_eq!(text.parse::<MultiDirected>().unwrap().to_string(), printed);
    }
}

#[test]
fn broken_and_ambiguous_lists_are_refused() {
    let long = format!("{{{}}}", "1e9999, ".repeat(100_000));
    for (text, cause) in [
        ("{[1, 2]", "expected `,` or `}`"),
        ("{1,5; 2}", "expected `,` or `}`"),
        ("{1,5 ± 0,5}", "expected `,` or `}`"),
        ("{1,000}", "ambiguous"),
        ("{(1, 2]}", "closed ends"),
        ("{{1}}", "expected a number"),
        (&long, "over 1024 pieces"),
    ] {
        let error = text.parse::<MultiDirected>().unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
