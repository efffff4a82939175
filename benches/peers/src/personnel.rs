//! The personnel record of X.696 Annex A.

use crate::harness::{Contest, Rules};
use crate::{rasn_cells, serde_cells};

pub fn enter(contest: &mut Contest) {
    rasn_cells::enter::<with_rasn::Record>("rasn", contest);
    serde_cells::enter::<with_serde::Record>(contest, |_| true);
    if contest.rules == Rules::Der {
        with_asn1::enter(contest);
    }
}

/// SEQUENCEs in canonical order give the same octets as SETs, and are rasn's faster spelling by far.
mod with_rasn {
    use rasn::prelude::*;

    #[derive(AsnType, Decode, Encode, PartialEq)]
    #[rasn(tag(application, 0))]
    pub struct Record {
        name: Name,
        #[rasn(tag(application, 2))]
        number: Integer,
        #[rasn(tag(explicit(0)))]
        title: VisibleString,
        #[rasn(tag(explicit(1)))]
        hired: Date,
        #[rasn(tag(explicit(2)))]
        spouse: Name,
        #[rasn(tag(3), default)]
        children: Vec<Child>,
    }

    #[derive(AsnType, Decode, Encode, PartialEq)]
    #[rasn(tag(universal, 17))]
    struct Child {
        name: Name,
        #[rasn(tag(explicit(0)))]
        born: Date,
    }

    #[derive(AsnType, Decode, Encode, PartialEq)]
    #[rasn(tag(application, 1))]
    struct Name {
        given: VisibleString,
        initial: VisibleString,
        family: VisibleString,
    }

    #[derive(AsnType, Decode, Encode, PartialEq)]
    #[rasn(delegate, tag(application, 3))]
    struct Date(VisibleString);
}

mod with_serde {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize, PartialEq)]
    #[serde(rename_all = "camelCase")]
    pub struct Record<'a> {
        #[serde(borrow)]
        name: Name<'a>,
        title: &'a str,
        number: i64,
        date_of_hire: &'a str,
        name_of_spouse: Name<'a>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        children: Vec<Child<'a>>,
    }

    #[derive(Serialize, Deserialize, PartialEq)]
    #[serde(rename_all = "camelCase")]
    struct Child<'a> {
        #[serde(borrow)]
        name: Name<'a>,
        date_of_birth: &'a str,
    }

    #[derive(Serialize, Deserialize, PartialEq)]
    #[serde(rename_all = "camelCase")]
    struct Name<'a> {
        given_name: &'a str,
        initial: &'a str,
        family_name: &'a str,
    }
}

/// The crate derives neither SET nor APPLICATION tags, so this is its parser and writer used by hand. The `der` crate can
/// derive neither SET nor VisibleString, and with those added by hand it is slower than this and than rasn.
mod with_asn1 {
    use crate::harness::Contest;
    use crate::keep;
    use asn1::{
        ParseError, ParseErrorKind, ParseResult, Parser, SimpleAsn1Writable, Tag, Tlv, VisibleString, WriteResult,
        Writer,
    };

    type Text = VisibleString<'static>;
    type Name = [Text; 3];

    #[derive(PartialEq)]
    struct Record {
        name: Name,
        number: i64,
        title: Text,
        hired: Text,
        spouse: Name,
        children: Vec<(Name, Text)>,
    }

    fn contents(parser: &mut Parser<'static>, identifier: u8) -> ParseResult<&'static [u8]> {
        let tlv: Tlv = parser.read_element()?;
        let is_expected = tlv.full_data()[0] == identifier;
        if is_expected {
            Ok(tlv.data())
        } else {
            Err(ParseError::new(ParseErrorKind::UnexpectedTag { actual: tlv.tag() }))
        }
    }

    fn inside<T>(
        p: &mut Parser<'static>,
        identifier: u8,
        read: impl FnOnce(&mut Parser<'static>) -> ParseResult<T>,
    ) -> ParseResult<T> {
        asn1::parse(contents(p, identifier)?, read)
    }

    fn tagged<T: asn1::SimpleAsn1Readable<'static>>(parser: &mut Parser<'static>, identifier: u8) -> ParseResult<T> {
        T::parse_data(contents(parser, identifier)?, parser.depth())
    }

    fn read_name(parser: &mut Parser<'static>) -> ParseResult<Name> {
        inside(parser, 0x61, |p| Ok([p.read_element()?, p.read_element()?, p.read_element()?]))
    }

    fn read_children(parser: &mut Parser<'static>) -> ParseResult<Vec<(Name, Text)>> {
        let mut children = Vec::new();
        while !parser.is_empty() {
            children.push(inside(parser, 0x31, |p| Ok((read_name(p)?, inside(p, 0xa0, |p| tagged(p, 0x43))?)))?);
        }
        Ok(children)
    }

    fn read(parser: &mut Parser<'static>) -> ParseResult<Record> {
        Ok(Record {
            name: read_name(parser)?,
            number: tagged(parser, 0x42)?,
            title: inside(parser, 0xa0, Parser::read_element)?,
            hired: inside(parser, 0xa1, |p| tagged(p, 0x43))?,
            spouse: inside(parser, 0xa2, read_name)?,
            children: if parser.is_empty() { Vec::new() } else { inside(parser, 0xa3, read_children)? },
        })
    }

    fn tag(identifier: u8) -> Tag {
        Tag::from_bytes(&[identifier]).unwrap().0
    }

    fn around(writer: &mut Writer, identifier: u8, write: impl FnOnce(&mut Writer) -> WriteResult) -> WriteResult {
        writer.write_tlv(tag(identifier), None, |buffer| write(&mut Writer::new(buffer)))
    }

    fn retagged(
        writer: &mut Writer,
        identifier: u8,
        value: &impl SimpleAsn1Writable<Error = asn1::WriteError>,
    ) -> WriteResult {
        writer.write_tlv(tag(identifier), value.data_length(), |buffer| value.write_data(buffer))
    }

    fn write_name(writer: &mut Writer, name: &Name) -> WriteResult {
        around(writer, 0x61, |w| name.iter().try_for_each(|part| w.write_element(part)))
    }

    fn write(writer: &mut Writer, record: &Record) -> WriteResult {
        write_name(writer, &record.name)?;
        retagged(writer, 0x42, &record.number)?;
        around(writer, 0xa0, |w| w.write_element(&record.title))?;
        around(writer, 0xa1, |w| retagged(w, 0x43, &record.hired))?;
        around(writer, 0xa2, |w| write_name(w, &record.spouse))?;
        let child = |w: &mut Writer, (name, born): &(Name, Text)| {
            around(w, 0x31, |w| write_name(w, name).and_then(|()| around(w, 0xa0, |w| retagged(w, 0x43, born))))
        };
        if record.children.is_empty() {
            return Ok(());
        }
        around(writer, 0xa3, |w| record.children.iter().try_for_each(|each| child(w, each)))
    }

    pub fn enter(contest: &mut Contest) {
        let decode = |wire| asn1::parse(wire, |p| inside(p, 0x60, read)).unwrap();
        let value = keep(decode(contest.wire));
        contest.decoder("asn1", value, decode);
        contest.encoder("asn1", value, |record, buffer| {
            *buffer = asn1::write(|w| around(w, 0x60, |w| write(w, record))).unwrap();
            buffer.len()
        });
    }
}
