use asn1_zero::{Asn1, Unknown};

#[derive(Asn1)]
#[asn1(extensable)]
struct Words<'a> {
    #[asn1(rnage(0..=9))]
    a: u8,
    #[asn1(string = visibel)]
    b: String,
    #[asn1(jer(base46))]
    c: Vec<u8>,
    #[asn1(base64)]
    d: Vec<u8>,
    #[asn1(tag(aplication 1))]
    e: u8,
    #[asn1(optional)]
    f: u8,
    #[asn1(unknwon)]
    g: Unknown<'a>,
}

#[derive(Asn1)]
#[asn1(opne)]
enum Body {
    #[asn1(id = 1)]
    Count(u8),
}

#[derive(Asn1)]
struct Forms {
    #[asn1(size = 4)]
    a: String,
    #[asn1(size(4) string = ia5)]
    b: String,
    #[asn1(name = "x", name = "y")]
    c: u8,
    #[asn1 = "default"]
    d: u8,
    #[asn1(sequence_of = true)]
    e: Vec<u8>,
}

fn main() {}
