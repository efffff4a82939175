//! A batch of 1,000 samples that are mostly numbers.

use crate::harness::{Contest, Rules};
use crate::{keep, rasn_cells, serde_cells};

pub fn enter(contest: &mut Contest) {
    rasn_cells::enter::<Vec<with_rasn::Sample>>("rasn", contest);
    serde_cells::enter(contest, |batch: &Vec<with_serde::Sample>| batch.iter().all(with_serde::Sample::is_valid));
    if contest.rules == Rules::Der {
        with_asn1::enter(contest);
        with_der::enter(contest);
    }
}

/// For the libraries that do not know the constraints.
#[inline(always)]
fn is_in_range(lat: i32, lon: i32, speed: u16, heading: u16, note: Option<&[u8]>) -> bool {
    (-900_000_000..=900_000_001).contains(&lat)
        & (-1_799_999_999..=1_800_000_001).contains(&lon)
        & (speed <= 8191)
        & (heading <= 28800)
        & note.is_none_or(|note| note.len() <= 16)
}

mod with_rasn {
    use rasn::prelude::*;

    #[derive(AsnType, Decode, Encode, PartialEq)]
    #[rasn(automatic_tags)]
    pub struct Sample {
        id: u32,
        time: u64,
        #[rasn(value("-900000000..=900000001"))]
        lat: i32,
        #[rasn(value("-1799999999..=1800000001"))]
        lon: i32,
        #[rasn(value("0..=8191"))]
        speed: u16,
        #[rasn(value("0..=28800"))]
        heading: u16,
        moving: bool,
        kind: Kind,
        #[rasn(size("0..=16"))]
        note: Option<OctetString>,
    }

    #[derive(AsnType, Decode, Encode, Clone, Copy, Debug, PartialEq)]
    #[rasn(enumerated)]
    enum Kind {
        Car,
        Bus,
        Truck,
        Bike,
    }
}

mod with_serde {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    #[derive(Serialize, Deserialize, PartialEq)]
    pub struct Sample {
        id: u32,
        time: u64,
        lat: i32,
        lon: i32,
        speed: u16,
        heading: u16,
        moving: bool,
        kind: Kind,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        note: Option<Note>,
    }

    #[derive(Serialize, Deserialize, PartialEq)]
    #[serde(rename_all = "lowercase")]
    enum Kind {
        Car,
        Bus,
        Truck,
        Bike,
    }

    /// Held inline, so that hexadecimal costs serde no allocation.
    #[derive(PartialEq)]
    struct Note([u8; 16], u8);

    impl Sample {
        pub fn is_valid(&self) -> bool {
            super::is_in_range(self.lat, self.lon, self.speed, self.heading, None)
        }
    }

    impl Serialize for Note {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let digit = |nibble: u8| nibble + if nibble < 10 { b'0' } else { b'A' - 10 };
            let text = self.0.map(|octet| [digit(octet >> 4), digit(octet & 15)]);
            serializer.serialize_str(str::from_utf8(text[..usize::from(self.1)].as_flattened()).unwrap())
        }
    }

    impl<'de> Deserialize<'de> for Note {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let (pairs, odd) = <&str>::deserialize(deserializer)?.as_bytes().as_chunks::<2>();
            let (mut octets, mut is_valid) = ([0; 16], odd.is_empty() && pairs.len() <= 16);
            for (octet, pair) in octets.iter_mut().zip(pairs) {
                let [high, low] = pair.map(|digit| (digit & 15) + 9 * (digit >> 6));
                is_valid &= pair[0].is_ascii_hexdigit() & pair[1].is_ascii_hexdigit();
                *octet = high << 4 | low;
            }
            if is_valid { Ok(Self(octets, pairs.len() as u8)) } else { Err(de::Error::custom("bad note")) }
        }
    }
}

mod with_asn1 {
    use super::{Contest, is_in_range, keep};
    use asn1::{Asn1Read, Asn1Write, Enumerated, ParseResult, SequenceOfWriter, Tlv};

    #[derive(Asn1Read, Asn1Write, PartialEq)]
    struct Sample<'a> {
        #[implicit(0, required)]
        id: u32,
        #[implicit(1, required)]
        time: u64,
        #[implicit(2, required)]
        lat: i32,
        #[implicit(3, required)]
        lon: i32,
        #[implicit(4, required)]
        speed: u16,
        #[implicit(5, required)]
        heading: u16,
        #[implicit(6, required)]
        moving: bool,
        #[implicit(7, required)]
        kind: Enumerated,
        #[implicit(8)]
        note: Option<&'a [u8]>,
    }

    fn is_valid(sample: &Sample) -> bool {
        sample.kind.value() < 4 && is_in_range(sample.lat, sample.lon, sample.speed, sample.heading, sample.note)
    }

    /// One pass into reused storage; the crate's `SequenceOf` would parse each sample twice.
    fn decode<'a>(wire: &'a [u8], batch: &mut Vec<Sample<'a>>) -> ParseResult<()> {
        let list: Tlv = asn1::parse_single(wire)?;
        assert_eq!(list.full_data()[0], 0x30);
        batch.clear();
        asn1::parse(list.data(), |parser| {
            while !parser.is_empty() {
                batch.push(Some(parser.read_element()?).filter(is_valid).unwrap());
            }
            Ok(())
        })
    }

    pub fn enter(contest: &mut Contest) {
        let (wire, mut batch, mut reused) = (contest.wire, Vec::new(), Vec::new());
        decode(wire, &mut batch).unwrap();
        contest
            .decode
            .add("asn1", move || decode(std::hint::black_box(wire), std::hint::black_box(&mut reused)).unwrap());
        contest.encoder("asn1", keep(batch).as_slice(), |batch, buffer| {
            assert!(batch.iter().all(is_valid));
            *buffer = asn1::write_single(&SequenceOfWriter::<Sample>::new(batch)).unwrap();
            buffer.len()
        });
    }
}

mod with_der {
    use super::{Contest, is_in_range, keep};
    use der::asn1::OctetStringRef;
    use der::{Decode, Encode};

    #[derive(der::Sequence, PartialEq)]
    #[asn1(tag_mode = "IMPLICIT")]
    struct Sample<'a> {
        #[asn1(context_specific = "0")]
        id: u32,
        #[asn1(context_specific = "1")]
        time: u64,
        #[asn1(context_specific = "2")]
        lat: i32,
        #[asn1(context_specific = "3")]
        lon: i32,
        #[asn1(context_specific = "4")]
        speed: u16,
        #[asn1(context_specific = "5")]
        heading: u16,
        #[asn1(context_specific = "6")]
        moving: bool,
        #[asn1(context_specific = "7")]
        kind: Kind,
        #[asn1(context_specific = "8", optional = "true")]
        note: Option<&'a OctetStringRef>,
    }

    #[derive(der::Enumerated, Clone, Copy, Debug, PartialEq)]
    #[repr(u8)]
    enum Kind {
        Car = 0,
        Bus = 1,
        Truck = 2,
        Bike = 3,
    }

    fn is_valid(batch: &[Sample]) -> bool {
        batch.iter().all(|s| is_in_range(s.lat, s.lon, s.speed, s.heading, s.note.map(OctetStringRef::as_bytes)))
    }

    pub fn enter(contest: &mut Contest) {
        let decode = |wire| Vec::<Sample<'static>>::from_der(wire).ok().filter(|batch| is_valid(batch)).unwrap();
        let value = keep(decode(contest.wire));
        contest.decoder("der", value, decode);
        contest.encoder("der", value, |batch, buffer| {
            assert!(is_valid(batch));
            batch.encode_to_slice(buffer).unwrap().len()
        });
    }
}
