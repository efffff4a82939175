//! Constraints as attributes. What those cannot say, or must not let an encoding see, is left to a predicate.

use num_bigint::BigInt;

use super::code::Code;
use super::items::{Attribute, Float, Machine, Runtime, Ty};
use super::usage::Layers;
use crate::model::limits::{Extensible, Extent, Measure, RealShape};
use crate::model::{Constraint, Form, Presence, Ranges, Schema, Simple, Special, Subtype, TimeKind, TypeId, Value};
use crate::problem::{Result, fail};
use crate::source::Span;

/// A longer string of fixed size is better borrowed than copied.
const LONGEST_ARRAY: usize = 256;

/// The constraints of a type, where it is used.
pub struct Restriction<'s> {
    form: &'s Form,
    /// All of them, the inherited ones first.
    series: Vec<Subtype>,
    /// Those of the named type, as they are on that type.
    inherited: Vec<Subtype>,
    /// The places of those that are not inherited.
    spans: Vec<Span>,
}

impl<'s> Restriction<'s> {
    pub fn new(schema: &'s Schema, id: TypeId, layers: &Layers) -> Self {
        let mut restriction =
            Restriction { form: schema.form(id), series: Vec::new(), inherited: Vec::new(), spans: Vec::new() };
        let own: usize = layers.written.iter().map(|&id| schema[id].constraints.len()).sum();
        if own > 0 {
            let all = schema.constraints(id);
            let (inherited, own) = all.split_at(all.len() - own);
            restriction.spans = own.iter().map(|constraint| constraint.span).collect();
            (restriction.series, restriction.inherited) = (Subtype::in_series(&all), Subtype::in_series(inherited));
        }
        restriction
    }

    pub fn machine(&self) -> Option<Machine> {
        Machine::holding(&Extent::of(Measure::Values, &Ranges::all(), &self.series).visible)
    }

    pub fn octets(&self) -> Ty {
        let size = Extent::of_sizes(&self.series).visible.single().and_then(|size| usize::try_from(size).ok());
        size.filter(|&size| size <= LONGEST_ARRAY).map_or(Ty::Octets, Ty::Array)
    }

    pub fn real(&self) -> Ty {
        match RealShape::of(&self.series) {
            shape if shape.fits(24, -149, 104) => Ty::Float(Float::Single),
            shape if shape.fits(53, -1074, 971) => Ty::Float(Float::Double),
            _ => Ty::Runtime(Runtime::Real),
        }
    }

    pub fn attributes(&self, storage: &Ty) -> Result<Vec<Attribute>> {
        let Some(&last) = self.spans.last() else { return Ok(Vec::new()) };
        let (mut attributes, mut said) = (Vec::new(), Vec::new());
        for (measure, whole) in self.measures() {
            let extent = Extent::of(measure, &whole, &self.series);
            if extent.valid.is_empty() && measure != Measure::Characters {
                return fail(last, "this constraint leaves the type no value");
            }
            let is_writable = !extent.valid.is_empty() && is_writable(&extent.visible) && is_writable(&extent.valid);
            let inherited = Extent::of(measure, &whole, &self.inherited);
            // The derive keeps only a few sets with gaps for one type, and each refinement would add one.
            let is_crowded = self.inherited.len() > 1 && inherited.valid != whole && has_gaps(&inherited);
            said.extend((is_writable && !is_crowded).then_some(measure));
            let extent = match (is_writable, is_crowded) {
                (false, _) => widened(&extent, &whole),
                (true, true) => without_gaps(&extent),
                (true, false) => extent,
            };
            if !matches!(storage, Ty::Array(_)) {
                attributes.extend(extent_attributes(measure, extent, &inherited));
            }
        }
        attributes.extend(self.real_attributes());
        let mut checks = Vec::new();
        let (earlier, own) = self.series.split_at(self.inherited.len());
        // The named type enforces nothing of a constraint whose marker is only lost here.
        let closed =
            earlier.iter().zip(&self.inherited).filter(|(now, was)| was.is_extensible() && !now.is_extensible());
        for (subtype, &span) in closed.map(|(now, _)| (now, &last)).chain(own.iter().zip(&self.spans)) {
            let mut rest = Vec::new();
            for part in subtype.conjuncts() {
                attributes.extend(self.special_attribute(part, span)?);
                if !self.is_said(part, &said) {
                    rest.push(part.clone());
                }
            }
            checks.extend((!rest.is_empty()).then_some(Constraint { subtype: Subtype::Intersection(rest), span }));
        }
        attributes.extend((!checks.is_empty()).then_some(Attribute::Check(checks)));
        Ok(attributes)
    }

    /// What can be counted in a value, each with its range when nothing restricts it.
    fn measures(&self) -> Vec<(Measure, Ranges)> {
        let sizes = (Measure::Sizes, Ranges::at_least(0));
        match self.form {
            Form::Integer(_) => vec![(Measure::Values, Ranges::all())],
            Form::Simple(Simple::String(kind)) if !kind.is_legacy() => {
                vec![sizes, (Measure::Characters, scalars(&kind.alphabet()))]
            }
            Form::Simple(Simple::String(_) | Simple::OctetString) | Form::BitString(_) | Form::List(..) => vec![sizes],
            _ => Vec::new(),
        }
    }

    fn is_said(&self, part: &Subtype, measures: &[Measure]) -> bool {
        part.is_extensible()
            || measures.iter().any(|measure| measure.exact(part).is_some())
            || matches!(part, Subtype::Settings(_))
            || matches!(self.form, Form::Simple(Simple::Real)) && RealShape::is_exact(part)
            || self.identification(part).is_some()
    }

    fn real_attributes(&self) -> Vec<Attribute> {
        if !matches!(self.form, Form::Simple(Simple::Real)) {
            return Vec::new();
        }
        let closed = RealShape::of(&self.series);
        let roots = RealShape::of(&self.series.iter().map(Subtype::root).collect::<Vec<_>>());
        let open = (roots != closed).then(|| real(&roots, Some("...")));
        (closed != RealShape::of(&self.inherited)).then(|| real(&closed, None)).into_iter().chain(open).collect()
    }

    fn special_attribute(&self, part: &Subtype, span: Span) -> Result<Option<Attribute>> {
        if !matches!(self.form, Form::Simple(Simple::Time(TimeKind::Time))) {
            return Ok(self.identification(part));
        }
        let mut all: Vec<_> = self.series.iter().flat_map(|subtype| settings(&subtype.root())).collect();
        all.sort();
        all.dedup();
        let property = |setting: &String| setting.split('=').next().map(str::to_owned);
        if let Some(pair) = all.windows(2).find(|pair| property(&pair[0]) == property(&pair[1])) {
            return fail(span, format!("`{}` and `{}` contradict each other", pair[0], pair[1]));
        }
        let own = settings(&part.root());
        let marker = if part.is_extensible() { ", ..." } else { "" };
        Ok((!own.is_empty()).then(|| format!("settings({:?}{marker})", own.join(" ")).into()))
    }

    /// The predefined case of EMBEDDED PDV and CHARACTER STRING (X.696 25.1).
    fn identification(&self, part: &Subtype) -> Option<Attribute> {
        let (Form::Simple(Simple::EmbeddedPdv | Simple::CharacterString), Subtype::Components(inners)) =
            (self.form, part)
        else {
            return None;
        };
        let (identification, others): (Vec<_>, Vec<_>) =
            inners.iter().partition(|inner| &*inner.name == "identification");
        if others.iter().any(|inner| !inner.subtype.conjuncts().is_empty()) {
            return None;
        }
        match only_alternative(&identification.first()?.subtype)? {
            ("fixed", _) => Some("identification(fixed)".into()),
            ("syntaxes", Some(syntaxes)) => {
                let oid = |name| syntaxes.component(name).filter(|oid| oid.is_absolute_oid()).cloned();
                Some(Attribute::Syntaxes(oid("abstract")?, oid("transfer")?))
            }
            _ => None,
        }
    }
}

/// The one alternative that a constraint leaves a CHOICE, with its value if it leaves only one.
fn only_alternative(subtype: &Subtype) -> Option<(&str, Option<Value>)> {
    match subtype {
        Subtype::Union(parts) | Subtype::Intersection(parts) if parts.len() == 1 => only_alternative(&parts[0]),
        Subtype::Value(Value::Chosen(name, value)) => Some((name, Some((**value).clone()))),
        Subtype::Components(inners) => {
            let chosen = inners.iter().find(|inner| inner.presence == Presence::Present)?;
            Some((&chosen.name, only_value(&chosen.subtype)))
        }
        _ => None,
    }
}

fn only_value(subtype: &Subtype) -> Option<Value> {
    match subtype {
        Subtype::Value(value) => Some(value.clone()),
        Subtype::Components(inners) => inners
            .iter()
            .map(|it| Some((it.name.clone(), only_value(&it.subtype)?)))
            .collect::<Option<_>>()
            .map(Value::Record),
        _ => None,
    }
}

/// The property settings that every value of the set has.
fn settings(subtype: &Subtype) -> Vec<String> {
    match subtype {
        Subtype::Settings(own) => own.clone(),
        Subtype::Intersection(parts) => parts.iter().flat_map(settings).collect(),
        Subtype::Union(parts) => {
            let shared = |all: Vec<String>, next: Vec<String>| all.into_iter().filter(|it| next.contains(it)).collect();
            parts.iter().map(settings).reduce(shared).unwrap_or_default()
        }
        _ => Vec::new(),
    }
}

fn real(shape: &RealShape, marker: Option<&str>) -> Attribute {
    let part = |name: &str, range: Ranges, most: Ranges| {
        let bound = |end: Option<&BigInt>| end.filter(|&end| most.contains(end.clone())).cloned();
        let range = Ranges::new(bound(range.lower()), bound(range.upper()));
        (range != Ranges::all()).then(|| format!("{name}({})", numbers(&range).flat()))
    };
    let specials = shape.specials.iter().map(|special| match special {
        Special::PlusInfinity => "plus_infinity",
        Special::MinusInfinity => "minus_infinity",
        Special::NotANumber => "nan",
        Special::MinusZero => "minus_zero",
    });
    let parts = [
        shape.base().map(|base| format!("base = {}", base as u8)),
        part("mantissa", shape.mantissa(), Ranges::between(i128::MIN, i128::MAX)),
        part("exponent", shape.exponent(), Ranges::between(i32::MIN, i32::MAX)),
        (!shape.specials.is_empty()).then(|| Code::call("special", specials).flat()),
    ];
    let mut parts: Vec<_> = parts.into_iter().flatten().collect();
    parts.extend(parts.is_empty().then(|| "mantissa(..)".to_owned()));
    Code::call("real", parts.into_iter().chain(marker.map(str::to_owned))).into()
}

fn extent_attributes(measure: Measure, extent: Extent, inherited: &Extent) -> Vec<Attribute> {
    let (name, pattern): (_, fn(&Ranges) -> Code) = match measure {
        Measure::Values => ("range", numbers),
        Measure::Sizes => ("size", numbers),
        Measure::Characters => ("alphabet", characters),
    };
    let Extent { visible, valid, extensible } = extent;
    let mut attributes = Vec::new();
    let closes = inherited.extensible.is_some() && extensible.is_none();
    if closes || (&visible, &valid) != (&inherited.visible, &inherited.valid) {
        // Only the outer bounds reach an encoding, so a gap between them needs no `except`.
        let arguments = match visible.hull() == valid.hull() {
            true => vec![pattern(&valid)],
            false => vec![pattern(&visible), Code::enclosed("except(", pattern(&visible.without(&valid)), ")")],
        };
        attributes.push(Code::call(name, arguments).into());
    }
    let is_new = |it: &Extensible| !attributes.is_empty() || inherited.extensible.as_ref() != Some(it);
    if let Some(Extensible { root, additions }) = extensible.filter(is_new).filter(|it| is_writable(&it.root)) {
        let additions = (!additions.is_empty() && is_writable(&additions)).then(|| pattern(&additions));
        attributes.push(Code::call(name, [pattern(&root), "...".into()].into_iter().chain(additions)).into());
    }
    attributes
}

fn is_writable(ranges: &Ranges) -> bool {
    let ends = ranges.intervals().iter().flat_map(|(lower, upper)| [lower, upper]).flatten();
    ends.into_iter().all(|end| i128::try_from(end).is_ok() || u128::try_from(end).is_ok())
}

/// Where attributes cannot hold the bounds, all that an encoding sees of them is whether they admit negative numbers.
fn widened(extent: &Extent, whole: &Ranges) -> Extent {
    let is_unsigned = extent.visible.lower().is_some_and(|lower| *lower >= BigInt::ZERO);
    let visible = if is_unsigned { whole.intersect(&Ranges::at_least(0)) } else { whole.clone() };
    Extent { valid: visible.clone(), visible, extensible: None }
}

fn has_gaps(extent: &Extent) -> bool {
    extent.valid != extent.visible.hull()
}

/// All that an encoding sees.
fn without_gaps(extent: &Extent) -> Extent {
    let extensible =
        extent.extensible.as_ref().map(|it| Extensible { root: it.root.hull(), additions: it.additions.clone() });
    Extent { visible: extent.visible.hull(), valid: extent.visible.hull(), extensible }
}

/// The code points that are characters.
pub fn scalars(code_points: &Ranges) -> Ranges {
    code_points.intersect(&Ranges::between(0, u32::from(char::MAX))).without(&Ranges::between(0xd800, 0xdfff))
}

pub fn numbers(ranges: &Ranges) -> Code {
    pattern(ranges, BigInt::to_string)
}

pub fn characters(ranges: &Ranges) -> Code {
    pattern(ranges, |code| format!("{:?}", u32::try_from(code).ok().and_then(char::from_u32).unwrap_or_default()))
}

fn pattern(ranges: &Ranges, literal: fn(&BigInt) -> String) -> Code {
    let interval = |(lower, upper): &(Option<BigInt>, Option<BigInt>)| match (
        lower.as_ref().map(literal),
        upper.as_ref().map(literal),
    ) {
        (Some(lower), Some(upper)) if lower == upper => lower.into(),
        (lower, Some(upper)) => format!("{}..={upper}", lower.unwrap_or_default()).into(),
        (lower, None) => format!("{}..", lower.unwrap_or_default()).into(),
    };
    Code::Chain("|", ranges.intervals().iter().map(interval).collect())
}
