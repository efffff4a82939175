//! Makes the model from a type's syntax and attributes.

mod enums;
mod types;

use crate::errors::{Errors, Origin, Reporter};
use crate::model::{
    Alternative, Container, Field, Form, Keeper, Part, Record, Refinement, Rename, Shape, Site, Tagging, Written,
};
use crate::names::{self, Case};
use crate::parse::Attributes;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Fields};

/// What the parts of one type share.
#[derive(Clone, Copy)]
struct Builder<'a> {
    input: &'a DeriveInput,
    errors: &'a Errors,
    place: &'a str,
    tagging: Tagging,
    storage: Option<&'a Written<Ident>>,
    bounded: &'a [TokenStream],
    /// The NAME or TEXT keyword for all parts.
    case: Option<Case>,
}

pub fn container(input: &DeriveInput, errors: &Errors) -> Container {
    let place = input.ident.unraw().to_string();
    let report = errors.at(&place);
    let mut attributes = Attributes::parse(&input.attrs, report);
    let has_faulty_attributes = errors.count() > 0;
    let tagging = attributes.tagging.take().map_or(Tagging::Automatic, |tagging| tagging.value);
    let storage = attributes.storage.take();
    if let Some(storage) =
        storage.as_ref().filter(|storage| input.generics.type_params().all(|each| each.ident != storage.value))
    {
        report.error(storage.origin, "`storage` names a type parameter; declare it, or remove the attribute");
    }
    let bound = attributes.bound.take();
    if let Some(bound) = bound.as_ref().filter(|_| input.generics.type_params().next().is_none()) {
        report.error(bound.origin, "`bound` applies to a type with type parameters; remove it");
    }
    let bounded = bound.map_or_else(|| types::bounded(input), |bound| bound.value);
    let builder =
        Builder { input, errors, place: &place, tagging, storage: storage.as_ref(), bounded: &bounded, case: None };
    let mut site = Site::default();
    let (shape, here) = match &input.data {
        Data::Struct(data) => builder.structure(&data.fields, &mut attributes, &mut site),
        Data::Enum(data) => builder.enumeration(&data.variants.iter().collect::<Vec<_>>(), &mut attributes),
        Data::Union(_) => {
            report.error(Origin::of(&input.ident), "a union has no ASN.1 type; use an enum");
            (Shape::Unsupported, "a union")
        }
    };
    let field_checks = site.checks.len();
    site.extend(attributes.take_site(report));
    site.apply_tagging(tagging);
    let takes_marker = !matches!(shape, Shape::Newtype(_) | Shape::Open(_));
    let name = attributes.name.take();
    let mut container = Container {
        ident: input.ident.clone(),
        place: place.clone(),
        generics: input.generics.clone(),
        name: name
            .unwrap_or_else(|| Written { value: names::type_name(&input.ident), origin: Origin::of(&input.ident) }),
        crate_path: attributes.crate_path.take().map_or_else(|| quote!(::asn1_zero), |path| path.value),
        storage: storage.clone(),
        bounded: bounded.clone(),
        is_static: types::borrows_statically(input),
        is_own_element: false,
        extensible: attributes.extensible.take_if(|_| takes_marker).map(|marker| marker.origin),
        is_faulty: has_faulty_attributes || matches!(shape, Shape::Newtype(_)) && errors.count() > 0,
        site,
        field_checks,
        shape,
    };
    attributes.finish(here, report);
    recursion(&mut container, input, errors);
    container
}

/// Refuses the plain cases of a description that needs itself, of which the compiler would report only a cycle.
fn recursion(container: &mut Container, input: &DeriveInput, errors: &Errors) {
    let depth = |fields: &Fields| match fields {
        Fields::Unnamed(fields) => types::depth_of_own(&fields.unnamed.first()?.ty, input),
        _ => None,
    };
    let errors_before = errors.count();
    match (&container.shape, &input.data) {
        (Shape::Newtype(Some(ty)), Data::Struct(data)) => match (depth(&data.fields), &container.site.each) {
            (Some(0), _) => errors
                .at(&container.place)
                .error(Origin::of(ty), "a type that is only itself has no values; put a list or CHOICE between"),
            (Some(_), Some(each)) => errors.at(&container.place).error(
                each.origin,
                "`each` cannot describe elements that are the list's own type; put its attributes on a newtype of them",
            ),
            (depth, _) => container.is_own_element = depth == Some(1),
        },
        (Shape::Choice(alternatives), Data::Enum(data)) => {
            let is_own =
                |ident: &Ident| data.variants.iter().any(|each| each.ident == *ident && depth(&each.fields) == Some(0));
            for Alternative { part, site, ty, .. } in alternatives.known.iter().filter(|each| is_own(&each.part.ident))
            {
                let is_tagged =
                    site.automatic_tag.is_some() || !site.tags.is_empty() || !container.site.tags.is_empty();
                let is_negated =
                    site.refinements.iter().any(|each| matches!(each.value, Refinement::Not(Form::Unwrapped)));
                let cause = if !is_tagged {
                    "untagged, it has the tags of all the other alternatives (X.680 29.3); give it a `tag`"
                } else if site.has_form(Form::Unwrapped) || container.site.has_form(Form::Unwrapped) && !is_negated {
                    "unwrapped, it gives the JSON of all the other alternatives (X.697 19.2.2); write `jer(not(unwrapped))`"
                } else {
                    continue;
                };
                errors.at(&part.place).error(Origin::of(ty), cause);
            }
        }
        _ => {}
    }
    if errors.count() > errors_before {
        container.shape = Shape::Unsupported;
    }
}

/// Takes an instruction on a whole type, which can only be a keyword.
fn case_for_all(instruction: &mut Option<Written<Option<Rename>>>, clause: &str, report: Reporter) -> Option<Case> {
    match instruction.take()? {
        Written { value: Some(Rename::Case(case)), .. } => Some(case),
        Written { origin, .. } => report.refuse(
            origin,
            format!("on a type this takes a keyword, as `uppercased` ({clause}); write it on one part"),
        ),
    }
}

/// Numbers the root and then the additions, unless any of them has a written tag (X.680 25, 29).
fn tag_automatically<'s>(tagging: Tagging, parts: impl Iterator<Item = (&'s Part, &'s mut Site)>) {
    let mut parts: Vec<_> = parts.collect();
    if tagging == Tagging::Automatic && parts.iter().all(|(_, site)| site.tags.is_empty()) {
        parts.sort_by_key(|(part, _)| part.extension.is_some());
        parts.into_iter().zip(0..).for_each(|((_, site), number)| site.automatic_tag = Some(number));
    }
}

impl Builder<'_> {
    fn report(&self) -> Reporter<'_> {
        self.errors.at(self.place)
    }

    fn place_of(&self, ident: &Ident, separator: &str) -> String {
        format!("{}{separator}{}", self.place, ident.unraw())
    }

    fn structure(mut self, fields: &Fields, attributes: &mut Attributes, site: &mut Site) -> (Shape, &'static str) {
        match fields {
            Fields::Named(_) => {
                self.case = case_for_all(&mut attributes.json_name, "X.697 16.2", self.report());
                (
                    self.record(fields, attributes.set.take().is_some()).map_or(Shape::Unsupported, Shape::Record),
                    "a struct",
                )
            }
            Fields::Unit => (Shape::Newtype(None), "a unit struct"),
            Fields::Unnamed(_) => match self.only_field(fields, site, self.report()) {
                Some(ty) => (Shape::Newtype(Some(ty)), "a newtype"),
                None => (Shape::Unsupported, "a tuple struct"),
            },
        }
    }

    /// The type of the one unnamed field, whose attributes go to `site`.
    fn only_field(&self, fields: &Fields, site: &mut Site, report: Reporter) -> Option<TokenStream> {
        let [field] = fields.iter().collect::<Vec<_>>()[..] else {
            return report
                .refuse(Origin::of(fields), "components need identifiers (X.680 25.1); name the fields, or keep one");
        };
        let mut attributes = Attributes::parse(&field.attrs, report);
        *site = attributes.take_site(report);
        attributes.finish("an unnamed field", report);
        Some(field.ty.to_token_stream())
    }

    /// `errors_before` is the count before its attributes were parsed.
    fn part(
        &self,
        ident: &Ident,
        place: &str,
        attributes: &mut Attributes,
        rename: Option<Written<Option<Rename>>>,
        errors_before: usize,
    ) -> Part {
        let name = attributes
            .name
            .take()
            .unwrap_or_else(|| Written { value: names::identifier(ident), origin: Origin::of(ident) });
        let rename = rename.unwrap_or(Written { value: self.case.map(Rename::Case), origin: name.origin });
        let json_name = match rename.value {
            Some(Rename::To(text)) => text,
            Some(Rename::Case(case)) => case.apply(&name.value),
            None => name.value.clone(),
        };
        Part {
            ident: ident.clone(),
            place: place.into(),
            json_name: Written { value: json_name, origin: rename.origin },
            name,
            extension: attributes.extension.take(),
            is_faulty: self.errors.count() > errors_before,
        }
    }

    fn keep(&self, slot: &mut Option<Keeper>, keeper: Keeper, report: Reporter) {
        match slot {
            Some(first) => report.error(keeper.origin, format!("`{}` is `unknown` already; remove one", first.ident)),
            None => *slot = Some(keeper),
        }
    }

    /// None if a field was refused.
    fn record(&self, syntax: &Fields, is_set: bool) -> Option<Record> {
        let (mut fields, mut unknown, mut selectors) = (Vec::<Field>::new(), None, Vec::new());
        for (ident, field) in syntax.iter().filter_map(|field| Some((field.ident.as_ref()?, field))) {
            let (place, errors_before) = (self.place_of(ident, "."), self.errors.count());
            let report = self.errors.at(&place);
            let (mut attributes, ty) = (Attributes::parse(&field.attrs, report), field.ty.to_token_stream());
            if let Some(Written { origin, .. }) = attributes.unknown.take() {
                self.keep(&mut unknown, Keeper { ident: ident.clone(), ty, origin }, report);
                attributes.finish("an `unknown` field", report);
                continue;
            }
            let (rename, mut site) = (attributes.json_name.take(), attributes.take_site(report));
            let part = self.part(ident, &place, &mut attributes, rename, errors_before);
            site.apply_tagging(self.tagging);
            let follows = |last: &Field| last.part.extension.is_some() || last.after_additions.is_some();
            let implied = (part.extension.is_none() && fields.last().is_some_and(follows)).then(|| Origin::of(ident));
            let after_additions = attributes.after_additions.take().map(|marker| marker.origin).or(implied);
            let (default, required) =
                (attributes.default.take(), attributes.required.take().map(|marker| marker.origin));
            selectors.push(attributes.defined_by.take());
            fields.push(Field { part, ty, site, default, required, after_additions, defined_by: None });
            attributes.finish("a field", report);
        }
        for (index, selector) in selectors.into_iter().enumerate() {
            fields[index].defined_by = selector.and_then(|selector| self.sibling(&fields, index, selector));
        }
        tag_automatically(self.tagging, fields.iter_mut().map(|field| (&field.part, &mut field.site)));
        let is_whole = fields.len() + usize::from(unknown.is_some()) == syntax.len();
        is_whole.then_some(Record { is_set, fields, unknown, owner: None })
    }

    fn sibling(
        &self,
        fields: &[Field],
        own: usize,
        Written { value, origin }: Written<Ident>,
    ) -> Option<Written<usize>> {
        let names: Vec<_> = fields.iter().map(|field| field.part.ident.unraw().to_string()).collect();
        let found = names.iter().position(|name| value.unraw() == name).filter(|&index| index != own);
        found.map(|value| Written { value, origin }).or_else(|| {
            let others = names.iter().map(String::as_str).filter(|name| *name != names[own]);
            let way_out =
                if names.len() > 1 { names::suggestion(&value.to_string(), others) } else { "add that field".into() };
            self.errors
                .at(&fields[own].part.place)
                .refuse(origin, format!("`{value}` names no other field (X.682 10.7); {way_out}"))
        })
    }
}
