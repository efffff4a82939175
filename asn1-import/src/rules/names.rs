//! Named numbers and bits are distinct, and added items rise (X.680 19.5, 20.4, 22.5).

use std::collections::HashSet;
use std::rc::Rc;

use crate::model::{Enumeration, Form, NamedNumber, Schema};
use crate::problem::Report;

pub fn check(schema: &mut Schema, report: &mut Report) {
    for id in schema.ids() {
        let message = match &mut schema[id].form {
            Form::Integer(names) | Form::BitString(names) => drop_repeats(names),
            Form::Enumerated(enumeration) => sort_additions(enumeration),
            _ => None,
        };
        if let Some(message) = message {
            schema.note(id, schema[id].span, message, report);
        }
    }
}

fn drop_repeats(names: &mut Rc<[NamedNumber]>) -> Option<String> {
    let mut seen = HashSet::new();
    let (kept, repeats): (Vec<_>, Vec<_>) = names.iter().partition(|named| seen.insert(&named.number));
    let message = format!("`{}` repeats the number of an earlier name, and is left out", repeats.first()?.name);
    *names = kept.into_iter().cloned().collect();
    Some(message)
}

fn sort_additions(enumeration: &mut Rc<Enumeration>) -> Option<String> {
    let marker = enumeration.marker.filter(|&at| !enumeration.items[at..].is_sorted_by_key(|item| &item.number))?;
    let mut items = enumeration.items.clone();
    items[marker..].sort_by_key(|item| item.number.clone());
    *enumeration = Rc::new(Enumeration { items, marker: Some(marker) });
    Some("the numbers of the added items do not rise, so the items are reordered".to_owned())
}
