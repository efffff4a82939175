//! Calls of `asn1_core::check`, each underlining what it would blame.
//!
//! Each element of the result becomes a constant of its own, so that one build reports one mistake from each.

use super::site::{Use, bound, origins};
use super::{choice, generics, hidden, ident, index, record};
use crate::errors::Origin;
use crate::model::{
    Alternative, Container, Contents, DefaultValue, Field, Form, Id, Item, Part, Refinement, Shape, Site,
};
use crate::tokens::each_ident;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::collections::HashMap;
use syn::ext::IdentExt;

fn call(function: &str, origin: Origin, place: &str, arguments: TokenStream) -> TokenStream {
    let [start, end] = [origin.start, origin.end].map(|span| Span::call_site().located_at(span));
    let (function, arguments) = (ident(function), quote_spanned!(end=> (#place, #arguments)));
    quote_spanned!(start=> __asn1::check::#function #arguments;)
}

fn components() -> TokenStream {
    quote!(<Self as __asn1::Asn1>::COMPONENTS)
}

/// The fields or alternatives, and their Rust types.
fn parts(container: &Container) -> Vec<(&Part, &Site, &TokenStream)> {
    match &container.shape {
        Shape::Record(record) => record.fields.iter().map(|each| (&each.part, &each.site, &each.ty)).collect(),
        Shape::Choice(all) | Shape::Open(all) => {
            all.known.iter().map(|each| (&each.part, &each.site, &each.ty)).collect()
        }
        _ => Vec::new(),
    }
}

/// The constant from which messages take the Rust names of the parts, if any message can.
pub fn names(container: &Container) -> Option<TokenStream> {
    let parts = parts(container);
    let has_selector =
        matches!(&container.shape, Shape::Record(record) if record.fields.iter().any(|each| each.defined_by.is_some()));
    let is_numbered = parts.iter().all(|(_, site, _)| site.automatic_tag.is_some());
    let has_instruction = !parts.is_empty() && container.site.first_origin().is_some();
    (has_selector || !is_numbered || has_instruction).then(|| {
        let words: Vec<_> = parts.iter().map(|(part, ..)| part.ident.unraw().to_string()).collect();
        let (name, words) = (hidden("NAMES", &container.place), words.join(" "));
        quote!(const #name: &__asn1::str = #words;)
    })
}

pub fn all(container: &Container) -> Vec<TokenStream> {
    let names = hidden("NAMES", &container.place).to_token_stream();
    let (mut assertions, kind) = match &container.shape {
        Shape::Record(record) => {
            let sound = record.fields.iter().enumerate().filter(|(_, each)| !each.part.is_faulty);
            let kind = if record.is_set { "Set" } else { "Sequence" };
            (sound.flat_map(|(at, each)| field(container, each, at, &names)).collect(), Some(kind))
        }
        Shape::Choice(alternatives) => (self::alternatives(container, &alternatives.known), Some("Choice")),
        Shape::Open(rows) => ([alternatives(container, &rows.known), ids(&rows.known, &names)].concat(), None),
        Shape::Enumerated(items) => (item_order(&items.known), None),
        Shape::Newtype(_) => (Vec::new(), None),
        Shape::Unsupported => return Vec::new(),
    };
    if !container.is_faulty {
        let names = if parts(container).is_empty() { quote!("") } else { names };
        let own = attributes(&container.place, &Use::own(&container.site), &names);
        assertions.push(about(own, || quote!(<Self as __asn1::Asn1>::TYPE)));
        assertions.extend(kind.into_iter().flat_map(|kind| distinct_tags(container, kind, &names)));
    }
    assertions.push(instances(container));
    assertions.retain(|assertion| !assertion.is_empty());
    assertions
}

/// Statements in which `__ty` is a reference to `ty`.
fn about(statements: TokenStream, ty: impl FnOnce() -> TokenStream) -> TokenStream {
    if statements.is_empty() {
        return statements;
    }
    let ty = ty();
    quote!(let __ty = &#ty; #statements)
}

/// In a generic type it is written out again, so that a part that needs no parameter is checked without them.
fn part_type(container: &Container, used: &Use, at: usize) -> TokenStream {
    let (components, at) = (components(), index(at));
    if container.has_parameters() { used.ty() } else { quote!(#components[#at].ty) }
}

fn alternatives(container: &Container, alternatives: &[Alternative]) -> Vec<TokenStream> {
    let check = |(at, alternative): (usize, &Alternative)| {
        let used = choice::used(alternative);
        about(attributes(&alternative.part.place, &used, &quote!("")), || part_type(container, &used, at))
    };
    alternatives.iter().enumerate().filter(|(_, each)| !each.part.is_faulty).map(check).collect()
}

/// Reports an attribute that does not apply to `__ty`, and then what breaks the restrictions of its instructions.
fn attributes(place: &str, used: &Use, names: &TokenStream) -> TokenStream {
    let flaws = origins(used.site).into_iter().zip(0u16..);
    let mut statements: TokenStream =
        flaws.map(|(origin, at)| call("attribute", origin, place, quote!(__ty, #at))).collect();
    let (mut site, mut depth) = (Some(used.site), 0);
    while let Some(Site { refinements, each, .. }) = site {
        for instruction in refinements {
            let Refinement::Form(form) = instruction.value else { continue };
            let (here, components) = (at_depth(used, depth), used.path.item("COMPONENTS"));
            let (element, members) = (at_depth(used, depth + 1), used.path.item("MEMBERS"));
            let (function, arguments) = match form {
                Form::Array => ("array", quote!(#names, #here, #components)),
                Form::Object => ("object", quote!(#here, #element, #components)),
                Form::Unwrapped => ("unwrapped", quote!(#names, #here, #components, #members)),
                Form::Base64 => continue,
            };
            statements.extend(call(function, instruction.origin, place, arguments));
        }
        (site, depth) = (each.as_ref().map(|each| &*each.value), depth + 1);
    }
    statements
}

/// A reference to `__ty`, or to its elements so many lists deep.
fn at_depth(used: &Use, depth: usize) -> TokenStream {
    if depth == 0 {
        return quote!(__ty);
    }
    let element = used.element(&quote!(*__ty), depth);
    quote!(&#element)
}

fn field(container: &Container, field: &Field, at: usize, names: &TokenStream) -> [TokenStream; 3] {
    let (place, used) = (&field.part.place, record::used(field));
    let mut values = attributes(place, &used, &quote!(""));
    let presence = match (&field.default, field.required, &field.part.extension) {
        (Some(default), ..) => {
            let mut checks = Vec::new();
            match &default.value {
                DefaultValue::Trait => checks.push(("default_zero", quote!(__ty))),
                DefaultValue::Number(number) => contents(&Contents::Number(number.clone()), &used, 0, &mut checks),
                DefaultValue::Text(text) => contents(&Contents::Text(text.clone()), &used, 0, &mut checks),
                DefaultValue::Octets(octets) => contents(&Contents::octets(octets), &used, 0, &mut checks),
                DefaultValue::Expression(_, known) => contents(known, &used, 0, &mut checks),
                DefaultValue::Boolean(_) | DefaultValue::Fraction(..) | DefaultValue::Oid(_) => {}
            }
            checks.insert(0, ("default", quote!(__ty)));
            values.extend(
                checks.into_iter().map(|(function, arguments)| call(function, default.origin, place, arguments)),
            );
            TokenStream::new()
        }
        (None, Some(origin), _) => call("required", origin, place, quote!(__ty)),
        (None, None, Some(extension)) => call("addition", extension.origin, place, quote!(__ty)),
        _ => TokenStream::new(),
    };
    let selector = field.defined_by.as_ref().map(|selector| {
        let (all, [elements, components, ids]) =
            (components(), ["ELEMENTS", "COMPONENTS", "ROW_IDS"].map(|name| used.path.item(name)));
        let inside = quote!(&__asn1::check::Inside { elements: #elements, components: #components, ids: #ids });
        call("selector", selector.origin, place, quote!(#names, #all, #at, #inside))
    });
    let ty = || part_type(container, &used, at);
    [about(values, ty), about(presence, ty), selector.unwrap_or_default()]
}

/// Adds the functions, with their arguments, that check a default or a part of one `depth` lists deep.
fn contents(value: &Contents, used: &Use, depth: usize, checks: &mut Vec<(&str, TokenStream)>) {
    let ty = at_depth(used, depth);
    let (len, elements) = match value {
        Contents::Number(number) => {
            let number = bound(number);
            return checks.push(("default_number", quote!(#ty, #number)));
        }
        Contents::Text(text) => {
            let characters = text.chars();
            return checks.push(("default_text", quote!(#ty, &[#(#characters),*])));
        }
        Contents::List(elements) => (elements.len(), elements.as_slice()),
        Contents::Repeated(element, count) => (*count, &std::slice::from_ref(&**element)[..1.min(*count)]),
        Contents::Unknown => return,
    };
    checks.push(("default_size", quote!(#ty, #len)));
    elements.iter().for_each(|element| contents(element, used, depth + 1, checks));
}

fn distinct_tags(container: &Container, kind: &str, names: &TokenStream) -> Vec<TokenStream> {
    let (parts, components, kind_ident) = (parts(container), components(), ident(kind));
    let unnumbered = parts
        .iter()
        .enumerate()
        .filter(|(at, (_, site, _))| site.automatic_tag.is_none() && (*at > 0 || kind != "Sequence"));
    let check = |(at, (part, site, _)): (usize, &(&Part, &Site, _))| {
        let origin = site.tags.last().map_or_else(|| Origin::of(&part.ident), |tag| tag.origin);
        call("distinct_tags", origin, &part.place, quote!(#names, __asn1::Kind::#kind_ident, #components, #at))
    };
    unnumbered.map(check).collect()
}

fn item_order(items: &[Item]) -> Vec<TokenStream> {
    let check = |(at, pair): (usize, &[Item])| {
        let (before, own) = (pair[0].part.ident.unraw().to_string(), &pair[1].part);
        call("item_order", Origin::of(&own.ident), &own.place, quote!(#before, &<Self as __asn1::Asn1>::TYPE, #at + 1))
    };
    let is_numbered_addition =
        |pair: &[Item]| pair.iter().all(|item| item.part.extension.is_some()) && pair[1].has_discriminant;
    items.windows(2).enumerate().filter(|(_, pair)| is_numbered_addition(pair)).map(check).collect()
}

fn ids(rows: &[Alternative], names: &TokenStream) -> Vec<TokenStream> {
    let (components, mut spellings) = (components(), HashMap::new());
    let check = |(at, row): (usize, &Alternative)| {
        let id = row.id.as_ref()?;
        let twin =
            if let Id::Constant(value) = &id.value { *spellings.entry(spelling(value)).or_insert(at) } else { at };
        Some(call(
            "id",
            id.origin,
            &row.part.place,
            quote!(#names, #components, <Self as __asn1::Asn1>::ROW_IDS, #at, #twin),
        ))
    };
    // The first row sets the type of all.
    if rows.first().is_some_and(|first| first.id.is_some()) {
        rows.iter().enumerate().filter_map(check).collect()
    } else {
        Vec::new()
    }
}

/// A variant is the same by whatever path it is reached.
fn spelling(id: &TokenStream) -> String {
    match syn::parse2::<syn::Path>(id.clone()).ok().and_then(|path| Some(path.segments.last()?.ident.to_string())) {
        Some(name) if name.contains(char::is_lowercase) => name,
        _ => id.to_string(),
    }
}

/// Runs the checks of the generic types that the parts fill in, which `cargo check` would not reach otherwise.
fn instances(container: &Container) -> TokenStream {
    let may_be_instance = |ty: &TokenStream| {
        let mut has_name = false;
        each_ident(ty.clone(), &mut |ident, _, _| {
            let name = ident.to_string();
            has_name |= name.starts_with(char::is_uppercase) && !["Option", "Vec", "Box", "String"].contains(&&*name);
        });
        has_name && !generics::needs_parameters(container, ty)
    };
    let uses: Vec<_> = match &container.shape {
        Shape::Record(record) => {
            record.fields.iter().filter(|each| may_be_instance(&each.ty)).map(record::used).collect()
        }
        Shape::Choice(all) | Shape::Open(all) => {
            all.known.iter().filter(|each| may_be_instance(&each.ty)).map(choice::used).collect()
        }
        Shape::Newtype(Some(ty)) if may_be_instance(ty) => vec![Use::alone(ty, &container.site)],
        _ => Vec::new(),
    };
    let checks = uses.iter().map(|used| used.path.item("CHECKS"));
    quote!(#(let () = #checks;)*)
}
