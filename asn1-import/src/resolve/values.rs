//! Evaluates value notation against its type.

use std::rc::Rc;

use num_bigint::BigInt;

use super::Resolver;
use super::names::{Entity, Scope};
use crate::model::{Base, Form, Origin, Real, Simple, Special, Structure, StructureKind, TypeId, Value, octets};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::ast::{self, ValueKind};
use crate::syntax::{Parser, Tokens};

impl Resolver<'_> {
    pub(super) fn value(&mut self, scope: &Rc<Scope>, written: &ast::Value, ty: TypeId) -> Result<Value> {
        let form = self.form(ty)?;
        let value = self.nested(written.span, |this| match &written.kind {
            ValueKind::Literal(value) => Ok(value.clone()),
            ValueKind::Reference(reference) => this.referenced_value(scope, reference, &form),
            ValueKind::Braces(tokens) => this.braced_value(scope, tokens, ty, &form),
            ValueKind::Chosen(name, value) => match &form {
                Form::Structure(choice) if choice.kind == StructureKind::Choice => {
                    Ok(Value::Chosen(name.text.clone(), Box::new(this.component_value(scope, choice, name, value)?)))
                }
                _ => mismatch(written.span, &form),
            },
            ValueKind::Typed(ty, value) => {
                let ty = this.node(scope, ty, Origin::Elsewhere("value".into()), None)?;
                Ok(Value::Open(Box::new(this.value(scope, value, ty)?)))
            }
            ValueKind::Containing(value) => {
                this.constrain_chain(ty)?;
                match this.schema.contents(ty).and_then(|contents| contents.ty) {
                    Some(contained) => Ok(Value::Containing(Box::new(this.value(scope, value, contained)?))),
                    None => fail(written.span, "the type has no contents constraint"),
                }
            }
        })?;
        adapt(value, &form).map_or_else(|| mismatch(written.span, &form), Ok)
    }

    pub(super) fn integer(&mut self, scope: &Rc<Scope>, written: &ast::Value) -> Result<BigInt> {
        if let ValueKind::Literal(Value::Integer(number)) = &written.kind {
            return Ok(number.clone());
        }
        let ty = self.prelude_type("Number", Vec::new(), scope, written.span)?;
        self.integer_of(scope, written, ty)
    }

    /// A value of the integer type `ty`, which may name its numbers.
    pub(super) fn integer_of(&mut self, scope: &Rc<Scope>, written: &ast::Value, ty: TypeId) -> Result<BigInt> {
        match self.value(scope, written, ty)? {
            Value::Integer(number) => Ok(number),
            _ => fail(written.span, "expected an integer"),
        }
    }

    pub(super) fn referenced_value(
        &mut self,
        scope: &Rc<Scope>,
        reference: &ast::Reference,
        form: &Form,
    ) -> Result<Value> {
        match (reference.plain(), form) {
            (Some(name), Form::Integer(names)) if let Some(named) = names.iter().find(|it| &*it.name == name) => {
                return Ok(Value::Integer(named.number.clone()));
            }
            (Some(name), Form::Enumerated(it)) if it.items.iter().any(|item| &*item.name == name) => {
                return Ok(Value::Item(name.into()));
            }
            _ => {}
        }
        match self.lookup(scope, reference)? {
            Entity::Value(value, _) => self.spend(value.weight(), reference.span).map(|()| (*value).clone()),
            other => other.mismatch(reference, "a value"),
        }
    }

    fn braced_value(&mut self, scope: &Rc<Scope>, tokens: &Tokens, ty: TypeId, form: &Form) -> Result<Value> {
        match form {
            Form::List(_, element) => {
                let elements =
                    tokens.parse(|parser| parser.braced(|parser| self.list_element(scope, parser, *element)));
                elements.map(Value::List)
            }
            Form::BitString(names) => super::strings::named_bits(tokens, names),
            Form::Simple(Simple::Oid | Simple::RelativeOid) => self.arcs(scope, tokens, form),
            Form::Simple(Simple::String(_)) => self.character_list(scope, tokens).map(Value::Text),
            Form::Simple(Simple::Real) => self.real(scope, tokens),
            _ => match self.associated(scope, ty, tokens.span())? {
                Some(structure) if structure.kind != StructureKind::Choice => self.record(scope, tokens, &structure),
                _ => mismatch(tokens.span(), form),
            },
        }
    }

    fn list_element(&mut self, scope: &Rc<Scope>, parser: &mut Parser, element: TypeId) -> Result<Value> {
        let is_labelled = matches!(&self.schema[element].origin, Origin::Inside(_, label) if parser.is(label));
        if is_labelled && !matches!(parser.text(1), "," | "}" | ":" | ".") {
            parser.advance();
        }
        self.value(scope, &*parser.value()?, element)
    }

    fn component_value(
        &mut self,
        scope: &Rc<Scope>,
        of: &Structure,
        name: &ast::Name,
        value: &ast::Value,
    ) -> Result<Value> {
        match of.component(&name.text) {
            Some(component) => self.value(scope, value, component.ty),
            None => fail(name.span, format!("the type has no component `{}`", name.text)),
        }
    }

    fn record(&mut self, scope: &Rc<Scope>, tokens: &Tokens, of: &Structure) -> Result<Value> {
        let written = tokens.parse(|parser| parser.braced(|parser| Ok((parser.identifier()?, parser.value()?))))?;
        let evaluate = |(name, value): (ast::Name, Rc<ast::Value>)| {
            self.component_value(scope, of, &name, &value).map(|value| (name.text, value))
        };
        let record = Value::Record(written.into_iter().map(evaluate).collect::<Result<_>>()?);
        match of.components.iter().find(|it| !it.may_be_absent() && record.component(&it.name).is_none()) {
            Some(missing) => fail(tokens.span(), format!("this value lacks the component `{}`", missing.name)),
            None => Ok(record),
        }
    }

    /// The edition of 1988 wrote the three numbers without their names.
    fn real(&mut self, scope: &Rc<Scope>, tokens: &Tokens) -> Result<Value> {
        let part = |parser: &mut Parser| {
            if matches!(parser.text(0), "mantissa" | "base" | "exponent") && !matches!(parser.text(1), "," | "}") {
                parser.advance();
            }
            self.integer(scope, &*parser.value()?)
        };
        if let [mantissa, base, exponent] = &tokens.parse(|parser| parser.braced(part))?[..]
            && let Some(base) = [Base::Two, Base::Ten].into_iter().find(|&it| BigInt::from(it as u8) == *base)
            && let Ok(exponent) = i32::try_from(exponent)
        {
            return Ok(Value::Real(Real::new(mantissa.clone(), base, exponent.into())));
        }
        fail(tokens.span(), "expected a mantissa, the base 2 or 10, and an exponent of up to 32 bits")
    }
}

/// The value as one of `form`, if it is one or has the same notation.
fn adapt(value: Value, form: &Form) -> Option<Value> {
    use Simple::*;
    let fits = match (&value, form) {
        (Value::Integer(number), Form::Simple(Real)) => {
            return Some(Value::Real(self::Real::new(number.clone(), Base::Ten, 0)));
        }
        (Value::Real(self::Real::Special(Special::MinusZero)), Form::Integer(_)) => {
            return Some(Value::Integer(BigInt::ZERO));
        }
        (Value::Bits(bits), Form::Simple(OctetString)) => return Some(Value::Octets(octets(bits))),
        (Value::Bits(bits), Form::Simple(String(kind))) if kind.is_legacy() => {
            return Some(Value::Octets(octets(bits)));
        }
        // Not ASN.1 since 1994, but still published.
        (Value::Text(text), Form::Simple(OctetString)) => return Some(Value::Octets(text.clone().into_bytes())),
        (Value::Item(name), Form::Enumerated(enumeration)) => enumeration.items.iter().any(|item| item.name == *name),
        (Value::Chosen(name, _), Form::Structure(choice)) => choice.component(name).is_some(),
        (Value::Record(_), Form::Structure(record)) => record.kind != StructureKind::Choice,
        (Value::Null, Form::Simple(Null))
        | (Value::Boolean(_), Form::Simple(Boolean))
        | (Value::Integer(_), Form::Integer(_))
        | (Value::Real(_), Form::Simple(Real))
        | (Value::Bits(_) | Value::Containing(_), Form::BitString(_))
        | (Value::Octets(_) | Value::Containing(_), Form::Simple(OctetString))
        | (Value::Text(_), Form::Simple(String(_) | Time(_) | OidIri | RelativeOidIri))
        | (Value::Arcs(_), Form::Simple(Oid | RelativeOid))
        | (Value::Record(_), Form::Simple(External | EmbeddedPdv | CharacterString | InstanceOf))
        | (Value::List(_), Form::List(..))
        | (Value::Open(_), Form::Open(_)) => true,
        (_, Form::Open(_)) => return Some(Value::Open(Box::new(value))),
        _ => false,
    };
    fits.then_some(value)
}

fn mismatch<T>(span: Span, form: &Form) -> Result<T> {
    let wanted = match form {
        Form::Integer(_) => "an integer",
        Form::Enumerated(_) => "an item of the ENUMERATED",
        Form::BitString(_) => "a bit string",
        Form::List(..) => "a list in braces",
        Form::Structure(it) if it.kind == StructureKind::Choice => "an alternative, a colon and a value",
        Form::Structure(_) => "components in braces",
        Form::Simple(Simple::Boolean) => "TRUE or FALSE",
        Form::Simple(Simple::Oid | Simple::RelativeOid) => "an object identifier",
        Form::Simple(Simple::OctetString) => "an octet string",
        Form::Simple(Simple::String(_) | Simple::Time(_)) => "a string in quotes",
        _ => "a value of the governing type",
    };
    fail(span, format!("expected {wanted}"))
}
