//! Types that together have every kind and attribute. The fuzzers use them too.

use asn1_zero::{
    Any, Asn1, BitString, CharacterString, Containing, ContainingBits, Date, DateTime, Duration, EmbeddedPdv, External,
    GeneralizedTime, Integer, Oid, OidIri, OwnedBitString, OwnedInteger, OwnedOid, Raw, Real, RelativeOid,
    RelativeOidIri, Time, TimeOfDay, Unknown, UtcTime, der, oid,
};

/// An array of `$function` for each type.
macro_rules! for_each_type {
    ($function:ident) => {
        for_each_type!($function: Numbers Reals Texts Strings Times Lists Versions Table Json Tree Embedded Owned)
    };
    ($function:ident: $($name:ident)*) => {
        [$($function::<$crate::zoo::$name>),*]
    };
}

#[derive(Asn1, Debug)]
pub struct Numbers<'a> {
    flag: bool,
    #[asn1(range(-40..=125 | 1000, except(0)))]
    holed: i16,
    #[asn1(range(1..=4095, ...))]
    extensible: u32,
    #[asn1(range(..))]
    plain: i64,
    word: u64,
    wide: Option<i128>,
    widest: Option<u128>,
    big: Integer<'a>,
    #[asn1(range(0..))]
    natural: Option<Integer<'a>>,
    #[asn1(check = is_even)]
    even: u8,
    level: Level,
}

fn is_even(number: &u8) -> bool {
    number.is_multiple_of(2)
}

#[derive(Asn1, Clone, Copy, Debug)]
#[asn1(extensible)]
enum Level {
    Low = -129,
    Off = 0,
    Usual = 127,
    #[asn1(extension)]
    High = 70_000,
}

#[derive(Asn1, Debug)]
pub struct Reals {
    single: Option<f32>,
    double: Option<f64>,
    exact: Option<Real>,
    #[asn1(real(base = 10, mantissa(-999..=999), exponent(-3..=3), special(nan)))]
    price: Option<f64>,
    #[asn1(real(base = 2, mantissa(8..=15), exponent(0..=2000)))]
    coarse: Option<Real>,
}

#[derive(Asn1, Debug)]
pub struct Texts<'a> {
    utf8: Option<&'a str>,
    #[asn1(size(2..=4 | 9))]
    counted: Option<&'a str>,
    #[asn1(string = visible, size(1..=32), alphabet('a'..='z' | '_', except('q')))]
    label: Option<&'a str>,
    #[asn1(string = numeric, size(3))]
    code: Option<&'a str>,
    #[asn1(string = printable)]
    printable: Option<&'a str>,
    #[asn1(string = ia5, default = "none")]
    ia5: &'a str,
    #[asn1(string = bmp)]
    bmp: Option<&'a str>,
    #[asn1(string = universal, size(2))]
    universal: Option<&'a str>,
    #[asn1(string = teletex)]
    teletex: Option<&'a [u8]>,
    iri: Option<OidIri<'a>>,
    relative_iri: Option<RelativeOidIri<'a>>,
}

#[derive(Asn1, Debug)]
#[asn1(tags = explicit)]
pub struct Strings<'a> {
    octets: &'a [u8],
    #[asn1(tag(application 31), tag(private 16384, implicit))]
    fixed: [u8; 3],
    bits: BitString<'a>,
    #[asn1(tag(0), size(12))]
    twelve: Option<BitString<'a>>,
    #[asn1(tag(1, implicit), bits(read = 0, write = 9), size(3..=20))]
    named: Option<BitString<'a>>,
    oid: Option<Oid<'a>>,
    relative: Option<RelativeOid<'a>>,
}

#[derive(Asn1, Debug)]
pub enum Times {
    Utc(UtcTime),
    Generalized(GeneralizedTime),
    Date(Date),
    TimeOfDay(TimeOfDay),
    DateTime(DateTime),
    Duration(Duration),
    Any(Time),
    Stamp(#[asn1(settings("Basic=Date-Time Date=YMD Year=Basic Time=HMSF3 Local-or-UTC=LD"))] Time),
    Month(#[asn1(settings("Basic=Date Date=YM Year=Negative"))] Time),
    Repeated(#[asn1(settings("Basic=Rec-Interval Interval-type=SE SE-point=Date Date=YWD Recurrence=R2"))] Time),
}

#[derive(Asn1, Debug)]
#[asn1(set, tags = implicit)]
pub struct Lists<'a> {
    #[asn1(tag(4), size(0..=8), each(range(-40..=125)))]
    samples: &'a [i16],
    #[asn1(tag(3), set_of)]
    names: Option<&'a [&'a str]>,
    #[asn1(tag(2), set_of, each(set_of))]
    nested: Option<&'a [&'a [Mark]]>,
    #[asn1(tag(1))]
    nulls: Option<&'a [()]>,
    #[asn1(tag(0), default = [false, true])]
    pair: [bool; 2],
    mark: Mark,
}

#[derive(Asn1, Debug)]
#[asn1(tags = implicit)]
enum Mark {
    #[asn1(tag(application 70))]
    Nothing,
    #[asn1(tag(private 1))]
    Count(u32),
    Inner(InnerMark),
}

#[derive(Asn1, Debug)]
#[asn1(tags = implicit)]
enum InnerMark {
    Flag(bool),
    #[asn1(tag(9))]
    Level(Level),
}

#[derive(Asn1, Debug)]
#[asn1(extensible)]
pub struct Versions<'a> {
    #[asn1(default = 7)]
    root: u8,
    command: Option<Command<'a>>,
    options: Option<Options<'a>>,
    #[asn1(extension)]
    empty: Option<()>,
    #[asn1(extension(group = 2), required)]
    needed: Option<u16>,
    #[asn1(extension(group = 2))]
    spare: Option<&'a str>,
    #[asn1(extension(group = 2), default = true)]
    usual: bool,
    last: bool,
    #[asn1(unknown)]
    unknown: Unknown<'a>,
}

#[derive(Asn1, Debug)]
#[asn1(set, extensible)]
struct Options<'a> {
    colour: Option<Colour<'a>>,
    #[asn1(extension)]
    size: Option<u8>,
    #[asn1(unknown)]
    unknown: Unknown<'a>,
}

#[derive(Asn1, Debug)]
#[asn1(extensible)]
enum Colour<'a> {
    Red,
    DarkBlue,
    #[asn1(unknown)]
    Other(Unknown<'a>),
}

#[derive(Asn1, Debug)]
#[asn1(extensible)]
enum Command<'a> {
    Stop,
    Move {
        x: i8,
        y: Option<i8>,
    },
    #[asn1(extension)]
    Say(&'a str),
    #[asn1(unknown)]
    Other(Unknown<'a>),
}

#[derive(Asn1, Debug)]
#[asn1(set)]
pub struct Table<'a> {
    #[asn1(tag(0))]
    id: Oid<'a>,
    #[asn1(tag(1), defined_by = id)]
    values: &'a [Row<'a>],
    #[asn1(tag(2), defined_by = id)]
    wrapped: Option<Containing<Row<'a>>>,
}

#[derive(Asn1, Debug)]
#[asn1(open)]
enum Row<'a> {
    #[asn1(id = oid!("2.999.1"))]
    Table(&'a Table<'a>),
    #[asn1(id = oid!("2.999.2"))]
    Name(&'a str),
    #[asn1(id = oid!("2.999.3"))]
    Count(u32),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Debug)]
#[asn1(jer(array))]
pub struct Json<'a> {
    #[asn1(jer(base64))]
    blob: &'a [u8],
    #[asn1(jer(text = uppercased))]
    level: Option<Level>,
    loose: Option<Loose<'a>>,
    #[asn1(set_of, jer(object))]
    map: Option<&'a [Entry<'a>]>,
}

#[derive(Asn1, Debug)]
struct Entry<'a> {
    key: &'a str,
    value: Loose<'a>,
}

#[derive(Asn1, Debug)]
#[asn1(jer(unwrapped))]
enum Loose<'a> {
    List(&'a [Loose<'a>]),
    Number(i32),
    Text(&'a str),
    Point { x: u8, next: Option<&'a Loose<'a>> },
    Size { x: u8, width: u8 },
}

#[derive(Asn1, Debug)]
pub enum Tree<'a> {
    Pair([&'a Tree<'a>; 2]),
    Branch(&'a [Tree<'a>]),
    Sealed(Containing<&'a Tree<'a>>),
    Leaf { weight: u8 },
}

#[derive(Asn1, Debug)]
pub enum Embedded<'a> {
    External(External<'a>),
    Pdv(EmbeddedPdv<'a>),
    Predefined(#[asn1(identification(abstract = oid!("2.999.1"), transfer = oid!("2.1.1")))] CharacterString<'a>),
    Signed(Raw<'a, &'a [u16]>),
    InDer(#[asn1(size(3..=4))] Containing<u32, der::Codec>),
    InBits(ContainingBits<&'a str>),
    Open(Any<'a>),
}

#[derive(Asn1, Debug)]
pub struct Owned {
    text: String,
    octets: Vec<u8>,
    number: OwnedInteger,
    bits: Option<OwnedBitString>,
    oid: Option<OwnedOid>,
    children: Vec<Owned>,
    next: Option<Box<Owned>>,
}
