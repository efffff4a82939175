//! A status line on standard error, which moves only on a terminal.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

pub struct Progress {
    total_octets: Option<u64>,
    records: u64,
    started: Instant,
    /// When the line was last drawn; None if there is no terminal to draw on.
    drawn: Option<Instant>,
}

impl Progress {
    pub fn new(total_octets: Option<u64>, is_wanted: bool) -> Self {
        let started = Instant::now();
        Self { total_octets, records: 0, started, drawn: (is_wanted && io::stderr().is_terminal()).then_some(started) }
    }

    pub fn records(&self) -> u64 {
        self.records
    }

    /// Counts one record, which ends `octets` into the stream.
    pub fn advance(&mut self, octets: u64) {
        self.records += 1;
        if self.records.is_multiple_of(1024) && self.drawn.is_some_and(|at| at.elapsed() > Duration::from_millis(100)) {
            let percent = self.total_octets.map(|total| format!("{:.0}%: ", 100.0 * octets as f64 / total as f64));
            eprint!("\r{}{}\x1b[K", percent.unwrap_or_default(), self.summary(octets));
            self.drawn = Some(Instant::now());
        }
    }

    pub fn summary(&self, octets: u64) -> String {
        let (megabytes, seconds) = (octets as f64 / 1e6, self.started.elapsed().as_secs_f64());
        format!("{} records, {megabytes:.1} MB in {seconds:.1} s", self.records)
    }
}

/// Clears the line, so that a summary or an error starts on an empty one.
impl Drop for Progress {
    fn drop(&mut self) {
        if self.drawn.is_some() {
            eprint!("\r\x1b[K");
        }
    }
}
