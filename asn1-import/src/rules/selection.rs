//! Binds each open type to its selector, where `defined_by` can say so.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::rc::Rc;

use crate::model::{Component, Form, Grouping, Schema, Simple, StructureKind, Table, TypeId, Value};
use crate::problem::Report;

/// The derive's bound on the contents octets of an object identifier that selects.
const LONGEST_OID: u64 = 46;

pub fn bind(schema: &mut Schema, report: &mut Report) {
    let table = |id| if let Form::Open(Some(table)) = &schema[id].form { Some((id, table.clone())) } else { None };
    let mut tables: Vec<_> = schema.ids().filter_map(table).collect();
    // The nearest `defined_by` wins, so inner types, which are younger, have the first pick.
    tables.sort_by_key(|(_, table)| Reverse(table.owner));
    for (id, table) in tables {
        match obstacle(schema, &table) {
            Some(reason) => schema.leave_untyped(id, table.span, reason, report),
            None => {
                schema.selectors.insert(table.path[0], table.selector.name.clone());
                drop_repeats(schema, id, &table, report);
            }
        }
    }
}

fn obstacle(schema: &Schema, table: &Table) -> Option<&'static str> {
    let selector_of = |id| schema.selectors.get(id);
    let is_taken = selector_of(&table.path[0]).is_some_and(|other| *other != table.selector.name);
    if !table.rows.iter().all(|row| can_select(schema.form(table.selector.ty), &row.id)) {
        Some("only an INTEGER, an ENUMERATED or an OBJECT IDENTIFIER of ordinary size can select a type")
    } else if !comes_first(schema, table) {
        Some("its selector is encoded after it")
    } else if is_taken || table.path[1..].iter().any(|id| selector_of(id).is_some()) {
        Some("another selector governs the component that it is in")
    } else {
        None
    }
}

fn can_select(form: &Form, id: &Value) -> bool {
    match (form, id) {
        (Form::Integer(_), Value::Integer(number)) => i128::try_from(number).is_ok(),
        (Form::Enumerated(enumeration), Value::Item(name)) => enumeration.items.iter().any(|item| item.name == *name),
        (Form::Simple(Simple::Oid), Value::Arcs(arcs)) => {
            id.is_absolute_oid() && arcs.iter().map(|arc| arc.bits().div_ceil(7).max(1)).sum::<u64>() <= LONGEST_OID
        }
        _ => false,
    }
}

/// Both in the text and in OER, which puts the root first and orders a SET by its tags.
fn comes_first(schema: &Schema, table: &Table) -> bool {
    let Some(owner) = schema.structure(table.owner) else { return false };
    let is_set = owner.kind == StructureKind::Record(Grouping::Set);
    let least_tag = |component: &Component| schema.outermost_tags(component).and_then(|tags| tags.into_iter().min());
    let place = |ty: TypeId| {
        let (index, component) = owner.components.iter().enumerate().find(|(_, component)| component.ty == ty)?;
        Some((index, !component.placement.is_root(), least_tag(component).filter(|_| is_set)))
    };
    match (place(table.selector.ty), place(table.path[0])) {
        (Some(first), Some(second)) => first.0 < second.0 && first.1 <= second.1 && first.2 <= second.2,
        _ => false,
    }
}

fn drop_repeats(schema: &mut Schema, id: TypeId, table: &Table, report: &mut Report) {
    let (mut rows, mut types) = (Vec::new(), HashMap::new());
    for row in &table.rows {
        let ty = schema.chain(row.ty).find(|&id| !schema[id].is_bare()).unwrap_or(schema.base(row.ty));
        match types.get(&row.id) {
            None => {
                types.insert(&row.id, ty);
                rows.push(row.clone());
            }
            Some(&first) if first == ty => {}
            Some(_) => {
                let message = format!("`{}` repeats the selector of an earlier object, and is left out", row.label);
                schema.note(id, table.span, message, report);
            }
        }
    }
    let table = Table { rows, selector: table.selector.clone(), path: table.path.clone(), ..*table };
    schema[id].form = Form::Open(Some(Rc::new(table)));
}
