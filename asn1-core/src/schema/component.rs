//! The parts of a SEQUENCE, SET, CHOICE, ENUMERATED or open type.

use super::{Bound, Type, same_octets};

/// A component, an alternative, or a row of an open type's table.
#[derive(Clone, Copy)]
pub struct Component {
    pub name: &'static str,
    /// The name after any NAME instruction.
    pub json_name: &'static str,
    /// `,"name":`, escaped.
    pub json_member: &'static str,
    pub ty: Type,
    pub presence: Presence,
    pub addition: Option<Addition>,
    /// Whether it is a root component after the place where additions go.
    pub after_additions: bool,
    /// The index of the sibling that selects its open types.
    pub selector: Option<u16>,
    /// The index of the component that comes at this one's place with the root first, and for a SET sorted by tag.
    pub root_first: u16,
    /// The same for a SET sorted by tag as a whole; for a SEQUENCE, its own index.
    pub by_tag: u16,
    /// The place of its bit among the optional components of the root, or of its group.
    pub presence_bit: u16,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Mandatory,
    Optional,
    Default,
    /// Mandatory when its addition group is present.
    WithGroup,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Addition {
    /// The place among the additions, where a group counts once.
    pub index: u16,
    /// The version number of its group.
    pub group: Option<u16>,
    /// Whether the component is the first, and the last, of this addition.
    pub opens: bool,
    pub closes: bool,
    /// The number of bits in its group's preamble.
    pub presence_bits: u16,
}

/// Facts about all components of a SEQUENCE or SET.
#[derive(Clone, Copy)]
pub struct Summary {
    /// The number of optional root components.
    pub presence_bits: usize,
    /// The number of additions, where a group counts once.
    pub additions: usize,
    /// The index of the component before which unknown additions stand.
    pub insertion_point: usize,
    pub has_untagged: bool,
    /// Whether a component can hold further values.
    pub nests: bool,
}

impl Summary {
    pub const fn of(components: &[Component]) -> Self {
        let insertion_point = components.len();
        let mut summary = Self { presence_bits: 0, additions: 0, insertion_point, has_untagged: false, nests: false };
        let mut at = components.len();
        while at > 0 {
            at -= 1;
            let Component { ty, addition, after_additions, .. } = &components[at];
            match addition {
                Some(addition) => summary.additions += addition.opens as usize,
                None => summary.presence_bits += components[at].has_presence_bit() as usize,
            }
            if *after_additions {
                summary.insertion_point = at;
            }
            summary.has_untagged |= ty.tags.as_slice().is_empty();
            summary.nests |= ty.kind.is_composite() || !matches!(ty.contents, super::Contents::None);
        }
        summary
    }
}

impl Component {
    pub const fn new(name: &'static str, json_member: &'static str, ty: Type) -> Self {
        Self {
            name,
            json_name: name,
            json_member,
            ty,
            presence: if ty.optional { Presence::Optional } else { Presence::Mandatory },
            addition: None,
            after_additions: false,
            selector: None,
            root_first: 0,
            by_tag: 0,
            presence_bit: 0,
        }
    }

    pub const fn json_name(mut self, name: &'static str) -> Self {
        self.json_name = name;
        self
    }

    pub const fn presence(mut self, presence: Presence) -> Self {
        self.presence = presence;
        self
    }

    pub const fn addition(mut self, index: u16, group: Option<u16>) -> Self {
        self.addition = Some(Addition { index, group, opens: true, closes: true, presence_bits: 0 });
        self
    }

    pub const fn after_additions(mut self) -> Self {
        self.after_additions = true;
        self
    }

    pub const fn defined_by(mut self, selector: u16) -> Self {
        self.selector = Some(selector);
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn is_mandatory(&self) -> bool {
        matches!(self.presence, Presence::Mandatory)
    }

    /// The alternative that has this tag. An unknown tag belongs to a nested extensible CHOICE, if the outer one has no
    /// marker itself.
    #[inline]
    pub fn with_tag(alternatives: &[Self], is_extensible: bool, tag: super::Tag) -> Option<usize> {
        let find = |test: &dyn Fn(super::Outer) -> bool| alternatives.iter().position(|each| test(each.ty.outer()));
        find(&|outer| outer.contains(tag)).or_else(|| find(&|outer| !is_extensible && outer.is_extensible()))
    }

    /// Whether it has a bit in an OER preamble.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn has_presence_bit(&self) -> bool {
        matches!(self.presence, Presence::Optional | Presence::Default)
    }
}

/// Settles the orders and the presence bits of a SEQUENCE's or SET's components.
pub const fn arrange<const N: usize>(is_set: bool, mut components: [Component; N]) -> [Component; N] {
    let (mut root_first, mut by_tag, mut at) = ([(0, 0); N], [(0, 0); N], 0);
    while at < N {
        let tag = if is_set { components[at].ty.outer().smallest().rank() as u64 } else { 0 };
        insert(&mut by_tag, at, tag);
        insert(&mut root_first, at, if components[at].addition.is_some() { u64::MAX } else { tag });
        at += 1;
    }
    let (mut place, mut bit) = (0, 0);
    while place < N {
        components[place].root_first = root_first[place].1;
        components[place].by_tag = by_tag[place].1;
        let index = root_first[place].1 as usize;
        if let Some(addition) = components[index].addition {
            let addition = among_members(addition, &components, index);
            components[index].addition = Some(addition);
            bit = if addition.opens { 0 } else { bit };
        }
        components[index].presence_bit = bit;
        bit += components[index].has_presence_bit() as u16;
        place += 1;
    }
    components
}

/// Completes the `addition` of the component at `index` from the other members of its group.
const fn among_members(mut addition: Addition, components: &[Component], index: usize) -> Addition {
    let mut at = 0;
    while addition.group.is_some() && at < components.len() {
        if matches!(components[at].addition, Some(other) if other.index == addition.index) {
            addition.opens &= at >= index;
            addition.closes &= at <= index;
            addition.presence_bits += components[at].has_presence_bit() as u16;
        }
        at += 1;
    }
    addition
}

/// One step of a stable insertion sort of the indexes up to `index`.
const fn insert(sorted: &mut [(u64, u16)], index: usize, key: u64) {
    let mut at = index;
    while at > 0 && sorted[at - 1].0 > key {
        sorted[at] = sorted[at - 1];
        at -= 1;
    }
    sorted[at] = (key, index as u16);
}

/// An item of an ENUMERATED.
#[derive(Clone, Copy)]
pub struct Item {
    pub name: &'static str,
    /// The text after the type's own TEXT instruction.
    pub text: &'static str,
    /// That text as a JSON string.
    pub json: &'static str,
    pub number: i64,
    pub is_addition: bool,
}

impl Item {
    #[track_caller]
    pub const fn new(name: &'static str, json: &'static str, number: i128) -> Self {
        assert!(number as i64 as i128 == number, "the number of an item fits an `i64`; pick a smaller one");
        Self { name, text: name, json, number: number as i64, is_addition: false }
    }

    pub const fn text(mut self, text: &'static str) -> Self {
        self.text = text;
        self
    }

    pub const fn addition(mut self) -> Self {
        self.is_addition = true;
        self
    }
}

/// A named bit or number.
#[derive(Clone, Copy)]
pub struct Named(pub &'static str, pub Bound);

impl Named {
    pub(super) const fn are_distinct(mut names: &[Self]) -> bool {
        while let [first, rest @ ..] = names {
            let mut others = rest;
            while let [other, later @ ..] = others {
                if !first.1.below(other.1) && !other.1.below(first.1) {
                    return false;
                }
                others = later;
            }
            names = rest;
        }
        true
    }

    pub(super) const fn any_negative(mut names: &[Self]) -> bool {
        while let [first, rest @ ..] = names {
            if first.1.is_negative() {
                return true;
            }
            names = rest;
        }
        false
    }
}

/// The value of a selector.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key<'a> {
    /// An INTEGER, or the number of an item.
    Number(i128),
    /// The contents octets of an OBJECT IDENTIFIER.
    Oid(&'a [u8]),
}

impl Key<'_> {
    /// The most octets of an OBJECT IDENTIFIER that selects a row.
    pub const MAX_OID: usize = 46;

    pub const fn same_as(self, other: Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Oid(a), Self::Oid(b)) => same_octets(a, b),
            _ => false,
        }
    }
}
