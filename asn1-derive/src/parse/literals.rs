//! What the spelling of a default tells of its value, so that `Level(300)` or `&[1, 2]` can be checked.

use super::meta::literal;
use super::sets::integer_literal;
use crate::model::{Bound, Contents};
use crate::tokens::{is_punct, split, ungrouped};
use proc_macro2::{Delimiter, Group, TokenTree};
use syn::Lit;

/// Methods and functions that change only how a value is stored.
const METHODS: &[&str] = &["into", "to_owned", "to_string", "to_vec", "as_bytes", "as_slice"];
const FUNCTIONS: &[[&str; 2]] =
    &[["Box", "new"], ["Integer", "new"], ["Integer", "from"], ["String", "from"], ["Vec", "from"]];

pub fn is_path(tokens: &[TokenTree]) -> bool {
    tokens.iter().all(|token| matches!(token, TokenTree::Ident(_)) || is_punct(Some(token), ':'))
}

pub fn contents(tokens: &[TokenTree]) -> Contents {
    let tokens = ungrouped(tokens);
    match (tokens.as_slice(), integer_literal(&tokens).flatten(), literal(&tokens)) {
        (_, Some(number), _) => Contents::Number(number),
        (.., Some(Lit::Byte(octet))) => Contents::Number(Bound::Signed(octet.value().into())),
        (.., Some(Lit::Str(text))) => Contents::Text(text.value()),
        (.., Some(Lit::ByteStr(octets))) => Contents::octets(&octets.value()),
        ([sign, rest @ ..], ..) if is_punct(Some(sign), '&') || is_punct(Some(sign), '*') => contents(rest),
        ([TokenTree::Group(list)], ..) if list.delimiter() == Delimiter::Bracket => elements(list),
        ([path @ .., TokenTree::Ident(name), bang, TokenTree::Group(list)], ..)
            if name == "vec" && is_punct(Some(bang), '!') && is_path(path) =>
        {
            elements(list)
        }
        ([before @ .., TokenTree::Ident(name), TokenTree::Group(arguments)], ..)
            if arguments.delimiter() == Delimiter::Parenthesis =>
        {
            call(before, &name.to_string(), &split(arguments.stream(), ','))
        }
        _ => Contents::Unknown,
    }
}

/// A capital starts the name of a newtype or a variant. The checks pass over the latter, whose type is a CHOICE.
fn call(before: &[TokenTree], name: &str, arguments: &[Vec<TokenTree>]) -> Contents {
    let owner = before.len().checked_sub(3).map(|at| before[at].to_string()).unwrap_or_default();
    match (before, arguments) {
        ([value @ .., dot], []) if is_punct(Some(dot), '.') && METHODS.contains(&name) => contents(value),
        _ if !is_path(before) => Contents::Unknown,
        (_, []) if name == "new" && (owner == "Vec" || owner == "String") => Contents::List(Vec::new()),
        (_, [value]) if name.starts_with(char::is_uppercase) || FUNCTIONS.contains(&[&owner, name]) => contents(value),
        _ => Contents::Unknown,
    }
}

fn elements(list: &Group) -> Contents {
    match split(list.stream(), ';').as_slice() {
        [element, count] => match integer_literal(count) {
            Some(Some(Bound::Signed(count @ 0..=0xffff))) => {
                Contents::Repeated(contents(element).into(), count as usize)
            }
            _ => Contents::Unknown,
        },
        _ => Contents::List(split(list.stream(), ',').iter().map(|element| contents(element)).collect()),
    }
}
