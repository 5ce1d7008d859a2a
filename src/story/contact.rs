//! Which communities touch, so that the page can give them colours far apart.

use super::rows::Communities;
use crate::graph::{Adjacency, Vertex, sort_compactly};

/// How many members stand for a large community when its edges to others are counted.
const SAMPLE: usize = 48;
const MOST_TOUCHED: usize = 40;

/// For each community, those that it touches most while both are on screen, and how much: 1 or
/// more if they share a vertex, and otherwise the share of its edges that lead there.
pub(super) fn touches(graph: &Adjacency, communities: &Communities) -> Vec<Vec<(usize, f64)>> {
    let Communities { founders, lives, rows_in, holding, .. } = communities;
    // A bit for each piece. Past 128 they share bits, which can only keep more colours apart.
    let mut present = vec![0u128; founders.len()];
    for (piece, rows) in rows_in.iter().enumerate() {
        rows.iter().for_each(|&row| present[row] |= 1 << (piece % 128));
    }
    let holders = |&v: &Vertex| &holding[v as usize];
    let touched_by = |row: usize| {
        let members = founders[row].members();
        let mut contact = vec![0.0; founders.len()];
        members.iter().flat_map(holders).for_each(|&other| contact[other] = 1.0);
        let sample = members.iter().step_by(members.len().div_ceil(SAMPLE));
        let ends = sample.flat_map(|&v| graph.neighbours(v));
        let share = 1.0 / ends.clone().count().max(1) as f64;
        ends.flat_map(holders).for_each(|&other| contact[other] += share);

        let counts = |&(other, amount): &(usize, f64)| {
            other != row && amount > 0.0 && present[row] & present[other] != 0
        };
        let mut touched: Vec<_> = contact.into_iter().enumerate().filter(counts).collect();
        let weight = |&(other, amount): &(usize, f64)| amount * lives[other];
        sort_compactly(&mut touched, |a, b| weight(b).total_cmp(&weight(a)));
        touched.truncate(MOST_TOUCHED);
        touched
    };
    (0..founders.len()).map(touched_by).collect()
}
