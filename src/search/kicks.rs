//! Larger moves, which knock a family out of a local optimum.

use super::climb::{Climber, Pass};
use super::state::MEMBER;
use crate::graph::Vertex;

/// Each pass sheds a share of the set, so a few are enough except on long chains.
const MAX_SHRINKS: usize = 20;

#[derive(Clone, Copy, Debug)]
pub(super) enum Kick {
    /// A weak set starts again from a vertex's neighbourhood.
    Reseed,
    /// Two sets do.
    ReseedTwo,
    /// A weak set starts again from the vertices that few others hold.
    Leftovers,
    /// A weak set takes over one part of another.
    Split,
    /// A weak set becomes a thinned copy of another.
    Copy,
    /// Two sets become their union, and the place that frees is reseeded.
    Merge,
    /// A set gains or loses a vertex together with its neighbours.
    Cluster,
    /// A set and those it overlaps are annealed.
    Shake,
    /// All sets are.
    ShakeAll,
}

/// Each with its share of the work before any has paid.
pub(super) const KICKS: [(Kick, u64); 9] = [
    (Kick::Reseed, 7),
    (Kick::Leftovers, 3),
    (Kick::Split, 7),
    (Kick::Copy, 3),
    (Kick::Merge, 3),
    (Kick::ShakeAll, 7),
    (Kick::Cluster, 7),
    (Kick::Shake, 3),
    (Kick::ReseedTwo, 3),
];

impl Climber {
    /// Returns the set that was changed most.
    pub fn kick(&mut self, kick: Kick) -> usize {
        let set = self.weak_set();
        let other = self.other_than(set);
        match kick {
            Kick::Reseed => self.reseed(set),
            Kick::ReseedTwo => {
                self.assign(other, &[]);
                self.reseed(set);
                self.reseed(other);
            }
            Kick::Leftovers => self.take_leftovers(set),
            Kick::Split => self.split(other, set),
            Kick::Copy => {
                let kept = 0.3 + 0.7 * self.random.fraction();
                let mut members = self.state.members(other);
                members.retain(|_| self.random.fraction() < kept);
                self.assign(set, &members);
            }
            Kick::Merge => self.merge(set),
            Kick::Cluster => {
                self.move_cluster(other);
                return other;
            }
            Kick::Shake => {
                let overlapping = self.state.shared_with(other).iter().enumerate();
                let mut sets: Vec<_> =
                    overlapping.filter(|(_, n)| **n > 0).map(|(s, _)| s).collect();
                while sets.len() > 2 {
                    sets.swap_remove(self.random.below(sets.len()));
                }
                sets.push(other);
                self.anneal(&sets);
            }
            Kick::ShakeAll => self.anneal(&(0..self.state.k()).collect::<Vec<_>>()),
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

    fn other_than(&mut self, set: usize) -> usize {
        (set + 1 + self.random.below(self.state.k() - 1)) % self.state.k()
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

    /// The best of a few random vertices, by degree shared out among the sets that hold it.
    fn promising_vertex(&mut self) -> Vertex {
        let draws = 1 << self.random.below(4);
        let mut draw = || {
            let v = self.random.below(self.graph.vertex_count()) as Vertex;
            (self.graph.weighted_degree(v) as u32 / (1 + 2 * self.state.holder_count(v)), v)
        };
        (1..draws).fold(draw(), |best, _| best.max(draw())).1
    }

    /// Makes a set the dense part of `members`. Growing it at once would lead back to the one
    /// densest region that the other sets already hold.
    fn plant(&mut self, set: usize, members: &[Vertex]) {
        self.assign(set, members);
        for _ in 0..MAX_SHRINKS {
            if self.pass(set, Pass::Shrink) <= 0.0 {
                break;
            }
        }
        self.unsettled[set] = true;
    }

    fn reseed(&mut self, set: usize) {
        let v = self.promising_vertex();
        let members = self.neighbourhood(v);
        if self.random.below(3) == 0 {
            // Without prices the set keeps the vertices that others hold, and they have to yield.
            let lambda = std::mem::replace(&mut self.lambda, 0.0);
            self.plant(set, &members);
            self.lambda = lambda;
        } else {
            self.plant(set, &members);
        }
    }

    fn take_leftovers(&mut self, set: usize) {
        let allowed = self.random.below(4).saturating_sub(1) as u32;
        let is_spare = |&v: &Vertex| {
            self.state.holder_count(v) <= allowed + u32::from(self.state.holds(set, v))
        };
        let members: Vec<_> = self.graph.vertices().filter(is_spare).collect();
        self.state.work += 3 * self.graph.vertex_count() as u64;
        self.plant(set, &members);
    }

    /// Grows `set` inside `whole` from one member's neighbours, and takes that part from `whole`.
    fn split(&mut self, whole: usize, set: usize) {
        let mut members = self.state.members(whole);
        let seed = self.random.pick(&members);
        let mut part = self.neighbourhood(seed);
        part.retain(|&v| self.state.holds(whole, v));
        self.assign(set, &part);

        let wanted = 1 + (members.len() as f64 * (0.2 + 0.4 * self.random.fraction())) as usize;
        for _ in 0..2 {
            let (in_part, in_whole) = (self.state.row(set), self.state.row(whole));
            let attachment = |v: Vertex| {
                let inside = |row: &[u32]| u64::from(row[v as usize] & !MEMBER);
                (inside(in_part) << 16) / (1 + inside(in_whole))
            };
            members.sort_by_cached_key(|&v| std::cmp::Reverse(attachment(v)));
            part = members[..wanted].to_vec();
            part.sort_unstable();
            self.assign(set, &part);
            self.state.work += 40 * members.len() as u64;
        }
        let rest = &mut members[wanted..];
        rest.sort_unstable();
        self.assign(whole, rest);
    }

    /// Gives a set's members to the set that it has most edges to, for its size, out of a few.
    fn merge(&mut self, set: usize) {
        let mut union = self.state.members(set);
        let draws = [(); 3].map(|()| self.other_than(set));
        let closeness = |&other: &usize| {
            let row = self.state.row(other);
            let edges: u64 = union.iter().map(|&v| u64::from(row[v as usize] & !MEMBER)).sum();
            (edges << 16) / u64::from(self.state.tallies[other].size)
        };
        let other = draws.into_iter().max_by_key(closeness).unwrap_or(draws[0]);
        union.extend(self.state.members(other));
        union.sort_unstable();
        union.dedup();
        self.assign(other, &union);
        if self.random.below(4) == 0 { self.take_leftovers(set) } else { self.reseed(set) }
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
    fn anneal(&mut self, sets: &[usize]) {
        let heat = 0.08 + 0.3 * self.random.fraction();
        let rounds = 4 << self.random.below(3);
        for left in (1..=rounds).rev() {
            for &set in sets {
                let edges = self.state.worth(set, self.lambda) / self.typical_weight;
                let scale = edges.max(0.25).sqrt() * self.typical_weight;
                self.pass(set, Pass::Anneal(heat * scale * f64::from(left) / f64::from(rounds)));
                self.unsettled[set] = true;
            }
        }
    }
}
