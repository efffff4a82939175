use asn1_zero::{Asn1, Unknown};

#[derive(Asn1)]
struct NoMarker {
    #[asn1(extension)]
    added: Option<u8>,
}

#[derive(Asn1)]
struct NothingUnknown<'a> {
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[derive(Asn1)]
struct SecondMarkerAlone {
    #[asn1(after_additions)]
    last: u8,
}

#[derive(Asn1)]
#[asn1(extensible)]
struct Additions {
    #[asn1(extension)]
    mandatory: u8,
    resumed: u8,
    #[asn1(extension)]
    late: Option<u8>,
}

#[derive(Asn1)]
#[asn1(extensible)]
struct KeepsTwice<'a> {
    #[asn1(unknown)]
    rest: Unknown<'a>,
    #[asn1(unknown)]
    more: Unknown<'a>,
}

#[derive(Asn1)]
#[asn1(extensible)]
enum RootLast {
    A,
    #[asn1(extension)]
    B,
    C,
}

#[derive(Asn1)]
#[asn1(extensible)]
enum NoRoot {
    #[asn1(extension)]
    A(u8),
}

#[derive(Asn1)]
#[asn1(extensible)]
enum KeepsNothing {
    A,
    #[asn1(unknown)]
    Other,
}

fn main() {}
