//! What is borrowed from the input, and what goes to the arena.

use crate::assertions::*;
use asn1_zero::Arena;
use std::borrow::Cow;
use std::mem::MaybeUninit;

#[derive(Asn1, Debug, PartialEq)]
struct Note<'a> {
    text: &'a str,
    octets: Option<&'a [u8]>,
    inline: Option<[u8; 2]>,
}

#[test]
fn text_without_escapes_is_borrowed_and_takes_no_arena() {
    let arena = Arena::from_buffer(&mut []);
    for input in [r#"{"text":"plain"}"#, r#"{ "inline" : "\u0030102", "\u0074ext" : "größe" }"#] {
        let note: Note = jer::from_str_in(input, &arena).unwrap();
        assert!(input.as_bytes().as_ptr_range().contains(&note.text.as_ptr()), "{input}");
    }
}

#[test]
fn escaped_text_and_octets_take_just_their_length_of_the_arena() {
    let input = r#"{"text":"a\u00e9\n","octets":"0102"}"#;
    let mut buffer = [MaybeUninit::uninit(); 6];
    let place = buffer.as_ptr_range();
    let arena = Arena::from_buffer(&mut buffer);
    let note: Note = jer::from_str_in(input, &arena).unwrap();
    assert_eq!(note, Note { text: "aé\n", octets: Some(&[1, 2]), inline: None });
    assert!(place.contains(&note.text.as_ptr().cast()) && place.contains(&note.octets.unwrap().as_ptr().cast()));

    let mut buffer = [MaybeUninit::uninit(); 5];
    let error = jer::from_str_in::<Note>(input, &Arena::from_buffer(&mut buffer)).unwrap_err();
    assert_eq!(error.to_string(), "Note.octets at byte 29: the arena is full");
}

#[test]
fn owned_types_need_no_arena_however_the_text_is_spelt() {
    assert_eq!(jer::from_str::<Vec<String>>(r#"["a","\u0062"]"#).unwrap(), ["a", "b"]);
    assert_eq!(jer::from_str::<Vec<u8>>(r#""\u00301""#).unwrap(), [1]);
    let arena = Arena::new();
    let texts: Vec<Cow<str>> = jer::from_str_in(r#"["a","\u0062"]"#, &arena).unwrap();
    assert_eq!(texts, ["a", "b"]);
    assert!(matches!(texts[0], Cow::Borrowed(_)));
}

#[test]
fn each_buffer_short_of_the_text_is_too_small() {
    let (note, text) = (Note { text: "a\n", octets: Some(&[1]), inline: None }, r#"{"text":"a\n","octets":"01"}"#);
    assert_eq!(write(&note), text);
    for len in 0..text.len() {
        assert_eq!(jer::to_slice(&note, &mut vec![0; len]).unwrap_err().kind(), BufferTooSmall);
    }
}
