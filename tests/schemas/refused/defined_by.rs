use asn1_zero::{Asn1, Oid};

#[derive(Asn1)]
#[asn1(open)]
enum Body {
    #[asn1(id = 1)]
    Count(u8),
}

#[derive(Asn1)]
struct Message<'a> {
    kind: u8,
    flag: bool,
    object: Oid<'a>,
    #[asn1(defined_by = knid)]
    no_sibling: Body,
    #[asn1(defined_by = flag)]
    no_selector: Body,
    #[asn1(defined_by = object)]
    other_type: Vec<Body>,
    #[asn1(defined_by = later_kind)]
    early: Body,
    later_kind: u8,
    #[asn1(defined_by = kind)]
    nothing_open: Vec<u16>,
}

fn main() {}
