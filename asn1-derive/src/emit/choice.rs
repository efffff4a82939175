//! CHOICE and open types.

use super::enumerated::other_arms;
use super::site::{Use, addition_indexes, as_i128, enforce, outermost_tag, view};
use super::{Implementation, Inlining, base_type, decoder_trail, encoder_trail, index, record, walk};
use crate::model::{Alternative, Container, Form, Id, Keeper, Payload, Shape, Variants};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn used(alternative: &Alternative) -> Use<'_> {
    Use::alone(&alternative.ty, &alternative.site)
}

/// An expression of type `Option<Key>`; None for an item, whose number no constant can get at.
fn constant_id(row: &Alternative) -> TokenStream {
    let Some(id) = &row.id else { return quote!(__asn1::None) };
    match &id.value {
        Id::Number(number) => {
            let number = as_i128(number);
            quote!(__asn1::Some(__asn1::Key::Number(#number)))
        }
        Id::Oid(value) | Id::Constant(value) => {
            let key = quote_spanned!(Span::call_site().located_at(id.origin.start)=> .key());
            quote!(__asn1::Id(&(#value)) #key)
        }
    }
}

/// For the rows whose `id` may be an item.
fn row_id(rows: &[Alternative]) -> Option<TokenStream> {
    let arm = |(at, row): (usize, &Alternative)| {
        let (Id::Constant(value), at) = (&row.id.as_ref()?.value, index(at)) else { return None };
        Some(quote!(#at => __asn1::item_key(&(#value)),))
    };
    let arms: Vec<_> = rows.iter().enumerate().filter_map(arm).collect();
    (!arms.is_empty()).then(|| {
        quote! {
            #[inline]
            fn row_id(__index: __asn1::usize) -> __asn1::Option<__asn1::Key<'static>> {
                let __known = *<[_]>::get(<Self as __asn1::Asn1>::ROW_IDS, __index)?;
                __asn1::Option::or_else(__known, || match __index { #(#arms)* _ => __asn1::None })
            }
        }
    })
}

pub fn implementation(container: &Container, variants: &Variants<Alternative>) -> Implementation {
    let is_open = matches!(container.shape, Shape::Open(_));
    let each = || variants.known.iter().enumerate();
    let encode_arms = each().map(|(at, alternative)| encode_arm(alternative, at, is_open));
    let kept = variants.unknown.as_ref().map(|keeper| encode_kept(keeper, is_open));
    let (same_arms, decode_arms) = (each().map(same_arm), each().map(decode_arm));
    let (keep, other_arms) = (variants.unknown.is_some(), other_arms(variants.unknown.as_ref(), is_open));
    let choose = if is_open { quote!(choose_row) } else { quote!(choose) };
    let parts = quote!(let __parts = <Self as __asn1::Asn1>::COMPONENTS;);
    let unlike = (variants.known.len() != 1 || keep).then(|| quote!(_ => false,));
    Implementation {
        items: constants(container, &variants.known, is_open),
        encode: quote!(#parts match *self { #(#encode_arms)* #kept }),
        same: quote!(#parts match (self, __other) { #(#same_arms)* #unlike }),
        decode: quote!(#parts match __asn1::#choose::<Self, __D>(__decoder, __ty, #keep)? { #(#decode_arms)* #other_arms }),
        inlining: Inlining::Hint,
        others: TokenStream::new(),
    }
}

fn constants(container: &Container, alternatives: &[Alternative], is_open: bool) -> TokenStream {
    let uses: Vec<_> = alternatives.iter().map(used).collect();
    let additions = addition_indexes(alternatives.iter().map(|each| &each.part));
    let components =
        alternatives.iter().zip(&additions).map(|(each, addition)| used(each).component_of(&each.part, *addition));
    let members = uses.iter().map(|each| each.path.of_value(quote!(components_of)));
    let trees = uses.iter().map(|each| each.path.of_value(quote!(Tree::of)));
    let kinds = uses.iter().map(Use::json_kinds);
    let (is_extensible, count) = (container.extensible.is_some(), alternatives.len() as u32);
    let tags = if is_open {
        quote!(__asn1::Outer::Open)
    } else if alternatives.iter().all(|each| each.site.automatic_tag.is_some()) {
        quote!(__asn1::Outer::Numbered { count: #count, extensible: #is_extensible })
    } else {
        let (outers, root) =
            (uses.iter().map(Use::outer), additions.iter().filter(|each| each.is_none()).count() as u16);
        quote!(__asn1::Outer::Choice { alternatives: &[#(#outers),*], root: #root, extensible: #is_extensible })
    };
    let base = base_type(container, if is_open { "Open" } else { "Choice" });
    // `OUTER` must not depend on `TYPE`, so `TYPE` takes the tags from it if they are the same.
    let (outer, tags) = match outermost_tag(&container.site) {
        Some(tag) => (tag, tags),
        None => (tags, quote!(<Self as __asn1::Asn1>::OUTER)),
    };
    let kinds = quote!(__asn1::JsonKinds::NONE #(.with(#kinds))*);
    let ty = Use::own(&container.site).applied_to(quote!(#base.with_alternatives(#tags)), &kinds);
    let walk = walk(uses.iter().map(|each| each.path.clone()));
    let ids = is_open.then(|| {
        let (ids, row_id) = (alternatives.iter().map(constant_id), row_id(alternatives));
        quote!(const ROW_IDS: &'static [__asn1::Option<__asn1::Key<'static>>] = &[#(#ids),*]; #row_id)
    });
    // By default it is taken from `COMPONENTS`, which here may need it, for a list of the CHOICE itself.
    let unwraps_elements =
        |each: &Alternative| each.site.each.as_ref().is_some_and(|each| each.value.has_form(Form::Unwrapped));
    let unwrapped =
        alternatives.iter().any(unwraps_elements).then(|| quote!(const UNWRAPPED: __asn1::JsonKinds = #kinds;));
    quote! {
        const TYPE: __asn1::Type = #ty;
        const OUTER: __asn1::Outer = #outer;
        const COMPONENTS: &'static [__asn1::Component] = &[#(#components),*];
        const MEMBERS: &'static [&'static [__asn1::Component]] = &{ let __members = [#(#members),*]; __members };
        const PARTS: &'static [__asn1::Tree] = &{ let __parts = [#(#trees),*]; __parts };
        #walk
        #ids
        #unwrapped
    }
}

fn check_row(row: TokenStream) -> TokenStream {
    quote!(__asn1::check_row::<Self>(__asn1::Encoder::state(__encoder), #row)?;)
}

/// Statements that run an alternative's `check` functions, and add it to the path of a failure.
fn checks(alternative: &Alternative, at: usize, value: &TokenStream, trail: &TokenStream) -> Option<TokenStream> {
    alternative.site.has_checks().then(|| {
        let checks = enforce(&alternative.site, value, &quote!(__trail));
        quote!(__asn1::enforce_within(#trail, #at, |__trail| { #checks __asn1::Ok(()) })?;)
    })
}

fn encode_arm(alternative: &Alternative, at: usize, is_open: bool) -> TokenStream {
    let (ident, path, place) = (&alternative.part.ident, used(alternative).path, index(at));
    let selected = is_open.then(|| check_row(quote!(__asn1::Some(#place))));
    let (pattern, value) = match &alternative.payload {
        Payload::None => (quote!(Self::#ident), quote!(&())),
        Payload::Value => (quote!(Self::#ident(ref __value)), quote!(__value)),
        Payload::Fields(stand_in) => {
            let (fields, values) = record::bindings(stand_in, "own", quote!(ref));
            let encode = record::encode(stand_in, &alternative.ty, &values);
            let encode = quote!(|__encoder| { let __ty = &__parts[#place].ty; #encode });
            return quote!(Self::#ident #fields => { #selected __asn1::encode_part(__encoder, __ty, &__parts[#place], #place, #encode) });
        }
    };
    let checks = checks(alternative, at, &value, &encoder_trail());
    let value = path.pinned(value);
    let put = path.call("put_part", quote!(#value, __encoder, __ty, &__parts[#place], #place));
    quote!(#pattern => { #selected #checks #put })
}

fn encode_kept(keeper: &Keeper, is_open: bool) -> TokenStream {
    let (ident, origin) = (&keeper.ident, if is_open { quote!(OpenType) } else { quote!(Alternative) });
    let (selected, kept) = (is_open.then(|| check_row(quote!(__asn1::None))), view(keeper, is_open, quote!(__kept)));
    quote!(Self::#ident(ref __kept) => { #selected __asn1::put_kept(__encoder, __ty, #kept, __asn1::Origin::#origin) })
}

fn same_arm((at, alternative): (usize, &Alternative)) -> TokenStream {
    let (ident, path, at) = (&alternative.part.ident, used(alternative).path, index(at));
    match &alternative.payload {
        Payload::None => quote!((Self::#ident, Self::#ident) => true,),
        Payload::Value => {
            let same = path.call("same", quote!(__own, __other, &__parts[#at].ty));
            quote!((Self::#ident(__own), Self::#ident(__other)) => #same,)
        }
        Payload::Fields(stand_in) => {
            let [(own, own_values), (other, other_values)] =
                ["own", "other"].map(|side| record::bindings(stand_in, side, quote!()));
            let same = record::same(stand_in, &alternative.ty, &own_values, &other_values);
            quote!((Self::#ident #own, Self::#ident #other) => { #same })
        }
    }
}

fn decode_arm((at, alternative): (usize, &Alternative)) -> TokenStream {
    let (ident, path, place) = (&alternative.part.ident, used(alternative).path, index(at));
    let get = path.call("get_part", quote!(__decoder, __ty, &__parts[#place], #place));
    let get = quote!(#get?);
    let checks = checks(alternative, at, &quote!(&__value), &decoder_trail());
    let value = match &alternative.payload {
        Payload::Value if checks.is_none() => quote!(Self::#ident(#get)),
        Payload::Value => quote!({ let __value = #get; #checks Self::#ident(__value) }),
        Payload::None => quote!({ let __value = #get; #checks Self::#ident }),
        Payload::Fields(stand_in) => {
            let fields = record::idents(stand_in);
            quote!({ let __value = #get; Self::#ident { #(#fields: __value.#fields),* } })
        }
    };
    quote!(__asn1::Choice::Known(#place) => __asn1::Ok(#value),)
}
