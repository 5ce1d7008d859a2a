//! A set against chance: edges that fall at random, while every vertex keeps its degree.

use super::{Adjacency, VertexSet};

pub(crate) struct Chance<'g> {
    graph: &'g Adjacency,
    total: f64,
    /// How many equal edges would vary as much as these weighted ones: (Σw)²/Σw², after Kish.
    /// Without it a few heavy edges would count as a great deal of evidence.
    effective_edges: f64,
}

impl<'g> Chance<'g> {
    pub fn new(graph: &'g Adjacency) -> Self {
        let total = graph.total_units().max(1) as f64;
        let effective_edges = 2.0 * total * total / graph.squared_norm().max(1.0);
        Self { graph, total, effective_edges }
    }

    /// The shares of all weight that lie inside the set, across its border and outside it: as they
    /// are, and by chance.
    fn shares(&self, set: &VertexSet) -> ([f64; 3], [f64; 3]) {
        let ends: u64 = set.members().iter().map(|&v| self.graph.weighted_degree(v)).sum();
        let inside = set.units() as f64 / self.total;
        let across = (ends - 2 * set.units()) as f64 / self.total;
        let p = ends as f64 / (2.0 * self.total);
        (
            [inside, across, 1.0 - inside - across],
            [p * p, 2.0 * p * (1.0 - p), (1.0 - p) * (1.0 - p)],
        )
    }

    /// The share of the members' edges that stay inside, and the share that chance would give.
    /// Both are 0 if the members have no edge.
    #[cfg(any(test, feature = "page"))]
    pub fn inside_shares(&self, set: &VertexSet) -> [f64; 2] {
        <[_; 2]>::from(self.shares(set))
            .map(|[inside, across, _]| inside / (inside + across).max(f64::MIN_POSITIVE))
    }

    /// Whether the set keeps so much inside that chance would hardly give one such among all sets of
    /// its size: the log-likelihood ratio of the three shares exceeds ln C(n, size). Costs O(size).
    pub fn stands_out(&self, set: &VertexSet) -> bool {
        let (seen, expected) = self.shares(set);
        let terms = seen.into_iter().zip(expected).filter(|&(a, b)| a > 0.0 && b > 0.0);
        let divergence: f64 = terms.map(|(seen, expected)| seen * libm::log(seen / expected)).sum();
        let n = self.graph.vertex_count();
        let choices: f64 =
            (0..set.size()).map(|i| libm::log((n - i) as f64 / (i + 1) as f64)).sum();
        seen[0] > expected[0] && self.effective_edges * divergence > choices.max(1.0)
    }
}
