//! Times derived code, with all checks on, beside other libraries. docs/performance.md has the method and the results.

#[macro_use]
mod ours;

mod certificates;
mod ldap;
mod orders;
mod personnel;
mod signed_message;
mod telemetry;

fn main() {
    peers::harness::print_heading();
    personnel::run();
    telemetry::run();
    signed_message::run();
    certificates::run();
    ldap::run();
    orders::run();
}
