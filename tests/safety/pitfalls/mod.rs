//! Kinds of fault that ASN.1 libraries are known for. A round trip hides most, so the octets are worked out from the
//! standards (model-labelled).

mod api;
mod ber;
mod extensibility;
mod jer;
mod oer;
mod schema;
