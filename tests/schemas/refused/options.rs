use asn1_zero::Asn1;

type Maybe = Option<u8>;

#[derive(Asn1)]
struct Newtype(Option<u8>);

#[derive(Asn1)]
enum Alternative {
    A(Maybe),
}

#[derive(Asn1)]
struct Inside {
    list: Vec<Option<u8>>,
    twice: Option<Maybe>,
}

fn main() {}
