use asn1_zero::{Asn1, Oid, RelativeOid, oid, relative_oid};

pub fn in_a_function() -> Oid<'static> {
    oid!("1.40")
}

pub fn in_a_generic_function<T>() -> Oid<'static> {
    oid!("1")
}

pub const RELATIVE: RelativeOid = relative_oid!("8..300");

#[derive(Asn1)]
struct InADefault<'a> {
    #[asn1(default = oid!("3.1"))]
    kind: Oid<'a>,
}

fn main() {}
