//! A DEFAULT must be a value of its type (X.680 25.14).
//!
//! One that is not can never be sent, so OPTIONAL gives the same encodings.

use std::ops::Bound;

use crate::model::limits::Extent;
use crate::model::{Form, Inner, Presence, Ranges, Real, Schema, Simple, Subtype, TypeId, Value, significant};
use crate::problem::Report;

pub fn check(schema: &mut Schema, report: &mut Report) {
    for id in schema.ids() {
        let Some((value, span)) = schema.defaults.remove(&id) else { continue };
        let value = sized(schema, id, value);
        if is_valid(schema, id, &value) {
            schema.defaults.insert(id, (value, span));
        } else {
            let message = "the DEFAULT breaks the constraints of its own type, so the component is an `Option` instead";
            schema.note(id, span, message.to_owned(), report);
        }
    }
}

/// X.680 22.7: named bits take as many trailing zeros as their size needs.
fn sized(schema: &Schema, id: TypeId, value: Value) -> Value {
    let (Value::Bits(bits), true) = (&value, schema.form(id).has_named_bits()) else { return value };
    let mut bits = significant(bits).to_vec();
    let sizes =
        Extent::of_sizes(&Subtype::in_series(&schema.constraints(id))).valid.intersect(&Ranges::at_least(bits.len()));
    if let Some(size) = sizes.lower().and_then(|size| u16::try_from(size).ok()) {
        bits.resize(size.into(), false);
    }
    Value::Bits(bits)
}

fn is_valid(schema: &Schema, id: TypeId, value: &Value) -> bool {
    let (form, value) = (schema.form(id), &sized(schema, id, value.clone()));
    let parts_are_valid = match (form, value) {
        (Form::Simple(Simple::String(kind)), Value::Text(text)) => kind.alphabet().covers(&characters(text)),
        (Form::List(_, element), Value::List(values)) => values.iter().all(|value| is_valid(schema, *element, value)),
        (Form::Structure(structure), _) => structure
            .components
            .iter()
            .all(|it| value.component(&it.name).is_none_or(|value| is_valid(schema, it.ty, value))),
        _ => true,
    };
    let series = Subtype::in_series(&schema.constraints(id));
    parts_are_valid && series.iter().all(|subtype| admits(subtype, value) != Some(false))
}

fn characters(text: &str) -> Ranges {
    text.chars().map(u32::from).map(Ranges::one).collect()
}

/// `None` if there is no telling.
fn admits(subtype: &Subtype, value: &Value) -> Option<bool> {
    let has_size = |sizes: &Subtype, size: usize| Some(sizes.integers()?.contains(size));
    match (subtype, value) {
        (Subtype::Union(parts), _) => all(parts.iter().map(|part| Some(!admits(part, value)?))).map(|none| !none),
        (Subtype::Intersection(parts), _) => all(parts.iter().map(|part| admits(part, value))),
        (Subtype::Not(part), _) => Some(!admits(&part.root(), value)?),
        (Subtype::Table(rows), _) => admits(rows, value),
        (Subtype::Extensible { .. }, _) => Some(true),
        (Subtype::Integers(ranges), Value::Integer(number)) => Some(ranges.contains(number.clone())),
        (Subtype::Reals(lower, upper), Value::Real(real)) => Some(is_between(lower, real, upper)),
        (Subtype::Value(Value::Bits(only)), Value::Bits(bits)) => Some(significant(only) == significant(bits)),
        (Subtype::Value(Value::Real(only)), Value::Real(real)) => Some(only == real || only.to_f64() == real.to_f64()),
        // These may be equal though written differently.
        (Subtype::Value(only @ (Value::Record(_) | Value::List(_))), _) => (only == value).then_some(true),
        (Subtype::Value(only), _) => Some(only == value),
        (Subtype::Size(sizes), Value::Bits(bits)) => has_size(sizes, bits.len()),
        (Subtype::Size(sizes), Value::Octets(octets)) => has_size(sizes, octets.len()),
        (Subtype::Size(sizes), Value::Text(text)) => has_size(sizes, text.chars().count()),
        (Subtype::Size(sizes), Value::List(values)) => has_size(sizes, values.len()),
        (Subtype::Alphabet(alphabet), Value::Text(text)) => Some(alphabet.integers()?.covers(&characters(text))),
        (Subtype::Elements(each), Value::List(values)) => all(values.iter().map(|value| admits(each, value))),
        (Subtype::Components(inners), Value::Record(_) | Value::Chosen(..)) => {
            all(inners.iter().map(|inner| admits_component(inner, value)))
        }
        _ => None,
    }
}

fn admits_component(inner: &Inner, whole: &Value) -> Option<bool> {
    match (whole.component(&inner.name), inner.presence) {
        (Some(_), Presence::Absent) | (None, Presence::Present) => Some(false),
        (Some(value), _) => admits(&inner.subtype, value),
        (None, _) => Some(true),
    }
}

fn is_between(lower: &Bound<Real>, real: &Real, upper: &Bound<Real>) -> bool {
    let bounds = (lower.as_ref().map(Real::to_f64), upper.as_ref().map(Real::to_f64));
    std::ops::RangeBounds::contains(&bounds, &real.to_f64())
}

fn all(answers: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let answers: Vec<_> = answers.collect();
    if answers.contains(&Some(false)) { Some(false) } else { (!answers.contains(&None)).then_some(true) }
}
