//! Decides which types get items, and names them.

use std::collections::{HashMap, HashSet};
use std::iter::successors;

use super::docs::with_notes;
use super::items::{Attribute, Body, Constant, Item, ItemId, Machine, Module, Program, Runtime, Ty};
use super::names::{self, Namer};
use super::usage::Start;
use crate::model::{
    Form, Grouping, ModuleId, NamedValue, Origin, Ranges, Schema, Simple, StructureKind, Symbol, TypeId, Value,
};
use crate::options::Options;
use crate::problem::Report;

/// Why a type has an item.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Purpose {
    /// It stands for the type with its tags, constraints and instructions.
    Whole,
    /// It has the components or items of a type written in place. The rest stays where the type is written.
    Body,
}

pub struct Planner<'p> {
    pub schema: &'p Schema,
    pub options: &'p Options,
    pub raw: HashSet<TypeId>,
    pub report: &'p mut Report,
    program: Program,
    /// For each module; by [`names::letters`], so that no invented name is mistaken for one of the schema.
    namers: Vec<Namer>,
    items: HashMap<(TypeId, Purpose), ItemId>,
    markers: HashMap<(ModuleId, Symbol), ItemId>,
    /// Items that have a name but no body yet.
    pending: Vec<(ItemId, TypeId, Purpose)>,
}

pub fn plan(schema: &Schema, options: &Options, raw: HashSet<TypeId>, report: &mut Report) -> Program {
    let mut namer = Namer::default();
    let module = |module: &crate::model::Module| {
        let name = namer.take(&names::module(&module.name));
        let docs = with_notes(&module.docs, [&format!("The ASN.1 module `{}`.", module.name)]);
        Module { name, docs, items: Vec::new(), constants: Vec::new() }
    };
    let program =
        Program { storage: options.storage, modules: schema.modules.iter().map(module).collect(), items: Vec::new() };
    let namers = schema.modules.iter().map(|_| Namer::default()).collect();
    let mut planner = Planner {
        schema,
        options,
        raw,
        report,
        program,
        namers,
        items: HashMap::new(),
        markers: HashMap::new(),
        pending: Vec::new(),
    };
    let assigned: Vec<_> = schema.modules.iter().flat_map(|module| planner.declare_assigned(&module.types)).collect();
    for (item, id) in assigned {
        planner.pending.push((item, id, Purpose::Whole));
        planner.define_pending();
    }
    for (index, module) in schema.modules.iter().enumerate() {
        planner.program.modules[index].constants = module.values.iter().map(|value| planner.constant(value)).collect();
        planner.define_pending();
    }
    planner.program
}

impl Planner<'_> {
    /// Gives each item with the type that defines it.
    fn declare_assigned(&mut self, types: &[TypeId]) -> Vec<(ItemId, TypeId)> {
        let mut alike: HashMap<String, Vec<TypeId>> = HashMap::new();
        types.iter().for_each(|&id| alike.entry(names::letters(&self.label(id))).or_default().push(id));
        let (mut declared, mut spelled) = (Vec::new(), Namer::default());
        for &id in types {
            let (label, home) = (self.label(id), self.schema[id].home);
            let Some(mut group) = alike.remove(&names::letters(&label)) else { continue };
            self.namers[home.0].take_by(&label, names::letters);
            // Names that differ only in case or hyphens keep their spelling, and stand together in its order.
            group.sort_by_key(|&id| !self.label(id).contains('-'));
            let spell = if group.len() == 1 { names::camel } else { names::verbatim };
            for id in group {
                let item = self.declare(id, Purpose::Whole, spelled.take(&spell(&self.label(id))));
                declared.push((item, self.claim_instance(id, item).unwrap_or(id)));
            }
        }
        declared
    }

    /// In `Entry ::= Pair { A, B }`, the instance takes the name `Entry`.
    fn claim_instance(&mut self, id: TypeId, item: ItemId) -> Option<TypeId> {
        let schema = self.schema;
        let instance = schema.chain(id).skip(1).find(|&next| !schema[next].is_bare() || self.is_whole(next))?;
        let is_free = matches!(schema[instance].origin, Origin::Instance(_))
            && !self.items.contains_key(&(instance, Purpose::Whole));
        (schema[id].is_bare() && is_free && self.is_whole(instance)).then(|| {
            self.items.insert((instance, Purpose::Whole), item);
            instance
        })
    }

    fn declare(&mut self, id: TypeId, purpose: Purpose, name: String) -> ItemId {
        let (ty, item) = (&self.schema[id], ItemId(self.program.items.len()));
        let schema_name = match &ty.origin {
            Origin::Assigned(assigned) if names::hyphenated(assigned) != name => {
                Some(format!("name = {:?}", names::hyphenated(assigned)).into())
            }
            _ => None,
        };
        self.program.items.push(Item {
            module: ty.home,
            name,
            docs: ty.docs.clone(),
            attributes: schema_name.into_iter().collect(),
            body: Body::Alias(Ty::Unit),
            names: Vec::new(),
            borrows: false,
        });
        self.items.insert((id, purpose), item);
        item
    }

    pub fn item(&mut self, id: TypeId, purpose: Purpose) -> ItemId {
        if let Some(&item) = self.items.get(&(id, purpose)) {
            return item;
        }
        let home = self.schema[id].home;
        let marker = marker(&self.schema[id].form).filter(|_| purpose == Purpose::Body).map(|label| (home, label));
        if let Some(&item) = marker.as_ref().and_then(|marker| self.markers.get(marker)) {
            return item;
        }
        let label = marker.as_ref().map_or_else(|| self.label(id), |(_, label)| label.to_string());
        let name = self.namers[home.0].take_by(&names::camel(&label), names::letters);
        let item = self.declare(id, purpose, name);
        self.markers.extend(marker.map(|marker| (marker, item)));
        self.pending.push((item, id, purpose));
        item
    }

    /// What to call a type, in ASN.1's spelling.
    fn label(&self, id: TypeId) -> String {
        match &self.schema[id].origin {
            Origin::Assigned(label) | Origin::Instance(label) | Origin::Elsewhere(label) => label.to_string(),
            Origin::Inside(parent, label) => match self.items.get(&(*parent, Purpose::Whole)) {
                Some(item) => format!("{}-{label}", self.program[*item].name),
                None => format!("{}-{label}", self.label(*parent)),
            },
        }
    }

    /// Whether uses of the type name an item for the whole of it, rather than write it out.
    pub fn is_whole(&self, id: TypeId) -> bool {
        let is_assigned = |id: TypeId| matches!(self.schema[id].origin, Origin::Assigned(_));
        match (&self.schema[id].origin, &self.schema[id].form) {
            (Origin::Assigned(_), _) | (Origin::Instance(_), Form::Structure(_) | Form::Enumerated(_)) => true,
            (_, Form::List(..)) => self.list_cycle(id).is_some_and(|cycle| !cycle.into_iter().any(is_assigned)),
            _ => false,
        }
    }

    /// The types by which a list is its own element, with no struct or enum between.
    pub fn list_cycle(&self, list: TypeId) -> Option<Vec<TypeId>> {
        let next = |&id: &TypeId| match (&self.schema[id].contents, &self.schema[id].form) {
            (Some(contents), _) => contents.ty,
            (None, &Form::List(_, inner) | &Form::Reference(inner)) => Some(inner),
            _ => None,
        };
        let mut seen = HashSet::new();
        let route: Vec<_> = successors(next(&list), next).take_while(|&id| seen.insert(id)).collect();
        route.contains(&list).then_some(route)
    }

    /// Depth first, so that an item is followed by those written inside it.
    fn define_pending(&mut self) {
        while let Some((item, id, purpose)) = self.pending.pop() {
            let waiting = self.pending.len();
            self.define(item, id, purpose);
            self.pending[waiting..].reverse();
            let module = self.program[item].module;
            self.program.modules[module.0].items.push(item);
        }
    }

    fn define(&mut self, item: ItemId, id: TypeId, purpose: Purpose) {
        let ty = &self.schema[id];
        let (body, attributes, notes) = match self.body(id, purpose) {
            Some((body, mut attributes)) if purpose == Purpose::Whole => {
                attributes.extend(self.own_attributes(id));
                (body, attributes, ty.notes.clone())
            }
            Some((body, attributes)) => (body, attributes, Vec::new()),
            None => self.wrapper(id),
        };
        let names = match self.schema.chain(id).skip(1).all(|id| !self.is_whole(id)).then(|| self.schema.form(id)) {
            Some(Form::Integer(names) | Form::BitString(names)) => names.to_vec(),
            _ => Vec::new(),
        };
        let item = &mut self.program.items[item.0];
        item.docs = with_notes(if item.docs.is_empty() { &ty.docs } else { &item.docs }, &notes);
        item.attributes.extend(attributes);
        (item.body, item.names) = (body, names);
    }

    /// A type that adds nothing to another is an alias. A list never is, since it might be its own element.
    fn wrapper(&mut self, id: TypeId) -> (Body, Vec<Attribute>, Vec<String>) {
        let default = self.schema[id].tag_default;
        let mut usage = self.usage(id, Start::Definition, default);
        if usage.attributes.is_empty() && !matches!(usage.ty, Ty::Array(_) | Ty::List(..) | Ty::Containing { .. }) {
            return (Body::Alias(usage.ty), Vec::new(), usage.notes);
        }
        if usage.mentions_tags {
            usage.attributes.splice(..0, super::attributes::tag_default(default));
        }
        (Body::Newtype(usage.ty), usage.attributes, usage.notes)
    }

    fn constant(&mut self, named: &NamedValue) -> Constant {
        let ty = match (&named.value, self.schema.form(named.ty)) {
            (_, Form::Simple(Simple::Oid)) => Ty::Runtime(Runtime::Oid),
            (Value::Integer(number), _) => match self.usage(named.ty, Start::Use, self.schema[named.ty].tag_default).ty
            {
                Ty::Runtime(_) if Machine::I64.values().covers(&Ranges::one(number.clone())) => {
                    Ty::Machine(Machine::I64)
                }
                ty => ty,
            },
            _ => self.usage(named.ty, Start::Use, self.schema[named.ty].tag_default).ty,
        };
        Constant {
            identifier: named.name.clone(),
            docs: named.docs.clone(),
            ty,
            value: named.value.clone(),
            span: named.span,
        }
    }
}

/// A name for a type with only one value. 3GPP writes thousands of these in place, so equal ones share an item.
fn marker(form: &Form) -> Option<Symbol> {
    match form {
        Form::Enumerated(enumeration) if enumeration.marker.is_none() => match &enumeration.items[..] {
            [only] if only.number == 0.into() && only.docs.is_empty() => Some(only.name.clone()),
            _ => None,
        },
        Form::Structure(it) if it.kind == StructureKind::Record(Grouping::Sequence) => {
            (it.components.is_empty() && !it.extensible).then(|| "Empty".into())
        }
        _ => None,
    }
}
