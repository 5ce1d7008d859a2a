//! The objective: what a family of sets is worth.

use super::{Adjacency, Measure, VertexSet, sort_compactly};
use std::borrow::Borrow;

/// Distinct sets, densest first, with their total density D and total overlap O. D and λ are in the
/// graph's true weights here, not in its units.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Family {
    sets: Vec<VertexSet>,
    measures: Vec<Measure>,
    density: f64,
    overlap: f64,
}

impl Family {
    /// Sums in a fixed order, so that equal families have equal totals to the last bit.
    pub fn on(graph: &Adjacency, mut sets: Vec<VertexSet>) -> Self {
        sort_compactly(&mut sets, VertexSet::cmp);
        debug_assert!(sets.windows(2).all(|pair| pair[0] != pair[1]), "sets must be distinct");
        let mut measures: Vec<_> = sets.iter().map(|set| Measure::of(graph, set)).collect();
        // Rounded units can put two sets of nearly equal density the wrong way round.
        for mut at in 1..sets.len() {
            while at > 0 && measures[at - 1].density < measures[at].density {
                sets.swap(at - 1, at);
                measures.swap(at - 1, at);
                at -= 1;
            }
        }
        let density = measures.iter().map(|measure| measure.density).sum();
        let matrix = overlap_matrix(&sets);
        let pairs = matrix.iter().enumerate().flat_map(|(i, row)| &row[..i]);
        let overlap = pairs.fold(0.0, |total, overlap| total + overlap);
        Self { sets, measures, density, overlap }
    }

    pub fn sets(&self) -> &[VertexSet] {
        &self.sets
    }

    /// About how much memory it holds.
    pub fn bytes(&self) -> usize {
        self.sets.iter().map(|set| 80 + size_of_val(set.members())).sum()
    }

    /// One for each set.
    pub fn measures(&self) -> &[Measure] {
        &self.measures
    }

    pub fn density(&self) -> f64 {
        self.density
    }

    pub fn overlap(&self) -> f64 {
        self.overlap
    }

    /// D − λO: the part of the score that depends on which sets were chosen.
    pub fn net(&self, lambda: f64) -> f64 {
        self.density - lambda * self.overlap
    }

    /// The paper's r: D plus λ times the distance 2 − overlap of every pair.
    pub fn score(&self, lambda: f64) -> f64 {
        let k = self.sets.len();
        self.net(lambda) + lambda * (k * (k - 1)) as f64
    }

    /// The family with the higher net; `self` on a tie.
    pub fn or_better(self, other: Self, lambda: f64) -> Self {
        if other.net(lambda) > self.net(lambda) { other } else { self }
    }
}

/// Sets as rows of bits, over the vertices that any of them holds.
pub(crate) struct OverlapTable(Vec<(Vec<u64>, f64)>);

impl OverlapTable {
    pub fn new(sets: &[&VertexSet]) -> Self {
        const UNSEEN: u32 = u32::MAX;
        let last = sets.iter().filter_map(|set| set.members().last()).max();
        let mut column = vec![UNSEEN; last.map_or(0, |&last| last as usize + 1)];
        let mut columns = 0;
        // Rows differ in length: none has a bit in a column that a later set was first to use.
        let row_and_size = |set: &&VertexSet| {
            let mut row = vec![0u64; (columns as usize + set.size()).div_ceil(64)];
            for &v in set.members() {
                let at = &mut column[v as usize];
                if *at == UNSEEN {
                    (*at, columns) = (columns, columns + 1);
                }
                row[*at as usize / 64] |= 1 << (*at % 64);
            }
            (row, set.size() as f64)
        };
        Self(sets.iter().map(row_and_size).collect())
    }

    /// |U ∩ Z|² / (|U| |Z|). It costs the number of those vertices over 64.
    pub fn overlap(&self, one: usize, other: usize) -> f64 {
        let ((row, size), (other_row, other_size)) = (&self.0[one], &self.0[other]);
        let shared: u32 = row.iter().zip(other_row).map(|(a, b)| (a & b).count_ones()).sum();
        f64::from(shared) * f64::from(shared) / (size * other_size)
    }
}

/// The overlap of every two of `sets`.
pub(crate) fn overlap_matrix(sets: &[impl Borrow<VertexSet>]) -> Vec<Vec<f64>> {
    let table = OverlapTable::new(&sets.iter().map(Borrow::borrow).collect::<Vec<_>>());
    let mut matrix = vec![vec![1.0; sets.len()]; sets.len()];
    for (i, j) in (0..sets.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
        matrix[i][j] = table.overlap(i, j);
        matrix[j][i] = matrix[i][j];
    }
    matrix
}
