use asn1_zero::Asn1;

#[derive(Asn1)]
struct Repeated {
    given_name: u8,
    #[asn1(name = "givenName")]
    first_name: u8,
}

#[derive(Asn1)]
enum RepeatedAlternative {
    A(u8),
    #[asn1(name = "a")]
    B(u8),
}

#[derive(Asn1)]
enum RepeatedItem {
    Red,
    #[asn1(name = "red")]
    Crimson,
}

#[derive(Asn1)]
#[asn1(name = "invalid")]
struct Invalid {
    #[asn1(name = "Upper")]
    upper: u8,
    #[asn1(name = "two--hyphens")]
    hyphens: u8,
    _1: u8,
}

#[derive(Asn1)]
enum RepeatedNumber {
    A = 1,
    B = 1,
}

#[derive(Asn1)]
#[asn1(extensible)]
enum FallingAdditions {
    A = 0,
    #[asn1(extension)]
    B = 5,
    #[asn1(extension)]
    C = 4,
}

#[derive(Asn1)]
#[repr(u64)]
enum Huge {
    A = u64::MAX,
}

fn main() {}
