//! The cursor that the grammar's rules share.

use std::ops::Range;
use std::rc::Rc;

use super::ast::Name;
use super::lexer::{Kind, Lexed, NON_BREAKING_HYPHEN, Token};
use crate::problem::{Result, fail};
use crate::source::Span;

/// Far beyond any published schema, and below what the Rust compiler takes.
const DEEPEST: usize = 64;

/// A run of tokens, kept to be parsed once its meaning is known.
#[derive(Clone)]
pub struct Tokens {
    file: Rc<Lexed>,
    range: Range<usize>,
}

impl Tokens {
    pub(super) fn of(file: Lexed) -> Tokens {
        Tokens { range: 0..file.tokens.len() - 1, file: Rc::new(file) }
    }

    /// Applies `rule`, which must use up the tokens.
    pub fn parse<T>(&self, rule: impl FnOnce(&mut Parser) -> Result<T>) -> Result<T> {
        let mut parser = Parser { file: self.file.clone(), at: self.range.start, end: self.range.end, depth: 0 };
        let parsed = rule(&mut parser)?;
        if parser.is_done() { Ok(parsed) } else { fail(parser.span(), format!("unexpected `{}`", parser.text(0))) }
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.file.tokens[self.range.clone()].iter().map(|token| &self.file.text[token.span.range()])
    }

    pub fn span(&self) -> Span {
        let tokens = &self.file.tokens;
        tokens[self.range.start].span.to(tokens[self.range.end.saturating_sub(1)].span)
    }
}

pub struct Parser {
    pub(super) file: Rc<Lexed>,
    pub(super) at: usize,
    end: usize,
    depth: usize,
}

impl Parser {
    pub(super) fn token(&self, ahead: usize) -> Token {
        self.file.tokens[(self.at + ahead).min(self.end)]
    }

    pub(super) fn kind(&self, ahead: usize) -> Kind {
        if self.at + ahead < self.end { self.token(ahead).kind } else { Kind::End }
    }

    /// Empty beyond the end.
    pub fn text(&self, ahead: usize) -> &str {
        if self.at + ahead < self.end { &self.file.text[self.token(ahead).span.range()] } else { "" }
    }

    pub fn span(&self) -> Span {
        self.token(0).span
    }

    /// From `start` to the last token taken.
    pub(super) fn since(&self, start: Span) -> Span {
        start.to(self.file.tokens[self.at.saturating_sub(1)].span)
    }

    pub fn is_done(&self) -> bool {
        self.at >= self.end
    }

    pub fn is(&self, text: &str) -> bool {
        self.text(0) == text
    }

    pub(super) fn is_lower(&self, ahead: usize) -> bool {
        self.text(ahead).starts_with(|c: char| c.is_ascii_lowercase())
    }

    pub fn advance(&mut self) {
        self.at = (self.at + 1).min(self.end);
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.eat_all(&[text])
    }

    /// Takes all of `words` or none.
    pub(super) fn eat_all(&mut self, words: &[&str]) -> bool {
        let found = words.iter().enumerate().all(|(ahead, word)| self.text(ahead) == *word);
        if found {
            self.at += words.len();
        }
        found
    }

    /// Takes the first phrase of `table` that stands here.
    pub(super) fn eat_any<T, const N: usize>(&mut self, table: [(&[&str], T); N]) -> Option<T> {
        table.into_iter().find_map(|(words, meaning)| self.eat_all(words).then_some(meaning))
    }

    /// Applies `rule` if `keyword` stands here.
    pub(super) fn after<T>(&mut self, keyword: &str, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        self.eat(keyword).then(|| rule(self)).transpose()
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { self.expected(&format!("`{text}`")) }
    }

    pub fn expected<T>(&self, what: &str) -> Result<T> {
        match self.token(0) {
            Token { kind: Kind::End, .. } => {
                let last = self.file.tokens[self.at.saturating_sub(1)].span;
                fail(last, format!("expected {what}, but the file ends"))
            }
            Token { span, .. } => fail(span, format!("expected {what}, found `{:.40}`", &self.file.text[span.range()])),
        }
    }

    pub(super) fn name(&mut self, kind: Kind, what: &str) -> Result<Name> {
        if self.kind(0) != kind {
            return self.expected(what);
        }
        let name = Name { text: self.text(0).replace(NON_BREAKING_HYPHEN, "-").into(), span: self.span() };
        self.advance();
        Ok(name)
    }

    pub fn identifier(&mut self) -> Result<Name> {
        let what = "an identifier, which starts in lower case";
        if self.is_lower(0) { self.name(Kind::Word, what) } else { self.expected(what) }
    }

    /// One or more of `rule`, with commas between.
    pub(super) fn separated<T>(&mut self, mut rule: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![rule(self)?];
        while self.eat(",") {
            items.push(rule(self)?);
        }
        Ok(items)
    }

    /// Any number of `rule` in braces, with commas between.
    pub fn braced<T>(&mut self, rule: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect("{")?;
        let items = if self.is("}") { Vec::new() } else { self.separated(rule)? };
        if self.eat("}") { Ok(items) } else { self.expected("`,` or `}`") }
    }

    pub(super) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == DEEPEST {
            return fail(self.span(), format!("this is nested more than {DEEPEST} levels deep"));
        }
        self.depth += 1;
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }

    /// The tokens before the first of `stops` that is outside all brackets.
    pub(super) fn until(&mut self, stops: &[&str]) -> Result<Tokens> {
        let (start, opener) = (self.at, self.file.tokens[self.at.saturating_sub(1)].span);
        let mut depth = 0_usize;
        while depth > 0 || !stops.contains(&self.text(0)) {
            match self.text(0) {
                "" => return fail(opener, format!("expected `{}` after this, but it never comes", stops[0])),
                "{" | "(" | "[" => depth += 1,
                "}" | ")" | "]" if depth == 0 => return self.expected(&format!("`{}`", stops[0])),
                "}" | ")" | "]" => depth -= 1,
                _ => {}
            }
            self.advance();
        }
        Ok(Tokens { file: self.file.clone(), range: start..self.at })
    }

    /// A pair of braces and what is between them.
    pub(super) fn braces(&mut self) -> Result<Tokens> {
        let start = self.at;
        self.expect("{")?;
        self.until(&["}"])?;
        self.advance();
        Ok(Tokens { file: self.file.clone(), range: start..self.at })
    }
}
