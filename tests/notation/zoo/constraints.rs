use super::value;
use asn1_zero::{
    Asn1, BitString, CharacterString, Containing, ContainingBits, EmbeddedPdv, Integer, Real, Time, coer, generic, oid,
};

#[derive(Asn1)]
pub struct Constraints<'a> {
    natural: i16,
    #[asn1(range(..))]
    plain: i32,
    #[asn1(range(1..))]
    positive: Integer<'a>,
    #[asn1(range(0..=9 | 300, except(5 | 300)))]
    holed: u16,
    #[asn1(range(0..=9, ..., 20))]
    stretchy: u8,
    #[asn1(range(0..=1000), range(0..=9, ...))]
    capped: u16,
    #[asn1(range(10..))]
    narrowed: Level,
    #[asn1(range(..))]
    closed: Grade,
    #[asn1(check = is_even)]
    even: u8,
    #[asn1(string = printable, size(4), alphabet('0'..='9' | 'A'..='F'))]
    code: &'a str,
    #[asn1(string = ia5, alphabet('\t' | ' '..='~'))]
    line: &'a str,
    #[asn1(alphabet('a'..='z'))]
    word: Label<'a>,
    #[asn1(bits(read = 0, "write-all" = 1), size(2..=8))]
    access: BitString<'a>,
    #[asn1(size(1..=2), each(range(1..=5)))]
    levels: Levels<'a>,
    #[asn1(set_of, size(0..=9), size(0..=4, ...))]
    twice: &'a [bool],
    #[asn1(sequence_of)]
    numbers: &'a [u8],
    single: f32,
    #[asn1(real(base = 10, mantissa(-999..=999), exponent(-2..=0), special(nan)))]
    price: Real,
    #[asn1(real(base = 2, ...))]
    roughly: Real,
    #[asn1(settings("Basic=Date Date=YM"))]
    month: Time,
    #[asn1(settings("Basic=Date Date=Y", ...))]
    year: Time,
    #[asn1(size(1..=99))]
    wrapped: Containing<Level>,
    signed: ContainingBits<Level, coer::Codec>,
    #[asn1(identification(fixed))]
    fixed: CharacterString<'a>,
    #[asn1(identification(abstract = oid!("2.999.1"), transfer = oid!("2.1.1")))]
    known: EmbeddedPdv<'a>,
}

#[derive(Asn1)]
#[asn1(numbers(low = 1, high = 200), range(0..=200))]
struct Level(u8);

#[derive(Asn1)]
#[asn1(range(1..=6, ...))]
struct Grade(u8);

#[derive(Asn1)]
#[asn1(string = visible, size(3, ...))]
struct Label<'a>(&'a str);

#[derive(Asn1)]
struct Levels<'a>(&'a [Level]);

fn is_even(number: &u8) -> bool {
    number.is_multiple_of(2)
}

pub fn sample() -> Constraints<'static> {
    let syntaxes =
        generic::Identification::Syntaxes { abstract_syntax: oid!("2.999.1"), transfer_syntax: oid!("2.1.1") };
    Constraints {
        natural: -2,
        plain: 200,
        positive: Integer::new(200),
        holed: 9,
        stretchy: 200,
        capped: 700,
        narrowed: Level(10),
        closed: Grade(6),
        even: 4,
        code: "C0DE",
        line: "a\tb",
        word: Label("abc"),
        access: BitString::new(&[0x80], 2).unwrap(),
        levels: Levels(&[Level(5)]),
        twice: &[false, true],
        numbers: &[1, 2],
        single: 1.5,
        price: Real::decimal(199, -2),
        roughly: Real::decimal(15, -1),
        month: value("2025-06"),
        year: value("2025"),
        wrapped: Level(7).into(),
        signed: Level(8).into(),
        fixed: CharacterString { identification: generic::Identification::Fixed, string_value: b"abc" },
        known: EmbeddedPdv { identification: syntaxes, data_value: &[5, 0] },
    }
}
