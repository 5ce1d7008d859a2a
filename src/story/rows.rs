//! Sorts all sets of a sweep into communities.

use super::scale::LambdaScale;
use crate::graph::{Adjacency, Ties, Vertex, VertexSet, sort_compactly};
use crate::search::Piece;
use std::collections::BTreeMap;

#[derive(Default)]
pub(super) struct Communities<'a> {
    /// The longest-lived set of each, in the order in which they first appear.
    pub founders: Vec<&'a VertexSet>,
    /// For each, the share of the slider on which some set holds it.
    pub lives: Vec<f64>,
    /// For each piece, the community of each of its sets.
    pub rows_in: Vec<Vec<usize>>,
    /// For each vertex, the communities whose founders hold it.
    pub holding: Vec<Vec<usize>>,
    pub leaders: BTreeMap<&'a VertexSet, Vec<Vertex>>,
}

impl<'a> Communities<'a> {
    /// Longest-lived first, each set joins the community whose founder it overlaps most, by at
    /// least 1/2, or founds its own.
    pub fn of(graph: &Adjacency, pieces: &'a [Piece], scale: &LambdaScale) -> Self {
        let length = |piece: &Piece| scale.share(piece.to) - scale.share(piece.from);
        let mut lives = BTreeMap::<&VertexSet, f64>::new();
        for piece in pieces {
            for set in piece.family.sets() {
                *lives.entry(set).or_default() += length(piece);
            }
        }
        let mut sets: Vec<_> = lives.into_iter().collect();
        sort_compactly(&mut sets, |a, b| b.1.total_cmp(&a.1));

        let holding = vec![Vec::new(); graph.vertex_count()];
        let mut found = Self { holding, ..Self::default() };
        let mut homes: Vec<_> = sets.iter().map(|&(set, _)| (set, found.admit(set))).collect();
        // The sets of one community differ little, so their leaders are found together.
        sort_compactly(&mut homes, |a, b| a.1.cmp(&b.1));
        let mut ties = Ties::new(graph);
        for &(set, _) in &homes {
            ties.turn_to(set.members());
            found.leaders.insert(set, ties.leaders());
        }
        let homes = BTreeMap::from_iter(homes);

        // Numbered anew by first appearance, so that the chart reads as a staircase.
        let (founders, mut numbers) =
            (std::mem::take(&mut found.founders), vec![usize::MAX; homes.len()]);
        found.lives = vec![0.0; founders.len()];
        for piece in pieces {
            let mut rows = Vec::new();
            for home in piece.family.sets().iter().map(|set| homes[set]) {
                if numbers[home] == usize::MAX {
                    numbers[home] = found.founders.len();
                    found.founders.push(founders[home]);
                }
                if !rows.contains(&numbers[home]) {
                    found.lives[numbers[home]] += length(piece);
                }
                rows.push(numbers[home]);
            }
            found.rows_in.push(rows);
        }
        found.holding.iter_mut().flatten().for_each(|row| *row = numbers[*row]);
        found
    }

    fn admit(&mut self, set: &'a VertexSet) -> usize {
        let mut shared = vec![0.0; self.founders.len()];
        for &row in set.members().iter().flat_map(|&v| &self.holding[v as usize]) {
            shared[row] += 1.0;
        }
        let overlap = |row: usize| {
            shared[row] * shared[row] / (set.size() as f64 * self.founders[row].size() as f64)
        };
        let homes = (0..self.founders.len()).rev().filter(|&row| overlap(row) >= 0.5);
        homes.max_by(|&a, &b| overlap(a).total_cmp(&overlap(b))).unwrap_or_else(|| {
            set.members().iter().for_each(|&v| self.holding[v as usize].push(self.founders.len()));
            self.founders.push(set);
            self.founders.len() - 1
        })
    }
}
