//! Purchase orders in owned types: strings, vectors, options and a choice.

use crate::harness::Contest;
use crate::{rasn_cells, serde_cells};
use rasn::prelude::*;
use serde::{Deserialize, Serialize};

pub fn enter(contest: &mut Contest) {
    rasn_cells::enter::<Vec<Order>>("rasn", contest);
    serde_cells::enter::<Vec<Order>>(contest, |_| true);
}

#[derive(AsnType, Decode, Encode, Serialize, Deserialize, PartialEq)]
#[rasn(automatic_tags)]
struct Order {
    id: u64,
    customer: Customer,
    status: Status,
    lines: Vec<Line>,
    payment: Payment,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    comment: Option<String>,
}

#[derive(AsnType, Decode, Encode, Serialize, Deserialize, PartialEq)]
#[rasn(automatic_tags)]
struct Customer {
    name: String,
    email: String,
    verified: bool,
}

#[derive(AsnType, Decode, Encode, Serialize, Deserialize, Clone, Copy, Debug, PartialEq)]
#[rasn(enumerated)]
#[serde(rename_all = "camelCase")]
enum Status {
    Placed,
    Packed,
    Shipped,
    Returned,
}

#[derive(AsnType, Decode, Encode, Serialize, Deserialize, PartialEq)]
#[rasn(automatic_tags)]
struct Line {
    article: String,
    quantity: u16,
    cents: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    discount: Option<u8>,
}

#[derive(AsnType, Decode, Encode, Serialize, Deserialize, PartialEq)]
#[rasn(choice, automatic_tags)]
#[serde(rename_all = "camelCase")]
enum Payment {
    Card(u32),
    Transfer(String),
}
