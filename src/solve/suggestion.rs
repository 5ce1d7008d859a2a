//! How many groups to ask for.

use crate::densest::Cores;
use crate::graph::{Adjacency, Chance, Vertex, VertexSet};
use crate::search::Peeler;

/// More groups than this are hard to tell apart in a picture.
const MOST_SUGGESTED: usize = 20;
/// Some sets fail the test, so more are tried than can be suggested.
const TESTED: usize = 30;
/// The vertices and edges that are peeled for each set, so that no graph keeps a user waiting.
const MOST_PEELED: usize = 250_000;

pub(crate) struct Suggestion {
    /// In the order in which they were found.
    pub tested: Vec<VertexSet>,
    pub standing_out: usize,
}

impl Suggestion {
    /// Counts how many of the first sets peeled at `lambda` stand out from chance. `peeler` is the
    /// whole graph's, which the sweep uses too. A count of 0 does not mean that the graph has no
    /// groups: on a small graph the evidence is often too thin.
    pub fn new(graph: &Adjacency, cores: Option<&Cores>, peeler: &mut Peeler, lambda: f64) -> Self {
        let is_large = graph.vertex_count() + graph.edge_count() > MOST_PEELED;
        let tested = if let Some(cores) = cores.filter(|_| is_large) {
            let kept = densest_cores(graph, cores);
            let part = graph.induced(&kept);
            let sets = first_sets(&part, &mut Peeler::new(&part, lambda));
            sets.iter().map(|set| set.lifted(&kept)).collect()
        } else {
            first_sets(graph, peeler)
        };
        let chance = Chance::new(graph);
        let standing_out = tested.iter().filter(|set| chance.stands_out(set)).count();
        Self { tested, standing_out }
    }

    /// As many sets were tested as the graph allows, so k need not exceed their number.
    pub fn k(&self) -> usize {
        self.standing_out.clamp(2, MOST_SUGGESTED).min(self.tested.len().max(1))
    }
}

fn first_sets(graph: &Adjacency, peeler: &mut Peeler) -> Vec<VertexSet> {
    let count = TESTED.min(graph.vertex_count().saturating_sub(1));
    peeler.advance(graph, count, u64::MAX);
    peeler.chosen()[..count].to_vec()
}

/// The vertices that plain peeling removes last, as many as fit, in rising order.
fn densest_cores(graph: &Adjacency, cores: &Cores) -> Vec<Vertex> {
    let (mut is_kept, mut size) = (vec![false; graph.vertex_count()], 0);
    for &v in cores.order.iter().rev() {
        size += 1 + graph.neighbours(v).iter().filter(|&&u| is_kept[u as usize]).count();
        is_kept[v as usize] = size <= MOST_PEELED;
    }
    graph.vertices().filter(|&v| is_kept[v as usize]).collect()
}
