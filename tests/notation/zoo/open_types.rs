use asn1_zero::{Any, Asn1, Containing, Oid, oid};

#[derive(Asn1)]
pub struct OpenTypes<'a> {
    code: u8,
    #[asn1(defined_by = code)]
    body: Body<'a>,
    #[asn1(defined_by = code)]
    nested: Nested<'a>,
    extension: Extension<'a>,
}

#[derive(Asn1)]
#[asn1(open)]
enum Body<'a> {
    #[asn1(id = 1)]
    Ping,
    #[asn1(id = 2, size(1..=8))]
    Note(&'a str),
}

#[derive(Asn1)]
struct Nested<'a> {
    #[asn1(each(tag(7)))]
    bodies: Vec<Body<'a>>,
    calls: Vec<Call<'a>>,
}

/// It has a selector of its own, and needs the outer one too.
#[derive(Asn1)]
struct Call<'a> {
    verb: Verb,
    #[asn1(defined_by = verb)]
    argument: Argument,
    #[asn1(defined_by = verb)]
    result: Option<Outcome>,
    context: Body<'a>,
}

#[derive(Asn1)]
enum Verb {
    Get,
    Put,
}

#[derive(Asn1)]
#[asn1(open)]
enum Argument {
    #[asn1(id = Verb::Get)]
    Get,
    #[asn1(id = Verb::Put)]
    Put(bool),
}

#[derive(Asn1)]
#[asn1(open)]
enum Outcome {
    #[asn1(id = Verb::Get)]
    Got(bool),
}

#[derive(Asn1)]
struct Extension<'a> {
    id: Oid<'a>,
    #[asn1(defined_by = id)]
    value: Containing<Value<'a>>,
}

#[derive(Asn1)]
#[asn1(open)]
enum Value<'a> {
    #[asn1(id = oid!("2.999.1"))]
    Flag(bool),
    #[asn1(unknown)]
    Other(Any<'a>),
}

pub fn sample() -> OpenTypes<'static> {
    let call = |verb, argument, result| Call { verb, argument, result, context: Body::Note("c") };
    let calls =
        vec![call(Verb::Get, Argument::Get, Some(Outcome::Got(true))), call(Verb::Put, Argument::Put(true), None)];
    OpenTypes {
        code: 2,
        body: Body::Note("a"),
        nested: Nested { bodies: vec![Body::Note("b")], calls },
        extension: Extension { id: oid!("2.999.1"), value: Value::Flag(true).into() },
    }
}
