//! What becomes of the weights where a file gives an edge more than once.

use crate::graph::{Adjacency, Vertex};
use crate::random::Random;
use crate::read::counted;

type Edge = (Vertex, Vertex);

/// Adds up the weights of each edge's mentions, unless its two directions only repeat each other.
pub(super) fn add_up(
    vertex_count: usize,
    edges: &[Edge],
    given: &[f64],
    is_matrix: bool,
    notes: &mut Vec<String>,
) -> (Adjacency, Option<Vec<f64>>) {
    let graph = Adjacency::new(vertex_count, edges);
    let mentions = edges.iter().zip(given).map(|(&(u, v), &weight)| (u, v, weight));
    let mut weights = graph.merge_weights(mentions.clone().filter(|(u, v, _)| u < v));
    let images = graph.merge_weights(mentions.clone().filter(|(u, v, _)| u > v));
    let is_mutual = |up: f64, down: f64| up != 0.0 && down != 0.0;
    let mutual = || weights.iter().zip(&images).filter(|(up, down)| is_mutual(**up, **down));
    // Programs round the two halves of a symmetric matrix differently.
    let differ = mutual().any(|(up, down)| (up - down).abs() > 1e-9 * up.abs());
    // In a list, a few mutual edges may have equal weights by chance.
    let counts_once = !differ && mutual().count() > if is_matrix { 0 } else { weights.len() / 2 };
    if counts_once {
        let which = if mutual().count() == weights.len() { "Every" } else { "Each two-way" };
        notes.push(format!(
            "{which} edge is given in both directions with one weight, which counts once."
        ));
    } else if mentions.filter(|(u, v, _)| u != v).count() > weights.len() {
        notes.push("Added up the weights of the repeated edges.".into());
    }
    for (up, down) in weights.iter_mut().zip(images) {
        *up = if counts_once && is_mutual(*up, down) { down.max(*up) } else { *up + down };
    }
    if let missing @ 1.. = weights.iter().filter(|weight| weight.is_nan()).count() {
        notes.push(format!("Found no weight for {}.", counted(missing, "edge")));
    }
    (graph, Some(weights))
}

/// In a list without weights each mention counts 1. Large lists come this way, so it spares memory.
pub(super) fn count(
    vertex_count: usize,
    mut edges: Vec<Edge>,
    notes: &mut Vec<String>,
) -> (Adjacency, Option<Vec<f64>>) {
    let is_mirrored = is_mirrored(&edges);
    edges.retain(|(u, v)| u < v || u > v && !is_mirrored);
    let graph = Adjacency::new(vertex_count, &edges);
    if graph.edge_count() == edges.len() {
        return (graph, None);
    }
    let pairs = if is_mirrored { ", with its two directions as one" } else { "" };
    notes.push(format!("An edge’s weight is how often it is given{pairs}."));
    edges.iter_mut().for_each(|edge| *edge = (edge.0.min(edge.1), edge.0.max(edge.1)));
    edges.sort_unstable();
    let mut weights = Vec::with_capacity(graph.edge_count());
    weights.extend(edges.chunk_by(PartialEq::eq).map(|run| run.len() as f64));
    (graph, Some(weights))
}

/// Whether each edge comes as often in one direction as in the other.
pub(super) fn is_mirrored(edges: &[Edge]) -> bool {
    edges.iter().map(|&(u, v)| signed_hash(u, v)).fold(0, u64::wrapping_add) == 0
}

/// The two directions of an edge cancel, and anything else does about once in 2^64.
pub(crate) fn signed_hash(u: Vertex, v: Vertex) -> u64 {
    let key = u64::from(u.min(v)) << 32 | u64::from(u.max(v));
    Random::new(key).bits().wrapping_mul(u.cmp(&v) as i64 as u64)
}
