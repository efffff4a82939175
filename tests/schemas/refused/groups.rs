use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(extensible)]
struct Order {
    #[asn1(extension(group = 3))]
    a: Option<u8>,
    #[asn1(extension)]
    b: Option<u8>,
    #[asn1(extension(group = 3))]
    interrupted: Option<u8>,
    #[asn1(extension(group = 2))]
    falling: Option<u8>,
    #[asn1(extension(group = 1))]
    first_version: Option<u8>,
}

#[derive(Asn1)]
#[asn1(extensible)]
struct Required {
    #[asn1(extension, required)]
    alone: Option<u8>,
    #[asn1(extension(group = 2), required)]
    no_option: u8,
    #[asn1(extension(group = 2), required, default)]
    defaulted: u8,
}

#[derive(Asn1)]
#[asn1(extensible)]
enum Items {
    A,
    #[asn1(extension(group = 2))]
    B,
}

fn main() {}
