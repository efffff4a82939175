//! Fifty purchase orders in owned types, so that decoding allocates as the peers' does.

use asn1_zero::Asn1;
use peers::orders::enter;
use peers::{Dice, keep};

#[derive(Asn1, PartialEq)]
struct Order {
    id: u64,
    customer: Customer,
    status: Status,
    lines: Vec<Line>,
    payment: Payment,
    comment: Option<String>,
}

#[derive(Asn1, PartialEq)]
struct Customer {
    name: String,
    email: String,
    verified: bool,
}

#[derive(Asn1, Clone, Copy, PartialEq)]
enum Status {
    Placed,
    Packed,
    Shipped,
    Returned,
}

#[derive(Asn1, PartialEq)]
struct Line {
    article: String,
    quantity: u16,
    cents: i32,
    discount: Option<u8>,
}

#[derive(Asn1, PartialEq)]
enum Payment {
    Card(u32),
    Transfer(String),
}

fn word(dice: &mut Dice, least: u64, most: u64) -> String {
    (0..least + dice.below(most - least + 1)).map(|_| char::from(b'a' + dice.below(26) as u8)).collect()
}

fn line(dice: &mut Dice) -> Line {
    let (quantity, cents) = (1 + dice.below(20) as u16, dice.below(50_000) as i32);
    Line { article: word(dice, 6, 24), quantity, cents, discount: (dice.below(3) == 0).then(|| dice.below(50) as u8) }
}

fn order(dice: &mut Dice) -> Order {
    let name = format!("{} {}{}", word(dice, 3, 9), word(dice, 4, 12), if dice.below(8) == 0 { "é" } else { "" });
    Order {
        id: 9_000_000_000 + dice.below(1 << 30),
        customer: Customer { name, email: format!("{}@example.org", word(dice, 4, 14)), verified: dice.below(2) == 0 },
        status: [Status::Placed, Status::Packed, Status::Shipped, Status::Returned][dice.below(4) as usize],
        lines: (0..=dice.below(6)).map(|_| line(dice)).collect(),
        payment: if dice.below(2) == 0 {
            Payment::Card(dice.below(10_000) as u32)
        } else {
            Payment::Transfer(word(dice, 22, 22))
        },
        comment: (dice.below(5) == 0).then(|| format!("ring at \"{}\", {}", word(dice, 4, 9), word(dice, 10, 60))),
    }
}

pub fn run() {
    let mut dice = Dice::new();
    let orders = keep((0..50).map(|_| order(&mut dice)).collect());
    contest!("owned orders", coer, Coer, Vec<Order>, orders, enter, [5.0, 5.0]);
    contest!("owned orders", der, Der, Vec<Order>, orders, enter, [3.5, 3.5]);
    contest!("owned orders", jer, Jer, Vec<Order>, orders, enter, [2.0, 2.0]);
}
