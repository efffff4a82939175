//! Finds the components that the user wants wrapped in `Raw`.

use std::collections::HashSet;

use crate::model::{Form, Origin, Schema, TypeId};
use crate::problem::{Problem, Report};

/// The types of the components that `paths` name, each as `Type.component` or `Module.Type.component`.
pub fn components(schema: &Schema, paths: &[String], report: &mut Report) -> HashSet<TypeId> {
    let mut all = HashSet::new();
    for path in paths {
        let found = find(schema, path);
        if found.is_empty() {
            let message =
                format!("`{path}` names no component to wrap in `Raw`; write `Type.component`, as in the schema");
            report.error(Problem::general(message));
        }
        all.extend(found);
    }
    all
}

fn find(schema: &Schema, path: &str) -> Vec<TypeId> {
    let steps: Vec<_> = path.split('.').collect();
    let (module, name, components) = match &steps[..] {
        [module, name, components @ ..] if name.starts_with(char::is_uppercase) => (Some(*module), *name, components),
        [name, components @ ..] => (None, *name, components),
        [] => return Vec::new(),
    };
    let modules = schema.modules.iter().filter(|it| module.is_none_or(|module| &*it.name == module));
    let is_named = |id: &&TypeId| matches!(&schema[**id].origin, Origin::Assigned(it) if &**it == name);
    let types = modules.flat_map(|module| &module.types).filter(is_named).filter(|_| !components.is_empty());
    types.filter_map(|&id| components.iter().try_fold(id, |id, name| component(schema, id, name))).collect()
}

/// Looks through one list, so that a path can reach the components of its elements.
fn component(schema: &Schema, id: TypeId, name: &str) -> Option<TypeId> {
    let id = if let Form::List(_, element) = schema.form(id) { *element } else { id };
    Some(schema.structure(id)?.component(name)?.ty)
}
