//! Times derived code, with all checks on, beside other libraries. docs/performance.md has the method and the results.

#[macro_use]
mod ours;

mod orders;
mod personnel;
mod telemetry;

fn main() {
    peers::harness::print_heading();
    personnel::run();
    telemetry::run();
    orders::run();
}
