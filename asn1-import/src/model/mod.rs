//! A schema with its references resolved, its values evaluated and its parameterized types instantiated.

mod constraint;
pub mod jer;
pub mod limits;
mod ranges;
mod tags;
mod types;
mod value;

use std::collections::HashMap;
use std::iter::successors;
use std::ops::{Index, IndexMut};
use std::rc::Rc;

pub use constraint::{Constraint, Contents, Inner, Presence, Subtype};
pub use ranges::Ranges;
pub use tags::{Mode, Outermost, Tag, TagClass, TagDefault};
pub use types::*;
pub use value::{Base, Real, Special, Value, octets, significant};

use crate::problem::{Report, sentence};
use crate::source::Span;

pub type Symbol = Rc<str>;
pub type Docs = Vec<String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ModuleId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TypeId(pub usize);

#[derive(Default)]
pub struct Schema {
    pub modules: Vec<Module>,
    pub types: Vec<Type>,
    /// The DEFAULT of each component that has one, by the component's type.
    pub defaults: HashMap<TypeId, (Value, Span)>,
    /// The sibling that selects the open types inside a component, by the component's type.
    pub selectors: HashMap<TypeId, Symbol>,
}

pub struct Module {
    pub name: Symbol,
    pub docs: Docs,
    pub types: Vec<TypeId>,
    pub values: Vec<NamedValue>,
}

pub struct NamedValue {
    pub name: Symbol,
    pub docs: Docs,
    pub ty: TypeId,
    pub value: Value,
    pub span: Span,
}

impl Schema {
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = TypeId> + use<> {
        (0..self.types.len()).map(TypeId)
    }

    /// `id`, the type that it refers to, and so on down to a built-in type.
    pub fn chain(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        successors(Some(id), |&id| self[id].form.target())
    }

    pub fn base(&self, id: TypeId) -> TypeId {
        self.chain(id).last().unwrap_or(id)
    }

    pub fn form(&self, id: TypeId) -> &Form {
        &self[self.base(id)].form
    }

    /// All constraints on a type, in the order in which they apply.
    pub fn constraints(&self, id: TypeId) -> Vec<&Constraint> {
        let chain: Vec<_> = self.chain(id).collect();
        chain.into_iter().rev().flat_map(|id| &self[id].constraints).collect()
    }

    pub fn contents(&self, id: TypeId) -> Option<&Contents> {
        self.chain(id).find_map(|id| self[id].contents.as_ref())
    }

    /// Warns of a departure from the schema, and has the type's documentation tell of it.
    pub fn note(&mut self, id: TypeId, span: Span, message: String, report: &mut Report) {
        self[id].notes.push(sentence(&message));
        report.warn(span, message);
    }

    pub fn leave_untyped(&mut self, id: TypeId, span: Span, reason: &str, report: &mut Report) {
        self[id].form = Form::Open(None);
        self.note(id, span, format!("this open type is kept as `Any`, since {reason}"), report);
    }

    pub fn structure(&self, id: TypeId) -> Option<&Rc<Structure>> {
        match self.form(id) {
            Form::Structure(structure) => Some(structure),
            _ => None,
        }
    }
}

impl Index<TypeId> for Schema {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.types[id.0]
    }
}

impl IndexMut<TypeId> for Schema {
    fn index_mut(&mut self, id: TypeId) -> &mut Type {
        &mut self.types[id.0]
    }
}
