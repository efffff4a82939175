use asn1_zero::Asn1;

struct Plain;

fn is_sound(_: &Plain) -> bool {
    true
}

#[derive(Asn1)]
#[asn1(extensible)]
struct Record {
    a: Plain,
    #[asn1(size(1), each(range(0..=9)), default)]
    b: Vec<Plain>,
    #[asn1(default = 3)]
    c: char,
    #[asn1(default = Plain, defined_by = c, check = is_sound)]
    d: Plain,
    #[asn1(unknown)]
    rest: Vec<u8>,
}

#[derive(Asn1)]
enum Choice {
    A(Box<Plain>),
    B { b: Option<Plain> },
}

#[derive(Asn1)]
struct Newtype(Plain);

#[derive(Asn1)]
struct User {
    record: Record,
    #[asn1(range(0..=9))]
    newtype: Newtype,
}

fn main() {}
