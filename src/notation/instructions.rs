//! JER encoding instructions, as type prefixes. Each names its rules, so that tags need not (X.680 31.3).

use super::text;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use asn1_core::schema::{Case, Component, Form, Item, Kind, Rename, Spelling, TextChange, TextKind, Type};

const CASES: [(Case, &str); 5] = [
    (Case::Capitalized, "CAPITALIZED"),
    (Case::Uppercased, "UPPERCASED"),
    (Case::UpperCamelCased, "UPPERCAMELCASED"),
    (Case::Lowercased, "LOWERCASED"),
    (Case::LowerCamelCased, "LOWERCAMELCASED"),
];

#[inline]
fn string(text: &str) -> String {
    text::string(text, Kind::Text(TextKind::Utf8))
}

#[inline]
pub fn name(component: &Component) -> String {
    if component.json_name == component.name {
        return String::new();
    }
    format!("[JER:NAME AS {}] ", string(component.json_name))
}

/// Those that make `ty` of `base`.
#[inline]
pub fn between(base: &Type, ty: &Type) -> String {
    let keyword = |form| match form {
        Form::Array => "ARRAY",
        Form::Base64 => "BASE64",
        Form::Object => "OBJECT",
        _ => "UNWRAPPED",
    };
    let form = (ty.form != base.form).then(|| match ty.form {
        Form::Plain => format!("NOT {}", keyword(base.form)),
        form => keyword(form).into(),
    });
    form.or_else(|| texts(base, ty)).map_or_else(String::new, |instruction| format!("[JER:{instruction}] "))
}

#[inline]
fn spelt(item: &Item, changes: &[TextChange]) -> String {
    String::from_utf8_lossy(&Spelling::of(item, changes).collect::<Vec<_>>()).into()
}

#[inline]
fn texts_of(ty: &Type) -> Vec<String> {
    ty.items.iter().map(|item| ty.texts.map_or_else(|| item.text.into(), |changes| spelt(item, changes))).collect()
}

#[inline]
fn texts(base: &Type, ty: &Type) -> Option<String> {
    let texts = texts_of(ty);
    let gives_them =
        |changes: &[TextChange]| ty.items.iter().zip(&texts).all(|(item, text)| spelt(item, changes) == *text);
    // A built-in base has no items, and inherits nothing.
    if texts == texts_of(base) || base.items.is_empty() && gives_them(&[]) {
        return None;
    }
    if gives_them(&[]) {
        return Some("NOT TEXT".into());
    }
    if let Some((_, keyword)) = CASES.iter().find(|(case, _)| gives_them(&[TextChange(None, Rename::Case(*case))])) {
        return Some(format!("TEXT ALL AS {keyword}"));
    }
    let changed = ty.items.iter().zip(&texts).filter(|(item, text)| item.name != *text);
    let changes: Vec<_> = changed.map(|(item, text)| format!("{} AS {}", item.name, string(text))).collect();
    Some(format!("TEXT {}", changes.join(", ")))
}
