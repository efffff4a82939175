//! Assertions that try each text in all the spellings open to a sender.

pub use crate::support::*;
pub use asn1_zero::ErrorKind::*;
pub use asn1_zero::{Asn1, jer};

use asn1_zero::{Decode, Error, ErrorKind};
use serde_json::Value;
use std::fmt::Debug;

pub fn read<T: Decode<'static>>(text: &str) -> Result<T, Error> {
    decode(Jer, text.as_bytes())
}

#[track_caller]
pub fn write<T: Asn1>(value: &T) -> String {
    String::from_utf8(encode(Jer, value).unwrap()).unwrap()
}

/// The tokens of valid, compact text.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while !text.is_empty() {
        let len = if text.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
            strings.next().unwrap().unwrap();
            strings.byte_offset()
        } else {
            text.find(['{', '}', '[', ']', ',', ':']).unwrap_or(text.len()).max(1)
        };
        tokens.push(&text[..len]);
        text = &text[len..];
    }
    tokens
}

/// With all four kinds of white space around each token.
pub fn spaced(text: &str) -> String {
    format!("\n {} \t", tokens(text).join(" \t\r\n"))
}

/// With each character of each string as an escape (7.6.3).
pub fn escaped(text: &str) -> String {
    let respell = |token: &str| match serde_json::from_str::<String>(token) {
        Ok(string) => format!("\"{}\"", string.encode_utf16().map(|unit| format!("\\u{unit:04X}")).collect::<String>()),
        Err(_) => token.into(),
    };
    tokens(text).into_iter().map(respell).collect()
}

/// The value is written as exactly this text, and read from it in any spelling.
#[track_caller]
pub fn assert_text<T: Decode<'static> + PartialEq + Debug>(value: T, text: &str) {
    assert_eq!(write(&value), text);
    let pretty = jer::to_string_pretty(&value).unwrap();
    assert_eq!(serde_json::from_str::<Value>(&pretty).unwrap(), serde_json::from_str::<Value>(text).unwrap());
    assert_accepts(&value, Jer, &[&pretty]);
    assert_reads(&value, &[text]);
}

/// Each compact text gives the value in any spelling, and is incomplete when cut anywhere.
#[track_caller]
pub fn assert_reads<T: Decode<'static> + PartialEq + Debug>(value: &T, texts: &[&str]) {
    for text in texts {
        for spelling in [text.to_string(), spaced(text), escaped(text)] {
            assert_accepts(value, Jer, &[&spelling]);
            assert_prefixes_are_incomplete::<T>(&spelling);
        }
    }
}

#[track_caller]
pub fn assert_prefixes_are_incomplete<T: Decode<'static> + Debug>(text: &str) {
    // The start of a bare number can be a whole number.
    if text.trim_start().starts_with(|first: char| first == '-' || first.is_ascii_digit()) {
        return;
    }
    let (octets, arena): (&'static [u8], _) = (text.trim_end().as_bytes().to_vec().leak(), Box::leak(Box::default()));
    for len in 0..octets.len() {
        let outcome = jer::from_slice_in::<T>(&octets[..len], arena);
        assert!(outcome.as_ref().is_err_and(Error::is_incomplete), "{len} octets of {text}: {outcome:?}");
    }
}

/// `§` marks the offset of the fault, and is no part of the text. `cause` is a part of the message.
#[track_caller]
pub fn assert_fault<T: Decode<'static> + Debug>(marked: &str, kind: ErrorKind, path: &str, cause: &str) {
    let (offset, error) = (marked.find('§').unwrap(), read::<T>(&marked.replace('§', "")).expect_err(marked));
    let message = error.to_string();
    assert_eq!((error.kind(), error.offset()), (kind, Some(offset)), "{marked}: {message}");
    assert!(message.starts_with(&format!("{path} at byte {offset}: ")), "{marked}: {message}");
    assert!(message.contains(cause), "{marked}: {message}");
}
