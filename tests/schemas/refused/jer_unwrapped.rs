use asn1_zero::{Any, Asn1, BitString};

#[derive(Asn1)]
#[asn1(choice, jer(unwrapped))]
enum Nulls {
    A,
    B,
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Booleans {
    A(bool),
    B(Box<bool>),
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Numbers {
    Whole(u8),
    Fraction(f64),
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Strings {
    Text(String),
    Octets(Vec<u8>),
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Arrays {
    List(Vec<bool>),
    #[asn1(jer(array))]
    Pair { a: u8, b: u8 },
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Objects<'a> {
    Record { a: u8 },
    Bits(BitString<'a>),
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Members {
    Short { a: u8 },
    Long { a: u8, b: Option<u8> },
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Open<'a> {
    Other(Any<'a>),
}

#[derive(Asn1)]
#[asn1(extensible, jer(unwrapped))]
enum Growing {
    Count(u8),
}

#[derive(Asn1)]
enum Wrapped {
    Inner(Growing),
}

#[derive(Asn1)]
struct AtTheUse(#[asn1(jer(unwrapped))] Wrapped);

fn main() {}
