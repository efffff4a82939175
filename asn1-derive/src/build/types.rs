//! What the spelling of the fields' types shows.

use crate::tokens::{each_ident, is_punct, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, GenericArgument, PathArguments, Type};

fn field_types(input: &DeriveInput) -> TokenStream {
    let types: Vec<_> = match &input.data {
        Data::Struct(data) => data.fields.iter().map(|field| &field.ty).collect(),
        Data::Enum(data) => data.variants.iter().flat_map(|variant| &variant.fields).map(|field| &field.ty).collect(),
        Data::Union(_) => Vec::new(),
    };
    quote!(#(#types,)*)
}

pub fn borrows_statically(input: &DeriveInput) -> bool {
    let mut is_static = false;
    each_ident(field_types(input), &mut |ident, _, is_lifetime| is_static |= is_lifetime && ident == "static");
    is_static
}

/// The type parameters, or their associated types, that the fields name. Bounds on whole field types would be exact, but
/// the compiler cannot prove those of a recursive type.
pub fn bounded(input: &DeriveInput) -> Vec<TokenStream> {
    let mut bounded = Vec::<TokenStream>::new();
    if input.generics.type_params().next().is_none() {
        return bounded;
    }
    each_ident(without_own_arguments(field_types(input), &input.ident), &mut |ident, rest, is_lifetime| {
        if !is_lifetime && input.generics.type_params().any(|parameter| parameter.ident == *ident) {
            let ty = projection(ident, rest);
            if bounded.iter().all(|earlier| earlier.to_string() != ty.to_string()) {
                bounded.push(ty);
            }
        }
    });
    bounded
}

/// The parameter, with the associated type that `rest` goes on to name.
fn projection(parameter: &Ident, rest: &[TokenTree]) -> TokenStream {
    let is_qualified = matches!(rest, [TokenTree::Ident(word), ..] if word == "as");
    let start = if is_qualified { closing_angle(rest) } else { 0 };
    let [colon, _, TokenTree::Ident(_), arguments @ ..] = &rest[start..] else { return parameter.to_token_stream() };
    if !is_punct(Some(colon), ':') {
        return parameter.to_token_stream();
    }
    let end = start + 3 + if is_punct(arguments.first(), '<') { 1 + closing_angle(&arguments[1..]) } else { 0 };
    let (open, tail) = (is_qualified.then(|| quote!(<)), stream(&rest[..end]));
    quote!(#open #parameter #tail)
}

/// How many tokens there are up to and with the `>` of a bracket that is open.
fn closing_angle(tokens: &[TokenTree]) -> usize {
    let mut depth = 1;
    let closes = |token| {
        depth += i32::from(is_punct(Some(token), '<')) - i32::from(is_punct(Some(token), '>'));
        depth == 0
    };
    tokens.iter().position(closes).map_or(tokens.len(), |at| at + 1)
}

/// `Node<P>` inside `Node` asks nothing of `P`.
fn without_own_arguments(types: TokenStream, own: &Ident) -> TokenStream {
    let (tokens, mut output, mut at) = (types.into_iter().collect::<Vec<_>>(), TokenStream::new(), 0);
    while let Some(token) = tokens.get(at) {
        let is_qualified = at > 0 && is_punct(tokens.get(at - 1), ':');
        at += 1;
        match token {
            TokenTree::Group(group) => output.extend(without_own_arguments(group.stream(), own)),
            TokenTree::Ident(ident) if ident == own && !is_qualified && is_punct(tokens.get(at), '<') => {
                at += 1 + closing_angle(&tokens[at + 1..]);
            }
            _ => output.extend([token.clone()]),
        }
    }
    output
}

/// How many lists deep `ty` holds the type `own`, if it is made only of lists, boxes and references.
pub fn depth_of_own(ty: &Type, own: &DeriveInput) -> Option<usize> {
    match ty {
        Type::Group(inner) => depth_of_own(&inner.elem, own),
        Type::Reference(inner) => depth_of_own(&inner.elem, own),
        Type::Slice(list) => Some(depth_of_own(&list.elem, own)? + 1),
        Type::Path(path) if path.qself.is_none() => {
            let (last, (_, arguments, _)) = (path.path.segments.last()?, own.generics.split_for_impl());
            let is_alike = || last.arguments.to_token_stream().to_string() == arguments.to_token_stream().to_string();
            if path.path.segments.len() == 1 && (last.ident == "Self" || last.ident == own.ident && is_alike()) {
                return Some(0);
            }
            let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
            let GenericArgument::Type(inner) = arguments.args.first()? else { return None };
            let lists = ["Box", "Vec"].iter().position(|name| last.ident == name)?;
            Some(depth_of_own(inner, own)? + lists)
        }
        _ => None,
    }
}
