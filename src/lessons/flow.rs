//! A flow through Goldberg's network, one path at a time, as a student would push it.
//!
//! The solver pushes a preflow and never stores the source or the sink, which leaves nothing to
//! draw on the way. This is Edmonds and Karp's method (1972): always the shortest path with room.
//! It ends on a maximum flow after O(nm) paths, each found in O(n²) on this matrix.

use crate::graph::{Adjacency, Density, Vertex};
use serde::Serialize;
use std::collections::VecDeque;

#[derive(Default, Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct AugmentingPath {
    /// Those between the source and the sink.
    pub vertices: Vec<Vertex>,
    pub amount: f64,
    /// An edge whose earlier flow, from the one end to the other, this path takes back.
    pub cancels: Option<(Vertex, Vertex)>,
}

/// Amounts are multiplied by the guess's denominator, so that they are whole.
pub(super) struct Flow {
    capacity: Vec<Vec<i64>>,
    /// `sent[u][v]` is always `-sent[v][u]`.
    sent: Vec<Vec<i64>>,
    unit: f64,
    pub source: usize,
    pub sink: usize,
}

impl Flow {
    pub fn new(graph: &Adjacency, guess: Density) -> Self {
        let (p, q) = (guess.units as i64, i64::from(guess.vertices));
        let (source, sink) = (graph.vertex_count(), graph.vertex_count() + 1);
        let sent = vec![vec![0; sink + 1]; sink + 1];
        let mut capacity = sent.clone();
        for v in graph.vertices() {
            capacity[source][v as usize] = q * graph.degree(v) as i64;
            capacity[v as usize][sink] = 2 * p;
            for &u in graph.neighbours(v) {
                capacity[v as usize][u as usize] = q;
            }
        }
        Self { capacity, sent, unit: q as f64, source, sink }
    }

    /// Negative if it runs the other way.
    pub fn along(&self, tail: usize, head: usize) -> f64 {
        self.sent[tail][head] as f64 / self.unit
    }

    pub fn value(&self) -> f64 {
        self.sent[self.source].iter().sum::<i64>() as f64 / self.unit
    }

    fn room(&self, tail: usize, head: usize) -> i64 {
        self.capacity[tail][head] - self.sent[tail][head]
    }

    /// For each place that more flow could reach, the one before it on a shortest way there.
    pub fn reach(&self) -> Vec<Option<usize>> {
        let mut before = vec![None; self.sink + 1];
        before[self.source] = Some(self.source);
        let mut queue = VecDeque::from([self.source]);
        while let Some(tail) = queue.pop_front() {
            for (head, way) in before.iter_mut().enumerate() {
                if way.is_none() && self.room(tail, head) > 0 {
                    *way = Some(tail);
                    queue.push_back(head);
                }
            }
        }
        before
    }

    /// Fills a shortest path that has room.
    pub fn augment(&mut self) -> Option<AugmentingPath> {
        let before = self.reach();
        let mut arcs = Vec::new();
        let mut head = self.sink;
        while head != self.source {
            let tail = before[head]?;
            arcs.push((tail, head));
            head = tail;
        }
        let amount = arcs.iter().map(|&(tail, head)| self.room(tail, head)).min()?;
        let against = arcs.iter().find(|&&(tail, head)| self.sent[tail][head] < 0);
        let cancels = against.map(|&(tail, head)| (head as Vertex, tail as Vertex));
        for &(tail, head) in &arcs {
            self.sent[tail][head] += amount;
            self.sent[head][tail] -= amount;
        }
        let vertices = arcs[1..].iter().rev().map(|&(_, head)| head as Vertex).collect();
        Some(AugmentingPath { vertices, amount: amount as f64 / self.unit, cancels })
    }
}
