//! What cannot be translated is an error or a warning, with its place.

use asn1_import::{Diagnostic, Error, Importer, Output};

fn import(body: &str) -> Result<Output, Error> {
    Importer::new().source("test.asn", format!("Test DEFINITIONS ::= BEGIN\n{body}\nEND")).generate()
}

#[track_caller]
fn error(body: &str, expected: &str) -> Diagnostic {
    let first = import(body).expect_err("the import should fail").diagnostics()[0].clone();
    assert!(first.message().contains(expected), "{first}");
    first
}

#[track_caller]
fn warns(body: &str, expected: &str, documented: &str) {
    let output = import(body).unwrap();
    assert!(output.warnings().iter().any(|it| it.message().contains(expected)), "{:?}", output.warnings());
    assert!(output.code().contains(documented), "{}", output.code());
}

/// `first`, then `count` lines in which `{0}` is the line's number and `{1}` the next.
fn chain(first: &str, line: &str, count: usize) -> String {
    let lines = (0..count).map(|at| line.replace("{0}", &at.to_string()).replace("{1}", &(at + 1).to_string()));
    lines.fold(first.to_owned(), |text, line| text + "\n" + &line)
}

#[test]
fn an_error_shows_file_line_and_excerpt() {
    let error = error("A ::= NULL\nB ::= SEQUENCE { b Missing }", "`Missing` is not defined");
    assert_eq!((error.file(), error.line()), (Some("test.asn"), Some(3)));
    let shown = error.to_string();
    assert!(shown.contains("test.asn:3:20") && shown.contains("B ::= SEQUENCE { b Missing }"), "{shown}");
}

#[test]
fn only_a_mandatory_addition_keeps_tags_apart_and_only_for_additions() {
    error("A ::= SEQUENCE { ..., a INTEGER OPTIONAL, b INTEGER }", "`b` shares");
    error("A ::= SEQUENCE { ..., a INTEGER, b BOOLEAN, ..., c INTEGER }", "`c` shares");
    error("A ::= SET { ..., a INTEGER, b INTEGER }", "`b` shares");
}

#[test]
fn independent_errors_are_reported_together() {
    assert_eq!(import("A ::= X\nB ::= Y\nC ::= A").unwrap_err().diagnostics().len(), 2);
}

#[test]
fn malformed_notation_is_an_error() {
    error("A ::= SEQUENCE { a NULL b NULL }", "expected `,` or `}`, found `b`");
    error("A ::= SEQUENCE { a OPTIONAL }", "expected a type");
    error("A ::= NULL /* open", "never closed");
    error("a IA5String ::= “x”", "write `\"`");
    error("a OCTET STRING ::= 'XY'H", "not a digit");
    error("A ::= [ARRAY] SEQUENCE {}", "must name its rules");
    error("a ::= <A/>", "XML value notation");
}

#[test]
fn meaningless_definitions_are_errors() {
    error("A ::= NULL A ::= NULL", "defined twice");
    error("A ::= SEQUENCE { a NULL, a BOOLEAN }", "named twice");
    error("A ::= ENUMERATED { a(1), b(1) }", "number 1 already");
    error("A ::= INTEGER (5..1)", "no value");
    error("A ::= SEQUENCE { a INTEGER DEFAULT TRUE }", "expected an integer");
    error("P { T } ::= SET OF T  A ::= P", "takes 1 parameter");
    error("C ::= CLASS { &id INTEGER }  c C ::= {}", "lacks the field `&id`");
    error("A ::= TIME (SETTINGS \"Basic=Date\") (SETTINGS \"Basic=Time\")", "contradict");
    error("A ::= TIME (SETTINGS \"Basic=Era\")", "not a property setting");
    error("IMPORTS B FROM Other; A ::= B", "`Other` is in none of the files");
}

#[test]
fn clashing_tags_are_errors() {
    error("A ::= SEQUENCE { a INTEGER OPTIONAL, b INTEGER }", "`b` shares the tag [UNIVERSAL 2] with `a`");
    error("A ::= SET { a [0] NULL, b CHOICE { c [0] NULL } }", "shares the tag [0]");
    error("A ::= CHOICE { a A, b NULL }", "twice without a tag");
}

#[test]
fn cycles_are_errors() {
    for cycle in [
        "A ::= A",
        "A ::= B  B ::= [0] A",
        "A ::= SEQUENCE { a A }",
        "A ::= SEQUENCE { COMPONENTS OF A }",
        "A ::= a < A",
        "A ::= INTEGER (A)",
        "A ::= OCTET STRING (CONTAINING A)",
        "a INTEGER ::= b  b INTEGER ::= a",
        "a OBJECT IDENTIFIER ::= { a 1 }",
        "C ::= CLASS { &id INTEGER }  S C ::= { T }  T C ::= { S }",
    ] {
        error(cycle, "itself");
    }
    error("IMPORTS B FROM Test; A ::= B", "in a circle");
    error("P { T } ::= SEQUENCE { a P { SET OF T } OPTIONAL }  A ::= P { NULL }", "without end");
    error("C ::= CLASS { &id INTEGER }  c C ::= { &id c.&id }  a INTEGER ::= c.&id", "deep");
}

#[test]
fn absurd_nesting_is_an_error() {
    let nested = |open: &str, close: &str| format!("{}NULL{}", open.repeat(20_000), close.repeat(20_000));
    error(&format!("A ::= {}", nested("SEQUENCE { a ", " }")), "deep");
    error(&format!("A ::= {}", nested("SET OF ", "")), "deep");
    error(&format!("A ::= NULL {}", nested("(", ")")), "deep");
    error(&format!("P {{ T }} ::= T  A ::= {}", nested("P { ", " }")), "deep");
    error(&format!("L ::= SET OF L  l L ::= {}", nested("{", "}")), "deep");
    error(&chain("T5000 ::= NULL", "T{0} ::= T{1}", 5000), "more than");
    error(&chain("v5000 INTEGER ::= 1", "v{0} INTEGER ::= v{1}", 5000), "deep");
}

#[test]
fn exponential_expansion_is_an_error() {
    error(&chain("L ::= SET OF L  v60 L ::= {}", "v{0} L ::= { v{1}, v{1} }", 60), "expands");
    error(&chain("T60 ::= INTEGER (1)", "T{0} ::= INTEGER (T{1} | T{1})", 60), "expands");
}

#[test]
fn a_long_chain_of_structures_is_no_error() {
    import(&chain("T3000 ::= NULL", "T{0} ::= SEQUENCE { next T{1} }", 3000)).unwrap();
}

#[test]
fn what_is_not_enforced_is_warned_of_and_documented() {
    warns("A ::= IA5String (PATTERN \"a+\")", "not enforced", "/// Not enforced: `(PATTERN \"a+\")`.");
    warns("A ::= SEQUENCE { a NULL (CONSTRAINED BY {}) }", "not enforced", "/// Not enforced: `(CONSTRAINED BY {})`");
    warns("A ::= BOOLEAN (SIZE (1))", "not enforced", "/// Not enforced");
    warns("A ::= OCTET STRING (ENCODED BY { 2 1 3 0 0 })", "neither decoded nor checked", "/// The contents");
}

#[test]
fn a_broken_rule_gives_the_nearest_thing_with_a_warning() {
    warns("A ::= SEQUENCE { a INTEGER (1..9) DEFAULT 0 }", "DEFAULT breaks", "pub a: Option<u8>");
    warns("A ::= [JER: BASE64] INTEGER", "BASE64 is ignored", "/// The instruction BASE64 is ignored");
    warns("A ::= CHOICE { a ANY }", "may have any tag", "pub type A<'a> = Any<'a>;");
    warns("A ::= INTEGER { a(1), b(1) }", "`b` repeats", "numbers(a = 1)");
    warns("A ::= [XER: ATTRIBUTE] NULL", "for XER is ignored", "pub type A = ();");
    warns("IMPORTS B FROM Other; A ::= NULL", "no type needs it", "pub type A");
}

#[test]
fn no_truncation_of_a_schema_panics() {
    for schema in [include_str!("../compiled/schemas/objects.asn"), include_str!("../compiled/schemas/values.asn")] {
        for (end, _) in schema.match_indices(' ').step_by(7) {
            let _ = Importer::new().source("cut.asn", format!("{} END", &schema[..end])).generate();
        }
    }
}
