//! Constraints as conditions on a Rust value.

use std::ops::Bound;

use super::code::Code;
use super::condition::{Condition, Place};
use super::constraints::{characters, numbers, scalars};
use super::expression::{array, bytes, float};
use super::items::{Body, Float, ItemId, Machine, Member, Role, Runtime, Ty};
use super::paths::Paths;
use crate::model::{Grouping, Inner, Presence, Ranges, Real, Special, Subtype, Value, significant};
use crate::source::Span;

struct Predicate<'a, 'p> {
    paths: &'a mut Paths<'p>,
    /// The constraint in hand.
    span: Span,
    /// What a part that cannot be tested counts as, so that it refuses nothing: `false` under a negation.
    benefit: bool,
    /// Those parts.
    untested: Vec<Span>,
}

/// The condition on a variable `value` of type `&ty`, and the parts of the constraint that it leaves out.
pub fn condition(paths: &mut Paths, subtype: &Subtype, span: Span, ty: &Ty) -> (Condition, Vec<Span>) {
    let mut untested = Vec::new();
    let condition = paths.trying(|paths| {
        let mut predicate = Predicate { paths, span, benefit: true, untested: Vec::new() };
        let condition = predicate.test(subtype, ty, &Place::bound("value"));
        untested = predicate.untested;
        (!condition.is(true)).then_some(condition)
    });
    (condition.unwrap_or(Condition::Always(true)), untested)
}

impl Predicate<'_, '_> {
    fn test(&mut self, subtype: &Subtype, ty: &Ty, place: &Place) -> Condition {
        let (ty, place) = &self.peel(ty, place);
        let tested = match (subtype, ty) {
            (_, Ty::Machine(_) | Ty::Runtime(Runtime::Integer)) if let Some(ranges) = subtype.integers() => {
                self.integers(&ranges, ty, place)
            }
            (Subtype::Union(parts), &Ty::Item(id)) if let Some(items) = items(parts) => {
                Some(self.one_of(id, &items, place))
            }
            (Subtype::Union(parts), _) => Some(Condition::any(parts.iter().map(|part| self.test(part, ty, place)))),
            (Subtype::Intersection(parts), _) => {
                Some(Condition::all(parts.iter().map(|part| self.test(part, ty, place))))
            }
            (Subtype::Not(part), _) => {
                self.benefit = !self.benefit;
                let condition = self.test(&part.root(), ty, place);
                self.benefit = !self.benefit;
                Some(condition.negated())
            }
            (Subtype::Extensible { .. }, _) => Some(Condition::Always(true)),
            (Subtype::Table(rows), _) => Some(self.test(rows, ty, place)),
            (Subtype::Opaque(span), _) => return self.give_up(*span),
            (Subtype::Value(value), _) => self.equals(value, ty, place),
            (Subtype::Reals(lower, upper), _) => between(lower, upper, ty, place),
            (Subtype::Size(sizes), _) => sizes.integers().and_then(|sizes| size(&sizes, ty, place)),
            (Subtype::Alphabet(alphabet), _) => {
                alphabet.integers().and_then(|alphabet| consists_of(&alphabet, ty, place))
            }
            (Subtype::Elements(each), Ty::List(_, element)) => {
                let condition = self.test(each, element, &Place::bound("element"));
                Some(if condition.is(true) {
                    condition
                } else {
                    condition.inside(&format!("{}.iter().all", place.path()), "element")
                })
            }
            (Subtype::Components(inners), &Ty::Item(id)) => {
                Some(Condition::all(inners.iter().map(|it| self.component(id, it, place))))
            }
            _ => None,
        };
        tested.unwrap_or_else(|| self.give_up(self.span))
    }

    fn give_up(&mut self, span: Span) -> Condition {
        self.untested.push(span);
        Condition::Always(self.benefit)
    }

    /// Goes through whatever merely wraps the value.
    fn peel(&self, ty: &Ty, place: &Place) -> (Ty, Place) {
        match ty {
            Ty::Indirect(inner) | Ty::Raw(inner) => self.peel(inner, &place.pointee()),
            Ty::Item(id) if let Body::Alias(inner) = &self.paths.program[*id].body => self.peel(inner, place),
            Ty::Item(id) if let Body::Newtype(inner) = &self.paths.program[*id].body => {
                self.peel(inner, &place.member("0"))
            }
            _ => (ty.clone(), place.clone()),
        }
    }

    fn integers(&mut self, ranges: &Ranges, ty: &Ty, place: &Place) -> Option<Condition> {
        if let Ty::Machine(machine) = ty {
            return Some(within(ranges, &machine.values(), place.value(), numbers));
        }
        let mut compare = |operator: &str, bound: &num_bigint::BigInt| {
            let bound = self.paths.expression(ty, &Value::Integer(bound.clone()))?;
            Some(Condition::Comparison(bound.code.after(format!("{} {operator} ", place.value()))))
        };
        let interval = |(lower, upper): &(Option<_>, Option<_>)| match (lower, upper) {
            (Some(lower), Some(upper)) if lower == upper => compare("==", lower),
            _ => {
                let ends = [(">=", lower), ("<=", upper)]
                    .into_iter()
                    .filter_map(|(operator, end)| Some((operator, end.as_ref()?)));
                ends.map(|(operator, end)| compare(operator, end)).collect::<Option<Vec<_>>>().map(Condition::all)
            }
        };
        ranges.intervals().iter().map(interval).collect::<Option<Vec<_>>>().map(Condition::any)
    }

    fn one_of(&mut self, id: ItemId, items: &[&str], place: &Place) -> Condition {
        let variants = self.paths.program[id].body.members().iter().filter(|it| items.contains(&&*it.identifier));
        let patterns: Vec<_> =
            variants.map(|variant| format!("{}::{}", self.paths.item(id), variant.name).into()).collect();
        if patterns.is_empty() {
            Condition::Always(false)
        } else {
            matches(place.reference(), Code::Chain("|", patterns))
        }
    }

    fn component(&mut self, id: ItemId, inner: &Inner, place: &Place) -> Condition {
        let body = &self.paths.program[id].body;
        let Some(member) = body.members().iter().find(|it| it.identifier == inner.name) else {
            return self.give_up(self.span);
        };
        let field = place.member(&member.name);
        if !matches!(body, Body::Enum(_)) && member.role != Role::Optional {
            // A component with a default always has a value, whether or not it is sent.
            return match inner.presence {
                Presence::Absent if let Role::Default(value, _) = &member.role => {
                    self.test(&Subtype::of(value.clone()), &member.ty, &field)
                }
                _ => self.test(&inner.subtype, &member.ty, &field),
            };
        }

        let condition = if inner.presence == Presence::Absent {
            Condition::Always(true)
        } else {
            self.test(&inner.subtype, &member.ty, &Place::bound("value"))
        };
        match body {
            Body::Enum(_) => self.alternative(id, member, inner.presence, condition, place),
            _ => optional(inner.presence, condition, &field),
        }
    }

    fn alternative(
        &mut self,
        id: ItemId,
        variant: &Member,
        presence: Presence,
        condition: Condition,
        place: &Place,
    ) -> Condition {
        let mut chosen_with = |condition: Condition| {
            let mut path = || format!("{}::{}", self.paths.item(id), variant.name);
            match condition {
                Condition::Always(false) => condition,
                Condition::Always(true) => {
                    matches(place.reference(), (path() + if variant.ty == Ty::Unit { "" } else { "(_)" }).into())
                }
                _ => matches(place.reference(), condition.code().after(path() + "(value) if ")),
            }
        };
        match presence {
            Presence::Present => chosen_with(condition),
            Presence::Absent => chosen_with(condition).negated(),
            Presence::Either => chosen_with(condition.negated()).negated(),
        }
    }

    fn equals(&mut self, value: &Value, ty: &Ty, place: &Place) -> Option<Condition> {
        let is = |left: String, right: Code| Some(Condition::Comparison(right.after(left + " == ")));
        match (ty, value) {
            (Ty::Unit, _) => Some(Condition::Always(true)),
            (Ty::Bool, Value::Boolean(true)) => Some(Condition::Call(place.value().into())),
            (Ty::Bool, _) => Some(Condition::Call(place.value().into()).negated()),
            (Ty::Text, Value::Text(text)) => is(place.value(), format!("{text:?}").into()),
            (Ty::Octets | Ty::Array(_), _) => match &bytes(value)?[..] {
                [] => Some(Condition::Call(format!("{}.is_empty()", place.path()).into())),
                octets => is(format!("{}[..]", place.path()), array(octets).code),
            },
            (Ty::Runtime(Runtime::BitString { named: true }), Value::Bits(bits)) => {
                let set = significant(bits).iter().enumerate().filter(|(_, bit)| **bit).map(|(at, _)| at.to_string());
                let positions = format!("(0..{0}.len()).filter(|&bit| {0}.get(bit)).eq", place.path());
                Some(Condition::Call(match significant(bits) {
                    [] => format!("{}.iter().all(|bit| !bit)", place.path()).into(),
                    _ => Code::list(positions + "([", set, "])"),
                }))
            }
            (_, Value::Real(Real::Special(Special::NotANumber))) => {
                as_float(ty, place, |number, _| Condition::Call(format!("{number}.is_nan()").into()))
            }
            (_, Value::Real(real)) => as_float(ty, place, |number, width| {
                Condition::Comparison(format!("{number} == {}", float(width, real.to_f64())).into())
            }),
            (Ty::Runtime(Runtime::OidIri | Runtime::RelativeOidIri), Value::Text(text)) => {
                is(format!("{}.as_str()", place.path()), format!("{text:?}").into())
            }
            (Ty::Runtime(runtime), _) => is(place.value(), self.paths.borrowed_value(*runtime, value)?.code),
            (&Ty::Item(id), Value::Item(name)) => Some(self.one_of(id, &[name], place)),
            (&Ty::Item(id), Value::Record(_) | Value::Chosen(..)) => Some(self.equals_structure(id, value, place)),
            (Ty::List(grouping, element), Value::List(values))
                if *grouping == Grouping::Sequence || values.len() < 2 =>
            {
                let length = is(format!("{}.len()", place.path()), values.len().to_string().into());
                let at =
                    |(at, value): (usize, &Value)| self.test(&Subtype::of(value.clone()), element, &place.element(at));
                Some(Condition::all(length.into_iter().chain(values.iter().enumerate().map(at))))
            }
            (Ty::Containing { inner, .. }, Value::Containing(value)) => {
                Some(self.test(&Subtype::of((**value).clone()), inner, &place.member("value")))
            }
            _ => None,
        }
    }

    fn equals_structure(&mut self, id: ItemId, value: &Value, place: &Place) -> Condition {
        let members = self.paths.program[id].body.members().iter().filter(|it| !matches!(it.role, Role::Unknown(_)));
        let inner = |member: &Member| {
            let (subtype, presence) = match value.component(&member.identifier) {
                Some(value) => (Subtype::of(value.clone()), Presence::Present),
                None if matches!(value, Value::Chosen(..)) => return None,
                None => (Subtype::ALL, Presence::Absent),
            };
            Some(Inner { name: member.identifier.clone(), subtype, presence })
        };
        Condition::all(members.filter_map(inner).map(|inner| self.component(id, &inner, place)))
    }
}

/// The items of an ENUMERATED, if that is all that the parts are.
fn items(parts: &[Subtype]) -> Option<Vec<&str>> {
    parts.iter().map(|part| if let Subtype::Value(Value::Item(name)) = part { Some(&**name) } else { None }).collect()
}

fn matches(subject: String, pattern: Code) -> Condition {
    Condition::Call(Code::call("matches!", [subject.into(), pattern]))
}

fn optional(presence: Presence, condition: Condition, field: &Place) -> Condition {
    let call = |method: &str| format!("{}.{method}", field.path());
    match (presence, &condition) {
        (Presence::Absent, _) | (Presence::Either, Condition::Always(false)) => {
            Condition::Call(call("is_none()").into())
        }
        (Presence::Present, Condition::Always(true)) => Condition::Call(call("is_some()").into()),
        (_, Condition::Always(_)) => condition,
        (Presence::Present, _) => condition.inside(&call("as_ref().is_some_and"), "value"),
        (Presence::Either, _) => condition.inside(&call("as_ref().is_none_or"), "value"),
    }
}

/// Whether `subject`, which can be any of `whole`, is one of `ranges`.
fn within(ranges: &Ranges, whole: &Ranges, subject: String, pattern: fn(&Ranges) -> Code) -> Condition {
    match ranges.intersect(whole) {
        ranges if ranges.is_empty() || ranges == *whole => Condition::Always(!ranges.is_empty()),
        ranges if ranges.single().is_some() => Condition::Comparison(pattern(&ranges).after(subject + " == ")),
        ranges => matches(subject, pattern(&ranges)),
    }
}

fn size(sizes: &Ranges, ty: &Ty, place: &Place) -> Option<Condition> {
    // No value is larger, and a greater bound would not be a `usize` everywhere.
    let beyond = Ranges::at_least(u32::MAX);
    let sizes =
        if sizes.contains(u32::MAX) { [sizes.clone(), beyond].into_iter().collect() } else { sizes.without(&beyond) };
    let (count, sizes) = match ty {
        Ty::Text => ("chars().count()", sizes),
        Ty::Octets | Ty::Array(_) | Ty::List(..) | Ty::Runtime(Runtime::BitString { named: false }) => ("len()", sizes),
        // Trailing zeros may be added or removed to fit, so only the last bit that is set matters.
        Ty::Runtime(Runtime::BitString { named: true }) if !sizes.is_empty() => {
            ("iter().rposition(|bit| bit).map_or(0, |last| last + 1)", Ranges::new(None, sizes.upper().cloned()))
        }
        _ => return None,
    };
    Some(within(&sizes, &Ranges::at_least(0), format!("{}.{count}", place.path()), numbers))
}

fn consists_of(alphabet: &Ranges, ty: &Ty, place: &Place) -> Option<Condition> {
    let (each, condition) = match ty {
        Ty::Text => ("chars", within(alphabet, &scalars(&Ranges::all()), "c".to_owned(), characters)),
        // Beyond ASCII, the octets of a legacy string are not its characters.
        Ty::Octets if Ranges::between(0, 127).covers(alphabet) => {
            ("iter", within(alphabet, &Machine::U8.values(), "*c".to_owned(), numbers))
        }
        _ => return None,
    };
    Some(if condition.is(true) { condition } else { condition.inside(&format!("{}.{each}().all", place.path()), "c") })
}

fn between(lower: &Bound<Real>, upper: &Bound<Real>, ty: &Ty, place: &Place) -> Option<Condition> {
    as_float(ty, place, |number, width| {
        let compare = |(bound, strictly): (&Bound<Real>, &str)| {
            let (limit, or_equal) = match bound {
                Bound::Included(limit) => (limit, "="),
                Bound::Excluded(limit) => (limit, ""),
                Bound::Unbounded => return None,
            };
            Some(Condition::Comparison(
                format!("{number} {strictly}{or_equal} {}", float(width, limit.to_f64())).into(),
            ))
        };
        Condition::all([(lower, ">"), (upper, "<")].into_iter().filter_map(compare))
    })
}

/// Applies `test` to the text of a float that holds the value.
fn as_float(ty: &Ty, place: &Place, test: impl FnOnce(&str, Float) -> Condition) -> Option<Condition> {
    match ty {
        Ty::Float(width) if place.value().starts_with('*') => Some(test(&format!("({})", place.value()), *width)),
        Ty::Float(width) => Some(test(&place.value(), *width)),
        Ty::Runtime(Runtime::Real) => Some(match test("number", Float::Double) {
            always @ Condition::Always(_) => always,
            condition => condition.inside(&format!("{}.to_f64_rounded().is_some_and", place.path()), "number"),
        }),
        _ => None,
    }
}
