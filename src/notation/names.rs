//! Valid and distinct names.

use super::catalog::Identity;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// X.680 12.38, and the words of the 1988 notation that compilers still reserve.
const RESERVED: &str = "ABSENT ABSTRACT-SYNTAX ALL ANY APPLICATION AUTOMATIC BEGIN BIT BMPString BOOLEAN BY CHARACTER \
    CHOICE CLASS COMPONENT COMPONENTS CONSTRAINED CONTAINING DATE DATE-TIME DEFAULT DEFINED DEFINITIONS DURATION EMBEDDED \
    ENCODED ENCODING-CONTROL END ENUMERATED EXCEPT EXPLICIT EXPORTS EXTENSIBILITY EXTERNAL FALSE FROM GeneralizedTime \
    GeneralString GraphicString IA5String IDENTIFIER IMPLICIT IMPLIED IMPORTS INCLUDES INSTANCE INSTRUCTIONS INTEGER \
    INTERSECTION ISO646String MACRO MAX MIN MINUS-INFINITY NOT-A-NUMBER NULL NumericString OBJECT ObjectDescriptor OCTET OF \
    OID-IRI OPTIONAL PATTERN PDV PLUS-INFINITY PRESENT PrintableString PRIVATE REAL RELATIVE-OID RELATIVE-OID-IRI SEQUENCE \
    SET SETTINGS SIZE STRING SYNTAX T61String TAGS TeletexString TIME TIME-OF-DAY TRUE TYPE-IDENTIFIER UNION UNIQUE \
    UNIVERSAL UniversalString UTCTime UTF8String VideotexString VisibleString WITH";

/// The nearest type or module reference (X.680 12.2, 12.5).
#[inline]
pub fn reference(name: &str) -> String {
    let words: Vec<_> =
        name.split(|each: char| !each.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let mut name = words.join("-");
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        name.insert_str(0, "Module");
    }
    name[..1].make_ascii_uppercase();
    if RESERVED.split(' ').any(|word| word == name) { name + "-1" } else { name }
}

/// Each name that is taken, with the Rust type that it is kept for until that asks for it.
#[derive(Default)]
pub struct Names(BTreeMap<String, Option<Identity>>);

impl Names {
    pub fn keeping<'i>(types: impl Iterator<Item = &'i Identity>) -> Self {
        Self(types.map(|identity| (reference(identity.name), Some(identity.clone()))).collect())
    }

    #[inline]
    pub fn of_type(&mut self, identity: &Identity) -> String {
        let name = reference(identity.name);
        let is_kept = self.0.get_mut(&name).and_then(|owner| owner.take_if(|owner| owner == identity)).is_some();
        if is_kept { name } else { self.fresh(&name) }
    }

    /// `name`, with a number if it is taken.
    #[inline]
    pub fn fresh(&mut self, name: &str) -> String {
        let (mut free, mut number) = (String::from(name), 1);
        while self.0.contains_key(&free) {
            number += 1;
            free = format!("{name}-{number}");
        }
        self.0.insert(free.clone(), None);
        free
    }
}
