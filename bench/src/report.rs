//! The results, as tables and as the values that serde turns into JSON.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::{env, fs};

use ranluxpp::Kernel;
use serde::Serialize;

use crate::cases::Name;
use crate::groups::Group;
use crate::measure::estimate_clock;

#[derive(Serialize)]
pub struct Report {
    pub machine: Machine,
    pub rounds: u32,
    pub groups: Vec<GroupResults>,
}

#[derive(Serialize)]
pub struct Machine {
    cpu: String,
    clock_ghz: f64,
    kernel: &'static str,
}

#[derive(Serialize)]
pub struct GroupResults {
    pub name: &'static str,
    pub title: &'static str,
    pub comparisons: Vec<Comparison>,
    /// Generators that no plug-in offers, or that this processor cannot run.
    pub absent: BTreeSet<String>,
}

#[derive(Serialize)]
pub struct Comparison {
    pub ours: Timing,
    pub peer: Option<Timing>,
    /// The peer's time over ours.
    pub ratio: Option<Quartiles>,
    /// The same from each side's fastest round, which a busy machine disturbs least.
    pub ratio_of_bests: Option<f64>,
    pub target: Option<f64>,
}

#[derive(Serialize)]
pub struct Timing {
    #[serde(flatten)]
    pub name: Name,
    pub build: String,
    /// The numbers, products, seedings or skips of all rounds together.
    pub count: u64,
    /// For each of them.
    pub nanoseconds: Quartiles,
}

/// The middle half of the rounds lies between `low` and `high`.
#[derive(Clone, Copy, Serialize)]
pub struct Quartiles {
    pub low: f64,
    pub median: f64,
    pub high: f64,
}

impl Quartiles {
    /// Of at least one sample, to four digits.
    pub fn of(mut samples: Vec<f64>) -> Self {
        samples.sort_by(f64::total_cmp);
        let quantile = |fraction: f64| {
            let place = fraction * (samples.len() - 1) as f64;
            let (below, above) = (samples[place as usize], samples[place.ceil() as usize]);
            rounded(below + (above - below) * place.fract())
        };
        Self {
            low: quantile(0.25),
            median: quantile(0.5),
            high: quantile(0.75),
        }
    }
}

impl Machine {
    pub fn here(kernel: Kernel) -> Self {
        let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let field = |wanted: &str| {
            let mut fields = info.lines().filter_map(|line| line.split_once(':'));
            Some(fields.find(|(name, _)| name.trim() == wanted)?.1.trim())
        };
        let cpu = match ["model name", "cpu family", "model"].map(field) {
            [Some(name), Some(family), Some(model)] => {
                format!("{name} (family {family}, model {model})")
            }
            _ => env::consts::ARCH.to_owned(),
        };
        Self {
            cpu,
            clock_ghz: estimate_clock(),
            kernel: kernel.name(),
        }
    }

    pub fn print(&self, out: &mut impl Write) -> io::Result<()> {
        let Self {
            cpu,
            clock_ghz,
            kernel,
        } = self;
        writeln!(out, "{cpu}, about {clock_ghz:.1} GHz, kernel {kernel}")?;
        writeln!(
            out,
            "Medians of the rounds. A ratio is the peer's time over ours."
        )
    }
}

impl GroupResults {
    pub fn print(&self, out: &mut impl Write) -> io::Result<()> {
        const HEADER: [&str; 9] = [
            "work",
            "ours",
            "ns",
            "peer",
            "ns",
            "ratio",
            "quartiles",
            "bests",
            "target",
        ];
        let mut table = vec![HEADER.map(str::to_owned)];
        table.extend(self.comparisons.iter().map(Comparison::cells));
        let width = |column: usize| table.iter().map(|row| row[column].chars().count()).max();

        writeln!(out, "\n{}: {}", self.name, self.title)?;
        for row in &table {
            let cells = row.iter().enumerate().map(|(column, cell)| {
                let width = width(column).unwrap_or(0);
                match HEADER[column] {
                    "ns" | "ratio" | "bests" => format!("  {cell:>width$}"),
                    _ => format!("  {cell:<width$}"),
                }
            });
            writeln!(out, "{}", cells.collect::<String>().trim_end())?;
        }
        if !self.absent.is_empty() {
            let names: Vec<&str> = self.absent.iter().map(String::as_str).collect();
            writeln!(out, "  not measured: {}", names.join("; "))?;
        }
        Ok(())
    }
}

impl Comparison {
    fn cells(&self) -> [String; 9] {
        let mut cells: [String; 9] = Default::default();
        cells[0] = self.ours.name.work.clone();
        cells[1] = self.ours.name.generator.clone();
        cells[2] = figure(self.ours.nanoseconds.median);
        if let (Some(peer), Some(ratio)) = (&self.peer, self.ratio) {
            let same_work = peer.name.work == self.ours.name.work;
            cells[3] = if same_work {
                peer.name.generator.clone()
            } else {
                peer.name.to_string()
            };
            cells[4] = figure(peer.nanoseconds.median);
            cells[5] = figure(ratio.median);
            cells[6] = format!("{}-{}", figure(ratio.low), figure(ratio.high));
            cells[7] = self.ratio_of_bests.map(figure).unwrap_or_default();
            cells[8] = match self.target {
                Some(target) if ratio.median < target => format!("{target} MISSED"),
                Some(target) => format!("{target} met"),
                None => String::new(),
            };
        }
        cells
    }
}

/// Four significant digits.
pub fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

/// At least three significant digits, without an exponent.
fn figure(value: f64) -> String {
    let decimals = (2.0 - value.log10().floor()).clamp(0.0, 6.0) as usize;
    format!("{value:.decimals$}")
}

pub fn list(out: &mut impl Write, groups: &[Group]) -> io::Result<()> {
    groups
        .iter()
        .try_for_each(|group| writeln!(out, "{:14}{}", group.name, group.title))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quartiles_interpolate_and_ignore_an_outlier() {
        let of = |samples: &[f64]| {
            let Quartiles { low, median, high } = Quartiles::of(samples.to_vec());
            [low, median, high]
        };
        assert_eq!(of(&[7.0]), [7.0; 3]);
        assert_eq!(of(&[4.0, 1.0, 900.0, 2.0, 3.0]), [2.0, 3.0, 4.0]);
        assert_eq!(of(&[1.0, 2.0]), [1.25, 1.5, 1.75]);
    }

    #[test]
    fn figures_keep_three_digits() {
        assert_eq!(
            [0.012345, 1.0, 56.78, 11234.5].map(figure),
            ["0.0123", "1.00", "56.8", "11234"]
        );
    }
}
