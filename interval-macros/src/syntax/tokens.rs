//! Looking through Rust code, without parsing it.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

pub fn group(delimiter: Delimiter, stream: TokenStream, span: Span) -> Group {
    let mut group = Group::new(delimiter, stream);
    group.set_span(span);
    group
}

/// A group of expressions, rebuilt. The compiler does not heed the invisible group round a fragment
/// once a macro has handled it, so that becomes a pair of brackets.
pub fn regroup(
    delimiter: Delimiter,
    tokens: impl IntoIterator<Item = TokenTree>,
    span: Span,
) -> Group {
    let visible = |token| match token {
        TokenTree::Group(fragment)
            if fragment.delimiter() == Delimiter::None
                && fragment.stream().into_iter().count() > 1 =>
        {
            group(Delimiter::Parenthesis, fragment.stream(), Span::call_site()).into()
        }
        other => other,
    };
    group(delimiter, tokens.into_iter().map(visible).collect(), span)
}

pub fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

/// The tokens directly inside the group, and inside each group within it.
fn levels(code: &Group) -> impl Iterator<Item = Vec<TokenTree>> {
    let mut pending = vec![code.clone()];
    std::iter::from_fn(move || {
        let level = Vec::from_iter(pending.pop()?.stream());
        pending.extend(level.iter().rev().filter_map(|token| match token {
            TokenTree::Group(group) => Some(group.clone()),
            _ => None,
        }));
        Some(level)
    })
}

pub fn has_mark(code: &Group, mark: char) -> bool {
    levels(code).flatten().any(|token| is_mark(&token, mark))
}

/// Whether the code may call a function or a macro, or has a block.
pub fn may_have_effects(code: &Group) -> bool {
    let is_call = |pair: &[TokenTree]| match pair {
        [TokenTree::Punct(punct), TokenTree::Group(_)] => matches!(punct.as_char(), '!' | '>'),
        [_, TokenTree::Group(group)] => group.delimiter() == Delimiter::Parenthesis,
        _ => false,
    };
    let is_block = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    levels(code).any(|level| level.windows(2).any(is_call) || level.iter().any(is_block))
}

/// Whether the name at `i` could be a variable: it is no field, and no part of a path.
pub fn is_variable(level: &[TokenTree], i: usize) -> bool {
    let is = |at: Option<usize>, mark| {
        at.and_then(|at| level.get(at)).is_some_and(|token| is_mark(token, mark))
    };
    let before = |distance, mark| is(i.checked_sub(distance), mark);
    let is_field = before(1, '.') && !before(2, '.');
    let in_path = before(1, ':') && before(2, ':') || is(Some(i + 1), ':') && is(Some(i + 2), ':');
    !is_field && !in_path
}

/// Whether the token at `i` may be part of the pattern of a `let`, a `for` or an arm of a `match`.
pub fn may_bind(level: &[TokenTree], i: usize) -> bool {
    let is = |token: &TokenTree, words: &[&str]| matches!(token, TokenTree::Ident(word) if words.iter().any(|known| word == known));
    let before = level[..i].iter().rev();
    let mut before = before.take_while(|token| !is_mark(token, '=') && !is(token, &["in"]));
    let mut after = level[i..].windows(2).take_while(|pair| !is_mark(&pair[0], ','));
    before.any(|token| is(token, &["let", "for"]))
        || after.any(|pair| is_mark(&pair[0], '=') && is_mark(&pair[1], '>'))
}

/// The names in the code that could be variables.
pub fn variables(code: &Group) -> Vec<Ident> {
    let mut names = Vec::new();
    for level in levels(code) {
        names.extend(level.iter().enumerate().filter_map(|(i, token)| match token {
            TokenTree::Ident(name) if is_variable(&level, i) => Some(name.clone()),
            _ => None,
        }));
    }
    names
}
