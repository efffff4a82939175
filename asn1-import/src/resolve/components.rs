//! The components of SEQUENCE, SET and CHOICE: COMPONENTS OF and automatic tags (X.680 25 to 29).

use std::rc::Rc;

use super::Resolver;
use super::names::Scope;
use super::types::distinct;
use crate::model::{Component, Form, Mode, Simple, Structure, StructureKind, Tag, TagClass, TagDefault, TypeId};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::ast::{self, Member, TypeKind};

impl Resolver<'_> {
    pub(super) fn structure(
        &mut self,
        id: TypeId,
        kind: StructureKind,
        members: &[Member],
        extensible: bool,
    ) -> Result<Structure> {
        let scope = self.slots[id.0].scope.clone();
        if kind == StructureKind::Choice && members.is_empty() {
            return fail(self.schema[id].span, "a CHOICE needs at least one alternative");
        }
        let mut components = Vec::new();
        for member in members {
            match &member.name {
                Some(name) => components.push(self.component(id, name, member)?),
                None => components.extend(self.components_of(id, member)?),
            }
        }
        distinct(components.iter().map(|component| (&component.name, component.span)))?;
        // Decided before COMPONENTS OF is expanded, and applied after (X.680 25.3).
        let is_tagged = members.iter().any(|member| member.name.is_some() && member.ty.is_tagged());
        if self.ast(&scope).tags == TagDefault::Automatic && !is_tagged {
            self.tag_automatically(&mut components);
        }
        Ok(Structure { kind, components, extensible: extensible || self.ast(&scope).extensibility_implied })
    }

    fn component(&mut self, parent: TypeId, name: &ast::Name, member: &Member) -> Result<Component> {
        let ty = self.child(parent, &member.ty, name.text.clone())?;
        let slot = &mut self.slots[ty.0];
        slot.default = member.default.clone();
        slot.is_dummy = is_dummy(&slot.scope, &member.ty) && !member.ty.is_tagged();
        Ok(Component {
            name: name.text.clone(),
            ty,
            optional: member.optional || member.default.is_some(),
            placement: member.placement,
            automatic_tag: None,
            docs: member.docs.clone(),
            span: name.span,
        })
    }

    fn components_of(&mut self, parent: TypeId, member: &Member) -> Result<Vec<Component>> {
        let source = self.child(parent, &member.ty, "components".into())?;
        let structure = match self.form(source)? {
            Form::Structure(structure) if structure.kind != StructureKind::Choice => structure,
            _ => return fail(member.ty.span, "COMPONENTS OF needs a SEQUENCE or a SET"),
        };
        self.spend(structure.components.len(), member.ty.span)?;
        let root = structure.components.iter().filter(|component| component.placement.is_root());
        Ok(root.map(|it| Component { placement: member.placement, span: member.ty.span, ..it.clone() }).collect())
    }

    fn tag_automatically(&self, components: &mut [Component]) {
        let mut order: Vec<_> = components.iter_mut().collect();
        order.sort_by_key(|component| !component.placement.is_root());
        for (number, component) in (0..).zip(order) {
            let mode = if self.slots[component.ty.0].is_dummy { Mode::Explicit } else { Mode::Implicit };
            component.automatic_tag = Some(Tag { class: TagClass::Context, number, mode });
        }
    }

    /// The components that values and inner constraints of a type name, which some built-in types have too.
    pub(super) fn associated(&mut self, scope: &Scope, id: TypeId, span: Span) -> Result<Option<Rc<Structure>>> {
        let name = match self.form(id)? {
            Form::Structure(structure) => return Ok(Some(structure)),
            Form::Simple(Simple::Real) => "Real",
            Form::Simple(Simple::EmbeddedPdv | Simple::External) => "Pdv",
            Form::Simple(Simple::CharacterString) => "Characters",
            Form::Simple(Simple::InstanceOf) => "Instance",
            _ => return Ok(None),
        };
        let associated = self.prelude_type(name, Vec::new(), scope, span)?;
        self.associated(scope, associated, span)
    }
}

/// A tag on a dummy reference is explicit, since the actual type might be a CHOICE (X.680 31.2.7 c).
pub fn is_dummy(scope: &Scope, ty: &ast::Type) -> bool {
    matches!(&ty.kind, TypeKind::Reference(it) if it.fields.is_empty() && scope.dummy(it).is_some())
}
