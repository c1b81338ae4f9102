//! Writes a stream on any number of threads, with exactly the bytes that one thread would write.
//!
//! The stream is cut into chunks. A thread claims the next one, skips to it, draws and encodes it,
//! and hands it in. Whoever then finds the sink free writes the chunks that are due, in order. So
//! writing overlaps with drawing, and a thread sleeps only when it is far ahead of the writing.

use std::collections::BTreeMap;
use std::panic::resume_unwind;
use std::sync::{Condvar, Mutex, MutexGuard};
use std::thread;

use ranluxpp::Engine;

use super::draw::Draw;
use super::encoding::{Chunk, Encoding};
use super::number::Number;
use super::sink::Sink;
use crate::failure::Result;

/// One thread's chunk stays in the core's own cache, and fills only half of a pipe.
const SERIAL_CHUNK_BYTES: usize = 512 << 10;
/// Among threads, each chunk also costs a skip and some copies of the engine.
const SHARED_CHUNK_BYTES: usize = 1 << 20;
/// All chunks together.
const BUFFER_BYTES: usize = 8 << 20;
/// The slack that lets a thread go on while an earlier chunk is late.
const CHUNKS_A_THREAD: usize = 3;
/// One writer cannot keep up with more, and their stacks count against the memory bound.
const MOST_THREADS: usize = 64;

/// Writes the next `count` numbers, or numbers without end, and leaves `engine` after the last.
pub fn write<N: Number>(
    draw: &Draw<N>,
    engine: &mut Engine,
    sink: &mut Sink,
    encoding: Encoding,
    count: Option<u64>,
    threads: usize,
) -> Result {
    let threads = threads.clamp(1, MOST_THREADS);
    let chunk_bytes = match threads {
        1 => SERIAL_CHUNK_BYTES,
        _ => SHARED_CHUNK_BYTES.min(BUFFER_BYTES / (threads * CHUNKS_A_THREAD)),
    };
    let mut lengths = Lengths {
        full: chunk_bytes / encoding.footprint::<N>(),
        left: count,
    };
    let threads = lengths.clone().take(threads).count();
    if threads <= 1 {
        let mut chunk = Chunk::<N>::new(encoding);
        return lengths.try_for_each(|length| {
            chunk.draw(draw, engine, length);
            sink.write(chunk.bytes(), length)
        });
    }
    let spare = (0..threads * CHUNKS_A_THREAD).map(|_| Job::<N>::new(encoding, engine));
    let pipeline = Pipeline {
        draw,
        progressed: Condvar::new(),
        shared: Mutex::new(Shared {
            spare: spare.collect(),
            drawn: BTreeMap::new(),
            lengths,
            claimed: 0,
            written: 0,
            engine,
            sink: Some(sink),
        }),
    };
    thread::scope(|scope| {
        // If the system grants fewer threads, they write the same bytes.
        let spawn = |_| {
            thread::Builder::new()
                .spawn_scoped(scope, || pipeline.work())
                .ok()
        };
        let others: Vec<_> = (1..threads).map_while(spawn).collect();
        pipeline.work()?;
        others
            .into_iter()
            .try_for_each(|other| other.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}

/// The lengths of the chunks to come.
#[derive(Clone)]
struct Lengths {
    full: usize,
    left: Option<u64>,
}

impl Iterator for Lengths {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        let Some(left) = &mut self.left else {
            return Some(self.full);
        };
        let length = (self.full as u64).min(*left);
        *left -= length;
        (length > 0).then_some(length as usize)
    }
}

/// A chunk, with the engine before and after it.
struct Job<N> {
    index: u64,
    length: usize,
    start: Box<Engine>,
    end: Box<Engine>,
    chunk: Chunk<N>,
}

impl<N: Number> Job<N> {
    fn new(encoding: Encoding, engine: &Engine) -> Self {
        Self {
            index: 0,
            length: 0,
            start: Box::new(engine.clone()),
            end: Box::new(engine.clone()),
            chunk: Chunk::new(encoding),
        }
    }

    fn draw(&mut self, draw: &Draw<N>) {
        self.end.clone_from(&self.start);
        self.chunk.draw(draw, &mut self.end, self.length);
    }
}

struct Pipeline<'a, N> {
    draw: &'a Draw<N>,
    shared: Mutex<Shared<'a, N>>,
    /// Signals a new spare job, or that no chunks are left to claim.
    progressed: Condvar,
}

struct Shared<'a, N> {
    lengths: Lengths,
    /// How many chunks have been claimed, and how many written.
    claimed: u64,
    written: u64,
    /// The engine after all that has been written.
    engine: &'a mut Engine,
    /// `None` while a thread writes, and for good after a write has failed.
    sink: Option<&'a mut Sink>,
    /// Chunks that wait for their turn, by index.
    drawn: BTreeMap<u64, Job<N>>,
    spare: Vec<Job<N>>,
}

impl<'a, N: Number> Pipeline<'a, N> {
    fn work(&self) -> Result {
        let _closer = Closer(self);
        while let Some(mut job) = self.claim() {
            job.draw(self.draw);
            self.hand_in(job)?;
        }
        Ok(())
    }

    /// The next chunk, with its engine at its start.
    fn claim(&self) -> Option<Job<N>> {
        let must_wait =
            |shared: &mut Shared<N>| shared.spare.is_empty() && shared.lengths.left != Some(0);
        let mut shared = self.progressed.wait_while(self.lock(), must_wait).ok()?;
        let length = shared.lengths.next()?;
        let mut job = shared.spare.pop()?;
        (job.index, job.length) = (shared.claimed, length);
        shared.claimed += 1;
        (*job.start).clone_from(shared.engine);
        let distance = (job.index - shared.written) * shared.lengths.full as u64;
        drop(shared);
        self.draw.skip(&mut job.start, distance);
        Some(job)
    }

    /// Queues a drawn chunk, and writes all that are due unless another thread is doing so.
    fn hand_in(&self, job: Job<N>) -> Result {
        let mut shared = self.lock();
        shared.drawn.insert(job.index, job);
        let Some(sink) = shared.sink.take() else {
            return Ok(());
        };
        while let Some(mut job) = shared.take_due() {
            // A skip falls short where drawing passes over a word, as CLHEP's does over a zero.
            if *job.start != *shared.engine {
                (*job.start).clone_from(shared.engine);
                job.draw(self.draw);
            }
            drop(shared);
            sink.write(job.chunk.bytes(), job.length)?;
            shared = self.lock();
            shared.engine.clone_from(&job.end);
            shared.written += 1;
            shared.spare.push(job);
            self.progressed.notify_one();
        }
        shared.sink = Some(sink);
        Ok(())
    }

    fn lock(&self) -> MutexGuard<'_, Shared<'a, N>> {
        self.shared.lock().expect("no thread has panicked")
    }
}

impl<N> Shared<'_, N> {
    fn take_due(&mut self) -> Option<Job<N>> {
        self.drawn.remove(&self.written)
    }
}

/// However a thread ends, no more chunks are claimed, so nobody waits for one that never comes.
struct Closer<'p, 'a, N>(&'p Pipeline<'a, N>);

impl<N> Drop for Closer<'_, '_, N> {
    fn drop(&mut self) {
        if let Ok(mut shared) = self.0.shared.lock() {
            shared.lengths.left = Some(0);
        }
        self.0.progressed.notify_all();
    }
}
