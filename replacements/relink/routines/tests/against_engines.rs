//! The routines beside the core's engines and its checked readers of states. The calls and the damage
//! to states are random. The repository's tests/relink compares them with the originals' records.

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind, Ranluxpp};
use ranluxpp_relink::cernlib::Cernlib;
use ranluxpp_relink::luscher::{Layout, Luscher, Precision};
use ranluxpp_relink::{Slot, Unrounded};

struct Random(Ranluxpp);

impl Random {
    fn below(&mut self, limit: u32) -> u32 {
        self.0.next_u32() % limit
    }

    fn length(&mut self) -> usize {
        let limit = [3, 10, 100, 4000][self.below(4) as usize];
        self.below(limit) as usize
    }

    /// Changes one integer, which is mostly one of the last eight, or none.
    fn damage(&mut self, integers: &mut [i32]) {
        let among = [8, integers.len() as u32 - 1][self.below(2) as usize];
        let step = [0, 1, 4, 100, 10_000, 1 << 24, 1 << 31][self.below(7) as usize];
        let integer = &mut integers[integers.len() - 1 - self.below(among) as usize];
        *integer = integer.wrapping_add((self.below(5) as i32 - 2).wrapping_mul(step));
    }
}

fn doubles(engine: &mut Engine, count: usize) -> Vec<f64> {
    (0..count).map(|_| engine.next_f64()).collect()
}

#[test]
fn cernlib() {
    let mut random = Random(Ranluxpp::new(1));
    let (real4, real8) = (
        Cernlib::<f32>::new(|_, _| ()),
        Cernlib::<Unrounded>::new(|_, _| ()),
    );
    for _ in 0..150 {
        let (seed, p) = (1 + random.below(1 << 30), 24 + random.below(400));
        let steps = random.below(1000) * p + random.below(24);
        let arguments = [p, seed, steps, 0].map(u32::cast_signed);
        real4
            .rluxgo(arguments)
            .and(real8.rluxgo(arguments))
            .unwrap();
        let mut engine = Engine::james_restart(seed, Some(p), steps.into()).unwrap();
        for _ in 0..20 {
            let mut integers = real4.rluxut();
            assert_eq!(
                integers[..],
                state::to_integers(&engine, Format::Cernlib).unwrap()
            );
            if let Some((_, steps)) = engine.james_count() {
                assert_eq!(real4.rluxat().unwrap()[2], steps as i32);
            }
            if random.below(4) == 0 {
                random.damage(&mut integers);
                let loaded = state::from_integers(&integers, EngineKind::James);
                // CERNLIB replaces these levels, which the core refuses.
                if !(5..24).contains(&(integers[24].unsigned_abs() / 1_000_000)) {
                    assert_eq!(real4.rluxin(&integers).is_ok(), loaded.is_ok());
                    assert_eq!(real8.rluxin(&integers).is_ok(), loaded.is_ok());
                    engine = loaded.unwrap_or(engine);
                }
            }
            let expected = doubles(&mut engine, random.length());
            let mut floats = vec![0.0; expected.len()];
            let mut wide = vec![Unrounded::default(); expected.len()];
            real4.ranlux(Slot::over(&mut floats));
            assert!(floats.iter().map(|&float| f64::from(float)).eq(expected));
            real8.ranlux(Slot::over(&mut wide));
            assert!(wide.iter().map(|double| double.0 as f32).eq(floats));
        }
    }
}

fn luscher<P: Precision + Into<f64>>() {
    let (mut random, routines) = (Random(Ranluxpp::new(2)), Luscher::<P>::new());
    for _ in 0..100 {
        let (seed, level) = (
            1 + random.below(1 << 30),
            P::LOWEST_LEVEL as u32 + random.below(2),
        );
        routines.init(level as i32, seed as i32).unwrap();
        let mut engine = Engine::new(P::KIND, seed, Some(level)).unwrap();
        for _ in 0..20 {
            let layouts = [
                (Layout::V33, Format::Luscher33),
                (Layout::V34, Format::Luscher34),
            ];
            let (layout, format) = layouts[random.below(2) as usize];
            let mut integers = vec![0; layout as usize];
            routines.get(layout, Slot::over(&mut integers)).unwrap();
            assert_eq!(integers, state::to_integers(&engine, format).unwrap());
            if random.below(2) == 0 {
                random.damage(&mut integers);
                let loaded = state::from_integers(&integers, P::KIND);
                assert_eq!(routines.reset(&integers).is_ok(), loaded.is_ok());
                engine = loaded.unwrap_or(engine);
            }
            let expected = doubles(&mut engine, random.length());
            let mut numbers = vec![P::default(); expected.len()];
            routines.draw(Slot::over(&mut numbers), || ());
            assert!(numbers.into_iter().map(Into::into).eq(expected));
        }
    }
}

#[test]
fn ranlxs() {
    luscher::<f32>();
}

#[test]
fn ranlxd() {
    luscher::<f64>();
}

#[test]
fn a_level_that_was_loaded_by_its_p_is_saved_so() {
    let cernlib = Cernlib::<f32>::new(|_, _| ());
    cernlib.rluxgo([48, 1, 0, 0]).unwrap();
    let mut integers = cernlib.rluxut();
    assert_eq!(integers[24], 1_001_024);
    integers[24] = 48_001_024;
    cernlib.rluxin(&integers).unwrap();
    assert_eq!(cernlib.rluxut(), integers);
    assert_eq!(cernlib.rluxat().unwrap(), [48, -1, 0, 0]);
}
