use asn1_zero::Asn1;

#[derive(Asn1)]
struct Unused<T> {
    #[asn1(range(0..=1000))]
    count: u8,
    value: T,
}

#[derive(Asn1)]
#[asn1(tags = explicit)]
enum Either<L, R> {
    Left(L),
    Right(R),
}

#[derive(Asn1)]
struct Fills {
    sound: Either<u8, bool>,
    clashing: Either<u8, i8>,
}

fn main() {}
