//! What is compared with what.

use std::collections::BTreeSet;

use ranluxpp::Kernel;

use crate::cases::{Case, Name};

/// Rows whose cases are timed in the same rounds.
pub struct Group {
    pub name: &'static str,
    pub title: &'static str,
    pub rows: Vec<Row>,
    /// How many numbers a fast case draws over all rounds, where the paper fixes that.
    pub numbers: Option<u64>,
}

pub struct Row {
    pub ours: Name,
    pub peer: Name,
    /// Both sides must give the same results, which shows that they do the same work.
    pub same_results: bool,
}

fn row(work: &str, ours: &str, peer: &str) -> Row {
    Row {
        ours: Name::new(ours, work),
        peer: Name::new(peer, work),
        same_results: false,
    }
}

impl Row {
    fn same(mut self) -> Self {
        self.same_results = true;
        self
    }
}

pub fn all(kernel: Kernel, plugged: &[Case]) -> Vec<Group> {
    let group = |name, title, rows| Group {
        name,
        title,
        rows,
        numbers: None,
    };
    let mut groups = vec![
        group(
            "everyday",
            "The default engine in the ways that programs use it",
            everyday(),
        ),
        group("distributions", "Normals and exponentials", distributions()),
        group(
            "author",
            "Each kernel against the author's assembly",
            author(),
        ),
        group("popular", "More of today's popular generators", popular()),
        group(
            "streams",
            "Keyed streams and the compact generator",
            streams(),
        ),
        group("threads", "A large fill on two threads", threads()),
        group(
            "classic-fill",
            "Each engine against its original, in arrays",
            classic("fill"),
        ),
        group(
            "classic-next",
            "Each engine against its original, one call a number",
            classic("next"),
        ),
        group(
            "seeding",
            "Seeding and skipping, each with the next number",
            seeding(),
        ),
        group(
            "product",
            "The paper's Table 2: the product of 9 by 9 limbs",
            product(),
        ),
        group(
            "modular",
            "The paper's Table 3: one dependent modular product",
            products("modular-product"),
        ),
        Group {
            numbers: Some(1_000_000_000),
            ..group("sums", "The paper's Table 4: sums of numbers", sums(kernel))
        },
        group(
            "appendix",
            "The paper's Table 5: the direct generator at p = 408",
            appendix(),
        ),
        group(
            "swb",
            "The engines that give the direct generator's numbers",
            swb_engines(),
        ),
    ];
    let rows = others(&groups, plugged);
    groups.push(group(
        "others",
        "Plugged-in generators that no other group names",
        rows,
    ));
    groups
}

fn with_kernel(name: &str) -> String {
    format!("ranluxpp {name}")
}

/// All that docs/performance.md says of the default engine, so that each figure is measured once.
fn everyday() -> Vec<Row> {
    let in_arrays = [
        "Lüscher ranlxd 2",
        "ROOT RANLUX++ 2048",
        "GSL ranlxd2",
        "std::ranlux48",
        "xoshiro256++ in 8 lanes",
        "dSFMT",
        "Randompack",
        "Randompack RANLUX++",
        "Philox4x64",
        "ChaCha8",
        "std::mt19937_64",
        "ROOT MIXMAX 17",
    ];
    let kernels = Kernel::available().map(|kernel| with_kernel(kernel.name()));
    let others = kernels.chain(in_arrays.map(str::to_owned));
    let mut rows: Vec<_> = others
        .map(|other| row("fill-f64", "ranluxpp", &other))
        .collect();
    rows.extend(["fill-f64", "next-f64"].map(|work| row(work, "ranluxpp", "Sibidanov").same()));
    let uses = [
        "fill-f64",
        "fill-f32",
        "fill-int",
        "fills-of-96",
        "fills-of-1",
        "next-f64",
        "site-then-f64",
        "f32-then-f64",
        "seed",
        "event-of-100",
        "event-of-1000",
        "sites",
    ];
    for peer in ["xoshiro256++", "PCG64", "MT19937-64"] {
        rows.extend(uses.map(|work| row(work, "ranluxpp", peer)));
        rows.push(row("sites", "compact", peer));
    }
    rows
}

fn distributions() -> Vec<Row> {
    let peers = [
        "std::mt19937_64",
        "Boost ziggurat on xoshiro256++",
        "Randompack",
        "Randompack RANLUX++",
        "MKL inversion on SFMT",
    ];
    let mut rows = Vec::new();
    for work in ["fill-normal", "next-normal", "fill-exponential"] {
        let offering = peers
            .iter()
            .filter(|peer| work != "next-normal" || !peer.starts_with("MKL"));
        rows.extend(offering.map(|peer| row(work, "ranluxpp", peer)));
    }
    for kernel in Kernel::available() {
        rows.push(row("fill-normal", "ranluxpp", &with_kernel(kernel.name())).same());
    }
    for (ours, other) in [
        ("next-normal", "next-f64"),
        ("fill-normal", "fill-f64"),
        ("next-exponential", "next-normal"),
        ("fill-exponential", "fill-normal"),
    ] {
        rows.push(Row {
            peer: Name::new("ranluxpp", other),
            ..row(ours, "ranluxpp", "")
        });
    }
    rows
}

fn author() -> Vec<Row> {
    let mut rows = Vec::new();
    for work in ["fill-f64", "fill-f32", "next-f64", "next-f32"] {
        let kernels = Kernel::available().map(|kernel| with_kernel(kernel.name()));
        rows.extend(kernels.map(|ours| row(work, &ours, "Sibidanov").same()));
    }
    rows
}

/// The comparisons with popular generators that `everyday` leaves out.
fn popular() -> Vec<Row> {
    let mut rows = vec![row("fill-f64", "ranluxpp", "ChaCha12")];
    for work in ["fill-f32", "fill-int", "next-f64"] {
        let peers = ["ChaCha8", "ChaCha12", "std::mt19937_64"];
        rows.extend(peers.map(|peer| row(work, "ranluxpp", peer)));
    }
    rows.extend(["dSFMT", "ROOT MIXMAX 17"].map(|peer| row("next-f64", "ranluxpp", peer)));
    rows.extend(["ChaCha8", "ChaCha12"].map(|peer| row("seed", "ranluxpp", peer)));
    for engine in ["root-ranluxpp", "ranlxd", "james"] {
        rows.extend(["next-f64", "next-u64"].map(|work| row(work, engine, "xoshiro256++")));
    }
    rows
}

fn streams() -> Vec<Row> {
    vec![
        row("seed", "child, small key", "ranluxpp"),
        row("seed", "child, 64-bit key", "ranluxpp"),
        row("seed", "grandchild, 64-bit keys", "ranluxpp"),
        row("seed", "hashed child", "ranluxpp"),
        Row {
            // About one product a stream.
            peer: Name::new("ranluxpp", "modular-product"),
            ..row("stream", "consecutive children", "")
        },
        row("seed", "compact", "ranluxpp").same(),
        row("next-f64", "compact", "Sibidanov").same(),
    ]
}

fn threads() -> Vec<Row> {
    let rows = |work, name| {
        [
            row(work, &format!("{name}, 2 threads"), name).same(),
            row(work, &format!("{name}, 2 separate generators"), name),
        ]
    };
    let all = [
        rows("large-fill-f64", "ranluxpp"),
        rows("large-fill-f32", "james 3"),
    ];
    all.into_iter().flatten().collect()
}

/// `draw` is "fill" or "next". Each engine gives the type that its original returns.
fn classic(draw: &str) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut add = |number: &str, ours: &str, original: &str| {
        rows.push(row(&format!("{draw}-{number}"), ours, original).same());
    };
    add("f64", "clhep-ranluxpp", "CLHEP RanluxppEngine");
    let with_luxuries: [(_, _, _, &[u32]); 6] = [
        ("f64", "root-ranluxpp", "ROOT RANLUX++", &[24, 2048]),
        ("f32", "james", "CERNLIB RANLUX", &[0, 1, 2, 3, 4]),
        (
            "f64",
            "clhep-ranlux",
            "CLHEP RanluxEngine",
            &[0, 1, 2, 3, 4],
        ),
        ("f64", "root-trandom1", "ROOT TRandom1", &[0, 1, 2, 3, 4]),
        ("f32", "ranlxs", "Lüscher ranlxs", &[0, 1, 2]),
        ("f64", "ranlxd", "Lüscher ranlxd", &[1, 2]),
    ];
    for (number, ours, original, luxuries) in with_luxuries {
        for luxury in luxuries {
            add(
                number,
                &format!("{ours} {luxury}"),
                &format!("{original} {luxury}"),
            );
        }
    }
    for name in GSL {
        add("f64", &format!("gsl-{name}"), &format!("GSL {name}"));
    }
    for name in STANDARD {
        add(
            "int",
            &format!("std-{}", name.replace('_', "-")),
            &format!("std::{name}"),
        );
    }
    rows
}

const GSL: [&str; 7] = [
    "ranlux",
    "ranlux389",
    "ranlxs0",
    "ranlxs1",
    "ranlxs2",
    "ranlxd1",
    "ranlxd2",
];
const STANDARD: [&str; 4] = ["ranlux24_base", "ranlux48_base", "ranlux24", "ranlux48"];

fn seeding() -> Vec<Row> {
    vec![
        row("seed", "ranluxpp", "Sibidanov").same(),
        row("seed", "root-ranluxpp", "ROOT RANLUX++ 2048").same(),
        row("seed", "std-ranlux24", "std::ranlux24"),
        row("seed", "std-ranlux48", "std::ranlux48"),
        row("seed", "gsl-ranlxd2", "GSL ranlxd2"),
        row("jump", "ranluxpp", "Sibidanov"),
        row("skip-1e9", "root-ranluxpp", "ROOT RANLUX++ 2048").same(),
        row("skip-1e5", "std-ranlux48", "std::ranlux48").same(),
    ]
}

/// The scalar kernels, each beside the author's for the same instructions.
fn products(work: &str) -> Vec<Row> {
    let pairs = [
        ("portable", "mul"),
        ("mulx", "mulx"),
        ("mulx-adx", "mulx/adx"),
    ];
    let row = |(ours, his)| row(work, &with_kernel(ours), &format!("Sibidanov {his}")).same();
    pairs.map(row).into()
}

fn product() -> Vec<Row> {
    let mut rows = products("product");
    for kernel in ["portable", "mulx", "mulx-adx"] {
        rows.push(row("product", &with_kernel(kernel), "GMP mpn_mul_n").same());
    }
    rows
}

fn sums(kernel: Kernel) -> Vec<Row> {
    const BOTH: &[&str] = &["f64", "f32"];
    let mut peers: Vec<(String, &[&str])> = Vec::new();
    peers.extend(["empty call", "std::minstd_rand", "std::mt19937_64"].map(|n| (n.into(), BOTH)));
    peers.extend(STANDARD.map(|name| (format!("std::{name}"), BOTH)));
    peers.extend(GSL.map(|name| (format!("GSL {name}"), BOTH)));
    for (name, numbers) in [
        ("CLHEP RanluxEngine 4", &["f64"]),
        ("ROOT TRandom1 4", &["f64"]),
        ("CERNLIB RANLUX 4", &["f32"]),
        ("Lüscher ranlxs 2", &["f32"]),
        ("Lüscher ranlxd 2", &["f64"]),
    ] {
        peers.push((name.into(), numbers));
    }
    peers.push(("Sibidanov".into(), BOTH));
    let other_kernels = Kernel::available().filter(|other| other.name() != kernel.name());
    peers.extend(other_kernels.map(|other| (with_kernel(other.name()), BOTH)));

    let mut rows = Vec::new();
    for way in ["sum-calls", "sum-arrays"] {
        for number in BOTH {
            let offering = peers.iter().filter(|(_, numbers)| numbers.contains(number));
            rows.extend(
                offering.map(|(peer, _)| row(&format!("{way}-{number}"), "ranluxpp", peer)),
            );
        }
    }
    rows
}

// The author has no generator of 16 lanes, so his widest stands in.
fn appendix() -> Vec<Row> {
    let pairs = [
        ("direct scalar", "scalar"),
        ("direct borrow-chain", "scalar asm"),
        ("direct sse2", "SSE2"),
        ("direct avx2", "AVX2"),
        ("direct avx512", "AVX2"),
    ];
    appendix_rows(&["sum-calls-f32", "next-f32", "fill-f32"], &pairs)
}

fn swb_engines() -> Vec<Row> {
    let pairs = [
        ("swb", "scalar asm"),
        ("swb-4", "SSE2"),
        ("swb-8", "AVX2"),
        ("swb-16", "AVX2"),
    ];
    appendix_rows(&["next-f32", "fill-f32"], &pairs)
}

fn appendix_rows(works: &[&str], pairs: &[(&str, &str)]) -> Vec<Row> {
    let mut rows = Vec::new();
    for work in works {
        for (ours, his) in pairs {
            rows.push(row(work, ours, &format!("Sibidanov {his}")));
        }
    }
    rows
}

fn others(groups: &[Group], plugged: &[Case]) -> Vec<Row> {
    let rows = groups.iter().flat_map(|group| &group.rows);
    let named: BTreeSet<_> = rows.map(|row| &row.peer.generator).collect();
    let names: BTreeSet<_> = plugged.iter().map(|case| &case.name).collect();
    let unnamed = names
        .into_iter()
        .filter(|name| !named.contains(&name.generator));
    unnamed
        .map(|name| row(&name.work, "ranluxpp", &name.generator))
        .collect()
}
