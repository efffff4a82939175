use asn1_zero::Asn1;

/// It has neither automatic nor written tags, so the module cannot have AUTOMATIC TAGS.
#[derive(Asn1)]
#[asn1(tags = explicit)]
pub struct Names {
    truths: Pair<bool>,
    texts: Pair<String>,
    other: other::Pair,
    reserved: Reserved,
}

#[derive(Asn1)]
struct Pair<T> {
    left: T,
    right: Option<Box<Either<T>>>,
}

#[derive(Asn1)]
enum Either<T> {
    Again(Pair<T>),
    Stop,
}

mod other {
    #[derive(asn1_zero::Asn1)]
    pub struct Pair(pub [u8; 2]);
}

#[derive(Asn1)]
#[asn1(name = "END")]
struct Reserved;

pub fn sample() -> Names {
    Names {
        truths: Pair { left: true, right: Some(Box::new(Either::Again(Pair { left: false, right: None }))) },
        texts: Pair { left: "a".into(), right: Some(Box::new(Either::Stop)) },
        other: other::Pair([1, 2]),
        reserved: Reserved,
    }
}
