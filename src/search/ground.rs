//! What every search for k sets starts from, whatever its λ.

use crate::densest::Cores;
use crate::graph::{Adjacency, Family};
use crate::paper::{half, two_thirds};
use std::sync::Arc;

#[derive(Clone)]
pub(crate) struct Ground {
    pub graph: Arc<Adjacency>,
    pub cores: Arc<Cores>,
    /// The k densest sets.
    pub densest: Arc<Family>,
}

impl Ground {
    pub fn k(&self) -> usize {
        self.densest.sets().len()
    }

    /// The best of the paper's answers, on a graph of more than five vertices.
    pub fn best_of_paper(&self, lambda: f64) -> Family {
        let half = half(&self.graph, self.densest.sets());
        two_thirds(&self.graph, &self.densest, lambda).or_better(half, lambda)
    }
}

/// The λ at which a full overlap with every other set costs a set as much as the highest density.
/// Near-copies give way to separate sets within a factor of about 20 on either side of it.
pub(crate) fn natural_lambda(highest_density: f64, k: usize) -> f64 {
    // A graph with an edge has density 1/2 or more, and one without still needs a scale.
    highest_density.max(0.5) / (k.max(2) - 1) as f64
}
