use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(string = ia5)]
struct Flawed(u8);

#[derive(Asn1)]
#[asn1(sting = ia5)]
struct Misspelt(String);

#[derive(Asn1)]
struct Refused(u8, u8);

#[derive(Asn1)]
#[asn1(set, tags = explicit)]
struct User {
    #[asn1(size(1..=8))]
    flawed: Flawed,
    count: u8,
    misspelt: Misspelt,
    text: String,
    #[asn1(range(0..=9))]
    refused: Refused,
    #[asn1(tag(contex 0))]
    mistagged: u8,
}

fn encode(user: &User) -> bool {
    asn1_zero::der::to_vec(user).is_ok()
}

fn main() {}
