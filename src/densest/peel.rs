//! Peeling by minimum degree. With weights, a degree is the units of the edges at a vertex.

use super::queue::DegreeQueue;
use crate::graph::{Adjacency, Density, Subgraph, Vertex, VertexSet};
use crate::steps::{Nobody, Observer, PeelTurn};

/// What one pass of peeling learns about a graph.
pub(crate) struct Cores {
    /// A vertex's core number is the highest c for which it lies in a set whose members all have
    /// degree c or more inside it.
    pub numbers: Vec<u64>,
    /// The densest of the sets that peeling passed through.
    pub best: VertexSet,
    /// The vertices in the order of their removal.
    pub order: Vec<Vertex>,
}

impl Cores {
    /// Removes a vertex of least degree until none is left (Charikar, 2000).
    ///
    /// `best` has at least half the highest density. Costs O(n + m), and log n times that with
    /// weights. The graph must have a vertex.
    pub fn peel(graph: &Adjacency) -> Self {
        Self::peel_observed(graph, &mut Nobody)
    }

    /// The observer's degrees count edges, whatever they weigh.
    pub fn peel_observed(graph: &Adjacency, observer: &mut impl Observer<PeelTurn>) -> Self {
        let n = graph.vertex_count();
        let mut queue = DegreeQueue::new(graph, &vec![0; n], 1);
        let (mut numbers, mut order) = (vec![0; n], Vec::with_capacity(n));
        let (mut units, mut core) = (graph.total_units(), 0);
        let (mut best, mut best_start) = (Density::new(units, n), 0);
        while let Some(degree) = queue.least(0) {
            let removed = order.len();
            let density = Density::new(units, n - removed);
            if density >= best {
                (best, best_start) = (density, removed);
            }
            let v = queue.pop(graph, 0, |_, _| {});
            observer.see(|| {
                let (left, degrees) = remainder(graph, &order, units);
                PeelTurn { left, degrees, is_record: best_start == removed, removed: v }
            });
            order.push(v);
            core = core.max(degree);
            numbers[v as usize] = core;
            units -= degree;
        }
        let best = VertexSet::counted(order[best_start..].to_vec(), best.units);
        Self { numbers, best, order }
    }

    /// The vertices that a set can hold if each member's degree in it is above `density`.
    pub fn above(&self, density: Density) -> Vec<Vertex> {
        let floor = density.floor();
        (0..).zip(&self.numbers).filter(|&(_, &core)| core > floor).map(|(v, _)| v).collect()
    }
}

/// For a lesson: what is left of a graph once some vertices are `gone`, and the degrees in it.
pub(crate) fn remainder(graph: &Adjacency, gone: &[Vertex], units: u64) -> (Subgraph, Vec<u32>) {
    let left = VertexSet::counted(graph.vertices().filter(|v| !gone.contains(v)).collect(), units);
    let degree = |&v| graph.neighbours(v).iter().filter(|&&u| left.contains(u)).count() as u32;
    (Subgraph::of(&left), left.members().iter().map(degree).collect())
}
