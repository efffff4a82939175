//! Types: one node for each place where the notation has one.

use std::rc::Rc;

use num_bigint::BigInt;

use super::jer::Instruction;
use super::{Constraint, Contents, Docs, ModuleId, Ranges, Symbol, Tag, TagDefault, TypeId, Value};
use crate::source::Span;

pub struct Type {
    pub origin: Origin,
    /// The module that gets its Rust item: for an instance, that of the first use.
    pub home: ModuleId,
    pub tag_default: TagDefault,
    pub span: Span,
    /// Outermost first.
    pub tags: Vec<Tag>,
    pub form: Form,
    pub constraints: Vec<Constraint>,
    pub contents: Option<Contents>,
    /// In the order in which they apply (X.697 13.1).
    pub instructions: Vec<(Instruction, Span)>,
    pub docs: Docs,
    /// Where the Rust type departs from the schema.
    pub notes: Docs,
}

impl Type {
    pub fn new(origin: Origin, home: ModuleId, tag_default: TagDefault, span: Span, form: Form) -> Type {
        let (tags, constraints, instructions, docs, notes) = Default::default();
        Type { origin, home, tag_default, span, tags, form, constraints, contents: None, instructions, docs, notes }
    }

    /// Adds nothing to its form.
    pub fn is_bare(&self) -> bool {
        self.tags.is_empty() && self.constraints.is_empty() && self.contents.is_none() && self.instructions.is_empty()
    }
}

#[derive(Clone)]
pub enum Origin {
    Assigned(Symbol),
    /// Of a parameterized type; named after it and its arguments.
    Instance(Symbol),
    /// Written inside another type, which the label tells it apart in.
    Inside(TypeId, Symbol),
    /// Written in an object, a class, a value or an actual parameter.
    Elsewhere(Symbol),
}

#[derive(Clone)]
pub enum Form {
    Reference(TypeId),
    Simple(Simple),
    Integer(Rc<[NamedNumber]>),
    BitString(Rc<[NamedNumber]>),
    Enumerated(Rc<Enumeration>),
    Structure(Rc<Structure>),
    List(Grouping, TypeId),
    Open(Option<Rc<Table>>),
}

impl Form {
    pub fn target(&self) -> Option<TypeId> {
        match *self {
            Form::Reference(target) => Some(target),
            _ => None,
        }
    }

    pub fn has_named_bits(&self) -> bool {
        matches!(self, Form::BitString(names) if !names.is_empty())
    }
}

/// The built-in types that need no more than their names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Simple {
    Boolean,
    Null,
    Real,
    OctetString,
    Oid,
    RelativeOid,
    OidIri,
    RelativeOidIri,
    String(StringKind),
    Time(TimeKind),
    External,
    EmbeddedPdv,
    CharacterString,
    InstanceOf,
}

impl Simple {
    pub fn named(name: &str) -> Option<Simple> {
        Some(match name {
            "BOOLEAN" => Simple::Boolean,
            "NULL" => Simple::Null,
            "REAL" => Simple::Real,
            "RELATIVE-OID" => Simple::RelativeOid,
            "OID-IRI" => Simple::OidIri,
            "RELATIVE-OID-IRI" => Simple::RelativeOidIri,
            "EXTERNAL" => Simple::External,
            "UTCTime" => Simple::Time(TimeKind::UtcTime),
            "GeneralizedTime" => Simple::Time(TimeKind::GeneralizedTime),
            "DATE" => Simple::Time(TimeKind::Date),
            "TIME-OF-DAY" => Simple::Time(TimeKind::TimeOfDay),
            "DATE-TIME" => Simple::Time(TimeKind::DateTime),
            "DURATION" => Simple::Time(TimeKind::Duration),
            "TIME" => Simple::Time(TimeKind::Time),
            _ => Simple::String(StringKind::named(name)?),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeKind {
    UtcTime,
    GeneralizedTime,
    Date,
    TimeOfDay,
    DateTime,
    Duration,
    Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StringKind {
    Utf8,
    Ia5,
    Visible,
    Printable,
    Numeric,
    Bmp,
    Universal,
    Teletex,
    Videotex,
    Graphic,
    General,
    ObjectDescriptor,
}

impl StringKind {
    pub fn named(name: &str) -> Option<StringKind> {
        Some(match name {
            "UTF8String" => Self::Utf8,
            "IA5String" => Self::Ia5,
            "VisibleString" | "ISO646String" => Self::Visible,
            "PrintableString" => Self::Printable,
            "NumericString" => Self::Numeric,
            "BMPString" => Self::Bmp,
            "UniversalString" => Self::Universal,
            "TeletexString" | "T61String" => Self::Teletex,
            "VideotexString" => Self::Videotex,
            "GraphicString" => Self::Graphic,
            "GeneralString" => Self::General,
            "ObjectDescriptor" => Self::ObjectDescriptor,
            _ => return None,
        })
    }

    /// The kinds that switch character sets with escapes, and so are kept as octets.
    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Teletex | Self::Videotex | Self::Graphic | Self::General | Self::ObjectDescriptor)
    }

    /// The code points of the kind (X.680 41), or the octets of a legacy one.
    pub fn alphabet(self) -> Ranges {
        let ranges: &[(char, char)] = match self {
            Self::Utf8 | Self::Universal => &[('\0', char::MAX)],
            Self::Bmp => &[('\0', '\u{ffff}')],
            Self::Ia5 => &[('\0', '\x7f')],
            Self::Visible => &[(' ', '~')],
            Self::Numeric => &[(' ', ' '), ('0', '9')],
            Self::Printable => &[(' ', ' '), ('\'', ')'), ('+', ':'), ('=', '='), ('?', '?'), ('A', 'Z'), ('a', 'z')],
            _ => &[('\0', '\u{ff}')],
        };
        ranges.iter().map(|&(first, last)| Ranges::between(u32::from(first), u32::from(last))).collect()
    }
}

#[derive(Clone)]
pub struct NamedNumber {
    pub name: Symbol,
    pub number: BigInt,
    pub docs: Docs,
}

pub struct Enumeration {
    pub items: Vec<NamedNumber>,
    /// How many items stand before the extension marker, if there is one.
    pub marker: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    Sequence,
    Set,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StructureKind {
    Record(Grouping),
    Choice,
}

pub struct Structure {
    pub kind: StructureKind,
    pub components: Vec<Component>,
    pub extensible: bool,
}

impl Structure {
    pub fn component(&self, name: &str) -> Option<&Component> {
        self.components.iter().find(|component| &*component.name == name)
    }
}

#[derive(Clone)]
pub struct Component {
    pub name: Symbol,
    pub ty: TypeId,
    /// Marked OPTIONAL or DEFAULT.
    pub optional: bool,
    pub placement: Placement,
    pub automatic_tag: Option<Tag>,
    pub docs: Docs,
    pub span: Span,
}

impl Component {
    /// Older senders lack even the additions that are not optional.
    pub fn may_be_absent(&self) -> bool {
        self.optional || !self.placement.is_root()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    Root,
    Addition,
    Group(u32),
    /// After a second extension marker.
    SecondRoot,
}

impl Placement {
    pub fn is_root(self) -> bool {
        matches!(self, Placement::Root | Placement::SecondRoot)
    }
}

/// The types that a component relation constraint gives an open type.
pub struct Table {
    /// The SEQUENCE or SET that holds both the selector and, at some depth, the open type.
    pub owner: TypeId,
    pub selector: Component,
    /// The types of the components that lead from the owner to the open type.
    pub path: Vec<TypeId>,
    pub rows: Vec<Row>,
    pub extensible: bool,
    pub span: Span,
}

#[derive(Clone)]
pub struct Row {
    pub id: Value,
    pub ty: TypeId,
    pub label: Symbol,
}
