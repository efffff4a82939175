//! Recursive types, whose descriptions must make no cycle of constants.

use crate::support::*;
use asn1_zero::Asn1;

#[derive(Asn1, Debug, PartialEq)]
struct Tree(Vec<Tree>);

#[test]
fn a_list_holds_itself() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Borrowed<'a>(#[asn1(size(0..=2))] &'a [Self]);
    #[derive(Asn1, Debug, PartialEq)]
    struct Forest(#[asn1(each(tag(0), each(size(0))))] Vec<Tree>);
    assert_encodings(Tree(vec![Tree(vec![])]), &[(Der, "3002 3000"), (Jer, "[[]]")]);
    assert_encodings(Borrowed(&[Borrowed(&[])]), &[(Der, "3002 3000")]);
    assert_encodings(Forest(vec![Tree(vec![Tree(vec![])])]), &[(Der, "3004 a002 3000")]);
}

#[test]
fn a_newtype_describes_the_elements_of_a_list_of_itself() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Trunk(Vec<Branch>);
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tag(0))]
    struct Branch(Trunk);
    assert_encodings(Trunk(vec![Branch(Trunk(vec![]))]), &[(Der, "3002 a000")]);
}

#[test]
fn each_describes_elements_of_the_enclosing_type() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Node {
        #[asn1(each(tag(1), jer(array)), default = vec![])]
        children: Vec<Self>,
        next: Option<Box<Node>>,
    }
    let node = Node { children: vec![Node { children: vec![], next: None }], next: None };
    assert_encodings(node, &[(Der, "3004 a002 a100")]);
}

#[test]
fn choices_reach_each_other_without_tags() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    enum Filter {
        Flag(bool),
        Compound(Named),
        Nested { filter: Box<Self> },
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Named(Box<Compound>);
    #[derive(Asn1, Debug, PartialEq)]
    enum Compound {
        #[asn1(tag(0))]
        Not(Filter),
        #[asn1(set_of, each(tag(1)))]
        All(Vec<Filter>),
    }
    let compound = |compound| Filter::Compound(Named(Box::new(compound)));
    assert_encodings(compound(Compound::Not(Filter::Flag(true))), &[(Der, "a003 0101ff")]);
    assert_encodings(compound(Compound::All(vec![Filter::Flag(true)])), &[(Der, "3105 a103 0101ff")]);
}

#[test]
fn a_choice_with_a_tag_of_its_own_holds_itself() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit, tag(application 1))]
    enum Nest {
        End,
        More(Box<Nest>),
    }
    assert_encodings(Nest::More(Nest::End.into()), &[(Der, "6104 6102 0500")]);
}

#[test]
fn unwrapped_choices_hold_themselves() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(unwrapped))]
    enum Json {
        Count(u8),
        List(Vec<Json>),
        Map(#[asn1(set_of, jer(object))] Vec<Member>),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Member {
        name: String,
        value: Json,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(unwrapped))]
    enum Rewrapped {
        Tree(Tree),
        #[asn1(jer(not(unwrapped)))]
        Again(Box<Self>),
    }
    #[derive(Asn1, Debug, PartialEq)]
    enum Elements {
        Count(u8),
        List(#[asn1(each(jer(unwrapped)))] Vec<Self>),
    }
    let member = Member { name: "a".into(), value: Json::List(vec![Json::Count(1)]) };
    assert_encodings(Json::Map(vec![member]), &[(Jer, r#"{"a":[1]}"#)]);
    assert_encodings(Rewrapped::Again(Rewrapped::Tree(Tree(vec![])).into()), &[(Jer, r#"{"tree":[]}"#)]);
    assert_encodings(Elements::List(vec![Elements::Count(1), Elements::List(vec![])]), &[(Jer, r#"{"list":[1,[]]}"#)]);
}

#[test]
fn an_open_type_holds_the_record_that_selects_it() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Content {
        kind: u8,
        #[asn1(defined_by = kind)]
        body: Body,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = 1)]
        Flag(bool),
        #[asn1(id = 2)]
        Signed(Box<Content>),
    }
    let inner = Content { kind: 1, body: Body::Flag(true) };
    assert_encodings(Content { kind: 2, body: Body::Signed(inner.into()) }, &[(Coer, "02 03 01 01ff")]);
}
