//! An LDAP search with twenty results, in types that asn1-import makes from `ldap.asn`.

include!(concat!(env!("OUT_DIR"), "/ldap.rs"));

use directory::*;
use peers::keep;
use peers::ldap::enter;

fn message(id: u32, operation: MessageOperation<'static>) -> Message<'static> {
    Message { id: Count(id), operation, controls: None }
}

fn search() -> Message<'static> {
    const FILTER: Filter = Filter::All(&[
        Filter::Any(&[Filter::Present(b"uid"), Filter::Present(b"mail")]),
        Filter::Not(&Filter::Equal(Assertion { attribute: b"employeeType", value: b"retired" })),
        Filter::Equal(Assertion { attribute: b"objectClass", value: b"inetOrgPerson" }),
    ]);
    let search = Search {
        base: b"ou=people,dc=example,dc=org",
        scope: SearchScope::Subtree,
        aliases: SearchAliases::Never,
        size_limit: Count(500),
        time_limit: Count(30),
        types_only: false,
        filter: FILTER,
        attributes: &[b"cn", b"mail", b"uid", b"objectClass"],
    };
    let paging =
        &[Control { kind: b"1.2.840.113556.1.4.319", critical: true, value: Some(b"\x30\x05\x02\x01\x32\x04\x00") }];
    Message { controls: Some(paging), ..message(2, MessageOperation::Search(search)) }
}

fn entry(number: u32) -> Message<'static> {
    let text = |text: String| &*text.into_bytes().leak();
    let single = |name, value| Attribute { name, values: keep([text(value)]) };
    let attributes = keep([
        single(b"cn", format!("Person Number {}", number * 7919)),
        single(b"mail", format!("person{number}@example.org")),
        single(b"uid", format!("p{number}")),
        Attribute { name: b"objectClass", values: &[b"top", b"person", b"inetOrgPerson", b"organizationalPerson"] },
    ]);
    message(
        2,
        MessageOperation::Entry(Entry { name: text(format!("uid=p{number},ou=people,dc=example,dc=org")), attributes }),
    )
}

pub fn run() {
    let success = || Outcome { code: OutcomeCode::Success, matched: b"", message: b"", referral: None };
    let bind = MessageOperationBind {
        version: 3,
        user: b"cn=reader,dc=example,dc=org",
        proof: MessageOperationBindProof::Password(b"secret"),
    };
    let mut messages =
        vec![message(1, MessageOperation::Bind(bind)), message(1, MessageOperation::Bound(success())), search()];
    messages.extend((0..20).map(entry));
    messages.extend([message(2, MessageOperation::Searched(success())), message(3, MessageOperation::Unbind)]);
    let conversation = keep(Conversation(messages.leak()));
    contest!("imported LDAP", coer, Coer, Conversation, conversation, enter, [5.0, 5.0]);
    contest!("imported LDAP", der, Der, Conversation, conversation, enter, [3.5, 3.5]);
}
