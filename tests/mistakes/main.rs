//! Each mistake in `ui` is a compile error, with the message beside it.

#[test]
fn mistakes_are_compile_errors() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}
