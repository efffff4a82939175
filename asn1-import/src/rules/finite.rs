//! A recursive type needs a way to end (X.680 3.8.61).

use crate::model::{Form, Schema, StructureKind, TypeId};
use crate::problem::{Problem, Report};

pub fn check(schema: &Schema, report: &mut Report) {
    let mut ends = vec![false; schema.types.len()];
    let mut pending: Vec<_> = schema.ids().collect();
    loop {
        let before = pending.len();
        // Schemas are written top-down or bottom-up; turning around settles either in a few rounds.
        pending.reverse();
        pending.retain(|&id| {
            ends[id.0] = endless_part(schema, id, &ends).is_none();
            !ends[id.0]
        });
        if pending.len() == before {
            break;
        }
    }
    if let Some(&start) = pending.first() {
        // After this many steps the walk has left the types that merely use the endless one.
        let culprit = pending.iter().fold(start, |id, _| endless_part(schema, id, &ends).unwrap_or(id));
        let message = "this type is defined in terms of itself with no way to end, so it has no finite value";
        report.error(Problem::at(schema[culprit].span, message));
    }
}

/// A type that every value of `id` would hold, and that is not known to end.
fn endless_part(schema: &Schema, id: TypeId, ends: &[bool]) -> Option<TypeId> {
    let is_endless = |id: &TypeId| !ends[id.0];
    let contents = schema[id].contents.as_ref().and_then(|contents| contents.ty).filter(is_endless);
    contents.or_else(|| match &schema[id].form {
        Form::Reference(target) => Some(*target).filter(is_endless),
        Form::Structure(choice) if choice.kind == StructureKind::Choice => {
            choice.components.iter().all(|it| is_endless(&it.ty)).then(|| choice.components[0].ty)
        }
        Form::Structure(record) => {
            record.components.iter().filter(|it| !it.may_be_absent()).map(|it| it.ty).find(is_endless)
        }
        _ => None,
    })
}
