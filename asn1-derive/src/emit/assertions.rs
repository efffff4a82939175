//! Calls of `asn1_core::check`, each underlining what it would blame.
//!
//! Each element of the result becomes a constant of its own, so that one build reports one mistake from each.

use super::site::{Use, bound, origins};
use super::{choice, ident, index, record};
use crate::errors::Origin;
use crate::model::{Alternative, Container, DefaultValue, Field, Form, Part, Refinement, Shape, Site};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

fn call(function: &str, origin: Origin, place: &str, arguments: TokenStream) -> TokenStream {
    let [start, end] = [origin.start, origin.end].map(|span| Span::call_site().located_at(span));
    let (function, arguments) = (ident(function), quote_spanned!(end=> (#place, #arguments)));
    quote_spanned!(start=> __asn1::check::#function #arguments;)
}

fn components() -> TokenStream {
    quote!(<Self as __asn1::Asn1>::COMPONENTS)
}

pub fn all(container: &Container) -> Vec<TokenStream> {
    let own = quote!(<Self as __asn1::Asn1>::TYPE);
    let mut assertions = Vec::new();
    let (parts, kind): (Vec<(&Part, &Site)>, _) = match &container.shape {
        Shape::Record(record) => {
            assertions
                .extend(record.fields.iter().enumerate().filter(|(_, each)| !each.part.is_faulty).flat_map(field));
            let kind = if record.is_set { "Set" } else { "Sequence" };
            (record.fields.iter().map(|field| (&field.part, &field.site)).collect(), Some(kind))
        }
        Shape::Choice(alternatives) | Shape::Open(alternatives) => {
            let sound = alternatives.known.iter().enumerate().filter(|(_, each)| !each.part.is_faulty);
            assertions
                .extend(sound.map(|(at, each)| attributes(&each.part.place, &choice::used(each), &part_type(at))));
            assertions.extend(ids(&alternatives.known));
            let is_choice = matches!(container.shape, Shape::Choice(_));
            (alternatives.known.iter().map(|each| (&each.part, &each.site)).collect(), is_choice.then_some("Choice"))
        }
        Shape::Enumerated(items) => {
            let is_numbered_addition =
                |pair: &[crate::model::Item]| pair[0].part.extension.is_some() && pair[1].has_discriminant;
            for (at, pair) in items.known.windows(2).enumerate().filter(|(_, pair)| is_numbered_addition(pair)) {
                assertions.push(call(
                    "item_order",
                    Origin::of(&pair[1].part.ident),
                    &pair[1].part.place,
                    quote!(&#own, #at + 1),
                ));
            }
            (Vec::new(), None)
        }
        Shape::Newtype(_) => (Vec::new(), None),
        Shape::Unsupported => return Vec::new(),
    };
    if !container.is_faulty && parts.iter().all(|(part, _)| !part.is_faulty) {
        assertions.push(attributes(&container.place, &Use::own(&container.site), &own));
        assertions.extend(kind.into_iter().flat_map(|kind| distinct_tags(&parts, kind)));
    }
    assertions.retain(|assertion| !assertion.is_empty());
    assertions
}

fn part_type(at: usize) -> TokenStream {
    let (components, at) = (components(), index(at));
    quote!(#components[#at].ty)
}

/// Reports an attribute that does not apply to `ty`, and then what breaks the restrictions of its instructions.
fn attributes(place: &str, used: &Use, ty: &TokenStream) -> TokenStream {
    let flaws = origins(used.site).into_iter().zip(0u16..);
    let mut statements: TokenStream =
        flaws.map(|(origin, at)| call("attribute", origin, place, quote!(&#ty, #at))).collect();
    let (path, mut site, mut depth) = (&used.path, Some(used.site), 0usize);
    while let Some(Site { refinements, each, .. }) = site {
        let at_depth = |depth: usize| match depth {
            0 => ty.clone(),
            _ => quote!(__asn1::element(#ty, #path::ELEMENTS, #depth)),
        };
        let (here, element) = (at_depth(depth), at_depth(depth + 1));
        for instruction in refinements {
            let check = |function, arguments| call(function, instruction.origin, place, arguments);
            statements.extend(match instruction.value {
                Refinement::Form(Form::Array) => vec![check("array", quote!(&#here, #path::COMPONENTS))],
                Refinement::Form(Form::Object) => vec![check("object", quote!(&#here, &#element, #path::COMPONENTS))],
                Refinement::Form(Form::Unwrapped) => vec![
                    check("unwrapped", quote!(&#here, #path::COMPONENTS)),
                    check("unwrapped_members", quote!(#path::COMPONENTS, #path::MEMBERS)),
                ],
                _ => Vec::new(),
            });
        }
        (site, depth) = (each.as_ref().map(|each| &*each.value), depth + 1);
    }
    statements
}

fn field((at, field): (usize, &Field)) -> [TokenStream; 2] {
    let (place, ty, components) = (&field.part.place, part_type(at), components());
    let component = quote!(&#components[#at]);
    let mut values = attributes(place, &record::used(field), &ty);
    let mut structure = TokenStream::new();
    match (&field.default, field.required, &field.part.extension) {
        (Some(default), ..) => {
            structure.extend(call("default", default.origin, place, component));
            values.extend(
                default_value(&default.value, &ty)
                    .map(|(function, arguments)| call(function, default.origin, place, arguments)),
            );
        }
        (None, Some(origin), _) => structure.extend(call("required", origin, place, component)),
        (None, None, Some(extension)) => structure.extend(call("addition", extension.origin, place, component)),
        _ => {}
    }
    structure.extend(
        field.defined_by.as_ref().map(|selector| call("selector", selector.origin, place, quote!(#components, #at))),
    );
    [values, structure]
}

fn default_value(default: &DefaultValue, ty: &TokenStream) -> Option<(&'static str, TokenStream)> {
    let number = |number| {
        let number = bound(number);
        Some(("default_number", quote!(&#ty, #number)))
    };
    match default {
        DefaultValue::Number(value) => number(value),
        DefaultValue::Text(text) => {
            let characters = text.chars();
            Some(("default_text", quote!(&#ty, &[#(#characters),*])))
        }
        DefaultValue::Octets(octets) => {
            let len = octets.len();
            Some(("default_size", quote!(&#ty, #len)))
        }
        DefaultValue::Trait | DefaultValue::Boolean(_) | DefaultValue::Expression(_) => None,
    }
}

fn distinct_tags(parts: &[(&Part, &Site)], kind: &str) -> Vec<TokenStream> {
    let (components, kind_ident) = (components(), ident(kind));
    let unnumbered = parts
        .iter()
        .enumerate()
        .filter(|(at, (_, site))| site.automatic_tag.is_none() && (*at > 0 || kind != "Sequence"));
    let check = |(at, (part, site)): (usize, &(&Part, &Site))| {
        let origin = site.tags.last().map_or_else(|| Origin::of(&part.ident), |tag| tag.origin);
        call("distinct_tags", origin, &part.place, quote!(__asn1::Kind::#kind_ident, #components, #at))
    };
    unnumbered.map(check).collect()
}

fn ids(rows: &[Alternative]) -> Vec<TokenStream> {
    let components = components();
    let check = |(at, row): (usize, &Alternative)| {
        Some(call(
            "id",
            row.id.as_ref()?.origin,
            &row.part.place,
            quote!(#components, <Self as __asn1::Asn1>::ROW_IDS, #at),
        ))
    };
    rows.iter().enumerate().filter_map(check).collect()
}
