//! Writes a stream on any number of threads, with exactly the bytes that one thread would write.
//!
//! The stream is cut into chunks, which are dealt to the threads in turn. Each thread skips to its
//! chunk, draws and encodes it in its own cache, and then waits for the baton, which goes round the
//! ring of threads and carries the right to write. So writing overlaps with drawing, and no bytes
//! pass between threads.

use std::panic::resume_unwind;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use ranluxpp::Engine;

use super::encoding::{Chunk, Encoding, Number};
use super::sink::Sink;
use crate::failure::{Failure, Result};

/// A chunk of this size stays in a core's own cache, and is worth a skip and a hand-over.
const CHUNK_BYTES: usize = 512 << 10;
/// All threads' chunks together.
const BUFFER_BYTES: usize = 8 << 20;
/// One writer cannot keep up with more, and their stacks count against the memory bound.
const MOST_THREADS: usize = 64;

/// The right to write, and the engine as it stands after all that has been written.
struct Baton<'a> {
    engine: &'a mut Engine,
    sink: &'a mut Sink,
}

#[derive(Clone, Copy)]
struct Plan {
    encoding: Encoding,
    /// `None` is a stream without end.
    count: Option<u64>,
    chunk_length: usize,
    threads: usize,
}

/// Writes the next `count` numbers, and leaves `engine` after the last.
pub fn write<N: Number>(
    engine: &mut Engine,
    sink: &mut Sink,
    encoding: Encoding,
    count: Option<u64>,
    threads: usize,
) -> Result {
    let plan = Plan::new::<N>(encoding, count, threads);
    if plan.threads > 1 {
        return write_in_turns::<N>(plan, Baton { engine, sink });
    }
    let mut chunk = Chunk::<N>::new(encoding);
    for length in plan.lengths(0) {
        chunk.draw(engine, length);
        sink.write(chunk.bytes(), length)?;
    }
    Ok(())
}

impl Plan {
    fn new<N: Number>(encoding: Encoding, count: Option<u64>, threads: usize) -> Self {
        let threads = threads.clamp(1, MOST_THREADS);
        let chunk_length = CHUNK_BYTES.min(BUFFER_BYTES / threads) / encoding.footprint::<N>();
        let chunks = count.map_or(u64::MAX, |count| count.div_ceil(chunk_length as u64));
        Self {
            encoding,
            count,
            chunk_length,
            threads: chunks.clamp(1, threads as u64) as usize,
        }
    }

    /// The lengths of the chunks that fall to one thread.
    fn lengths(self, thread: usize) -> impl Iterator<Item = usize> {
        let starts =
            ((thread * self.chunk_length) as u128..).step_by(self.threads * self.chunk_length);
        let end = self.count.map_or(u128::MAX, u128::from);
        starts
            .take_while(move |&start| start < end)
            .map(move |start| (end - start).min(self.chunk_length as u128) as usize)
    }
}

fn write_in_turns<N: Number>(plan: Plan, baton: Baton) -> Result {
    let origin = &baton.engine.clone();
    let (mut senders, receivers): (Vec<_>, Vec<_>) =
        (0..plan.threads).map(|_| mpsc::channel()).unzip();
    let starter = senders[0].clone();
    senders.rotate_left(1);
    thread::scope(|scope| {
        let mut runners = Vec::new();
        for (index, (previous, next)) in receivers.into_iter().zip(senders).enumerate() {
            let run = move || run::<N>(plan, index, origin.clone(), &previous, &next);
            let runner = thread::Builder::new().spawn_scoped(scope, run);
            runners.push(runner.map_err(|error| {
                Failure::Failed(format!("cannot start {} threads: {error}", plan.threads))
            })?);
        }
        let _ = starter.send(baton);
        drop(starter);
        runners
            .into_iter()
            .try_for_each(|runner| runner.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}

/// One thread's share. A thread that fails drops its end of the ring, which stops all the others.
fn run<'a, N: Number>(
    plan: Plan,
    thread: usize,
    mut engine: Engine,
    previous: &Receiver<Baton<'a>>,
    next: &Sender<Baton<'a>>,
) -> Result {
    let mut chunk = Chunk::<N>::new(plan.encoding);
    let mut chunks_of_others = thread;
    for length in plan.lengths(thread) {
        engine.skip(N::TYPE, (chunks_of_others * plan.chunk_length) as u64);
        chunks_of_others = plan.threads - 1;
        let start = engine.clone();
        chunk.draw(&mut engine, length);

        let Ok(baton) = previous.recv() else { break };
        // A skip falls short where drawing passes over a word, as CLHEP's does over a zero.
        if start != *baton.engine {
            engine.clone_from(baton.engine);
            chunk.draw(&mut engine, length);
        }
        baton.sink.write(chunk.bytes(), length)?;
        baton.engine.clone_from(&engine);
        // After the last chunk nobody is waiting.
        let _ = next.send(baton);
    }
    Ok(())
}
