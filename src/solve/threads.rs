//! Runs the searches of a sweep on several threads.

use crate::search::{Search, Sweep};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc;

/// Finishes a sweep that has done its peeling, on at most `threads` threads, or one for each core
/// if that is 0. Does nothing where there would be only one, or none can be started.
///
/// The calling thread only hands out searches and merges their results. The pool is the sweep's
/// own, since a caller that is itself on rayon's global pool would wait for its own thread.
pub(super) fn finish_in_parallel(
    sweep: &mut Sweep,
    threads: usize,
    progress: &mut impl FnMut(f64),
) {
    let instance = &sweep.instance.clone();
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let threads = instance.most_workers().min(if threads == 0 { cores() } else { threads });
    if threads == 1 || sweep.is_done() {
        return;
    }
    let Ok(pool) = rayon::ThreadPoolBuilder::new().num_threads(threads).build() else { return };
    let (sender, results) = mpsc::channel();
    pool.in_place_scope_fifo(|scope| {
        while !sweep.is_done() {
            while let Some((number, task)) = sweep.take(1.0) {
                let sender = sender.clone();
                let run = || Search::new(&instance.graph, &instance.cores, task).run(|_| {});
                // A panic is passed on, or its result would be awaited for ever.
                scope.spawn_fifo(move |_| {
                    _ = sender.send((number, catch_unwind(AssertUnwindSafe(run))))
                });
            }
            let Ok((number, result)) = results.recv() else { return };
            sweep.finish(number, Some(result.unwrap_or_else(|panic| resume_unwind(panic))));
            progress(sweep.progress());
        }
    });
}
