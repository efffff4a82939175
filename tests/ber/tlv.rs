//! The reader that needs no schema.

use crate::assertions::*;
use asn1_zero::tlv::{Class, Reader};
use asn1_zero::{Error, Limits, ber};

/// Each element as `offset:tag`, then its contents or its children in brackets.
fn outline(reader: Reader) -> Result<String, Error> {
    let mut lines = Vec::new();
    for element in reader {
        let element = element?;
        let inside =
            if element.is_constructed() { outline(element.children())? } else { format!("{:x?}", element.contents()) };
        lines.push(format!("{}:{}({inside})", element.offset(), element.tag()));
    }
    Ok(lines.join(" "))
}

#[test]
fn the_reader_walks_any_lengths_and_tells_offsets() {
    assert_eq!(
        outline(Reader::new(&hex("3080 028101 07 bf4003 c101aa 0000 4500"))).unwrap(),
        "0:[UNIVERSAL 16](2:[UNIVERSAL 2]([7]) 6:[64](9:[PRIVATE 1]([aa]))) 14:[APPLICATION 5]([])"
    );
}

#[test]
fn an_element_gives_its_contents_and_its_whole_encoding() {
    let wire = hex("3080 0101ff 0000 0402 0500");
    let mut reader = Reader::new(&wire);
    let list = reader.next().unwrap().unwrap();
    assert_eq!((list.tag().class(), list.tag().number()), (Class::Universal, 16));
    assert_eq!((list.contents(), reader.rest()), (&wire[2..5], &wire[7..]));
    assert_eq!(ber::from_slice(list.as_bytes()), Ok([true]));
    assert_eq!(reader.next().unwrap().unwrap().children().count(), 0);
    assert!(reader.next().is_none());
}

#[test]
fn the_reader_ends_with_an_error_at_the_element_at_fault() {
    for (wire, kind, offset) in [
        ("0500 0405 07", Incomplete, 2),
        ("3003 0405 07", Malformed, 2),
        ("0500 0000", Malformed, 2),
        ("3080 0500 008100", Malformed, 0),
    ] {
        let error = outline(Reader::new(&hex(wire))).unwrap_err();
        assert_eq!((error.kind(), error.offset()), (kind, Some(offset)), "{wire}");
    }
    assert_eq!(Reader::new(&hex("04ff 0500")).count(), 1);
}

#[test]
fn the_reader_obeys_the_depth_limit() {
    for wire in [hex("3004 3002 3000"), hex("3080 3080 3080 0000 0000 0000")] {
        let at_depth = |levels| outline(Reader::new(&wire).with_limits(Limits::new().depth(levels)));
        assert!(at_depth(3).is_ok());
        assert_eq!(at_depth(2).unwrap_err().kind(), Limit);
    }
}
