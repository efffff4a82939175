//! Text as people save and read it.

use crate::annex::PERSONNEL;
use crate::annex::personnel::{JOHN_SMITH, PersonnelRecord};
use crate::assertions::*;
use asn1_zero::{Any, Error};

#[test]
fn a_byte_order_mark_and_crlf_are_fine() {
    let saved = format!("\u{feff}{}\r\n", jer::to_string_pretty(&JOHN_SMITH).unwrap().replace('\n', "\r\n"));
    assert_accepts(&JOHN_SMITH, Jer, &[&saved]);
    assert_prefixes_are_incomplete::<PersonnelRecord>(&saved);
    assert_fault::<Vec<bool>>("\u{feff}[§1]", Mismatch, "value[0]", "true or false");
    assert_text("\u{feff}", "\"\u{feff}\"");
    assert_refuses::<Vec<bool>>(Jer, Malformed, &["[\u{feff}true]"]);
}

#[test]
fn utf16_and_utf32_get_an_error_that_says_so() {
    for text in [PERSONNEL.to_string(), format!("\u{feff}{PERSONNEL}"), format!("\r\n{PERSONNEL}"), "[]".into()] {
        let encodings: [Vec<u8>; 4] = [
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
            text.chars().flat_map(|character| u32::from(character).to_be_bytes()).collect(),
        ];
        for octets in encodings {
            let error = decode::<PersonnelRecord>(Jer, &octets).unwrap_err();
            assert_eq!((error.kind(), error.offset()), (Malformed, Some(0)));
            assert!(error.to_string().contains("UTF-16"), "{error}");
            let streamed = jer::Records::new(&octets[..]).read::<Vec<bool>>().unwrap_err();
            assert!(streamed.to_string().contains("UTF-16"), "{streamed}");
        }
    }
}

#[test]
fn pretty_text_has_a_line_for_each_member_and_element() {
    let value = Any::new(Jer, br#"{"a":[1, {"b" : "x,{\"}: ["}, [ ]],"c":{},"d":-1.5e3}"#).unwrap();
    let lines = [
        "{",
        r#"  "a": ["#,
        "    1,",
        "    {",
        r#"      "b": "x,{\"}: [""#,
        "    },",
        "    []",
        "  ],",
        r#"  "c": {},"#,
    ];
    assert_eq!(jer::to_string_pretty(&value).unwrap(), lines.join("\n") + "\n  \"d\": -1.5e3\n}");
    assert_eq!(jer::to_string_pretty(&7u8).unwrap(), "7");
}

fn records<T: asn1_zero::DecodeOwned>(text: &str) -> Result<Vec<T>, Error> {
    jer::Records::new(text.as_bytes()).iter().collect()
}

#[test]
fn values_may_stand_one_to_a_line_or_side_by_side() {
    let lists = records::<Vec<String>>("\u{feff}[\"]\\\"\"]\r\n\r\n[][\"a\"]\n").unwrap();
    assert_eq!(lists, [vec!["]\""], vec![], vec!["a"]]);
    assert_eq!(records::<i32>("1\n-22 333"), Ok(vec![1, -22, 333]));
    assert_eq!(records::<Vec<bool>>("[true]\n[1]\n").unwrap_err().offset(), Some(8));
    assert!(records::<Vec<bool>>("[true]\n[tr").unwrap_err().is_incomplete());

    let mut decoder = jer::Decoder::new(b"true\r\n\"a\"\r\n");
    assert_eq!((decoder.decode(), decoder.decode()), (Ok(true), Ok(String::from("a"))));
    assert!(decoder.is_empty());
}
