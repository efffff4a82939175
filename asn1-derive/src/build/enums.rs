//! The model of an enum: ENUMERATED, CHOICE or open type.

use super::{Builder, case_for_all, tag_automatically, types};
use crate::errors::Origin;
use crate::model::{Alternative, Container, Item, Keeper, Part, Payload, Record, Shape, Site, Variants, Written};
use crate::names;
use crate::parse::Attributes;
use crate::tokens::replace_idents;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Fields;

impl Builder<'_> {
    pub(super) fn enumeration(
        mut self,
        variants: &[&syn::Variant],
        attributes: &mut Attributes,
    ) -> (Shape, &'static str) {
        let parse = |variant: &&syn::Variant| {
            let errors_before = self.errors.count();
            let attributes = Attributes::parse(&variant.attrs, self.errors.at(&self.place_of(&variant.ident, "::")));
            (attributes, self.errors.count() > errors_before)
        };
        let (mut known, mut unknown) = (Vec::new(), None);
        for (position, (variant, (mut own, is_faulty))) in variants.iter().zip(variants.iter().map(parse)).enumerate() {
            let Some(Written { origin, .. }) = own.unknown.take() else {
                known.push(Variant { syntax: variant, attributes: own, position, is_faulty });
                continue;
            };
            let place = self.place_of(&variant.ident, "::");
            let report = self.errors.at(&place);
            match (&variant.fields, variant.fields.iter().collect::<Vec<_>>().as_slice()) {
                (Fields::Unnamed(_), [field]) => {
                    self.keep(
                        &mut unknown,
                        Keeper { ident: variant.ident.clone(), ty: field.ty.to_token_stream(), origin },
                        report,
                    );
                    Attributes::parse(&field.attrs, report).finish("an `unknown` variant", report);
                }
                _ => report.error(origin, "an `unknown` variant holds what it keeps, as in `Other(Unknown<'a>)`"),
            }
            own.finish("an `unknown` variant", report);
        }
        let is_whole = known.len() + usize::from(unknown.is_some()) == variants.len();
        let (shape, here) = if attributes.open.take().is_some() {
            (Shape::Open(Variants { known: self.alternatives(known, true), unknown }), "an open type")
        } else if attributes.choice.take().is_some()
            || known.iter().any(|each| !matches!(each.syntax.fields, Fields::Unit))
        {
            self.case = case_for_all(&mut attributes.json_name, "X.697 16.2", self.report());
            (Shape::Choice(Variants { known: self.alternatives(known, false), unknown }), "a CHOICE")
        } else {
            let has_text = |attributes: &Attributes| attributes.json_text.is_some();
            if let Some(origin) = attributes.site.text_origin()
                && (has_text(attributes) || known.iter().any(|each| has_text(&each.attributes)))
            {
                let cause = "this would replace the other `text` instructions (X.697 13.3.2); merge them into one";
                self.report().error(origin, cause);
            }
            self.case = case_for_all(&mut attributes.json_text, "X.697 18.2.2", self.report());
            let known = known.into_iter().map(|variant| self.item(variant, variants)).collect();
            (Shape::Enumerated(Variants { known, unknown }), "an ENUMERATED")
        };
        let has_all_variants = match &shape {
            Shape::Choice(parts) | Shape::Open(parts) => {
                parts.known.len() + usize::from(parts.unknown.is_some()) == variants.len()
            }
            _ => is_whole,
        };
        (if has_all_variants { shape } else { Shape::Unsupported }, here)
    }

    fn item(&self, Variant { syntax, mut attributes, position, is_faulty }: Variant, all: &[&syn::Variant]) -> Item {
        let place = self.place_of(&syntax.ident, "::");
        let rename = attributes.json_text.take();
        let part = Part { is_faulty, ..self.part(&syntax.ident, &place, &mut attributes, rename, usize::MAX) };
        attributes.finish("an item of an ENUMERATED (with `choice` the enum is a CHOICE)", self.errors.at(&place));
        let written = all[..=position]
            .iter()
            .rev()
            .zip(0i128..)
            .find_map(|(each, back)| Some((&each.discriminant.as_ref()?.1, back)));
        let number = match written {
            Some((expression, back)) => {
                let representation = self.representation();
                quote!(__asn1::identity::<__asn1::#representation>(#expression) as __asn1::i128 + #back)
            }
            None => (position as i128).to_token_stream(),
        };
        Item { part, number, has_discriminant: syntax.discriminant.is_some() }
    }

    /// The type of the enum's discriminants.
    fn representation(&self) -> Ident {
        let hints = self.input.attrs.iter().filter(|attribute| attribute.path().is_ident("repr"));
        let mut words = hints.filter_map(|hint| hint.meta.require_list().ok()).flat_map(|list| list.tokens.clone());
        let integer = words.find(|word| word.to_string().starts_with(['i', 'u']));
        format_ident!("{}", integer.map_or_else(|| "isize".into(), |integer| integer.to_string()))
    }

    fn alternatives(&self, variants: Vec<Variant>, is_open: bool) -> Vec<Alternative> {
        let mut alternatives: Vec<_> =
            variants.into_iter().filter_map(|variant| self.alternative(variant, is_open)).collect();
        if !is_open {
            tag_automatically(self.tagging, alternatives.iter_mut().map(|each| (&each.part, &mut each.site)));
        }
        alternatives
    }

    fn alternative(
        &self,
        Variant { syntax, mut attributes, is_faulty, .. }: Variant,
        is_open: bool,
    ) -> Option<Alternative> {
        let (place, errors_before) = (self.place_of(&syntax.ident, "::"), self.errors.count());
        let (report, mut site) = (self.errors.at(&place), Site::default());
        let (ty, payload) = match &syntax.fields {
            Fields::Unit => (quote!(()), Payload::None),
            Fields::Unnamed(_) => (self.only_field(&syntax.fields, &mut site, report)?, Payload::Value),
            Fields::Named(_) => {
                let stand_in = Builder { place: &place, case: None, ..*self }.stand_in(syntax, &mut attributes)?;
                let stand_in = Container { is_faulty, ..stand_in };
                let (ident, (_, arguments, _)) = (&stand_in.ident, self.input.generics.split_for_impl());
                (quote!(#ident #arguments), Payload::Fields(Box::new(stand_in)))
            }
        };
        if let Some((_, discriminant)) = &syntax.discriminant {
            report
                .error(Origin::of(discriminant), "only an ENUMERATED has numbers (X.680 20); write a `tag` or an `id`");
        }
        site.extend(attributes.take_site(report));
        site.apply_tagging(self.tagging);
        let (rename, id) = (attributes.json_name.take_if(|_| !is_open), attributes.id.take_if(|_| is_open));
        let mut part = self.part(&syntax.ident, &place, &mut attributes, rename, errors_before);
        part.is_faulty |= is_faulty;
        attributes.extension = part.extension.take_if(|_| is_open);
        attributes.finish(if is_open { "a variant of an open type" } else { "an alternative of a CHOICE" }, report);
        Some(Alternative { part, ty, site, payload, id })
    }

    /// A struct with the fields of a variant, which describes and decodes them.
    fn stand_in(mut self, variant: &syn::Variant, attributes: &mut Attributes) -> Option<Container> {
        let (enum_ident, (_, arguments, _)) = (&self.input.ident, self.input.generics.split_for_impl());
        self.tagging = attributes.tagging.take().map_or(self.tagging, |tagging| tagging.value);
        let (turbofish, fields, generics) = (arguments.as_turbofish(), &variant.fields, &self.input.generics);
        let owner = quote!(#enum_ident #turbofish);
        let of_owner = |tokens| replace_idents(tokens, &|ident, _| (ident == "Self").then(|| owner.clone()));
        let fields = syn::parse2(of_owner(fields.to_token_stream())).map_or_else(|_| fields.clone(), Fields::Named);
        let bounds = syn::parse2(of_owner(generics.where_clause.to_token_stream()));
        let parameters = syn::parse2(of_owner(generics.to_token_stream())).unwrap_or_else(|_| generics.clone());
        let generics = syn::Generics { where_clause: bounds.unwrap_or_default(), ..parameters };
        let record = self.record(&fields, attributes.set.take().is_some())?;
        for check in attributes.site.checks.drain(..) {
            self.report()
                .error(check.origin, "named fields are no one value to `check`; put it on a field or on the enum");
        }
        let name = format!("{}{}", names::type_name(enum_ident), names::type_name(&variant.ident));
        Some(Container {
            ident: format_ident!("__Fields{}", variant.ident, span = proc_macro2::Span::call_site()),
            place: self.place.into(),
            generics,
            name: Written { value: name, origin: Origin::of(&variant.ident) },
            crate_path: TokenStream::new(),
            storage: self.storage.cloned(),
            bounded: self.bounded.to_vec(),
            is_static: types::borrows_statically(self.input),
            is_own_element: false,
            extensible: attributes.extensible.take().map(|marker| marker.origin),
            site: Site::default(),
            field_checks: 0,
            shape: Shape::Record(Record { owner: Some(owner), ..record }),
            is_faulty: false,
        })
    }
}

/// A variant other than the `unknown` one, with its attributes.
struct Variant<'a> {
    syntax: &'a syn::Variant,
    attributes: Attributes,
    position: usize,
    is_faulty: bool,
}
