//! Shows how time and heap grow from a usual size to ten times that: `cargo run --release --example scaling`.

#[path = "../tests/safety/heap.rs"]
mod heap;

use asn1_zero::{Arena, Asn1, Integer, OwnedInteger, coer, der, jer};
use std::hint::black_box;
use std::io::{self, Read};
use std::time::{Duration, Instant};

#[derive(Asn1)]
struct Bag(#[asn1(set_of)] Vec<u32>);

#[derive(Asn1)]
struct Nest(Vec<Nest>);

/// To it, all components are unknown additions.
#[derive(Asn1)]
#[asn1(extensible)]
struct Narrow {}

struct OneOctet<'a>(&'a [u8], bool);

/// Would block before each octet.
impl Read for OneOctet<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 ^= true;
        if self.1 { Err(io::ErrorKind::WouldBlock.into()) } else { self.0.read(&mut buffer[..1]) }
    }
}

/// The least time of many runs, which a busy machine disturbs least, and the peak of the heap.
fn measure<R>(mut work: impl FnMut() -> R) -> (Duration, usize) {
    let (began, mut least, mut runs) = (Instant::now(), Duration::MAX, 0);
    while runs < 20 || began.elapsed() < Duration::from_millis(200) {
        let start = Instant::now();
        black_box(work());
        (least, runs) = (least.min(start.elapsed()), runs + 1);
    }
    (least, heap::peak(work).1)
}

fn cell(usual: usize, run: impl Fn(usize) -> (Duration, usize)) -> String {
    let ((time, heap), (more_time, more_heap)) = (run(usual), run(10 * usual));
    let heap =
        if heap == 0 { format!("{more_heap} B") } else { format!("{heap} B ×{:.1}", more_heap as f64 / heap as f64) };
    format!("{:.1} µs ×{:.1}; {heap}", time.as_secs_f64() * 1e6, more_time.div_duration_f64(time))
}

macro_rules! row {
    ($name:literal, $usual:literal, |$module:ident, $size:ident| $run:expr) => {
        let cells = [
            {
                use coer as $module;
                cell($usual, |$size| $run)
            },
            {
                use der as $module;
                cell($usual, |$size| $run)
            },
            {
                use jer as $module;
                cell($usual, |$size| $run)
            },
        ];
        println!("| {} | {} | {} |", $name, $usual, cells.join(" | "));
    };
}

/// Numbers of ten digits, in no order.
fn numbers(count: usize) -> Vec<u32> {
    (0..count as u32).map(|index| index.wrapping_mul(0x9e37_79b9) >> 2 | 1 << 30).collect()
}

fn nest(depth: usize) -> Nest {
    (1..depth).fold(Nest(vec![]), |inner, _| Nest(vec![inner]))
}

/// A `Narrow` with so many additions, each a NULL.
fn wide(rules: asn1_zero::Rules, count: usize) -> Vec<u8> {
    match rules {
        asn1_zero::Rules::Der => der::to_vec(&vec![(); count]).unwrap(),
        asn1_zero::Rules::Jer => {
            let members: Vec<_> = (0..count).map(|index| format!("\"m{index:05}\":null")).collect();
            format!("{{{}}}", members.join(",")).into()
        }
        _ => {
            let bitmap: asn1_zero::OwnedBitString = (0..count).map(|_| true).collect();
            [vec![0x80], coer::to_vec(&bitmap).unwrap(), vec![0; count]].concat()
        }
    }
}

fn main() {
    println!("| Work | Usual size | COER | DER | JER |\n|---|---|---|---|---|");
    row!("Encode a list", 1000, |rules, size| {
        let list = numbers(size);
        measure(|| rules::to_vec(&list).unwrap())
    });
    row!("Decode it into a `Vec`", 1000, |rules, size| {
        let wire = rules::to_vec(&numbers(size)).unwrap();
        measure(|| rules::from_slice::<Vec<u32>>(&wire).unwrap())
    });
    row!("Decode lists of lists into an arena", 1000, |rules, size| {
        let wire = rules::to_vec(&vec![[1u32, 2]; size]).unwrap();
        measure(|| rules::from_slice_in::<&[&[u32]]>(&wire, &Arena::new()).unwrap().len())
    });
    row!("Encode a shuffled SET OF", 1000, |rules, size| {
        let bag = Bag(numbers(size));
        measure(|| rules::to_vec(&bag).unwrap())
    });
    row!("Decode it, checking the order", 1000, |rules, size| {
        let wire = rules::to_vec(&Bag(numbers(size))).unwrap();
        measure(|| rules::from_slice::<Bag>(&wire).unwrap())
    });
    row!("Skip unknown components", 1000, |rules, size| {
        let wire = wide(<rules::Codec as asn1_zero::Codec>::RULES, size);
        measure(|| rules::from_slice::<Narrow>(&wire).unwrap())
    });
    row!("Encode nested lists, by depth", 12, |rules, size| {
        let value = nest(size);
        measure(|| rules::to_vec(&value).unwrap())
    });
    row!("Decode them", 12, |rules, size| {
        let wire = rules::to_vec(&nest(size)).unwrap();
        measure(|| rules::from_slice::<Nest>(&wire).unwrap())
    });
    row!("Encode an integer, by octets", 800, |rules, size| {
        let octets = vec![0x5a; size];
        measure(|| rules::to_vec(&Integer::from_be_bytes(&octets)).unwrap())
    });
    row!("Decode it", 800, |rules, size| {
        let wire = rules::to_vec(&Integer::from_be_bytes(&vec![0x5a; size])).unwrap();
        measure(|| rules::from_slice::<OwnedInteger>(&wire).unwrap())
    });
    row!("Read a list with `WouldBlock` before each octet", 100, |rules, size| {
        let wire = rules::to_vec(&numbers(size)).unwrap();
        measure(|| {
            let mut records = rules::Records::new(OneOctet(&wire, false));
            (0..=wire.len()).find_map(|_| records.read::<Vec<u32>>().ok()).unwrap()
        })
    });
}
