//! Creates type nodes and works out their forms.

use std::collections::HashSet;
use std::rc::Rc;

use num_bigint::BigInt;

use super::Resolver;
use super::names::{Entity, Scope};
use super::objects::FieldPath;
use crate::model::{Enumeration, Form, NamedNumber, Origin, Simple, StringKind, StructureKind, Symbol, Type, TypeId};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::ast::{self, TypeKind};

/// How many references may lie between a type and the built-in type that it is.
const LONGEST_CHAIN: usize = 100;
/// What a node counts against the budget, where a value counts 1.
const COST: usize = 10;

/// A part of a type, on its way from notation to the schema.
pub enum Stage<T> {
    Written(T),
    Running,
    Done,
}

pub struct Slot {
    pub scope: Rc<Scope>,
    /// The type that this one is written in.
    pub parent: Option<TypeId>,
    pub form: Stage<Rc<ast::Type>>,
    pub constraints: Stage<Vec<Rc<ast::Constraint>>>,
    pub default: Option<Rc<ast::Value>>,
    pub is_dummy: bool,
    /// Set with the form, if the type is a field of a class.
    pub field: Option<FieldPath>,
}

impl Resolver<'_> {
    pub(super) fn node(
        &mut self,
        scope: &Rc<Scope>,
        ty: &Rc<ast::Type>,
        origin: Origin,
        parent: Option<TypeId>,
    ) -> Result<TypeId> {
        let id = self.formed_node(scope, Form::Simple(Simple::Null), origin, ty.span)?;
        let slot = &mut self.slots[id.0];
        (slot.parent, slot.form) = (parent, Stage::Written(ty.clone()));
        slot.constraints = Stage::Written(ty.constraints.clone());
        Ok(id)
    }

    pub(super) fn formed_node(&mut self, scope: &Rc<Scope>, form: Form, origin: Origin, span: Span) -> Result<TypeId> {
        self.spend(COST, span)?;
        self.schema.types.push(Type::new(origin, scope.home, self.ast(scope).tags, span, form));
        let (form, constraints) = (Stage::Done, Stage::Done);
        self.slots.push(Slot {
            scope: scope.clone(),
            parent: None,
            form,
            constraints,
            default: None,
            is_dummy: false,
            field: None,
        });
        Ok(TypeId(self.slots.len() - 1))
    }

    /// A node for a type written inside `parent`.
    pub(super) fn child(&mut self, parent: TypeId, ty: &Rc<ast::Type>, label: Symbol) -> Result<TypeId> {
        let scope = self.slots[parent.0].scope.clone();
        self.node(&scope, ty, Origin::Inside(parent, label), Some(parent))
    }

    /// X.680 16.8: a value set is its governor, constrained.
    pub(super) fn value_set(
        &mut self,
        scope: &Rc<Scope>,
        of: TypeId,
        set: &Rc<ast::Constraint>,
        label: &Symbol,
    ) -> Result<TypeId> {
        let id = self.formed_node(scope, Form::Reference(of), Origin::Elsewhere(label.clone()), set.span)?;
        self.slots[id.0].constraints = Stage::Written(vec![set.clone()]);
        Ok(id)
    }

    pub(super) fn prelude_type(
        &mut self,
        name: &str,
        arguments: Vec<Entity>,
        user: &Scope,
        span: Span,
    ) -> Result<TypeId> {
        let (module, index) = self.in_prelude(name);
        match self.definition(user, (module, index, arguments), name.into(), span)? {
            Entity::Type(id) => Ok(id),
            _ => fail(span, format!("`{name}` is not a type")),
        }
    }

    pub(super) fn finish(&mut self, id: TypeId) -> Result<()> {
        self.form(id)?;
        self.constrain(id)?;
        if let Some(default) = self.slots[id.0].default.clone() {
            let value = self.value(&self.slots[id.0].scope.clone(), &default, id)?;
            self.schema.defaults.insert(id, (value, default.span));
        }
        Ok(())
    }

    /// The form of the built-in type behind `id`. Afterwards the schema can follow the references itself.
    pub(super) fn form(&mut self, id: TypeId) -> Result<Form> {
        let mut chain = vec![id];
        while let Some(&last) = chain.last().filter(|_| chain.len() <= LONGEST_CHAIN) {
            self.shape(last)?;
            match self.schema[last].form.target() {
                None => return Ok(self.schema[last].form.clone()),
                Some(target) if chain.contains(&target) => return self.cycle(target),
                Some(target) => chain.push(target),
            }
        }
        fail(self.schema[id].span, format!("this type is defined through more than {LONGEST_CHAIN} others"))
    }

    fn cycle<T>(&self, id: TypeId) -> Result<T> {
        fail(self.schema[id].span, "this type is defined in terms of itself")
    }

    fn shape(&mut self, id: TypeId) -> Result<()> {
        let ty = match &self.slots[id.0].form {
            Stage::Done => return Ok(()),
            Stage::Running => return self.cycle(id),
            Stage::Written(ty) => ty.clone(),
        };
        self.slots[id.0].form = Stage::Running;
        let scope = self.slots[id.0].scope.clone();
        let shaped = self.nested(ty.span, |this| {
            this.apply_prefixes(&scope, id, &ty)?;
            this.written_form(&scope, id, &ty).map(|form| this.schema[id].form = form)
        });
        self.slots[id.0].form = if shaped.is_ok() { Stage::Done } else { Stage::Written(ty) };
        shaped
    }

    fn written_form(&mut self, scope: &Rc<Scope>, id: TypeId, ty: &ast::Type) -> Result<Form> {
        Ok(match &ty.kind {
            TypeKind::Simple(simple) => Form::Simple(*simple),
            TypeKind::Integer(names) => Form::Integer(self.named_numbers(scope, names)?),
            TypeKind::BitString(names) => Form::BitString(self.named_bits(scope, names)?),
            TypeKind::Enumerated { items, marker } => {
                let marker = marker.or(self.ast(scope).extensibility_implied.then_some(items.len()));
                Form::Enumerated(Rc::new(self.enumeration(scope, items, marker, ty.span)?))
            }
            TypeKind::Structure { kind, members, extensible } => {
                Form::Structure(Rc::new(self.structure(id, *kind, members, *extensible)?))
            }
            TypeKind::List { grouping, label, element } => {
                Form::List(*grouping, self.child(id, element, label.clone().unwrap_or_else(|| "item".into()))?)
            }
            TypeKind::Selection(alternative, choice) => self.selection(id, alternative, choice)?,
            TypeKind::InstanceOf => self.instance_of(scope, id, ty)?,
            TypeKind::AnyDefinedBy(selector) => {
                self.schema[id].notes.push(format!("Its type is defined by `{}`.", selector.text));
                Form::Open(None)
            }
            TypeKind::Reference(reference) => self.referenced_form(scope, id, reference)?,
        })
    }

    /// A name such as `DATE` or `ANY` is reserved in some editions only, so a module's own definition wins.
    pub(super) fn built_in(&self, scope: &Scope, reference: &ast::Reference) -> Option<Form> {
        let name = reference.plain().filter(|name| scope.parameter(name).is_none())?;
        let form = if name == "ANY" { Form::Open(None) } else { Form::Simple(Simple::named(name)?) };
        (StringKind::named(name).is_some() || self.declaration(scope.module, reference).is_err()).then_some(form)
    }

    fn referenced_form(&mut self, scope: &Rc<Scope>, id: TypeId, reference: &ast::Reference) -> Result<Form> {
        if let Some(form) = self.built_in(scope, reference) {
            return Ok(form);
        }
        let head = self.head(scope, reference, Some(id))?;
        if let (Entity::Class(class), [_, ..]) = (&head, &*reference.fields) {
            let path = FieldPath { class: *class, names: reference.fields.clone() };
            let form = self.field_type(&path)?.map_or(Form::Open(None), Form::Reference);
            self.slots[id.0].field = Some(path);
            return Ok(form);
        }
        match reference.fields.iter().try_fold(head, |entity, field| self.extract(scope, entity, field))? {
            Entity::Type(target) => Ok(Form::Reference(target)),
            other => other.mismatch(reference, "a type"),
        }
    }

    fn selection(&mut self, id: TypeId, alternative: &ast::Name, choice: &Rc<ast::Type>) -> Result<Form> {
        let choice = self.child(id, choice, "choice".into())?;
        let component = match self.form(choice)? {
            Form::Structure(it) if it.kind == StructureKind::Choice => it.component(&alternative.text).cloned(),
            _ => return fail(self.schema[choice].span, "only a CHOICE has alternatives to select"),
        };
        let Some(component) = component else {
            return fail(alternative.span, format!("the CHOICE has no alternative `{}`", alternative.text));
        };
        self.schema[id].tags.extend(component.automatic_tag);
        Ok(Form::Reference(component.ty))
    }

    fn named_numbers(&mut self, scope: &Rc<Scope>, names: &[ast::NamedNumber]) -> Result<Rc<[NamedNumber]>> {
        distinct(names.iter().map(|named| (&named.name.text, named.name.span)))?;
        let evaluate = |named: &ast::NamedNumber| match &named.number {
            Some(number) => Ok(numbered(named, self.integer(scope, number)?)),
            None => fail(named.name.span, format!("`{}` needs a number in parentheses", named.name.text)),
        };
        names.iter().map(evaluate).collect()
    }

    fn named_bits(&mut self, scope: &Rc<Scope>, names: &[ast::NamedNumber]) -> Result<Rc<[NamedNumber]>> {
        let bits = self.named_numbers(scope, names)?;
        match bits.iter().position(|bit| u16::try_from(&bit.number).is_err()) {
            Some(at) => fail(names[at].name.span, "a named bit must be numbered from 0 to 65535"),
            None => Ok(bits),
        }
    }

    /// X.680 20.3 to 20.6: an item without a number takes the least free one, and additions rise.
    fn enumeration(
        &mut self,
        scope: &Rc<Scope>,
        written: &[ast::NamedNumber],
        marker: Option<usize>,
        span: Span,
    ) -> Result<Enumeration> {
        if written.is_empty() {
            return fail(span, "an ENUMERATED needs at least one item");
        }
        distinct(written.iter().map(|item| (&item.name.text, item.name.span)))?;
        let numbers = written.iter().map(|item| item.number.as_ref().map(|n| self.integer(scope, n)).transpose());
        let numbers = numbers.collect::<Result<Vec<_>>>()?;
        let root = marker.unwrap_or(written.len());
        let reserved: HashSet<_> = numbers[..root].iter().flatten().cloned().collect();
        let (mut items, mut taken, mut next) = (Vec::new(), HashSet::new(), BigInt::ZERO);
        for (index, (item, number)) in written.iter().zip(numbers).enumerate() {
            while reserved.contains(&next) || taken.contains(&next) {
                next += 1;
            }
            let number = number.unwrap_or_else(|| next.clone());
            if index >= root {
                next = next.max(number.clone());
            }
            if i64::try_from(&number).is_err() {
                return fail(item.name.span, "the number of an item must fit in 64 bits");
            }
            if !taken.insert(number.clone()) {
                return fail(item.name.span, format!("another item has the number {number} already"));
            }
            items.push(numbered(item, number));
        }
        Ok(Enumeration { items, marker })
    }
}

fn numbered(named: &ast::NamedNumber, number: BigInt) -> NamedNumber {
    NamedNumber { name: named.name.text.clone(), number, docs: named.docs.clone() }
}

pub fn distinct<'n>(mut names: impl Iterator<Item = (&'n Symbol, Span)>) -> Result<()> {
    let mut seen = HashSet::new();
    match names.find(|(name, _)| !seen.insert(*name)) {
        Some((name, span)) => fail(span, format!("`{name}` is named twice in this type")),
        None => Ok(()),
    }
}
