//! Importing an export gives types with the same encodings.
//!
//! `imported.rs` is generated. To renew it, run these tests with `BLESS=1` in the environment.

use crate::support::{ALL_RULES, decode, encode, shown};
use crate::{personnel, zoo};
use asn1_zero::notation::module;
use asn1_zero::{Asn1, Decode, Rules};

#[allow(dead_code, reason = "values are only decoded and encoded")]
mod imported {
    include!("imported.rs");
}

#[test]
fn the_imported_types_are_current() {
    let modules = [
        module::<personnel::PersonnelRecord>("Personnel"),
        module::<zoo::constraints::Constraints>("Constraints"),
        module::<zoo::defaults::Defaults>("Defaults"),
        module::<zoo::instructions::Instructions>("Instructions"),
        module::<zoo::names::Names>("Names"),
        module::<zoo::open_types::OpenTypes>("OpenTypes"),
        module::<zoo::structure::Structure>("Structure"),
    ];
    let output = asn1_import::Importer::new().source("zoo.asn", modules.concat()).generate();
    let output = output.unwrap_or_else(|error| panic!("{error}"));
    let warnings: Vec<_> = output.warnings().iter().map(ToString::to_string).collect();
    assert!(warnings.iter().all(|warning| warning.contains("CONSTRAINED BY")), "{}", warnings.concat());
    if std::env::var_os("BLESS").is_some() {
        return output.write(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/notation/imported.rs")).unwrap();
    }
    assert!(output.code().lines().eq(include_str!("imported.rs").lines()), "renew imported.rs with BLESS=1");
}

/// An `Imported` reads the value in each rule set, and writes in each what the value itself gives.
#[track_caller]
fn assert_transcodes<Imported: Decode<'static>>(value: &impl Asn1) {
    let wires = ALL_RULES.map(|rules| (rules, encode(rules, value).unwrap_or_else(|error| panic!("{rules}: {error}"))));
    for (from, wire) in &wires {
        let imported: Imported = decode(*from, wire).unwrap_or_else(|error| panic!("from {from}: {error}"));
        for (to, expected) in &wires {
            assert_eq!(shown(*to, &encode(*to, &imported).unwrap()), shown(*to, expected), "from {from} to {to}");
        }
    }
}

#[test]
fn values_pass_through_the_imported_types() {
    assert_transcodes::<imported::personnel::PersonnelRecord>(&personnel::JOHN_SMITH);
    assert_transcodes::<imported::constraints::Constraints>(&zoo::constraints::sample());
    assert_transcodes::<imported::defaults::Defaults>(&zoo::defaults::sample());
    assert_transcodes::<imported::instructions::Instructions>(&zoo::instructions::sample());
    assert_transcodes::<imported::names::Names>(&zoo::names::sample());
    assert_transcodes::<imported::open_types::OpenTypes>(&zoo::open_types::sample());
    assert_transcodes::<imported::structure::Structure>(&zoo::structure::sample());
}

/// A default is never encoded, so only the notation can show that it is the same.
#[test]
fn the_imported_types_have_the_same_defaults() {
    let values = |module: String| -> Vec<String> {
        module.lines().filter_map(|line| Some(line.split_once(" DEFAULT ")?.1.into())).collect()
    };
    let own = values(module::<zoo::defaults::Defaults>("Defaults"));
    assert_eq!((own.len(), values(module::<imported::defaults::Defaults>("Defaults"))), (19, own));
}

#[test]
fn the_imported_types_refuse_the_same_values() {
    let valid = String::from_utf8(encode(Rules::Jer, &zoo::constraints::sample()).unwrap()).unwrap();
    for (good, bad) in [
        (r#""holed":9"#, r#""holed":300"#),
        (r#""capped":700"#, r#""capped":1001"#),
        (r#""narrowed":10"#, r#""narrowed":9"#),
        (r#""closed":6"#, r#""closed":7"#),
        (r#""C0DE""#, r#""CODE""#),
        (r#""word":"abc""#, r#""word":"aBc""#),
        (r#""levels":[5]"#, r#""levels":[6]"#),
        (r#""2025-06""#, r#""2025""#),
    ] {
        let invalid = valid.replace(good, bad);
        assert!(decode::<zoo::constraints::Constraints>(Rules::Jer, invalid.as_bytes()).is_err(), "{bad}");
        assert!(decode::<imported::constraints::Constraints>(Rules::Jer, invalid.as_bytes()).is_err(), "{bad}");
    }
}
