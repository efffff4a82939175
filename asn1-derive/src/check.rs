//! The rules that the syntax alone can show to be broken. Those that need other types are in `asn1_core::check`.

use crate::errors::{Errors, Origin};
use crate::model::{Alternative, Container, Field, Keeper, Part, Payload, Record, Shape, Variants};
use crate::names;
use std::collections::HashMap;

/// Decoders keep the components that they have met in a set of this size.
const MAX_COMPONENTS: usize = 1024;

pub fn invalid_identifier(name: &str) -> String {
    format!(
        "`{name}` is no ASN.1 identifier (X.680 12.3); give a name that starts with a small letter and has only letters, \
         digits and single hyphens between them"
    )
}

pub fn container(container: &Container, errors: &Errors) {
    type_name(container, errors);
    match &container.shape {
        Shape::Record(record) => {
            let parts: Vec<_> = record.fields.iter().map(|field| &field.part).collect();
            named_parts(container, &parts, record.unknown.as_ref(), errors);
            components(container, record, errors);
        }
        Shape::Enumerated(items) => {
            let parts: Vec<_> = items.known.iter().map(|item| &item.part).collect();
            named_parts(container, &parts, items.unknown.as_ref(), errors);
            root_comes_first(container, &parts, errors);
            for part in parts.iter().filter(|part| part.extension.as_ref().is_some_and(|group| group.value.is_some())) {
                let origin = part.extension.as_ref().map_or(part.name.origin, |extension| extension.origin);
                errors.at(&part.place).error(origin, "items form no groups (X.680 20.1); write `extension` alone");
            }
        }
        Shape::Choice(alternatives) => {
            let parts: Vec<_> = alternatives.known.iter().map(|alternative| &alternative.part).collect();
            named_parts(container, &parts, alternatives.unknown.as_ref(), errors);
            root_comes_first(container, &parts, errors);
            stand_ins(alternatives, errors);
        }
        Shape::Open(rows) => {
            ids(container, rows, errors);
            stand_ins(rows, errors);
        }
        Shape::Newtype(_) | Shape::Unsupported => {}
    }
}

fn stand_ins(alternatives: &Variants<Alternative>, errors: &Errors) {
    for alternative in &alternatives.known {
        if let Payload::Fields(stand_in) = &alternative.payload {
            container(stand_in, errors);
        }
    }
}

fn type_name(container: &Container, errors: &Errors) {
    let is_stand_in = matches!(container.shape, Shape::Record(Record { owner: Some(_), .. }));
    if !is_stand_in && !names::is_valid(&container.name.value, char::is_ascii_uppercase) {
        let message = format!(
            "`{}` is no ASN.1 type name (X.680 12.2); give a `name` that starts with a capital and has only letters, \
             digits and single hyphens between them",
            container.name.value
        );
        errors.at(&container.place).error(container.name.origin, message);
    }
}

fn named_parts(container: &Container, parts: &[&Part], unknown: Option<&Keeper>, errors: &Errors) {
    distinct_names(container, parts, errors);
    groups(parts, errors);
    if container.extensible.is_some() || container.is_faulty {
        return;
    }
    if let Some((part, extension)) = parts.iter().find_map(|part| Some((part, part.extension.as_ref()?))) {
        let message = "an addition follows an extension marker (X.680 52); put `extensible` on the type";
        errors.at(&part.place).error(extension.origin, message);
    } else if let Some(keeper) = unknown {
        let message = "only an extensible type can have `unknown` parts (X.680 52); put `extensible` on it";
        errors.at(&container.place).error(keeper.origin, message);
    }
}

fn distinct_names(container: &Container, parts: &[&Part], errors: &Errors) {
    let (clause, json_clause, instruction) = match container.shape {
        Shape::Enumerated(_) => ("X.680 20", "X.697 18.2.3", "text"),
        Shape::Choice(_) => ("X.680 29", "X.697 16.2", "name"),
        _ => ("X.680 25.14", "X.697 16.2", "name"),
    };
    let (mut names, mut json_names) = (HashMap::new(), HashMap::new());
    for part in parts {
        let (report, name, json_name) = (errors.at(&part.place), &part.name.value, &part.json_name.value);
        if !names::is_valid(name, char::is_ascii_lowercase) {
            report.error(part.name.origin, invalid_identifier(name).replace("a name", "a `name`"));
        } else if let Some(other) = names.insert(name, &part.ident) {
            report.error(
                part.name.origin,
                format!("`{other}` has the identifier `{name}` too ({clause}); give one another `name`"),
            );
        } else if let Some(other) = json_names.insert(json_name, &part.ident) {
            let message = format!(
                "`{other}` is \"{json_name}\" in JER too ({json_clause}); give one another `jer({instruction})`"
            );
            report.error(part.json_name.origin, message);
        }
    }
}

/// The members of a group stand together, and the numbers of groups rise.
fn groups(parts: &[&Part], errors: &Errors) {
    let (mut previous, mut highest) = (None, 0);
    for part in parts {
        let group = part.extension.as_ref().and_then(|extension| Some((extension.value?, extension.origin)));
        if let Some((number, origin)) = group.filter(|&(number, _)| number <= highest && previous != Some(number)) {
            let message = format!(
                "group {number} is interrupted or out of order (X.680 25.16); keep its members together, and let numbers rise"
            );
            errors.at(&part.place).error(origin, message);
        }
        previous = group.map(|(number, _)| number);
        highest = highest.max(previous.unwrap_or(0));
    }
}

fn root_comes_first(container: &Container, parts: &[&Part], errors: &Errors) {
    if parts.iter().all(|part| part.extension.is_some()) {
        let message = "a CHOICE or ENUMERATED has a root (X.680 20.1, 29.1); add a variant without `extension`";
        return errors.at(&container.place).error(Origin::of(&container.ident), message);
    }
    let after_root = parts.iter().skip_while(|part| part.extension.is_none());
    for part in after_root.filter(|part| part.extension.is_none() && !part.is_faulty) {
        let message = "the root comes before the additions (X.680 20.1, 29.1); move it up, or mark it `extension`";
        errors.at(&part.place).error(Origin::of(&part.ident), message);
    }
}

fn components(container: &Container, record: &Record, errors: &Errors) {
    if record.fields.len() > MAX_COMPONENTS {
        let message = format!("a type has at most {MAX_COMPONENTS} components; nest some of them");
        errors.at(&container.place).error(Origin::of(&container.ident), message);
    }
    let has_additions = record.fields.iter().any(|field| field.part.extension.is_some());
    let mut resumed: Option<&Field> = None;
    for field in record.fields.iter().filter(|field| !field.part.is_faulty) {
        let report = errors.at(&field.part.place);
        match (&field.part.extension, field.after_additions, resumed) {
            (Some(_), Some(origin), _) => {
                report.error(origin, "an addition is not `after_additions`; remove one of the two")
            }
            (Some(extension), None, Some(root)) => report.error(
                extension.origin,
                format!(
                    "the root resumed at `{}`, and additions stand together (X.680 25.1); move this one up",
                    root.part.ident
                ),
            ),
            (None, Some(origin), None) if container.extensible.is_none() && !has_additions => {
                report.error(origin, "a second marker needs a first (X.680 25.1); put `extensible` on the type");
            }
            _ => {}
        }
        resumed = resumed.or(field.after_additions.map(|_| field));
        match (field.required, field.part.extension.as_ref().and_then(|extension| extension.value)) {
            (Some(origin), None) => {
                report.error(origin, "`required` is for a member of a group (X.680 25.1); add `extension(group = ..)`");
            }
            (Some(origin), _) if field.default.is_some() => {
                report.error(origin, "a member with a `default` is not `required` (X.680 25.1); remove one of the two");
            }
            _ => {}
        }
    }
}

fn ids(container: &Container, rows: &Variants<Alternative>, errors: &Errors) {
    if rows.known.is_empty() && rows.unknown.is_none() {
        errors.at(&container.place).error(Origin::of(&container.ident), "an open type needs a variant; or use `Any`");
    }
    for row in rows.known.iter().filter(|row| row.id.is_none() && !row.part.is_faulty) {
        let message = "each variant of an open type has a selector (X.682 10); add `id = ..`";
        errors.at(&row.part.place).error(Origin::of(&row.part.ident), message);
    }
}
