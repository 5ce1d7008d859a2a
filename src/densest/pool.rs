//! The k densest sets seen so far.

use crate::Error;
use crate::graph::{Adjacency, Density, VertexSet};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The most vertices that the k sets may hold between them: 200 MB here, and more in JavaScript.
const MAX_MEMBERSHIPS: usize = 50_000_000;

pub(super) struct Pool {
    k: usize,
    /// Best first, each with whether the sets one vertex away from it have been offered.
    sets: BTreeMap<VertexSet, bool>,
    memberships: usize,
}

impl Pool {
    pub fn new(k: usize) -> Self {
        Self { k, sets: BTreeMap::new(), memberships: 0 }
    }

    /// The density that a set must beat to enter, once the pool is full.
    pub fn floor(&self) -> Option<Density> {
        let last = self.sets.last_key_value().filter(|_| self.sets.len() == self.k);
        last.map(|(set, _)| set.density())
    }

    /// Whether the set entered.
    pub fn offer(&mut self, set: VertexSet) -> Result<bool, Error> {
        if Some(set.density()) <= self.floor() || self.sets.contains_key(&set) {
            return Ok(false);
        }
        if self.sets.len() == self.k {
            self.memberships -= self.sets.pop_last().map_or(0, |(dropped, _)| dropped.size());
        }
        self.memberships += set.size();
        if self.memberships > MAX_MEMBERSHIPS {
            return Err(Error::AnswerTooLarge { k: self.k, limit: MAX_MEMBERSHIPS });
        }
        self.sets.insert(set, false);
        Ok(true)
    }

    /// Offers sets until none that is one vertex away from a member could enter. With k < n that
    /// fills the pool. `tick` is called for each set looked at, which costs O(n + m).
    pub fn close(&mut self, graph: &Adjacency, tick: &mut dyn FnMut()) -> Result<(), Error> {
        while let Some((set, explored)) = self.sets.iter_mut().find(|(_, explored)| !**explored) {
            *explored = true;
            let set = set.clone();
            let floor = self.floor();
            let promising = set.toggle_densities(graph).filter(|&(_, after)| Some(after) > floor);
            let mut toggles: Vec<_> = promising.map(|(v, after)| (Reverse(after), v)).collect();
            if toggles.len() > self.k {
                toggles.select_nth_unstable(self.k);
                toggles.truncate(self.k);
            }
            toggles.sort_unstable();
            for (Reverse(after), v) in toggles {
                if Some(after) > self.floor() {
                    self.offer(set.toggled(graph, v))?;
                }
            }
            tick();
        }
        Ok(())
    }

    pub fn into_sets(self) -> Vec<VertexSet> {
        self.sets.into_keys().collect()
    }
}
