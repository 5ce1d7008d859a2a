//! A graph without names: all that the algorithms see.

use super::Vertex;
use super::units::{self, Unit};
use crate::Error;
use std::ops::Range;

/// A simple undirected graph in compressed rows. Every edge is two *arcs*, one from each end, and
/// each vertex's neighbours are in rising order.
///
/// The algorithms count weight in whole *units*. Without weights every edge is one unit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Adjacency {
    first_arc: Vec<u32>,
    heads: Vec<Vertex>,
    weights: Option<Weights>,
}

#[derive(Clone, Debug, PartialEq)]
struct Weights {
    unit: Unit,
    /// For each arc.
    units: Vec<u64>,
    /// For each vertex, the units of its arcs.
    degrees: Vec<u64>,
    /// Each arc's true weight, where its units are rounded up.
    unrounded: Option<Vec<f64>>,
}

impl Adjacency {
    /// Drops self-loops and merges repeated edges. Every end must be below `vertex_count`.
    pub fn new(vertex_count: usize, edges: &[(Vertex, Vertex)]) -> Self {
        let proper = || edges.iter().filter(|(u, v)| u != v);
        let mut row_end = vec![0u32; vertex_count];
        for &(u, v) in proper() {
            row_end[u as usize] += 1;
            row_end[v as usize] += 1;
        }
        let mut total = 0;
        for slot in &mut row_end {
            total += std::mem::replace(slot, total);
        }
        let mut heads = vec![0; total as usize];
        for &(u, v) in proper() {
            for (tail, head) in [(u, v), (v, u)] {
                heads[row_end[tail as usize] as usize] = head;
                row_end[tail as usize] += 1;
            }
        }

        let mut first_arc = Vec::with_capacity(vertex_count + 1);
        let (mut start, mut kept) = (0, 0);
        for end in row_end.into_iter().map(|end| end as usize) {
            let row = kept;
            first_arc.push(row as u32);
            heads[start..end].sort_unstable();
            for arc in start..end {
                if kept == row || heads[kept - 1] != heads[arc] {
                    heads[kept] = heads[arc];
                    kept += 1;
                }
            }
            start = end;
        }
        first_arc.push(kept as u32);
        heads.truncate(kept);
        heads.shrink_to_fit();
        Self { first_arc, heads, weights: None }
    }

    /// As [`new`](Self::new), for edges that come from outside the crate.
    pub fn checked(vertex_count: usize, edges: &[(Vertex, Vertex)]) -> Result<Self, Error> {
        match edges.iter().map(|&(u, v)| u.max(v)).find(|&end| end as usize >= vertex_count) {
            Some(vertex) => Err(Error::NoSuchVertex { vertex, vertices: vertex_count }),
            None => Ok(Self::new(vertex_count, edges)),
        }
    }

    /// The weights of the edges that this graph was built from, as one for each of
    /// [`edges`](Self::edges). Those of a repeated edge add up.
    pub fn merge_weights(&self, given: impl Iterator<Item = (Vertex, Vertex, f64)>) -> Vec<f64> {
        let mut of_arc = vec![0.0; self.heads.len()];
        for (u, v, weight) in given {
            let (low, high) = (u.min(v), u.max(v));
            if let Ok(at) = self.neighbours(low).binary_search(&high) {
                of_arc[self.arcs(low).start + at] += weight;
            }
        }
        self.rising_arcs().map(|arc| of_arc[arc]).collect()
    }

    /// This graph with a finite weight of at least 0 for each of [`edges`](Self::edges).
    pub fn weighted(self, weights: &[f64]) -> Self {
        let n = self.vertex_count();
        let ((units, unit), unrounded) = match units::exactly(weights, n) {
            Some(exact) => (exact, None),
            None => (units::rounded_up(weights, n), Some(self.on_both_arcs(weights))),
        };
        let units = self.on_both_arcs(&units);
        self.in_units(unit, units, unrounded)
    }

    /// This graph with its weights rounded down to a unit 2^`bits` times as large.
    pub fn coarser(mut self, bits: u32) -> Self {
        let Some(Weights { unit, mut units, .. }) = self.weights.take() else { return self };
        units.iter_mut().for_each(|units| *units >>= bits);
        self.in_units(unit.times((1u64 << bits) as f64), units, None)
    }

    fn in_units(self, unit: Unit, units: Vec<u64>, unrounded: Option<Vec<f64>>) -> Self {
        let degrees = self.vertices().map(|v| units[self.arcs(v)].iter().sum()).collect();
        Self { weights: Some(Weights { unit, units, degrees, unrounded }), ..self }
    }

    /// The arc from each edge's lower end, in the order of [`edges`](Self::edges).
    fn rising_arcs(&self) -> impl Iterator<Item = usize> {
        self.vertices().flat_map(move |u| self.arcs(u).filter(move |&arc| u < self.head(arc)))
    }

    fn on_both_arcs<T: Copy + Default>(&self, of_edge: &[T]) -> Vec<T> {
        let mut of_arc = vec![T::default(); self.heads.len()];
        // A row begins with its lower neighbours, in the order in which their edges come up.
        let mut next_falling = self.first_arc.clone();
        for (arc, &value) in self.rising_arcs().zip(of_edge) {
            let falling = &mut next_falling[self.head(arc) as usize];
            (of_arc[arc], of_arc[*falling as usize]) = (value, value);
            *falling += 1;
        }
        of_arc
    }

    pub fn vertex_count(&self) -> usize {
        self.first_arc.len() - 1
    }

    pub fn edge_count(&self) -> usize {
        self.heads.len() / 2
    }

    pub fn vertices(&self) -> Range<Vertex> {
        0..self.vertex_count() as Vertex
    }

    /// Whether these are vertices of the graph, each once and in rising order.
    pub fn has_set(&self, members: &[Vertex]) -> bool {
        members.is_sorted_by(|a, b| a < b) && members.last() < Some(&self.vertices().end)
    }

    /// The arcs that leave `v`, as positions for tables that hold something for each arc.
    pub fn arcs(&self, v: Vertex) -> Range<usize> {
        self.first_arc[v as usize] as usize..self.first_arc[v as usize + 1] as usize
    }

    pub fn head(&self, arc: usize) -> Vertex {
        self.heads[arc]
    }

    pub fn neighbours(&self, v: Vertex) -> &[Vertex] {
        &self.heads[self.arcs(v)]
    }

    pub fn degree(&self, v: Vertex) -> usize {
        self.arcs(v).len()
    }

    pub fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    pub fn unit(&self) -> Unit {
        self.weights.as_ref().map_or(Unit::EDGE, |weights| weights.unit)
    }

    pub fn units(&self, arc: usize) -> u64 {
        self.weights.as_ref().map_or(1, |weights| weights.units[arc])
    }

    /// Each arc's true weight, if its units had to be rounded up.
    pub fn unrounded_weights(&self) -> Option<&[f64]> {
        self.weights.as_ref()?.unrounded.as_deref()
    }

    /// The units of the edges at `v`.
    pub fn weighted_degree(&self, v: Vertex) -> u64 {
        self.weights.as_ref().map_or(self.degree(v) as u64, |weights| weights.degrees[v as usize])
    }

    pub fn total_units(&self) -> u64 {
        match &self.weights {
            None => self.edge_count() as u64,
            Some(weights) => weights.degrees.iter().sum::<u64>() / 2,
        }
    }

    /// The sum over all arcs of their units squared.
    pub fn squared_norm(&self) -> f64 {
        match &self.weights {
            None => self.heads.len() as f64,
            Some(weights) => weights.units.iter().map(|&units| units as f64 * units as f64).sum(),
        }
    }

    /// Visits each neighbour with the units of its edge. The loop without weights stays as tight as
    /// one over [`neighbours`](Self::neighbours).
    #[inline(always)]
    pub fn for_each_neighbour(&self, v: Vertex, mut visit: impl FnMut(Vertex, u64)) {
        let neighbours = self.neighbours(v).iter();
        match &self.weights {
            None => neighbours.for_each(|&u| visit(u, 1)),
            Some(weights) => neighbours
                .zip(&weights.units[self.arcs(v)])
                .for_each(|(&u, &units)| visit(u, units)),
        }
    }

    /// The units of the edges from `v` to the vertices that are `wanted`.
    pub fn units_into(&self, v: Vertex, wanted: impl Fn(Vertex) -> bool) -> u64 {
        let mut total = 0;
        self.for_each_neighbour(v, |u, units| total += units * u64::from(wanted(u)));
        total
    }

    /// The true weight of those edges.
    pub fn weight_into(&self, v: Vertex, wanted: impl Fn(Vertex) -> bool) -> f64 {
        let Some(weights) = self.unrounded_weights() else {
            return self.unit().weigh(self.units_into(v, wanted) as f64);
        };
        self.arcs(v).filter(|&arc| wanted(self.head(arc))).fold(0.0, |sum, arc| sum + weights[arc])
    }

    /// Every edge once, lower end first, in rising order.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        self.vertices()
            .flat_map(|u| self.neighbours(u).iter().filter(move |&&v| u < v).map(move |&v| (u, v)))
    }

    /// The subgraph on `kept`, which must be in rising order; `kept[i]` becomes vertex `i`. It
    /// has the same units, and no memory of their rounding.
    pub fn induced(&self, kept: &[Vertex]) -> Self {
        const DROPPED: Vertex = Vertex::MAX;
        let mut renamed = vec![DROPPED; self.vertex_count()];
        for (new, &old) in kept.iter().enumerate() {
            renamed[old as usize] = new as Vertex;
        }
        let mut first_arc = Vec::with_capacity(kept.len() + 1);
        let mut heads = Vec::new();
        for &old in kept {
            first_arc.push(heads.len() as u32);
            let row = self.neighbours(old).iter().map(|&u| renamed[u as usize]);
            heads.extend(row.filter(|&u| u != DROPPED));
        }
        first_arc.push(heads.len() as u32);
        let part = Self { first_arc, heads, weights: None };
        let Some(weights) = &self.weights else { return part };
        let mut units = Vec::with_capacity(part.heads.len());
        for &old in kept {
            let arcs = self.arcs(old).filter(|&arc| renamed[self.head(arc) as usize] != DROPPED);
            units.extend(arcs.map(|arc| weights.units[arc]));
        }
        part.in_units(weights.unit, units, None)
    }
}
