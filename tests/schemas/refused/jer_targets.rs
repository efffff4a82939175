use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(set, jer(array))]
struct Set {
    a: u8,
}

#[derive(Asn1)]
struct Fields {
    #[asn1(jer(base64))]
    base64: String,
    #[asn1(jer(not(base64)))]
    negated: u8,
    #[asn1(jer(object))]
    object: Vec<bool>,
    #[asn1(jer(text = uppercased))]
    text: String,
    #[asn1(jer(unwrapped))]
    unwrapped: u8,
    #[asn1(jer(base64, not(base64)))]
    twice: Vec<u8>,
}

fn main() {}
