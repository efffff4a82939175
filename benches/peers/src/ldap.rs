//! An LDAP search and its results, in the types of `ldap.asn`.

use crate::harness::Contest;
use crate::rasn_cells;
use rasn::prelude::*;

pub fn enter(contest: &mut Contest) {
    rasn_cells::enter::<Vec<Message>>("rasn", contest);
}

/// Declares types with all that rasn needs, each with an extension marker.
macro_rules! extensible {
    ($($item:item)*) => {$(
        #[derive(AsnType, Decode, Encode, Clone, Debug, PartialEq)]
        #[non_exhaustive]
        $item
    )*};
}

// A `Vec` under the tag of a SET OF is rasn's faster spelling: it neither hashes nor sorts, which ours must.
extensible! {
    struct Message {
        id: Count,
        operation: Operation,
        #[rasn(tag(0))]
        controls: Option<Vec<Control>>,
    }

    #[rasn(choice)]
    enum Operation {
        #[rasn(tag(application, 0))]
        Bind(Bind),
        #[rasn(tag(application, 1))]
        Bound(Outcome),
        #[rasn(tag(application, 2))]
        Unbind(()),
        #[rasn(tag(application, 3))]
        Search(Search),
        #[rasn(tag(application, 4))]
        Entry(Entry),
        #[rasn(tag(application, 5))]
        Searched(Outcome),
    }

    struct Bind {
        #[rasn(value("1..=127"))]
        version: u8,
        user: OctetString,
        proof: Proof,
    }

    #[rasn(choice)]
    enum Proof {
        #[rasn(tag(0))]
        Password(OctetString),
    }

    struct Control {
        kind: OctetString,
        #[rasn(default)]
        critical: bool,
        value: Option<OctetString>,
    }

    struct Outcome {
        code: Code,
        matched: OctetString,
        message: OctetString,
        #[rasn(tag(3))]
        referral: Option<Vec<OctetString>>,
    }

    #[derive(Copy)]
    #[rasn(enumerated)]
    enum Code {
        Success = 0,
        SizeLimitExceeded = 4,
        NoSuchObject = 32,
        InvalidCredentials = 49,
        Other = 80,
    }

    struct Search {
        base: OctetString,
        scope: Scope,
        aliases: Aliases,
        size_limit: Count,
        time_limit: Count,
        types_only: bool,
        filter: Filter,
        attributes: Vec<OctetString>,
    }

    #[derive(Copy)]
    #[rasn(enumerated)]
    enum Scope {
        Base,
        OneLevel,
        Subtree,
    }

    #[derive(Copy)]
    #[rasn(enumerated)]
    enum Aliases {
        Never,
        InSearching,
        InFindingBase,
        Always,
    }

    #[rasn(choice)]
    enum Filter {
        #[rasn(tag(0))]
        All(Vec<Filter>),
        #[rasn(tag(1))]
        Any(Vec<Filter>),
        #[rasn(tag(explicit(2)))]
        Not(Box<Filter>),
        #[rasn(tag(3))]
        Equal(Assertion),
        #[rasn(tag(5))]
        AtLeast(Assertion),
        #[rasn(tag(6))]
        AtMost(Assertion),
        #[rasn(tag(7))]
        Present(OctetString),
    }

    struct Assertion {
        attribute: OctetString,
        value: OctetString,
    }

    struct Entry {
        name: OctetString,
        attributes: Vec<Attribute>,
    }

    struct Attribute {
        name: OctetString,
        #[rasn(tag(universal, 17))]
        values: Vec<OctetString>,
    }
}

#[derive(AsnType, Decode, Encode, Clone, Debug, PartialEq)]
#[rasn(delegate, value("0..=2147483647"))]
struct Count(u32);
