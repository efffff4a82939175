//! Times contenders in turn, in short rounds, so that a drifting machine slows them all alike.

use crate::counting::allocations;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 600;
const ROUND: Duration = Duration::from_micros(200);

#[derive(Clone, Copy, PartialEq)]
pub enum Rules {
    Coer,
    Der,
    Jer,
}

struct Contender {
    name: &'static str,
    repeat: Box<dyn FnMut(u32)>,
}

/// Everyone who does one job. The first contender is ours.
#[derive(Default)]
pub struct Cell(Vec<Contender>);

/// One workload in one rule set.
pub struct Contest {
    pub rules: Rules,
    /// What each encoder must write, and each decoder reads.
    pub wire: &'static [u8],
    pub encode: Cell,
    pub decode: Cell,
}

impl Contest {
    pub fn new(rules: Rules, wire: Vec<u8>) -> Self {
        Self { rules, wire: wire.leak(), encode: Cell::default(), decode: Cell::default() }
    }

    /// An encoder that gets a reused buffer with room to spare, leaves its encoding at the start, and returns its length.
    pub fn encoder<T: ?Sized>(
        &mut self,
        name: &'static str,
        value: &'static T,
        encode: impl Fn(&T, &mut Vec<u8>) -> usize + 'static,
    ) {
        let mut buffer = vec![0; self.wire.len() + 256];
        let len = encode(value, &mut buffer);
        assert!(buffer[..len] == *self.wire, "{name} writes other octets");
        self.encode.add(name, move || _ = black_box(encode(black_box(value), black_box(&mut buffer))));
    }

    /// A decoder that returns its value, whose drop is timed too.
    pub fn decoder<T: PartialEq>(
        &mut self,
        name: &'static str,
        expected: &T,
        mut decode: impl FnMut(&'static [u8]) -> T + 'static,
    ) {
        let wire = self.wire;
        assert!(decode(wire) == *expected, "{name} reads another value");
        self.decode.add(name, move || _ = black_box(&decode(black_box(wire))));
    }

    /// Prints a row for encoding and one for decoding. The targets are ratios to the fastest peer.
    pub fn run(self, workload: &str, targets: [f64; 2]) {
        let rules = match self.rules {
            Rules::Coer => "COER",
            Rules::Der => "DER",
            Rules::Jer => "JER",
        };
        self.encode.run(&format!("{workload} {rules} encode"), targets[0]);
        self.decode.run(&format!("{workload} {rules} decode"), targets[1]);
    }
}

pub fn print_heading() {
    println!("| Cell | Ours, ns | Allocations | Fastest peer | Its ns | Its allocations | Ratio | Target |");
    println!("|---|--:|--:|---|--:|--:|--:|--:|");
}

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

impl Contender {
    /// Nanoseconds for one operation, after one that warms the caches.
    fn time(&mut self, count: u32) -> f64 {
        (self.repeat)(1);
        let start = Instant::now();
        (self.repeat)(count);
        start.elapsed().as_nanos() as f64 / f64::from(count)
    }

    fn count_per_round(&mut self) -> u32 {
        (0..8).fold(1, |count, _| count.max((ROUND.as_nanos() as f64 / self.time(count)) as u32))
    }
}

impl Cell {
    /// Any operation, which the caller has checked.
    pub fn add(&mut self, name: &'static str, mut operation: impl FnMut() + 'static) {
        self.0.push(Contender { name, repeat: Box::new(move |count| (0..count).for_each(|_| operation())) });
    }

    /// A first argument keeps only the cells whose name contains it. With a second, ours just runs that many times, for a
    /// profiler.
    fn run(mut self, name: &str, target: f64) {
        let mut arguments = std::env::args().skip(1);
        if arguments.next().is_some_and(|filter| !name.contains(&filter)) {
            return;
        }
        if let Some(count) = arguments.next() {
            return profile(&mut self.0[0], count.parse().expect("the second argument is a count"));
        }
        let counts: Vec<_> = self.0.iter_mut().map(Contender::count_per_round).collect();
        let mut samples = vec![Vec::new(); counts.len()];
        for turn in 0..ROUNDS * counts.len() {
            let index = (turn + turn / counts.len()) % counts.len();
            samples[index].push(self.0[index].time(counts[index]));
        }
        let ratio_of =
            |peer: usize| median(samples[peer].iter().zip(&samples[0]).map(|(theirs, ours)| theirs / ours).collect());
        let fastest = (1..counts.len()).map(|peer| (ratio_of(peer), peer)).min_by(|a, b| a.0.total_cmp(&b.0));
        let (ratio, peer) = fastest.expect("each cell has a peer");
        let [ours, theirs] =
            [0, peer].map(|index| (median(samples[index].clone()), allocations(|| (self.0[index].repeat)(1))));
        let (peer, verdict) = (self.0[peer].name, if ratio < target { ", missed" } else { "" });
        println!(
            "| {name} | {:.0} | {} | {peer} | {:.0} | {} | {ratio:.1} | {target}{verdict} |",
            ours.0, ours.1, theirs.0, theirs.1
        );
    }
}

/// Apart, so that callgrind can collect just this: `--toggle-collect='*harness::profile'`.
#[inline(never)]
fn profile(contender: &mut Contender, count: u32) {
    (contender.repeat)(count);
    black_box(());
}
