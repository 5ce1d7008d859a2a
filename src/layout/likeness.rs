//! How much the two ends of an edge have in common, which tells an edge inside a community from
//! one between two.

use crate::graph::Adjacency;

/// A longer list of neighbours is sampled, so that hubs cost no more than other vertices.
const SAMPLE: usize = 32;

/// For each arc, the cosine similarity of its ends' neighbourhoods, each with the end itself:
/// above 0, and 1 at most. Costs O(m).
pub(super) fn of_arcs(graph: &Adjacency) -> Vec<f32> {
    let mut likeness = vec![0.0; 2 * graph.edge_count()];
    let mut marked_by = vec![u32::MAX; graph.vertex_count()];
    // The arcs into a vertex come up in the order of its own.
    let mut next_arc: Vec<_> = graph.vertices().map(|v| graph.arcs(v).start).collect();
    for v in graph.vertices() {
        graph.neighbours(v).iter().for_each(|&u| marked_by[u as usize] = v);
        for (arc, &u) in graph.arcs(v).zip(graph.neighbours(v)) {
            let reverse = next_arc[u as usize];
            next_arc[u as usize] += 1;
            if (graph.degree(u), u) > (graph.degree(v), v) {
                continue;
            }
            // The neighbours are numbered at random, so the first few are a fair sample.
            let sample = &graph.neighbours(u)[..graph.degree(u).min(SAMPLE)];
            let hits = sample.iter().filter(|&&w| marked_by[w as usize] == v).count();
            let [few, many] = [u, v].map(|end| graph.degree(end) as f32);
            let shared = (hits as f32 * few / sample.len() as f32).min(few - 1.0);
            likeness[arc] = (shared + 2.0) / ((few + 1.0) * (many + 1.0)).sqrt();
            likeness[reverse] = likeness[arc];
        }
    }
    likeness
}
