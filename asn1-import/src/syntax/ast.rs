//! The syntax tree.

use std::rc::Rc;

use num_bigint::BigInt;

use super::Tokens;
use crate::model::{self, Docs, Grouping, Mode, Placement, Presence, Symbol, TagClass, TagDefault};
use crate::source::Span;

#[derive(Clone)]
pub struct Name {
    pub text: Symbol,
    pub span: Span,
}

impl Name {
    /// Names a value or an object, as opposed to a type, a class or a set.
    pub fn is_lower(&self) -> bool {
        self.text.trim_start_matches('&').starts_with(|c: char| c.is_ascii_lowercase())
    }
}

pub struct Module {
    pub name: Name,
    /// The numbers written in the module's object identifier.
    pub identifier: Vec<BigInt>,
    pub docs: Docs,
    /// Whose encoding instructions a prefix holds, if it does not say.
    pub instructions: Option<Symbol>,
    pub tags: TagDefault,
    pub extensibility_implied: bool,
    pub imports: Vec<Import>,
    pub assignments: Vec<Assignment>,
    pub control: Vec<Targeted>,
}

pub struct Import {
    pub symbols: Vec<Name>,
    pub module: Name,
    pub identifier: Vec<BigInt>,
}

pub struct Assignment {
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub docs: Docs,
    pub body: Body,
}

pub enum Body {
    /// Also another name for a class.
    Type(Rc<Type>),
    Class(Rc<Class>),
    Governed(Rc<Type>, Setting),
}

pub struct Parameter {
    pub governor: Option<Rc<Type>>,
    pub name: Name,
}

/// The right side of an assignment, an actual parameter, or a field of an object.
#[derive(Clone)]
pub enum Setting {
    Type(Rc<Type>),
    /// A value or an object.
    One(Rc<Value>),
    /// A value set or an object set.
    Many(Rc<Constraint>),
}

#[derive(Clone)]
pub struct Type {
    pub prefixes: Vec<Prefix>,
    pub kind: TypeKind,
    pub constraints: Vec<Rc<Constraint>>,
    pub span: Span,
}

impl Type {
    pub fn bare_reference(&self) -> Option<&Reference> {
        match &self.kind {
            TypeKind::Reference(reference) if self.prefixes.is_empty() && self.constraints.is_empty() => {
                Some(reference)
            }
            _ => None,
        }
    }

    pub fn is_tagged(&self) -> bool {
        self.prefixes.iter().any(|prefix| matches!(prefix, Prefix::Tag { .. }))
    }
}

#[derive(Clone)]
pub enum Prefix {
    Tag { class: TagClass, number: Rc<Value>, mode: Option<Mode> },
    Encoding { rules: Option<Symbol>, instruction: Tokens },
}

#[derive(Clone)]
pub enum TypeKind {
    Simple(model::Simple),
    Integer(Vec<NamedNumber>),
    BitString(Vec<NamedNumber>),
    Enumerated {
        items: Vec<NamedNumber>,
        marker: Option<usize>,
    },
    Structure {
        kind: model::StructureKind,
        members: Vec<Member>,
        extensible: bool,
    },
    List {
        grouping: Grouping,
        label: Option<Symbol>,
        element: Rc<Type>,
    },
    Selection(Name, Rc<Type>),
    InstanceOf,
    AnyDefinedBy(Name),
    /// Also the built-in types whose names are one word, since old modules define some of those names themselves.
    Reference(Reference),
}

#[derive(Clone)]
pub struct NamedNumber {
    pub name: Name,
    pub number: Option<Rc<Value>>,
    pub docs: Docs,
}

#[derive(Clone)]
pub struct Member {
    /// `None` for COMPONENTS OF.
    pub name: Option<Name>,
    pub ty: Rc<Type>,
    pub optional: bool,
    pub default: Option<Rc<Value>>,
    pub placement: Placement,
    pub docs: Docs,
}

/// `Module.name { arguments }.&field.&field`
#[derive(Clone)]
pub struct Reference {
    pub module: Option<Name>,
    pub name: Name,
    pub arguments: Vec<Tokens>,
    pub fields: Vec<Name>,
    pub span: Span,
}

impl Reference {
    pub fn plain(&self) -> Option<&str> {
        (self.module.is_none() && self.arguments.is_empty() && self.fields.is_empty()).then_some(&*self.name.text)
    }
}

pub struct Value {
    pub kind: ValueKind,
    pub span: Span,
}

pub enum ValueKind {
    /// One that means the same under any governor.
    Literal(model::Value),
    Braces(Tokens),
    Reference(Reference),
    Chosen(Name, Rc<Value>),
    Typed(Rc<Type>, Rc<Value>),
    Containing(Rc<Value>),
}

/// A constraint, a value set or an object set: they share one grammar.
pub struct Constraint {
    pub kind: ConstraintKind,
    pub span: Span,
}

pub enum ConstraintKind {
    Union(Vec<Constraint>),
    Intersection(Vec<Constraint>),
    AllExcept(Box<Constraint>),
    Extensible { root: Box<Constraint>, additions: Option<Box<Constraint>> },
    Value(Rc<Value>),
    Range(Endpoint, Endpoint),
    Type(Rc<Type>),
    Size(Box<Constraint>),
    From(Box<Constraint>),
    WithComponent(Box<Constraint>),
    WithComponents { partial: bool, components: Vec<ComponentConstraint> },
    Settings(Rc<Value>),
    Pattern,
    UserDefined,
    Contents { ty: Option<Rc<Type>>, encoded_by: Option<Rc<Value>> },
    Relation { objects: Tokens, selectors: Vec<AtPath> },
}

pub struct Endpoint {
    /// `None` for MIN and MAX.
    pub value: Option<Rc<Value>>,
    pub excluded: bool,
}

pub struct ComponentConstraint {
    pub name: Name,
    pub constraint: Option<Constraint>,
    pub presence: Option<Presence>,
}

/// `@a.b` or `@..a`
pub struct AtPath {
    pub dots: usize,
    pub names: Vec<Name>,
}

pub struct Class {
    pub fields: Vec<Field>,
    pub syntax: Option<Vec<SyntaxItem>>,
}

impl Class {
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| &*field.name.text == name)
    }
}

pub struct Field {
    pub name: Name,
    pub governor: FieldGovernor,
    pub unique: bool,
    pub optional: bool,
    pub default: Option<Setting>,
}

pub enum FieldGovernor {
    /// The field is itself a type.
    None,
    Fixed(Rc<Type>),
    /// The type that another field holds.
    Variable(Vec<Name>),
}

pub enum SyntaxItem {
    Literal(Symbol),
    Field(Name),
    Optional(Vec<SyntaxItem>),
}

/// `[instruction] target, target` in a JER control section.
pub struct Targeted {
    pub instruction: Tokens,
    pub targets: Vec<Target>,
}

#[derive(PartialEq)]
pub enum Target {
    All,
    ImportsFrom(Symbol),
    Choice,
    Enumerated,
    OctetString,
    Sequence,
    SetOf,
}
