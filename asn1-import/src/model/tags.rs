//! Tags (X.680 8 and 31).

use std::fmt;

use super::{Component, Form, Grouping, Schema, Simple, StringKind, StructureKind, TimeKind, TypeId};

/// In canonical order (X.680 8.6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum TagClass {
    Universal,
    Application,
    Context,
    Private,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Explicit,
    Implicit,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TagDefault {
    Explicit,
    Implicit,
    Automatic,
}

impl TagDefault {
    pub fn mode(self) -> Mode {
        if self == TagDefault::Explicit { Mode::Explicit } else { Mode::Implicit }
    }
}

#[derive(Clone, Copy)]
pub struct Tag {
    pub class: TagClass,
    pub number: u32,
    /// Ignored on an untagged CHOICE or open type, where a tag is always explicit.
    pub mode: Mode,
}

/// A tag that an encoding may start with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Outermost {
    /// That of an open type.
    Any,
    Tag(TagClass, u32),
}

impl fmt::Display for Outermost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Outermost::Any => f.write_str("any tag"),
            Outermost::Tag(TagClass::Context, number) => write!(f, "the tag [{number}]"),
            Outermost::Tag(class, number) => write!(f, "the tag [{} {number}]", format!("{class:?}").to_uppercase()),
        }
    }
}

impl Schema {
    /// Whether the type's form, leaving aside the tags written on this very node, has no tag for another to replace.
    pub fn lacks_inner_tag(&self, id: TypeId) -> bool {
        self.chain(id).skip(1).all(|id| self[id].tags.is_empty()) && universal_number(self.form(id)).is_none()
    }

    /// The tag of a component, unless it is an untagged CHOICE.
    pub fn leading_tag(&self, component: &Component) -> Option<Outermost> {
        let written = || self.chain(component.ty).find_map(|id| self[id].tags.first().copied());
        match (component.automatic_tag.or_else(written), self.form(component.ty)) {
            (Some(tag), _) => Some(Outermost::Tag(tag.class, tag.number)),
            (None, Form::Open(_)) => Some(Outermost::Any),
            (None, form) => universal_number(form).map(|number| Outermost::Tag(TagClass::Universal, number)),
        }
    }

    /// Every tag that a component may start with; `None` if an untagged CHOICE turns up twice on the way.
    pub fn outermost_tags(&self, component: &Component) -> Option<Vec<Outermost>> {
        let (mut tags, mut entered, mut pending) = (Vec::new(), Vec::new(), vec![component]);
        while let Some(component) = pending.pop() {
            match self.leading_tag(component) {
                Some(tag) => tags.push(tag),
                None if entered.contains(&self.base(component.ty)) => return None,
                None => {
                    entered.push(self.base(component.ty));
                    pending.extend(&self.structure(component.ty)?.components);
                }
            }
        }
        Some(tags)
    }
}

fn universal_number(form: &Form) -> Option<u32> {
    let grouped = |grouping| if grouping == Grouping::Set { 17 } else { 16 };
    Some(match form {
        Form::Reference(_) | Form::Open(_) => return None,
        Form::Simple(simple) => simple_number(*simple),
        Form::Integer(_) => 2,
        Form::BitString(_) => 3,
        Form::Enumerated(_) => 10,
        Form::List(grouping, _) => grouped(*grouping),
        Form::Structure(structure) => match structure.kind {
            StructureKind::Record(grouping) => grouped(grouping),
            StructureKind::Choice => return None,
        },
    })
}

fn simple_number(simple: Simple) -> u32 {
    match simple {
        Simple::Boolean => 1,
        Simple::OctetString => 4,
        Simple::Null => 5,
        Simple::Oid => 6,
        Simple::String(StringKind::ObjectDescriptor) => 7,
        Simple::External | Simple::InstanceOf => 8,
        Simple::Real => 9,
        Simple::EmbeddedPdv => 11,
        Simple::String(StringKind::Utf8) => 12,
        Simple::RelativeOid => 13,
        Simple::Time(TimeKind::Time) => 14,
        Simple::String(StringKind::Numeric) => 18,
        Simple::String(StringKind::Printable) => 19,
        Simple::String(StringKind::Teletex) => 20,
        Simple::String(StringKind::Videotex) => 21,
        Simple::String(StringKind::Ia5) => 22,
        Simple::Time(TimeKind::UtcTime) => 23,
        Simple::Time(TimeKind::GeneralizedTime) => 24,
        Simple::String(StringKind::Graphic) => 25,
        Simple::String(StringKind::Visible) => 26,
        Simple::String(StringKind::General) => 27,
        Simple::String(StringKind::Universal) => 28,
        Simple::CharacterString => 29,
        Simple::String(StringKind::Bmp) => 30,
        Simple::Time(TimeKind::Date) => 31,
        Simple::Time(TimeKind::TimeOfDay) => 32,
        Simple::Time(TimeKind::DateTime) => 33,
        Simple::Time(TimeKind::Duration) => 34,
        Simple::OidIri => 35,
        Simple::RelativeOidIri => 36,
    }
}
