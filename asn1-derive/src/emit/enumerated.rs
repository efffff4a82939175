//! ENUMERATED.

use super::site::{Use, keep, view};
use super::{Implementation, Inlining, base_type, decoder_trail, hot, index};
use crate::model::{Container, Item, Keeper, Variants};
use crate::names::json_string;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

fn item(Item { part, number, .. }: &Item) -> TokenStream {
    let (name, text) = (&part.name.value, &part.json_name.value);
    let (json, changed) = (json_string(text), (name != text).then(|| quote!(.text(#text))));
    let addition = part.extension.is_some().then(|| quote!(.addition()));
    let new =
        quote_spanned!(Span::call_site().located_at(part.ident.span())=> __asn1::Item::new(#name, #json, #number));
    quote!(#new #changed #addition)
}

/// The arm that makes the `unknown` variant, and the last one.
pub fn other_arms(unknown: Option<&Keeper>, is_open: bool) -> TokenStream {
    let kept = unknown.map(|keeper| {
        let (ident, keep) = (&keeper.ident, keep(keeper, is_open));
        quote!(__asn1::Choice::Unknown(__kept) => __asn1::Ok(Self::#ident(#keep?)),)
    });
    let trail = decoder_trail();
    quote!(#kept _ => __asn1::Err(__asn1::no_such_part(#trail)),)
}

pub fn implementation(container: &Container, Variants { known, unknown }: &Variants<Item>) -> Implementation {
    let (base, items) = (base_type(container, "Enumerated"), known.iter().map(item));
    let ty = Use::own(&container.site)
        .applied_to(quote!(#base.with_items(&[#(#items),*])), &quote!(__asn1::JsonKinds::NONE));
    let (idents, indexes): (Vec<_>, Vec<_>) =
        known.iter().enumerate().map(|(at, item)| (&item.part.ident, index(at))).unzip();
    let kept = unknown.as_ref().map(|keeper| {
        let (ident, view) = (&keeper.ident, view(keeper, false, quote!(__kept)));
        quote!(Self::#ident(ref __kept) => return __asn1::Some(__asn1::Choice::Unknown(#view)),)
    });
    let (hot, keep, other_arms) = (hot(), unknown.is_some(), other_arms(unknown.as_ref(), false));
    Implementation {
        items: quote! {
            const TYPE: __asn1::Type = #ty;
            #hot
            fn item(&self) -> __asn1::Option<__asn1::Choice<'_>> {
                __asn1::Some(__asn1::Choice::Known(match *self { #(Self::#idents => #indexes,)* #kept }))
            }
        },
        encode: quote!(__asn1::put_item(__encoder, __ty, __asn1::Asn1::item(self))),
        same: quote!(__asn1::same_item(__asn1::Asn1::item(self), __asn1::Asn1::item(__other))),
        decode: quote! {
            match __asn1::Decoder::item(__decoder, __ty, #keep)? {
                #(__asn1::Choice::Known(#indexes) => __asn1::Ok(Self::#idents),)*
                #other_arms
            }
        },
        inlining: Inlining::Always,
        others: TokenStream::new(),
    }
}
