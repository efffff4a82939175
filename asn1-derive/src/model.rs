//! A derived type, as the checks and the emitter read it.

use crate::errors::Origin;
use crate::names::Case;
use proc_macro2::{Ident, TokenStream};

/// Something with the tokens that it was written as.
#[derive(Clone)]
pub struct Written<T> {
    pub value: T,
    pub origin: Origin,
}

#[derive(Clone)]
pub struct Container {
    pub ident: Ident,
    /// How messages name it.
    pub place: String,
    pub generics: syn::Generics,
    pub name: Written<String>,
    pub crate_path: TokenStream,
    /// The type parameter that holds the octets of the value types in `asn1_zero::generic`.
    pub storage: Option<Written<Ident>>,
    /// The type parameters, or their associated types, that stand for ASN.1 types.
    pub bounded: Vec<TokenStream>,
    /// Whether a part borrows for `'static`.
    pub is_static: bool,
    pub extensible: Option<Origin>,
    /// The attributes of the type as a whole.
    pub site: Site,
    /// How many of a newtype's checks stand on its field.
    pub field_checks: usize,
    pub shape: Shape,
    /// Whether an attribute was not understood, so that further checks could mislead.
    pub is_faulty: bool,
    /// Whether it is a newtype of a list of itself.
    pub is_own_element: bool,
}

#[derive(Clone)]
pub enum Shape {
    Record(Record),
    /// With no type, a unit struct.
    Newtype(Option<TokenStream>),
    Enumerated(Variants<Item>),
    Choice(Variants<Alternative>),
    Open(Variants<Alternative>),
    /// What cannot be an ASN.1 type at all.
    Unsupported,
}

#[derive(Clone)]
pub struct Record {
    pub is_set: bool,
    pub fields: Vec<Field>,
    pub unknown: Option<Keeper>,
    /// For the stand-in of a variant with named fields: the enum's type.
    pub owner: Option<TokenStream>,
}

/// The `unknown` field or variant.
#[derive(Clone)]
pub struct Keeper {
    pub ident: Ident,
    pub ty: TokenStream,
    pub origin: Origin,
}

#[derive(Clone)]
pub struct Variants<T> {
    pub known: Vec<T>,
    pub unknown: Option<Keeper>,
}

/// What fields and variants have in common.
#[derive(Clone)]
pub struct Part {
    pub ident: Ident,
    pub place: String,
    pub name: Written<String>,
    /// After a NAME or TEXT instruction.
    pub json_name: Written<String>,
    pub extension: Option<Written<Option<u16>>>,
    pub is_faulty: bool,
}

#[derive(Clone)]
pub struct Field {
    pub part: Part,
    pub ty: TokenStream,
    pub site: Site,
    pub default: Option<Written<DefaultValue>>,
    pub required: Option<Origin>,
    /// Written, or implied by an addition before it.
    pub after_additions: Option<Origin>,
    /// The index of the sibling.
    pub defined_by: Option<Written<usize>>,
}

#[derive(Clone)]
pub struct Alternative {
    pub part: Part,
    pub ty: TokenStream,
    pub site: Site,
    pub payload: Payload,
    pub id: Option<Written<Id>>,
}

#[derive(Clone)]
pub enum Payload {
    None,
    Value,
    /// Named fields, described by a struct that stands in for them.
    Fields(Box<Container>),
}

#[derive(Clone)]
pub struct Item {
    pub part: Part,
    /// An expression of type `i128`.
    pub number: TokenStream,
    pub has_discriminant: bool,
}

#[derive(Clone)]
pub enum Id {
    Number(Bound),
    /// A call of `oid!`.
    Oid(TokenStream),
    /// An integer, `Oid` or item: only the compiler knows which.
    Constant(TokenStream),
}

#[derive(Clone)]
pub enum DefaultValue {
    Trait,
    Boolean(bool),
    Number(Bound),
    Text(String),
    Octets(Vec<u8>),
    Fraction(f32, f64),
    /// A call of `oid!`.
    Oid(TokenStream),
    Expression(TokenStream, Contents),
}

/// What is known of a default's value.
#[derive(Clone)]
pub enum Contents {
    Number(Bound),
    Text(String),
    List(Vec<Self>),
    Repeated(Box<Self>, usize),
    Unknown,
}

impl Contents {
    pub fn octets(octets: &[u8]) -> Self {
        Self::List(octets.iter().map(|&octet| Self::Number(Bound::Signed(octet.into()))).collect())
    }
}

/// What is said of a type where it is used. Each list is in the order of application.
#[derive(Clone, Default)]
pub struct Site {
    /// What changes the kind of type, and so its universal tag.
    pub kinds: Vec<Written<Refinement>>,
    pub refinements: Vec<Written<Refinement>>,
    pub each: Option<Written<Box<Site>>>,
    pub tags: Vec<Written<Tag>>,
    pub automatic_tag: Option<u32>,
    pub checks: Vec<Written<TokenStream>>,
}

#[derive(Clone)]
pub enum Refinement {
    /// The names of variants of the runtime's `TextKind`, `LegacyKind` and `Kind`.
    Text(&'static str),
    Legacy(&'static str),
    List(&'static str),
    Range(Set),
    Size(Set),
    Alphabet(Set),
    Bits(Vec<(String, Bound)>),
    Numbers(Vec<(String, Bound)>),
    Real(Real),
    Settings {
        text: TokenStream,
        is_extensible: bool,
    },
    /// None for `fixed`, else the abstract and the transfer syntax.
    Identification(Option<[TokenStream; 2]>),
    Form(Form),
    Not(Form),
    /// No identifier means ALL, and no changes NOT TEXT.
    Texts(Vec<(Option<String>, Rename)>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Array,
    Base64,
    Object,
    Unwrapped,
}

#[derive(Clone)]
pub enum Rename {
    To(String),
    Case(Case),
}

#[derive(Clone, Default)]
pub struct Set {
    pub root: Vec<Range>,
    pub except: Vec<Range>,
    pub additions: Option<Vec<Range>>,
}

#[derive(Clone)]
pub struct Range {
    pub low: Bound,
    pub high: Bound,
    pub excludes_high: bool,
}

impl Range {
    pub const ALL: Self = Self { low: Bound::Min, high: Bound::Max, excludes_high: false };
}

#[derive(Clone)]
pub enum Bound {
    Min,
    Max,
    Signed(i128),
    /// Above `i128::MAX`.
    Unsigned(u128),
    Integer(TokenStream),
    /// Arithmetic on literals.
    Untyped(TokenStream),
    Character(TokenStream),
}

#[derive(Clone)]
pub struct Real {
    /// The name of a variant of the runtime's `Base`.
    pub base: Option<&'static str>,
    pub mantissa: Range,
    pub exponent: Range,
    /// The names of constants of the runtime's `Specials`.
    pub specials: Vec<&'static str>,
    pub is_extensible: bool,
}

#[derive(Clone)]
pub struct Tag {
    /// The name of a variant of the runtime's `Class`.
    pub class: &'static str,
    pub number: Bound,
    pub mode: TagMode,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TagMode {
    Explicit,
    Implicit,
    /// Implicit where that can be.
    Default,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tagging {
    Automatic,
    Explicit,
    Implicit,
}

impl Site {
    /// Adds what is applied after it.
    pub fn extend(&mut self, later: Self) {
        self.kinds.extend(later.kinds);
        self.refinements.extend(later.refinements);
        self.tags.extend(later.tags);
        self.checks.extend(later.checks);
        match (&mut self.each, later.each) {
            (Some(each), Some(more)) => each.value.extend(*more.value),
            (each, more) => *each = each.take().or(more),
        }
    }

    pub fn apply_tagging(&mut self, tagging: Tagging) {
        for tag in self.tags.iter_mut().filter(|tag| tag.value.mode == TagMode::Default && tagging == Tagging::Explicit)
        {
            tag.value.mode = TagMode::Explicit;
        }
        if let Some(each) = &mut self.each {
            each.value.apply_tagging(tagging);
        }
    }

    pub fn has_checks(&self) -> bool {
        !self.checks.is_empty() || self.each.as_ref().is_some_and(|each| each.value.has_checks())
    }

    /// The TEXT instruction, if there is one.
    pub fn text_origin(&self) -> Option<Origin> {
        self.refinements.iter().find(|each| matches!(each.value, Refinement::Texts(_))).map(|each| each.origin)
    }

    /// Whether it or an `each` in it has this instruction.
    pub fn has_form(&self, form: Form) -> bool {
        self.refinements.iter().any(|each| matches!(each.value, Refinement::Form(own) if own == form))
            || self.each.as_ref().is_some_and(|each| each.value.has_form(form))
    }

    /// The first attribute, if there is any.
    pub fn first_origin(&self) -> Option<Origin> {
        let refinement = self.kinds.first().or(self.refinements.first()).map(|first| first.origin);
        let others = [self.tags.first().map(|tag| tag.origin), self.checks.first().map(|check| check.origin)];
        refinement.or(self.each.as_ref().map(|each| each.origin)).or(others[0]).or(others[1])
    }
}

impl Container {
    pub fn has_parameters(&self) -> bool {
        self.generics.params.len() > self.generics.lifetimes().count()
    }
}
