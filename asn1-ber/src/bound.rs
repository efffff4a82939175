//! The largest encoding of a type, as this crate writes it.

use crate::segments::{CER_SEGMENT, Segmenting};
use asn1_core::codec::Codec;
use asn1_core::schema::extent::{Length, Longest, Node, max, unsigned_octets};
use asn1_core::schema::{Kind, Tag};
use asn1_core::time::TimeKind;
use asn1_core::{Asn1, Rules, attempt};
use core::marker::PhantomData;

pub struct Of<C, T>(PhantomData<(C, T)>);

impl<C: Codec, T: Asn1> Longest for Of<C, T> {
    const LEN: Option<&'static Length> = Some(&value(Node::root::<T>(C::RULES)));
}

/// 8.1.2.
const fn identifier(tag: Tag) -> u128 {
    if tag.number() < 31 { 1 } else { 2 + tag.number().ilog2() as u128 / 7 }
}

/// 8.1.3.3.
const fn definite(tag: Tag, len: u128) -> u128 {
    identifier(tag) + len + if len < 0x80 { 1 } else { 1 + unsigned_octets(len) }
}

const fn constructed(rules: Rules, tag: Tag, len: u128) -> u128 {
    if matches!(rules, Rules::Cer) { identifier(tag) + 1 + len + 2 } else { definite(tag, len) }
}

const fn value(node: Node) -> Length {
    attempt!(node.closed());
    let (mut len, mut tags) = (attempt!(contents(node)), node.ty.tags.as_slice());
    if !node.ty.kind.is_composite()
        && let [outer @ .., own] = tags
    {
        (len, tags) = (simple(node, *own, len), outer);
    }
    while let [outer @ .., innermost] = tags {
        (len, tags) = (constructed(node.rules, *innermost, len), outer);
    }
    Ok(len)
}

/// Primitive, or in CER a long string in segments (9.2).
const fn simple(node: Node, tag: Tag, len: u128) -> u128 {
    let segmenting = Segmenting::of(node.ty.kind);
    if !matches!(node.rules, Rules::Cer) || matches!(segmenting, Segmenting::Never) || len <= CER_SEGMENT as u128 {
        return definite(tag, len);
    }
    let (lead, full) = (segmenting.lead() as u128, CER_SEGMENT as u128);
    let (whole, rest) = ((len - lead) / (full - lead), (len - lead) % (full - lead));
    let last = if rest > 0 { definite(segmenting.tag(), lead + rest) } else { 0 };
    constructed(Rules::Cer, tag, whole * definite(segmenting.tag(), full) + last)
}

const fn contents(node: Node) -> Length {
    let contained = if node.contains_same_rules() { Some(value(node.inner())) } else { None };
    Ok(match node.ty.kind {
        Kind::Null => 0,
        Kind::Boolean => 1,
        Kind::Integer | Kind::Enumerated => attempt!(node.integers()).signed,
        Kind::Real => node.real_contents(),
        Kind::BitString => 1 + attempt!(node.string_size(contained)).div_ceil(8),
        Kind::OctetString | Kind::Legacy(_) => attempt!(node.string_size(contained)),
        Kind::Text(_) => attempt!(node.text()),
        Kind::Oid | Kind::RelativeOid | Kind::Iri | Kind::RelativeIri => attempt!(node.storage()),
        // 8.26 leaves out the separators.
        Kind::Time(TimeKind::Date | TimeKind::TimeOfDay) => node.time() - 2,
        Kind::Time(TimeKind::DateTime) => node.time() - 5,
        Kind::UtcTime | Kind::GeneralizedTime | Kind::Time(_) => node.time(),
        Kind::SequenceOf | Kind::SetOf => attempt!(node.elements(value(node.inner()))),
        Kind::Sequence | Kind::Set | Kind::Choice | Kind::Open => {
            let (is_record, mut len, mut at) = (matches!(node.ty.kind, Kind::Sequence | Kind::Set), 0, 0);
            while at < node.components().len() {
                let own = attempt!(value(node.component(at)));
                (len, at) = (if is_record { len + own } else { max(len, own) }, at + 1);
            }
            len
        }
    })
}
