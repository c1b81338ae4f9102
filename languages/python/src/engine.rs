//! A generator at one position, as an immutable value.

use std::path::PathBuf;

use pyo3::{prelude::*, types::PyInt};
use ranluxpp::internal::{self, SpawnCounts};
use ranluxpp::{EngineKind, state};

use crate::allocation::boxed;
use crate::convert::{self, named, state_error, value_error};
use crate::stream::Stream;

/// Starts the label that is hashed for a seed sequence. Changing it changes users' numbers.
const SEED_SEQUENCE_LABEL: &[u8] = b"numpy.random.SeedSequence";

// Boxed because Python's allocator does not give the alignment of vector registers.
#[pyclass(frozen, module = "ranluxpp._native")]
pub(crate) struct Engine(pub(crate) Box<ranluxpp::Engine>);

impl Engine {
    pub(crate) fn new(engine: ranluxpp::Engine) -> PyResult<Self> {
        boxed(engine).map(Self)
    }

    fn checked(engine: Result<ranluxpp::Engine, ranluxpp::Error>) -> PyResult<Self> {
        Self::new(engine.map_err(value_error)?)
    }
}

#[pymethods]
impl Engine {
    #[staticmethod]
    fn from_seed(name: &str, seed: &Bound<'_, PyInt>, luxury: Option<u32>) -> PyResult<Self> {
        let seed = convert::seed(seed)?;
        Self::checked(ranluxpp::Engine::new(named(name)?, seed, luxury))
    }

    /// Takes as much of a seed sequence's words as the engine has a way to use.
    #[staticmethod]
    fn from_words(name: &str, words: [u32; 24], luxury: Option<u32>) -> PyResult<Self> {
        let kind: EngineKind = named(name)?;
        let bytes = words.map(u32::to_le_bytes);
        let bytes = bytes.as_flattened();
        if kind.has_keys() {
            let root = ranluxpp::Engine::new(kind, 0u32, luxury).map_err(value_error)?;
            return Self::checked(root.hashed_child(&[SEED_SEQUENCE_LABEL, bytes].concat()));
        }
        let entropy = u128::from_le_bytes(std::array::from_fn(|i| bytes[i]));
        let seeded = ranluxpp::Engine::new(kind, kind.seed_from_entropy(entropy), luxury);
        let seeded = seeded.map_err(value_error)?;
        // Only the C++ engines define seeding from a whole sequence.
        let from_all_words = ranluxpp::Engine::from_seed_sequence(kind, &words);
        Self::new(from_all_words.unwrap_or(seeded))
    }

    #[staticmethod]
    fn from_stream(stream: &Stream) -> PyResult<Self> {
        Self::checked(ranluxpp::Engine::from_stream(stream.kind, &stream.stream))
    }

    #[staticmethod]
    fn clhep_set_seed(name: &str, seed: u32, luxury: Option<u32>) -> PyResult<Self> {
        Self::checked(ranluxpp::Engine::clhep_set_seed(named(name)?, seed, luxury))
    }

    #[staticmethod]
    fn clhep_set_seeds(name: &str, seeds: Vec<u32>, luxury: Option<u32>) -> PyResult<Self> {
        let kind = named(name)?;
        Self::checked(ranluxpp::Engine::clhep_set_seeds(kind, &seeds, luxury))
    }

    #[staticmethod]
    fn james_restart(seed: u32, steps: u64, luxury: Option<u32>) -> PyResult<Self> {
        Self::checked(ranluxpp::Engine::james_restart(seed, luxury, steps))
    }

    #[staticmethod]
    fn from_checkpoint(data: &[u8], name: Option<&str>) -> PyResult<Self> {
        Ok(Self::loads(data, Some(state::Format::Checkpoint.name()), name)?.0)
    }

    /// Also returns the text that follows a CLHEP state, as `load` does.
    #[staticmethod]
    fn loads(data: &[u8], format: Option<&str>, name: Option<&str>) -> PyResult<(Self, String)> {
        let format = format.map(named).transpose()?;
        let kind = name.map(named).transpose()?;
        let (engine, format) = state::decode(data, format, kind).map_err(state_error)?;
        Ok((
            Self::new(engine)?,
            internal::trailer(data, format).map_err(state_error)?,
        ))
    }

    #[staticmethod]
    fn load(
        py: Python<'_>,
        path: PathBuf,
        format: Option<&str>,
        name: Option<&str>,
    ) -> PyResult<(Self, String)> {
        let format = format.map(named).transpose()?;
        let kind = name.map(named).transpose()?;
        let loaded = py.detach(|| state::load_with_trailer(path, format, kind));
        let (engine, _, trailer) = loaded.map_err(state_error)?;
        Ok((Self::new(engine)?, trailer))
    }

    fn encode(&self, format: &str) -> PyResult<Vec<u8>> {
        state::encode(&self.0, named(format)?).map_err(state_error)
    }

    fn save(&self, py: Python<'_>, path: PathBuf, format: &str, trailer: &str) -> PyResult<()> {
        let format = named(format)?;
        py.detach(|| state::save_with_trailer(&self.0, format, path, trailer))
            .map_err(state_error)
    }

    #[getter]
    fn name(&self) -> &'static str {
        self.0.kind().name()
    }

    #[getter]
    fn luxury(&self) -> Option<u32> {
        self.0.luxury()
    }

    #[getter]
    fn kernel(&self) -> &'static str {
        self.0.kernel().name()
    }

    #[getter]
    fn stream(&self) -> Option<Stream> {
        let kind = self.0.kind();
        self.0.stream().map(|&stream| Stream { kind, stream })
    }

    #[getter]
    fn spawn_counts(&self) -> (u32, u32, Option<u32>) {
        let counts = internal::spawn_counts(&self.0);
        (counts.spawned, counts.jumps, counts.lowest_named)
    }

    fn with_spawn_counts(
        &self,
        spawned: u32,
        jumps: u32,
        lowest_named: Option<u32>,
    ) -> PyResult<Self> {
        let mut engine = (*self.0).clone();
        let counts = SpawnCounts {
            spawned,
            jumps,
            lowest_named,
        };
        internal::set_spawn_counts(&mut engine, counts);
        Self::new(engine)
    }

    /// Whether this is a keyed stream from which nothing has been drawn.
    fn is_at_start(&self) -> bool {
        let start = |stream| ranluxpp::Engine::from_stream(self.0.kind(), stream).ok();
        self.0.stream().and_then(start).as_ref() == Some(&*self.0)
    }

    fn james_count(&self) -> Option<(u32, u64)> {
        self.0.james_count()
    }

    fn descendant(&self, keys: Vec<u64>) -> PyResult<Self> {
        Self::checked(self.0.descendant(&keys))
    }

    fn hashed_child(&self, label: &[u8]) -> PyResult<Self> {
        Self::checked(self.0.hashed_child(label))
    }

    fn jumped(&self, blocks: u128) -> PyResult<Self> {
        let mut engine = (*self.0).clone();
        engine.jump_blocks(blocks);
        Self::new(engine)
    }
}
