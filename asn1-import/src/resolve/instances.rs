//! Evaluates assignments, once for each distinct list of actual parameters (X.683).

use std::rc::Rc;

use super::names::{Declaration, Entity, Scope, TypeOfValue};
use super::objects::{Class, ClassId, Governor};
use super::{Definition, Resolver};
use crate::model::{Origin, Symbol, TypeId};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::ast::{self, Body, Setting};
use crate::syntax::{Parser, Tokens};

/// How many instances may each be needed by the one before. More means that the parameters grow without end.
const DEEPEST_INSTANCE: usize = 32;

impl Resolver<'_> {
    pub(super) fn lookup(&mut self, scope: &Rc<Scope>, reference: &ast::Reference) -> Result<Entity> {
        let head = self.head(scope, reference, None)?;
        reference.fields.iter().try_fold(head, |entity, field| self.extract(scope, entity, field))
    }

    /// What a reference names, before any of its fields are taken. `user` is the type that the reference is.
    pub(super) fn head(
        &mut self,
        scope: &Rc<Scope>,
        reference: &ast::Reference,
        user: Option<TypeId>,
    ) -> Result<Entity> {
        if let Some(entity) = scope.dummy(reference) {
            return Ok(entity.clone());
        }
        let declaration = self.declaration(scope.module, reference)?;
        let (wanted, given) = (self.assignment(declaration).parameters.len(), reference.arguments.len());
        if wanted != given {
            let name = &reference.name.text;
            return fail(reference.span, format!("`{name}` takes {wanted} parameter(s), but is given {given}"));
        }
        let arguments = self.nested(reference.span, |this| this.arguments(scope, declaration, reference, user))?;
        let label = self.instance_label(reference, &arguments);
        self.definition(scope, (declaration.0, declaration.1, arguments), label, reference.span)
    }

    pub(super) fn definition(&mut self, user: &Scope, key: Definition, label: Symbol, span: Span) -> Result<Entity> {
        match self.definitions.get(&key) {
            Some(Some(entity)) => return Ok(entity.clone()),
            Some(None) => return fail(span, format!("`{label}` is defined in terms of itself")),
            None if user.depth >= DEEPEST_INSTANCE && !key.2.is_empty() => {
                return fail(span, "this parameterized definition expands without end");
            }
            None => self.definitions.insert(key.clone(), None),
        };
        let assignment = self.assignment((key.0, key.1));
        let scope = if key.2.is_empty() { Scope::of(key.0) } else { instance_scope(user, &key, assignment) };
        let entity = self.nested(span, |this| this.evaluate(&scope, assignment, label));
        match &entity {
            Ok(entity) => self.definitions.insert(key, Some(entity.clone())),
            Err(_) => self.definitions.remove(&key),
        };
        entity
    }

    fn evaluate(&mut self, scope: &Rc<Scope>, assignment: &ast::Assignment, label: Symbol) -> Result<Entity> {
        let entity = match &assignment.body {
            Body::Class(syntax) => {
                self.classes.push(Class { syntax: syntax.clone(), scope: scope.clone(), name: label });
                return Ok(Entity::Class(ClassId(self.classes.len() - 1)));
            }
            Body::Type(ty) => self.type_or_class(scope, ty, &label)?,
            Body::Governed(governor, setting) => {
                let governor = self.governor(scope, governor, &label)?;
                self.governed(scope, governor, setting, &label)?
            }
        };
        if let Entity::Type(id) = entity {
            let origin = if assignment.parameters.is_empty() { Origin::Assigned } else { Origin::Instance };
            self.schema[id].origin = origin(label);
            self.schema[id].docs.splice(..0, assignment.docs.clone());
        }
        Ok(entity)
    }

    fn type_or_class(&mut self, scope: &Rc<Scope>, ty: &Rc<ast::Type>, label: &Symbol) -> Result<Entity> {
        match ty.bare_reference() {
            Some(reference) if self.names_class(scope, ty) => self.lookup(scope, reference),
            _ => self.node(scope, ty, Origin::Elsewhere(label.clone()), None).map(Entity::Type),
        }
    }

    pub(super) fn governor(&mut self, scope: &Rc<Scope>, ty: &Rc<ast::Type>, label: &Symbol) -> Result<Governor> {
        match self.type_or_class(scope, ty, label)? {
            Entity::Class(class) => Ok(Governor::Class(class)),
            Entity::Type(id) => Ok(Governor::Type(id)),
            _ => fail(ty.span, "expected a type or a class"),
        }
    }

    pub(super) fn governed(
        &mut self,
        scope: &Rc<Scope>,
        by: Governor,
        setting: &Setting,
        label: &Symbol,
    ) -> Result<Entity> {
        Ok(match (by, setting) {
            (Governor::Type(ty), Setting::One(value)) => {
                Entity::Value(Rc::new(self.value(scope, value, ty)?), TypeOfValue(ty))
            }
            (Governor::Type(ty), Setting::Many(set)) => Entity::Type(self.value_set(scope, ty, set, label)?),
            (Governor::Class(class), Setting::One(object)) => {
                Entity::Object(self.object(scope, class, object, Some(label))?)
            }
            (Governor::Class(class), Setting::Many(set)) => Entity::Objects(self.object_set(scope, class, set)?),
            (_, Setting::Type(ty)) => return fail(ty.span, "expected a value or a set"),
        })
    }

    fn arguments(
        &mut self,
        scope: &Rc<Scope>,
        declaration: Declaration,
        reference: &ast::Reference,
        user: Option<TypeId>,
    ) -> Result<Vec<Entity>> {
        let assignment = self.assignment(declaration);
        let mut arguments = vec![None; assignment.parameters.len()];
        // A governor may be another parameter, so those without governors go first.
        let mut order: Vec<_> = assignment.parameters.iter().zip(&reference.arguments).enumerate().collect();
        order.sort_by_key(|(_, (parameter, _))| parameter.governor.is_some());
        let mut inner = Scope { module: declaration.0, parameters: Vec::new(), ..(**scope).clone() };
        for (index, (parameter, tokens)) in order {
            let label = format!("{}-{}", assignment.name.text, parameter.name.text).into();
            let argument = match &parameter.governor {
                None => self.type_argument(scope, tokens, label, user)?,
                Some(governor) => {
                    let governor = self.governor(&Rc::new(inner.clone()), governor, &label)?;
                    let setting = tokens.parse(|parser| parser.argument(&parameter.name))?;
                    self.governed(scope, governor, &setting, &label)?
                }
            };
            inner.parameters.push((parameter.name.text.clone(), argument.clone()));
            arguments[index] = Some(argument);
        }
        Ok(arguments.into_iter().flatten().collect())
    }

    fn type_argument(
        &mut self,
        scope: &Rc<Scope>,
        tokens: &Tokens,
        label: Symbol,
        user: Option<TypeId>,
    ) -> Result<Entity> {
        let ty = tokens.parse(Parser::ty)?;
        let is_name =
            |reference: &&ast::Reference| reference.fields.is_empty() && self.built_in(scope, reference).is_none();
        // A control section may give instructions to this very occurrence of the name.
        let shares = self.ast(scope).control.is_empty() || self.names_class(scope, &ty);
        if let Some(reference) = ty.bare_reference().filter(is_name).filter(|r| shares || scope.dummy(r).is_some()) {
            return self.lookup(scope, reference);
        }
        if tokens.words().any(|word| word == "@") {
            return self.node(scope, &ty, Origin::Elsewhere(label), user).map(Entity::Type);
        }
        let notation = tokens.words().collect::<Vec<_>>().join(" ");
        let key = (scope.module, notation, tokens.words().filter_map(|word| scope.parameter(word).cloned()).collect());
        if let Some(&id) = self.arguments.get(&key) {
            return Ok(Entity::Type(id));
        }
        let id = self.node(scope, &ty, Origin::Elsewhere(label), None)?;
        self.arguments.insert(key, id);
        Ok(Entity::Type(id))
    }

    /// The name of the definition, followed by one for each argument.
    fn instance_label(&self, reference: &ast::Reference, arguments: &[Entity]) -> Symbol {
        const LONGEST: usize = 120;
        let mut label = reference.name.text.to_string();
        for (argument, tokens) in arguments.iter().zip(&reference.arguments) {
            let first_word = tokens.words().find(|word| word.starts_with(char::is_alphanumeric)).unwrap_or_default();
            let part = match argument {
                Entity::Type(id) => match &self.schema[*id].origin {
                    Origin::Assigned(name) | Origin::Instance(name) => name.to_string(),
                    _ => first_word.to_owned(),
                },
                Entity::Value(value, _) => value.label().unwrap_or_else(|| first_word.to_owned()),
                Entity::Objects(set) if set.members.is_empty() => "Empty".to_owned(),
                Entity::Objects(set) => set.name.as_deref().unwrap_or_default().to_owned(),
                Entity::Object(_) => first_word.to_owned(),
                Entity::Class(_) => continue,
            };
            if label.len() + part.len() < LONGEST && !part.is_empty() {
                label = format!("{label}-{part}");
            }
        }
        label.into()
    }
}

fn instance_scope(user: &Scope, (module, _, arguments): &Definition, assignment: &ast::Assignment) -> Rc<Scope> {
    let names = assignment.parameters.iter().map(|parameter| parameter.name.text.clone());
    let parameters = names.zip(arguments.iter().cloned()).collect();
    Rc::new(Scope { module: *module, home: user.home, parameters, depth: user.depth + 1 })
}
