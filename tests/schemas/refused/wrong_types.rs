use asn1_zero::{Asn1, BitString, Date, Time};

#[derive(Asn1)]
struct Name(String);

#[derive(Asn1)]
struct Constraints {
    #[asn1(range(0..=9))]
    range: Vec<u16>,
    #[asn1(size(1))]
    size: u8,
    #[asn1(alphabet('a'))]
    alphabet: Vec<u8>,
    #[asn1(each(range(0..=9)))]
    each: Vec<u8>,
    #[asn1(real(base = 2))]
    real: u8,
    #[asn1(settings("Basic=Date"))]
    settings: String,
    #[asn1(identification(fixed))]
    identification: u8,
}

#[derive(Asn1)]
struct Kinds {
    #[asn1(string = ia5)]
    text: Vec<u8>,
    #[asn1(string = teletex)]
    legacy: String,
    #[asn1(set_of)]
    list: String,
    #[asn1(string = ia5)]
    named: Name,
}

#[derive(Asn1)]
#[asn1(string = ia5)]
struct Twice(#[asn1(string = visible)] String);

#[derive(Asn1)]
struct Names<'a> {
    #[asn1(bits(a = 0))]
    bits: u8,
    #[asn1(numbers(a = 0))]
    numbers: bool,
    #[asn1(bits(a = 0, b = 0))]
    one_bit: BitString<'a>,
    #[asn1(bits(a = -1))]
    negative_bit: BitString<'a>,
    #[asn1(numbers(a = 0, b = 0))]
    one_number: u8,
    #[asn1(numbers(a = 0, a = 1))]
    one_name: u8,
    #[asn1(numbers(a = 0), numbers(b = 1))]
    two_lists: u8,
}

#[derive(Asn1)]
struct Times {
    #[asn1(settings("Basic=Week"))]
    unknown: Time,
    #[asn1(settings("Basic=Time"))]
    contradictory: Date,
}

fn main() {}
