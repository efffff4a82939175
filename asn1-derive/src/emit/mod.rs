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

pub fn container(container: &Container) -> TokenStream {
    let (path, implementations) = (&container.crate_path, implementations(container));
    quote! {
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        const _: () = {
            use #path::__private as __asn1;
            #implementations
        };
    }
}

fn implementations(container: &Container) -> TokenStream {
    let Implementation { mut items, mut encode, same, mut decode, inlining, mut others } = match &container.shape {
        Shape::Record(fields) => record::implementation(container, fields),
        Shape::Newtype(inner) => newtype::implementation(container, inner.as_ref()),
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
    if container.site.has_checks() && !matches!(container.shape, Shape::Newtype(_)) {
        let [before, after] = [(quote!(self), encoder_trail()), (quote!(&__value), decoder_trail())]
            .map(|(value, trail)| site::enforce(&container.site, &value, &trail));
        encode = quote!(#before #encode);
        decode = quote!(let __value: Self = { let __outcome: __asn1::Outcome<Self> = { #decode }; __outcome }?; #after __asn1::Ok(__value));
    }
    let assertions = assertions::all(container);
    if !container.has_parameters() {
        others.extend(
            assertions.into_iter().map(|each| generics::standalone(container, quote!(const _: () = { #each };))),
        );
    } else if !assertions.is_empty() {
        items.extend(quote!(const CHECKS: () = { #(#assertions)* };));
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
fn walk(paths: impl Iterator<Item = TokenStream>) -> TokenStream {
    quote! {
        fn walk<__W: __asn1::Walker>(__walker: &mut __W) {
            __asn1::Walker::visit::<Self>(__walker, &[#(#paths::walk),*])
        }
    }
}

/// For a type that was refused.
fn placeholder() -> Implementation {
    let (encoder, decoder) = (encoder_trail(), decoder_trail());
    Implementation {
        items: quote!(
            const TYPE: __asn1::Type = __asn1::Type::new(__asn1::Kind::Sequence);
        ),
        encode: quote!(__asn1::Err(__asn1::no_such_part(#encoder))),
        same: quote!(false),
        decode: quote!(__asn1::Err(__asn1::no_such_part(#decoder))),
        inlining: Inlining::Hint,
        others: TokenStream::new(),
    }
}
