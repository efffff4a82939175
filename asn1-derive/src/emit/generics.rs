//! The headers of implementations, with their bounds.

use crate::model::{Container, Shape};
use crate::tokens::{each_ident, is_punct, replace_idents};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse_quote;

/// The types of all fields and variants.
fn part_types(container: &Container) -> TokenStream {
    let (types, unknown): (Vec<_>, _) = match &container.shape {
        Shape::Record(record) => {
            (record.fields.iter().map(|field| field.ty.clone()).collect(), record.unknown.as_ref())
        }
        Shape::Choice(parts) | Shape::Open(parts) => {
            let types = parts.known.iter().map(|each| match &each.payload {
                crate::model::Payload::Fields(stand_in) => part_types(stand_in),
                _ => each.ty.clone(),
            });
            (types.collect(), parts.unknown.as_ref())
        }
        Shape::Enumerated(items) => (Vec::new(), items.unknown.as_ref()),
        Shape::Newtype(inner) => (inner.iter().cloned().collect(), None),
        Shape::Unsupported => (Vec::new(), None),
    };
    let unknown = unknown.map(|keeper| &keeper.ty);
    quote!(#(#types,)* #unknown)
}

/// The type parameters, or their associated types, that stand for ASN.1 types; and whether a part borrows for `'static`.
fn needs(container: &Container) -> (Vec<TokenStream>, bool) {
    let (mut bounded, mut is_static) = (Vec::<TokenStream>::new(), false);
    let owner = if let Shape::Record(record) = &container.shape { record.owner.as_ref() } else { None };
    // A variant's fields may lead back to the enum, and so need all that it needs.
    let types = part_types(container);
    each_ident(quote!(#types #owner), &mut |ident, rest, is_lifetime| {
        is_static |= is_lifetime && ident == "static";
        if !is_lifetime && container.generics.type_params().any(|parameter| parameter.ident == *ident) {
            let ty = match rest {
                [first, _, associated @ TokenTree::Ident(_), ..] if is_punct(Some(first), ':') => {
                    quote!(#ident::#associated)
                }
                _ => ident.to_token_stream(),
            };
            if bounded.iter().all(|earlier| earlier.to_string() != ty.to_string()) {
                bounded.push(ty);
            }
        }
    });
    (bounded, is_static)
}

/// `impl .. for ..` of a trait, with `parameter` added and `predicates` required.
pub fn header(
    container: &Container,
    parameter: Option<syn::GenericParam>,
    of: TokenStream,
    predicates: Vec<TokenStream>,
) -> TokenStream {
    let mut generics = container.generics.clone();
    generics.params.extend(parameter);
    let (ident, (parameters, _, _), (_, arguments, written)) =
        (&container.ident, generics.split_for_impl(), container.generics.split_for_impl());
    let written = written.into_iter().flat_map(|clause| &clause.predicates);
    quote!(impl #parameters #of for #ident #arguments where #(#written,)* #(#predicates,)*)
}

/// The headers for `Asn1` and `Decode`, and the whole of `DecodeOwned` if the type borrows nothing.
pub fn headers(container: &Container) -> (TokenStream, TokenStream, TokenStream) {
    let (bounded, is_static) = needs(container);
    let storage = container.storage.as_ref().map(|storage| &storage.value);
    let storage =
        storage.filter(|storage| container.generics.type_params().any(|parameter| parameter.ident == **storage));
    let implement = |parameter, of: TokenStream, of_storage: TokenStream| {
        let bounds = bounded.iter().map(|ty| quote!(#ty: #of)).chain(storage.map(|ty| quote!(#ty: #of_storage)));
        header(container, parameter, of.clone(), bounds.collect())
    };
    let mut lifetimes: Vec<_> = container.generics.lifetimes().map(|each| each.lifetime.to_token_stream()).collect();
    lifetimes.extend(is_static.then(|| quote!('static)));
    let owned = lifetimes
        .is_empty()
        .then(|| implement(None, quote!(__asn1::DecodeOwned), quote!(for<'__de> __asn1::OctetStore<'__de>)));
    (
        implement(None, quote!(__asn1::Asn1), quote!(__asn1::AsRef<[__asn1::u8]>)),
        implement(
            Some(parse_quote!('__de: #(#lifetimes)+*)),
            quote!(__asn1::Decode<'__de>),
            quote!(__asn1::OctetStore<'__de>),
        ),
        owned.map_or_else(TokenStream::new, |header| quote!(#[automatically_derived] #header {})),
    )
}

/// Makes tokens from inside an implementation fit outside it, for a type whose only parameters are lifetimes.
pub fn standalone(container: &Container, tokens: TokenStream) -> TokenStream {
    let (ident, lifetimes) = (&container.ident, container.generics.lifetimes().map(|_| quote!('static)));
    let own = quote!(#ident::<#(#lifetimes),*>);
    replace_idents(tokens, &|name, is_lifetime| match is_lifetime {
        true => Some(quote!(static)),
        false => (name == "Self").then(|| own.clone()),
    })
}
