//! Typed open types, as a class, an object for each selector value, and table constraints (X.681, X.682 10).

use super::catalog::{self, Identity};
use super::names::{self, Names};
use super::types::Place;
use super::{Module, Pending, text};
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use asn1_core::schema::{Body, Component, Item, Key, Kind, Type};

/// The open types that one selector governs.
#[derive(Clone)]
pub struct Table {
    class: String,
    set: String,
    /// The type of the selector, and its items if it has any.
    id: String,
    items: &'static [Item],
    /// Each open type, with the name of its field in the class.
    columns: Vec<(&'static Type, String)>,
    is_extensible: bool,
}

impl Table {
    /// The type of the selecting component.
    #[inline]
    pub fn selector(&self) -> String {
        format!("{}.&id ({{{}}})", self.class, self.set)
    }

    #[inline]
    fn field(&self, open: &'static Type) -> Option<&str> {
        let identity = Identity::of(open);
        self.columns.iter().find(|(column, _)| Identity::of(column) == identity).map(|(_, field)| field.as_str())
    }

    #[inline]
    fn id_value(&self, key: Key<'_>) -> String {
        match key {
            Key::Oid(contents) => text::arcs(contents, Kind::Oid),
            Key::Number(number) => match self.items.iter().find(|item| i128::from(item.number) == number) {
                Some(item) => item.name.into(),
                None => number.to_string(),
            },
        }
    }
}

/// A table and the component that selects from it.
#[derive(Clone)]
pub struct Scope {
    table: Table,
    selector: &'static str,
    /// How many steps lead to the type that has the selector.
    depth: usize,
}

impl Scope {
    #[inline]
    pub fn new(table: Table, selector: &'static str, owner: &Place) -> Self {
        Self { table, selector, depth: owner.path.len() }
    }

    /// X.682 10.7: by identifiers from the outermost type, or where a list is in the way, by levels from the innermost.
    #[inline]
    fn at(&self, place: &Place) -> String {
        let (outside, inside) = place.path.split_at(self.depth);
        match outside.iter().copied().chain([Some(self.selector)]).collect::<Option<Vec<_>>>() {
            Some(identifiers) => format!("@{}", identifiers.join(".")),
            None => {
                let levels = inside.iter().rposition(Option::is_some).map_or(1, |innermost| innermost + 1);
                format!("@{}{}", ".".repeat(levels), self.selector)
            }
        }
    }
}

/// The rows of an open type, each with its selector value.
#[inline]
pub fn rows(open: &Type) -> impl Iterator<Item = (Key<'static>, &'static Component)> {
    let table = if let Body::Components(rows, id) = open.body() { Some((rows, id)) } else { None };
    table.into_iter().flat_map(|(rows, id)| rows.iter().enumerate().filter_map(move |(at, row)| Some((id(at)?, row))))
}

/// The typed open types in `ty` whose selector lies outside it.
#[inline]
pub fn unbound(ty: &'static Type) -> Vec<&'static Type> {
    let mut found = Vec::new();
    find_unbound(ty, &mut BTreeSet::new(), &mut found);
    found
}

#[inline]
fn find_unbound(ty: &'static Type, seen: &mut BTreeSet<Identity>, found: &mut Vec<&'static Type>) {
    if ty.name.is_some() && !seen.insert(Identity::of(ty)) {
        return;
    }
    match (ty.describe)().body {
        Body::Components(..) if ty.kind == Kind::Open => found.push(catalog::own_type(ty)),
        Body::Components(parts, _) => {
            parts.iter().filter(|part| part.selector.is_none()).for_each(|part| find_unbound(&part.ty, seen, found));
        }
        Body::Alias(inner) | Body::Element(inner) | Body::Contents(inner) => find_unbound(inner, seen, found),
        Body::Simple => {}
    }
}

impl Module<'_> {
    /// For each component, the table that it selects from.
    #[inline]
    pub(super) fn selections(&mut self, parts: &'static [Component]) -> Vec<Option<Table>> {
        let table = |(index, selector): (usize, &'static Component)| {
            let governed = || parts.iter().filter(move |part| part.selector.map(usize::from) == Some(index));
            let (mut seen, mut opens) = (BTreeSet::new(), Vec::new());
            governed().for_each(|part| find_unbound(&part.ty, &mut seen, &mut opens));
            // Another selector value is valid if it has a fallback, or if no value need go with it.
            let is_closed =
                |part: &Component| part.is_mandatory() && part.ty.kind == Kind::Open && !part.ty.keeps_unknown;
            (!opens.is_empty()).then(|| {
                let id = self.untagged(&selector.ty, &selector.ty, &Place::default()).text;
                self.table(id, selector.ty.items, &opens, !governed().any(is_closed))
            })
        };
        parts.iter().enumerate().map(table).collect()
    }

    #[inline]
    fn table(&mut self, id: String, items: &'static [Item], opens: &[&'static Type], is_extensible: bool) -> Table {
        let is_same = |table: &&Table| {
            let has_columns =
                table.columns.len() == opens.len() && opens.iter().all(|open| table.field(open).is_some());
            has_columns && table.id == id && table.is_extensible == is_extensible
        };
        if let Some(table) = self.tables.iter().find(is_same) {
            return table.clone();
        }
        let mut fields = Names::default();
        let column = |&open: &&'static Type| (open, fields.fresh(&names::reference(open.name.unwrap_or_default())));
        let columns: Vec<_> = opens.iter().map(column).collect();
        let class = self.names.fresh(&format!("{}-CLASS", columns[0].1.to_ascii_uppercase()));
        let set = self.names.fresh(&format!("{}Set", columns[0].1));
        let table = Table { class, set, id, items, columns, is_extensible };
        self.tables.push(table.clone());
        self.pending.push(Pending::Table(table.clone()));
        table
    }

    #[inline]
    pub(super) fn open_type(&mut self, ty: &'static Type, place: &Place) -> String {
        let open = catalog::underlying(ty);
        if open.name.is_none() {
            return "TYPE-IDENTIFIER.&Type".into();
        }
        if let Some(scope @ Scope { table, .. }) = &place.scope
            && let Some(field) = table.field(open)
        {
            return format!("{}.&{field} ({{{}}}{{{}}})", table.class, table.set, scope.at(place));
        }
        // No selector is in reach, so the table can only list the types.
        let id = if matches!(rows(open).next(), Some((Key::Oid(_), _))) { Kind::Oid } else { Kind::Integer };
        let table = self.table(id.name().into(), &[], &[open], open.keeps_unknown);
        format!("{}.&{} ({{{}}})", table.class, table.columns[0].1, table.set)
    }

    /// The class, its objects, and their set.
    #[inline]
    pub(super) fn table_definition(&mut self, table: &Table) -> String {
        let Table { class, set, id, columns, .. } = table;
        let mut objects: Vec<(Key, &str, Vec<String>)> = Vec::new();
        let mut counts = Vec::new();
        for (open, field) in columns {
            for (key, row) in rows(open) {
                let setting = format!("&{field} {}", self.ty(&row.ty, &Place::default()));
                match objects.iter_mut().find(|(other, ..)| *other == key) {
                    Some((.., settings)) => settings.push(setting),
                    None => objects.push((key, row.name, [format!("&id {}", table.id_value(key)), setting].into())),
                }
            }
            counts.push(rows(open).count());
        }
        let mut fields = Vec::from([format!("&id {id} UNIQUE")]);
        for ((_, field), count) in columns.iter().zip(counts) {
            fields.push(format!("&{field}{}", if count < objects.len() { " OPTIONAL" } else { "" }));
        }
        let (mut text, mut members) = (format!("{class} ::= CLASS {}\n\n", text::braces(&fields, ",")), Vec::new());
        for (_, row, settings) in objects {
            let name = self.names.fresh(row);
            text += &format!("{name} {class} ::= {}\n", text::braces(&settings, ","));
            members.push(name);
        }
        match members.last_mut() {
            Some(last) if table.is_extensible => *last += ", ...",
            Some(_) => {}
            None => members.push("...".into()),
        }
        text + &format!("\n{set} {class} ::= {}", text::braces(&members, " |"))
    }
}
