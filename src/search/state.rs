//! k sets under change, with the counts that make a move cheap to judge.

use crate::graph::{Adjacency, Vertex, VertexSet};
use crate::random::Random;
use std::ops::Range;

/// Set in a cell when the vertex is a member. Being the top bit, it lets one comparison pick out
/// both the members and the outsiders with many neighbours inside.
pub(super) const MEMBER: u32 = 1 << 31;

/// The units of a whole graph stay below 2 to this power, so that kicks can scale their sums.
const TOTAL_BITS: u32 = 46;

/// How many bits a graph's units must lose for every degree to fit in a cell, beside [`MEMBER`].
pub(super) fn excess_bits(graph: &Adjacency) -> u32 {
    let bits = |units: u64| u64::BITS - units.leading_zeros();
    let highest = graph.vertices().map(|v| graph.weighted_degree(v)).max().unwrap_or(0);
    let of_total = bits(graph.total_units()).saturating_sub(TOTAL_BITS);
    bits(highest).saturating_sub(MEMBER.ilog2()).max(of_total)
}

#[derive(Clone, Copy)]
pub(super) struct Tally {
    pub size: u32,
    /// 1 over the size, or over 1 for an empty set. It spares a division for every other set.
    pub inverse_size: f64,
    pub units: i64,
    /// The XOR of a random word for each member: equal sets have equal fingerprints.
    pub fingerprint: u64,
}

/// Sets may be empty or equal while a move is under way; see [`is_family`](Self::is_family).
#[derive(Clone)]
pub(super) struct State {
    n: usize,
    /// Row i, column v: the units of v's edges into set i, and [`MEMBER`].
    cells: Vec<u32>,
    /// Row i: a bit for each cell above `cutoffs[i]`. Only these vertices can have a move.
    candidates: Vec<u64>,
    cutoffs: Vec<u32>,
    /// For each vertex, a bit for each set that holds it.
    holders: Vec<u64>,
    words: usize,
    /// Row i, column j: the size of the intersection of two different sets.
    shared: Vec<u32>,
    pub tallies: Vec<Tally>,
    /// The sets that have changed since the last [`copy_changes`](Self::copy_changes).
    changed: Vec<bool>,
    /// Roughly nanoseconds, but counted, so that it is the same on every machine.
    pub work: u64,
}

impl State {
    /// k empty sets on n vertices.
    pub fn new(n: usize, k: usize) -> Self {
        let words = k.div_ceil(64);
        Self {
            n,
            cells: vec![0; k * n],
            candidates: vec![0; k * n.div_ceil(64)],
            cutoffs: vec![MEMBER - 1; k],
            holders: vec![0; n * words],
            words,
            shared: vec![0; k * k],
            tallies: vec![Tally { size: 0, inverse_size: 1.0, units: 0, fingerprint: 0 }; k],
            changed: vec![false; k],
            work: 0,
        }
    }

    pub fn k(&self) -> usize {
        self.tallies.len()
    }

    pub fn row(&self, set: usize) -> &[u32] {
        &self.cells[set * self.n..][..self.n]
    }

    pub fn shared_with(&self, set: usize) -> &[u32] {
        &self.shared[set * self.k()..][..self.k()]
    }

    pub fn holds(&self, set: usize, v: Vertex) -> bool {
        self.row(set)[v as usize] >= MEMBER
    }

    fn candidate_words(&self, set: usize) -> Range<usize> {
        let words = self.n.div_ceil(64);
        set * words..(set + 1) * words
    }

    /// Makes the candidates of a set include every cell above `threshold`, and not many more.
    pub fn set_threshold(&mut self, set: usize, threshold: u32) {
        let (old, cutoff) = (self.cutoffs[set], threshold - threshold / 8);
        if (threshold - threshold / 3..=threshold).contains(&old) {
            return;
        }
        (self.cutoffs[set], self.changed[set]) = (cutoff, true);
        let words = self.candidate_words(set);
        let chunks = self.cells[set * self.n..][..self.n].chunks(64);
        for (word, cells) in self.candidates[words].iter_mut().zip(chunks) {
            if cutoff < old {
                *word = cells.iter().rfold(0, |bits, &cell| 2 * bits + u64::from(cell > cutoff));
                self.work += cells.len() as u64 / 2;
            } else {
                for_each_bit(&[*word], |at| *word ^= u64::from(cells[at] <= cutoff) << at);
                self.work += 2 + 2 * u64::from(word.count_ones());
            }
        }
    }

    /// Writes to `list`, in rising order, the candidates within the bounds of `cells`, and
    /// returns their number. Which ones do cannot be predicted, so there is no branch on that.
    #[inline(never)]
    pub fn list_candidates(&mut self, set: usize, cells: [u32; 2], list: &mut [Vertex]) -> usize {
        let (row, candidates) = (self.row(set), &self.candidates[self.candidate_words(set)]);
        let (mut count, mut work) = (0, 2 * candidates.len() as u64);
        for_each_bit(candidates, |v| {
            list[count] = v as Vertex;
            count += usize::from(row[v].wrapping_sub(cells[0]) <= cells[1] - cells[0]);
            work += 6;
        });
        self.work += work;
        count
    }

    pub fn members(&mut self, set: usize) -> Vec<Vertex> {
        // The list needs one spare place.
        let mut members = vec![0; self.tallies[set].size as usize + 1];
        self.list_candidates(set, [MEMBER, u32::MAX], &mut members);
        self.work += 40;
        members.pop();
        members
    }

    /// A bit for each of the first 64 sets that holds `v`.
    pub fn first_holders(&self, v: Vertex) -> u64 {
        self.holders[v as usize * self.words]
    }

    pub fn for_each_holder(&self, v: Vertex, visit: impl FnMut(usize)) {
        for_each_bit(&self.holders[v as usize * self.words..][..self.words], visit);
    }

    /// The fingerprint that a set would have with `v` flipped.
    pub fn fingerprint_after(&self, set: usize, v: Vertex) -> u64 {
        self.tallies[set].fingerprint ^ Random::new(u64::from(v)).bits()
    }

    /// Adds `v` to a set, or removes it. Costs its degree plus the number of sets that hold it.
    pub fn flip(&mut self, graph: &Adjacency, set: usize, v: Vertex) {
        let fingerprint = self.fingerprint_after(set, v);
        let k = self.k();
        let (words, cutoff) = (self.candidate_words(set), self.cutoffs[set]);
        let candidates = &mut self.candidates[words];
        let row = &mut self.cells[set * self.n..][..self.n];
        let cell = row[v as usize];
        let step: i32 = if cell >= MEMBER { -1 } else { 1 };
        let tally = &mut self.tallies[set];
        let size = tally.size.wrapping_add_signed(step);
        *tally = Tally {
            size,
            inverse_size: 1.0 / f64::from(size.max(1)),
            units: tally.units + i64::from(step * (cell & !MEMBER) as i32),
            fingerprint,
        };
        row[v as usize] ^= MEMBER;
        candidates[v as usize / 64] ^= u64::from(cell & !MEMBER <= cutoff) << (v % 64);
        graph.for_each_neighbour(v, |u, units| {
            let (before, units) = (row[u as usize], units as u32);
            row[u as usize] = before.wrapping_add_signed(step * units as i32);
            // The cell has crossed the cutoff if that lies less than `units` above its lower value.
            if (cutoff + u32::from(step < 0) * units).wrapping_sub(before) < units {
                candidates[u as usize / 64] ^= 1 << (u % 64);
            }
        });

        let holders = &mut self.holders[v as usize * self.words..][..self.words];
        holders[set / 64] ^= 1 << (set % 64);
        for_each_bit(holders, |other| {
            if other != set {
                let shared = self.shared[set * k + other].wrapping_add_signed(step);
                self.shared[set * k + other] = shared;
                self.shared[other * k + set] = shared;
                self.work += 3;
            }
        });
        self.changed[set] = true;
        self.work += 20 + graph.degree(v) as u64;
    }

    /// Makes a set equal to `members`, which are in rising order.
    pub fn assign(&mut self, graph: &Adjacency, set: usize, members: &[Vertex]) {
        for v in self.members(set) {
            if members.binary_search(&v).is_err() {
                self.flip(graph, set, v);
            }
        }
        for &v in members {
            if !self.holds(set, v) {
                self.flip(graph, set, v);
            }
        }
    }

    /// Makes `target` equal to this state again, after either of them has changed.
    pub fn copy_changes(&mut self, target: &mut Self) {
        let mut copied = 2 * self.holders.len() + self.shared.len();
        for set in 0..self.k() {
            if std::mem::take(&mut self.changed[set]) | std::mem::take(&mut target.changed[set]) {
                target.cells[set * self.n..][..self.n].copy_from_slice(self.row(set));
                let words = self.candidate_words(set);
                target.candidates[words.clone()].copy_from_slice(&self.candidates[words]);
                target.cutoffs[set] = self.cutoffs[set];
                copied += self.n;
            }
        }
        target.holders.copy_from_slice(&self.holders);
        target.shared.copy_from_slice(&self.shared);
        target.tallies.copy_from_slice(&self.tallies);
        self.work += 50 + copied as u64 / 8;
        target.work = self.work;
    }

    /// A set's density less λ times its overlaps: what the net would lose without it.
    pub fn worth(&self, set: usize, lambda: f64) -> f64 {
        let others = self.shared_with(set).iter().zip(&self.tallies);
        let overlap_times_size: f64 = others
            .map(|(&shared, other)| f64::from(shared) * f64::from(shared) * other.inverse_size)
            .sum();
        let Tally { size, units, .. } = self.tallies[set];
        (units as f64 - lambda * overlap_times_size) / f64::from(size.max(1))
    }

    pub fn net(&mut self, lambda: f64) -> f64 {
        self.work += self.shared.len() as u64;
        // Each overlap is met from both of its sets.
        (0..self.k()).map(|set| self.worth(set, lambda / 2.0)).sum()
    }

    /// Whether the sets are non-empty and distinct.
    pub fn is_family(&self) -> bool {
        self.tallies.iter().enumerate().all(|(set, tally)| {
            tally.size > 0 && self.tallies[..set].iter().all(|t| t.fingerprint != tally.fingerprint)
        })
    }

    pub fn sets(&mut self) -> Vec<VertexSet> {
        (0..self.k())
            .map(|set| VertexSet::counted(self.members(set), self.tallies[set].units as u64))
            .collect()
    }
}

#[inline(always)]
fn for_each_bit(words: &[u64], mut visit: impl FnMut(usize)) {
    for (at, &word) in words.iter().enumerate() {
        let mut left = word;
        while left != 0 {
            visit(64 * at + left.trailing_zeros() as usize);
            left &= left - 1;
        }
    }
}
