use asn1_zero::{Asn1, oid};

#[derive(Asn1)]
#[asn1(open)]
enum Ids {
    #[asn1(id = oid!("2.25.340282366920938463463374607431768211455.340282366920938463463374607431768211455.340282366920938463463374607431768211455"))]
    Long(u8),
    #[asn1(id = 340282366920938463463374607431768211455)]
    Large(u8),
}

#[derive(Asn1)]
#[asn1(extensible)]
struct Markers {
    #[asn1(extension, after_additions)]
    both: Option<u8>,
}

fn main() {}
