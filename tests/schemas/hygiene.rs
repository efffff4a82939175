//! Generated code in hostile surroundings.

use crate::support::*;

/// One type of each shape, with the attributes that add code.
macro_rules! schema {
    ($($root:tt)*) => {
        /// A record.
        #[derive(::asn1_zero::Asn1)]
        #[asn1($($root)*, extensible, check = Record::is_sound)]
        pub struct Record<'a, T> {
            /// Named like the derive's own variables and methods.
            #[asn1(range(0..=9), default = 3)]
            pub encoder: ::core::primitive::u8,
            /// The same.
            #[asn1(defined_by = encoder)]
            pub decode: ::core::option::Option<Open>,
            /// The same.
            #[asn1(each(check = Choice::is_sound), default = &[])]
            pub __value: &'a [Choice],
            /// The same.
            #[asn1(default = ::asn1_zero::oid!("1.2"))]
            pub ty: ::asn1_zero::Oid<'a>,
            /// The same.
            #[asn1(extension(group = 2), required)]
            pub parts: ::core::option::Option<T>,
            /// The same.
            #[asn1(extension(group = 2), default = 1.5)]
            pub same: Newtype,
            /// The same.
            #[asn1(unknown)]
            pub kept: ::asn1_zero::Unknown<'a>,
        }

        impl<T> Record<'_, T> {
            const fn is_sound(&self) -> ::core::primitive::bool {
                self.encoder != 4
            }
        }

        /// A newtype.
        #[derive(::asn1_zero::Asn1)]
        pub struct Newtype(pub ::core::primitive::f32);

        /// A choice.
        #[derive(::asn1_zero::Asn1)]
        #[asn1(tags = explicit)]
        pub enum Choice {
            /// Named like the prelude's.
            None,
            /// The same.
            Some(Item),
            /// The same.
            Ok {
                /// A field.
                __owner: Empty,
            },
        }

        impl Choice {
            const fn is_sound(&self) -> ::core::primitive::bool {
                !::core::matches!(self, Self::None)
            }
        }

        /// Nothing.
        #[derive(::asn1_zero::Asn1)]
        pub struct Empty {}

        /// An enumeration.
        #[derive(::asn1_zero::Asn1)]
        pub enum Item {
            /// Named like a constant of the trait.
            #[asn1(name = "type")]
            Type = 3,
            /// Retired.
            #[deprecated]
            Value,
        }

        /// An open type.
        #[derive(::asn1_zero::Asn1)]
        #[asn1(open)]
        pub enum Open {
            /// A row.
            #[asn1(id = Item::Type)]
            Row,
        }
    };
}

pub mod strict {
    #![forbid(unsafe_code, nonstandard_style, clippy::unwrap_used, clippy::as_conversions)]
    #![deny(warnings, missing_docs, unused, rust_2018_idioms, unused_qualifications, unused_results, trivial_casts)]
    #![deny(clippy::pedantic, clippy::nursery)]
    #![allow(clippy::pub_underscore_fields, reason = "the names are the test")]

    schema!(crate = asn1_zero);
}

#[allow(dead_code, non_camel_case_types, unused_macros, clippy::upper_case_acronyms)]
pub mod shadowed {
    #![no_implicit_prelude]

    use ::asn1_zero as renamed;

    macro_rules! shadow {
        ($($name:ident)*) => {$(struct $name;)*};
    }
    shadow!(Option Some None Result Ok Err Default Sized Box Vec Type Asn1 Decode Field E D PhantomData);
    shadow!(bool str u8 u16 u32 u64 u128 usize i64 i128 isize f32 f64 members value index);
    mod core {}
    mod asn1_zero {}

    trait Meddling: ::core::marker::Sized {
        fn encode(self) {}
        fn decode(self) {}
        fn same(self) {}
        fn value(self) {}
        fn item(self) {}
        fn trail(self) {}
    }
    impl<T> Meddling for T {}

    schema!(crate = "self::renamed");
}

#[test]
fn lints_and_shadowed_names_change_nothing() {
    let wire = hex("3007 a102 0500 840107");
    assert_eq!(encode(Der, &decode::<strict::Record<u8>>(Der, &wire).unwrap()).unwrap(), wire);
    assert_eq!(encode(Der, &decode::<shadowed::Record<u8>>(Der, &wire).unwrap()).unwrap(), wire);
}

#[test]
fn serde_derives_stand_beside_it() {
    #[derive(asn1_zero::Asn1, serde::Serialize, serde::Deserialize, Debug, PartialEq)]
    #[serde(rename_all = "UPPERCASE")]
    struct Both<'a> {
        #[serde(rename = "other", default)]
        #[asn1(size(1))]
        text: std::borrow::Cow<'a, str>,
    }
    assert_encodings(Both { text: "a".into() }, &[(Jer, r#"{"text":"a"}"#)]);
}
