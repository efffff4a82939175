use asn1_zero::Asn1;

#[derive(Asn1)]
struct Renamed {
    a: u8,
    #[asn1(jer(name = "a"))]
    b: u8,
}

#[derive(Asn1)]
#[asn1(jer(name = lowercased))]
enum Cased {
    NoOne(u8),
    Noone(u8),
}

#[derive(Asn1)]
#[asn1(jer(name = "x"))]
struct OneNameForAll {
    a: u8,
}

#[derive(Asn1)]
enum Items {
    A,
    #[asn1(jer(text = "a"))]
    B,
}

#[derive(Asn1)]
#[asn1(jer(text(a = "x")))]
enum Replaced {
    A,
    #[asn1(jer(text = "y"))]
    B,
}

#[derive(Asn1)]
enum Colour {
    Red,
    Green,
}

#[derive(Asn1)]
struct Uses {
    #[asn1(jer(text(red = "green")))]
    same_text: Colour,
    #[asn1(jer(text(blue = "b")))]
    no_item: Colour,
    #[asn1(jer(text(red = "r", red = "R")))]
    item_twice: Colour,
    #[asn1(jer(text(.. = uppercased, .. = lowercased)))]
    all_twice: Colour,
    #[asn1(jer(text(.. = "x")))]
    all_alike: Colour,
    #[asn1(jer(text = "x"))]
    one_text: Colour,
    #[asn1(jer(text = uppercased, text(red = "r")))]
    instruction_twice: Colour,
}

fn main() {}
