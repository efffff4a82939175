//! Attributes that carry a value: defaults, selector ids, group numbers, paths and types.

use super::literals::{contents, is_path};
use super::meta::{Body, Meta, literal};
use super::sets::{integer_literal, is_untyped};
use crate::errors::Reporter;
use crate::model::{Bound, DefaultValue, Id};
use crate::tokens::{is_punct, stream, ungrouped};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::Lit;
use syn::parse::Parser;
use syn::punctuated::Punctuated;

/// The group of `extension`, if it has one.
pub fn group(meta: &Meta, report: Reporter) -> Option<Option<u16>> {
    const EXAMPLE: &str = "extension` or `extension(group = 2)";
    if matches!(meta.body, Body::Flag) {
        return Some(None);
    }
    let arguments = meta.arguments(EXAMPLE, report)?;
    let [[TokenTree::Ident(key), sign, number @ ..]] = arguments.iter().map(Vec::as_slice).collect::<Vec<_>>()[..]
    else {
        return meta.misshapen(EXAMPLE, report);
    };
    match integer_literal(number) {
        _ if key != "group" || !is_punct(Some(sign), '=') => meta.misshapen(EXAMPLE, report),
        Some(Some(Bound::Signed(number @ 2..=0xffff))) => Some(Some(number as u16)),
        _ => report.refuse(meta.origin, "the root is version 1, so a group's number is a literal from 2 (X.680 25.16)"),
    }
}

pub fn default(meta: &Meta, report: Reporter) -> Option<DefaultValue> {
    if matches!(meta.body, Body::Flag) {
        return Some(DefaultValue::Trait);
    }
    let value = meta.value("default` or `default = 3", report)?;
    Some(match (ungrouped(value).as_slice(), integer_literal(value), literal(value), fraction(value)) {
        ([TokenTree::Ident(word)], ..) if word == "true" || word == "false" => DefaultValue::Boolean(word == "true"),
        (_, Some(Some(number)), ..) => DefaultValue::Number(number),
        (.., Some(Lit::Str(text)), _) => DefaultValue::Text(text.value()),
        (.., Some(Lit::ByteStr(octets)), _) => DefaultValue::Octets(octets.value()),
        (.., Some((single, double))) => DefaultValue::Fraction(single, double),
        (tokens, ..) if is_oid(tokens) => DefaultValue::Oid(stream(value)),
        _ => DefaultValue::Expression(stream(value), contents(value)),
    })
}

/// A floating-point literal that both floats can hold, rounded to each.
fn fraction(tokens: &[TokenTree]) -> Option<(f32, f64)> {
    let tokens = ungrouped(tokens);
    let is_negated = is_punct(tokens.first(), '-');
    let Lit::Float(float) = literal(&tokens[usize::from(is_negated)..])? else { return None };
    let text = format!("{}{}", if is_negated { "-" } else { "" }, float.base10_digits());
    let single = text.parse().ok().filter(|single: &f32| single.is_finite() && float.suffix().is_empty())?;
    Some((single, text.parse().ok()?))
}

/// Whether it is a call of `oid!`.
fn is_oid(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [path @ .., TokenTree::Ident(name), bang, TokenTree::Group(_)]
        if name == "oid" && is_punct(Some(bang), '!') && is_path(path))
}

pub fn id(meta: &Meta, report: Reporter) -> Option<Id> {
    const EXAMPLE: &str = "id = 3`, `id = oid!(\"1.2.3\")` or `id = Kind::Ping";
    let tokens = ungrouped(meta.value(EXAMPLE, report)?);
    match (integer_literal(&tokens), literal(&tokens)) {
        (Some(Some(number @ Bound::Signed(_))), _) => Some(Id::Number(number)),
        (Some(_), _) => report.refuse(meta.origin, "an `id` fits an `i128`; hold this value in an `Any`"),
        (_, Some(Lit::Byte(octet))) => Some(Id::Number(Bound::Signed(octet.value().into()))),
        (_, Some(_)) => meta.misshapen(EXAMPLE, report),
        _ if is_untyped(&tokens) => Some(Id::Number(Bound::Untyped(stream(&tokens)))),
        _ if is_oid(&tokens) => Some(Id::Oid(stream(&tokens))),
        _ => Some(Id::Constant(stream(&tokens))),
    }
}

/// The path of `crate`, which serde's users put in quotation marks.
pub fn path(meta: &Meta, report: Reporter) -> Option<TokenStream> {
    let value = meta.value("crate = path", report)?;
    match literal(value) {
        Some(Lit::Str(text)) => text.parse::<syn::Path>().ok().map(|path| path.to_token_stream()),
        Some(_) => None,
        None => Some(stream(value)),
    }
    .or_else(|| meta.misshapen("crate = path", report))
}

/// The types of `bound`, of which there may be none.
pub fn types(meta: &Meta, report: Reporter) -> Option<Vec<TokenStream>> {
    let Body::Arguments(tokens) = &meta.body else { return meta.misshapen("bound(T, P::Id)", report) };
    match Punctuated::<syn::Type, syn::Token![,]>::parse_terminated.parse2(tokens.clone()) {
        Ok(types) => Some(types.iter().map(ToTokens::to_token_stream).collect()),
        Err(_) => meta.misshapen("bound(T, P::Id)", report),
    }
}
