//! Layout, and the notation of strings and object identifiers.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use asn1_core::schema::{Kind, TextKind};
use asn1_core::types::oid_text;

/// The longest list that stays on one line.
const SHORT: usize = 72;

/// Each entry on a line of its own, one level in.
#[inline]
pub fn lines(open: &str, entries: &[String], separator: &str, close: &str) -> String {
    if entries.is_empty() {
        return format!("{open}{close}");
    }
    format!("{open}\n    {}\n{close}", entries.join(&format!("{separator}\n")).replace('\n', "\n    "))
}

/// In braces, on one line if that is short.
#[inline]
pub fn braces(entries: &[String], separator: &str) -> String {
    let line = entries.join(&format!("{separator} "));
    if entries.is_empty() || line.len() > SHORT || line.contains('\n') {
        return lines("{", entries, separator, "}");
    }
    format!("{{ {line} }}")
}

/// Whether it survives in quotes: line ends and the spaces around them do not (X.680 12.14).
#[inline]
fn is_legible(character: char) -> bool {
    character == ' ' || character.is_ascii_graphic() || character.is_alphanumeric()
}

#[inline]
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// A character by its place: a tuple in IA5String and the strings of ISO 2022, else a quadruple (X.680 41.8).
#[inline]
fn cell(code: u32, kind: Kind) -> String {
    let [group, plane, row, cell] = code.to_be_bytes();
    match kind {
        Kind::Text(TextKind::Ia5) | Kind::Legacy(_) => format!("{{{}, {}}}", cell >> 4, cell & 15),
        _ => format!("{{{group}, {plane}, {row}, {cell}}}"),
    }
}

/// The end of a range of characters.
#[inline]
pub fn character(code: u32, kind: Kind) -> String {
    match char::from_u32(code).filter(|&character| character.is_ascii() && is_legible(character)) {
        Some(character) => quoted(character.encode_utf8(&mut [0; 4])),
        None => cell(code, kind),
    }
}

#[inline]
pub fn string(text: &str, kind: Kind) -> String {
    if text.chars().all(is_legible) {
        return quoted(text);
    }
    let mut pieces = Vec::new();
    for run in text.split_inclusive(|character| !is_legible(character)) {
        let legible = run.trim_end_matches(|character| !is_legible(character));
        pieces.extend((!legible.is_empty()).then(|| quoted(legible)));
        pieces.extend(run[legible.len()..].chars().map(|character| cell(character.into(), kind)));
    }
    format!("{{ {} }}", pieces.join(", "))
}

#[inline]
pub fn hexadecimal(octets: &[u8]) -> String {
    format!("'{}'H", octets.iter().map(|octet| format!("{octet:02X}")).collect::<String>())
}

/// From the contents octets of an absolute or relative object identifier.
#[inline]
pub fn arcs(contents: &[u8], kind: Kind) -> String {
    let mut dotted = String::new();
    // With `alloc` an arc of any size can be written.
    _ = oid_text::write(contents, kind, &mut dotted);
    format!("{{ {} }}", dotted.replace('.', " "))
}
