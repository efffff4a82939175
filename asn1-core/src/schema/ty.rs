//! A type as it is used in one place.

use super::describe::{self, Description, Step};
use super::{Alphabet, Capacity, Constraint, Form, Item, JsonKinds, Kind, Named, Outer, Set, Tag, Tags, TextChange};
use crate::real::RealConstraint;
use crate::time::Settings;
use crate::{Asn1, Rules};

/// Only shallow facts stand here, so that recursive types make no cycle of constants. The rest is behind `describe`.
#[derive(Clone, Copy)]
pub struct Type {
    pub kind: Kind,
    /// The name of the nearest derived type, unless Rust's own.
    pub name: Option<&'static str>,
    pub tags: Tags,
    /// How many of the innermost tags belong to the octets that a `Raw` keeps.
    pub raw_tags: Option<u8>,
    /// The outermost tags that a CHOICE has without tags of its own.
    pub alternatives: Outer,
    pub extensible: bool,
    /// Whether the Rust type has an `unknown` field or variant.
    pub keeps_unknown: bool,
    /// How many of the places that it was built up in have a `check`.
    pub checks: u8,
    /// Whether the Rust type is an `Option`.
    pub optional: bool,
    /// The values of an INTEGER, or the sizes of a string or list.
    pub values: Constraint,
    pub alphabet: Alphabet,
    pub real: RealConstraint,
    /// Whether `real` only reflects the Rust type, so that a written constraint replaces it.
    pub(super) real_is_natural: bool,
    /// What the Rust type can hold.
    pub(super) real_capacity: RealConstraint,
    pub extensible_real: Option<&'static RealConstraint>,
    pub settings: Settings,
    pub extensible_settings: Option<Settings>,
    pub items: &'static [Item],
    /// Whether each item's number is its index.
    pub items_are_dense: bool,
    /// Named bits or named numbers.
    pub names: &'static [Named],
    /// The element type, where `each(..)` makes it differ from that of the Rust element.
    pub element: Option<&'static Type>,
    pub contents: Contents,
    /// Whether it is EMBEDDED PDV or CHARACTER STRING.
    pub embeds: bool,
    pub predefined: Option<Predefined>,
    pub form: Form,
    pub(super) unwrapped_kinds: JsonKinds,
    /// A TEXT instruction that replaces the one in `items`.
    pub texts: Option<&'static [TextChange]>,
    /// A digest of the constraints and instructions since the nearest `Raw`.
    pub refinements: u64,
    /// The first attribute that did not apply. Reporting it is left to `check`, so that one mistake gives one error.
    pub flaw: Option<Flaw>,
    pub(super) attributes: u16,
    pub step: fn(usize) -> Step,
    pub describe: fn() -> Description,
}

/// The contents constraint of a string.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Contents {
    None,
    /// CONTAINING alone: the rules of the enclosing encoding.
    Same,
    EncodedBy(Rules),
}

/// The one identification that an EMBEDDED PDV or CHARACTER STRING is constrained to (X.696 25.1).
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Predefined {
    Fixed,
    /// The contents octets of the abstract and the transfer syntax.
    Syntaxes(&'static [u8], &'static [u8]),
}

#[derive(Clone, Copy)]
pub struct Flaw {
    /// The place of the attribute among those applied.
    pub attribute: u16,
    pub kind: Kind,
    pub message: &'static str,
}

impl Type {
    const PLAIN: Self = Self {
        kind: Kind::Null,
        name: None,
        tags: Tags::NONE,
        raw_tags: None,
        alternatives: Outer::Open,
        extensible: false,
        keeps_unknown: false,
        checks: 0,
        optional: false,
        values: Constraint::ANY_SIZE,
        alphabet: Alphabet::UNICODE,
        real: RealConstraint::ANY,
        real_is_natural: true,
        real_capacity: RealConstraint::ANY,
        extensible_real: None,
        settings: Settings::NONE,
        extensible_settings: None,
        items: &[],
        items_are_dense: false,
        names: &[],
        element: None,
        contents: Contents::None,
        embeds: false,
        predefined: None,
        form: Form::Plain,
        unwrapped_kinds: JsonKinds::NONE,
        texts: None,
        refinements: 0,
        flaw: None,
        attributes: 0,
        step: describe::no_step,
        describe: describe::builtin,
    };

    pub const fn new(kind: Kind) -> Self {
        let mut ty = Self::PLAIN.with_kind(kind);
        match kind {
            Kind::Integer => ty.values = Constraint::ANY,
            Kind::Time(kind) => ty.settings = Settings::of(kind),
            _ => {}
        }
        ty
    }

    pub(super) const fn with_kind(mut self, kind: Kind) -> Self {
        self.kind = kind;
        self.tags = match kind.tag() {
            Some(tag) => Tags::one(tag),
            None => Tags::NONE,
        };
        self
    }

    /// For a Rust type that holds only the values or sizes of one range.
    pub const fn within(mut self, range: &'static Set) -> Self {
        self.values = Constraint::from_range(range, Capacity::Within(range));
        self
    }

    /// For an array.
    pub const fn exactly(mut self, length: &'static Set) -> Self {
        self.values = Constraint::from_range(length, Capacity::Exactly(length));
        self
    }

    pub const fn float(format: RealConstraint) -> Self {
        Self { real: format, real_capacity: format, ..Self::new(Kind::Real) }
    }

    pub const fn list<T: Asn1>() -> Self {
        let kind = if T::IS_OCTET { Kind::OctetString } else { Kind::SequenceOf };
        Self { step: describe::element_step::<T>, describe: describe::list::<T>, ..Self::new(kind) }
    }

    pub const fn containing<T: Asn1>(kind: Kind, contents: Contents) -> Self {
        Self { contents, step: describe::inner_step::<T>, describe: describe::containing::<T>, ..Self::new(kind) }
    }

    /// A derived SEQUENCE, SET, CHOICE, ENUMERATED or open type.
    pub const fn derived<T: Asn1>(kind: Kind, name: &'static str, extensible: bool) -> Self {
        let (step, describe) = (describe::component_step::<T>, describe::derived::<T>);
        Self { name: Some(name), extensible, step, describe, ..Self::new(kind) }
    }

    pub const fn with_alternatives(mut self, alternatives: Outer) -> Self {
        self.alternatives = alternatives;
        self
    }

    pub const fn with_items(mut self, items: &'static [Item]) -> Self {
        let mut dense = 0;
        while dense < items.len() && items[dense].number == dense as i64 {
            dense += 1;
        }
        self.items = items;
        self.items_are_dense = dense == items.len();
        self
    }

    /// Makes it the type of the newtype `T`.
    pub const fn named<T: Asn1>(mut self, name: &'static str) -> Self {
        self.name = Some(name);
        self.values = self.values.sealed();
        self.real_is_natural = false;
        self.describe = describe::alias::<T>;
        self
    }

    pub const fn keeping_unknown(mut self) -> Self {
        self.keeps_unknown = true;
        self
    }

    pub const fn checked(mut self) -> Self {
        self.checks = self.checks.wrapping_add(1);
        self
    }

    pub const fn embedding(mut self) -> Self {
        self.embeds = true;
        self
    }

    pub const fn raw(mut self) -> Self {
        assert!(self.raw_tags.is_none(), "a `Raw` cannot hold another `Raw` directly; keep one of them");
        self.raw_tags = Some(self.tags.as_slice().len() as u8);
        self.refinements = 0;
        self
    }

    /// For a type whose attributes were not understood.
    pub const fn faulty(mut self) -> Self {
        self.flaw = Some(Flaw { attribute: u16::MAX, kind: self.kind, message: "" });
        self
    }

    /// Begins a new place of use. A flaw stays, with no attribute to blame, so that uses of a faulty type are not judged.
    pub const fn used(mut self, optional: bool) -> Self {
        self.optional = optional;
        if let Some(flaw) = &mut self.flaw {
            flaw.attribute = u16::MAX;
        }
        self.attributes = 0;
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn outer(&self) -> Outer {
        match self.tags.as_slice() {
            [tag, ..] => Outer::Tag(*tag),
            [] => self.alternatives,
        }
    }

    /// The innermost tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn own_tag(&self) -> Tag {
        match self.tags.as_slice() {
            [.., tag] => *tag,
            [] => Tag::universal(0),
        }
    }

    /// The tags that BER always encodes as constructed: those outside a `Raw`, and those inside it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn constructed_tags(&self) -> (&[Tag], &[Tag]) {
        let all = self.tags.as_slice();
        let constructed = match all {
            [wrappers @ .., _] if !self.kind.is_composite() => wrappers,
            _ => all,
        };
        let Some(inside) = self.raw_tags else { return (constructed, &[]) };
        match constructed.split_at_checked(all.len().saturating_sub(inside as usize)) {
            Some(halves) => halves,
            None => (constructed, &[]),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn has_named_bits(&self) -> bool {
        !self.names.is_empty()
    }

    /// The type of a list's elements, which are `T` in Rust.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn element_of<T: Asn1>(&self) -> &'static Self {
        match self.element {
            Some(element) => element,
            None => const { &T::TYPE },
        }
    }

    /// The index of the item that has this number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn item_index(&self, number: i64) -> Option<usize> {
        if self.items_are_dense {
            return usize::try_from(number).ok().filter(|&index| index < self.items.len());
        }
        self.items.iter().position(|item| item.number == number)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn item_number(&self, index: usize) -> i64 {
        if self.items_are_dense { index as i64 } else { self.items.get(index).map_or(0, |item| item.number) }
    }
}
