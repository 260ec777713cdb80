//! Does the same work on many files, on every core.

use std::sync::Once;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::hosts::system::STACK_SIZE;

/// How long work runs before a progress bar appears. A shorter-lived bar would only flicker.
const PROGRESS_BAR_DELAY: Duration = Duration::from_millis(400);

/// The number of threads that write files. They mostly wait for the disk, so may outnumber cores.
const WRITERS: usize = 6;

/// Processes `items` in parallel and returns the results in order. If that takes long, a terminal
/// shows a progress bar.
///
/// Each item is given to `work`, and then to `store` on another thread, so that no core stands idle
/// while the disk is busy.
pub fn map<Item: Send, Pending: Send, Done: Send>(
    items: Vec<Item>,
    work: impl Fn(Item) -> Pending + Sync,
    store: impl Fn(Pending) -> Done + Sync,
) -> Vec<Done> {
    let Some((workers, writers)) = (items.len() > 1).then(pools).flatten() else {
        return items.into_iter().map(work).map(store).collect();
    };

    let progress = DelayedProgressBar::of(items.len());
    let conclude =
        |pending, result: &mut Option<Done>| *result = Some(progress.count(store(pending)));
    let mut results: Vec<_> = items.iter().map(|_| None).collect();
    let jobs = items.into_par_iter().zip(&mut results);
    writers.in_place_scope(|scope| {
        workers.install(|| {
            jobs.for_each(|(item, result)| {
                let pending = work(item);
                scope.spawn(|_| conclude(pending, result));
            });
        });
    });
    results.into_iter().flatten().collect()
}

/// Like [`map`], for work that stores nothing, on at most `threads` threads.
pub fn compute<Item: Send, Done: Send>(
    threads: usize,
    items: Vec<Item>,
    work: impl Fn(Item) -> Done + Sync,
) -> Vec<Done> {
    let progress = DelayedProgressBar::of(items.len());
    let step = |item| progress.count(work(item));
    let builder = ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_SIZE);
    match (items.len() > 1).then(|| builder.build()) {
        // One item may take far longer than the rest, so each is a task of its own.
        Some(Ok(pool)) => {
            pool.install(|| items.into_par_iter().with_max_len(1).map(step).collect())
        }
        _ => items.into_iter().map(step).collect(),
    }
}

fn pools() -> Option<(ThreadPool, ThreadPool)> {
    let workers = ThreadPoolBuilder::new().stack_size(STACK_SIZE).build().ok()?;
    Some((workers, ThreadPoolBuilder::new().num_threads(WRITERS).build().ok()?))
}

/// A progress bar that appears once the work has taken long, and is cleared when dropped.
struct DelayedProgressBar {
    bar: ProgressBar,
    reveal: Once,
}

impl DelayedProgressBar {
    fn of(items: usize) -> Self {
        let bar = ProgressBar::with_draw_target(Some(items as u64), ProgressDrawTarget::hidden());
        if let Ok(style) = ProgressStyle::with_template("{bar:40} {pos}/{len}") {
            bar.set_style(style);
        }
        Self { bar: bar.with_finish(ProgressFinish::AndClear), reveal: Once::new() }
    }

    fn count<Done>(&self, done: Done) -> Done {
        if self.bar.elapsed() > PROGRESS_BAR_DELAY {
            self.reveal.call_once(|| self.bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        self.bar.inc(1);
        done
    }
}
