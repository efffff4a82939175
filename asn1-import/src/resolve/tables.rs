//! Table constraints and component relation constraints (X.682 10).

use std::iter::successors;
use std::rc::Rc;

use super::Resolver;
use super::names::{Entity, Scope};
use super::objects::{FieldPath, Governor, ObjectId, ObjectSet};
use super::types::Stage;
use crate::model::{
    Component, Constraint, Form, Inner, Origin, Presence, Row, Simple, StructureKind, Subtype, Symbol, Table, TypeId,
    Value,
};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::ast::{self, AtPath, ConstraintKind, Name, Setting, TypeKind, ValueKind};
use crate::syntax::{Parser, Tokens};

/// The component that `@` names, seen from the constrained type.
struct Relation {
    owner: TypeId,
    selector: Component,
    /// The field of the class that the selector holds.
    key: Vec<Name>,
    /// The types of the components from the owner down to the constrained type.
    path: Vec<TypeId>,
}

/// The object set and selectors of a constraint that has the notation of a table constraint.
pub fn table_notation(constraint: &ast::Constraint) -> Option<(&Tokens, &[AtPath])> {
    match &constraint.kind {
        ConstraintKind::Relation { objects, selectors } => Some((objects, selectors)),
        ConstraintKind::Value(value) if let ValueKind::Braces(objects) = &value.kind => Some((objects, &[])),
        _ => None,
    }
}

impl Resolver<'_> {
    /// With a table constraint, INSTANCE OF is its associated type, so that the value is typed (X.682 A).
    pub(super) fn instance_of(&mut self, scope: &Rc<Scope>, id: TypeId, ty: &ast::Type) -> Result<Form> {
        let Some((objects, _)) = ty.constraints.first().and_then(|first| table_notation(first)) else {
            return Ok(Form::Simple(Simple::InstanceOf));
        };
        let (module, index) = self.in_prelude("TYPE-IDENTIFIER");
        let Entity::Class(class) =
            self.definition(scope, (module, index, Vec::new()), "TYPE-IDENTIFIER".into(), ty.span)?
        else {
            return fail(ty.span, "expected a class");
        };
        let set = Setting::Many(Rc::new(objects.parse(Parser::set)?));
        let objects = self.governed(scope, Governor::Class(class), &set, &"Objects".into())?;
        self.slots[id.0].constraints = Stage::Written(ty.constraints[1..].to_vec());
        self.prelude_type("InstanceOf", vec![objects], scope, ty.span).map(Form::Reference)
    }

    /// Gives an open type its table. For another field, gives the values that the table admits, unless it is extensible.
    pub(super) fn table(
        &mut self,
        id: TypeId,
        field: &FieldPath,
        notation: (&Tokens, &[AtPath]),
        span: Span,
    ) -> Result<Option<Subtype>> {
        let scope = self.slots[id.0].scope.clone();
        let set = self.object_set(&scope, field.class, &notation.0.parse(Parser::set)?)?;
        let relation = match notation.1 {
            [selector] => self.relation(id, field, selector)?,
            _ => None,
        };
        if let Form::Open(_) = self.schema[id].form {
            match relation {
                _ if set.members.is_empty() => {}
                Some(relation) => self.type_open_type(id, field, &set, relation, span)?,
                None => self.leave_untyped(id, span),
            }
            return Ok(None);
        }
        if set.extensible {
            return Ok(None);
        }
        match relation {
            Some(relation) if relation.path == [id] => self.relate_values(id, field, &set, &relation, span)?,
            _ if !notation.1.is_empty() => {
                self.schema[id].constraints.push(Constraint { subtype: Subtype::Opaque(span), span })
            }
            _ => {}
        }
        let cells = self.column(&set.members, &field.names)?;
        // Published modules leave a set empty for their users to fill, or to say that a field is never used.
        Ok(Some(if cells.is_empty() {
            Subtype::Opaque(span)
        } else {
            Subtype::Table(Box::new(self.cell_values(&cells, id, span)?))
        }))
    }

    fn leave_untyped(&mut self, id: TypeId, span: Span) {
        let reason = "no single sibling of it, or of a component around it, selects its type";
        self.schema.leave_untyped(id, span, reason, self.report);
    }

    /// The union of values and value sets of the type `ty`.
    pub(super) fn cell_values(&mut self, cells: &[Entity], ty: TypeId, span: Span) -> Result<Subtype> {
        let parts = cells.iter().map(|cell| match cell {
            Entity::Value(value, _) => Ok(Subtype::of((**value).clone())),
            Entity::Type(set) => self.contained(*set, ty, span),
            _ => fail(span, "this field holds objects, not values"),
        });
        parts.collect::<Result<_>>().map(Subtype::Union)
    }

    /// The types that `id` is written in, innermost first, each with its own type on the way down.
    fn enclosing(&self, id: TypeId) -> Vec<(TypeId, TypeId)> {
        let up = |&(outer, _): &(TypeId, TypeId)| Some((self.slots[outer.0].parent?, outer));
        let levels = successors(up(&(id, id)), up);
        levels.filter(|&(outer, _)| matches!(self.schema[outer].form, Form::Structure(_))).collect()
    }

    /// `None` if the selector lies inside a component that the constrained type is not in.
    fn relation(&mut self, id: TypeId, field: &FieldPath, at: &AtPath) -> Result<Option<Relation>> {
        let levels = self.enclosing(id);
        let component =
            |level: usize, name: &Name| self.schema.structure(levels[level].0)?.component(&name.text).cloned();
        // Published modules miscount the levels, so the search goes on from the one that they name.
        let mut candidates: Vec<_> = (0..levels.len()).collect();
        match at.dots {
            0 => candidates.reverse(),
            dots => candidates.rotate_left((dots - 1).min(levels.len())),
        }
        let first = &at.names[0];
        let Some((mut level, mut selector)) = candidates.into_iter().find_map(|it| Some((it, component(it, first)?)))
        else {
            return fail(first.span, format!("no type around this constraint has a component `{}`", first.text));
        };
        for name in &at.names[1..] {
            let inner = level.checked_sub(1).filter(|&inner| levels[inner].0 == selector.ty);
            let Some(next) = inner.and_then(|inner| Some((inner, component(inner, name)?))) else { return Ok(None) };
            (level, selector) = next;
        }
        let owner = levels[level].0;
        if self.schema.structure(owner).is_none_or(|structure| structure.kind == StructureKind::Choice) {
            return Ok(None);
        }
        let path = levels[..=level].iter().rev().map(|&(_, inner)| inner).collect();
        Ok(self.key_field(selector.ty, field)?.map(|key| Relation { owner, selector, key, path }))
    }

    fn key_field(&mut self, selector: TypeId, field: &FieldPath) -> Result<Option<Vec<Name>>> {
        self.form(selector)?;
        let written = self.schema.chain(selector).find_map(|id| self.slots[id.0].field.clone());
        let unique = || self.classes[field.class.0].syntax.fields.iter().find(|it| it.unique);
        Ok(written.map(|path| path.names).or_else(|| Some(vec![unique()?.name.clone()])))
    }

    fn key(&mut self, object: ObjectId, relation: &Relation) -> Result<Option<Value>> {
        Ok(match &self.column(&[object], &relation.key)?[..] {
            [Entity::Value(value, _)] => Some((**value).clone()),
            _ => None,
        })
    }

    fn type_open_type(
        &mut self,
        id: TypeId,
        field: &FieldPath,
        set: &ObjectSet,
        relation: Relation,
        span: Span,
    ) -> Result<()> {
        let mut rows = Vec::new();
        for &object in &set.members {
            let Some(key) = self.key(object, &relation)? else { continue };
            for cell in self.column(&[object], &field.names)? {
                let (Entity::Type(ty) | Entity::Value(_, super::names::TypeOfValue(ty))) = cell else { continue };
                rows.push(Row { label: self.row_label(object, ty, &key, &relation.key[0]), id: key.clone(), ty });
            }
        }
        let Relation { owner, selector, path, .. } = relation;
        let table = Table { owner, selector, path, rows, extensible: set.extensible, span };
        self.schema[id].form = Form::Open((!table.rows.is_empty()).then(|| Rc::new(table)));
        Ok(())
    }

    /// The name of the object, or else that of its selector or of its type.
    fn row_label(&mut self, object: ObjectId, ty: TypeId, key: &Value, key_field: &Name) -> Symbol {
        let by_selector = match self.setting(object, key_field) {
            Some((scope, Setting::One(value))) => match &value.kind {
                ValueKind::Reference(it) if scope.dummy(it).is_none() => {
                    Some(it.name.text.trim_start_matches("id-").into())
                }
                _ => None,
            },
            _ => None,
        };
        let by_type = match (&self.slots[ty.0].form, &self.schema[ty].form) {
            (Stage::Written(written), _) if let TypeKind::Reference(it) = &written.kind => Some(it.name.text.clone()),
            (_, &Form::Reference(target)) if let Origin::Assigned(name) = &self.schema[target].origin => {
                Some(name.clone())
            }
            _ => None,
        };
        let by_value = || format!("id-{}", key.label().unwrap_or_default()).into();
        self.objects[object.0].name.clone().or(by_selector).or(by_type).unwrap_or_else(by_value)
    }

    /// Constrains the owner, so that its selector and the component `id` come from one object.
    fn relate_values(
        &mut self,
        id: TypeId,
        field: &FieldPath,
        set: &ObjectSet,
        relation: &Relation,
        span: Span,
    ) -> Result<()> {
        let Origin::Inside(_, name) = self.schema[id].origin.clone() else { return Ok(()) };
        let mut groups: Vec<(Vec<Entity>, Vec<Subtype>)> = Vec::new();
        for &object in &set.members {
            let Some(key) = self.key(object, relation)?.map(Subtype::of) else { continue };
            let cells = self.column(&[object], &field.names)?;
            match groups.iter_mut().find(|(other, _)| *other == cells) {
                Some((_, keys)) => keys.push(key),
                None => groups.push((cells, vec![key])),
            }
        }
        let inner = |name: &Symbol, subtype| Inner { name: name.clone(), subtype, presence: Presence::Either };
        let mut rows = Vec::new();
        for (cells, keys) in groups {
            let values = self.cell_values(&cells, id, span)?;
            rows.push(Subtype::Components(vec![
                inner(&relation.selector.name, Subtype::Union(keys)),
                inner(&name, values),
            ]));
        }
        if !rows.is_empty() {
            let subtype = Subtype::Table(Box::new(Subtype::Union(rows)));
            self.schema[relation.owner].constraints.push(Constraint { subtype, span });
        }
        Ok(())
    }
}
