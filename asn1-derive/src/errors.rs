//! Collects mistakes, so that one build shows them all.

use crate::tokens::ungrouped;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use std::cell::RefCell;
use std::fmt::Display;

/// What to underline: from the first token to the last.
#[derive(Clone, Copy)]
pub struct Origin {
    pub start: Span,
    pub end: Span,
}

impl Origin {
    pub fn of(tokens: &impl ToTokens) -> Self {
        let tokens: Vec<_> = tokens.to_token_stream().into_iter().collect();
        let mut spans = ungrouped(&tokens).into_iter().map(|token| token.span());
        let start = spans.next().unwrap_or_else(Span::call_site);
        Self { start, end: spans.last().unwrap_or(start) }
    }
}

#[derive(Default)]
pub struct Errors(RefCell<Vec<(Origin, String)>>);

/// Reports mistakes in one type, field or variant, under its name.
#[derive(Clone, Copy)]
pub struct Reporter<'a> {
    errors: &'a Errors,
    place: &'a str,
}

impl Errors {
    pub fn at<'a>(&'a self, place: &'a str) -> Reporter<'a> {
        Reporter { errors: self, place }
    }

    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn into_tokens(self) -> TokenStream {
        let error = |(Origin { start, end }, message): (Origin, String)| {
            let arguments = quote_spanned!(end=> { #message });
            quote_spanned!(start=> ::core::compile_error! #arguments)
        };
        self.0.into_inner().into_iter().map(error).collect()
    }
}

impl Reporter<'_> {
    pub fn error(self, origin: Origin, message: impl Display) {
        self.errors.0.borrow_mut().push((origin, format!("`{}`: {message}", self.place)));
    }

    /// Reports, for a function that then has no result.
    pub fn refuse<T>(self, origin: Origin, message: impl Display) -> Option<T> {
        self.error(origin, message);
        None
    }
}
