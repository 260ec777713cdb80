//! Damages valid programs at random, and checks what is said of them.
//! `cargo test --test integration damage:: -- --nocapture` shows the shares and the misses.

mod fixes;
mod placement;
mod programs;

const SEED: u64 = 5;
