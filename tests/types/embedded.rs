//! EXTERNAL, INSTANCE OF, EMBEDDED PDV and CHARACTER STRING.

use crate::assertions::*;
use asn1_zero::{
    Any, BitString, CharacterString, EmbeddedPdv, External, ExternalEncoding, Identification, InstanceOf, Integer, oid,
};

const EXTERNAL: External = External {
    direct_reference: Some(oid!("2.1.1")),
    indirect_reference: None,
    data_value_descriptor: None,
    encoding: ExternalEncoding::OctetAligned(&[0xab]),
};

#[test]
fn an_external_is_the_sequence_of_x690_8_18() {
    let jer = r#"{"direct-reference":"2.1.1","encoding":{"octet-aligned":"AB"}}"#;
    assert_everywhere(EXTERNAL, "80 025101 81 01ab", "2807 06025101 8101ab", jer);
    let other = External {
        direct_reference: None,
        indirect_reference: Some(Integer::new(5)),
        data_value_descriptor: Some(b"x"),
        encoding: ExternalEncoding::Arbitrary(BitString::new(&[0x80], 1).unwrap()),
    };
    let jer =
        r#"{"indirect-reference":5,"data-value-descriptor":"78","encoding":{"arbitrary":{"value":"80","length":1}}}"#;
    assert_everywhere(other, "60 0105 0178 82 020780", "280a 020105 070178 82020780", jer);
    assert_everywhere(other.into_owned(), "60 0105 0178 82 020780", "280a 020105 070178 82020780", jer);
    assert_eq!(other.into_owned().as_borrowed(), other);
}

#[test]
fn an_external_has_a_reference() {
    assert_unencodable(&External { direct_reference: None, ..EXTERNAL }, Constraint);
    let jer = r#"{"encoding":{"octet-aligned":"AB"}}"#;
    assert_refused_everywhere::<External>(Constraint, "00 81 01ab", "2803 8101ab", jer);
}

#[test]
fn a_single_value_in_an_external_is_in_the_enclosing_rules() {
    for (rules, value, encoding) in [
        (Coer, "ff", "80 025101 80 01ff"),
        (Der, "0101ff", "2809 06025101 a003 0101ff"),
        (Cer, "0101ff", "2880 06025101 a080 0101ff 0000 0000"),
        (Jer, "true", r#"{"direct-reference":"2.1.1","encoding":{"single-ASN1-type":true}}"#),
    ] {
        let value = ExternalEncoding::SingleAsn1Type(Any::new(rules, octets(rules, value).leak()).unwrap());
        assert_encodings(External { encoding: value, ..EXTERNAL }, &[(rules, encoding)]);
    }
}

#[test]
fn an_instance_is_an_identifier_and_an_open_type() {
    for (rules, value, encoding) in [
        (Coer, "ff", "012a 01ff"),
        (Der, "0101ff", "2808 06012a a003 0101ff"),
        (Cer, "0101ff", "2880 06012a a080 0101ff 0000 0000"),
        (Jer, "true", r#"{"type-id":"1.2","value":true}"#),
    ] {
        let instance =
            InstanceOf { type_id: oid!("1.2"), value: Any::new(rules, octets(rules, value).leak()).unwrap() };
        assert_encodings(instance, &[(rules, encoding)]);
        assert_eq!(instance.into_owned().as_borrowed(), instance);
        assert_eq!(instance.value.decode(), Ok(true));
    }
}

const SYNTAXES: Identification =
    Identification::Syntaxes { abstract_syntax: oid!("1.2"), transfer_syntax: oid!("1.3") };

#[test]
fn an_embedded_pdv_has_each_identification_and_no_descriptor() {
    let context = Integer::new(5);
    for (identification, oer, der, jer) in [
        (SYNTAXES, "80 012a 012b", "a006 80012a 81012b", r#""syntaxes":{"abstract":"1.2","transfer":"1.3"}"#),
        (Identification::Syntax(oid!("1.2")), "81 012a", "81012a", r#""syntax":"1.2""#),
        (Identification::PresentationContextId(context), "82 0105", "820105", r#""presentation-context-id":5"#),
        (
            Identification::ContextNegotiation { presentation_context_id: context, transfer_syntax: oid!("1.3") },
            "83 0105 012b",
            "a306 800105 81012b",
            r#""context-negotiation":{"presentation-context-id":5,"transfer-syntax":"1.3"}"#,
        ),
        (Identification::TransferSyntax(oid!("1.3")), "84 012b", "84012b", r#""transfer-syntax":"1.3""#),
        (Identification::Fixed, "85", "8500", r#""fixed":null"#),
    ] {
        let (pdv, len) = (EmbeddedPdv { identification, data_value: &[0xab] }, hex(der).len());
        let der = format!("2b{:02x} a0{len:02x} {der} 8201ab", len + 5);
        assert_everywhere(
            pdv,
            &format!("{oer} 01ab"),
            &der,
            &format!(r#"{{"identification":{{{jer}}},"data-value":"AB"}}"#),
        );
        assert_eq!(pdv.into_owned().as_borrowed(), pdv);
    }
}

#[test]
fn a_predefined_embedded_pdv_is_only_its_data_in_oer() {
    named!(Known(EmbeddedPdv<'static>) [identification(abstract = oid!("1.2"), transfer = oid!("1.3"))]);

    let jer = r#"{"identification":{"syntaxes":{"abstract":"1.2","transfer":"1.3"}},"data-value":"AB"}"#;
    let known = |identification| Known(EmbeddedPdv { identification, data_value: &[0xab] });
    assert_everywhere(known(SYNTAXES), "01ab", "2b0d a008 a006 80012a 81012b 8201ab", jer);
    assert_unencodable(&known(Identification::Fixed), Constraint);
    assert_refuses::<Known>(Der, Constraint, &["2b07 a002 8500 8201ab"]);
}

#[test]
fn a_character_string_is_general_or_predefined_likewise() {
    named!(Fixed(asn1_zero::OwnedCharacterString)[identification(fixed)]);

    let text = CharacterString { identification: Identification::Fixed, string_value: b"a" };
    let (der, jer) = ("3d07 a002 8500 820161", r#"{"identification":{"fixed":null},"string-value":"61"}"#);
    assert_everywhere(text, "85 0161", der, jer);
    assert_everywhere(Fixed(text.into_owned()), "0161", der, jer);
}
