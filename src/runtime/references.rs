//! The pointers that `@x` makes. Unlike those of `new`, they have no word before their variable to
//! vouch for them, so a table does: it drops an address when the storage there is freed.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Outcome, Quota, Word};

/// The bit that tells a pointer made by `@x` from one made by `new`. An `@x` pointer has its
/// address in the high half, and this bit and a serial number in the low half. A `new` pointer has
/// its address in the low half, so following `@x` as one of those fails the bounds check.
const MARK: u32 = 1 << 31;
const ENTRY_BYTES: u64 = 32;

#[derive(Clone, Default)]
pub struct References {
    by_address: BTreeMap<usize, Word>,
    serial: u32,
}

impl References {
    pub fn make(&mut self, address: usize, quota: &mut Quota) -> Outcome<Word> {
        if let Some(&known) = self.by_address.get(&address) {
            return Ok(known);
        }
        quota.charge(ENTRY_BYTES)?;
        self.serial = self.serial.wrapping_add(1);
        let reference = (address as Word) << 32 | Word::from(MARK | self.serial);
        self.by_address.insert(address, reference);
        Ok(reference)
    }

    /// The address that `pointer` refers to, if it is a reference to a variable that still exists.
    pub fn follow(&self, pointer: Word) -> Option<usize> {
        let address = (pointer >> 32) as usize;
        (self.by_address.get(&address) == Some(&pointer)).then_some(address)
    }

    #[inline]
    pub fn revoke(&mut self, freed: Range<usize>, quota: &mut Quota) {
        if !self.by_address.is_empty() {
            quota.refund(
                ENTRY_BYTES * self.by_address.extract_if(freed, |_, _| true).count() as u64,
            );
        }
    }
}
