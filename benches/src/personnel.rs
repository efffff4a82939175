//! The personnel record of X.696 Annex A.

#[path = "../../examples/personnel/schema.rs"]
mod schema;

use peers::personnel::enter;
use schema::{JOHN_SMITH, PersonnelRecord};

pub fn run() {
    contest!("personnel", coer, Coer, PersonnelRecord, &JOHN_SMITH, enter, [5.0, 6.0]);
    contest!("personnel", der, Der, PersonnelRecord, &JOHN_SMITH, enter, [3.5, 5.0]);
    contest!("personnel", jer, Jer, PersonnelRecord, &JOHN_SMITH, enter, [2.5, 2.0]);
}
