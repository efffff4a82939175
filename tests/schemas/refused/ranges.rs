use asn1_zero::Asn1;

type Octet = u8;
const LIMIT: usize = 256;

#[derive(Asn1)]
#[asn1(range(0..=100))]
struct Percent(u8);

#[derive(Asn1)]
struct Empty {
    #[asn1(range(9..=0))]
    reversed: u8,
    #[asn1(range(5..5))]
    exclusive: u8,
    #[asn1(range(1..=2, except(0..=9)))]
    excepted: u8,
    #[asn1(range(101..=200))]
    disjoint: Box<Percent>,
    #[asn1(range(1 | 9), range(1 | 8), range(1 | 7), range(1 | 6), range(1 | 5))]
    gaps: u8,
}

#[derive(Asn1)]
struct TooWide {
    #[asn1(range(0..=1000))]
    plain: u8,
    #[asn1(range(-1..=1))]
    negative: u64,
    #[asn1(range(0..=LIMIT))]
    aliased: Option<Box<Octet>>,
    #[asn1(range(0..=9, ..., 1000))]
    added: u8,
    #[asn1(each(each(range(0..=40000))))]
    elements: Vec<Vec<i16>>,
    #[asn1(real(base = 2, exponent(-1000..=1000)))]
    float: f32,
}

#[derive(Asn1)]
struct Misspelt {
    #[asn1(range("0..=9"))]
    quoted: u8,
    #[asn1(range(0...9))]
    dots: u8,
    #[asn1(range(1, 5))]
    comma: u8,
    #[asn1(range(0..=340282366920938463463374607431768211456))]
    huge: u128,
}

fn main() {}
