//! The restrictions on JER instructions (X.697 14.2 to 19.2). An instruction that breaks one is dropped.

use std::collections::{BTreeSet, HashSet};

use crate::model::jer::{Flag, Instruction, Texts};
use crate::model::limits::{Extent, RealShape};
use crate::model::{Component, Form, Grouping, Schema, Simple, Structure, StructureKind, Subtype, TypeId};
use crate::problem::Report;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Json {
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
    /// What an open type or an extensible unwrapped CHOICE gives.
    Anything,
}

pub fn check(schema: &mut Schema, report: &mut Report) {
    if schema.types.iter().all(|ty| ty.instructions.is_empty()) {
        return;
    }
    // Dropping one instruction changes the JSON that others depend on.
    while schema.ids().rev().filter(|&id| drop_misfits(schema, id, report) | drop_names(schema, id, report)).count() > 0
    {
    }
}

fn drop_misfits(schema: &mut Schema, id: TypeId, report: &mut Report) -> bool {
    let written = schema[id].instructions.clone();
    let finals = schema.final_instructions(id);
    let mut kept = Vec::new();
    for (instruction, span) in &written {
        let fault = match instruction {
            Instruction::Flag(flag, true) if finals.flags.contains(flag) => {
                flag_fault(schema, id, *flag).map(|fault| (flag.keyword(), fault))
            }
            Instruction::Text(Some(texts)) if finals.text.as_ref() == Some(texts) => {
                text_fault(schema.form(id), texts).map(|fault| ("TEXT", fault))
            }
            _ => None,
        };
        match fault {
            Some((keyword, fault)) => {
                schema.note(id, *span, format!("the instruction {keyword} is ignored {fault}"), report)
            }
            None => kept.push((instruction.clone(), *span)),
        }
    }
    schema[id].instructions = kept;
    schema[id].instructions.len() < written.len()
}

/// X.697 16.2.
fn drop_names(schema: &mut Schema, id: TypeId, report: &mut Report) -> bool {
    let Form::Structure(structure) = schema[id].form.clone() else { return false };
    if are_distinct(structure.components.iter().map(|component| schema.member_name(component))) {
        return false;
    }
    for component in &structure.components {
        schema[component.ty].instructions.retain(|(instruction, _)| !matches!(instruction, Instruction::Name(_)));
    }
    let message = "the NAME instructions of the components are ignored, since they give two of them one name";
    schema.note(id, schema[id].span, message.to_owned(), report);
    true
}

fn are_distinct(mut names: impl Iterator<Item = String>) -> bool {
    let mut seen = HashSet::new();
    names.all(|name| seen.insert(name))
}

fn text_fault(form: &Form, texts: &Texts) -> Option<&'static str> {
    let Form::Enumerated(enumeration) = form else { return Some("on a type that is no ENUMERATED") };
    let names_items = texts.items.iter().all(|(name, _)| enumeration.items.iter().any(|item| item.name == *name));
    if !names_items || !are_distinct(texts.items.iter().map(|(name, _)| name.to_string())) {
        return Some("where it names an item twice, or one that the type lacks");
    }
    (!are_distinct(enumeration.items.iter().map(|item| texts.apply(&item.name))))
        .then_some("where it gives two items one text")
}

fn flag_fault(schema: &Schema, id: TypeId, flag: Flag) -> Option<&'static str> {
    match (flag, schema.form(id)) {
        (Flag::Base64, Form::Simple(Simple::OctetString)) => None,
        (Flag::Base64, _) => Some("on a type that is no OCTET STRING"),
        (Flag::Array, Form::Structure(it)) if it.kind == StructureKind::Record(Grouping::Sequence) => {
            let may_be_null =
                |it: &Component| json(schema, it.ty).iter().any(|it| matches!(it, Json::Null | Json::Anything));
            let is_ambiguous =
                it.components.iter().any(|component| component.may_be_absent() && may_be_null(component));
            is_ambiguous.then_some("where an optional component can itself be null")
        }
        (Flag::Array, _) => Some("on a type that is no SEQUENCE"),
        (Flag::Object, &Form::List(Grouping::Set, element)) if is_entry(schema, element) => None,
        (Flag::Object, _) => Some("on a type that is no SET OF a SEQUENCE of a textual key and a value"),
        (Flag::Unwrapped, Form::Structure(it)) if it.kind == StructureKind::Choice => {
            (!can_unwrap(schema, it)).then_some("where the JSON of two alternatives can look alike")
        }
        (Flag::Unwrapped, _) => Some("on a type that is no CHOICE"),
    }
}

fn is_entry(schema: &Schema, id: TypeId) -> bool {
    let Some(entry) = schema.structure(id).filter(|it| it.kind == StructureKind::Record(Grouping::Sequence)) else {
        return false;
    };
    let [key, value] = &entry.components[..] else { return false };
    let is_text = match schema.form(key.ty) {
        Form::Simple(Simple::String(kind)) => !kind.is_legacy(),
        form => matches!(form, Form::Enumerated(_)),
    };
    is_text && !entry.extensible && !key.optional && !value.optional
}

fn can_unwrap(schema: &Schema, choice: &Structure) -> bool {
    let alternatives: Vec<_> = choice.components.iter().map(|it| (it.ty, json(schema, it.ty))).collect();
    alternatives.iter().enumerate().all(|(index, (ty, kinds))| {
        let differs = |(other, theirs): &(TypeId, BTreeSet<Json>)| {
            kinds.intersection(theirs).all(|&shared| shared == Json::Object && differ_in_members(schema, *ty, *other))
        };
        !kinds.contains(&Json::Anything) && alternatives[..index].iter().all(differs)
    })
}

/// X.697 19.2.3.
fn differ_in_members(schema: &Schema, first: TypeId, second: TypeId) -> bool {
    let closed = |id| schema.structure(id).filter(|it| it.kind != StructureKind::Choice && !it.extensible);
    let has_own = |own: &Structure, other: &Structure| {
        let theirs: Vec<_> = other.components.iter().map(|it| schema.member_name(it)).collect();
        own.components.iter().any(|it| !it.optional && !theirs.contains(&schema.member_name(it)))
    };
    closed(first).zip(closed(second)).is_some_and(|(first, second)| has_own(first, second) || has_own(second, first))
}

/// The kinds of JSON value that a type gives.
fn json(schema: &Schema, id: TypeId) -> BTreeSet<Json> {
    let (mut kinds, mut entered, mut pending) = (BTreeSet::new(), HashSet::new(), vec![id]);
    while let Some(id) = pending.pop() {
        let flags = schema.final_instructions(id).flags;
        match schema.form(id) {
            Form::Structure(choice) if choice.kind == StructureKind::Choice && flags.contains(&Flag::Unwrapped) => {
                if choice.extensible || !entered.insert(schema.base(id)) {
                    return [Json::Anything].into();
                }
                pending.extend(choice.components.iter().map(|alternative| alternative.ty));
            }
            form => kinds.extend(plain_json(schema, id, form, &flags)),
        }
    }
    kinds
}

fn plain_json(schema: &Schema, id: TypeId, form: &Form, flags: &BTreeSet<Flag>) -> Vec<Json> {
    let series = || Subtype::in_series(&schema.constraints(id));
    let shows_contents =
        schema.contents(id).is_some_and(|it| it.encoded_by.is_none()) && !flags.contains(&Flag::Base64);
    match form {
        Form::Open(_) | Form::Reference(_) => vec![Json::Anything],
        Form::Integer(_) => vec![Json::Number],
        Form::Structure(_) if flags.contains(&Flag::Array) => vec![Json::Array],
        Form::List(..) if !flags.contains(&Flag::Object) => vec![Json::Array],
        Form::BitString(_) if Extent::of_sizes(&series()).visible.single().is_some() => vec![Json::String],
        Form::Structure(_) | Form::List(..) | Form::BitString(_) => vec![Json::Object],
        Form::Simple(Simple::Null) => vec![Json::Null],
        Form::Simple(Simple::Boolean) => vec![Json::Boolean],
        Form::Simple(Simple::OctetString) if shows_contents => vec![Json::String, Json::Object],
        Form::Simple(Simple::Real) => {
            let shape = RealShape::of(&series());
            let special = (!shape.specials.is_empty()).then_some(Json::String);
            let decimal = shape.base().is_none();
            [Some(Json::Number), special, decimal.then_some(Json::Object)].into_iter().flatten().collect()
        }
        Form::Simple(Simple::External | Simple::EmbeddedPdv | Simple::CharacterString | Simple::InstanceOf) => {
            vec![Json::Object]
        }
        Form::Simple(_) | Form::Enumerated(_) => vec![Json::String],
    }
}
