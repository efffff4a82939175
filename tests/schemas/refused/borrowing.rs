use asn1_zero::{Asn1, der};

#[derive(Asn1)]
struct Name<'a>(&'a str);

pub fn decode(input: &[u8]) -> bool {
    der::from_slice::<Name>(input).is_ok()
}

// The compiler lists the first eight types that would do. These keep that list the same whichever features are on.
macro_rules! owned {
    ($($name:ident)*) => {$(
        #[derive(Asn1)]
        struct $name;
    )*};
}
owned!(A1 A2 A3 A4 A5 A6 A7);

fn main() {}
