use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(size(1..=4), alphabet('a'..='z'))]
struct Word(String);

#[derive(Asn1)]
struct Sizes {
    #[asn1(size(5))]
    array: [u8; 4],
    #[asn1(size(1..=4))]
    varying_array: [bool; 4],
    #[asn1(size(-1..=4))]
    negative: String,
    #[asn1(size(5..))]
    disjoint: Word,
}

#[derive(Asn1)]
struct Alphabets {
    #[asn1(string = numeric, alphabet('0'..='9' | 'a'))]
    foreign: String,
    #[asn1(alphabet('z'..='a'))]
    reversed: String,
    #[asn1(alphabet('0'..='9'))]
    disjoint: Word,
    #[asn1(alphabet(48..=57))]
    numbers: String,
}

fn main() {}
