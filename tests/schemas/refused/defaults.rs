use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(range(1..=200))]
struct Level(u16);

#[derive(Asn1)]
struct Literals {
    #[asn1(range(1..=9), default = 10)]
    number: u8,
    #[asn1(range(..), default = 256)]
    wide: u8,
    #[asn1(default = 0)]
    newtype: Level,
    #[asn1(size(1..=2), default = "abc")]
    long: String,
    #[asn1(string = numeric, default = "1a")]
    foreign: String,
    #[asn1(size(2), default = b"a")]
    octets: Vec<u8>,
}

#[derive(Asn1)]
struct Expressions<'a> {
    #[asn1(default = Level(300))]
    wrapped: Level,
    #[asn1(size(3..), default = &[1, 2])]
    short: &'a [i16],
    #[asn1(each(range(0..=9)), default = vec![1, 10])]
    element: Vec<i16>,
    #[asn1(size(1..), default = "".into())]
    converted: String,
    #[asn1(range(1..), default)]
    zero: u8,
    #[asn1(size(1..), default)]
    empty: Vec<bool>,
}

#[derive(Asn1)]
struct Presence {
    #[asn1(default = 3)]
    both: Option<u8>,
}

#[derive(Asn1)]
struct Mistyped {
    #[asn1(default = "three")]
    literal: u8,
    #[asn1(default = Level(3))]
    expression: u8,
}

fn main() {}
