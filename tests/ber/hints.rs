//! Text given to a binary decoder.

use crate::assertions::*;

#[test]
fn the_error_says_what_the_text_looks_like() {
    for (input, looks) in [
        ("-----BEGIN CERTIFICATE-----\nMAMBAf8=\n-----END CERTIFICATE-----\n", "PEM"),
        ("Certificate:\n    Data: (omitted)\n-----BEGIN CERTIFICATE-----\nMAMBAf8=\n", "PEM"),
        ("\u{feff}-----BEGIN X509 CRL-----\r\n", "PEM"),
        ("MAMBAf8=\n", "Base64"),
        ("30030101ff", "hexadecimal"),
        ("30:03:01:01:FF\n", "hexadecimal"),
        ("0x30, 0x03, 0x01, 0x01, 0xff", "hexadecimal"),
        (r#"{"flags": [true]}"#, "JSON"),
    ] {
        for rules in crate::FAMILY {
            let error = decode::<Vec<bool>>(rules, input.as_bytes()).unwrap_err().to_string();
            assert!(error.contains(&format!("the input looks like {looks} text")), "{error}");
        }
    }
}

#[test]
fn damaged_binary_input_gets_no_hint() {
    for wire in ["", "30", "3003 0101", "1605 6162636465"] {
        assert!(!decode::<Vec<bool>>(Der, &hex(wire)).unwrap_err().to_string().contains("looks like"));
    }
}
