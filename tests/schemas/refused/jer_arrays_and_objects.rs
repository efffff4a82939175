use asn1_zero::{Any, Asn1};

#[derive(Asn1)]
#[asn1(jer(array))]
struct Null {
    is_set: Option<()>,
}

#[derive(Asn1)]
#[asn1(extensible, jer(array))]
struct Open<'a> {
    #[asn1(extension)]
    other: Option<Any<'a>>,
}

#[derive(Asn1)]
#[asn1(extensible, jer(unwrapped))]
enum Growing {
    Count(u8),
}

#[derive(Asn1)]
struct Holder {
    growing: Option<Box<Growing>>,
}

#[derive(Asn1)]
struct AtTheUse(#[asn1(each(jer(array)))] Vec<Holder>);

#[derive(Asn1)]
#[asn1(extensible)]
struct Extensible {
    key: String,
    value: u8,
}

#[derive(Asn1)]
struct Entry<K, V> {
    key: K,
    value: V,
}

#[derive(Asn1)]
struct Optional {
    key: String,
    value: Option<u8>,
}

#[derive(Asn1)]
struct Maps {
    #[asn1(set_of, jer(object))]
    no_pair: Vec<Holder>,
    #[asn1(set_of, jer(object))]
    extensible: Vec<Extensible>,
    #[asn1(set_of, jer(object))]
    number_key: Vec<Entry<u8, u8>>,
    #[asn1(set_of, jer(object))]
    optional: Vec<Optional>,
}

fn main() {}
