//! `#[derive(Asn1Arbitrary)]`.

use proc_macro2::TokenStream;
use quote::quote;

pub fn implementation(input: &syn::DeriveInput, path: &TokenStream) -> TokenStream {
    let (ident, parameters) = (&input.ident, input.generics.split_for_impl().1);
    let mut generics = input.generics.clone();
    generics.params.insert(0, syn::parse_quote!('__u));
    generics.make_where_clause().predicates.push(syn::parse_quote!(Self: __asn1::DecodeOwned));
    let (declared, _, bounds) = generics.split_for_impl();
    quote! {
        const _: () = {
            use #path::__private::{self as __asn1, arbitrary as __arbitrary};
            #[automatically_derived]
            impl #declared __arbitrary::Arbitrary<'__u> for #ident #parameters #bounds {
                fn arbitrary(__entropy: &mut __arbitrary::Unstructured<'__u>) -> __arbitrary::Result<Self> {
                    #path::arbitrary::value(__entropy)
                }
            }
        };
    }
}
