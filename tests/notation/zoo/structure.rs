use super::value;
use asn1_zero::{
    Asn1, Date, DateTime, Duration, External, GeneralizedTime, OidIri, Raw, RelativeOid, RelativeOidIri, TimeOfDay,
    Unknown, UtcTime, generic, oid, relative_oid,
};

#[derive(Asn1)]
#[asn1(extensible)]
pub struct Structure<'a> {
    tagged: Raw<'a, Tagged>,
    shapes: Vec<Shape>,
    #[asn1(extension)]
    mode: Option<Mode>,
    #[asn1(extension(group = 2), required)]
    tree: Option<Tree>,
    #[asn1(extension(group = 2))]
    chain: Option<Box<Chain>>,
    rare: Rare<'a>,
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[derive(Asn1)]
#[asn1(set, tag(application 1))]
struct Tagged {
    #[asn1(tag(private 70), tag(2, explicit))]
    stacked: bool,
    #[asn1(tag(5))]
    retagged: Boxed,
    #[asn1(tag(1))]
    shape: Shape,
    bare: Nothing,
}

#[derive(Asn1)]
#[asn1(tag(application 9, explicit))]
struct Boxed(bool);

#[derive(Asn1)]
struct Nothing;

#[derive(Asn1)]
#[asn1(extensible)]
enum Shape {
    Dot,
    Line {
        solid: bool,
    },
    #[asn1(extension(group = 2))]
    Boxed(Boxed),
}

#[derive(Asn1)]
#[asn1(extensible)]
enum Mode {
    Off = -1,
    On = 5,
    #[asn1(extension)]
    Eco = 300,
}

#[derive(Asn1)]
struct Tree(Vec<Tree>);

#[derive(Asn1)]
struct Chain {
    next: Option<Box<Chain>>,
}

#[derive(Asn1)]
struct Rare<'a> {
    arcs: RelativeOid<'a>,
    iri: OidIri<'a>,
    path: RelativeOidIri<'a>,
    utc: UtcTime,
    general: GeneralizedTime,
    date: Date,
    time: TimeOfDay,
    both: DateTime,
    span: Duration,
    #[asn1(string = teletex)]
    telex: &'a [u8],
    #[asn1(string = bmp)]
    basic: &'a str,
    foreign: External<'a>,
    instance: Option<asn1_zero::InstanceOf<'a>>,
    any: Option<asn1_zero::Any<'a>>,
}

pub const FOREIGN: External = External {
    direct_reference: Some(oid!("2.999")),
    indirect_reference: None,
    data_value_descriptor: None,
    encoding: generic::ExternalEncoding::OctetAligned(&[1, 2]),
};

pub fn sample() -> Structure<'static> {
    Structure {
        tagged: Tagged { stacked: true, retagged: Boxed(true), shape: Shape::Dot, bare: Nothing }.into(),
        shapes: vec![Shape::Line { solid: true }, Shape::Boxed(Boxed(false))],
        mode: Some(Mode::Eco),
        tree: Some(Tree(vec![Tree(Vec::new())])),
        chain: Some(Box::new(Chain { next: Some(Box::new(Chain { next: None })) })),
        rare: Rare {
            arcs: relative_oid!("8.300"),
            iri: OidIri::new("/ISO").unwrap(),
            path: RelativeOidIri::new("A/B").unwrap(),
            utc: value("250630143000Z"),
            general: value("20250630143000Z"),
            date: value("2025-06-30"),
            time: value("14:30:00"),
            both: value("2025-06-30T14:30:00"),
            span: value("P1Y"),
            telex: b"abc",
            basic: "é",
            foreign: FOREIGN,
            instance: None,
            any: None,
        },
        rest: Unknown::default(),
    }
}
