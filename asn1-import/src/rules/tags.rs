//! Tags must tell components apart (X.680 25.6, 27.3, 29.3).

use std::collections::HashMap;
use std::rc::Rc;

use crate::model::{
    Component, Form, Grouping, Mode, Origin, Outermost, Placement, Schema, Structure, StructureKind, TagClass,
    TagDefault, Type, TypeId,
};
use crate::problem::{Problem, Report, Result, fail};

/// The derive's bound, less one for an automatic tag.
const DEEPEST_STACK: usize = 7;

pub fn check(schema: &mut Schema, report: &mut Report) {
    for id in schema.ids() {
        let checked = check_written(schema, id, report);
        report.keep(checked);
        group_additions(schema, id);
    }
    // A CHOICE that gives way to `Any` can make the type around it ambiguous in turn.
    while report.errors.is_empty() && schema.ids().filter(|&id| give_way(schema, id, report)).count() > 0 {}
}

fn check_written(schema: &Schema, id: TypeId, report: &mut Report) -> Result<()> {
    let Type { tags, tag_default, span, .. } = &schema[id];
    let Some(innermost) = tags.last() else { return Ok(()) };
    if tags.iter().any(|tag| (tag.class, tag.number) == (TagClass::Universal, 0)) {
        return fail(*span, "the tag [UNIVERSAL 0] is reserved for the encoding rules");
    }
    if schema.chain(id).flat_map(|id| &schema[id].tags).filter(|tag| tag.mode == Mode::Explicit).count() > DEEPEST_STACK
    {
        return fail(*span, format!("this type has more than {DEEPEST_STACK} explicit tags"));
    }
    if innermost.mode == Mode::Implicit && *tag_default == TagDefault::Explicit && schema.lacks_inner_tag(id) {
        report.warn(*span, "a tag on a CHOICE or an open type cannot be IMPLICIT, so this one is explicit");
    }
    Ok(())
}

/// A mandatory addition keeps the tags around it apart, which the derive knows only of a `required` member of a group.
/// A group of one such member encodes as the member does.
fn group_additions(schema: &mut Schema, id: TypeId) {
    let Form::Structure(structure) = &schema[id].form else { return };
    let is_sequence = structure.kind == StructureKind::Record(Grouping::Sequence);
    if !is_sequence || matches!(ambiguous_open_type(schema, structure), Ok(None)) {
        return;
    }
    let mut components = structure.components.clone();
    let (mut number, mut previous) = (1, Placement::Root);
    for component in &mut components {
        let written = component.placement;
        number = match written {
            Placement::Group(_) if written == previous => number,
            Placement::Group(own) => own.max(number + 1),
            Placement::Addition if !component.optional => number + 1,
            _ => continue,
        };
        (component.placement, previous) = (Placement::Group(number), written);
    }
    schema[id].form = Form::Structure(Rc::new(Structure { components, ..**structure }));
}

/// Old modules leave open types untagged where no decoder could find them. Such a type is kept in its encoding.
fn give_way(schema: &mut Schema, id: TypeId, report: &mut Report) -> bool {
    let Form::Structure(structure) = schema[id].form.clone() else { return false };
    let Some(Some(open)) = report.keep(ambiguous_open_type(schema, &structure)) else { return false };
    let (form, kept) = match structure.kind {
        StructureKind::Choice => (Form::Open(None), "`Any`"),
        StructureKind::Record(grouping) => (Form::List(grouping, any_inside(schema, id)), "a list of `Any`"),
    };
    schema[id].form = form;
    let message = format!("the untagged open type in `{}` may have any tag, so this type is kept as {kept}", open.name);
    schema.note(id, open.span, message, report);
    true
}

fn any_inside(schema: &mut Schema, parent: TypeId) -> TypeId {
    let Type { home, tag_default, span, .. } = schema[parent];
    schema.types.push(Type::new(Origin::Inside(parent, "item".into()), home, tag_default, span, Form::Open(None)));
    TypeId(schema.types.len() - 1)
}

/// Fails if two components that may stand in one place share a tag.
fn ambiguous_open_type<'s>(schema: &Schema, structure: &'s Structure) -> Result<Option<&'s Component>> {
    let is_sequence = structure.kind == StructureKind::Record(Grouping::Sequence);
    // What may stand in the place of the next component, and what of that a required member of a group rules out
    // for the later additions.
    let (mut rivals, mut hidden) = (HashMap::<Outermost, &Component>::new(), HashMap::new());
    for component in &structure.components {
        if component.placement == Placement::SecondRoot {
            rivals.extend(hidden.drain());
        }
        let Some(tags) = schema.outermost_tags(component) else {
            return fail(component.span, "this reaches one CHOICE twice without a tag, so its tags are not distinct");
        };
        if tags.contains(&Outermost::Any) && (!is_sequence || !rivals.is_empty()) {
            return Ok(Some(component));
        }
        if let Some(open) = rivals.get(&Outermost::Any) {
            return Ok(Some(open));
        }
        if let Some((tag, rival)) = tags.iter().find_map(|tag| Some((tag, rivals.get(tag)?))) {
            let (name, rival) = (&component.name, &rival.name);
            let message = format!("`{name}` shares {tag} with `{rival}`, so a decoder cannot tell them apart");
            return Err(Problem::at(component.span, message));
        }
        rivals.extend(tags.into_iter().map(|tag| (tag, component)));
        if is_sequence && !component.may_be_absent() {
            rivals.clear();
        } else if is_sequence && !component.optional && matches!(component.placement, Placement::Group(_)) {
            hidden.extend(rivals.drain());
        }
    }
    Ok(None)
}
