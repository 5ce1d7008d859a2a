//! How many groups to ask for.

use crate::graph::{Adjacency, Chance, VertexSet};
use crate::search::Peeler;

/// More groups than this are hard to tell apart in a picture.
const MOST_SUGGESTED: usize = 20;
/// Some sets fail the test, so more are tried than can be suggested.
const TESTED: usize = 30;

pub(crate) struct Suggestion {
    /// In the order in which they were found.
    pub tested: Vec<VertexSet>,
    pub standing_out: usize,
}

impl Suggestion {
    /// Counts how many of `peeler`'s first sets stand out from chance. A count of 0 does not
    /// mean that the graph has no groups: on a small graph the evidence is often too thin.
    pub fn new(graph: &Adjacency, peeler: &mut Peeler) -> Self {
        let count = TESTED.min(graph.vertex_count().saturating_sub(1));
        peeler.advance(graph, count, u64::MAX);
        let (tested, chance) = (peeler.chosen()[..count].to_vec(), Chance::new(graph));
        let standing_out = tested.iter().filter(|set| chance.stands_out(set)).count();
        Self { tested, standing_out }
    }

    /// As many sets were tested as the graph allows, so k need not exceed their number.
    pub fn k(&self) -> usize {
        self.standing_out.clamp(2, MOST_SUGGESTED).min(self.tested.len().max(1))
    }
}
