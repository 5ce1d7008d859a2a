//! Sorts all sets of a sweep into communities.

use super::scale::{LambdaScale, Span};
use crate::graph::{Adjacency, Ties, Vertex, VertexSet, sort_compactly};
use std::collections::BTreeMap;

pub(super) struct Community<'a> {
    /// Its longest-lived set.
    pub founder: &'a VertexSet,
    /// All its distinct sets.
    sets: Vec<&'a VertexSet>,
    /// The share of the slider on which some set holds it.
    pub life: f64,
}

pub(super) struct Communities<'a> {
    /// In the order in which they first appear.
    pub all: Vec<Community<'a>>,
    /// For each span, the community of each of its sets.
    pub rows_in: Vec<Vec<usize>>,
    /// For each vertex, the communities whose founders hold it.
    pub holding: Vec<Vec<usize>>,
}

impl<'a> Communities<'a> {
    /// Longest-lived first, each set joins the community whose founder it overlaps most, by at
    /// least 1/2, or founds its own.
    pub fn of(graph: &Adjacency, spans: &[Span<'a>], scale: &LambdaScale) -> Self {
        let length = |span: &Span| scale.share(span.to) - scale.share(span.from);
        let mut lives = BTreeMap::<&VertexSet, f64>::new();
        for span in spans {
            for set in span.family.sets() {
                *lives.entry(set).or_default() += length(span);
            }
        }
        let mut sets: Vec<_> = lives.into_iter().collect();
        sort_compactly(&mut sets, |a, b| b.1.total_cmp(&a.1));

        let holding = vec![Vec::new(); graph.vertex_count()];
        let mut found = Self { all: Vec::new(), rows_in: Vec::new(), holding };
        let homes: BTreeMap<_, _> = sets.iter().map(|&(set, _)| (set, found.admit(set))).collect();

        // Numbered anew by first appearance, so that the chart reads as a staircase.
        let mut numbers = vec![usize::MAX; found.all.len()];
        let mut all = Vec::new();
        for span in spans {
            let mut number = |set| {
                let home: usize = homes[set];
                if numbers[home] == usize::MAX {
                    numbers[home] = all.len();
                    let Community { founder, sets, .. } = &mut found.all[home];
                    all.push(Community { founder, sets: std::mem::take(sets), life: 0.0 });
                }
                numbers[home]
            };
            let rows: Vec<_> = span.family.sets().iter().map(&mut number).collect();
            let mut present = rows.clone();
            present.sort_unstable();
            present.dedup();
            present.into_iter().for_each(|row| all[row].life += length(span));
            found.rows_in.push(rows);
        }
        found.holding.iter_mut().flatten().for_each(|row| *row = numbers[*row]);
        Self { all, ..found }
    }

    fn admit(&mut self, set: &'a VertexSet) -> usize {
        let mut shared = vec![0.0; self.all.len()];
        for &row in set.members().iter().flat_map(|&v| &self.holding[v as usize]) {
            shared[row] += 1.0;
        }
        let overlap = |row: usize| {
            shared[row] * shared[row] / (set.size() as f64 * self.all[row].founder.size() as f64)
        };
        let homes = (0..self.all.len()).rev().filter(|&row| overlap(row) >= 0.5);
        if let Some(row) = homes.max_by(|&a, &b| overlap(a).total_cmp(&overlap(b))) {
            self.all[row].sets.push(set);
            return row;
        }
        let row = self.all.len();
        set.members().iter().for_each(|&v| self.holding[v as usize].push(row));
        self.all.push(Community { founder: set, sets: vec![set], life: 0.0 });
        row
    }

    /// The leaders of every set. The sets of one community differ little, so they go together.
    pub fn leaders(&self, graph: &Adjacency) -> BTreeMap<&'a VertexSet, Vec<Vertex>> {
        let (mut ties, mut leaders) = (Ties::new(graph), BTreeMap::new());
        for &set in self.all.iter().flat_map(|community| &community.sets) {
            ties.turn_to(set.members());
            leaders.insert(set, ties.leaders());
        }
        leaders
    }
}
