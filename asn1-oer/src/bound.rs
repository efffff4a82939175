//! The largest encoding of a type.

use crate::time::clock_octets;
use crate::word::{Word, fixed_len};
use asn1_core::codec::Codec;
use asn1_core::real::Ieee;
use asn1_core::schema::extent::{Length, Longest, Node, max, unsigned_octets};
use asn1_core::schema::{Kind, Outer, Range, Summary};
use asn1_core::time::{ClockLayout, DateLayout, Layout, Precision, ZoneKind};
use asn1_core::{Asn1, attempt};
use core::marker::PhantomData;

pub struct Of<C, T>(PhantomData<(C, T)>);

impl<C: Codec, T: Asn1> Longest for Of<C, T> {
    const LEN: Option<&'static Length> = Some(&value(Node::root::<T>(C::RULES)));
}

/// With a length determinant (8.6).
const fn prefixed(len: u128) -> u128 {
    len + if len < 0x80 { 1 } else { 1 + unsigned_octets(len) }
}

const fn value(node: Node) -> Length {
    attempt!(node.closed());
    Ok(match node.ty.kind {
        Kind::Null => 0,
        Kind::Boolean => 1,
        Kind::Integer => match Word::of(node.ty) {
            Word { octets: Some(octets), .. } => octets as u128,
            Word { is_signed: true, .. } => prefixed(attempt!(node.integers()).signed),
            Word { is_signed: false, .. } => prefixed(attempt!(node.integers()).unsigned),
        },
        Kind::Enumerated => match node.item_numbers() {
            Range { low, high } if !low.is_negative() && high.saturate() < 0x80 => 1,
            _ => 1 + attempt!(node.integers()).signed,
        },
        Kind::Real => match node.ty.real.ieee() {
            Some(Ieee::Binary32) => 4,
            Some(Ieee::Binary64) => 8,
            None => prefixed(node.real_contents()),
        },
        Kind::BitString | Kind::OctetString | Kind::Legacy(_) | Kind::Text(_) => return string(node),
        Kind::Oid | Kind::RelativeOid | Kind::Iri | Kind::RelativeIri => prefixed(attempt!(node.storage())),
        Kind::UtcTime | Kind::GeneralizedTime | Kind::Time(_) => time(node),
        Kind::Sequence | Kind::Set => return record(node),
        Kind::SequenceOf | Kind::SetOf => {
            1 + unsigned_octets(attempt!(node.size())) + attempt!(node.elements(value(node.inner())))
        }
        Kind::Choice | Kind::Open => return choice(node),
    })
}

const fn string(node: Node) -> Length {
    if let Some(len) = fixed_len(node.ty) {
        return Ok(len as u128);
    }
    let contents = if node.contains_same_rules() { Some(value(node.inner())) } else { None };
    Ok(prefixed(match node.ty.kind {
        Kind::Text(_) => attempt!(node.text()),
        Kind::BitString => 1 + attempt!(node.string_size(contents)).div_ceil(8),
        _ => attempt!(node.string_size(contents)),
    }))
}

/// 29.
const fn time(node: Node) -> u128 {
    let (date, clock) = match node.ty.settings.layout() {
        None => return prefixed(node.time()),
        // The preamble, six fields of 64 bits, and a fraction with its number of digits.
        Some(Layout::Duration) => return 1 + 6 * 9 + 2 + 9,
        Some(Layout::Point { date, clock }) => (date, clock),
    };
    let year = prefixed(if node.ty.settings.has_short_years() { 2 } else { 8 });
    let date = match date {
        None => 0,
        Some(DateLayout::Y) => year,
        Some(DateLayout::Ym) => year + 1,
        Some(DateLayout::Ymd) => year + 2,
    };
    let Some(ClockLayout { precision, zone }) = clock else { return date };
    let fraction = match precision {
        Precision::Fraction(digits) => prefixed(unsigned_octets(10u64.saturating_pow(digits as u32) as u128 - 1)),
        _ => 0,
    };
    date + clock_octets(precision) as u128 + fraction + if matches!(zone, ZoneKind::Offset) { 2 } else { 0 }
}

/// 16, with every component present.
const fn record(node: Node) -> Length {
    let (components, Summary { presence_bits, additions, .. }) = (node.components(), Summary::of(node.components()));
    let mut len = (node.ty.extensible as usize + presence_bits).div_ceil(8) as u128;
    if additions > 0 {
        len += prefixed(1 + additions.div_ceil(8) as u128);
    }
    let (mut at, mut members) = (0, 0);
    while at < components.len() {
        let own = attempt!(value(node.component(at)));
        match components[at].addition {
            None => len += own,
            Some(addition) => {
                members = own + if addition.opens { addition.presence_bits.div_ceil(8) as u128 } else { members };
                len += if addition.closes { prefixed(members) } else { 0 };
            }
        }
        at += 1;
    }
    Ok(len)
}

/// 20 and 30.
const fn choice(node: Node) -> Length {
    let (parts, mut len, mut at) = (node.components(), 0, 0);
    while at < parts.len() {
        let own = attempt!(value(node.component(at)));
        let own = match (node.ty.kind, parts[at].addition) {
            (Kind::Open, _) => prefixed(own),
            (_, Some(_)) => tag(parts[at].ty.outer()) + prefixed(own),
            (_, None) => tag(parts[at].ty.outer()) + own,
        };
        (len, at) = (max(len, own), at + 1);
    }
    Ok(len)
}

/// The longest of these tags (8.7).
const fn tag(outer: Outer) -> u128 {
    let number = match outer {
        Outer::Tag(tag) => tag.number(),
        Outer::Numbered { count, .. } => count.saturating_sub(1),
        Outer::Open => u32::MAX,
        Outer::Choice { mut alternatives, .. } => {
            let mut len = 1;
            while let [first, rest @ ..] = alternatives {
                (len, alternatives) = (max(len, tag(*first)), rest);
            }
            return len;
        }
    };
    if number < 63 { 1 } else { 2 + number.ilog2() as u128 / 7 }
}
