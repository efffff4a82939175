//! A newtype passes the description of its place of use on to its field; a unit struct is a NULL.

use super::site::{Use, enforce};
use super::{Implementation, Inlining, decoder_trail, encoder_trail, generics, hot, walk};
use crate::model::Container;
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse_quote;

pub fn implementation(container: &Container, inner: Option<&TokenStream>) -> Implementation {
    let (ty, name) = (inner.cloned().unwrap_or_else(|| quote!(())), &container.name.value);
    let used = Use::alone(&ty, &container.site);
    let (path, described, outer) = (&used.path, used.ty(), used.outer());
    let (own, other, wrap) = match inner {
        Some(_) => (quote!(&self.0), quote!(&__other.0), quote!(Self(__value))),
        None => (
            quote!(&()),
            quote!(&()),
            quote!({
                let () = __value;
                Self
            }),
        ),
    };
    // A `check` on the type sees the newtype, as on any other type; one on the field sees the field.
    let mut on_field = container.site.clone();
    let on_type =
        crate::model::Site { checks: on_field.checks.split_off(container.field_checks), ..Default::default() };
    let encode_checks =
        [enforce(&on_field, &own, &encoder_trail()), enforce(&on_type, &quote!(self), &encoder_trail())];
    let [field_checks, type_checks] =
        [&on_field, &on_type].map(|site| enforce(site, &quote!(&__value), &decoder_trail()));
    let (base, tree) = (path.item("TYPE"), path.of_value(quote!(Tree::of)));
    let walk = walk(std::iter::once(path.clone()));
    let faulty = container.is_faulty.then(|| quote!(.faulty()));
    // A list of itself has no innermost elements, and those of every depth are alike.
    let inside = if container.is_own_element {
        quote!(
            const ELEMENTS: __asn1::Option<&'static __asn1::Chain> =
                __asn1::Some(&__asn1::Chain { first: <Self as __asn1::Asn1>::TYPE, rest: __asn1::None });
        )
    } else {
        let [components, members, elements] =
            [quote!(components_of), quote!(members_of), quote!(elements_of)].map(|function| path.of_value(function));
        quote! {
            const COMPONENTS: &'static [__asn1::Component] = #components;
            const MEMBERS: &'static [&'static [__asn1::Component]] = #members;
            const ELEMENTS: __asn1::Option<&'static __asn1::Chain> = #elements;
        }
    };
    let (selecting, value) = (path.pinned(quote!(__asn1::Some(#own))), path.pinned(own.clone()));
    let (selector, encode) = (path.call("selector", selecting), path.call("encode", quote!(#value, __encoder, __ty)));
    let decode = path.call("decode", quote!(__decoder, __ty));
    Implementation {
        items: quote! {
            const TYPE: __asn1::Type = #described.named::<Self>(#name) #faulty;
            const BASE: __asn1::Option<&'static __asn1::Type> = __asn1::Some(&#base);
            const OUTER: __asn1::Outer = #outer;
            #inside
            const PARTS: &'static [__asn1::Tree] = #tree.parts;
            #walk
            #[inline]
            fn selector(&self) -> __asn1::Selector {
                #selector
            }
        },
        encode: quote!(#(#encode_checks)* #encode),
        same: path.call("same", quote!(#own, #other, __ty)),
        decode: quote! {
            let __value = #decode?;
            #field_checks
            let __value = #wrap;
            #type_checks
            __asn1::Ok(__value)
        },
        inlining: Inlining::Always,
        others: inner.map_or_else(TokenStream::new, |inner| literal(container, inner)),
    }
}

/// A literal default fits a newtype if it fits the field.
fn literal(container: &Container, inner: &TokenStream) -> TokenStream {
    let (parameter, of) = (parse_quote!(__L: ?__asn1::Sized + 'static), quote!(__asn1::Literal<__L>));
    let (header, hot) = (generics::header(container, Some(parameter), of.clone(), vec![quote!(#inner: #of)]), hot());
    quote! {
        #[automatically_derived]
        #header {
            #hot
            fn from_literal(__literal: &'static __L) -> Self {
                Self(__asn1::Literal::from_literal(__literal))
            }
            #hot
            fn is_literal(&self, __literal: &__L, __ty: &'static __asn1::Type) -> __asn1::bool {
                __asn1::Literal::is_literal(&self.0, __literal, __ty)
            }
        }
    }
}
