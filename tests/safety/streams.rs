//! `Decoder` and `Records`.

use crate::heap::peak;
use crate::limits::assert_exceeds;
use crate::oracle::to_vec;
use crate::random::entropy;
use crate::support::*;
use asn1_zero::arbitrary::{self, Unstructured};
use asn1_zero::{Arena, Asn1, Decode, Error, ErrorKind, Limits, OwnedAny, Rules, ber, der, jer, oer};
use std::error::Error as _;
use std::io::{self, ErrorKind as Io, Read};

/// Gives its input in pieces of one size.
pub struct Pieces<'a> {
    input: &'a [u8],
    size: usize,
    /// An error to give before each piece.
    hitch: Option<Io>,
    is_ready: bool,
    /// An error to give in place of the end.
    end: Option<Io>,
}

impl<'a> Pieces<'a> {
    pub fn new(input: &'a [u8], size: usize) -> Self {
        Self { input, size, hitch: None, is_ready: false, end: None }
    }
}

impl Read for Pieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.is_ready ^= true;
        match (self.hitch, self.end) {
            (Some(kind), _) if self.is_ready => Err(kind.into()),
            (_, Some(kind)) if self.input.is_empty() => Err(io::Error::new(kind, "the line is down")),
            _ => (&mut self.input).take(self.size as u64).read(buffer),
        }
    }
}

fn cause(error: &Error) -> Option<&io::Error> {
    error.source()?.downcast_ref()
}

fn would_block(error: &Error) -> bool {
    cause(error).is_some_and(|cause| cause.kind() == Io::WouldBlock)
}

#[derive(Asn1, Clone, Debug, PartialEq)]
struct Entry {
    #[asn1(range(0..=99))]
    id: u8,
    text: String,
    marks: Vec<bool>,
}

fn entries() -> Vec<Entry> {
    (0..4).map(|id| Entry { id, text: "\"}]\\\n".repeat(id.into()), marks: vec![true; id.into()] }).collect()
}

fn stream(rules: Rules) -> Vec<u8> {
    entries().iter().flat_map(|entry| encode(rules, entry).unwrap()).collect()
}

#[test]
fn a_decoder_gives_values_in_turn_and_the_rest() {
    for rules in ALL_RULES {
        let whole = stream(rules);
        let wire = [&whole[..], b"?"].concat();
        in_module!(rules, module => {
            let mut decoder = module::Decoder::new(&wire);
            entries().into_iter().for_each(|entry| assert_eq!(decoder.decode(), Ok(entry)));
            assert_eq!(decoder.decode::<Entry>().unwrap_err().offset().map(|at| at >= whole.len()), Some(true));
            assert_eq!((decoder.rest(), decoder.offset(), decoder.is_empty()), (&b"?"[..], whole.len(), false));
            assert_eq!(decoder.finish().unwrap_err().kind(), ErrorKind::TrailingData);
        });
    }
}

#[test]
fn limits_apply_to_each_value_afresh() {
    for rules in ALL_RULES {
        let (wire, limits) = (encode(rules, &"four").unwrap().repeat(3), Limits::new().storage(4).record_octets(6));
        in_module!(rules, module => {
            let mut decoder = module::Decoder::new(&wire).with_limits(limits);
            (0..3).for_each(|_| assert_eq!(decoder.decode::<String>().unwrap(), "four"));
            assert_eq!(decoder.finish(), Ok(()));
            let mut records = module::Records::new(&wire[..]).with_limits(limits);
            assert_eq!(records.iter::<String>().map(Result::unwrap).count(), 3);
        });
    }
}

#[test]
fn records_come_whole_from_pieces_of_any_size_and_despite_interruptions() {
    for rules in ALL_RULES {
        let wire = stream(rules);
        for size in [1, 2, 3, 7, usize::MAX] {
            let reader = Pieces { hitch: Some(Io::Interrupted), ..Pieces::new(&wire, size) };
            let read: Result<Vec<Entry>, _> =
                in_module!(rules, module => module::Records::new(reader).iter().collect());
            assert_eq!(read, Ok(entries()), "{rules}");
        }
    }
}

/// The reader would block before each octet and fails after the last, so this also shows that none beyond is asked for.
#[test]
fn a_record_of_any_type_ends_where_its_encoding_does() {
    fn sample<'a, T: Decode<'a>>(rules: Rules, seed: u64, arena: &'a Arena<'_>) -> Vec<u8> {
        to_vec(rules, &arbitrary::value_for::<T>(rules, &mut Unstructured::new(&entropy(seed)), arena).unwrap())
            .unwrap()
    }
    for (rules, seed) in ALL_RULES.into_iter().flat_map(|rules| (0..20).map(move |seed| (rules, seed))) {
        let arena = Arena::new();
        for (index, sample) in for_each_type!(sample).iter().enumerate() {
            let wire = sample(rules, seed, &arena);
            let reader = Pieces { hitch: Some(Io::WouldBlock), end: Some(Io::TimedOut), ..Pieces::new(&wire, 1) };
            in_module!(rules, module => {
                fn read<'a, T: Decode<'a>>(records: &'a mut module::Records<Pieces<'_>>, arena: &'a Arena<'_>) -> Result<bool, Error> {
                    records.read_in::<T>(arena).map(|record| record.is_some())
                }
                let mut records = module::Records::new(reader);
                let mut outcomes = std::iter::repeat_with(|| for_each_type!(read)[index](&mut records, &arena));
                let outcome = outcomes.find(|outcome| !outcome.as_ref().is_err_and(would_block));
                assert_eq!((outcome, records.offset()), (Some(Ok(true)), wire.len() as u64), "{} in {rules}", shown(rules, &wire));
            });
        }
    }
}

/// Starting over after each octet would take some 10^10 steps.
#[test]
fn a_long_record_is_passed_once_however_often_the_reader_would_block() {
    let record = vec![vec![true; 30_000], vec![false; 30_000]];
    for rules in ALL_RULES {
        let wire = to_vec(rules, &record).unwrap();
        let reader = Pieces { hitch: Some(Io::WouldBlock), ..Pieces::new(&wire, 2) };
        let outcome = in_module!(rules, module => {
            let mut records = module::Records::new(reader);
            std::iter::repeat_with(|| records.read::<Vec<Vec<bool>>>()).find(|outcome| !outcome.as_ref().is_err_and(would_block))
        });
        assert!(outcome.unwrap().unwrap().as_ref() == Some(&record), "{rules}");
    }
}

#[test]
fn another_type_can_be_asked_for_after_would_block() {
    let wire = hex("0102 ff00");
    let mut records = oer::Records::new(Pieces { hitch: Some(Io::WouldBlock), ..Pieces::new(&wire, 3) });
    (0..2).for_each(|_| assert!(would_block(&records.read::<Vec<bool>>().unwrap_err())));
    assert_eq!(records.read::<u16>(), Ok(Some(0x0102)));
}

#[test]
fn an_io_error_keeps_its_cause() {
    for rules in ALL_RULES {
        let wire = encode(rules, &entries()[3]).unwrap();
        let reader = Pieces { end: Some(Io::ConnectionReset), ..Pieces::new(&wire[..5], 2) };
        let error = in_module!(rules, module => module::Records::new(reader).read::<Entry>()).unwrap_err();
        assert_eq!((error.kind(), cause(&error).map(io::Error::kind)), (ErrorKind::Io, Some(Io::ConnectionReset)));
        assert!(error.to_string().contains("the line is down") && !error.is_incomplete());
        let error = in_module!(rules, module => module::to_writer(&mut [0; 5][..], &entries()[3])).unwrap_err();
        assert_eq!(cause(&error).map(io::Error::kind), Some(Io::WriteZero));
    }
}

#[test]
fn a_stream_that_ends_inside_a_record_is_incomplete() {
    for rules in ALL_RULES {
        let wire = encode(rules, &entries()[3]).unwrap();
        let read = |len| in_module!(rules, module => module::Records::new(&wire[..len]).read::<Entry>());
        assert_eq!(read(0), Ok(None));
        assert!((1..wire.len()).all(|len| read(len).unwrap_err().is_incomplete()), "{rules}");
    }
}

#[test]
fn a_file_that_grows_can_be_read_on() {
    struct Growing<'a>(Pieces<'a>);
    impl Read for Growing<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(buffer).or(Ok(0))
        }
    }
    for rules in ALL_RULES {
        let wire = stream(rules);
        let reader = Growing(Pieces { hitch: Some(Io::Other), ..Pieces::new(&wire, 1) });
        let read: Vec<Entry> = in_module!(rules, module => {
            let mut records = module::Records::new(reader);
            let outcomes = (0..2 * wire.len()).map(|_| records.read());
            outcomes.filter(|outcome| !outcome.as_ref().is_err_and(Error::is_incomplete)).flat_map(Result::unwrap).collect()
        });
        assert_eq!(read, entries(), "{rules}");
    }
}

#[test]
fn a_broken_record_with_more_after_it_is_not_incomplete() {
    assert_eq!(jer::Records::new(&b"-\n1\n"[..]).read::<i8>().unwrap_err().kind(), ErrorKind::Malformed);
    assert_eq!(
        der::Records::new(&hex("3002 0201 3000")[..]).read::<Vec<i8>>().unwrap_err().kind(),
        ErrorKind::Malformed
    );
}

#[test]
fn an_error_tells_its_offset_in_the_stream() {
    let wire = [hex("0101ff").repeat(20_000), hex("010101")].concat();
    let mut records = der::Records::new(&wire[..]);
    let error = records.iter::<bool>().last().unwrap().unwrap_err();
    assert_eq!((error.kind(), error.offset(), records.offset()), (ErrorKind::NonCanonical, Some(60_000), 60_000));
    assert_eq!(records.into_parts().1, hex("010101"));
}

#[test]
fn a_record_may_be_as_long_as_its_limit() {
    for rules in ALL_RULES {
        let wire = encode(rules, &entries()[3]).unwrap();
        for size in [1, usize::MAX] {
            let read = |octets| {
                let limits = Limits::new().record_octets(octets);
                in_module!(rules, module => module::Records::new(Pieces::new(&wire, size)).with_limits(limits).read::<Entry>())
            };
            assert_eq!(read(wire.len()), Ok(entries().pop()));
            assert_exceeds("record_octets", read(wire.len() - 1));
        }
    }
}

#[test]
fn an_endless_record_is_refused_in_bounded_memory() {
    let limits = Limits::new().record_octets(100_000);
    let ((), octets) = peak(|| {
        let endless = |start: &'static [u8], octet| start.chain(io::repeat(octet));
        assert_exceeds("record_octets", jer::Records::new(endless(b"\"", b'a')).with_limits(limits).read::<String>());
        assert_exceeds("record_octets", jer::Records::new(endless(b"", b'1')).with_limits(limits).read::<u8>());
        assert_exceeds(
            "record_octets",
            ber::Records::new(endless(b"\x30\x80", 4)).with_limits(limits).read::<OwnedAny>(),
        );
        let count = b"\x04\xff\xff\xff\xff";
        assert_exceeds("record_octets", oer::Records::new(endless(count, 0)).with_limits(limits).read::<Vec<bool>>());
    });
    assert!(octets < 250_000, "{octets}");
}

#[test]
fn a_declared_length_takes_no_buffer() {
    let (outcome, octets) = peak(|| der::Records::new(&b"\x04\x84\x03\x00\x00\x00abc"[..]).read::<Vec<u8>>());
    assert!(outcome.unwrap_err().is_incomplete() && octets < 40_000, "{octets}");
    assert_exceeds("record_octets", der::Records::new(&b"\x04\x84\x04\x00\x00\x00"[..]).read::<Vec<u8>>());
}

#[test]
fn memory_does_not_grow_with_the_stream() {
    for rules in ALL_RULES {
        let wire = encode(rules, &"x".repeat(900)).unwrap().repeat(2000);
        let (count, octets) =
            peak(|| in_module!(rules, module => module::Records::new(&wire[..]).iter::<String>().flatten().count()));
        assert!(count == 2000 && octets < 40_000, "{rules}: {octets}");
    }
}

#[test]
fn json_values_may_be_concatenated_or_one_to_a_line() {
    let text = "\u{feff}{\"a\":1}{\"b\":\"}\"}\r\n[]\n\n  12\n-3 true\"x\"null 4";
    for size in [1, usize::MAX] {
        let mut records = jer::Records::new(Pieces::new(text.as_bytes(), size));
        let values: Vec<_> = records.iter::<OwnedAny>().map(|value| value.unwrap().to_string()).collect();
        assert_eq!(values, ["{\"a\":1}", "{\"b\":\"}\"}", "[]", "12", "-3", "true", "\"x\"", "null", "4"]);
    }
    assert_eq!(jer::Records::new(&b" \n"[..]).read::<u8>(), Ok(None));
}

#[test]
fn records_of_no_octets_cannot_loop_forever() {
    assert_eq!(oer::Records::new(&b"x"[..]).read::<()>().unwrap_err().kind(), ErrorKind::TrailingData);
}
