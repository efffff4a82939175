use asn1_zero::Asn1;

#[derive(Asn1)]
pub struct Instructions {
    #[asn1(jer(name = "@id"))]
    id: bool,
    blob: Blob,
    #[asn1(jer(not(base64)))]
    hex: Blob,
    row: Row,
    #[asn1(set_of, jer(object))]
    map: Vec<Entry>,
    status: Status,
    #[asn1(jer(not(text)))]
    plain: Status,
    #[asn1(jer(text = uppercased, name = capitalized))]
    loud: Status,
}

#[derive(Asn1)]
#[asn1(tag(application 1), jer(base64))]
struct Blob(Vec<u8>);

#[derive(Asn1)]
#[asn1(jer(array))]
struct Row {
    first: Option<bool>,
    #[asn1(each(jer(base64)))]
    keys: Vec<Vec<u8>>,
}

#[derive(Asn1)]
struct Entry {
    key: String,
    value: Scalar,
}

#[derive(Asn1)]
#[asn1(jer(unwrapped))]
enum Scalar {
    Truth(bool),
    Text(String),
}

#[derive(Asn1)]
enum Status {
    Fine,
    #[asn1(jer(text = "404"))]
    NotFound,
}

pub fn sample() -> Instructions {
    Instructions {
        id: true,
        blob: Blob(vec![1, 2]),
        hex: Blob(vec![1, 2]),
        row: Row { first: None, keys: vec![vec![3]] },
        map: vec![Entry { key: "a".into(), value: Scalar::Truth(true) }],
        status: Status::NotFound,
        plain: Status::NotFound,
        loud: Status::NotFound,
    }
}
