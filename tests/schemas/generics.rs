//! Parameters, bounds, `Self` and privacy.

use crate::support::*;
use asn1_zero::{Asn1, Codec, Containing, ErrorKind, der};

#[test]
fn constants_and_types_are_parameters() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Bounded<'a, T = bool, const N: usize = 1>
    where
        T: Copy,
    {
        #[asn1(size(1..=N))]
        list: &'a [T],
        #[asn1(range(0..=N + 1), default = 1)]
        count: u8,
        array: [u8; N],
    }
    assert_encodings(Bounded { list: &[true], count: 2, array: [7] }, &[(Coer, "80 0101ff 02 07")]);
    assert_unencodable(&Bounded { list: &[true; 2], count: 1, array: [7] }, ErrorKind::Constraint);
}

#[test]
fn each_instance_has_its_own_tags() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit)]
    enum Either<L, R> {
        Left(L),
        Right(R),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Chain(Either<u8, Vec<Chain>>);
    assert_encodings(Chain(Either::Right(vec![Chain(Either::Left(5))])), &[(Der, "3003 020105")]);
}

trait Profile {
    type Id;
    type Body<'a>;
}

#[derive(Debug, PartialEq)]
struct Small;

impl Profile for Small {
    type Id = u8;
    type Body<'a> = &'a str;
}

#[test]
fn a_parameter_may_only_supply_associated_types() {
    #[derive(Asn1)]
    enum Frame<'a, P: Profile> {
        Bare(P::Id),
        Full { id: <P as Profile>::Id, body: P::Body<'a>, next: Option<Box<Frame<'a, P>>> },
    }
    let frame: Frame<Small> = Frame::Full { id: 1, body: "a", next: Some(Frame::Bare(2).into()) };
    assert_eq!(encode(Coer, &frame).unwrap(), hex("81 80 01 0161 8002"));
    assert!(matches!(decode::<Frame<Small>>(Coer, &hex("8002")), Ok(Frame::Bare(2))));
}

#[test]
fn bound_says_which_parameters_are_asn1_types() {
    #[derive(Asn1)]
    struct Header<P: Profile>(P::Id);
    #[derive(Asn1)]
    #[asn1(bound(P::Id))]
    struct Sealed<P: Profile, C: Codec>(Containing<Header<P>, C>);
    let sealed = Sealed::<Small, der::Codec>(Containing::new(Header(5)));
    assert_eq!(encode(Coer, &sealed).unwrap(), hex("03 020105"));
}

#[test]
fn self_is_the_enum_in_the_fields_of_a_variant() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Step<T: Follows<Self>>
    where
        Self: Sized,
    {
        End(T),
        Move {
            #[asn1(range(0..=Self::MOST), default = Self::MOST, check = Self::is_odd)]
            by: u8,
            next: Box<Self>,
        },
    }
    trait Follows<S> {}
    impl<T, S> Follows<S> for T {}
    impl<T> Step<T> {
        const MOST: u8 = 9;

        fn is_odd(by: &u8) -> bool {
            by % 2 == 1
        }
    }
    assert_encodings(Step::Move { by: 9, next: Step::End(true).into() }, &[(Coer, "81 00 80ff")]);
    assert_unencodable(&Step::Move { by: 2, next: Step::End(true).into() }, ErrorKind::Constraint);
}

mod private {
    use asn1_zero::Asn1;

    #[derive(Asn1, Debug, Default, PartialEq)]
    struct Hidden(u8);

    #[derive(Asn1, Debug, Default, PartialEq)]
    pub struct Newtype(Hidden);

    #[derive(Asn1, Debug, Default, PartialEq)]
    pub struct Record {
        #[asn1(default = 0)]
        hidden: Hidden,
        newtype: Newtype,
    }
}

#[test]
fn a_public_type_may_hold_private_ones() {
    assert_encodings(private::Record::default(), &[(Coer, "00 00")]);
}

#[test]
fn macros_write_types_and_attributes() {
    macro_rules! ranged {
        ($name:ident, $field:ident: $ty:ty, $low:literal, $high:expr, $sizes:pat, $default:expr, $extra:meta) => {
            #[derive(Asn1, Debug, PartialEq)]
            #[asn1($extra)]
            enum $name {
                Only {
                    #[asn1(range($low..=$high), default = $default, tag($high))]
                    $field: $ty,
                    #[asn1(size($sizes))]
                    text: String,
                },
            }
        };
    }
    ranged!(Written, count: i8, -1, 2 + 3, 1 | 2..=4, -1, tag(private 1));
    assert_encodings(Written::Only { count: 5, text: "a".into() }, &[(Der, "e108 a006 850105 0c0161")]);
}
