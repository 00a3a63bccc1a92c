//! A Rust expression that may become an operand, and its spelling.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use super::{hygiene, integer, tokens};

/// A path or a block, with the fields, indices and dereferences that have been applied to it.
#[derive(Clone)]
pub struct Place {
    /// The `*`s in front, which `tokens` and the spelling leave out: `*x` and `x` are one variable.
    stars: Vec<TokenTree>,
    tokens: Vec<TokenTree>,
    /// Two places with equal `text` and `scopes` are one, unless the scopes are unknown.
    pub text: String,
    pub scopes: Option<String>,
    /// The path and the fields alone. Two places that may be one have the same outline.
    pub outline: String,
    /// Another spelling may reach it: it has a dereference, or an index that is no constant.
    pub indirect: bool,
    /// How `explain` shows it, if not by its code.
    name: Option<String>,
    /// It begins with a block, which may give another value each time.
    pub block: bool,
    /// Evaluating it may do more than read.
    pub effects: bool,
    /// It is cast to a float.
    pub cast: bool,
    /// The `#[formula]` function in whose scope it is written.
    pub function: Option<u64>,
}

impl Place {
    /// A name, or names joined by `::`.
    pub fn path(tokens: Vec<TokenTree>) -> Self {
        let mut place = Self::new(tokens.clone(), false);
        // Only a lone name can be a local variable, which is what hygiene keeps apart.
        let local = tokens.len() == 1;
        for token in &tokens {
            place.spell(token, local || token.to_string() == "$crate");
        }
        place.outline = place.text.clone();
        place
    }

    pub fn block(code: Group) -> Self {
        Self::new(vec![code.into()], true)
    }

    /// An expression in brackets. Like a block it may give another value each time, if it has a call.
    pub fn computed(code: Group) -> Self {
        let mut place = Self::new(vec![code.clone().into()], tokens::may_have_effects(&code));
        place.spell_code(code);
        place.outline = place.text.clone();
        place
    }

    /// The same operand, read by other code. It has no twin but those with the same `label`.
    pub fn read_by(self, label: &str, code: TokenStream) -> Self {
        let text = format!("{label} {}", self.text);
        let (stars, tokens) =
            (Vec::new(), vec![tokens::group(Delimiter::None, code, self.span()).into()]);
        Self {
            name: Some(self.shown()),
            stars,
            tokens,
            outline: text.clone(),
            text,
            indirect: false,
            ..self
        }
    }

    fn new(tokens: Vec<TokenTree>, block: bool) -> Self {
        let (text, outline, scopes) = (String::new(), String::new(), Some(String::new()));
        Self {
            stars: Vec::new(),
            tokens,
            text,
            scopes,
            outline,
            indirect: false,
            name: None,
            block,
            effects: block,
            cast: false,
            function: None,
        }
    }

    pub fn dereference(&mut self, star: TokenTree) {
        self.stars.push(star);
    }

    /// Adds `.name`. The lexer reads `.1.0` as one number, so the spelling has no token boundaries.
    pub fn field(&mut self, dot: TokenTree, member: TokenTree) {
        self.enclose();
        let name = format!(".{}", member.to_string().trim_start_matches("r#"));
        self.text += &name;
        self.outline += &name;
        self.tokens.extend([dot, member]);
    }

    /// Adds `[..]`. A constant index is spelled by its value.
    pub fn index(&mut self, index: Group) {
        self.enclose();
        match integer::value(index.stream()) {
            Some(value) => self.text += &format!("[{value}]"),
            None => {
                self.indirect = true;
                self.effects |= tokens::may_have_effects(&index);
                self.spell_code(index.clone());
            }
        }
        self.tokens.push(index.into());
    }

    /// `*p` becomes `(*p)`, since a field or an index binds more tightly. It need not be `p`'s own.
    fn enclose(&mut self) {
        if !self.stars.is_empty() {
            self.text = format!("({}{})", "*".repeat(self.stars.len()), self.text);
            let group = tokens::group(Delimiter::Parenthesis, self.code(), self.span());
            (self.tokens, self.stars, self.indirect) = (vec![group.into()], Vec::new(), true);
        }
    }

    /// Spells every token. An invisible group groups as brackets do, and round one token neither does.
    fn spell_code(&mut self, code: Group) {
        let (mut pending, mut dots) = (vec![Some(TokenTree::from(code))], 0);
        while let Some(token) = pending.pop() {
            match &token {
                None => self.text += ")",
                Some(TokenTree::Group(group)) => {
                    let inside: Vec<_> = group.stream().into_iter().map(Some).collect();
                    let opening = match group.delimiter() {
                        Delimiter::None if inside.len() == 1 => "",
                        Delimiter::None => "«",
                        Delimiter::Parenthesis => "(",
                        Delimiter::Bracket => "[",
                        Delimiter::Brace => "{",
                    };
                    self.text += opening;
                    pending.extend((!opening.is_empty()).then_some(None));
                    pending.extend(inside.into_iter().rev());
                }
                // After one dot comes a field, which has no hygiene.
                Some(token) => self.spell(token, dots != 1),
            }
            let is_dot = matches!(&token, Some(TokenTree::Punct(punct)) if punct.as_char() == '.');
            dots = if is_dot { dots + 1 } else { 0 };
        }
    }

    fn spell(&mut self, token: &TokenTree, is_variable: bool) {
        match token {
            TokenTree::Ident(name) => {
                self.text += &(hygiene::text(name) + " ");
                if is_variable {
                    let scopes = self.scopes.take().zip(hygiene::scope(name));
                    self.scopes = scopes.map(|(scopes, scope)| scopes + &scope);
                }
            }
            TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint => {
                self.text.push(punct.as_char());
            }
            other => self.text += &format!("{other} "),
        }
    }

    pub fn is_dereferenced(&self) -> bool {
        !self.stars.is_empty()
    }

    /// Whether it begins with a constant, by the look of the name. Each use of one is a new copy.
    pub fn is_constant(&self) -> bool {
        let path = self.outline.split('.').next().unwrap_or_default();
        path.contains(char::is_uppercase)
    }

    pub fn shown(&self) -> String {
        match &self.name {
            _ if self.block => "{..}".to_owned(),
            Some(name) => name.clone(),
            None => self.code().to_string().replace(' ', ""),
        }
    }

    pub fn code(&self) -> TokenStream {
        self.stars.iter().chain(&self.tokens).cloned().collect()
    }

    pub fn span(&self) -> Span {
        self.stars.last().unwrap_or(&self.tokens[0]).span()
    }
}
