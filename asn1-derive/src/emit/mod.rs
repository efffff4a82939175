//! Writes the implementations.
//!
//! They say what a type is made of and nothing about any encoding, so one emitter serves every rule family, and a family
//! that a program does not use costs it no code. All names are reached through `__asn1`, so no user's names can interfere.

pub mod arbitrary;
mod assertions;
mod choice;
mod enumerated;
mod generics;
mod newtype;
mod record;
mod site;

use crate::model::{Container, Payload, Shape};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

/// What a shape contributes.
struct Implementation {
    /// The items of `Asn1` but `encode` and `same`.
    items: TokenStream,
    /// Bodies, over `self`, `__other`, `__encoder`, `__decoder` and `__ty`.
    encode: TokenStream,
    same: TokenStream,
    decode: TokenStream,
    inlining: Inlining,
    /// Further implementations.
    others: TokenStream,
}

#[derive(Clone, Copy)]
enum Inlining {
    /// The code is small, and gains from the constants of the place of use.
    Always,
    Hint,
}

fn hot() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn index(index: usize) -> Literal {
    Literal::usize_unsuffixed(index)
}

/// The name of a constant that belongs to one type or field.
fn hidden(purpose: &str, place: &str) -> Ident {
    ident(&format!("__{purpose}_{}", place.replace("::", "_V_").replace('.', "_F_")))
}

pub fn container(container: &Container, input: &syn::DeriveInput) -> TokenStream {
    let (path, implementations, allowed) = (&container.crate_path, implementations(container), allowed(input));
    quote! {
        #[allow(long_running_const_eval, clippy::all, clippy::pedantic, clippy::nursery)]
        #allowed
        const _: () = {
            use #path::__private as __asn1;
            #implementations
        };
    }
}

/// The lints that the type itself allows, and `deprecated` if it or a part is. Allowing any other could meet a `forbid`.
fn allowed(input: &syn::DeriveInput) -> TokenStream {
    let (variants, fields): (Vec<_>, Vec<_>) = match &input.data {
        syn::Data::Struct(data) => (Vec::new(), data.fields.iter().collect()),
        syn::Data::Enum(data) => {
            (data.variants.iter().collect(), data.variants.iter().flat_map(|each| &each.fields).collect())
        }
        syn::Data::Union(_) => Default::default(),
    };
    let of_parts = variants.iter().flat_map(|each| &each.attrs).chain(fields.iter().flat_map(|each| &each.attrs));
    let allow = |attribute: &syn::Attribute| match &attribute.meta {
        meta if meta.path().is_ident("deprecated") => Some(quote!(#[allow(deprecated)])),
        syn::Meta::List(syn::MetaList { path, tokens, .. }) if path.is_ident("allow") || path.is_ident("expect") => {
            Some(quote!(#[allow(#tokens)]))
        }
        _ => None,
    };
    input.attrs.iter().chain(of_parts).filter_map(allow).collect()
}

fn implementations(container: &Container) -> TokenStream {
    let Implementation { mut items, mut encode, same, mut decode, inlining, mut others } = match &container.shape {
        Shape::Record(fields) => record::implementation(container, fields),
        Shape::Newtype(inner) => newtype::implementation(container, inner.as_ref()),
        Shape::Enumerated(items) if items.known.is_empty() => placeholder(),
        Shape::Enumerated(items) => enumerated::implementation(container, items),
        Shape::Choice(alternatives) | Shape::Open(alternatives) => choice::implementation(container, alternatives),
        Shape::Unsupported => placeholder(),
    };
    if let Shape::Choice(alternatives) | Shape::Open(alternatives) = &container.shape {
        for alternative in &alternatives.known {
            if let Payload::Fields(stand_in) = &alternative.payload {
                others.extend([record::definition(stand_in), implementations(stand_in)]);
            }
        }
    }
    if container.site.has_checks() && !matches!(container.shape, Shape::Newtype(_) | Shape::Unsupported) {
        let [before, after] = [(quote!(self), encoder_trail()), (quote!(&__value), decoder_trail())]
            .map(|(value, trail)| site::enforce(&container.site, &value, &trail));
        encode = quote!(#before #encode);
        decode = quote!(let __value: Self = { let __outcome: __asn1::Outcome<Self> = { #decode }; __outcome }?; #after __asn1::Ok(__value));
    }
    let (assertions, standalone): (Vec<_>, Vec<_>) =
        assertions::all(container).into_iter().partition(|each| generics::needs_parameters(container, each));
    others.extend(assertions::names(container));
    others.extend(standalone.into_iter().map(|each| generics::standalone(container, quote!(const _: () = { #each };))));
    if matches!(container.shape, Shape::Enumerated(_) | Shape::Newtype(Some(_))) {
        let header = generics::header(container, None, quote!(__asn1::MaySelect), vec![quote!(Self: __asn1::Asn1)]);
        others.extend(quote!(#header {}));
    }
    if !assertions.is_empty() {
        items.extend(quote!(const CHECKS: () = { #({ #assertions })* };));
        let run = quote!(let () = <Self as __asn1::Asn1>::CHECKS;);
        (encode, decode) = (quote!(#run #encode), quote!(#run #decode));
    }
    let inline = match inlining {
        Inlining::Always => hot(),
        Inlining::Hint => quote!(#[inline]),
    };
    let (asn1, decodes, owned) = generics::headers(container);
    quote! {
        #[automatically_derived]
        #asn1 {
            #items
            #inline
            fn encode<__E: __asn1::Encoder>(&self, __encoder: &mut __E, __ty: &'static __asn1::Type) -> __asn1::Outcome<()> {
                #encode
            }
            #[inline]
            fn same(&self, __other: &Self, __ty: &'static __asn1::Type) -> __asn1::bool {
                #same
            }
        }
        #[automatically_derived]
        #decodes {
            #inline
            fn decode<__D: __asn1::Decoder<'__de>>(__decoder: &mut __D, __ty: &'static __asn1::Type) -> __asn1::Outcome<Self> {
                #decode
            }
        }
        #owned
        #others
    }
}

fn encoder_trail() -> TokenStream {
    quote!(__asn1::Encoder::trail(__encoder))
}

fn decoder_trail() -> TokenStream {
    quote!(__asn1::Decoder::trail(__decoder))
}

/// The start of a derived type's `TYPE`.
fn base_type(container: &Container, kind: &str) -> TokenStream {
    let (kind, name, is_extensible) = (ident(kind), &container.name.value, container.extensible.is_some());
    let keeper = match &container.shape {
        Shape::Record(record) => record.unknown.as_ref(),
        Shape::Enumerated(items) => items.unknown.as_ref(),
        Shape::Choice(parts) | Shape::Open(parts) => parts.unknown.as_ref(),
        Shape::Newtype(_) | Shape::Unsupported => None,
    };
    let keeper = keeper.map(|_| quote!(.keeping_unknown()));
    quote!(__asn1::Type::derived::<Self>(__asn1::Kind::#kind, #name, #is_extensible) #keeper)
}

/// `Asn1::walk`, from the `Field` paths of the parts.
fn walk(paths: impl Iterator<Item = site::Qualified>) -> TokenStream {
    let walks = paths.map(|path| path.item("walk"));
    quote! {
        fn walk<__W: __asn1::Walker>(__walker: &mut __W) {
            __asn1::Walker::visit::<Self>(__walker, &[#(#walks),*])
        }
    }
}

/// For a type that was refused.
fn placeholder() -> Implementation {
    let (encoder, decoder) = (encoder_trail(), decoder_trail());
    Implementation {
        items: quote!(
            const TYPE: __asn1::Type = __asn1::Type::new(__asn1::Kind::Sequence).faulty();
        ),
        encode: quote!(__asn1::Err(__asn1::no_such_part(#encoder))),
        same: quote!(false),
        decode: quote!(__asn1::Err(__asn1::no_such_part(#decoder))),
        inlining: Inlining::Hint,
        others: TokenStream::new(),
    }
}
