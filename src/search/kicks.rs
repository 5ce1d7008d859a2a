//! Larger moves, which knock a family out of a local optimum.

use super::climb::{Climber, Pass};
use crate::graph::Vertex;

/// Each pass sheds a share of the set, so a few are enough except on long chains.
const MAX_SHRINKS: usize = 20;

#[derive(Clone, Copy, Debug)]
pub(super) enum Kick {
    /// A weak set starts again from a vertex's neighbourhood.
    Reseed,
    /// A weak set takes a vertex and its neighbours from another.
    Split,
    /// A weak set becomes a thinned copy of another.
    Copy,
    /// A set gains or loses a vertex together with its neighbours.
    Cluster,
    /// All sets are annealed.
    Anneal,
}

/// Each with its share of the work before any has paid.
pub(super) const KICKS: [(Kick, u64); 5] =
    [(Kick::Reseed, 7), (Kick::Split, 7), (Kick::Copy, 3), (Kick::Anneal, 7), (Kick::Cluster, 7)];

impl Climber {
    /// Returns the set that was changed most.
    pub fn kick(&mut self, kick: Kick) -> usize {
        let set = self.weak_set();
        let other = (set + 1 + self.random.below(self.state.k() - 1)) % self.state.k();
        match kick {
            Kick::Reseed => self.reseed(set),
            Kick::Split => self.split(other, set),
            Kick::Copy => {
                let kept = 0.3 + 0.7 * self.random.fraction();
                let mut members = self.state.members(other);
                members.retain(|_| self.random.fraction() < kept);
                self.assign(set, &members);
            }
            Kick::Cluster => {
                self.move_cluster(other);
                return other;
            }
            Kick::Anneal => self.anneal(),
        }
        set
    }

    /// The least worthy of one to three sets drawn at random.
    fn weak_set(&mut self) -> usize {
        let k = self.state.k();
        let mut weakest = self.random.below(k);
        for _ in 0..self.random.below(3) {
            let rival = self.random.below(k);
            if self.state.worth(rival, self.lambda) < self.state.worth(weakest, self.lambda) {
                weakest = rival;
            }
        }
        self.state.work += 100 + 8 * k as u64;
        weakest
    }

    /// A vertex and its neighbours. With weights, only those at least as close as one drawn by
    /// weight: where all pairs are joined, whole neighbourhoods are all alike.
    fn neighbourhood(&mut self, v: Vertex) -> Vec<Vertex> {
        let graph = &self.graph;
        let mut members = graph.neighbours(v).to_vec();
        if graph.is_weighted() {
            let mut left = self.random.fraction() * graph.weighted_degree(v) as f64;
            let drawn = graph.arcs(v).map(|arc| graph.units(arc)).find(|&units| {
                left -= units as f64;
                left <= 0.0
            });
            let mut arcs = graph.arcs(v);
            members.retain(|_| arcs.next().map(|arc| graph.units(arc)) >= drawn);
            self.state.work += 4 * graph.degree(v) as u64;
        }
        members.insert(members.partition_point(|&u| u < v), v);
        members
    }

    /// Makes a set the dense part of a neighbourhood. Growing it at once would lead back to the one
    /// densest region that the other sets already hold.
    fn reseed(&mut self, set: usize) {
        let v = self.random.below(self.graph.vertex_count()) as Vertex;
        let members = self.neighbourhood(v);
        self.assign(set, &members);
        for _ in 0..MAX_SHRINKS {
            if self.pass(set, Pass::Shrink) <= 0.0 {
                break;
            }
        }
        self.unsettled[set] = true;
    }

    fn split(&mut self, whole: usize, set: usize) {
        let members = self.state.members(whole);
        let seed = self.random.pick(&members);
        let around = self.neighbourhood(seed);
        let (part, rest): (Vec<_>, Vec<_>) =
            members.iter().partition(|v| around.binary_search(v).is_ok());
        self.state.work += 15 * members.len() as u64;
        self.assign(set, &part);
        self.assign(whole, &rest);
    }

    fn move_cluster(&mut self, set: usize) {
        let mut members = self.state.members(set);
        let member = self.random.pick(&members);
        let around = self.neighbourhood(member);
        let centre = self.random.pick(&around);
        let cluster = self.neighbourhood(centre);
        if self.state.holds(set, centre) {
            members.retain(|v| cluster.binary_search(v).is_err());
        } else {
            members.extend(cluster);
            members.sort_unstable();
            members.dedup();
        }
        self.state.work += 15 * members.len() as u64;
        self.assign(set, &members);
    }

    /// Degrees in a set of worth w scatter by about √(w·typical weight): that is its temperature.
    fn anneal(&mut self) {
        let heat = 0.08 + 0.3 * self.random.fraction();
        let rounds = 4 << self.random.below(3);
        for left in (1..=rounds).rev() {
            for set in 0..self.state.k() {
                let edges = self.state.worth(set, self.lambda) / self.typical_weight;
                let scale = edges.max(0.25).sqrt() * self.typical_weight;
                self.pass(set, Pass::Anneal(heat * scale * f64::from(left) / f64::from(rounds)));
                self.unsettled[set] = true;
            }
        }
    }
}
