//! The lesson on the reduction from 3-Clique Partition.

use super::breakdown::Breakdown;
use super::{K, LessonEngine, LessonName, Result};
use crate::graph::{Adjacency, Vertex, VertexSet};
use crate::paper::{Reduction, reduce};
use serde::Serialize;

/// Up to three sets, and all that keeps them from the reduction's threshold. For three sets, the
/// score is the threshold less the three losses.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Split {
    pub breakdown: Breakdown,
    pub threshold: f64,
    /// For each set, the density of a clique of its size.
    pub ceilings: Vec<f64>,
    /// The pairs within a set that no edge joins.
    pub gaps: Vec<(Vertex, Vertex)>,
    pub shared: Vec<Vertex>,
    pub uncovered: Vec<Vertex>,
    pub lost_to_gaps: f64,
    /// λ times the overlaps, less the 1/2 that a vertex earns in each further set.
    pub lost_to_sharing: f64,
    pub lost_to_uncovered: f64,
    /// The three together.
    pub shortfall: f64,
    pub is_partition: bool,
}

impl Split {
    pub fn new(graph: &Adjacency, sets: &[VertexSet]) -> Self {
        let Reduction { lambda, threshold } = Reduction::of(graph);
        let breakdown = Breakdown::new(sets, lambda);
        let holders = |v| sets.iter().filter(|set| set.contains(v)).count();
        let is_gap = |&(u, v): &(Vertex, Vertex)| {
            !graph.neighbours(u).contains(&v) && sets.iter().any(|s| s.contains(u) && s.contains(v))
        };
        let pairs = graph.vertices().flat_map(|v| (0..v).map(move |u| (u, v)));
        let gaps: Vec<_> = pairs.filter(is_gap).collect();
        let shared: Vec<_> = graph.vertices().filter(|&v| holders(v) > 1).collect();
        let uncovered: Vec<_> = graph.vertices().filter(|&v| holders(v) == 0).collect();
        let ceilings: Vec<_> = sets.iter().map(|set| (set.size() - 1) as f64 / 2.0).collect();
        let repeats: usize = shared.iter().map(|&v| holders(v) - 1).sum();
        let lost_to_gaps = ceilings.iter().sum::<f64>() - breakdown.density;
        let lost_to_sharing = breakdown.density - breakdown.net - repeats as f64 / 2.0;
        let lost_to_uncovered = uncovered.len() as f64 / 2.0;
        Self {
            is_partition: sets.len() == K && gaps.len() + shared.len() + uncovered.len() == 0,
            shortfall: lost_to_gaps + lost_to_sharing + lost_to_uncovered,
            breakdown,
            threshold,
            ceilings,
            gaps,
            shared,
            uncovered,
            lost_to_gaps,
            lost_to_sharing,
            lost_to_uncovered,
        }
    }
}

impl LessonEngine {
    /// The reduction's optimum, which is a partition into cliques if the graph has one.
    pub fn hardness(&self) -> Result<Split> {
        self.admit(LessonName::Hardness)?;
        Ok(Split::new(&self.graph, reduce(&self.graph)?.sets()))
    }

    /// Scores sets that a student has built.
    pub fn split(&self, sets: Vec<Vec<Vertex>>) -> Result<Split> {
        self.admit(LessonName::Hardness)?;
        Ok(Split::new(&self.graph, &self.sets(sets)?))
    }
}
