//! Attributes that carry a value: defaults, selector ids and group numbers.

use super::meta::{Body, Meta, literal};
use super::sets::integer_literal;
use crate::errors::Reporter;
use crate::model::{Bound, DefaultValue, Id};
use crate::tokens::{is_punct, stream, ungrouped};
use proc_macro2::TokenTree;
use syn::Lit;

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
    Some(match (ungrouped(value).as_slice(), integer_literal(value), literal(value)) {
        ([TokenTree::Ident(word)], ..) if word == "true" || word == "false" => DefaultValue::Boolean(word == "true"),
        (_, Some(Some(number)), _) => DefaultValue::Number(number),
        (.., Some(Lit::Str(text))) => DefaultValue::Text(text.value()),
        (.., Some(Lit::ByteStr(octets))) => DefaultValue::Octets(octets.value()),
        _ => DefaultValue::Expression(stream(value)),
    })
}

pub fn id(meta: &Meta, report: Reporter) -> Option<Id> {
    const EXAMPLE: &str = "id = 3` or `id = oid!(\"1.2.3\")";
    let expression = meta.expression(EXAMPLE, report)?;
    let tokens = ungrouped(meta.value(EXAMPLE, report)?);
    // A macro cannot resolve names, so Rust's conventions tell a variant from a constant.
    let is_variant = |owner: &str, name: &str| {
        name.contains(char::is_lowercase) || name.len() == 1 && owner != "Self" && owner.starts_with(char::is_uppercase)
    };
    match (integer_literal(&tokens), tokens.as_slice()) {
        (Some(Some(number @ Bound::Signed(_))), _) => Some(Id::Number(number)),
        (Some(_), _) => report.refuse(meta.origin, "an `id` fits an `i128`; hold this value in an `Any`"),
        (_, [.., TokenTree::Ident(owner), _, colon, TokenTree::Ident(name)])
            if is_punct(Some(colon), ':') && is_variant(&owner.to_string(), &name.to_string()) =>
        {
            Some(Id::Item(expression))
        }
        _ => Some(Id::Constant(expression)),
    }
}
