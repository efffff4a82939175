//! SEQUENCE and SET: one dispatch by index for each direction. The rule family decides the order and the framing.

use super::site::{Qualified, Use, addition_indexes, bound, enforce, keep, view};
use super::{Implementation, Inlining, base_type, decoder_trail, encoder_trail, hidden, hot, index, walk};
use crate::model::{Container, DefaultValue, Field, Record, Shape};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

/// The standard library implements `Default` for tuples up to this size.
const TUPLE: usize = 12;

pub fn used(field: &Field) -> Use<'_> {
    Use::component(&field.ty, &field.site)
}

fn record(container: &Container) -> &Record {
    match &container.shape {
        Shape::Record(record) => record,
        _ => unreachable!("only records are passed here"),
    }
}

/// The names of the fields, with the `unknown` one last.
pub fn idents(container: &Container) -> Vec<&Ident> {
    let Record { fields, unknown, .. } = record(container);
    fields.iter().map(|field| &field.part.ident).chain(unknown.iter().map(|keeper| &keeper.ident)).collect()
}

/// A pattern for the fields of a variant, and the references that it binds.
pub fn bindings(container: &Container, side: &str, mode: TokenStream) -> (TokenStream, Vec<TokenStream>) {
    let idents = idents(container);
    let names: Vec<_> = (0..idents.len()).map(|at| format_ident!("__{side}{at}")).collect();
    (quote!({ #(#idents: #mode #names),* }), names.iter().map(|name| quote!(#name)).collect())
}

/// The struct that stands in for a variant's fields.
pub fn definition(container: &Container) -> TokenStream {
    let (Record { fields, unknown, owner, .. }, ident, generics) =
        (record(container), &container.ident, &container.generics);
    let types = fields.iter().map(|field| &field.ty).chain(unknown.iter().map(|keeper| &keeper.ty));
    let (idents, bounds) = (idents(container), &generics.where_clause);
    quote!(struct #ident #generics #bounds { #(#idents: #types,)* __asn1_owner: __asn1::PhantomData<fn() -> #owner> })
}

pub fn implementation(container: &Container, record: &Record) -> Implementation {
    let [own, other] = [quote!(self), quote!(__other)]
        .map(|value| idents(container).iter().map(|ident| quote!(&#value.#ident)).collect::<Vec<_>>());
    Implementation {
        items: constants(container, record),
        encode: encode(container, &quote!(Self), &own),
        same: same(container, &quote!(Self), &own, &other),
        decode: decode(record),
        inlining: Inlining::Hint,
        others: record.fields.iter().filter_map(oid_constant).collect(),
    }
}

fn constants(container: &Container, Record { is_set, fields, .. }: &Record) -> TokenStream {
    let base = base_type(container, if *is_set { "Set" } else { "Sequence" });
    let ty = Use::own(&container.site).applied_to(base, &quote!(__asn1::JsonKinds::NONE));
    let additions = addition_indexes(fields.iter().map(|field| &field.part));
    let components = fields.iter().zip(additions).map(|(field, addition)| {
        let component = used(field).component_of(&field.part, addition);
        let presence =
            if field.default.is_some() { Some(quote!(Default)) } else { field.required.map(|_| quote!(WithGroup)) };
        let presence = presence.map(|presence| quote!(.presence(__asn1::Presence::#presence)));
        let after = field.after_additions.map(|_| quote!(.after_additions()));
        let selector =
            field.defined_by.as_ref().map(|selector| index(selector.value)).map(|at| quote!(.defined_by(#at)));
        quote!(#component #presence #after #selector)
    });
    let walk = walk(fields.iter().map(|field| used(field).path));
    let trees = fields.iter().map(|field| used(field).path.of_value(quote!(Tree::of)));
    let defaults: Vec<_> = fields
        .iter()
        .enumerate()
        .filter_map(|(at, field)| {
            let (path, at, value) = (used(field).path, index(at), default_value(field)?);
            let put =
                path.call("put", quote!(&#value, __asn1::Some(__encoder), &<Self as __asn1::Asn1>::COMPONENTS[#at].ty));
            Some(quote!(#at => #put,))
        })
        .collect();
    let encode_default = (!defaults.is_empty()).then(|| quote! {
        fn encode_default<__E: __asn1::Encoder>(__index: __asn1::usize, __encoder: &mut __E) -> __asn1::Outcome<__asn1::bool> {
            match __index { #(#defaults)* _ => __asn1::Ok(false) }
        }
    });
    quote! {
        const TYPE: __asn1::Type = #ty;
        const COMPONENTS: &'static [__asn1::Component] = &__asn1::arrange(#is_set, [#(#components),*]);
        const PARTS: &'static [__asn1::Tree] = &{ let __parts = [#(#trees),*]; __parts };
        #walk
        #encode_default
    }
}

/// A default is written out in several places, and an invalid `oid!` would be reported from each.
fn oid_constant(field: &Field) -> Option<TokenStream> {
    let DefaultValue::Oid(value) = &field.default.as_ref()?.value else { return None };
    let name = hidden("DEFAULT", &field.part.place);
    Some(quote!(const #name: __asn1::Oid<&[__asn1::u8]> = #value;))
}

/// The `Literal` trait that a default goes through, and a constant reference to it.
fn literal(field: &Field) -> Option<(Qualified, TokenStream)> {
    let default = field.default.as_ref()?;
    let (kind, value) = match &default.value {
        DefaultValue::Boolean(value) => (quote!(__asn1::bool), quote!(&#value)),
        DefaultValue::Number(number) => {
            let number = bound(number);
            (quote!(__asn1::Bound), quote!(const { &#number }))
        }
        DefaultValue::Text(text) => (quote!(__asn1::str), quote!(#text)),
        DefaultValue::Octets(octets) => {
            let (len, octets) = (octets.len(), Literal::byte_string(octets));
            (quote!([__asn1::u8; #len]), quote!(#octets))
        }
        DefaultValue::Fraction(single, double) => (quote!((__asn1::f32, __asn1::f64)), quote!(&(#single, #double))),
        DefaultValue::Oid(_) => {
            let name = hidden("DEFAULT", &field.part.place);
            (quote!(__asn1::Oid<&'static [__asn1::u8]>), quote!(&#name))
        }
        DefaultValue::Trait | DefaultValue::Expression(..) => return None,
    };
    Some((Qualified::new(&used(field).path.item("Value"), quote!(__asn1::Literal<#kind>)), value))
}

/// An expression of the field's type.
fn default_value(field: &Field) -> Option<TokenStream> {
    let (ty, path) = (&field.ty, used(field).path);
    Some(match (&field.default.as_ref()?.value, literal(field)) {
        (_, Some((through, value))) => path.call("from_value", through.call("from_literal", value)),
        (DefaultValue::Expression(value, _), _) => quote!({ let __default: #ty = #value; __default }),
        _ => Qualified::new(ty, quote!(__asn1::Default)).call("default", TokenStream::new()),
    })
}

/// Whether `__value`, a reference to the value of the field at `at`, is its default.
fn is_default(field: &Field, at: &Literal) -> Option<TokenStream> {
    let (path, default) = (used(field).path, default_value(field)?);
    let own = path.pinned(quote!(__value));
    Some(match literal(field) {
        Some((through, value)) => through.call("is_literal", quote!(#own, #value, &__parts[#at].ty)),
        None => path.call("is", quote!(#own, &#default, &__parts[#at].ty)),
    })
}

/// Whether the field, of which `value` is an `Option` of a reference, counts as present.
fn is_present(field: &Field, at: usize, value: &TokenStream) -> TokenStream {
    match is_default(field, &index(at)) {
        Some(is_default) => quote!(__asn1::Option::is_some_and(#value, |__value| !#is_default)),
        None => quote!(__asn1::Option::is_some(&#value)),
    }
}

/// Statements that refuse a value without a required member that its group needs, or that a later addition needs to be
/// told by its tag. `values` are as for `is_present`.
fn groups(record: &Record, ty: &TokenStream, values: &[TokenStream], trail: &TokenStream) -> TokenStream {
    let fields = &record.fields;
    let group = |at: &usize| fields[*at].part.extension.as_ref().and_then(|extension| extension.value);
    let indexes: Vec<_> = (0..fields.len()).collect();
    let check = |members: &[usize]| {
        let presence = |&at: &usize| is_present(&fields[at], at, &values[at]);
        let required: Vec<_> = members.iter().filter(|&&at| fields[at].required.is_some()).collect();
        let (any, each) = (members.iter().map(presence), required.iter().copied().map(presence));
        (members.len() > 1 && !required.is_empty())
            .then(|| quote!(__asn1::group(#trail, #(#any)||*, [#((#required, #each)),*])?;))
    };
    let reliance = |&at: &usize| {
        let field = &fields[at];
        if record.is_set || field.part.extension.is_none() || field.site.automatic_tag.is_some() {
            return None;
        }
        let required = fields[..at].iter().rposition(|field| field.required.is_some());
        let required = required.filter(|required| group(required) != group(&at))?;
        let [later, member] = [at, required].map(|at| is_present(&fields[at], at, &values[at]));
        Some(quote! {
            if const { __asn1::check::relies_on(<#ty as __asn1::Asn1>::COMPONENTS, #at, #required) } {
                __asn1::group(#trail, #later, [(#required, #member)])?;
            }
        })
    };
    let members = indexes.chunk_by(|a, b| group(a).is_some() && group(a) == group(b));
    members.filter_map(check).chain(indexes.iter().filter_map(reliance)).collect()
}

/// `references` are to the fields, in the order of `idents`.
pub fn encode(container: &Container, ty: &TokenStream, references: &[TokenStream]) -> TokenStream {
    let Record { fields, unknown, .. } = record(container);
    let value_of = |(field, reference): (&Field, &TokenStream)| used(field).path.call("value", reference.clone());
    let values: Vec<_> = fields.iter().zip(references).map(value_of).collect();
    let arms = (0..fields.len()).map(|at| encode_arm(fields, at, &references[at], &values));
    let unknown = unknown
        .as_ref()
        .map_or_else(|| quote!(__asn1::Unknown::NONE), |keeper| view(keeper, false, references[fields.len()].clone()));
    let (hot, groups) = (hot(), groups(record(container), ty, &values, &encoder_trail()));
    let parts = quote!(let __parts = <#ty as __asn1::Asn1>::COMPONENTS;);
    let groups = (!groups.is_empty()).then(|| quote!(#parts #groups));
    quote! {
        #groups
        __asn1::encode_record::<#ty, __E>(__encoder, __ty, #unknown, #hot move |__index, __encoder| {
            #parts
            match __index { #(#arms)* _ => __asn1::Ok(false) }
        })
    }
}

fn encode_arm(fields: &[Field], at: usize, reference: &TokenStream, values: &[TokenStream]) -> TokenStream {
    let (field, place, value) = (&fields[at], index(at), &values[at]);
    let path = used(field).path;
    if field.default.is_none() && field.defined_by.is_none() && !field.site.has_checks() {
        let put = path.call("put", quote!(#reference, __encoder, &__parts[#place].ty));
        return quote!(#place => #put,);
    }
    let unless_default =
        is_default(field, &place).map(|is_default| quote!(if #is_default { return __asn1::Ok(false); }));
    let checks = enforce(&field.site, &quote!(__value), &encoder_trail());
    let put = path.call("put", quote!(#reference, __asn1::Some(&mut *__encoder), &__parts[#place].ty));
    let put =
        with_selector(fields, at, quote!(let _ = #put?;), &quote!(__asn1::Encoder::state(__encoder)), &|sibling| {
            values[sibling].clone()
        });
    quote! {
        #place => {
            let __asn1::Some(__value) = #value else { return __asn1::Ok(false) };
            #unless_default
            if let __asn1::Some(__encoder) = __encoder { #checks #put }
            __asn1::Ok(true)
        }
    }
}

/// Runs `statements` with the field's `defined_by` sibling as the selector.
fn with_selector(
    fields: &[Field],
    at: usize,
    statements: TokenStream,
    state: &TokenStream,
    value_of: &dyn Fn(usize) -> TokenStream,
) -> TokenStream {
    let Some(sibling) = &fields[at].defined_by else { return statements };
    let (path, value) = (used(&fields[sibling.value]).path, value_of(sibling.value));
    let value = path.pinned(value);
    let select = path.call("select", quote!(#state, #value));
    quote!(let __outer = #select; #statements #state.selector = __outer;)
}

pub fn same(container: &Container, ty: &TokenStream, own: &[TokenStream], other: &[TokenStream]) -> TokenStream {
    let Record { fields, unknown, .. } = record(container);
    let comparisons = fields.iter().enumerate().map(|(at, field)| {
        let (path, own, other, at) = (used(field).path, &own[at], &other[at], index(at));
        path.call("same", quote!(#own, #other, &__parts[#at].ty))
    });
    let last = unknown.as_ref().map_or_else(
        || quote!(true),
        |keeper| {
            let [own, other] = [own, other].map(|side| view(keeper, false, side[fields.len()].clone()));
            quote!(#own == #other)
        },
    );
    quote!(let __parts = <#ty as __asn1::Asn1>::COMPONENTS; #(#comparisons &&)* #last)
}

/// A tuple of `count` empty slots, nested where it would be too long, and the path to each.
fn slots(count: usize) -> (TokenStream, Vec<TokenStream>) {
    let mut level: Vec<_> = (0..count).map(|_| (quote!(__asn1::None), vec![TokenStream::new()])).collect();
    loop {
        let tuple = |members: &[(TokenStream, Vec<TokenStream>)]| {
            let prefixed = members.iter().enumerate().flat_map(|(at, (_, paths))| {
                let at = index(at);
                paths.iter().map(move |path| quote!(.#at #path))
            });
            let values = members.iter().map(|(value, _)| value);
            (quote!((#(#values,)*)), prefixed.collect())
        };
        if level.len() <= TUPLE {
            return tuple(&level);
        }
        level = level.chunks(TUPLE).map(tuple).collect();
    }
}

fn decode(record: &Record) -> TokenStream {
    let Record { fields, unknown, owner, .. } = record;
    let (empty, slots) = slots(fields.len());
    let values: Vec<_> = slots.iter().map(|slot| quote!(__asn1::Option::as_ref(&__slots #slot))).collect();
    let arms = (0..fields.len()).map(|at| decode_arm(fields, at, &slots[at], &values));
    let (hot, trail, groups) = (hot(), decoder_trail(), groups(record, &quote!(Self), &values, &decoder_trail()));
    let initializers = fields.iter().zip(&slots).enumerate().map(|(at, (field, slot))| {
        let (ident, path, at) = (&field.part.ident, used(field).path, index(at));
        match default_value(field) {
            Some(default) => {
                let from_value = path.item("from_value");
                quote!(#ident: __asn1::Option::map_or_else(__slots #slot, || #default, #from_value))
            }
            None => {
                let slot = path.pinned_field(quote!(__slots), slot);
                let take = path.call("take", quote!(#slot, #at, #trail));
                quote!(#ident: #take?)
            }
        }
    });
    let kept = unknown.as_ref().map(|keeper| {
        let (ident, keep) = (&keeper.ident, keep(keeper, false));
        quote!(#ident: #keep?,)
    });
    let owner = owner.as_ref().map(|_| quote!(__asn1_owner: __asn1::PhantomData,));
    let parts = quote!(let __parts = <Self as __asn1::Asn1>::COMPONENTS;);
    let groups = (!groups.is_empty()).then(|| quote!(#parts #groups));
    quote! {
        let mut __slots = #empty;
        let __kept = __asn1::decode_record::<Self, __D, _>(__decoder, __ty, &mut __slots, #hot |__slots, __index, __decoder| {
            #parts
            match __index { #(#arms)* _ => __asn1::Ok(()) }
        })?;
        #groups
        __asn1::Ok(Self { #(#initializers,)* #kept #owner })
    }
}

fn decode_arm(fields: &[Field], at: usize, slot: &TokenStream, values: &[TokenStream]) -> TokenStream {
    let (field, place) = (&fields[at], index(at));
    let path = used(field).path;
    let target = path.pinned(quote!(&mut __slots #slot));
    let get = path.call("get", quote!(__decoder, &__parts[#place].ty, #target));
    if field.default.is_none() && field.defined_by.is_none() && !field.site.has_checks() {
        return quote!(#place => #get,);
    }
    let selector_value = |sibling: usize| {
        let (path, value) = (used(&fields[sibling]).path, &values[sibling]);
        let default = default_value(&fields[sibling]).map(|default| path.call("value", quote!(&#default)));
        default.map_or_else(|| value.clone(), |default| quote!(__asn1::Option::or(#value, #default)))
    };
    let get = with_selector(fields, at, quote!(#get?;), &quote!(__asn1::Decoder::state(__decoder)), &selector_value);
    let checks = enforce(&field.site, &quote!(__value), &decoder_trail());
    let sent =
        is_default(field, &place).map(|is_default| quote!(__asn1::default_was_sent(__decoder, || #is_default)?;));
    quote!(#place => { #get if let __asn1::Some(__value) = &__slots #slot { #sent #checks } __asn1::Ok(()) })
}
