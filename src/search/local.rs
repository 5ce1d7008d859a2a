//! Iterated local search: kick, settle, and keep the result if it is good enough.

use super::climb::{Climber, Pass};
use super::kicks::KICKS;
use super::state::{State, excess_bits};
use crate::densest::Cores;
use crate::graph::{Adjacency, Family, Vertex, VertexSet, overlap_matrix};
use crate::random::Random;

/// The most sets times vertices in a `State`: two of this size take 200 MB.
pub(super) const MAX_CELLS: usize = 25_000_000;
/// Settling gives up once the loss is more than this many times the last round's gain.
const MAX_LOSS_OVER_GAIN: f64 = 4.0;
/// Large, loose sets can drift for thousands of rounds, each with a tiny gain.
const MAX_ROUNDS: usize = 40;
/// Once a round gains under this share of the net, only a new best is worth settling further.
const DRIFT: f64 = 1e-4;
/// The loss that a kick may cause and still be kept, at first, as a share of a set's mean worth.
const TOLERANCE: f64 = 0.01;

/// All that a search needs besides the graph.
pub(crate) struct Task {
    pub start: Family,
    pub lambda: f64,
    pub seed: u64,
    /// In counted work.
    pub budget: u64,
    /// The total density of the k densest sets.
    pub most_density: f64,
}

/// Improves a family within a budget of counted work. A heuristic: its only promise is that the
/// result is no worse than the start. It needs k ≥ 2.
///
/// Its nets are in the units of its own part of the graph, made coarse enough for the state.
pub(super) struct LocalSearch {
    climber: Climber,
    /// The family that a failed kick falls back to, and its net.
    accepted: State,
    accepted_net: f64,
    /// The state's vertices, as vertices of the whole graph.
    region: Vec<Vertex>,
    best: Vec<VertexSet>,
    best_net: f64,
    /// No family has a higher net than the densest sets have density.
    ceiling: f64,
    budget: u64,
    /// For each kind of kick, the work it has had and how often it has paid.
    records: [(u64, u64); KICKS.len()],
    settled_start: bool,
}

impl LocalSearch {
    /// `None` when the sets are too large to be searched in memory.
    pub fn new(whole: &Adjacency, cores: &Cores, task: &Task) -> Option<Self> {
        let &Task { ref start, lambda, seed, budget, most_density } = task;
        let region = region(cores, start, whole.unit().count(lambda))?;
        let graph = whole.induced(&region);
        let excess = excess_bits(&graph);
        let graph = graph.coarser(excess);
        let most_density = graph.unit().count(most_density);
        // Past this λ one shared vertex costs more than all the density there is.
        let prohibitive = (region.len() as f64) * (region.len() as f64) * (most_density + 1.0);
        let lambda = graph.unit().count(lambda).min(prohibitive);
        let mut climber = Climber::new(graph, start.sets().len(), lambda, Random::new(seed));
        for (index, set) in start.sets().iter().enumerate() {
            let place = |v| region.partition_point(|u| u < v) as Vertex;
            climber.assign(index, &set.members().iter().map(place).collect::<Vec<_>>());
        }
        // Setting up is not searching, and on a large graph it could use up a short budget.
        climber.state.work = 0;
        let net = climber.state.net(lambda);
        Some(Self {
            accepted: climber.state.clone(),
            accepted_net: net,
            best: climber.state.sets(),
            best_net: net,
            ceiling: most_density * (1.0 - 1e-12),
            climber,
            region,
            budget,
            records: [(0, 0); KICKS.len()],
            settled_start: false,
        })
    }

    fn work(&self) -> u64 {
        self.climber.state.work
    }

    pub fn progress(&self) -> f64 {
        (self.work() as f64 / self.budget as f64).min(1.0)
    }

    fn is_done(&self) -> bool {
        self.work() >= self.budget || self.best_net >= self.ceiling
    }

    /// The best family so far. `graph` is the whole graph.
    pub fn best(&self, graph: &Adjacency) -> Family {
        // The state's units may be coarser than the graph's.
        let lifted = |set: &VertexSet| match set.lifted(&self.region) {
            set if self.climber.graph.unit() == graph.unit() => set,
            set => VertexSet::new(graph, set.members().to_vec()),
        };
        Family::on(graph, self.best.iter().map(lifted).collect())
    }

    /// Searches for about `work` more, and says whether it is done. How the budget is cut into
    /// calls makes no difference.
    pub fn advance(&mut self, work: u64) -> bool {
        let pause = self.work() + work;
        while !self.is_done() && self.work() < pause {
            if self.settled_start {
                self.try_kick();
            } else {
                let gain = self.climber.round(0, Pass::Transfer);
                self.settled_start = gain <= DRIFT * self.best_net.abs();
                self.judge(f64::NEG_INFINITY);
            }
        }
        self.is_done()
    }

    fn try_kick(&mut self) {
        // Kinds differ a thousandfold in cost, so they share the work, not the turns, and those
        // that pay on this graph get more.
        let share =
            |&kind: &usize| self.records[kind].0 / (KICKS[kind].1 + self.records[kind].1.min(12));
        let kind = (0..KICKS.len()).min_by_key(share).unwrap_or(0);
        let work_before = self.work();
        let left = 1.0 - work_before as f64 / self.budget as f64;
        let mean_worth = self.best_net.abs() / self.best.len() as f64;
        let noise = self.climber.random.pick(&*self.climber.noise);
        let threshold = self.accepted_net - TOLERANCE * left * mean_worth * noise;

        let kicked = self.climber.kick(KICKS[kind].0);
        self.settle(kicked, threshold);
        let record = self.best_net;
        self.judge(threshold);
        self.records[kind].0 += self.work() - work_before;
        self.records[kind].1 += u64::from(self.best_net > record + 1e-3 * mean_worth);
    }

    fn settle(&mut self, kicked: usize, threshold: f64) {
        let climber = &mut self.climber;
        // Either the kicked set adapts first, or all the others do.
        let first = (kicked + climber.random.below(2)) % climber.state.k();
        let mut net = climber.state.net(climber.lambda);
        for round in 0..MAX_ROUNDS {
            let gain = climber.round(first, if round < 2 { Pass::Improve } else { Pass::Transfer });
            net += gain;
            let least_gain = if net > self.best_net { 0.0 } else { DRIFT * net.abs() };
            if gain <= least_gain || (round > 0 && net + MAX_LOSS_OVER_GAIN * gain < threshold) {
                break;
            }
        }
    }

    /// Keeps the state if it is a family whose net reaches `threshold`, and otherwise goes back.
    fn judge(&mut self, threshold: f64) {
        let state = &mut self.climber.state;
        let net = state.net(self.climber.lambda);
        if net >= threshold && state.is_family() {
            if net > self.best_net + 1e-12 * net.abs() {
                (self.best, self.best_net) = (state.sets(), net);
            }
            self.accepted_net = net;
            state.copy_changes(&mut self.accepted);
        } else {
            self.accepted.work = state.work;
            self.accepted.copy_changes(state);
            self.climber.unsettled.fill(false);
        }
    }
}

/// The vertices worth searching: those of `start`, and the core that sets as good could lie in.
///
/// In a settled set every member has at least the set's worth in neighbours, so nothing outside
/// the core at the lowest worth can stay. The margin lets sets pass through worse states. λ is in
/// units.
fn region(cores: &Cores, start: &Family, lambda: f64) -> Option<Vec<Vertex>> {
    let overlaps = overlap_matrix(start.sets());
    let worth = |(set, row): (&VertexSet, &Vec<f64>)| {
        set.density().value() - lambda * (row.iter().sum::<f64>() - 1.0)
    };
    let lowest = start.sets().iter().zip(&overlaps).map(worth).fold(f64::INFINITY, f64::min);

    let mut is_held = vec![false; cores.numbers.len()];
    for &v in start.sets().iter().flat_map(VertexSet::members) {
        is_held[v as usize] = true;
    }
    let priority =
        |v: Vertex| if is_held[v as usize] { u64::MAX } else { cores.numbers[v as usize] };
    let floor = (0.9 * lowest) as u64;
    let mut region: Vec<_> =
        (0..is_held.len() as Vertex).filter(|&v| priority(v) >= floor).collect();
    let most = MAX_CELLS / start.sets().len();
    if region.len() > most {
        let rank = |&v: &Vertex| (std::cmp::Reverse(priority(v)), v);
        let (_, &mut first_left_out, _) = region.select_nth_unstable_by_key(most, rank);
        if is_held[first_left_out as usize] {
            return None;
        }
        region.truncate(most);
        region.sort_unstable();
    }
    Some(region)
}
