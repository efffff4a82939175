//! From syntax trees to the [`Schema`].
//!
//! Definitions may refer to each other in any order, and types may recur. So a type starts as an empty node, and its
//! form and its constraints are each worked out when first needed. Needing one while it is being worked out is a cycle.

mod components;
mod constraints;
mod instances;
mod names;
mod objects;
mod prefixes;
mod settings;
mod strings;
mod tables;
mod types;
mod values;

use std::collections::HashMap;
use std::rc::Rc;

use self::names::{Entity, Namespace, Scope};
use self::objects::{Class, ClassId, Governor, Object, ObjectId};
use self::types::Slot;
use crate::model::{Module, ModuleId, NamedValue, Origin, Schema, Symbol, TypeId};
use crate::problem::{Report, Result, fail};
use crate::source::Span;
use crate::syntax::ast;

/// The last module that [`resolve`] is given.
pub const PRELUDE: &str = include_str!("prelude.asn");

/// How many definitions may wait for each other.
const DEEPEST: usize = 200;
/// How many types, values and constraints a schema may expand to. The largest published ones need a few percent.
const BUDGET: usize = 4_000_000;

/// A top-level assignment with its actual parameters, if any.
type Definition = (ModuleId, usize, Vec<Entity>);

struct Resolver<'r> {
    modules: &'r [ast::Module],
    namespaces: Vec<Namespace<'r>>,
    report: &'r mut Report,
    schema: Schema,
    /// The notation behind each of the schema's types.
    slots: Vec<Slot>,
    classes: Vec<Class>,
    objects: Vec<Object>,
    /// `None` while being worked out.
    definitions: HashMap<Definition, Option<Entity>>,
    /// Types written as actual parameters, by their notation, so that equal instances are one.
    arguments: HashMap<(ModuleId, String, Vec<Entity>), TypeId>,
    class_fields: HashMap<(ClassId, Symbol), Governor>,
    object_fields: HashMap<(ObjectId, Symbol), Option<Entity>>,
    depth: usize,
    spent: usize,
}

pub fn resolve(modules: &[ast::Module], report: &mut Report) -> Option<Schema> {
    let namespaces = names::namespaces(modules, report);
    report.proceed()?;
    let mut resolver = Resolver {
        modules,
        namespaces,
        report,
        schema: Schema::default(),
        slots: Vec::new(),
        classes: Vec::new(),
        objects: Vec::new(),
        definitions: HashMap::new(),
        arguments: HashMap::new(),
        class_fields: HashMap::new(),
        object_fields: HashMap::new(),
        depth: 0,
        spent: 0,
    };
    resolver.schema.modules = (0..modules.len() - 1).map(|index| resolver.module(ModuleId(index))).collect();
    resolver.finish_types();
    resolver.report.proceed()?;
    resolver.warn_of_missing_imports();
    Some(resolver.schema)
}

impl Resolver<'_> {
    fn module(&mut self, id: ModuleId) -> Module {
        let ast::Module { name, docs, assignments, .. } = &self.modules[id.0];
        let mut module = Module { name: name.text.clone(), docs: docs.clone(), types: Vec::new(), values: Vec::new() };
        let scope = Scope::of(id);
        for (index, assignment) in assignments.iter().enumerate() {
            let ast::Assignment { name, docs, parameters, .. } = assignment;
            if !parameters.is_empty() || self.report.is_full() || self.redefines_string_type(name) {
                continue;
            }
            let entity = self.definition(&scope, (id, index, Vec::new()), name.text.clone(), name.span);
            match self.report.keep(entity) {
                Some(Entity::Type(ty)) if matches!(self.schema[ty].origin, Origin::Assigned(_)) => {
                    module.types.push(ty)
                }
                Some(Entity::Value(value, ty)) => {
                    let (value, docs) = ((*value).clone(), docs.clone());
                    module.values.push(NamedValue { name: name.text.clone(), docs, ty: ty.0, value, span: name.span });
                }
                _ => {}
            }
        }
        module
    }

    /// Works out whatever nothing has needed yet, including the types that this itself brings up.
    fn finish_types(&mut self) {
        let mut next = 0;
        while next < self.slots.len() && !self.report.is_full() && self.spent <= BUDGET {
            let finished = self.finish(TypeId(next));
            self.report.keep(finished);
            next += 1;
        }
    }

    fn nested<T>(&mut self, span: Span, step: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == DEEPEST {
            return fail(span, format!("this is nested, or defined through other definitions, over {DEEPEST} deep"));
        }
        self.depth += 1;
        let result = step(self);
        self.depth -= 1;
        result
    }

    /// A few lines can expand exponentially, through parameters or through definitions that each use the last twice.
    fn spend(&mut self, amount: usize, span: Span) -> Result<()> {
        self.spent += amount;
        if self.spent > BUDGET { fail(span, "the schema expands beyond any reasonable size here") } else { Ok(()) }
    }

    fn ast(&self, scope: &Rc<Scope>) -> &ast::Module {
        &self.modules[scope.module.0]
    }
}
