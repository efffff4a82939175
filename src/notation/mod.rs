//! Exports Rust types as an ASN.1 module, to hand to those who use other tools.

// Each function here is `#[inline]`, so that only a program that exports pays for compiling it.

mod catalog;
mod constraints;
mod instructions;
mod names;
mod tables;
mod text;
mod types;
mod values;

use crate::Asn1;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use asn1_core::schema::Type;
use catalog::{Catalog, Identity};
use names::Names;
use tables::Table;
use types::Place;

/// The ASN.1 module for `T` and all that it uses, with its tags, constraints, defaults and JER instructions.
///
/// `name` is made a valid module reference if it is none. A `T` that has no name of its own, such as a `Vec`, gets that
/// of the module.
///
/// ```
/// use asn1_zero::{Asn1, notation};
///
/// #[derive(Asn1)]
/// struct Reading {
///     #[asn1(range(1..=4095))]
///     sensor: u16,
///     #[asn1(default = true)]
///     valid: bool,
/// }
///
/// let expected = "\
/// Sensors DEFINITIONS AUTOMATIC TAGS ::= BEGIN
///
/// Reading ::= SEQUENCE {
///     sensor INTEGER (1..4095),
///     valid  BOOLEAN DEFAULT TRUE
/// }
///
/// END
/// ";
/// assert_eq!(notation::module::<Reading>("Sensors"), expected);
/// ```
pub fn module<T: Asn1 + ?Sized>(name: &str) -> String {
    let mut catalog = Catalog::default();
    T::walk(&mut catalog);
    write(&names::reference(name), const { &T::TYPE }, &catalog)
}

#[inline]
fn write(name: &str, root: &'static Type, catalog: &Catalog) -> String {
    let mut module = Module::of(name, root, catalog, Tagging::Automatic);
    if module.has_untagged_parts {
        module = Module::of(name, root, catalog, Tagging::Explicit);
    }
    let tagging = if module.tagging == Tagging::Automatic { "AUTOMATIC" } else { "EXPLICIT" };
    format!("{name} DEFINITIONS {tagging} TAGS ::= BEGIN\n\n{}\n\nEND\n", module.assignments.join("\n\n"))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tagging {
    Automatic,
    Explicit,
}

/// What has a name and is still to be written.
enum Pending {
    Type(String, &'static Type),
    Table(Table),
    Text(String),
}

struct Module<'a> {
    catalog: &'a Catalog,
    tagging: Tagging,
    /// Whether some type has neither written nor automatic tags, which AUTOMATIC TAGS cannot say.
    has_untagged_parts: bool,
    names: Names,
    references: BTreeMap<Identity, String>,
    /// The names of types that no Rust type has, by their notation.
    helpers: BTreeMap<String, String>,
    tables: Vec<Table>,
    /// The named types that are being written in place.
    unfolding: Vec<Identity>,
    /// A stack, so that each definition follows its first use.
    pending: Vec<Pending>,
    assignments: Vec<String>,
}

impl<'a> Module<'a> {
    #[inline]
    fn of(name: &str, root: &'static Type, catalog: &'a Catalog, tagging: Tagging) -> Self {
        let mut module = Self {
            catalog,
            tagging,
            has_untagged_parts: false,
            names: Names::keeping(catalog.first_of_each_name()),
            references: BTreeMap::new(),
            helpers: BTreeMap::new(),
            tables: Vec::new(),
            unfolding: Vec::new(),
            pending: Vec::new(),
            assignments: Vec::new(),
        };
        if catalog::is_assigned(root) {
            module.reference(root);
        } else {
            let name = module.names.fresh(name);
            let ty = module.ty(root, &Place::default());
            module.assignments.push(format!("{name} ::= {ty}"));
        }
        module.pending.reverse();
        while let Some(next) = module.pending.pop() {
            let earlier = module.pending.len();
            let assignment = match next {
                Pending::Type(name, ty) => format!("{name} ::= {}", module.definition(ty)),
                Pending::Table(table) => module.table_definition(&table),
                Pending::Text(text) => text,
            };
            module.assignments.push(assignment);
            module.pending[earlier..].reverse();
        }
        module
    }

    /// The name of the derived type that `ty` is a use of.
    #[inline]
    fn reference(&mut self, ty: &'static Type) -> String {
        let identity = Identity::of(ty);
        if let Some(name) = self.references.get(&identity) {
            return name.clone();
        }
        let name = self.names.of_type(&identity);
        self.references.insert(identity, name.clone());
        self.pending.push(Pending::Type(name.clone(), catalog::own_type(ty)));
        name
    }

    /// A name for a type that is better, or can only be, written apart.
    #[inline]
    fn helper(&mut self, name: &str, notation: String) -> String {
        if let Some(name) = self.helpers.get(&notation) {
            return name.clone();
        }
        let name = self.names.fresh(name);
        self.pending.push(Pending::Text(format!("{name} ::= {notation}")));
        self.helpers.insert(notation, name.clone());
        name
    }
}
