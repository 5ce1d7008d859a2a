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
    /// Peels sets at `lambda` and counts those that stand out from chance. A count of 0 does not
    /// mean that the graph has no groups: on a small graph the evidence is often too thin.
    pub fn new(graph: &Adjacency, lambda: f64) -> Self {
        let mut peeler = Peeler::new(graph, lambda);
        (1..graph.vertex_count()).take(TESTED).for_each(|_| peeler.choose_next(graph));
        let (tested, chance) = (peeler.chosen().to_vec(), Chance::new(graph));
        let standing_out = tested.iter().filter(|set| chance.stands_out(set)).count();
        Self { tested, standing_out }
    }

    /// As many sets were tested as the graph allows, so k need not exceed their number.
    pub fn k(&self) -> usize {
        self.standing_out.clamp(2, MOST_SUGGESTED).min(self.tested.len().max(1))
    }
}
