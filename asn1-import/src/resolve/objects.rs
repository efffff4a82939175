//! Classes, objects, object sets and information from them (X.681).

use std::collections::HashSet;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::Resolver;
use super::names::{Entity, Scope};
use crate::model::{Constraint, Form, Origin, Subtype, Symbol, TypeId};
use crate::problem::{Result, fail};
use crate::syntax::ast::{self, ConstraintKind, FieldGovernor, Name, Setting, ValueKind};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassId(pub usize);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ObjectId(pub usize);

#[derive(Clone, Copy)]
pub enum Governor {
    Type(TypeId),
    Class(ClassId),
}

pub struct Class {
    pub syntax: Rc<ast::Class>,
    pub scope: Rc<Scope>,
    pub name: Symbol,
}

/// Its fields are evaluated when needed, since they may lead back to the object.
pub struct Object {
    class: ClassId,
    scope: Rc<Scope>,
    settings: Vec<(Symbol, Setting)>,
    pub name: Option<Symbol>,
}

#[derive(Clone, Default, Eq)]
pub struct ObjectSet {
    pub members: Vec<ObjectId>,
    pub extensible: bool,
    /// For naming instances. It takes no part in comparisons.
    pub name: Option<Symbol>,
}

impl PartialEq for ObjectSet {
    fn eq(&self, other: &Self) -> bool {
        (&self.members, self.extensible) == (&other.members, other.extensible)
    }
}

impl Hash for ObjectSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.members.hash(state);
    }
}

impl ObjectSet {
    fn one(object: ObjectId) -> ObjectSet {
        ObjectSet { members: vec![object], ..ObjectSet::default() }
    }

    fn union(sets: Vec<ObjectSet>) -> ObjectSet {
        let mut seen = HashSet::new();
        ObjectSet {
            members: sets.iter().flat_map(|set| &set.members).copied().filter(|&object| seen.insert(object)).collect(),
            extensible: sets.iter().any(|set| set.extensible),
            name: sets.iter().find_map(|set| set.name.clone()),
        }
    }
}

/// `CLASS.&link.&field`
#[derive(Clone)]
pub struct FieldPath {
    pub class: ClassId,
    pub names: Vec<Name>,
}

impl Resolver<'_> {
    pub(super) fn object(
        &mut self,
        scope: &Rc<Scope>,
        class: ClassId,
        written: &ast::Value,
        name: Option<&Symbol>,
    ) -> Result<ObjectId> {
        match &written.kind {
            ValueKind::Braces(tokens) => {
                self.spend(1, written.span)?;
                let settings = tokens.parse(|parser| parser.object(&self.classes[class.0].syntax))?;
                self.objects.push(Object { class, scope: scope.clone(), settings, name: name.cloned() });
                Ok(ObjectId(self.objects.len() - 1))
            }
            ValueKind::Reference(reference) => match self.lookup(scope, reference)? {
                Entity::Object(object) => Ok(object),
                other => other.mismatch(reference, "an object"),
            },
            _ => fail(written.span, format!("expected an object of the class `{}`", self.classes[class.0].name)),
        }
    }

    pub(super) fn object_set(&mut self, scope: &Rc<Scope>, class: ClassId, set: &ast::Constraint) -> Result<ObjectSet> {
        match &set.kind {
            ConstraintKind::Union(parts) => parts
                .iter()
                .map(|part| self.object_set(scope, class, part))
                .collect::<Result<_>>()
                .map(ObjectSet::union),
            ConstraintKind::Intersection(parts) => self.common_objects(scope, class, parts),
            ConstraintKind::Extensible { root, additions } => {
                let parts = [root].into_iter().chain(additions).map(|part| self.object_set(scope, class, part));
                Ok(ObjectSet { extensible: true, ..ObjectSet::union(parts.collect::<Result<_>>()?) })
            }
            ConstraintKind::Value(value) => match &value.kind {
                ValueKind::Reference(reference) => self.referenced_objects(scope, reference),
                _ => self.object(scope, class, value, None).map(ObjectSet::one),
            },
            ConstraintKind::Type(ty) if let Some(reference) = ty.bare_reference() => {
                self.referenced_objects(scope, reference)
            }
            _ => fail(set.span, "expected an object or an object set"),
        }
    }

    fn common_objects(&mut self, scope: &Rc<Scope>, class: ClassId, parts: &[ast::Constraint]) -> Result<ObjectSet> {
        let mut common = self.object_set(scope, class, &parts[0])?;
        for part in &parts[1..] {
            let (part, keep) = match &part.kind {
                ConstraintKind::AllExcept(removed) => (&**removed, false),
                _ => (part, true),
            };
            let other = self.object_set(scope, class, part)?;
            common.members.retain(|object| other.members.contains(object) == keep);
            common.extensible |= keep && other.extensible;
        }
        Ok(common)
    }

    fn referenced_objects(&mut self, scope: &Rc<Scope>, reference: &ast::Reference) -> Result<ObjectSet> {
        let own_name = scope.dummy(reference).is_none().then(|| reference.name.text.clone());
        match self.lookup(scope, reference)? {
            Entity::Objects(set) => Ok(ObjectSet { name: own_name.or(set.name.clone()), ..set }),
            Entity::Object(object) => Ok(ObjectSet { name: own_name, ..ObjectSet::one(object) }),
            other => other.mismatch(reference, "an object or an object set"),
        }
    }

    /// What governs a field of a class; `None` if that is no fixed type or class.
    fn field_governor(&mut self, class: ClassId, name: &Name) -> Result<Option<Governor>> {
        let key = (class, name.text.clone());
        if let Some(&governor) = self.class_fields.get(&key) {
            return Ok(Some(governor));
        }
        let Class { syntax, scope, name: class_name } = &self.classes[class.0];
        let (scope, label) = (scope.clone(), format!("{class_name}-{}", &name.text[1..]).into());
        let ty = match syntax.field(&name.text).map(|field| &field.governor) {
            Some(FieldGovernor::Fixed(ty)) => ty.clone(),
            Some(_) => return Ok(None),
            None => return fail(name.span, format!("the class `{class_name}` has no field `{}`", name.text)),
        };
        let governor = self.governor(&scope, &ty, &label)?;
        self.class_fields.insert(key, governor);
        Ok(Some(governor))
    }

    /// The type that a field of a class is; `None` for an open type (X.681 14).
    pub(super) fn field_type(&mut self, path: &FieldPath) -> Result<Option<TypeId>> {
        let mut governor = Some(Governor::Class(path.class));
        for name in &path.names {
            let Some(Governor::Class(class)) = governor else { return fail(name.span, "only objects have fields") };
            governor = self.field_governor(class, name)?;
        }
        match governor {
            Some(Governor::Class(_)) => {
                fail(path.names[path.names.len() - 1].span, "this field holds objects, not values")
            }
            Some(Governor::Type(ty)) => Ok(Some(ty)),
            None => Ok(None),
        }
    }

    /// `None` if the object leaves an optional field out.
    pub(super) fn object_field(&mut self, id: ObjectId, name: &Name) -> Result<Option<Entity>> {
        let key = (id, name.text.clone());
        if !self.object_fields.contains_key(&key) {
            let entity = self.nested(name.span, |this| this.evaluate_field(id, name))?;
            self.object_fields.insert(key.clone(), entity);
        }
        Ok(self.object_fields[&key].clone())
    }

    pub(super) fn setting(&self, id: ObjectId, name: &Name) -> Option<(Rc<Scope>, Setting)> {
        let object = &self.objects[id.0];
        let class = &self.classes[object.class.0];
        match object.settings.iter().find(|(field, _)| *field == name.text) {
            Some((_, setting)) => Some((object.scope.clone(), setting.clone())),
            None => Some((class.scope.clone(), class.syntax.field(&name.text)?.default.clone()?)),
        }
    }

    fn evaluate_field(&mut self, id: ObjectId, name: &Name) -> Result<Option<Entity>> {
        let class = self.objects[id.0].class;
        let governor = self.field_governor(class, name)?;
        let Some((scope, setting)) = self.setting(id, name) else { return Ok(None) };
        let owner = self.objects[id.0].name.as_ref().unwrap_or(&self.classes[class.0].name);
        let label: Symbol = format!("{owner}-{}", &name.text[1..]).into();
        let governor = match (governor, &setting) {
            (_, Setting::Type(ty)) => {
                return Ok(Some(Entity::Type(self.node(&scope, ty, Origin::Elsewhere(label), None)?)));
            }
            (Some(governor), _) => governor,
            (None, _) => Governor::Type(self.variable_type(id, name)?),
        };
        self.governed(&scope, governor, &setting, &label).map(Some)
    }

    /// The type that another field of the object gives the field `name`.
    pub(super) fn variable_type(&mut self, id: ObjectId, name: &Name) -> Result<TypeId> {
        let syntax = self.classes[self.objects[id.0].class.0].syntax.clone();
        if let Some(FieldGovernor::Variable(path)) = syntax.field(&name.text).map(|field| &field.governor)
            && let [Entity::Type(ty)] = self.column(&[id], path)?[..]
        {
            return Ok(ty);
        }
        fail(name.span, format!("an object gives `{}` no type", name.text))
    }

    /// All that `objects` hold at the end of a path of fields.
    pub(super) fn column(&mut self, objects: &[ObjectId], path: &[Name]) -> Result<Vec<Entity>> {
        let mut cells: Vec<_> = objects.iter().copied().map(Entity::Object).collect();
        for name in path {
            let objects = ObjectSet::union(cells.drain(..).filter_map(into_objects).collect());
            for object in objects.members {
                cells.extend(self.object_field(object, name)?);
            }
        }
        Ok(cells)
    }

    /// Information from objects (X.681 15).
    pub(super) fn extract(&mut self, scope: &Rc<Scope>, from: Entity, name: &Name) -> Result<Entity> {
        match from {
            Entity::Object(object) => match self.object_field(object, name)? {
                Some(entity) => Ok(entity),
                None => fail(name.span, format!("the object leaves `{}` out", name.text)),
            },
            Entity::Objects(set) => self.extract_from_set(scope, &set, name),
            _ => fail(name.span, "only objects and object sets have fields to take"),
        }
    }

    fn extract_from_set(&mut self, scope: &Rc<Scope>, set: &ObjectSet, name: &Name) -> Result<Entity> {
        let cells = self.column(&set.members, std::slice::from_ref(name))?;
        let class = set.members.first().map(|object| self.objects[object.0].class);
        let Some(Governor::Type(ty)) = class.map(|class| self.field_governor(class, name)).transpose()?.flatten()
        else {
            let objects = ObjectSet::union(cells.into_iter().filter_map(into_objects).collect());
            return Ok(Entity::Objects(ObjectSet { extensible: objects.extensible || set.extensible, ..objects }));
        };
        let mut subtype = self.cell_values(&cells, ty, name.span)?;
        if set.extensible {
            subtype = Subtype::Extensible { root: Box::new(subtype), additions: None };
        }
        let id = self.formed_node(scope, Form::Reference(ty), Origin::Elsewhere(name.text[1..].into()), name.span)?;
        self.schema[id].constraints.push(Constraint { subtype, span: name.span });
        Ok(Entity::Type(id))
    }
}

fn into_objects(entity: Entity) -> Option<ObjectSet> {
    match entity {
        Entity::Object(object) => Some(ObjectSet::one(object)),
        Entity::Objects(set) => Some(set),
        _ => None,
    }
}
