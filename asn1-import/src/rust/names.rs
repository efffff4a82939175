//! Rust names for ASN.1 names.

use std::collections::HashSet;

const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super \
    trait true try type typeof unsafe unsized use virtual where while yield";

/// A module of one of these names would hide what the generated code needs.
const PATH_ROOTS: &str =
    "alloc asn1_zero bool char core f32 f64 i128 i16 i32 i64 i8 isize std str u128 u16 u32 u64 u8 usize";

/// Splits at separators and changes of case. A lone small letter stays with its acronym, as in `IEs` and `SNMPv2`.
fn words(name: &str) -> Vec<String> {
    let mut words = Vec::new();
    for part in name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty()) {
        let mut bytes = part.as_bytes().to_vec();
        // An identifier must start in lower case even where an acronym starts it, as in `pDUSession`.
        if bytes.get(1).is_some_and(u8::is_ascii_uppercase) && !bytes.get(2).is_some_and(u8::is_ascii_lowercase) {
            bytes[0].make_ascii_uppercase();
        }
        let is_small = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_lowercase);
        let starts_word = |&at: &usize| {
            bytes[at].is_ascii_uppercase()
                && (!bytes[at - 1].is_ascii_uppercase() || is_small(at + 1) && is_small(at + 2))
        };
        let mut start = 0;
        for end in (1..bytes.len()).filter(starts_word).chain([bytes.len()]) {
            words.push(part[start..end].to_ascii_lowercase());
            start = end;
        }
    }
    words
}

fn unreserved(name: String, reserved: &str) -> String {
    if reserved.split(' ').any(|word| word == name) { name + "_" } else { name }
}

pub fn camel(name: &str) -> String {
    let mut camel = String::new();
    for word in words(name) {
        if camel.ends_with(|c: char| c.is_ascii_digit()) && word.starts_with(|c: char| c.is_ascii_digit()) {
            camel.push('_');
        }
        camel += &(word[..1].to_ascii_uppercase() + &word[1..]);
    }
    unreserved(camel, KEYWORDS)
}

pub fn snake(name: &str) -> String {
    unreserved(words(name).join("_"), KEYWORDS)
}

pub fn screaming(name: &str) -> String {
    words(name).join("_").to_ascii_uppercase()
}

pub fn module(name: &str) -> String {
    unreserved(snake(name), PATH_ROOTS)
}

/// For names that differ only in case or hyphens, and would otherwise be one.
pub fn verbatim(name: &str) -> String {
    unreserved(name.replace('-', "_"), KEYWORDS)
}

/// The derive takes only ASN.1 names, which have no underscores.
pub fn hyphenated(name: &str) -> String {
    name.split(['_', '-']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}

/// A name without its case and separators.
pub fn letters(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

/// The identifier that the derive takes from the name of a field or variant.
pub fn derived_identifier(rust: &str) -> String {
    let mut parts = rust.split('_').filter(|part| !part.is_empty());
    let first = parts.next().map(|part| part[..1].to_ascii_lowercase() + &part[1..]).unwrap_or_default();
    parts.fold(first, |name, part| name + &part[..1].to_ascii_uppercase() + &part[1..])
}

/// Hands out each name once.
#[derive(Default)]
pub struct Namer {
    taken: HashSet<String>,
}

impl Namer {
    pub fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// `wanted`, or that with the least number that makes it new.
    pub fn take(&mut self, wanted: &str) -> String {
        self.take_by(wanted, str::to_owned)
    }

    /// The same, where names count as equal if their keys are.
    pub fn take_by(&mut self, wanted: &str, key: fn(&str) -> String) -> String {
        let stem = wanted.trim_end_matches('_');
        let is_camel = stem.starts_with(char::is_uppercase) && stem.ends_with(char::is_lowercase);
        let (mut name, mut number) = (wanted.to_owned(), 1);
        while !self.taken.insert(key(&name)) {
            number += 1;
            name = format!("{stem}{}{number}", if is_camel { "" } else { "_" });
        }
        name
    }
}

/// Whether the compiler's lint would object to it as the name of a type or variant.
pub fn is_unconventional(name: &str) -> bool {
    let beside_letter = |pair: &[u8]| pair.contains(&b'_') && pair.iter().any(u8::is_ascii_alphabetic);
    name.trim_end_matches('_').as_bytes().windows(2).any(beside_letter)
}
