//! IRIs, and the character strings that are kept as octets.

use crate::assertions::*;
use asn1_zero::{OidIri, OwnedOidIri, RelativeOidIri};

#[test]
fn an_iri_is_utf_8_text() {
    let text = "/ISO/Zoë/19785.CBEFF";
    assert_everywhere(
        OidIri::new(text).unwrap(),
        &sized(text),
        &format!("1f23 {}", sized(text)),
        &format!("\"{text}\""),
    );
    let owned: OwnedOidIri = text.parse().unwrap();
    assert_eq!(owned.labels().collect::<Vec<_>>(), ["ISO", "Zoë", "19785.CBEFF"]);
    assert_eq!(owned.as_borrowed().into_owned(), owned);
}

#[test]
fn a_relative_iri_has_no_leading_solidus() {
    assert_everywhere(RelativeOidIri::new("a/0").unwrap(), "03 612f30", "1f24 03 612f30", r#""a/0""#);
    assert_refused_everywhere::<RelativeOidIri>(Malformed, "02 2f61", "1f24 02 2f61", r#""/a""#);
}

#[test]
fn the_labels_of_an_iri_are_checked() {
    for text in ["", "/", "ISO", "/ISO/", "/ISO//a", "/a b", "/01", "/-a"] {
        assert_eq!(OidIri::new(text), None, "{text}");
        assert_refused_everywhere::<OidIri>(
            Malformed,
            &sized(text),
            &format!("1f23 {}", sized(text)),
            &format!("\"{text}\""),
        );
    }
}

#[test]
fn legacy_strings_keep_their_octets_and_escape_sequences() {
    named! {
        Teletex(&'static [u8]) [string = teletex]
        Videotex(Vec<u8>) [string = videotex]
        Graphic([u8; 4]) [string = graphic]
        General(&'static [u8]) [string = general]
        Descriptor(&'static [u8]) [string = object_descriptor]
    }

    let (octets, oer, jer) = (b"\x1b(B\xe9", "04 1b2842e9", r#""1B2842E9""#);
    assert_everywhere(Teletex(octets), oer, "1404 1b2842e9", jer);
    assert_everywhere(Videotex(octets.into()), oer, "1504 1b2842e9", jer);
    assert_everywhere(Graphic(*octets), oer, "1904 1b2842e9", jer);
    assert_everywhere(General(octets), oer, "1b04 1b2842e9", jer);
    assert_everywhere(Descriptor(octets), oer, "0704 1b2842e9", jer);
    assert_accepts(&Teletex(b"ab"), Ber, &["3406 040161 040162"]);
}
