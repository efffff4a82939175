use asn1_zero::{Any, Asn1};

#[derive(Asn1)]
enum Pick {
    A(u8),
}

#[derive(Asn1)]
struct Implicit<'a> {
    #[asn1(tag(0, implicit))]
    choice: Box<Pick>,
    #[asn1(tag(1, implicit))]
    open: Any<'a>,
}

#[derive(Asn1)]
#[asn1(tag(application 1, implicit))]
enum OnTheType {
    A(u8),
}

#[derive(Asn1)]
struct Numbers {
    #[asn1(tag(1 << 30))]
    large: u8,
    #[asn1(tag(application -1))]
    negative: u8,
    #[asn1(tag(universal 0))]
    reserved: u8,
}

#[derive(Asn1)]
#[asn1(tags = explicit, tag(1), tag(2), tag(3), tag(4), tag(5), tag(6), tag(7), tag(8))]
struct Stacked(u8);

fn main() {}
