use asn1_zero::{Asn1, generic::ExternalEncoding};

#[derive(Asn1)]
enum Written {
    #[asn1(tag(0))]
    First(u8),
    #[asn1(tag(0))]
    Second(bool),
}

#[derive(Asn1)]
#[asn1(set, tags = explicit)]
struct Universal {
    low_limit: u8,
    flag: bool,
    high_limit: i32,
}

#[derive(Asn1)]
#[asn1(tags = explicit)]
enum Inner {
    Count(u8),
    Flag(bool),
}

#[derive(Asn1)]
struct Named(Box<Inner>);

type Alias = Named;

#[derive(Asn1)]
#[asn1(tags = explicit)]
enum ThroughOtherTypes {
    Nested(Alias),
    Flag(bool),
}

#[derive(Asn1)]
enum ThroughAnotherCrate<'a> {
    Data(ExternalEncoding<&'a [u8]>),
    #[asn1(tag(2))]
    Count(u8),
}

#[derive(Asn1)]
enum Variant {
    Pair {
        #[asn1(tag(private 1))]
        left: Option<u8>,
        #[asn1(tag(private 1))]
        right: u8,
    },
}

fn main() {}
