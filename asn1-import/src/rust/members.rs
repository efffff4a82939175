//! The fields of structs and the variants of enums.

use num_bigint::BigInt;

use super::attributes;
use super::docs::with_notes;
use super::items::{Attribute, Body, Member, Role, Runtime, Ty};
use super::names::{self, Namer};
use super::plan::{Planner, Purpose};
use super::usage::{Start, Usage};
use crate::model::jer::{Rename, Texts};
use crate::model::{
    Component, Enumeration, Form, Grouping, Mode, Placement, Structure, StructureKind, Symbol, Table, TagDefault,
    TypeId,
};

type Definition = (Body, Vec<Attribute>);

impl Planner<'_> {
    /// `None` unless the item is a struct or an enum.
    pub fn body(&mut self, id: TypeId, purpose: Purpose) -> Option<Definition> {
        let (schema, ty) = (self.schema, &self.schema[id]);
        match &ty.form {
            // The item that carries attributes for a place that takes none wraps the body, if that has an item too.
            _ if purpose == Purpose::Whole && !self.is_whole(id) => None,
            Form::Structure(structure) => Some(self.structure(structure, ty.tag_default)),
            Form::Open(Some(table)) => Some(self.open(table)),
            Form::Enumerated(items) => {
                let texts = schema.final_instructions(id).text.filter(|_| purpose == Purpose::Whole);
                let tags = attributes::tag_default(ty.tag_default)
                    .filter(|_| purpose == Purpose::Whole && !ty.tags.is_empty());
                Some(enumeration(items, &texts.unwrap_or_default(), tags))
            }
            _ => None,
        }
    }

    fn structure(&mut self, structure: &Structure, default: TagDefault) -> Definition {
        let is_choice = structure.kind == StructureKind::Choice;
        let usages: Vec<_> = structure.components.iter().map(|it| self.usage(it.ty, Start::Use, default)).collect();
        let writes_tags = default != TagDefault::Automatic || !self.derive_tags_alike(structure, &usages);
        let (mut members, mut namer) = (Vec::new(), Namer::default());
        for (component, usage) in structure.components.iter().zip(usages) {
            let name = namer.take(&if is_choice { names::camel } else { names::snake }(&component.name));
            let mut member = Member::new(name, &component.name, Ty::Unit, Role::Plain);
            if let Some(tag) = component.automatic_tag.filter(|_| writes_tags) {
                member.attributes.push(attributes::tag(tag, (!self.is_untagged(component)).then_some(default)));
            }
            members.push(self.component(member, component, usage, structure));
        }
        let mut attributes: Vec<Attribute> = Vec::new();
        attributes.extend((structure.kind == StructureKind::Record(Grouping::Set)).then(|| "set".into()));
        attributes.extend((is_choice && members.iter().all(|it| it.ty == Ty::Unit)).then(|| "choice".into()));
        attributes.extend(attributes::tag_default(default));
        attributes.extend(structure.extensible.then(|| "extensible".into()));
        if structure.extensible && (is_choice || self.options.keep_unknown) {
            let name = if is_choice { unknown_variant(&mut namer) } else { namer.take("unknown") };
            members.push(Member::unknown(name, Runtime::Unknown, None));
        }
        (if is_choice { Body::Enum(members) } else { Body::Struct(members) }, attributes)
    }

    fn is_untagged(&self, component: &Component) -> bool {
        self.schema[component.ty].tags.is_empty() && self.schema.lacks_inner_tag(component.ty)
    }

    /// The derive knows no dummy references, and stops numbering at the first tag that it sees.
    fn derive_tags_alike(&self, structure: &Structure, usages: &[Usage]) -> bool {
        structure.components.iter().zip(usages).all(|(component, usage)| {
            let is_alike = |mode| mode == Mode::Implicit || self.is_untagged(component);
            component.automatic_tag.is_some_and(|tag| is_alike(tag.mode)) && !usage.mentions_tags
        })
    }

    fn component(&self, mut member: Member, component: &Component, usage: Usage, owner: &Structure) -> Member {
        let is_field = owner.kind != StructureKind::Choice;
        member.docs = with_notes(&component.docs, &usage.notes);
        member.ty = if self.raw.contains(&component.ty) { Ty::Raw(Box::new(usage.ty)) } else { usage.ty };
        member.selector =
            self.schema.selectors.get(&component.ty).filter(|name| owner.component(name).is_some()).cloned();
        member.selector.take_if(|_| !member.ty.leads_to_item());
        member.role = match self.schema.defaults.get(&component.ty) {
            Some((value, span)) => Role::Default(value.clone(), *span),
            None if is_field && component.may_be_absent() => Role::Optional,
            None => Role::Plain,
        };
        member.attributes.extend(placement(component, owner));
        member.attributes.extend(usage.attributes);
        let mut name = self.schema.final_instructions(component.ty).name;
        // JER keeps the underscores that the derive's identifier lacks.
        if component.name.contains('_') {
            name = Some(Rename::To(name.map_or_else(|| component.name.to_string(), |it| it.apply(&component.name))));
        }
        member.attributes.extend(name.map(|name| format!("jer(name = {})", attributes::rename(&name)).into()));
        member
    }

    fn open(&mut self, table: &Table) -> Definition {
        let key = match self.schema.form(table.selector.ty) {
            Form::Enumerated(_) => {
                let base = self.schema.base(table.selector.ty);
                Ty::Item(self.item(base, if self.is_whole(base) { Purpose::Whole } else { Purpose::Body }))
            }
            Form::Integer(_) => Ty::Runtime(Runtime::Integer),
            _ => Ty::Runtime(Runtime::Oid),
        };
        let (mut variants, mut namer) = (Vec::new(), Namer::default());
        for row in &table.rows {
            let Usage { ty, attributes, notes, .. } = self.usage(row.ty, Start::Use, TagDefault::Automatic);
            let name = namer.take(&names::camel(&row.label));
            let identifier = names::derived_identifier(&name).into();
            let variant = Member::new(name, &identifier, ty, Role::Row(key.clone(), row.id.clone()));
            variants.push(Member { attributes, docs: with_notes(&[], &notes), ..variant });
        }
        variants.extend(table.extensible.then(|| Member::unknown(unknown_variant(&mut namer), Runtime::Any, None)));
        (Body::Enum(variants), vec!["open".into()])
    }
}

fn placement(component: &Component, owner: &Structure) -> Vec<Attribute> {
    let is_first_of = |wanted: &dyn Fn(Placement) -> bool| {
        owner.components.iter().find(|it| wanted(it.placement)).is_some_and(|it| it.ty == component.ty)
    };
    match component.placement {
        Placement::Addition => vec!["extension".into()],
        Placement::Group(number) => {
            let required = (!component.optional && owner.kind != StructureKind::Choice).then(|| "required".into());
            [format!("extension(group = {number})").into()].into_iter().chain(required).collect()
        }
        Placement::SecondRoot if is_first_of(&|placement| placement != Placement::Root) => {
            vec!["after_additions".into()]
        }
        Placement::Root | Placement::SecondRoot => Vec::new(),
    }
}

fn enumeration(enumeration: &Enumeration, texts: &Texts, tags: Option<Attribute>) -> Definition {
    let is_numbered = enumeration.items.iter().enumerate().any(|(index, item)| item.number != index.into());
    let (mut variants, mut namer) = (Vec::new(), Namer::default());
    for (index, item) in enumeration.items.iter().enumerate() {
        let role = Role::Item(is_numbered.then(|| item.number.clone()));
        let mut variant = Member::new(namer.take(&names::camel(&item.name)), &item.name, Ty::Unit, role);
        variant.docs = item.docs.clone();
        variant.attributes.extend(enumeration.marker.filter(|&marker| index >= marker).map(|_| "extension".into()));
        let spelling = item.name.contains('_').then(|| Rename::To(texts.apply(&item.name)));
        variant.attributes.extend(spelling.as_ref().or(texts.of(&item.name)).map(text));
        variants.push(variant);
    }
    let mut attributes: Vec<_> = tags.into_iter().collect();
    if enumeration.marker.is_some() {
        attributes.push("extensible".into());
        // Its discriminant means nothing, but the one that Rust would pick may be taken.
        let free = (0..).map(BigInt::from).find(|number| enumeration.items.iter().all(|item| item.number != *number));
        variants.push(Member::unknown(unknown_variant(&mut namer), Runtime::Unknown, free.filter(|_| is_numbered)));
    }
    attributes.extend(texts.others.map(|case| text(&Rename::Case(case))));
    (Body::Enum(variants), attributes)
}

fn text(rename: &Rename) -> Attribute {
    format!("jer(text = {})", attributes::rename(rename)).into()
}

/// Many schemas have an item called `unknown` themselves.
fn unknown_variant(namer: &mut Namer) -> String {
    namer.take(if namer.is_taken("Unknown") { "UnknownExtension" } else { "Unknown" })
}

impl Member {
    fn new(name: String, identifier: &Symbol, ty: Ty, role: Role) -> Member {
        let written = names::hyphenated(identifier);
        let renamed = (names::derived_identifier(&name) != written).then(|| format!("name = {written:?}").into());
        let attributes = renamed.into_iter().collect();
        Member { name, identifier: identifier.clone(), docs: Vec::new(), attributes, ty, role, selector: None }
    }

    fn unknown(name: String, holder: Runtime, discriminant: Option<BigInt>) -> Member {
        Member {
            name,
            identifier: "".into(),
            docs: vec!["What a later version of the schema added.".to_owned()],
            attributes: vec!["unknown".into()],
            ty: Ty::Runtime(holder),
            role: Role::Unknown(discriminant),
            selector: None,
        }
    }
}
