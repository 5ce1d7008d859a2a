//! Large components: each vertex is pulled to sampled neighbours and pushed from random vertices,
//! as in LargeVis (Tang, Liu, Zhang and Mei, 2016). A round costs O(n), whatever m is.

use super::point::{self, Point, lesser};
use super::{likeness, shape};
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;

/// The forces reach about 1, so at this size every vertex still feels many others.
pub(super) const START_RADIUS: f32 = 3.0;
/// The neighbours that are drawn for each vertex, once, and then take turns.
const TURNS: usize = 32;
/// An edge ties by its likeness cubed, and by this much, so that none is ignored.
const LEAST_TIE: f32 = 0.006;
/// A weaker push lets communities run together, and a stronger one breaks them up.
const PUSH: f32 = 5.0;
/// Rounds times the vertices of the whole graph, within limits.
const VISITS: usize = 24_000_000;

pub(super) struct Forces {
    /// For each turn, the neighbour that pulls each vertex.
    partners: Vec<Vec<Vertex>>,
    degrees: Vec<f32>,
    rounds: usize,
    done: usize,
}

impl Forces {
    /// A neighbour's share of the turns grows with its likeness. Costs O(m).
    pub fn new(graph: &Adjacency, whole_size: usize, random: &mut Random) -> Self {
        let mut ties = likeness::of_arcs(graph);
        ties.iter_mut().for_each(|tie| *tie = LEAST_TIE + *tie * *tie * *tie);
        let mut partners = vec![vec![0; graph.vertex_count()]; TURNS];
        for v in graph.vertices() {
            let own = &ties[graph.arcs(v)];
            let total: f32 = own.iter().sum();
            // Evenly spaced marks along the ties laid end to end.
            let (start, mut chosen, mut reached) = (random.fraction() as f32, 0, own[0]);
            let mut drawn: [Vertex; TURNS] = std::array::from_fn(|turn| {
                while reached < (start + turn as f32) * total / TURNS as f32
                    && chosen + 1 < own.len()
                {
                    chosen += 1;
                    reached += own[chosen];
                }
                graph.neighbours(v)[chosen]
            });
            random.shuffle(&mut drawn);
            partners.iter_mut().zip(drawn).for_each(|(turn, u)| turn[v as usize] = u);
        }
        let degrees = graph.vertices().map(|v| graph.degree(v) as f32).collect();
        let rounds = (VISITS / whole_size).clamp(240, 3000);
        Self { partners, degrees, rounds, done: 0 }
    }

    pub fn progress(&self) -> f32 {
        self.done as f32 / self.rounds as f32
    }

    pub fn round(&mut self, points: &mut [Point], random: &mut Random) {
        // Small steps for much of the time sort out the inside of each community.
        let rate = (1.0 - self.progress()) * (1.0 - self.progress());
        for (v, &u) in self.partners[self.done % TURNS].iter().enumerate() {
            let u = u as usize;
            let (offset, square) = points[u].offset_from(points[v]);
            let pull = lesser(0.5, 2.0 * rate / (1.0 + square));
            points[v].shift(offset, pull);
            // Or else a hub would be thrown about by its many leaves.
            points[u].shift(offset, -pull * lesser(1.0, self.degrees[v] / self.degrees[u]));
        }
        // A weak push at first lets communities pass through each other and gather.
        let gathering = self.rounds / 4;
        let push = PUSH * if self.done < gathering { 0.15 * rate } else { rate };
        for _ in 0..2 {
            // Pairs at one random distance in the list are read from memory in order.
            let (n, apart) = (points.len(), 1 + random.below(points.len() - 1));
            for (a, b) in (0..n).zip((apart..n).chain(0..apart)) {
                point::part(points, a, b, |square| push / ((0.3 + square) * (1.0 + square)));
            }
        }
        self.done += 1;
        // Only once, or the early pictures of a round drawing would spin.
        if self.done == gathering + gathering / 4 {
            shape::level(points);
        }
    }
}
