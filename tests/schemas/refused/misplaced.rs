use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(choice, default, bound())]
struct OnAStruct {
    #[asn1(extensible, id = 1)]
    a: u8,
    #[asn1(each(name = "x"))]
    b: Vec<bool>,
}

#[derive(Asn1)]
#[asn1(set, storage = B)]
struct OnANewtype(#[asn1(extension)] u8);

#[derive(Asn1)]
enum OnAnItem {
    #[asn1(tag(0))]
    A,
}

#[derive(Asn1)]
enum OnAnAlternative {
    #[asn1(default = 1)]
    A(u8),
    #[asn1(check = is_sound)]
    B { a: u8 },
}

fn main() {}
