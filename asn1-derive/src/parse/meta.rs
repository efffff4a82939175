//! One attribute: `key`, `key = value` or `key(arguments)`.

use crate::errors::{Origin, Reporter};
use crate::names::suggestion;
use crate::tokens::{is_punct, split, stream, ungrouped};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

pub struct Meta {
    pub key: String,
    pub body: Body,
    pub origin: Origin,
}

pub enum Body {
    Flag,
    Value(Vec<TokenTree>),
    Arguments(TokenStream),
}

pub fn origin(tokens: &[TokenTree]) -> Origin {
    Origin::of(&stream(tokens))
}

pub fn literal(tokens: &[TokenTree]) -> Option<syn::Lit> {
    match ungrouped(tokens).as_slice() {
        [TokenTree::Literal(literal)] => Some(syn::Lit::new(literal.clone())),
        _ => None,
    }
}

pub fn string(tokens: &[TokenTree]) -> Option<String> {
    if let Some(syn::Lit::Str(text)) = literal(tokens) { Some(text.value()) } else { None }
}

/// Whether the tokens are so many dots.
pub fn is_dots(tokens: &[TokenTree], count: usize) -> bool {
    tokens.len() == count && tokens.iter().all(|token| is_punct(Some(token), '.'))
}

pub fn keyword<T: Copy>(tokens: &[TokenTree], table: &[(&str, T)], report: Reporter) -> Option<T> {
    let word = stream(tokens).to_string();
    table.iter().find(|(known, _)| *known == word).map(|(_, value)| *value).or_else(|| {
        let way_out = suggestion(word.trim_matches('"'), table.iter().map(|(known, _)| *known));
        report.refuse(origin(tokens), format!("`{word}` is unknown here; {way_out}"))
    })
}

impl Meta {
    pub fn list(tokens: TokenStream, report: Reporter) -> Vec<Self> {
        split(tokens, ',').iter().filter_map(|tokens| Self::parse(tokens, report)).collect()
    }

    pub fn parse(tokens: &[TokenTree], report: Reporter) -> Option<Self> {
        let (tokens, origin) = (ungrouped(tokens), origin(tokens));
        let (key, body) = match tokens.as_slice() {
            [TokenTree::Ident(key)] => (key, Body::Flag),
            [TokenTree::Ident(key), TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                (key, Body::Arguments(group.stream()))
            }
            [TokenTree::Ident(key), sign, value @ ..] if is_punct(Some(sign), '=') && !value.is_empty() => {
                (key, Body::Value(value.to_vec()))
            }
            _ => return report.refuse(origin, "expected `word`, `word = value` or `word(...)`; is a comma missing?"),
        };
        Some(Self { key: key.to_string(), body, origin })
    }

    pub fn misshapen<T>(&self, example: &str, report: Reporter) -> Option<T> {
        report.refuse(self.origin, format!("`{}` is written as in `{example}`", self.key))
    }

    pub fn flag(&self, report: Reporter) -> Option<()> {
        match self.body {
            Body::Flag => Some(()),
            _ => report.refuse(self.origin, format!("`{}` takes no value; write it alone", self.key)),
        }
    }

    pub fn value(&self, example: &str, report: Reporter) -> Option<&[TokenTree]> {
        if let Body::Value(value) = &self.body { Some(value) } else { self.misshapen(example, report) }
    }

    /// At least one argument.
    pub fn arguments(&self, example: &str, report: Reporter) -> Option<Vec<Vec<TokenTree>>> {
        match &self.body {
            Body::Arguments(tokens) if !tokens.is_empty() => Some(split(tokens.clone(), ',')),
            _ => self.misshapen(example, report),
        }
    }

    pub fn nested(&self, example: &str, report: Reporter) -> Vec<Self> {
        self.arguments(example, report).iter().flatten().filter_map(|tokens| Self::parse(tokens, report)).collect()
    }

    /// A value that is no string literal.
    pub fn expression(&self, example: &str, report: Reporter) -> Option<TokenStream> {
        let value = self.value(example, report)?;
        if string(value).is_some() { self.misshapen(example, report) } else { Some(stream(value)) }
    }

    pub fn string(&self, report: Reporter) -> Option<String> {
        let example = format!("{} = \"text\"", self.key);
        string(self.value(&example, report)?).or_else(|| self.misshapen(&example, report))
    }

    pub fn ident(&self, example: &str, report: Reporter) -> Option<Ident> {
        match ungrouped(self.value(example, report)?).as_slice() {
            [TokenTree::Ident(ident)] => Some(ident.clone()),
            _ => self.misshapen(example, report),
        }
    }

    pub fn keyword<T: Copy>(&self, table: &[(&str, T)], report: Reporter) -> Option<T> {
        keyword(self.value(&format!("{} = {}", self.key, table[0].0), report)?, table, report)
    }
}
