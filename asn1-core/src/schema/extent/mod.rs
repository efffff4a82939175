//! How large the values of a type can be, under its constraints and in its Rust type. Each rule family makes its
//! largest encoding from these.

mod numbers;

pub use numbers::{Integers, Reals, digits, max, min, signed_octets, unsigned_octets};

use super::{Bound, Capacity, Component, Constraint, Contents, Kind, Range, Tree, Type};
use crate::check::message::Message;
use crate::codec::Codec;
use crate::time::TimeKind;
use crate::{Asn1, Rules};

/// A number of octets.
pub type Length = Result<u128, Unbounded>;

/// Counts and lengths stop here, beyond any buffer, so that their products cannot overflow.
const CEILING: u128 = 1 << 63;

/// Where and why there is no bound.
#[derive(Clone, Copy)]
pub struct Unbounded {
    owner: &'static str,
    component: Option<&'static str>,
    reason: &'static str,
}

/// The largest encoding of one type in one rule set. It is a trait so that one family can ask it of another.
pub trait Longest {
    /// None for the rules of an enclosing encoding.
    const LEN: Option<&'static Length>;
}

/// To be evaluated as a constant, which makes a missing bound a compile error.
pub const fn max_encoded_len<C: Codec, T: Asn1>() -> usize {
    match C::Longest::<T>::LEN {
        Some(Ok(len)) if *len <= isize::MAX as u128 => *len as usize,
        Some(Err(Unbounded { owner, component, reason })) => {
            let mut message = Message::EMPTY.text("`").text(owner);
            if let Some(component) = component {
                message = message.text(".").text(component);
            }
            message.text("` has no largest encoding: ").text(reason).raise()
        }
        _ => panic!("the largest encoding of this type is more than a buffer can hold"),
    }
}

/// A type at its place within the one that is measured.
#[derive(Clone, Copy)]
pub struct Node {
    pub ty: &'static Type,
    pub rules: Rules,
    tree: &'static Tree,
    owner: &'static str,
    component: Option<&'static str>,
    /// Whether a `Raw` may write it as it was received.
    is_raw: bool,
}

impl Node {
    pub const fn root<T: Asn1>(rules: Rules) -> Self {
        let tree = const { &Tree::of::<T>() };
        let owner = if let Some(name) = tree.ty.name { name } else { tree.ty.kind.name() };
        Self { ty: tree.ty, rules, tree, owner, component: None, is_raw: false }.at(tree.ty, tree)
    }

    const fn at(self, ty: &'static Type, tree: &'static Tree) -> Self {
        Self { ty, tree, is_raw: self.is_raw || ty.raw_tags.is_some(), ..self }
    }

    const fn unbounded(&self, reason: &'static str) -> Unbounded {
        Unbounded { owner: self.owner, component: self.component, reason }
    }

    /// Fails if it can hold octets that the schema does not describe.
    pub const fn closed(&self) -> Result<(), Unbounded> {
        let (ty, is_record) = (self.ty, matches!(self.ty.kind, Kind::Sequence | Kind::Set));
        // The binary rules keep only the number of an unknown item.
        let keeps_number = matches!(ty.kind, Kind::Enumerated) && !matches!(self.rules, Rules::Jer);
        Err(self.unbounded(if ty.keeps_unknown && !keeps_number {
            "its `unknown` keeps octets of any length"
        } else if matches!(ty.kind, Kind::Open) && self.tree.components.is_empty() {
            "an `Any` holds octets of any length; use a typed open type"
        } else if self.is_raw && !self.rules.is_canonical() {
            "a `Raw` writes back what it received, which only canonical rules limit"
        } else if self.is_raw && is_record && ty.extensible {
            "a `Raw` writes back what it received, which includes any unknown additions"
        } else {
            return Ok(());
        }))
    }

    pub const fn components(&self) -> &'static [Component] {
        self.tree.components
    }

    pub const fn component(&self, index: usize) -> Self {
        let component = &self.tree.components[index];
        let owner = if let Some(name) = self.ty.name { name } else { self.owner };
        Self { owner, component: Some(component.name), ..self.at(&component.ty, &self.tree.parts[index]) }
    }

    /// A list's element, or a string's contents.
    pub const fn inner(&self) -> Self {
        let tree = &self.tree.parts[0];
        self.at(if let Some(element) = self.ty.element { element } else { tree.ty }, tree)
    }

    /// The number of a list's elements, or the size of a string.
    pub const fn size(&self) -> Length {
        match self.ty.values.extremes().high.to_u128() {
            Some(size) => Ok(min(size, CEILING)),
            None => Err(self.unbounded("nothing limits its size; give it a `size` without `...`, or inline storage")),
        }
    }

    /// The length of all elements of a list, from that of one.
    pub const fn elements(&self, each: Length) -> Length {
        match attempt!(self.size()) {
            0 => Ok(0),
            count => Ok(count * min(attempt!(each), CEILING)),
        }
    }

    /// The octets that the storage of an `Oid` or its kin has room for.
    pub const fn storage(&self) -> Length {
        match self.tree.parts {
            [storage] if let Some(room) = storage.ty.values.capacity.range().high.to_u128() => Ok(room),
            _ => Err(self.unbounded("nothing limits its length; use its `generic` form over inline storage")),
        }
    }

    /// Whether it is a string that holds a value in the rules around it.
    pub const fn contains_same_rules(&self) -> bool {
        matches!(self.ty.contents, Contents::Same)
    }

    /// The size of an octet or bit string. `contents` is the length of `inner` if `contains_same_rules`.
    pub const fn string_size(&self, contents: Option<Length>) -> Length {
        let unit = if matches!(self.ty.kind, Kind::BitString) { 8 } else { 1 };
        let octets = match (self.ty.contents, contents) {
            (Contents::None, _) if unit == 8 => self.storage(),
            (Contents::EncodedBy(_), _)
                if !self.is_raw
                    && let Some(len) = self.tree.parts[0].encoded =>
            {
                *len
            }
            (_, Some(len)) => len,
            _ => return self.size(),
        };
        // Named bits are padded up to the least size.
        let least = self.ty.values.unsigned_bounds()[0] as u128;
        match (octets, self.size()) {
            (Ok(octets), Ok(size)) => Ok(min(max(octets * unit, least), size)),
            (Ok(octets), Err(_)) => Ok(max(octets * unit, least)),
            (Err(inside), Err(_)) if !matches!(self.ty.contents, Contents::None) => Err(inside),
            (Err(_), size) => size,
        }
    }

    /// The octets of text in the binary rules.
    pub const fn text(&self) -> Length {
        match self.ty.kind.character_width() {
            Some(width) => Ok(attempt!(self.size()) * width as u128),
            None => self.utf8(1),
        }
    }

    /// The octets of text in UTF-8, where an ASCII character takes up to `ascii` of them.
    pub const fn utf8(&self, ascii: u128) -> Length {
        let widest = match self.ty.alphabet.characters.extremes().high.saturate() {
            ..0x80 => 1,
            0x80..0x800 => 2,
            0x800..0x1_0000 => 3,
            _ => 4,
        };
        let len = attempt!(self.size()) * max(widest, ascii);
        // The capacity of an inline string counts octets.
        Ok(if let Some(room) = self.ty.values.capacity.range().high.to_u128() { min(len, room * ascii) } else { len })
    }

    /// The characters of a time. Those without a fixed form are limited by their Rust types.
    pub const fn time(&self) -> u128 {
        match self.ty.kind {
            Kind::UtcTime if self.rules.is_canonical() => 13,
            Kind::UtcTime => 17,
            Kind::GeneralizedTime => 47,
            Kind::Time(TimeKind::Date) => 10,
            Kind::Time(TimeKind::TimeOfDay) => 8,
            Kind::Time(TimeKind::DateTime) => 19,
            _ => 127,
        }
    }
}

impl Capacity {
    const fn range(self) -> Range {
        match self {
            Self::Unlimited => Range::new(Bound::MIN, Bound::MAX),
            Self::Within(room) | Self::Exactly(room) => room.root[0],
        }
    }
}

impl Constraint {
    /// The least and the greatest value that is admitted and that the Rust type can hold.
    const fn extremes(&self) -> Range {
        let room = self.capacity.range();
        let low = if let Some(low) = self.first_from(room.low) { low } else { room.low };
        let (mut high, mut at) = (if room.high.below(self.hull.high) { room.high } else { self.hull.high }, 0);
        while at < self.holes.len()
            && let Some(set) = self.holes[at]
        {
            let lower = match Range::find(set.except, high) {
                Some(excluded) => Some(excluded.low.before()),
                None => set.at_most(high),
            };
            (high, at) = match lower {
                Some(lower) if lower.below(high) => (lower, 0),
                _ => (high, at + 1),
            };
        }
        Range::new(low, high)
    }
}
