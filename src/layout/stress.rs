//! Small components: distances on the map follow distances in the graph.

use super::likeness;
use super::point::{self, Point, lesser};
use crate::graph::Adjacency;
use crate::random::Random;

const ROUNDS: usize = 30;
/// How much longer an edge is between strangers than between twins.
const CONTRAST: f32 = 14.0;
/// Bounds tries times the pairs of the whole graph.
const TRIED_PAIRS: usize = 100_000;

/// Minimises stress by stochastic gradient descent (Zheng, Pawar and Goodman, 2018). It keeps the
/// best of a few tries, which avoids a folded arm. Costs O(n³), and returns the pairs it visited.
pub(super) fn place(
    graph: &Adjacency,
    points: &mut [Point],
    whole_size: usize,
    random: &mut Random,
) -> usize {
    let n = points.len();
    let distances = distances(graph);
    let mut pairs = Vec::new();
    (0..n).for_each(|a| pairs.extend((0..a).map(|b| (a, b, distances[a * n + b]))));
    let longest = distances.into_iter().fold(1.0, f32::max);
    // The first round moves every pair all the way, and the last moves even the nearest little.
    let cooling = libm::powf(0.03 / (longest * longest), 1.0 / (ROUNDS - 1) as f32);
    let tries = (TRIED_PAIRS / whole_size / n).clamp(1, 12);
    let (mut tried, mut least) = (points.to_vec(), f32::INFINITY);
    for _ in 0..tries {
        random.shuffle(&mut tried);
        random.shuffle(&mut pairs);
        let (mut rate, mut stress) = (longest * longest, 0.0);
        for _ in 0..ROUNDS {
            stress = 0.0;
            for &(a, b, wanted) in &pairs {
                point::part(&mut tried, a, b, |square| {
                    let actual = square.sqrt();
                    stress += (actual / wanted - 1.0) * (actual / wanted - 1.0);
                    lesser(1.0, rate / (wanted * wanted)) * (wanted - actual) / (2.0 * actual)
                });
            }
            pairs.reverse();
            rate *= cooling;
        }
        if stress < least {
            least = stress;
            points.iter_mut().zip(&tried).for_each(|(to, from)| (to.x, to.y) = (from.x, from.y));
        }
    }
    tries * ROUNDS * pairs.len()
}

/// All distances, row by row (Floyd and Warshall). An edge is short if its ends are alike, which
/// draws a community together and holds two apart. It grows with the degrees, to give a core room.
fn distances(graph: &Adjacency) -> Vec<f32> {
    let n = graph.vertex_count();
    let likeness = likeness::of_arcs(graph);
    let mut table = vec![f32::INFINITY; n * n];
    for (v, row) in graph.vertices().zip(table.chunks_mut(n)) {
        row[v as usize] = 0.0;
        for (arc, &u) in graph.arcs(v).zip(graph.neighbours(v)) {
            let degree = graph.degree(u).min(graph.degree(v)) as f32;
            // An end with few edges cannot be much like a hub, so its unlikeness says less.
            let unlike = (1.0 - likeness[arc]) * degree / (degree + 0.3);
            row[u as usize] = libm::cbrtf(degree) * (1.0 + CONTRAST * unlike * unlike * unlike);
        }
    }
    for via in 0..n {
        let onward = table[via * n..][..n].to_vec();
        for row in table.chunks_mut(n) {
            let first = row[via];
            row.iter_mut()
                .zip(&onward)
                .for_each(|(best, rest)| *best = lesser(*best, first + rest));
        }
    }
    table
}
