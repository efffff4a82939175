//! The largest encoding of a type, as the compact writer spells it.

use asn1_core::codec::Codec;
use asn1_core::real::Base;
use asn1_core::schema::extent::{Length, Longest, Node, digits, max};
use asn1_core::schema::{Form, Item, Kind, Spelling, Type};
use asn1_core::{Asn1, attempt};
use core::marker::PhantomData;

pub struct Of<C, T>(PhantomData<(C, T)>);

impl<C: Codec, T: Asn1> Longest for Of<C, T> {
    const LEN: Option<&'static Length> = Some(&value(Node::root::<T>(C::RULES)));
}

const fn len(text: &str) -> u128 {
    text.len() as u128
}

/// What an octet of UTF-8 takes in a string.
const fn escaped(octet: u8) -> u128 {
    match octet {
        b'"' | b'\\' | 8 | b'\t' | b'\n' | 12 | b'\r' => 2,
        ..b' ' => 6,
        _ => 1,
    }
}

const fn value(node: Node) -> Length {
    attempt!(node.closed());
    Ok(match node.ty.kind {
        Kind::Null => len("null"),
        Kind::Boolean => len("false"),
        Kind::Integer => attempt!(node.integers()).decimal,
        Kind::Enumerated => {
            let (mut longest, mut items) = (0, node.ty.items);
            while let [first, rest @ ..] = items {
                (longest, items) = (max(longest, item(node.ty, first)), rest);
            }
            longest
        }
        Kind::Real => real(node),
        Kind::BitString | Kind::OctetString | Kind::Legacy(_) => return binary(node),
        Kind::Text(_) => {
            let (mut widest, mut octet) = (1, 0);
            while octet < 0x80 && widest < 6 {
                widest = if node.ty.alphabet.admits(octet as char) { max(widest, escaped(octet)) } else { widest };
                octet += 1;
            }
            2 + attempt!(node.utf8(widest))
        }
        // An octet gives at most `.127`, or at the start `2.47`.
        Kind::Oid => 2 + 4 * attempt!(node.storage()),
        Kind::RelativeOid => 1 + 4 * attempt!(node.storage()),
        Kind::Iri | Kind::RelativeIri => 2 + attempt!(node.storage()),
        Kind::UtcTime | Kind::GeneralizedTime | Kind::Time(_) => 2 + node.time(),
        Kind::Sequence | Kind::Set => return record(node),
        Kind::SequenceOf | Kind::SetOf => {
            let each = if matches!(node.ty.form, Form::Object) { pair(node.inner()) } else { value(node.inner()) };
            bracketed(attempt!(node.size()) + attempt!(node.elements(each)))
        }
        Kind::Choice | Kind::Open => return choice(node),
    })
}

/// From the length of the values with a comma before each.
const fn bracketed(values: u128) -> u128 {
    max(values + 1, 2)
}

const fn item(ty: &Type, item: &Item) -> u128 {
    let Some(changes) = ty.texts else { return len(item.json) };
    let (mut spelling, mut len) = (Spelling::of(item, changes), 2);
    while let Some(octet) = spelling.advance() {
        len += escaped(octet);
    }
    len
}

/// 23.
const fn real(node: Node) -> u128 {
    let number = match (node.real_characters(Base::Two), node.real_characters(Base::Ten)) {
        (Some(binary), Some(decimal)) => max(binary, decimal + len(r#"{"base10Value":}"#)),
        (Some(number), None) | (None, Some(number)) => number,
        (None, None) => 0,
    };
    max(number, len(r#""-INF""#))
}

/// 24 and 25.
const fn binary(node: Node) -> Length {
    let contents = if node.contains_same_rules() { Some(value(node.inner())) } else { None };
    if node.ty.shows_contents_in_json()
        && let Some(contents) = contents
    {
        return Ok(len(r#"{"containing":}"#) + attempt!(contents));
    }
    let size = attempt!(node.string_size(contents));
    Ok(match (node.ty.kind, node.ty.form) {
        (Kind::BitString, _) if node.ty.values.fixed_size().is_some() => 2 + 2 * size.div_ceil(8),
        (Kind::BitString, _) => len(r#"{"value":"","length":}"#) + 2 * size.div_ceil(8) + digits(size),
        (_, Form::Base64) => 2 + 4 * size.div_ceil(3),
        _ => 2 + 2 * size,
    })
}

/// 27 and 29.
const fn record(node: Node) -> Length {
    let (components, mut values, mut at) = (node.components(), 0, 0);
    while at < components.len() {
        let own = attempt!(value(node.component(at)));
        values += match node.ty.form {
            Form::Array if components[at].is_mandatory() => 1 + own,
            Form::Array => 1 + max(own, len("null")),
            _ => len(components[at].json_member) + own,
        };
        at += 1;
    }
    Ok(bracketed(values))
}

/// An element of a SET OF with OBJECT (30.3).
const fn pair(node: Node) -> Length {
    attempt!(node.closed());
    Ok(attempt!(value(node.component(0))) + 1 + attempt!(value(node.component(1))))
}

/// 31.
const fn choice(node: Node) -> Length {
    let is_wrapped = matches!(node.ty.kind, Kind::Choice) && !matches!(node.ty.form, Form::Unwrapped);
    let (parts, mut longest, mut at) = (node.components(), 0, 0);
    while at < parts.len() {
        let own = attempt!(value(node.component(at)));
        longest = max(longest, if is_wrapped { bracketed(len(parts[at].json_member) + own) } else { own });
        at += 1;
    }
    Ok(longest)
}
