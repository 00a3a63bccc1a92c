//! Long symbolic questions end, and superscripts are powers.

use directed_interval::symbolic::{Assumptions, Expr, SymbolicError};

#[track_caller]
fn expr(text: &str) -> Expr {
    text.parse().unwrap()
}

#[test]
fn long_quotients_are_compared_without_multiplying_them_out() {
    let long = expr("(a+b+c+d+1)^12/(e+f+g+h+1)^12");
    assert!(long != expr("(i+j+k+l+1)^12/(m+n+o+p+1)^12"));
    assert!(expr(&long.to_string()) == long);
    assert!(expr("((a+b+1)^9*(a+2))/((a+c+1)^9*(a+2))") == expr("(a+b+1)^9/(a+c+1)^9"));
}

#[test]
fn quotients_that_agree_modulo_a_prime_still_differ() {
    let prime = (1_u64 << 61) - 1;
    assert_ne!(expr("a/(b + 1)"), expr(&format!("a/(b + 1 + {prime})")));
}

#[test]
fn a_search_whose_numbers_grow_gives_up() {
    let given: Assumptions =
        "0 < a < b < c < d, a*b < 1.3, c*d > 2.7, a + c < 3.1".parse().unwrap();
    let hard = expr("(a-b)^4*(c-1.1)^4+0.001");
    assert_eq!(given.sign(&hard), Err(SymbolicError::Undecided(hard)));
    // The next call has a budget of its own.
    assert!(given.sign(&expr("d^2 - a^2")).unwrap().is_gt());
}

#[test]
fn long_arithmetic_on_long_coefficients_is_refused() {
    let text = "(1.23456789012345678*a + b/98765432109871 + 1/1234567891)^30";
    assert_eq!(text.parse::<Expr>(), Err(SymbolicError::TooLarge));
}

#[test]
fn a_superscript_is_a_power_and_a_subscript_part_of_a_name() {
    assert_eq!(expr("x² - (y + 1)¹⁰ * 2³ + x⁻¹"), expr("x^2 - 8*(y + 1)^10 + 1/x"));
    assert_eq!(expr("x₁²").to_string(), "x₁^2");
    for text in ["xⁿ", "x½", "²", "x⁻", "x²^2", "x²y"] {
        assert!(matches!(text.parse::<Expr>(), Err(SymbolicError::Syntax { .. })), "{text}");
    }
}
