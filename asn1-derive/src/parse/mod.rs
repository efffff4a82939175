//! Reads `#[asn1(...)]`.

mod jer;
mod literals;
mod meta;
mod sets;
mod site;
mod values;

use crate::errors::{Errors, Origin, Reporter};
use crate::model::{DefaultValue, Id, Rename, Site, Tagging, Written};
use crate::names::{nearest, suggestion};
use meta::{Body, Meta};
use proc_macro2::{Ident, TokenStream};

/// All attributes of one type, field or variant. The builder takes those that apply there, and refuses the rest.
#[derive(Default)]
pub struct Attributes {
    pub site: Site,
    pub name: Option<Written<String>>,
    pub crate_path: Option<Written<TokenStream>>,
    pub storage: Option<Written<Ident>>,
    pub bound: Option<Written<Vec<TokenStream>>>,
    pub set: Option<Written<()>>,
    pub choice: Option<Written<()>>,
    pub open: Option<Written<()>>,
    pub extensible: Option<Written<()>>,
    pub tagging: Option<Written<Tagging>>,
    pub extension: Option<Written<Option<u16>>>,
    pub required: Option<Written<()>>,
    pub after_additions: Option<Written<()>>,
    pub default: Option<Written<DefaultValue>>,
    pub unknown: Option<Written<()>>,
    pub id: Option<Written<Id>>,
    pub defined_by: Option<Written<Ident>>,
    /// None inside for `not(name)`.
    pub json_name: Option<Written<Option<Rename>>>,
    /// `jer(text = ..)`, whose meaning depends on where it stands.
    pub json_text: Option<Written<Option<Rename>>>,
}

const STRUCTURE: &[&str] = &[
    "name",
    "crate",
    "storage",
    "bound",
    "set",
    "choice",
    "open",
    "extensible",
    "tags",
    "extension",
    "required",
    "after_additions",
    "default",
    "unknown",
    "id",
    "defined_by",
];

/// What the notation or other derives lead one to write.
const FOREIGN: &[(&[&str], &str)] = &[
    (&["optional"], "make the field an `Option`"),
    (&["explicit", "implicit"], "write it in the tag, as in `tag(0, explicit)`"),
    (&["automatic_tags"], "write `tags = automatic`, which is the default"),
    (&["sequence", "enumerated", "delegate", "transparent"], "the shape of the Rust type says this, so remove it"),
    (&["value"], "did you mean `range`?"),
    (&["from"], "did you mean `alphabet`?"),
    (&["identifier"], "did you mean `name`?"),
    (&["extension_addition"], "did you mean `extension`?"),
];

/// Fills a slot that takes one attribute.
fn once<T>(slot: &mut Option<Written<T>>, meta: &Meta, value: Option<T>, report: Reporter) {
    match value {
        Some(_) if slot.is_some() => report.error(meta.origin, format!("`{}` is written twice; remove one", meta.key)),
        Some(value) => *slot = Some(Written { value, origin: meta.origin }),
        None => {}
    }
}

impl Attributes {
    pub fn parse(attributes: &[syn::Attribute], report: Reporter) -> Self {
        let mut parsed = Self::default();
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("asn1")) {
            match &attribute.meta {
                syn::Meta::List(list) => parsed.add_all(list.tokens.clone(), report),
                other => report.error(Origin::of(other), "attributes stand in parentheses, as in `#[asn1(size(4))]`"),
            }
        }
        // Tags are written outermost first, and applied innermost first.
        parsed.site.tags.reverse();
        parsed
    }

    fn add_all(&mut self, tokens: TokenStream, report: Reporter) {
        Meta::list(tokens, report).iter().for_each(|meta| self.add(meta, report));
    }

    fn add(&mut self, meta: &Meta, report: Reporter) {
        const TAGGINGS: &[(&str, Tagging)] =
            &[("automatic", Tagging::Automatic), ("explicit", Tagging::Explicit), ("implicit", Tagging::Implicit)];
        match meta.key.as_str() {
            "name" => once(&mut self.name, meta, meta.string(report), report),
            "crate" => once(&mut self.crate_path, meta, values::path(meta, report), report),
            "storage" => once(&mut self.storage, meta, meta.ident("storage = B", report), report),
            "bound" => once(&mut self.bound, meta, values::types(meta, report), report),
            "set" => once(&mut self.set, meta, meta.flag(report), report),
            "choice" => once(&mut self.choice, meta, meta.flag(report), report),
            "open" => once(&mut self.open, meta, meta.flag(report), report),
            "extensible" => once(&mut self.extensible, meta, meta.flag(report), report),
            "tags" => once(&mut self.tagging, meta, meta.keyword(TAGGINGS, report), report),
            "extension" => once(&mut self.extension, meta, values::group(meta, report), report),
            "required" => once(&mut self.required, meta, meta.flag(report), report),
            "after_additions" => once(&mut self.after_additions, meta, meta.flag(report), report),
            "default" => once(&mut self.default, meta, values::default(meta, report), report),
            "unknown" => once(&mut self.unknown, meta, meta.flag(report), report),
            "id" => once(&mut self.id, meta, values::id(meta, report), report),
            "defined_by" => once(&mut self.defined_by, meta, meta.ident("defined_by = field", report), report),
            "jer" => jer::add(self, meta, report),
            key if site::KEYS.contains(&key) => site::add(&mut self.site, meta, report),
            key if jer::KEYS.contains(&key) => report.error(meta.origin, format!("`{key}` stands inside `jer(...)`")),
            _ => self.add_unknown(meta, report),
        }
    }

    fn add_unknown(&mut self, Meta { key, body, origin }: &Meta, report: Reporter) {
        let known = site::KEYS.iter().chain(STRUCTURE).chain(&["jer"]).copied();
        if let Some((_, way_out)) = FOREIGN.iter().find(|(words, _)| words.contains(&key.as_str())) {
            return report.error(*origin, format!("unknown attribute `{key}`; {way_out}"));
        }
        report.error(*origin, format!("unknown attribute `{key}`; {}", suggestion(key, known.clone())));
        // These decide what a type or field is, so all that follows would be misjudged without them.
        if let (Some(meant @ ("choice" | "open" | "unknown")), Body::Flag) = (nearest(key, known), body) {
            self.add(&Meta { key: meant.into(), body: Body::Flag, origin: *origin }, Errors::default().at(""));
        }
    }

    /// The attributes of a use of a type, where `jer(text = ..)` is TEXT ALL.
    pub fn take_site(&mut self, report: Reporter) -> Site {
        if let Some(Written { value, origin }) = self.json_text.take() {
            match value {
                Some(Rename::To(_)) => report.error(
                    origin,
                    "one text fits only one item (X.697 18.2.2); write it on a variant, or as `text(item = \"..\")`",
                ),
                _ if self.site.text_origin().is_some() => report.error(origin, "`text` is written twice; remove one"),
                all => {
                    let value = crate::model::Refinement::Texts(all.into_iter().map(|case| (None, case)).collect());
                    self.site.refinements.push(Written { value, origin });
                }
            }
        }
        std::mem::take(&mut self.site)
    }

    /// Refuses all that was not taken. `here` says what they stand on.
    pub fn finish(self, here: &str, report: Reporter) {
        fn origin<T>(attribute: Option<Written<T>>) -> Option<Origin> {
            attribute.map(|attribute| attribute.origin)
        }
        let left = [
            (origin(self.name), "`name` belongs on a type, a named field or a variant"),
            (origin(self.crate_path), "`crate` belongs on the type"),
            (origin(self.storage), "`storage` belongs on the type"),
            (origin(self.bound), "`bound` belongs on the type"),
            (origin(self.set), "`set` belongs on a struct with named fields (for a list write `set_of`)"),
            (origin(self.choice), "`choice` belongs on an enum that is not `open`"),
            (origin(self.open), "`open` belongs on an enum"),
            (origin(self.extensible), "`extensible` belongs on a SEQUENCE, SET, CHOICE or ENUMERATED (X.680 52)"),
            (origin(self.tagging), "`tags` belongs on the type"),
            (origin(self.extension), "`extension` belongs on a component, alternative or item (X.680 52)"),
            (origin(self.required), "`required` belongs on a named field in an addition group"),
            (origin(self.after_additions), "`after_additions` belongs on a named field"),
            (origin(self.default), "`default` belongs on a named field (X.680 25.1)"),
            (origin(self.unknown), "`unknown` belongs on a named field or a variant"),
            (origin(self.id), "`id` belongs on a variant of an `open` enum"),
            (origin(self.defined_by), "`defined_by` belongs on a named field"),
            (origin(self.json_name), "`jer(name)` belongs on a component or alternative, or their type (X.697 16.1.3)"),
            (origin(self.json_text), "`jer(text)` belongs on an ENUMERATED or its items (X.697 18.2.1)"),
            (self.site.first_origin(), "this attribute describes a type"),
        ];
        for (origin, advice) in left.into_iter().filter_map(|(origin, advice)| Some((origin?, advice))) {
            report.error(origin, format!("{advice}, and cannot stand on {here}; move or remove it"));
        }
    }
}
