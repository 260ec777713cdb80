//! The memory limit. Every allocation is charged to it before it is made.

use super::{Outcome, Trap};

#[derive(Clone)]
pub struct Quota {
    limit: u64,
    used: u64,
}

impl Quota {
    pub fn new(limit: u64) -> Self {
        Self { limit, used: 0 }
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn used(&self) -> u64 {
        self.used
    }

    pub fn available(&self) -> u64 {
        self.limit - self.used
    }

    pub fn charge(&mut self, bytes: u64) -> Outcome<()> {
        if bytes > self.available() {
            return Err(Trap::OutOfMemory);
        }
        self.used += bytes;
        Ok(())
    }

    pub fn refund(&mut self, bytes: u64) {
        self.used -= bytes;
    }

    /// Charges for `extra` more items and reserves room for them. The allocator may still fail.
    pub fn reserve<T>(&mut self, items: &mut Vec<T>, extra: u64) -> Outcome<()> {
        let bytes = extra.saturating_mul(size_of::<T>() as u64);
        self.charge(bytes)?;
        if usize::try_from(extra).is_ok_and(|extra| items.try_reserve(extra).is_ok()) {
            return Ok(());
        }
        self.refund(bytes);
        Err(Trap::OutOfMemory)
    }
}
