//! ranluxpp's cases, all through its public interface.

use std::array;
use std::cell::RefCell;
use std::hint::black_box;
use std::rc::Rc;

use anyhow::Result;
use ranluxpp::{
    CompactRanluxpp, Engine, EngineKind, Kernel, Ranluxpp, Residue, Stream, SubtractWithBorrow,
    SwbMethod, U576,
};
use rayon::ThreadPoolBuilder;

use super::loops::{Generator, Number, scattered};
use super::patterns::Draws;
use super::{Case, LARGE_ARRAY_LENGTH};

const BUILD: &str = concat!("ranluxpp ", env!("CARGO_PKG_VERSION"));
const FITS: &str = "two keys always fit";

pub fn cases(kernel: Kernel) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    add_ranluxpp(&mut cases, "ranluxpp", kernel);
    for kernel in Kernel::available() {
        let name = format!("ranluxpp {}", kernel.name());
        add_ranluxpp(&mut cases, &name, kernel);
        add_products(&mut cases, &name, kernel);
    }
    add_products(&mut cases, "ranluxpp", kernel);
    add_patterns(&mut cases, kernel);
    add_streams(&mut cases);
    add_engines(&mut cases, kernel);
    add_direct(&mut cases)?;
    let make = move || seeded(kernel);
    add_threads(
        &mut cases,
        "ranluxpp",
        make,
        Ranluxpp::fill_f64,
        Ranluxpp::par_fill_f64,
    )?;
    let make = move || engine(EngineKind::James, Some(3), kernel).expect("level 3 exists");
    add_threads(
        &mut cases,
        "james 3",
        make,
        Engine::fill_f32,
        Engine::par_fill_f32,
    )?;
    Ok(cases)
}

fn ours<'a, Make>(cases: &'a mut Vec<Case>, name: &'a str, make: Make) -> Generator<'a, Make> {
    Generator {
        cases,
        name,
        build: BUILD,
        make,
    }
}

fn seeded(kernel: Kernel) -> Ranluxpp {
    let mut rng = Ranluxpp::new(1);
    rng.set_kernel(kernel);
    rng
}

fn engine(kind: EngineKind, luxury: Option<u32>, kernel: Kernel) -> Result<Engine> {
    let mut engine = Engine::new(kind, 1u64, luxury)?;
    engine.set_kernel(kernel);
    Ok(engine)
}

fn add_ranluxpp(cases: &mut Vec<Case>, name: &str, kernel: Kernel) {
    let mut generator = ours(cases, name, move || seeded(kernel));
    generator.add_draws(Ranluxpp::next_f64, Ranluxpp::fill_f64);
    generator.add_draws(Ranluxpp::next_f32, Ranluxpp::fill_f32);
    generator.add_draws(Ranluxpp::next_u64, Ranluxpp::fill_u64);
    generator.add_next_and_fill("normal", Ranluxpp::next_normal, Ranluxpp::fill_normal);
    generator.add_next_and_fill(
        "exponential",
        Ranluxpp::next_exponential,
        Ranluxpp::fill_exponential,
    );
    generator.add_steps("seed", |_, index| {
        Ranluxpp::new(scattered(index)).next_f64()
    });
    generator.add_steps("jump", |rng, index| {
        rng.jump_steps(scattered(index));
        rng.next_f64()
    });
}

fn add_products(cases: &mut Vec<Case>, name: &str, kernel: Kernel) {
    let factor = |first: u64| array::from_fn(|i| scattered(first + i as u64));
    let mut generator = ours(cases, name, move || (factor(0), factor(9), [0; 18]));
    // As on the peers' side, the factors and the product stay where they are.
    generator.add_steps("product", move |(a, b, product), _| {
        ranluxpp::internal::wide_product(
            kernel,
            black_box(a),
            black_box(b),
            black_box(&mut *product),
        );
        product[17]
    });
    generator.add("modular-product", move |(a, b, _), repeats| {
        let residue = |limbs| Residue::new(U576::from_limbs(limbs)).expect("below the modulus");
        let (mut state, multiplier) = (residue(*a), residue(*b));
        for _ in 0..repeats {
            kernel.multiply_assign(&mut state, &multiplier);
        }
        state.value().to_limbs()[0]
    });
}

impl Draws for Ranluxpp {
    #[inline(always)]
    fn double(&mut self) -> f64 {
        self.next_f64()
    }

    #[inline(always)]
    fn float(&mut self) -> f32 {
        self.next_f32()
    }

    #[inline(always)]
    fn word(&mut self) -> u32 {
        self.next_u32()
    }

    #[inline(always)]
    fn fill(&mut self, array: &mut [f64]) {
        self.fill_f64(array);
    }
}

/// An event or a site gets the child stream of its number.
fn add_patterns(cases: &mut Vec<Case>, kernel: Kernel) {
    let run = Stream::new(1);
    let child = move |index| run.child(index).expect(FITS);
    ours(cases, "ranluxpp", move || seeded(kernel)).add_patterns(move |index| child(index).into());
    ours(cases, "compact", || CompactRanluxpp::new(1))
        .add_sites(move |index| child(index).into(), CompactRanluxpp::next_f64);
}

fn add_streams(cases: &mut Vec<Case>) {
    let root = || Stream::new(scattered(0));
    let first = |stream: Stream| Ranluxpp::from(stream).next_f64();
    ours(cases, "child, small key", root).add_steps("seed", move |parent, index| {
        first(parent.child(index).expect(FITS))
    });
    let keyed =
        move |parent: &mut Stream, index| first(parent.child(scattered(index)).expect(FITS));
    ours(cases, "child, 64-bit key", root).add_steps("seed", keyed);
    let child = move || root().child(scattered(1)).expect(FITS);
    ours(cases, "grandchild, 64-bit keys", child).add_steps("seed", keyed);
    ours(cases, "hashed child", root).add_steps("seed", move |parent, index| {
        first(parent.hashed_child(&index.to_le_bytes()))
    });
    ours(cases, "consecutive children", root).add("stream", |parent, repeats| {
        let children = parent.children(0..repeats).expect(FITS);
        children.map(|child| _ = black_box(&child)).count() as u64
    });

    let mut compact = ours(cases, "compact", || CompactRanluxpp::new(1));
    compact.add_steps("next-f64", |rng, _| rng.next_f64());
    compact.add_steps("seed", |_, index| {
        CompactRanluxpp::new(scattered(index)).next_f64()
    });
}

/// Every engine but the default, as "NAME" and as "NAME LUXURY".
fn add_engines(cases: &mut Vec<Case>, kernel: Kernel) {
    let luxuries = [0, 1, 2, 3, 4, 24, 2048].map(Some);
    for &kind in EngineKind::ALL
        .iter()
        .filter(|&&kind| kind != EngineKind::Ranluxpp)
    {
        for luxury in luxuries.into_iter().chain([None]) {
            let Ok(fresh) = engine(kind, luxury, kernel) else {
                continue;
            };
            let name = luxury.map_or(kind.to_string(), |luxury| format!("{kind} {luxury}"));
            let mut generator = ours(cases, &name, move || fresh.clone());
            generator.add_draws(Engine::next_f64, Engine::fill_f64);
            generator.add_draws(Engine::next_f32, Engine::fill_f32);
            generator.add_draws(Engine::next_int, Engine::fill_int);
            generator.add_steps("next-u64", |engine, _| engine.next_u64());

            let native = kind.native_type();
            let draw = move |engine: &mut Engine| match native {
                ranluxpp::NumberType::Int => engine.next_int(),
                _ => engine.next_f64().bits(),
            };
            let unused_seed_bits = if kind.has_keys() { 0 } else { 33 };
            generator.add_steps("seed", move |_, index| {
                // The few seeds that an engine refuses cost a refusal instead.
                let mut seeded = Engine::new(kind, scattered(index) >> unused_seed_bits, luxury);
                seeded.as_mut().map_or(0, draw)
            });
            for (work, distance) in [("skip-1e5", 100_000u64), ("skip-1e9", 1_000_000_000)] {
                generator.add_steps(work, move |engine, _| {
                    engine.skip(native, distance);
                    draw(engine)
                });
            }
        }
    }
}

/// The appendix's generator, by each method that runs here.
fn add_direct(cases: &mut Vec<Case>) -> Result<()> {
    for &method in SwbMethod::ALL {
        let mut fresh = SubtractWithBorrow::new(1, method.lanes())?;
        if fresh.set_method(method).is_ok() {
            ours(cases, &format!("direct {method}"), move || fresh.clone())
                .add_draws(SubtractWithBorrow::next_f32, SubtractWithBorrow::fill_f32);
        }
    }
    Ok(())
}

type LargeFill<G, T> = Rc<dyn Fn(&mut G, &mut [T])>;

/// A large fill on one thread and on two, and what the machine gives two separate generators.
fn add_threads<G: Clone + Send + 'static, T: Number>(
    cases: &mut Vec<Case>,
    name: &str,
    make: impl Fn() -> G + Copy + 'static,
    fill: fn(&mut G, &mut [T]),
    par_fill: fn(&mut G, &mut [T]),
) -> Result<()> {
    let pool = Rc::new(ThreadPoolBuilder::new().num_threads(2).build()?);
    // One array for all rounds, so that no page fault is timed.
    let shared = Rc::new(RefCell::new(Vec::new()));
    let mut add = |name: &str, fill: LargeFill<G, T>| {
        let shared = shared.clone();
        let work = format!("large-fill-{}", T::NAME);
        ours(cases, name, make).add(&work, move |state, repeats| {
            let array = &mut *shared.borrow_mut();
            array.resize(LARGE_ARRAY_LENGTH, T::default());
            (0..repeats).fold(0, |digest, _| {
                fill(state, array);
                digest ^ black_box(&*array)[LARGE_ARRAY_LENGTH - 1].bits()
            })
        });
    };
    add(name, Rc::new(fill));
    let threads = pool.clone();
    add(
        &format!("{name}, 2 threads"),
        Rc::new(move |state, array| threads.install(|| par_fill(state, array))),
    );
    add(
        &format!("{name}, 2 separate generators"),
        Rc::new(move |state, array| {
            let (low, high) = array.split_at_mut(array.len() / 2);
            let mut twin = state.clone();
            pool.join(|| fill(state, low), || fill(&mut twin, high));
        }),
    );
    Ok(())
}
