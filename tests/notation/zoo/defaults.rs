use super::value;
use asn1_zero::{Arena, Asn1, BitString, Containing, Date, Oid, Real, UtcTime, jer, oid};

#[derive(Asn1)]
pub struct Defaults<'a> {
    #[asn1(default = true)]
    truth: bool,
    #[asn1(default)]
    nothing: (),
    #[asn1(range(..), default = -170_141_183_460_469_231_731_687_303_715_884_105_728)]
    wide: i128,
    #[asn1(default = Colour::DarkRed)]
    colour: Colour,
    #[asn1(default = Real::binary(3, -1))]
    binary: Real,
    #[asn1(default = Real::decimal(-15, -1))]
    decimal: Real,
    #[asn1(default = Real::MINUS_INFINITY)]
    special: Real,
    #[asn1(default = b"\x01\xab")]
    octets: &'a [u8],
    #[asn1(default = BitString::new(&[0xa0], 4).unwrap())]
    bits: BitString<'a>,
    #[asn1(bits(read = 0, write = 2), default = BitString::new(&[0xa0], 3).unwrap())]
    flags: BitString<'a>,
    #[asn1(default = "say \"é\"")]
    text: &'a str,
    #[asn1(default = "a\nb")]
    lines: &'a str,
    #[asn1(string = graphic, default = b"abc")]
    graphic: &'a [u8],
    #[asn1(default = oid!("1.2.840"))]
    id: Oid<'a>,
    #[asn1(default = value("250630143000Z"))]
    utc: UtcTime,
    #[asn1(default = value("2025-06-30"))]
    date: Date,
    #[asn1(default = &[Pick::Brush(Brush { colour: Colour::Blue, wet: None, thin: false }), Pick::Neither])]
    picks: &'a [Pick],
    #[asn1(default = Containing::new(true))]
    wrapped: Containing<bool>,
}

#[derive(Asn1)]
enum Colour {
    Blue,
    DarkRed,
}

#[derive(Asn1)]
enum Pick {
    Neither,
    Brush(Brush),
}

#[derive(Asn1)]
struct Brush {
    colour: Colour,
    wet: Option<bool>,
    #[asn1(default = true)]
    thin: bool,
}

/// Every component has its default.
pub fn sample() -> Defaults<'static> {
    jer::from_str_in("{}", Box::leak(Box::new(Arena::new()))).unwrap()
}
