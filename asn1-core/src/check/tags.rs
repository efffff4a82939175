//! Tags that a decoder could not tell apart.

use super::Message;
use crate::schema::{Component, Kind, Outer, Presence};

/// The component at `index` differs in tag from each earlier one that could stand in its place.
#[track_caller]
pub const fn distinct_tags(place: &str, names: &str, kind: Kind, components: &[Component], index: usize) {
    let own = &components[index];
    let clause = match kind {
        Kind::Choice => " (X.680 29.3)",
        Kind::Set => " (X.680 27.3)",
        _ => " (X.680 25.6)",
    };
    let is_sequence = matches!(kind, Kind::Sequence);
    if own.ty.flaw.is_some() {
        return;
    }
    if !is_sequence && matches!(own.ty.outer(), Outer::Open) {
        Message::at(place)
            .text("an untagged open type can have any tag")
            .text(clause)
            .text("; give it a `tag`")
            .raise();
    }
    let mut at = index;
    while at > 0 && !(is_sequence && always_precedes(&components[at - 1], own)) {
        at -= 1;
        let (earlier, ours, theirs) = (&components[at], own.ty.outer(), components[at].ty.outer());
        if earlier.ty.flaw.is_some() {
            continue;
        }
        if matches!(ours, Outer::Open) || matches!(theirs, Outer::Open) {
            if is_sequence {
                let message = Message::at(place).text("it cannot be told from ").text(absent(earlier));
                let message = message.part(names, components, at);
                let way_out = "; give the open type a `tag`";
                message.text(", as an untagged open type can have any tag").text(clause).text(way_out).raise();
            }
        } else if let Some(tag) = ours.shared_with(&theirs) {
            let message = Message::at(place).text("it shares the tag ").tag(tag).text(" with ");
            let message = if is_sequence { message.text(absent(earlier)) } else { message };
            message.part(names, components, at).text(clause).text("; give one of them another `tag`").raise();
        }
    }
}

/// An addition counts as optional (X.680 25.7), but a required one is absent only if all later additions are.
const fn always_precedes(earlier: &Component, later: &Component) -> bool {
    earlier.is_mandatory() || matches!(earlier.presence, Presence::WithGroup) && later.addition.is_some()
}

/// Whether, without the required member at `required`, the addition at `later` could pass for an earlier component.
pub const fn relies_on(components: &[Component], later: usize, required: usize) -> bool {
    let (ours, mut at) = (components[later].ty.outer(), required + 1);
    while at > 0 && !components[at - 1].is_mandatory() {
        at -= 1;
        let theirs = components[at].ty.outer();
        if matches!(ours, Outer::Open) || matches!(theirs, Outer::Open) || ours.shared_with(&theirs).is_some() {
            return true;
        }
    }
    false
}

const fn absent(component: &Component) -> &'static str {
    if component.addition.is_some() { "the addition " } else { "the optional " }
}
