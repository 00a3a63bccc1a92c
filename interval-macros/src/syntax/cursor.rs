//! A position in one level of a token tree.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use super::tokens::is_mark;

pub struct Cursor {
    tokens: Vec<TokenTree>,
    position: usize,
    /// What to blame if there is no token at all.
    whole: Span,
}

impl Cursor {
    /// A `macro_rules!` fragment that fills the level, or is one token, groups nothing, so it is opened.
    pub fn new(mut tokens: Vec<TokenTree>, whole: Span) -> Self {
        while let [TokenTree::Group(group)] = &tokens[..]
            && group.delimiter() == Delimiter::None
        {
            tokens = group.stream().into_iter().collect();
        }
        for token in &mut tokens {
            while let TokenTree::Group(group) = token
                && group.delimiter() == Delimiter::None
                && let [only] = &Vec::from_iter(group.stream())[..]
            {
                *token = only.clone();
            }
        }
        Self { tokens, position: 0, whole }
    }

    pub fn inside(group: &Group) -> Self {
        Self::new(group.stream().into_iter().collect(), group.span())
    }

    pub fn ahead(&self, distance: usize) -> Option<&TokenTree> {
        self.tokens.get(self.position + distance)
    }

    pub fn is_empty(&self) -> bool {
        self.ahead(0).is_none()
    }

    /// The next token's, or at the end the last one's.
    pub fn span(&self) -> Span {
        self.ahead(0).or(self.tokens.last()).map_or(self.whole, TokenTree::span)
    }

    pub fn last_span(&self) -> Span {
        self.tokens.last().map_or(self.whole, TokenTree::span)
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// The tokens that have been passed since `start`.
    pub fn since(&self, start: usize) -> TokenStream {
        self.tokens[start..self.position].iter().cloned().collect()
    }

    pub fn rest(&self) -> TokenStream {
        self.tokens[self.position..].iter().cloned().collect()
    }

    /// Whether the level has this punctuation mark anywhere.
    pub fn has(&self, mark: char) -> bool {
        self.tokens.iter().any(|token| is_mark(token, mark))
    }

    pub fn ends_with(&self, mark: char) -> bool {
        self.tokens.last().is_some_and(|token| is_mark(token, mark))
    }

    pub fn sees_group(&self, delimiter: Delimiter) -> bool {
        matches!(self.ahead(0), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
    }

    pub fn advance(&mut self) -> Option<TokenTree> {
        let token = self.ahead(0).cloned();
        self.position += usize::from(token.is_some());
        token
    }

    /// Whether these punctuation marks come next, with no space between them.
    pub fn sees(&self, marks: &str) -> bool {
        marks.chars().enumerate().all(|(i, mark)| {
            matches!(self.ahead(i), Some(TokenTree::Punct(punct)) if punct.as_char() == mark
                && (i + 1 == marks.len() || punct.spacing() == Spacing::Joint))
        })
    }

    /// Takes these punctuation marks if they come next, and gives their tokens.
    pub fn take(&mut self, marks: &str) -> Option<Vec<TokenTree>> {
        self.sees(marks).then(|| marks.chars().filter_map(|_| self.advance()).collect())
    }

    pub fn eat(&mut self, marks: &str) -> bool {
        self.take(marks).is_some()
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = matches!(self.ahead(0), Some(TokenTree::Ident(ident)) if ident == word);
        self.position += usize::from(found);
        found
    }

    pub fn ident(&mut self) -> Option<Ident> {
        let Some(TokenTree::Ident(ident)) = self.ahead(0).cloned() else { return None };
        self.position += 1;
        Some(ident)
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let Some(TokenTree::Group(group)) = self.ahead(0).cloned() else { return None };
        let found = group.delimiter() == delimiter;
        self.position += usize::from(found);
        found.then_some(group)
    }
}
