//! A rough first drawing of a large component, so that the forces have no folds to undo.

use super::point::Point;
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;

const PIVOTS: usize = 10;
const POWER_ROUNDS: usize = 50;

/// Pivot MDS (Brandes and Pich, 2006): the two main axes of the distances from a few vertices that
/// lie far apart. Each axis gets the standard deviation `radius`. Costs O(m).
pub(super) fn place(graph: &Adjacency, points: &mut [Point], radius: f32, random: &mut Random) {
    let rows = centred_distances(graph);
    let mut products = [[0.0; PIVOTS]; PIVOTS];
    for row in &rows {
        products.iter_mut().zip(row).for_each(|(sums, &times)| add(sums, row, times));
    }
    let mut axes = [[0.0; PIVOTS]; 2];
    for which in 0..2 {
        let mut axis = std::array::from_fn(|_| random.fraction());
        for _ in 0..POWER_ROUNDS {
            axis = products.map(|row| dot(&row, &axis));
            let along_first = dot(&axis, &axes[0]);
            add(&mut axis, &axes[0], -along_first);
            let length = dot(&axis, &axis).sqrt() + f64::MIN_POSITIVE;
            axis = axis.map(|entry| entry / length);
        }
        axes[which] = axis;
    }
    let deviations = axes.map(|axis| {
        let squares = dot(&products.map(|row| dot(&row, &axis)), &axis);
        (squares.abs() / rows.len() as f64).sqrt() + 1e-9
    });
    for (point, row) in points.iter_mut().zip(&rows) {
        // The noise parts vertices that have the same distances.
        let mut along = |i: usize| dot(row, &axes[i]) / deviations[i] + 0.01 * random.fraction();
        (point.x, point.y) = (radius * along(0) as f32, radius * along(1) as f32);
    }
}

/// Each vertex's distances from the pivots, less each pivot's mean and then its own.
fn centred_distances(graph: &Adjacency) -> Vec<[f64; PIVOTS]> {
    let n = graph.vertex_count();
    let mut rows = vec![[0.0; PIVOTS]; n];
    let mut nearest = vec![u32::MAX; n];
    for column in 0..PIVOTS {
        let pivot = graph.vertices().max_by_key(|&v| nearest[v as usize]).unwrap_or(0);
        let mut hops = vec![u32::MAX; n];
        reach(graph, pivot, &mut hops);
        let mean = hops.iter().map(|&hops| f64::from(hops)).sum::<f64>() / n as f64;
        for ((row, nearest), hops) in rows.iter_mut().zip(&mut nearest).zip(hops) {
            row[column] = f64::from(hops) - mean;
            *nearest = hops.min(*nearest);
        }
    }
    for row in &mut rows {
        add(row, &[1.0; PIVOTS], -row.iter().sum::<f64>() / PIVOTS as f64);
    }
    rows
}

/// The component of `start`, nearest first. Sets the `hops` to each of them, which must be `MAX`.
pub(super) fn reach(graph: &Adjacency, start: Vertex, hops: &mut [u32]) -> Vec<Vertex> {
    hops[start as usize] = 0;
    let (mut found, mut visited) = (vec![start], 0);
    while let Some(&v) = found.get(visited) {
        for &u in graph.neighbours(v) {
            if hops[u as usize] == u32::MAX {
                hops[u as usize] = hops[v as usize] + 1;
                found.push(u);
            }
        }
        visited += 1;
    }
    found
}

fn dot(a: &[f64; PIVOTS], b: &[f64; PIVOTS]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn add(sums: &mut [f64; PIVOTS], terms: &[f64; PIVOTS], times: f64) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += times * term);
}
