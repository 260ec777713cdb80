//! Does the same work on many files, on every core.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::driver::STACK_SIZE;

/// A bar that came and went sooner than this would only be a flicker.
const PATIENCE: Duration = Duration::from_millis(400);

/// How many threads wait for the disk, whose time is mostly delay and not work.
const WRITERS: usize = 6;

/// The results, in the order of `items`. If they take long, a terminal shows a progress bar.
///
/// Each item is given to `work`, and then to `store` on another thread, so that no core stands idle
/// while the disk is busy.
pub fn map<Item: Send, Draft: Send, Done: Send>(
    items: Vec<Item>,
    work: impl Fn(Item) -> Draft + Sync,
    store: impl Fn(Draft) -> Done + Sync,
) -> Vec<Done> {
    let Some((workers, writers)) = (items.len() > 1).then(pools).flatten() else {
        return items.into_iter().map(work).map(store).collect();
    };

    let bar = ProgressBar::with_draw_target(Some(items.len() as u64), ProgressDrawTarget::hidden());
    if let Ok(style) = ProgressStyle::with_template("{bar:40} {pos}/{len}") {
        bar.set_style(style);
    }
    let reveal = std::sync::Once::new();
    let conclude = |draft, result: &mut Option<Done>| {
        *result = Some(store(draft));
        if bar.elapsed() > PATIENCE {
            reveal.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        bar.inc(1);
    };
    let mut results: Vec<_> = items.iter().map(|_| None).collect();
    let jobs = items.into_par_iter().zip(&mut results);
    writers.in_place_scope(|scope| {
        workers.install(|| {
            jobs.for_each(|(item, result)| {
                let draft = work(item);
                scope.spawn(|_| conclude(draft, result));
            });
        });
    });
    bar.finish_and_clear();
    results.into_iter().flatten().collect()
}

fn pools() -> Option<(ThreadPool, ThreadPool)> {
    let workers = ThreadPoolBuilder::new().stack_size(STACK_SIZE).build().ok()?;
    Some((workers, ThreadPoolBuilder::new().num_threads(WRITERS).build().ok()?))
}
