//! A graph without names: all that the algorithms see.

use super::Vertex;
use crate::Error;
use std::ops::Range;

/// A simple undirected graph in compressed rows. Every edge is two *arcs*, one from each end, and
/// each vertex's neighbours are in rising order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Adjacency {
    first_arc: Vec<u32>,
    heads: Vec<Vertex>,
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
        Self { first_arc, heads }
    }

    /// As [`new`](Self::new), for edges that come from outside the crate.
    pub fn checked(vertex_count: usize, edges: &[(Vertex, Vertex)]) -> Result<Self, Error> {
        match edges.iter().map(|&(u, v)| u.max(v)).find(|&end| end as usize >= vertex_count) {
            Some(vertex) => Err(Error::NoSuchVertex { vertex, vertices: vertex_count }),
            None => Ok(Self::new(vertex_count, edges)),
        }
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

    /// Every edge once, lower end first, in rising order.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        self.vertices()
            .flat_map(|u| self.neighbours(u).iter().filter(move |&&v| u < v).map(move |&v| (u, v)))
    }

    /// The subgraph on `kept`, which must be in rising order; `kept[i]` becomes vertex `i`.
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
        Self { first_arc, heads }
    }
}
