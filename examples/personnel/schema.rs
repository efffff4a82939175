//! The personnel record of X.696 Annex A, which X.690 and X.697 share.

use asn1_zero::Asn1;

#[derive(Asn1, Debug, PartialEq)]
#[asn1(set, tags = explicit, tag(application 0, implicit))]
pub struct PersonnelRecord<'a> {
    pub name: Name<'a>,
    #[asn1(tag(0), string = visible)]
    pub title: &'a str,
    pub number: EmployeeNumber,
    #[asn1(tag(1))]
    pub date_of_hire: Date<'a>,
    #[asn1(tag(2))]
    pub name_of_spouse: Name<'a>,
    #[asn1(tag(3, implicit), default)]
    pub children: &'a [ChildInformation<'a>],
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(set, tags = explicit)]
pub struct ChildInformation<'a> {
    pub name: Name<'a>,
    #[asn1(tag(0))]
    pub date_of_birth: Date<'a>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = explicit, tag(application 1, implicit))]
pub struct Name<'a> {
    #[asn1(string = visible)]
    pub given_name: &'a str,
    #[asn1(string = visible)]
    pub initial: &'a str,
    #[asn1(string = visible)]
    pub family_name: &'a str,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tag(application 2), range(..))]
pub struct EmployeeNumber(pub i64);

/// YYYYMMDD.
#[derive(Asn1, Debug, PartialEq)]
#[asn1(tag(application 3), string = visible)]
pub struct Date<'a>(pub &'a str);

const fn name(given_name: &'static str, initial: &'static str, family_name: &'static str) -> Name<'static> {
    Name { given_name, initial, family_name }
}

pub const JOHN_SMITH: PersonnelRecord = PersonnelRecord {
    name: name("John", "P", "Smith"),
    title: "Director",
    number: EmployeeNumber(51),
    date_of_hire: Date("19710917"),
    name_of_spouse: name("Mary", "T", "Smith"),
    children: &[
        ChildInformation { name: name("Ralph", "T", "Smith"), date_of_birth: Date("19571111") },
        ChildInformation { name: name("Susan", "B", "Jones"), date_of_birth: Date("19590717") },
    ],
};
