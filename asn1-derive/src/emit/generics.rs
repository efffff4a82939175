//! The headers of implementations, with their bounds.

use crate::model::Container;
use crate::tokens::{each_ident, replace_idents};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse_quote;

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
    let Container { bounded, is_static, .. } = container;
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

/// Whether the tokens mean something only once the type's parameters are known.
pub fn needs_parameters(container: &Container, tokens: &TokenStream) -> bool {
    let (generics, mut found) = (&container.generics, false);
    if container.has_parameters() {
        each_ident(tokens.clone(), &mut |ident, _, _| {
            found |= ident == "Self"
                || generics.type_params().any(|parameter| parameter.ident == *ident)
                || generics.const_params().any(|parameter| parameter.ident == *ident);
        });
    }
    found
}

/// Makes tokens from inside an implementation fit outside it, given that they need no parameters but lifetimes.
pub fn standalone(container: &Container, tokens: TokenStream) -> TokenStream {
    let (ident, lifetimes) = (&container.ident, container.generics.lifetimes().map(|_| quote!('static)));
    let own = quote!(#ident::<#(#lifetimes),*>);
    replace_idents(tokens, &|name, is_lifetime| match is_lifetime {
        true => Some(proc_macro2::Ident::new("static", name.span()).to_token_stream()),
        false => (name == "Self").then(|| own.clone()),
    })
}
