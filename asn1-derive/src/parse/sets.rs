//! Ranges, written as Rust patterns.

use super::meta::{Meta, is_dots, literal, origin};
use crate::errors::Reporter;
use crate::model::{Bound, Range, Set};
use crate::tokens::{is_punct, split, stream, ungrouped};
use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

/// What the bounds of a range are.
#[derive(Clone, Copy, PartialEq)]
pub enum Domain {
    Integers,
    Characters,
}

/// The value of an integer literal with or without a sign; None inside if it is too large.
pub fn integer_literal(tokens: &[TokenTree]) -> Option<Option<Bound>> {
    let tokens = ungrouped(tokens);
    let is_negated = is_punct(tokens.first(), '-');
    let Lit::Int(integer) = literal(&tokens[usize::from(is_negated)..])? else { return None };
    let text = format!("{}{}", if is_negated { "-" } else { "" }, integer.base10_digits());
    Some(text.parse().map(Bound::Signed).or_else(|_| text.parse().map(Bound::Unsigned)).ok())
}

/// Whether it is arithmetic on literals without a suffix, such as `1 << 40`, which Rust would take for an `i32`.
pub fn is_untyped(tokens: &[TokenTree]) -> bool {
    tokens.iter().all(|token| match token {
        TokenTree::Group(group) => is_untyped(&group.stream().into_iter().collect::<Vec<_>>()),
        TokenTree::Literal(literal) => matches!(Lit::new(literal.clone()), Lit::Int(int) if int.suffix().is_empty()),
        TokenTree::Punct(_) => true,
        TokenTree::Ident(_) => false,
    })
}

pub fn bound(tokens: &[TokenTree], domain: Domain, report: Reporter) -> Option<Bound> {
    let refuse = |message| report.refuse(origin(tokens), message);
    let unsigned = &tokens[usize::from(is_punct(tokens.first(), '-'))..];
    match (domain, integer_literal(tokens), literal(unsigned)) {
        (Domain::Integers, Some(value), _) => {
            value.or_else(|| refuse("a bound lies within -2^127 and 2^128 - 1; leave it open and add a `check`"))
        }
        (Domain::Characters, _, Some(Lit::Char(character))) => Some(Bound::Signed(u32::from(character.value()).into())),
        (_, _, Some(Lit::Byte(octet))) => Some(Bound::Signed(octet.value().into())),
        (Domain::Integers, _, Some(_)) => refuse("a bound is an integer or a constant, without quotation marks"),
        (Domain::Characters, _, Some(_)) => refuse("a bound of an alphabet is a character, as in `'a'..='z'`"),
        (Domain::Integers, ..) if is_untyped(tokens) => Some(Bound::Untyped(stream(tokens))),
        (Domain::Integers, ..) => Some(Bound::Integer(stream(tokens))),
        (Domain::Characters, ..) => Some(Bound::Character(stream(tokens))),
    }
}

fn range(tokens: &[TokenTree], domain: Domain, report: Reporter) -> Option<Range> {
    let Some(at) = tokens.windows(2).position(|pair| is_dots(pair, 2)) else {
        let value = bound(tokens, domain, report)?;
        return Some(Range { low: value.clone(), high: value, excludes_high: false });
    };
    let is_inclusive = is_punct(tokens.get(at + 2), '=');
    let (low, high) = (&tokens[..at], &tokens[at + 2 + usize::from(is_inclusive)..]);
    if is_punct(high.first(), '.') || is_inclusive && high.is_empty() {
        return report.refuse(origin(tokens), "a range is written `0..=9` or `0..`; the marker `...` follows a comma");
    }
    Some(Range {
        low: if low.is_empty() { Bound::Min } else { bound(low, domain, report)? },
        high: if high.is_empty() { Bound::Max } else { bound(high, domain, report)? },
        excludes_high: !is_inclusive && !high.is_empty(),
    })
}

/// Ranges joined by `|`.
pub fn union(tokens: &[TokenTree], domain: Domain, report: Reporter) -> Option<Vec<Range>> {
    let mut ranges = Vec::new();
    for part in split(ungrouped(tokens), '|').iter().filter(|part| !part.is_empty()) {
        match (ungrouped(part).as_slice(), literal(part)) {
            ([TokenTree::Group(group)], _) if group.delimiter() == Delimiter::Parenthesis => {
                ranges.extend(union(&group.stream().into_iter().collect::<Vec<_>>(), domain, report)?);
            }
            (_, Some(Lit::Str(text))) if domain == Domain::Characters => {
                let single = |code| Range { low: Bound::Signed(code), high: Bound::Signed(code), excludes_high: false };
                ranges.extend(text.value().chars().map(|character| single(u32::from(character).into())));
            }
            ([TokenTree::Ident(wildcard)], _) if wildcard == "_" => ranges.push(Range::ALL),
            (part, _) => ranges.push(range(part, domain, report)?),
        }
    }
    Some(ranges)
}

/// `root, except(..), ..., additions`, where each part is optional.
pub fn set(meta: &Meta, domain: Domain, example: &str, report: Reporter) -> Option<Set> {
    let (mut set, mut root) = (Set::default(), None);
    for argument in meta.arguments(example, report)? {
        match (argument.as_slice(), &mut set.additions) {
            ([TokenTree::Ident(word), TokenTree::Group(group)], _) if word == "except" => {
                set.except.extend(union(&group.stream().into_iter().collect::<Vec<_>>(), domain, report)?);
            }
            (marker, None) if is_dots(marker, 3) => set.additions = Some(Vec::new()),
            (_, Some(additions)) if additions.is_empty() => *additions = union(&argument, domain, report)?,
            (_, None) if root.is_none() => root = Some(union(&argument, domain, report)?),
            _ => return report.refuse(origin(&argument), "join ranges with `|`, as in `0..=9 | 20`"),
        }
    }
    if root.is_none() && set.except.is_empty() {
        return meta.misshapen(example, report);
    }
    Some(Set { root: root.unwrap_or_else(|| vec![Range::ALL]), ..set })
}
