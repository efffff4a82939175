//! Evaluates subtype and contents constraints (X.680 51, X.682 11).

use std::mem::discriminant;
use std::ops::Bound;
use std::rc::Rc;

use num_bigint::BigInt;

use super::Resolver;
use super::names::Scope;
use super::tables::table_notation;
use super::types::Stage;
use crate::model::{
    Constraint, Contents, Form, Inner, Origin, Presence, Ranges, Real, Simple, Structure, StructureKind, Subtype,
    TimeKind, TypeId, Value,
};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::ast::{self, ComponentConstraint, ConstraintKind, Endpoint};

/// What the members of a set are.
#[derive(Clone, Copy)]
enum Domain {
    Values(TypeId),
    /// Inside FROM.
    Characters,
}

impl Resolver<'_> {
    /// Evaluates the constraints written on `id` itself, whose form must be known.
    pub(super) fn constrain(&mut self, id: TypeId) -> Result<()> {
        let written = match &self.slots[id.0].constraints {
            Stage::Done => return Ok(()),
            Stage::Running => return fail(self.schema[id].span, "this type is constrained by itself"),
            Stage::Written(written) => written.clone(),
        };
        self.slots[id.0].constraints = Stage::Running;
        let result = written.iter().try_for_each(|it| self.nested(it.span, |this| this.add_constraint(id, it)));
        self.slots[id.0].constraints = if result.is_ok() { Stage::Done } else { Stage::Written(written) };
        result
    }

    pub(super) fn constrain_chain(&mut self, id: TypeId) -> Result<Vec<TypeId>> {
        self.form(id)?;
        let chain: Vec<_> = self.schema.chain(id).collect();
        chain.iter().try_for_each(|&id| self.constrain(id)).map(|()| chain)
    }

    fn add_constraint(&mut self, id: TypeId, constraint: &ast::Constraint) -> Result<()> {
        let (scope, span) = (self.slots[id.0].scope.clone(), constraint.span);
        let is_string = matches!(self.form(id)?, Form::BitString(_) | Form::Simple(Simple::OctetString));
        let subtype = match (self.slots[id.0].field.clone(), table_notation(constraint), &constraint.kind) {
            (Some(field), Some(notation), _) => self.table(id, &field, notation, span)?,
            (_, _, ConstraintKind::Contents { ty, encoded_by }) if is_string => {
                let ty = ty.as_ref().map(|ty| self.child(id, ty, "contents".into())).transpose()?;
                let oid = self.prelude_type("Oid", Vec::new(), &scope, span)?;
                let encoded_by = encoded_by.as_ref().map(|rules| self.value(&scope, rules, oid)).transpose()?;
                self.schema[id].contents = Some(Contents { ty, encoded_by, span });
                None
            }
            (_, _, ConstraintKind::UserDefined) => Some(Subtype::Opaque(span)),
            // Unlike CONSTRAINED BY, a subtype constraint closes the earlier ones even if it cannot be checked.
            _ => Some(match self.subtype(&scope, constraint, Domain::Values(id))? {
                opaque @ Subtype::Opaque(_) => Subtype::Intersection(vec![opaque]),
                subtype => subtype,
            }),
        };
        self.schema[id].constraints.extend(subtype.map(|subtype| Constraint { subtype, span }));
        Ok(())
    }

    fn subtype(&mut self, scope: &Rc<Scope>, set: &ast::Constraint, domain: Domain) -> Result<Subtype> {
        let mut part = |part: &ast::Constraint| self.subtype(scope, part, domain);
        Ok(match &set.kind {
            ConstraintKind::Union(parts) if parts.is_empty() => return fail(set.span, "expected at least one value"),
            ConstraintKind::Union(parts) => Subtype::Union(parts.iter().map(part).collect::<Result<_>>()?),
            ConstraintKind::Intersection(parts) => {
                Subtype::Intersection(parts.iter().map(part).collect::<Result<_>>()?)
            }
            ConstraintKind::AllExcept(removed) => Subtype::Not(Box::new(part(removed)?)),
            ConstraintKind::Extensible { root, additions } => Subtype::Extensible {
                root: Box::new(part(root)?),
                additions: additions.as_deref().map(part).transpose()?.map(Box::new),
            },
            _ => match domain {
                Domain::Values(ty) => self.element(scope, set, ty)?,
                Domain::Characters => self.characters(scope, set)?,
            },
        })
    }

    /// A constraint that does not apply to its type is opaque, like one that cannot be checked.
    fn element(&mut self, scope: &Rc<Scope>, set: &ast::Constraint, ty: TypeId) -> Result<Subtype> {
        let form = self.form(ty)?;
        let is_text = matches!(form, Form::Simple(Simple::String(_)));
        let has_size =
            is_text || matches!(form, Form::BitString(_) | Form::List(..) | Form::Simple(Simple::OctetString));
        Ok(match (&set.kind, form) {
            (_, Form::Open(_)) => Subtype::Opaque(set.span),
            (ConstraintKind::Value(value), _) => Subtype::of(self.value(scope, value, ty)?),
            (ConstraintKind::Range(lower, upper), Form::Integer(_)) => {
                self.integer_range(lower, upper, |this, value| this.integer_of(scope, value, ty))?
            }
            (ConstraintKind::Range(lower, upper), Form::Simple(Simple::Real)) => {
                Subtype::Reals(self.real_bound(scope, lower, ty)?, self.real_bound(scope, upper, ty)?)
            }
            (ConstraintKind::Type(other), _) => {
                let other = self.node(scope, other, Origin::Elsewhere("subtype".into()), None)?;
                self.contained(other, ty, set.span)?
            }
            (ConstraintKind::Size(sizes), _) if has_size => {
                let number = self.prelude_type("Number", Vec::new(), scope, set.span)?;
                Subtype::Size(Box::new(self.subtype(scope, sizes, Domain::Values(number))?))
            }
            (ConstraintKind::From(characters), _) if is_text => {
                Subtype::Alphabet(Box::new(self.subtype(scope, characters, Domain::Characters)?))
            }
            (ConstraintKind::WithComponent(inner), Form::List(_, element)) => {
                Subtype::Elements(Box::new(self.subtype(scope, inner, Domain::Values(element))?))
            }
            (ConstraintKind::WithComponents { partial, components }, _) => {
                match self.associated(scope, ty, set.span)? {
                    Some(structure) => self.with_components(scope, &structure, components, *partial)?,
                    None => Subtype::Opaque(set.span),
                }
            }
            (ConstraintKind::Settings(settings), Form::Simple(Simple::Time(TimeKind::Time))) => {
                super::settings::parse(&self.text(scope, settings)?, settings.span)?
            }
            _ => Subtype::Opaque(set.span),
        })
    }

    fn characters(&mut self, scope: &Rc<Scope>, set: &ast::Constraint) -> Result<Subtype> {
        match &set.kind {
            ConstraintKind::Value(value) => {
                Ok(Subtype::Integers(self.text(scope, value)?.chars().map(u32::from).map(Ranges::one).collect()))
            }
            ConstraintKind::Range(lower, upper) => {
                self.integer_range(lower, upper, |this, value| this.code_point(scope, value))
            }
            ConstraintKind::Type(other) => {
                let other = self.node(scope, other, Origin::Elsewhere("alphabet".into()), None)?;
                let text = self.prelude_type("Text", Vec::new(), scope, set.span)?;
                Ok(characters_of(&self.contained(other, text, set.span)?))
            }
            _ => Ok(Subtype::Opaque(set.span)),
        }
    }

    fn integer_range(
        &mut self,
        lower: &Endpoint,
        upper: &Endpoint,
        mut number: impl FnMut(&mut Self, &ast::Value) -> Result<BigInt>,
    ) -> Result<Subtype> {
        let mut bound = |end: &Endpoint, inward: i8| {
            let step = if end.excluded { inward } else { 0 };
            end.value.as_ref().map(|value| Ok(number(self, value)? + step)).transpose()
        };
        Ok(Subtype::Integers(Ranges::new(bound(lower, 1)?, bound(upper, -1)?)))
    }

    fn real_bound(&mut self, scope: &Rc<Scope>, end: &Endpoint, ty: TypeId) -> Result<Bound<Real>> {
        let Some(written) = &end.value else { return Ok(Bound::Unbounded) };
        match self.value(scope, written, ty)? {
            Value::Real(real) => Ok(if end.excluded { Bound::Excluded(real) } else { Bound::Included(real) }),
            _ => fail(written.span, "expected a real value"),
        }
    }

    /// The values of `other`, as a subtype of `parent`. Its extension markers do not carry over.
    pub(super) fn contained(&mut self, other: TypeId, parent: TypeId, span: Span) -> Result<Subtype> {
        let mut parts = match (self.form(other)?, self.form(parent)?) {
            (Form::Simple(Simple::String(inner)), Form::Simple(Simple::String(outer))) => {
                let is_narrower = !inner.is_legacy() && !inner.alphabet().covers(&outer.alphabet());
                is_narrower
                    .then(|| Subtype::Alphabet(Box::new(Subtype::Integers(inner.alphabet()))))
                    .into_iter()
                    .collect()
            }
            (Form::Simple(Simple::Time(inner)), Form::Simple(Simple::Time(TimeKind::Time)))
                if let Some(settings) = super::settings::of_useful_type(inner) =>
            {
                vec![super::settings::parse(settings, span)?]
            }
            (Form::Simple(inner), Form::Simple(outer)) if inner != outer => vec![Subtype::Opaque(span)],
            (inner, outer) if discriminant(&inner) == discriminant(&outer) => Vec::new(),
            _ => return fail(span, "this type is not a subtype of the type that it constrains"),
        };
        let shared: Vec<_> = self.schema.chain(parent).skip(1).collect();
        let own: Vec<_> = self.schema.chain(other).take_while(|id| !shared.contains(id)).collect();
        for id in own {
            // A type may constrain a component of its own kind to be of that type, which has no finite expansion.
            if matches!(self.slots[id.0].constraints, Stage::Running)
                && matches!(self.schema.form(id), Form::Structure(_) | Form::List(..))
            {
                return Ok(Subtype::Opaque(span));
            }
            self.constrain(id)?;
            parts.extend(self.schema[id].constraints.iter().map(|constraint| constraint.subtype.root()));
            parts.extend(self.schema[id].contents.as_ref().map(|contents| Subtype::Opaque(contents.span)));
        }
        let subtype = Subtype::Intersection(parts);
        self.spend(subtype.weight(), span).map(|()| subtype)
    }

    fn with_components(
        &mut self,
        scope: &Rc<Scope>,
        of: &Structure,
        written: &[ComponentConstraint],
        partial: bool,
    ) -> Result<Subtype> {
        let mut listed = Vec::new();
        for ComponentConstraint { name, constraint, presence } in written {
            let Some(component) = of.component(&name.text) else {
                return fail(name.span, format!("the constrained type has no component `{}`", name.text));
            };
            let subtype = constraint.as_ref().map(|it| self.subtype(scope, it, Domain::Values(component.ty)));
            // X.680 51.8.10: a full specification lists the optional components that are present.
            let implied = if !partial && component.optional { Presence::Present } else { Presence::Either };
            let (subtype, presence) = (subtype.transpose()?.unwrap_or(Subtype::ALL), presence.unwrap_or(implied));
            listed.push(Inner { name: name.text.clone(), subtype, presence });
        }
        Ok(if partial { Subtype::Components(listed) } else { without_unlisted(of, listed) })
    }
}

fn without_unlisted(of: &Structure, mut listed: Vec<Inner>) -> Subtype {
    if of.kind == StructureKind::Choice {
        let wanted =
            if listed.iter().any(|it| it.presence == Presence::Present) { Presence::Present } else { Presence::Either };
        let chosen = |inner| Subtype::Components(vec![Inner { presence: Presence::Present, ..inner }]);
        return Subtype::Union(listed.into_iter().filter(|inner| inner.presence == wanted).map(chosen).collect());
    }
    for component in of.components.iter().filter(|component| component.optional) {
        if listed.iter().all(|inner| inner.name != component.name) {
            listed.push(Inner { name: component.name.clone(), subtype: Subtype::ALL, presence: Presence::Absent });
        }
    }
    Subtype::Components(listed)
}

/// The characters that occur in a set of strings.
fn characters_of(strings: &Subtype) -> Subtype {
    match strings {
        Subtype::Union(parts) => Subtype::Union(parts.iter().map(characters_of).collect()),
        Subtype::Intersection(parts) => Subtype::Intersection(parts.iter().map(characters_of).collect()),
        Subtype::Alphabet(characters) => (**characters).clone(),
        Subtype::Value(Value::Text(text)) => Subtype::Integers(text.chars().map(u32::from).map(Ranges::one).collect()),
        Subtype::Opaque(_) => strings.clone(),
        _ => Subtype::ALL,
    }
}
