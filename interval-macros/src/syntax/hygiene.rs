//! Which macro expansion a name came from.
//!
//! `macro_rules!` hygiene lets one `x` differ from another, and they must not be merged.

extern crate proc_macro;

use proc_macro2::{Ident, Span};

/// A name as it is written, without `r#`.
pub fn text(name: &Ident) -> String {
    let text = name.to_string();
    text.strip_prefix("r#").map(str::to_owned).unwrap_or(text)
}

/// Equal for two names exactly if they are of one expansion. `None` if the compiler does not tell.
pub fn scope(name: &Ident) -> Option<String> {
    thread_local! {
        // Tokens made outside the compiler have no hygiene.
        static SHOWN: bool =
            !proc_macro::is_available() || context(Span::call_site()) != context(Span::mixed_site());
    }
    SHOWN.with(|&shown| shown).then(|| context(name.span()))
}

/// The stable interface shows a span's context only in its debug form. Every span is first moved to
/// one place, so that nothing else can differ, whatever that form is.
fn context(span: Span) -> String {
    format!("{:?}", Span::call_site().resolved_at(span))
}
