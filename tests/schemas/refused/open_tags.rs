use asn1_zero::{Any, Asn1};

#[derive(Asn1)]
#[asn1(tags = explicit)]
enum InChoice<'a> {
    Count(u8),
    Other(Any<'a>),
}

#[derive(Asn1)]
#[asn1(set, tags = explicit)]
struct InSet<'a> {
    other: Any<'a>,
    count: u8,
}

#[derive(Asn1)]
#[asn1(tags = explicit)]
struct AfterOptional<'a> {
    count: Option<u8>,
    other: Any<'a>,
}

#[derive(Asn1)]
#[asn1(tags = explicit)]
struct OptionalBefore<'a> {
    other: Option<Any<'a>>,
    count: u8,
}

fn main() {}
