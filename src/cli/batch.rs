//! Does the same work on many files, on every core.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::driver::STACK_SIZE;

/// A bar that came and went sooner than this would only be a flicker.
const PATIENCE: Duration = Duration::from_millis(400);

/// The results, in the order of `items`. If they take long, a terminal shows a progress bar.
pub fn map<Item: Send, Done: Send>(
    items: Vec<Item>,
    work: impl Fn(Item) -> Done + Sync,
) -> Vec<Done> {
    let pool = (items.len() > 1).then(|| ThreadPoolBuilder::new().stack_size(STACK_SIZE).build());
    let Some(Ok(pool)) = pool else { return items.into_iter().map(work).collect() };

    let bar = ProgressBar::with_draw_target(Some(items.len() as u64), ProgressDrawTarget::hidden());
    if let Ok(style) = ProgressStyle::with_template("{bar:40} {pos}/{len}") {
        bar.set_style(style);
    }
    let reveal = std::sync::Once::new();
    let step = |item| {
        let done = work(item);
        if bar.elapsed() > PATIENCE {
            reveal.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        bar.inc(1);
        done
    };
    let results = pool.install(|| items.into_par_iter().map(step).collect());
    bar.finish_and_clear();
    results
}
