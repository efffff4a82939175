//! Constraints and tags: what can be said wherever a type is used.

use super::Attributes;
use super::meta::{Body, Meta, is_dots, keyword, origin, string};
use super::sets::{self, Domain};
use crate::errors::Reporter;
use crate::model::{Bound, Range, Real, Refinement, Site, Tag, TagMode, Written};
use crate::names;
use crate::tokens::{is_punct, stream};
use proc_macro2::TokenTree;

pub const KEYS: &[&str] = &[
    "range",
    "size",
    "alphabet",
    "each",
    "check",
    "string",
    "sequence_of",
    "set_of",
    "bits",
    "numbers",
    "real",
    "settings",
    "identification",
    "tag",
];

pub fn add(site: &mut Site, meta: &Meta, report: Reporter) {
    let origin = meta.origin;
    match meta.key.as_str() {
        "tag" => site.tags.extend(tag(meta, report).map(|value| Written { value, origin })),
        "check" => site.checks.extend(meta.expression("check = path", report).map(|value| Written { value, origin })),
        "each" => {
            site.extend(Site { each: each(meta, report).map(|value| Written { value, origin }), ..Site::default() })
        }
        "string" | "sequence_of" | "set_of" if !site.kinds.is_empty() => {
            report
                .error(origin, "only one of `string`, `sequence_of` and `set_of` can apply; remove one, or use `each`");
        }
        "string" | "sequence_of" | "set_of" => {
            site.kinds.extend(kind(meta, report).map(|value| Written { value, origin }))
        }
        _ => site.refinements.extend(constraint(meta, report).map(|value| Written { value, origin })),
    }
}

fn each(meta: &Meta, report: Reporter) -> Option<Box<Site>> {
    let mut attributes = Attributes::default();
    meta.nested("each(range(0..=9))", report).iter().for_each(|meta| attributes.add(meta, report));
    let mut site = attributes.take_site(report);
    site.tags.reverse();
    attributes.finish("the elements of a list", report);
    site.first_origin().map(|_| Box::new(site))
}

fn kind(meta: &Meta, report: Reporter) -> Option<Refinement> {
    type Kind = (fn(&'static str) -> Refinement, &'static str);
    const STRINGS: &[(&str, Kind)] = &[
        ("visible", (Refinement::Text, "Visible")),
        ("utf8", (Refinement::Text, "Utf8")),
        ("ia5", (Refinement::Text, "Ia5")),
        ("printable", (Refinement::Text, "Printable")),
        ("numeric", (Refinement::Text, "Numeric")),
        ("bmp", (Refinement::Text, "Bmp")),
        ("universal", (Refinement::Text, "Universal")),
        ("teletex", (Refinement::Legacy, "Teletex")),
        ("videotex", (Refinement::Legacy, "Videotex")),
        ("graphic", (Refinement::Legacy, "Graphic")),
        ("general", (Refinement::Legacy, "General")),
        ("object_descriptor", (Refinement::Legacy, "ObjectDescriptor")),
    ];
    match meta.key.as_str() {
        "string" => meta.keyword(STRINGS, report).map(|(refinement, name)| refinement(name)),
        "set_of" => meta.flag(report).map(|()| Refinement::List("SetOf")),
        _ => meta.flag(report).map(|()| Refinement::List("SequenceOf")),
    }
}

fn constraint(meta: &Meta, report: Reporter) -> Option<Refinement> {
    match meta.key.as_str() {
        "range" => sets::set(meta, Domain::Integers, "range(0..=9)", report).map(Refinement::Range),
        "size" => sets::set(meta, Domain::Integers, "size(1..=8)", report).map(Refinement::Size),
        "alphabet" => sets::set(meta, Domain::Characters, "alphabet('a'..='z')", report).map(Refinement::Alphabet),
        "bits" => named(meta, "bits(read = 0, write = 1)", report).map(Refinement::Bits),
        "numbers" => named(meta, "numbers(low = 1, high = 9)", report).map(Refinement::Numbers),
        "real" => real(meta, report).map(Refinement::Real),
        "settings" => match meta.arguments("settings(\"Basic=Date\")", report)?.as_slice() {
            [text, marker @ ..] if marker.len() <= 1 && marker.iter().all(|marker| is_dots(marker, 3)) => {
                Some(Refinement::Settings { text: stream(text), is_extensible: !marker.is_empty() })
            }
            _ => meta.misshapen("settings(\"Basic=Date\")", report),
        },
        _ => identification(meta, report),
    }
}

/// `name = value`, where the name is a Rust identifier or, as it stands, a string.
pub fn named_value(tokens: &[TokenTree]) -> Option<(String, &[TokenTree])> {
    let [name, sign, value @ ..] = tokens else { return None };
    let name = if let TokenTree::Ident(ident) = name { names::identifier(ident) } else { string(&tokens[..1])? };
    (is_punct(Some(sign), '=') && !value.is_empty()).then_some((name, value))
}

fn named(meta: &Meta, example: &str, report: Reporter) -> Option<Vec<(String, Bound)>> {
    let mut list: Vec<(String, Bound)> = Vec::new();
    for argument in meta.arguments(example, report)? {
        let (name, value) = named_value(&argument).or_else(|| meta.misshapen(example, report))?;
        if !names::is_valid(&name, char::is_ascii_lowercase) {
            report.error(origin(&argument), crate::check::invalid_identifier(&name));
        } else if list.iter().any(|(earlier, _)| *earlier == name) {
            report.error(origin(&argument), format!("the name `{name}` is repeated (X.680 19, 22); rename one"));
        }
        list.push((name, sets::bound(value, Domain::Integers, report)?));
    }
    Some(list)
}

fn real(meta: &Meta, report: Reporter) -> Option<Real> {
    const EXAMPLE: &str = "real(base = 2, mantissa(-99..=99), exponent(-9..=9), special(nan))";
    const SPECIALS: &[(&str, &str)] = &[
        ("plus_infinity", "PLUS_INFINITY"),
        ("minus_infinity", "MINUS_INFINITY"),
        ("nan", "NAN"),
        ("minus_zero", "MINUS_ZERO"),
    ];
    let mut real =
        Real { base: None, mantissa: Range::ALL, exponent: Range::ALL, specials: Vec::new(), is_extensible: false };
    let mut seen = Vec::new();
    for argument in meta.arguments(EXAMPLE, report)? {
        if is_dots(&argument, 2) {
            real.specials.push("ALL");
            continue;
        }
        if is_dots(&argument, 3) {
            real.is_extensible = true;
            continue;
        }
        let part = Meta::parse(&argument, report)?;
        let one_range = || match sets::set(&part, Domain::Integers, EXAMPLE, report)? {
            set if set.root.len() == 1 && set.except.is_empty() && set.additions.is_none() => {
                set.root.into_iter().next()
            }
            _ => report.refuse(part.origin, "this takes one range; say more with a `check`"),
        };
        match part.key.as_str() {
            key if seen.contains(&part.key) => {
                return report.refuse(part.origin, format!("`{key}` is written twice; remove one"));
            }
            "base" => real.base = Some(part.keyword(&[("2", "Two"), ("10", "Ten")], report)?),
            "mantissa" => real.mantissa = one_range()?,
            "exponent" => real.exponent = one_range()?,
            "special" => real
                .specials
                .extend(part.arguments(EXAMPLE, report)?.iter().filter_map(|s| keyword(s, SPECIALS, report))),
            _ => {
                return keyword(
                    &argument[..1],
                    &[("base", ()), ("mantissa", ()), ("exponent", ()), ("special", ())],
                    report,
                )
                .and(None);
            }
        }
        seen.push(part.key);
    }
    Some(real)
}

fn identification(meta: &Meta, report: Reporter) -> Option<Refinement> {
    const EXAMPLE: &str = "identification(fixed)` or `identification(abstract = oid!(..), transfer = oid!(..))";
    let parts =
        meta.arguments(EXAMPLE, report)?.iter().map(|part| Meta::parse(part, report)).collect::<Option<Vec<_>>>()?;
    match parts.as_slice() {
        [Meta { key, body: Body::Flag, .. }] if key == "fixed" => Some(Refinement::Identification(None)),
        [first, second] if first.key == "abstract" && second.key == "transfer" => {
            Some(Refinement::Identification(Some([
                first.expression(EXAMPLE, report)?,
                second.expression(EXAMPLE, report)?,
            ])))
        }
        _ => meta.misshapen(EXAMPLE, report),
    }
}

fn tag(meta: &Meta, report: Reporter) -> Option<Tag> {
    const EXAMPLE: &str = "tag(0)` or `tag(application 1, explicit)";
    const CLASSES: &[(&str, &str)] =
        &[("application", "Application"), ("private", "Private"), ("universal", "Universal"), ("context", "Context")];
    let arguments = meta.arguments(EXAMPLE, report)?;
    let (class, number) = match arguments[0].as_slice() {
        [TokenTree::Ident(word)] if CLASSES.iter().any(|(class, _)| word == class) => {
            return meta.misshapen(EXAMPLE, report);
        }
        [word @ TokenTree::Ident(class), number @ ..]
            if CLASSES.iter().any(|(known, _)| class == known) && !is_punct(number.first(), ':')
                || matches!(number, [TokenTree::Literal(_), ..] | [TokenTree::Ident(_)]) =>
        {
            (keyword(std::slice::from_ref(word), CLASSES, report)?, number)
        }
        [] => return meta.misshapen(EXAMPLE, report),
        number => ("Context", number),
    };
    let mode = match &arguments[1..] {
        [] => TagMode::Default,
        [mode] => keyword(mode, &[("explicit", TagMode::Explicit), ("implicit", TagMode::Implicit)], report)?,
        _ => return meta.misshapen(EXAMPLE, report),
    };
    Some(Tag { class, number: sets::bound(number, Domain::Integers, report)?, mode })
}
