use asn1_zero::Asn1;

#[derive(Asn1)]
struct Tuple(u8, u8);

#[derive(Asn1)]
union Union {
    a: u8,
}

#[derive(Asn1)]
enum Empty {}

#[derive(Asn1)]
enum TupleVariant {
    Pair(u8, u8),
}

#[derive(Asn1)]
#[asn1(choice)]
enum Numbered {
    A = 1,
}

#[derive(Asn1)]
struct OnlyItself(Box<OnlyItself>);

#[derive(Asn1)]
struct Tree(#[asn1(each(tag(0)))] Vec<Tree>);

#[derive(Asn1)]
#[asn1(tags = explicit)]
enum Untagged {
    Leaf(u8),
    Not(Box<Self>),
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Unwrapped {
    Leaf(u8),
    Not(Box<Unwrapped>),
}

fn main() {}
