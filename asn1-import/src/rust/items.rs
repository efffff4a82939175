//! The Rust program, before it is text.

use std::ops::Index;

use num_bigint::BigInt;

use super::code::Code;
use crate::model::{Constraint, Docs, Grouping, ModuleId, Ranges, Simple, Symbol, TimeKind, Value};
use crate::options::Storage;
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ItemId(pub usize);

pub struct Program {
    pub storage: Storage,
    pub modules: Vec<Module>,
    pub items: Vec<Item>,
}

impl Index<ItemId> for Program {
    type Output = Item;

    fn index(&self, id: ItemId) -> &Item {
        &self.items[id.0]
    }
}

impl Program {
    /// Whether the type has the lifetime `'a`.
    pub fn borrows(&self, ty: &Ty) -> bool {
        match ty {
            _ if self.storage == Storage::Owned => false,
            Ty::Unit | Ty::Bool | Ty::Machine(_) | Ty::Float(_) | Ty::Array(_) => false,
            Ty::Runtime(runtime) => runtime.borrows(),
            Ty::Containing { inner, .. } => self.borrows(inner),
            Ty::Item(id) => self[*id].borrows,
            Ty::Text | Ty::Octets | Ty::List(..) | Ty::Indirect(_) | Ty::Raw(_) => true,
        }
    }
}

pub struct Module {
    pub name: String,
    pub docs: Docs,
    pub items: Vec<ItemId>,
    pub constants: Vec<Constant>,
}

pub struct Constant {
    pub identifier: Symbol,
    pub docs: Docs,
    pub ty: Ty,
    pub value: Value,
    pub span: Span,
}

pub struct Item {
    pub module: ModuleId,
    pub name: String,
    pub docs: Docs,
    pub attributes: Vec<Attribute>,
    pub body: Body,
    /// Named numbers or named bits, which become associated constants.
    pub names: Vec<crate::model::NamedNumber>,
    pub borrows: bool,
}

pub enum Body {
    Alias(Ty),
    Newtype(Ty),
    Struct(Vec<Member>),
    Enum(Vec<Member>),
}

impl Body {
    pub fn members(&self) -> &[Member] {
        match self {
            Body::Struct(members) | Body::Enum(members) => members,
            Body::Alias(_) | Body::Newtype(_) => &[],
        }
    }

    pub fn members_mut(&mut self) -> &mut [Member] {
        match self {
            Body::Struct(members) | Body::Enum(members) => members,
            Body::Alias(_) | Body::Newtype(_) => &mut [],
        }
    }

    pub fn types(&self) -> Vec<&Ty> {
        match self {
            Body::Alias(ty) | Body::Newtype(ty) => vec![ty],
            Body::Struct(members) | Body::Enum(members) => members.iter().map(|member| &member.ty).collect(),
        }
    }
}

/// A field or a variant.
pub struct Member {
    pub name: String,
    pub identifier: Symbol,
    pub docs: Docs,
    pub attributes: Vec<Attribute>,
    pub ty: Ty,
    pub role: Role,
    /// The identifier of the sibling that selects the open types in it.
    pub selector: Option<Symbol>,
}

#[derive(Clone, PartialEq)]
pub enum Role {
    /// A mandatory field, or an alternative.
    Plain,
    Optional,
    Default(Value, Span),
    /// An item of an ENUMERATED, with its discriminant unless Rust would give it the same.
    Item(Option<BigInt>),
    /// A variant of an open type, with its selector.
    Row(Ty, Value),
    /// Keeps what a newer schema added.
    Unknown(Option<BigInt>),
}

pub enum Attribute {
    Plain(Code),
    Each(Vec<Attribute>),
    /// What only a predicate can enforce.
    Check(Vec<Constraint>),
    /// `identification(abstract = .., transfer = ..)`
    Syntaxes(Value, Value),
}

impl<T: Into<Code>> From<T> for Attribute {
    fn from(code: T) -> Attribute {
        Attribute::Plain(code.into())
    }
}

/// How a value is stored.
#[derive(Clone, PartialEq)]
pub enum Ty {
    Unit,
    Bool,
    Machine(Machine),
    Float(Float),
    Text,
    Octets,
    Array(usize),
    Runtime(Runtime),
    List(Grouping, Box<Ty>),
    Containing {
        wrapper: &'static str,
        inner: Box<Ty>,
        rules: Option<&'static str>,
    },
    Item(ItemId),
    /// A reference or a `Box`.
    Indirect(Box<Ty>),
    Raw(Box<Ty>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Float {
    Single,
    Double,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Machine {
    pub signed: bool,
    pub bits: u32,
}

impl Machine {
    pub const U8: Machine = Machine { signed: false, bits: 8 };
    pub const I64: Machine = Machine { signed: true, bits: 64 };

    /// The narrowest that holds all of `values`.
    pub fn holding(values: &Ranges) -> Option<Machine> {
        let signed = *values.lower()? < BigInt::ZERO;
        [8, 16, 32, 64, 128].map(|bits| Machine { signed, bits }).into_iter().find(|it| it.values().covers(values))
    }

    pub fn values(self) -> Ranges {
        let count: BigInt = BigInt::from(1) << self.bits;
        let least = if self.signed { -(&count >> 1_u8) } else { BigInt::ZERO };
        Ranges::between(least.clone(), least + count - 1)
    }

    pub fn name(self) -> String {
        format!("{}{}", if self.signed { 'i' } else { 'u' }, self.bits)
    }
}

/// A type that `asn1_zero` provides.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Runtime {
    Integer,
    BitString { named: bool },
    Real,
    Oid,
    RelativeOid,
    OidIri,
    RelativeOidIri,
    Time(TimeKind),
    External,
    EmbeddedPdv,
    CharacterString,
    InstanceOf,
    Any,
    Unknown,
}

impl Runtime {
    pub fn name(self) -> &'static str {
        match self {
            Self::Integer => "Integer",
            Self::BitString { .. } => "BitString",
            Self::Real => "Real",
            Self::Oid => "Oid",
            Self::RelativeOid => "RelativeOid",
            Self::OidIri => "OidIri",
            Self::RelativeOidIri => "RelativeOidIri",
            Self::Time(TimeKind::UtcTime) => "UtcTime",
            Self::Time(TimeKind::GeneralizedTime) => "GeneralizedTime",
            Self::Time(TimeKind::Date) => "Date",
            Self::Time(TimeKind::TimeOfDay) => "TimeOfDay",
            Self::Time(TimeKind::DateTime) => "DateTime",
            Self::Time(TimeKind::Duration) => "Duration",
            Self::Time(TimeKind::Time) => "Time",
            Self::External => "External",
            Self::EmbeddedPdv => "EmbeddedPdv",
            Self::CharacterString => "CharacterString",
            Self::InstanceOf => "InstanceOf",
            Self::Any => "Any",
            Self::Unknown => "Unknown",
        }
    }

    /// Whether it has a lifetime, and so an owned twin.
    pub fn borrows(self) -> bool {
        !matches!(self, Self::Real | Self::Time(_))
    }
}

/// The storage of a type when no constraint allows a tighter one.
impl From<Simple> for Ty {
    fn from(simple: Simple) -> Ty {
        Ty::Runtime(match simple {
            Simple::Boolean => return Ty::Bool,
            Simple::Null => return Ty::Unit,
            Simple::String(kind) if !kind.is_legacy() => return Ty::Text,
            Simple::String(_) | Simple::OctetString => return Ty::Octets,
            Simple::Real => Runtime::Real,
            Simple::Oid => Runtime::Oid,
            Simple::RelativeOid => Runtime::RelativeOid,
            Simple::OidIri => Runtime::OidIri,
            Simple::RelativeOidIri => Runtime::RelativeOidIri,
            Simple::Time(kind) => Runtime::Time(kind),
            Simple::External => Runtime::External,
            Simple::EmbeddedPdv => Runtime::EmbeddedPdv,
            Simple::CharacterString => Runtime::CharacterString,
            Simple::InstanceOf => Runtime::InstanceOf,
        })
    }
}
