//! The compile-time checks that need to see through other types. Each panics, in a constant, with a whole message.
//!
//! `place` is the field or type to blame, and `names` are the Rust names of its parts, between spaces.

mod defaults;
mod json;
pub(crate) mod message;
mod selectors;
mod tags;

pub use defaults::{default, default_number, default_size, default_text, default_zero};
pub use json::{array, object, unwrapped};
pub use selectors::{Inside, id, selector};
pub use tags::{distinct_tags, relies_on};

use crate::schema::Type;
use message::Message;

/// Reports the flaw of `ty` if it lies with attribute number `attribute`.
#[track_caller]
pub const fn attribute(place: &str, ty: &Type, attribute: u16) {
    if let Some(flaw) = ty.flaw
        && flaw.attribute == attribute
    {
        Message::at(place).text("on this ").text(flaw.kind.name()).text(", ").text(flaw.message).raise();
    }
}

#[track_caller]
pub const fn addition(place: &str, ty: &Type) {
    if !ty.optional {
        let cause = "older senders lack an addition (X.680 52); make it an `Option`, or give it a `default`";
        Message::at(place).text(cause).raise();
    }
}

#[track_caller]
pub const fn required(place: &str, ty: &Type) {
    if !ty.optional {
        let cause = "a `required` member is absent whenever its group is (X.680 25.1); make it an `Option`";
        Message::at(place).text(cause).raise();
    }
}

/// The addition at `index` of an ENUMERATED has a greater number than the addition before it.
#[track_caller]
pub const fn item_order(place: &str, before: &str, ty: &Type, index: usize) {
    if ty.items[index].number <= ty.items[index - 1].number {
        let message = Message::at(place).text("its number is not above that of ").name(before);
        message.text(" (X.680 20.4); number additions in rising order").raise();
    }
}
