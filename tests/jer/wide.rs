//! Types on each side of the widths at which the codec changes its method: 32 and 64 components.

use crate::assertions::*;

/// A record of optional components with one mandatory component at the end, and a CHOICE and ENUMERATED as wide.
macro_rules! wide {
    ($module:ident: $($name:ident)*) => {
        #[allow(non_camel_case_types, reason = "one list names both fields and variants")]
        mod $module {
            use super::*;

            #[derive(Asn1, Debug, Default, PartialEq)]
            struct Record { $($name: Option<u8>,)* last: u8 }
            #[derive(Asn1, Debug, PartialEq)]
            enum Choice { $($name(u8),)* last(u8) }
            #[derive(Asn1, Debug, PartialEq)]
            enum Item { $($name,)* last }

            const NAMES: &[&str] = &[$(stringify!($name),)* "last"];

            fn object(members: impl Iterator<Item = usize>) -> String {
                format!("{{{}}}", members.map(|at| format!("\"{}\":{at}", NAMES[at])).collect::<Vec<_>>().join(","))
            }

            #[test]
            fn each_member_has_its_own_place_in_any_order() {
                let (full, all) = (Record { $($name: Some(Item::$name as u8),)* last: Item::last as u8 }, 0..NAMES.len());
                assert_accepts(&full, Jer, &[&object(all.clone().rev()), &spaced(&object(all.clone()))]);
                assert_encodings(full, &[(Jer, &object(all))]);
                assert_text(Record::default(), r#"{"last":0}"#);
            }

            #[test]
            fn each_member_is_noticed_when_repeated_or_missing() {
                for at in 0..NAMES.len() {
                    let error = read::<Record>(&object((0..NAMES.len()).chain([at]))).unwrap_err();
                    assert_eq!(error.kind(), DuplicateComponent);
                    assert!(error.to_string().starts_with(&format!("Record.{} at", NAMES[at])), "{error}");
                }
                let short = format!("§{}", object(0..NAMES.len() - 1));
                assert_fault::<Record>(&short, MissingComponent, "Record.last", "missing");
            }

            #[test]
            fn each_alternative_and_item_is_found() {
                let variants = [$((Choice::$name as fn(_) -> _, Item::$name),)* (Choice::last, Item::last)];
                for (at, (alternative, item)) in variants.into_iter().enumerate() {
                    assert_text(alternative(at as u8), &object(at..=at));
                    assert_text(item, &format!("\"{}\"", NAMES[at]));
                }
            }
        }
    };
}

macro_rules! widths {
    ($module:ident: $($name:ident)*; $($more:tt)*) => {
        wide!($module: $($name)*);
        widths!(@grow [$($name)*] $($more)*);
    };
    (@grow [$($known:ident)*] $module:ident: $($name:ident)*; $($more:tt)*) => {
        widths!($module: $($known)* $($name)*; $($more)*);
    };
    (@grow [$($known:ident)*]) => {};
}

widths! {
    of_32: a0 a1 a2 a3 a4 a5 a6 a7 b0 b1 b2 b3 b4 b5 b6 b7 c0 c1 c2 c3 c4 c5 c6 c7 d0 d1 d2 d3 d4 d5 d6;
    of_33: d7;
    of_64: e0 e1 e2 e3 e4 e5 e6 e7 f0 f1 f2 f3 f4 f5 f6 f7 g0 g1 g2 g3 g4 g5 g6 g7 h0 h1 h2 h3 h4 h5 h6;
    of_66: h7 i0;
}
