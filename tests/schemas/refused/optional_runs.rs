use asn1_zero::Asn1;

#[derive(Asn1)]
#[asn1(tags = implicit)]
struct Run {
    first_count: Option<u8>,
    #[asn1(default)]
    flag: bool,
    second_count: u8,
}

#[derive(Asn1)]
#[asn1(extensible, tags = implicit)]
struct Additions {
    flag: bool,
    #[asn1(extension(group = 2), required)]
    added: Option<u8>,
    last: u8,
}

#[derive(Asn1)]
#[asn1(extensible, tags = implicit)]
struct Plain {
    #[asn1(extension)]
    second: Option<u8>,
    #[asn1(extension)]
    third: Option<u8>,
}

#[derive(Asn1)]
struct OneTagEndsAutomaticTags {
    #[asn1(tag(0))]
    tagged: bool,
    a: Option<u8>,
    b: Option<u8>,
}

fn main() {}
