//! Types that hold themselves.

use crate::support::*;
use asn1_zero::Asn1;

#[derive(Asn1, Debug, PartialEq)]
struct Link {
    next: Option<Box<Link>>,
}

#[derive(Asn1, Debug, PartialEq)]
enum Term {
    Leaf,
    Sum(Terms),
}

#[derive(Asn1, Debug, PartialEq)]
struct Terms(Vec<Term>);

#[test]
fn a_type_without_parameters_may_recur_through_a_field_a_variant_or_a_newtype() {
    let link = Link { next: Some(Box::new(Link { next: None })) };
    assert_eq!(encode(Der, &link), Ok(hex("3002 a000")));
    assert_eq!(encode(Coer, &Term::Sum(Terms(vec![Term::Leaf]))), Ok(hex("81 0101 80")));
}

#[derive(Asn1, Debug, PartialEq)]
struct Tree(Vec<Tree>);

#[derive(Asn1, Debug, PartialEq)]
enum Plant {
    Tree(Tree),
}

#[test]
fn a_list_may_be_its_own_element() {
    assert_eq!(encode(Der, &Plant::Tree(Tree(vec![Tree(vec![])]))), Ok(hex("a002 3000")));
}
