//! JER encoding control sections (X.697 11, 12). The `compiled` crate tests the JSON that they lead to.

use asn1_import::{Error, Importer, Output};

fn import(body: &str) -> Result<Output, Error> {
    let lender = "Lender DEFINITIONS ::= BEGIN Key ::= OCTET STRING END";
    let text = format!(
        "Test DEFINITIONS JER INSTRUCTIONS AUTOMATIC TAGS ::= BEGIN IMPORTS Key FROM Lender; {body} END {lender}"
    );
    Importer::new().source("test.asn", text).generate()
}

/// `types` has a `$` wherever `section` should amount to `prefix`.
#[track_caller]
fn amounts_to(section: &str, prefix: &str, types: &str) {
    let code = |body: &str| import(body).unwrap().code().to_owned();
    let (plain, prefixed) = (types.replace('$', ""), code(&types.replace('$', prefix)));
    assert_eq!(code(&format!("{plain} ENCODING-CONTROL JER {section}")), prefixed);
    assert_ne!(code(&plain), prefixed);
}

#[test]
fn a_section_assigns_its_instructions_in_order() {
    let section = "[TEXT ALL AS CAPITALIZED] ENUMERATED [TEXT ALL AS UPPERCASED] ENUMERATED";
    amounts_to(section, "[TEXT ALL AS UPPERCASED]", "A ::= $ ENUMERATED { on }");
    amounts_to("[NOT BASE64] ALL [BASE64] ALL", "[BASE64]", "A ::= $ OCTET STRING B ::= [NOT BASE64] OCTET STRING");
}

#[test]
fn a_section_for_other_rules_is_skipped_with_a_warning() {
    let output = import("A ::= OCTET STRING ENCODING-CONTROL XER BASE64 A ENCODING-CONTROL JER [BASE64] ALL").unwrap();
    assert!(output.warnings()[0].message().contains("for XER is ignored"));
    assert!(output.code().contains("jer(base64)"));
}

#[test]
fn an_instruction_needs_a_target_that_the_standard_lists() {
    for section in ["[BASE64]", "[BASE64] A", "[BASE64] INTEGER", "[BASE64] ALL,", "[HEX] ALL"] {
        let error = import(&format!("A ::= OCTET STRING ENCODING-CONTROL JER {section}")).unwrap_err();
        assert!(error.diagnostics()[0].message().contains("expected"), "{section}: {error}");
    }
}

#[test]
fn all_is_the_type_of_each_assignment() {
    amounts_to("[BASE64] ALL", "[BASE64]", "A ::= $ OCTET STRING B ::= $ Key");
}

#[test]
fn a_built_in_target_is_each_occurrence_in_the_text() {
    amounts_to("[BASE64] OCTET STRING", "[BASE64]", "A ::= SET { a $ OCTET STRING, b Key, c SET OF $ OCTET STRING }");
    amounts_to("[ARRAY] SEQUENCE", "[ARRAY]", "A ::= $ SEQUENCE { a SEQUENCE OF $ SEQUENCE { b BOOLEAN } }");
    amounts_to("[UNWRAPPED] CHOICE", "[UNWRAPPED]", "A ::= SET { a $ CHOICE { b NULL, c BOOLEAN } }");
    amounts_to("[OBJECT] SET OF", "[OBJECT]", "A ::= $ SET OF SEQUENCE { k IA5String, v SET { a BOOLEAN } }");
}

#[test]
fn one_instruction_may_have_several_targets() {
    let types = "A ::= SET { a $ OCTET STRING, b $ ENUMERATED { on, off }, c BOOLEAN }";
    amounts_to("[NAME AS UPPERCASED] OCTET STRING, ENUMERATED", "[NAME AS UPPERCASED]", types);
}

#[test]
fn imports_are_targeted_where_they_are_used() {
    amounts_to("[BASE64] ALL IMPORTS FROM Lender", "[BASE64]", "A ::= SET { a $ Key, b OCTET STRING, c $ Lender.Key }");
}
