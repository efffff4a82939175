//! A type where it is used: its storage, and the attributes that say the rest.

use super::attributes;
use super::constraints::Restriction;
use super::items::{Attribute, Machine, Runtime, Ty};
use super::plan::{Planner, Purpose};
use crate::model::{Contents, Docs, Form, Grouping, Simple, TagDefault, TypeId, Value};
use crate::problem::sentence;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    Use,
    /// Inside the type's own item, which must not be defined as itself.
    Definition,
}

pub struct Usage {
    pub ty: Ty,
    pub attributes: Vec<Attribute>,
    pub notes: Docs,
    /// Some attribute, at any depth, is a tag.
    pub mentions_tags: bool,
}

/// The types that a use writes out, outermost first, and the named one where it stops doing so.
pub struct Layers {
    pub written: Vec<TypeId>,
    pub named: Option<TypeId>,
}

/// The object identifiers of the rules that have a `Codec` (X.690 12, X.696 32, X.697 42).
const RULES: [(&[u8], &str); 6] = [
    (&[2, 1, 1], "ber"),
    (&[2, 1, 2, 0], "cer"),
    (&[2, 1, 2, 1], "der"),
    (&[2, 1, 6, 0], "oer"),
    (&[2, 1, 6, 1], "coer"),
    (&[2, 1, 7], "jer"),
];

impl Planner<'_> {
    pub fn usage(&mut self, id: TypeId, start: Start, default: TagDefault) -> Usage {
        let (schema, layers) = (self.schema, self.layers(id, start));
        let tags = attributes::tags(schema, &layers.written, default);
        let notes = layers.written.iter().flat_map(|&id| schema[id].notes.clone()).collect();
        let mut usage = Usage { ty: Ty::Unit, mentions_tags: !tags.is_empty(), attributes: tags, notes };
        let restriction = Restriction::new(schema, id, &layers);
        let mut elements = Vec::new();
        usage.ty = match layers.named {
            Some(named) => Ty::Item(self.item(named, Purpose::Whole)),
            None => self.storage(id, &restriction, default, &mut usage, &mut elements),
        };
        if layers.named.is_none() {
            usage.attributes.extend(attributes::kind(schema.form(id), &usage.ty));
        }
        usage.attributes.extend(self.report.keep(restriction.attributes(&usage.ty)).into_iter().flatten());
        usage.attributes.extend((!elements.is_empty()).then_some(Attribute::Each(elements)));
        usage.attributes.extend(attributes::instructions(schema, id, layers.named));
        usage
    }

    /// The attributes that a struct or enum has from the type that it defines.
    pub fn own_attributes(&mut self, id: TypeId) -> Vec<Attribute> {
        let layers = Layers { written: vec![id], named: None };
        let mut attributes = attributes::tags(self.schema, &[id], self.schema[id].tag_default);
        let restrictions = Restriction::new(self.schema, id, &layers).attributes(&Ty::Unit);
        attributes.extend(self.report.keep(restrictions).into_iter().flatten());
        attributes.extend(attributes::flags(self.schema, id, None));
        attributes
    }

    /// A contents constraint changes the storage, so the named type under it is written out too.
    fn layers(&self, id: TypeId, start: Start) -> Layers {
        let mut written: Vec<TypeId> = Vec::new();
        for next in self.schema.chain(id) {
            let has_contents = written.iter().any(|&id| self.schema[id].contents.is_some());
            if self.is_whole(next) && !has_contents && (next != id || start == Start::Use) {
                return Layers { written, named: Some(next) };
            }
            written.push(next);
        }
        Layers { written, named: None }
    }

    fn storage(
        &mut self,
        id: TypeId,
        restriction: &Restriction,
        default: TagDefault,
        usage: &mut Usage,
        elements: &mut Vec<Attribute>,
    ) -> Ty {
        if let Some(containing) = self.schema.contents(id).and_then(|contents| self.containing(id, contents, usage)) {
            return containing;
        }
        let base = self.schema.base(id);
        match &self.schema[base].form {
            Form::Simple(Simple::OctetString) => restriction.octets(),
            Form::Simple(Simple::Real) => restriction.real(),
            Form::Simple(simple) => Ty::from(*simple),
            Form::Integer(_) => restriction.machine().map_or(Ty::Runtime(Runtime::Integer), Ty::Machine),
            form @ Form::BitString(_) => Ty::Runtime(Runtime::BitString { named: form.has_named_bits() }),
            Form::Open(None) | Form::Reference(_) => Ty::Runtime(Runtime::Any),
            Form::Open(Some(_)) | Form::Structure(_) | Form::Enumerated(_) => Ty::Item(self.item(base, Purpose::Body)),
            &Form::List(grouping, id) => {
                let element = self.element(base, id, default);
                *elements = element.attributes;
                usage.notes.extend(element.notes);
                usage.mentions_tags |= element.mentions_tags;
                Ty::List(grouping, Box::new(element.ty))
            }
        }
    }

    /// `each` cannot describe the elements of a list that is its own element.
    fn element(&mut self, list: TypeId, id: TypeId, default: TagDefault) -> Usage {
        if self.list_cycle(list).is_some() {
            let ty = self.without_attributes(id);
            return Usage { ty, attributes: Vec::new(), notes: Vec::new(), mentions_tags: false };
        }
        self.usage(id, Start::Use, default)
    }

    /// For places that take no attributes, a newtype carries them.
    fn without_attributes(&mut self, id: TypeId) -> Ty {
        let schema = self.schema;
        let layers = self.layers(id, Start::Use);
        let is_bare = layers.written.iter().all(|&id| schema[id].is_bare());
        let is_plain = layers.named.is_some()
            || match schema.form(id) {
                Form::Integer(names) | Form::BitString(names) => names.is_empty(),
                form => !matches!(form, Form::List(..) | Form::Simple(Simple::String(_))),
            };
        if is_bare && is_plain {
            self.usage(id, Start::Use, schema[id].tag_default).ty
        } else {
            Ty::Item(self.item(id, Purpose::Whole))
        }
    }

    /// `None` leaves the string as it is.
    fn containing(&mut self, id: TypeId, contents: &Contents, usage: &mut Usage) -> Option<Ty> {
        let rules = contents.encoded_by.as_ref().map(rules_named);
        let (Some(inner), None | Some(Some(_))) = (contents.ty, rules) else {
            let message = "the contents are neither decoded nor checked, since their type or their rules are not known";
            self.report.warn(contents.span, message);
            usage.notes.push(sentence(message));
            return None;
        };
        if matches!(self.schema.form(inner), Form::Open(None)) {
            usage.notes.extend(self.schema[inner].notes.clone());
            return None;
        }
        let wrapper = if matches!(self.schema.form(id), Form::BitString(_)) { "ContainingBits" } else { "Containing" };
        Some(Ty::Containing { wrapper, inner: Box::new(self.without_attributes(inner)), rules: rules.flatten() })
    }
}

fn rules_named(identifier: &Value) -> Option<&'static str> {
    let is_it = |arcs: &[u8]| *identifier == Value::Arcs(arcs.iter().map(|&arc| arc.into()).collect());
    RULES.iter().find(|(arcs, _)| is_it(arcs)).map(|&(_, module)| module)
}

impl Ty {
    /// If not, any open type in it has been left as octets.
    pub fn leads_to_item(&self) -> bool {
        match self {
            Ty::List(_, inner) | Ty::Containing { inner, .. } | Ty::Raw(inner) => inner.leads_to_item(),
            _ => matches!(self, Ty::Item(_)),
        }
    }

    /// Without `sequence_of`, the derive would take it for an OCTET STRING.
    pub fn looks_like_octets(&self) -> bool {
        matches!(self, Ty::List(Grouping::Sequence, element) if **element == Ty::Machine(Machine::U8))
    }
}
