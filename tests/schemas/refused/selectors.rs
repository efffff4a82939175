use asn1_zero::{Asn1, Oid, oid};

const ONE: u16 = 1;
const WRAPPED: Named = Named(oid!("1.2"));

#[derive(Asn1)]
struct Named(Oid<'static>);

#[derive(Asn1)]
enum Kind {
    Ping,
}

#[derive(Asn1)]
#[asn1(open)]
enum Numbers {
    #[asn1(id = 1)]
    First(u8),
    #[asn1(id = ONE)]
    Repeated(bool),
    #[asn1(id = oid!("1.2"))]
    Mixed(()),
    Missing(i8),
    #[asn1(id = "two")]
    Quoted(i16),
}

#[derive(Asn1)]
#[asn1(open)]
enum Items {
    #[asn1(id = Kind::Ping)]
    First(u8),
    #[asn1(id = crate::Kind::Ping)]
    Repeated(bool),
}

#[derive(Asn1)]
#[asn1(open)]
enum Oids {
    #[asn1(id = oid!("1.2"))]
    First(u8),
    #[asn1(id = oid!("1.2"))]
    Repeated(bool),
}

#[derive(Asn1)]
#[asn1(open)]
enum Newtypes {
    #[asn1(id = WRAPPED)]
    First(u8),
}

#[derive(Asn1)]
#[asn1(open)]
enum NoRows {}

fn main() {}
