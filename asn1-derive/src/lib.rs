//! `#[derive(Asn1)]`. This crate is internal; depend on `asn1-zero`.
//!
//! There are four stages. `parse` reads attributes and `build` makes a `model` of the type; `check` refuses what the
//! syntax alone shows to be wrong; `emit` writes the implementations, and constants that check what needs other types.
#![forbid(unsafe_code)]

mod build;
mod check;
mod emit;
mod errors;
mod model;
mod names;
mod parse;
mod tokens;

use proc_macro::TokenStream;

/// Makes a struct or enum an ASN.1 type, for every rule set. The module `asn1_zero::attributes` is the reference.
///
/// ```
/// #[derive(asn1_zero::Asn1)]
/// struct Point {
///     #[asn1(range(0..=9))]
///     x: u8,
///     y: Option<i16>,
/// }
///
/// assert_eq!(asn1_zero::oer::to_vec(&Point { x: 1, y: Some(-2) })?, [0x80, 1, 0xff, 0xfe]);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[proc_macro_derive(Asn1, attributes(asn1))]
pub fn derive_asn1(input: TokenStream) -> TokenStream {
    let input = syn::parse_macro_input!(input as syn::DeriveInput);
    let errors = errors::Errors::default();
    let container = build::container(&input, &errors);
    check::container(&container, &errors);
    // A faulty type is implemented as far as it was understood, so that no errors about missing traits follow.
    let mut output = emit::container(&container, &input);
    output.extend(errors.into_tokens());
    output.into()
}

/// Implements `arbitrary::Arbitrary` for a type that derives `Asn1` and borrows nothing. The values satisfy its
/// constraints.
#[proc_macro_derive(Asn1Arbitrary, attributes(asn1))]
pub fn derive_arbitrary(input: TokenStream) -> TokenStream {
    let input = syn::parse_macro_input!(input as syn::DeriveInput);
    // Faults in the attributes are for `Asn1` to report.
    let path = build::container(&input, &errors::Errors::default()).crate_path;
    emit::arbitrary::implementation(&input, &path).into()
}
