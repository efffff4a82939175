//! asn1-zero as a contender.

/// Runs one workload in one rule set: `to_slice` and `from_slice_in` against whatever `$peers` enters.
macro_rules! contest {
    ($workload:literal, $module:ident, $rules:ident, $ty:ty, $value:expr, $peers:expr, $targets:expr) => {{
        use asn1_zero::{Arena, $module};
        use std::hint::black_box;
        let value: &'static $ty = $value;
        let mut contest = peers::harness::Contest::new(peers::harness::Rules::$rules, $module::to_vec(value).unwrap());
        let (wire, mut arena) = (contest.wire, Arena::new());
        contest.encoder("asn1-zero", value, |value, buffer| $module::to_slice(value, buffer).unwrap().len());
        assert!($module::from_slice_in::<$ty>(wire, &arena).unwrap() == *value);
        contest.decode.add("asn1-zero", move || {
            arena.reset();
            black_box(&$module::from_slice_in::<$ty>(black_box(wire), &arena).unwrap());
        });
        $peers(&mut contest);
        contest.run($workload, $targets);
    }};
}
