//! The final encoding instructions of X.697, and the JSON that a type gives under them.

use super::{Component, Item, Kind, Type, same_octets};
use crate::real::{Base, Specials};

/// The instruction that changes a type's JSON form; at most one applies to any type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Plain,
    Array,
    Base64,
    Object,
    Unwrapped,
    /// An element of a SET OF with `Object`, written as name and value.
    Member,
}

/// The keywords of X.697 16.1.5.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Capitalized,
    Uppercased,
    UpperCamelCased,
    Lowercased,
    LowerCamelCased,
}

#[derive(Clone, Copy)]
pub enum Rename {
    To(&'static str),
    Case(Case),
}

/// One entry of a TEXT instruction; no identifier means ALL.
#[derive(Clone, Copy)]
pub struct TextChange(pub Option<&'static str>, pub Rename);

/// The octets of a text in a case, made one by one.
#[derive(Clone, Copy)]
pub struct Spelling {
    rest: &'static [u8],
    case: Option<Case>,
    capital_due: bool,
}

impl Spelling {
    /// The text of `item` under a TEXT instruction (X.697 18.1.5).
    pub const fn of(item: &Item, mut changes: &[TextChange]) -> Self {
        let mut rename = Rename::To(item.name);
        while let [TextChange(target, change), rest @ ..] = changes {
            match target {
                Some(name) if same_octets(name.as_bytes(), item.name.as_bytes()) => {
                    rename = *change;
                    break;
                }
                Some(_) => {}
                None => rename = *change,
            }
            changes = rest;
        }
        match rename {
            Rename::To(text) => Self { rest: text.as_bytes(), case: None, capital_due: false },
            Rename::Case(case) => {
                let capital_due = matches!(case, Case::Capitalized | Case::UpperCamelCased);
                Self { rest: item.name.as_bytes(), case: Some(case), capital_due }
            }
        }
    }

    pub const fn advance(&mut self) -> Option<u8> {
        while let [octet, rest @ ..] = self.rest {
            self.rest = rest;
            let capital = core::mem::replace(&mut self.capital_due, false);
            match self.case {
                Some(Case::UpperCamelCased | Case::LowerCamelCased) if *octet == b'-' => self.capital_due = true,
                Some(Case::Uppercased) => return Some(octet.to_ascii_uppercase()),
                Some(Case::Lowercased) => return Some(octet.to_ascii_lowercase()),
                _ => return Some(if capital { octet.to_ascii_uppercase() } else { *octet }),
            }
        }
        None
    }

    pub const fn same_as(mut self, mut other: Self) -> bool {
        loop {
            match (self.advance(), other.advance()) {
                (None, None) => return true,
                (Some(a), Some(b)) if a == b => {}
                _ => return false,
            }
        }
    }
}

impl Iterator for Spelling {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        self.advance()
    }
}

/// A set of kinds of JSON value (X.697 19.2.2).
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct JsonKinds(u8);

impl JsonKinds {
    pub const NONE: Self = Self(0);
    pub const NULL: Self = Self(1);
    pub const BOOLEAN: Self = Self(2);
    pub const NUMBER: Self = Self(4);
    pub const STRING: Self = Self(8);
    pub const ARRAY: Self = Self(16);
    pub const OBJECT: Self = Self(32);
    pub const ALL: Self = Self(63);

    #[inline]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    const fn only_if(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }

    /// Those of an UNWRAPPED CHOICE with these alternatives.
    pub const fn of(mut alternatives: &[Component]) -> Self {
        let mut kinds = Self::NONE;
        while let [first, rest @ ..] = alternatives {
            kinds = kinds.with(first.ty.json_kinds());
            alternatives = rest;
        }
        kinds
    }
}

impl Type {
    /// The kinds of JSON value that its known values give.
    #[inline]
    pub const fn json_kinds(&self) -> JsonKinds {
        let containing = JsonKinds::OBJECT.only_if(self.shows_contents_in_json());
        match (self.kind, self.form) {
            (Kind::Null, _) => JsonKinds::NULL,
            (Kind::Boolean, _) => JsonKinds::BOOLEAN,
            (Kind::Integer, _) => JsonKinds::NUMBER,
            (Kind::Real, _) => {
                let specials = JsonKinds::STRING.only_if(!Specials::NONE.contains(self.real.specials()));
                JsonKinds::NUMBER.with(specials).with(JsonKinds::OBJECT.only_if(self.real.base().is_none()))
            }
            (Kind::BitString, _) if self.values.fixed_size().is_none() => JsonKinds::OBJECT,
            (Kind::Open, _) => JsonKinds::ALL,
            (_, Form::Unwrapped) => self.unwrapped_kinds,
            (_, Form::Array) | (Kind::SequenceOf | Kind::SetOf, Form::Plain) => JsonKinds::ARRAY,
            (Kind::Sequence | Kind::Set | Kind::SetOf | Kind::Choice, _) => JsonKinds::OBJECT,
            _ => JsonKinds::STRING.with(containing),
        }
    }

    /// Whether a newer schema, or a selector, could make it any JSON value.
    #[inline]
    pub const fn is_any_json(&self) -> bool {
        matches!(self.kind, Kind::Open) || matches!(self.form, Form::Unwrapped) && self.extensible
    }

    /// Whether an UNWRAPPED CHOICE may tell it from others by its members' names (X.697 19.2.3).
    #[inline]
    pub const fn is_closed_record(&self) -> bool {
        matches!(self.kind, Kind::Sequence | Kind::Set) && !self.extensible
    }

    /// Whether `null` is one of its values, and so cannot stand for absence (X.697 27.3.4).
    #[inline]
    pub const fn may_be_json_null(&self) -> bool {
        self.is_any_json() || self.json_kinds().meets(JsonKinds::NULL)
    }

    /// Whether `{"containing": ..}` is a form of it (X.697 24.1, 25.1).
    #[inline]
    pub const fn shows_contents_in_json(&self) -> bool {
        let has_one_form = match self.kind {
            Kind::BitString => self.values.fixed_size().is_some(),
            _ => matches!(self.form, Form::Base64),
        };
        matches!(self.contents, super::Contents::Same) && !has_one_form
    }

    /// The base of a REAL that JER writes as a bare number (X.697 23.1).
    #[inline]
    pub const fn json_number_base(&self) -> Base {
        if matches!(self.real.base(), Some(Base::Ten)) { Base::Ten } else { Base::Two }
    }
}
