//! Types without a bound. A test cannot survive a compile error, so these call what the constant calls, and catch it.

use asn1_zero::__private::extent::max_encoded_len;
use asn1_zero::{Any, Asn1, Codec, Containing, Integer, Oid, Raw, Unknown, ber, coer, der, jer, oer};

#[track_caller]
fn assert_unbounded<C: Codec, T: Asn1>(place: &str, reason: &str) {
    let panic = std::panic::catch_unwind(max_encoded_len::<C, T>).expect_err("it has a bound");
    let message = panic.downcast_ref::<String>().unwrap();
    assert!(
        message.starts_with(&format!("`{place}` has no largest encoding")) && message.contains(reason),
        "{message}"
    );
}

#[derive(Asn1)]
struct Holder<T> {
    id: u8,
    value: T,
}

#[test]
fn the_error_names_the_innermost_component() {
    #[derive(Asn1)]
    struct Outer {
        holders: [Holder<String>; 2],
    }
    assert_unbounded::<coer::Codec, Outer>("Holder.value", "`size`");
    assert_unbounded::<der::Codec, Vec<bool>>("SEQUENCE OF", "`size`");
    assert_unbounded::<jer::Codec, Containing<Outer, der::Codec>>("Holder.value", "`size`");
}

#[test]
fn an_extensible_constraint_is_no_bound() {
    #[derive(Asn1)]
    struct Label(#[asn1(size(1..=8, ...))] String);
    #[derive(Asn1)]
    struct Count<'a>(#[asn1(range(1..=8, ...))] Integer<'a>);
    assert_unbounded::<coer::Codec, Label>("Label", "`size`");
    assert_unbounded::<der::Codec, Count>("Count", "`range`");
}

#[test]
fn kept_octets_have_no_bound() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct Relay<'a> {
        #[asn1(unknown)]
        rest: Unknown<'a>,
    }
    assert_unbounded::<coer::Codec, Relay>("Relay", "`unknown`");
    assert_unbounded::<der::Codec, Holder<Any>>("Holder.value", "`Any`");
    assert_unbounded::<der::Codec, Holder<Oid>>("Holder.value", "inline storage");
}

#[test]
fn a_raw_value_is_as_long_as_its_sender_made_it() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct Growing {
        on: bool,
    }
    assert_unbounded::<oer::Codec, Holder<Raw<u8>>>("Holder.value", "canonical");
    assert_unbounded::<ber::Codec, Holder<Raw<u8>>>("Holder.value", "canonical");
    assert_unbounded::<der::Codec, Raw<Holder<Growing>>>("Holder.value", "unknown additions");
    assert_unbounded::<der::Codec, Raw<Holder<Containing<u8, ber::Codec>>>>("Holder.value", "`size`");
}
