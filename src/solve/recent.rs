//! Keeps the work done for the latest requests, up to a budget of memory.

use std::collections::VecDeque;

const MOST_BYTES: usize = 64 << 20;

pub(crate) struct Recent<Key, Work> {
    /// The latest first.
    entries: VecDeque<(Key, Work)>,
    bytes: fn(&Work) -> usize,
}

impl<Key: PartialEq, Work> Recent<Key, Work> {
    pub fn new(bytes: fn(&Work) -> usize) -> Self {
        Self { entries: VecDeque::new(), bytes }
    }

    #[cfg(any(test, feature = "page"))]
    pub fn get(&mut self, key: &Key) -> Option<&mut Work> {
        self.entries.iter_mut().find(|entry| entry.0 == *key).map(|entry| &mut entry.1)
    }

    /// The work kept for this key, or else what `make` gives. The oldest of the other work is
    /// dropped until the rest fits the budget.
    pub fn get_or_make<Failure>(
        &mut self,
        key: Key,
        make: impl FnOnce() -> Result<Work, Failure>,
    ) -> Result<&mut Work, Failure> {
        let place = self.entries.iter().position(|entry| entry.0 == key);
        if place != Some(0) {
            let entry = match place.and_then(|at| self.entries.remove(at)) {
                Some(entry) => entry,
                None => (key, make()?),
            };
            let mut total = 0usize;
            self.entries.retain(|(_, work)| {
                total = total.saturating_add((self.bytes)(work));
                total <= MOST_BYTES
            });
            self.entries.push_front(entry);
        }
        Ok(&mut self.entries[0].1)
    }
}
