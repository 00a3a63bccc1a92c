use directed_interval::{Directed, Interval};

/// `text` has a `|` where the fault is.
#[track_caller]
fn refused(text: &str, cause: &str) {
    let error = text.replace('|', "").parse::<Interval>().expect_err(text);
    assert!(error.to_string().contains(cause), "{text}: {error}");
    assert_eq!(Some(error.position()), text.find('|'), "{text}: {error}");
}

#[test]
fn ambiguous_marks_are_refused() {
    for text in ["[1,5|,2,5]", "[1,5|,2]", "1|,5", "[1|,000]", "[0|,05]", "[1|,; 2]"] {
        refused(text, "commas are ambiguous");
    }
    refused("1|,000 ± 5", "group thousands");
    for text in ["[1.000; 2|,5]", "[1|.000,5; 2]", "1|,000.5 ± 1", "1|.000.000"] {
        refused(text, "decimal mark is ambiguous");
    }
    refused("[1 |000, 2]", "run together");
}

#[test]
fn what_is_no_set_is_refused_even_if_rounding_would_hide_it() {
    refused("|[2, 1]", "above the upper");
    refused(" |[1.0000000000000002, 1.0000000000000001]", "above the upper");
    refused("|[1e500, 1e400]", "above the upper");
    refused("|[inf, -inf]", "above the upper");
    refused("|[inf]", "infinity is not a real number");
    refused("|[nan, 1]", "NaN");
    refused("1 ± |-1", "radius is negative");
    refused("|inf ± 1", "must be finite");
    refused("1/|0", "denominator is zero");
}

#[test]
fn broken_syntax_names_what_was_expected() {
    refused("|", "expected a number, but the text ends");
    refused("[1, 2|", "closing bracket");
    refused("[1, 2] |x", "found 'x'");
    refused("[1e|, 2]", "exponent");
    refused("(1|)", "second end");
    refused("[1|)", "second end");
    refused("[0x|, 1]", "a number");
    refused("3.56(1|", "`)`");
    refused("1|–2", "end of the text");
    refused("[1, 2]|_com", "decorations");
}

#[test]
fn huge_numbers_are_refused() {
    refused("|1e10001", "exponent is beyond");
    refused("[0, |1e-99999999999999999999999]", "exponent is beyond");
    refused("|0x1p2147483647", "exponent is beyond");
    refused(&format!("|0.{}", "3".repeat(1 << 20)), "over 10000 digits");
}

#[test]
fn the_message_counts_characters() {
    assert!("−1 ± x".parse::<Interval>().unwrap_err().to_string().starts_with("column 6: "));
}

#[test]
fn a_directed_interval_is_neither_open_nor_empty() {
    for text in ["(1, 2]", "[empty]"] {
        assert!(text.parse::<Directed>().unwrap_err().to_string().contains("two closed ends"));
    }
}
