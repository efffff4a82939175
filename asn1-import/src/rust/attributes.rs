//! The attributes for tags, kinds of type and JER instructions.

use super::code::Code;
use super::items::{Attribute, Ty};
use crate::model::jer::{Flag, Rename};
use crate::model::{Form, Grouping, Mode, NamedNumber, Schema, Simple, StringKind, Tag, TagClass, TagDefault, TypeId};

pub fn tag_default(default: TagDefault) -> Option<Attribute> {
    match default {
        TagDefault::Automatic => None,
        TagDefault::Explicit => Some("tags = explicit".into()),
        TagDefault::Implicit => Some("tags = implicit".into()),
    }
}

/// The tags written on `layers`, in an item with the given default.
pub fn tags(schema: &Schema, layers: &[TypeId], default: TagDefault) -> Vec<Attribute> {
    let of_layer = |&id: &TypeId| {
        let tags = &schema[id].tags;
        let is_forced = move |at: usize| at + 1 == tags.len() && schema.lacks_inner_tag(id);
        tags.iter().enumerate().map(move |(at, &it)| tag(it, (!is_forced(at)).then_some(default)))
    };
    layers.iter().flat_map(of_layer).collect()
}

/// The mode is written if it differs from `default`. There is none where the derive knows the tag to be explicit.
pub fn tag(tag: Tag, default: Option<TagDefault>) -> Attribute {
    let class = match tag.class {
        TagClass::Universal => "universal ",
        TagClass::Application => "application ",
        TagClass::Context => "",
        TagClass::Private => "private ",
    };
    let mode = match tag.mode {
        mode if default.is_none_or(|default| default.mode() == mode) => "",
        Mode::Explicit => ", explicit",
        Mode::Implicit => ", implicit",
    };
    format!("tag({class}{}{mode})", tag.number).into()
}

/// What tells a built-in type from the others with the same storage.
pub fn kind(form: &Form, storage: &Ty) -> Option<Attribute> {
    Some(match form {
        Form::List(Grouping::Set, _) => "set_of".into(),
        Form::List(..) if storage.looks_like_octets() => "sequence_of".into(),
        Form::Integer(names) if !names.is_empty() => named_numbers("numbers", names)?,
        Form::BitString(names) if !names.is_empty() => named_numbers("bits", names)?,
        Form::Simple(Simple::String(StringKind::Utf8)) => return None,
        Form::Simple(Simple::String(StringKind::ObjectDescriptor)) => "string = object_descriptor".into(),
        Form::Simple(Simple::String(kind)) => format!("string = {kind:?}").to_lowercase().into(),
        _ => return None,
    })
}

fn named_numbers(attribute: &str, names: &[NamedNumber]) -> Option<Attribute> {
    let names = names.iter().filter(|named| i128::try_from(&named.number).is_ok());
    let entries: Vec<_> = names.map(|named| format!("{} = {}", key(&named.name), named.number)).collect();
    (!entries.is_empty()).then(|| Code::call(attribute, entries).into())
}

/// An identifier, in quotes unless Rust reads it as one too.
fn key(identifier: &str) -> String {
    let identifier = super::names::hyphenated(identifier);
    if super::names::verbatim(&identifier) == identifier { identifier } else { format!("{identifier:?}") }
}

pub fn rename(rename: &Rename) -> String {
    match rename {
        Rename::To(name) => format!("{name:?}"),
        Rename::Case(case) => case.keyword().to_lowercase(),
    }
}

/// The instructions by which `id` differs from the named type that it inherits from, NAME and TEXT aside.
pub fn flags(schema: &Schema, id: TypeId, named: Option<TypeId>) -> Vec<Attribute> {
    let own = schema.final_instructions(id).flags;
    let inherited = named.map(|named| schema.final_instructions(named).flags).unwrap_or_default();
    let attribute = |flag: &Flag| {
        let keyword = flag.keyword().to_lowercase();
        if own.contains(flag) { format!("jer({keyword})") } else { format!("jer(not({keyword}))") }.into()
    };
    own.symmetric_difference(&inherited).map(attribute).collect()
}

/// The same with TEXT.
pub fn instructions(schema: &Schema, id: TypeId, named: Option<TypeId>) -> Vec<Attribute> {
    let mut attributes = flags(schema, id, named);
    let own = schema.final_instructions(id).text;
    if own != named.and_then(|named| schema.final_instructions(named).text) {
        attributes.push(own.map_or("jer(not(text))".into(), |texts| {
            let items = texts.items.iter().map(|(name, to)| format!("{} = {}", key(name), rename(to)));
            let others = texts.others.map(|case| format!(".. = {}", rename(&Rename::Case(case))));
            Code::list("jer(text(", items.chain(others), "))").into()
        }));
    }
    attributes
}
