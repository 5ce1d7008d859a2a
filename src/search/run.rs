//! One search at one λ, in small steps.

use super::ground::Ground;
use super::local::LocalSearch;
use super::peeling::Peeler;
use crate::exact;
use crate::graph::Family;
use crate::paper::TINY;

/// The work of one step: some 20 ms.
pub(super) const STEP: u64 = 20_000_000;

/// A second or two, which large graphs reach.
pub(super) const MAX_BUDGET: u64 = 1_000_000_000;

/// The work that `search` gets by default. It grows with k and with the graph, and is cut for
/// graphs of under 40 vertices, which have few local optima.
pub(super) fn default_budget(ground: &Ground) -> u64 {
    let per_set = 30_000 * ground.graph.vertex_count().max(200) as u64;
    let small_graph_share = (ground.graph.vertex_count() as u64).min(40);
    (per_set * ground.k().max(4) as u64 * small_graph_share / 40).min(MAX_BUDGET)
}

enum Stage {
    Peeling(Peeler),
    Climbing(Box<LocalSearch>),
    Done,
}

/// `search`: the best of the paper's answers and of peeling, improved by local search. It is never
/// below any of them, so it has at least 2/3 of the best score; tiny graphs are solved exactly.
pub(crate) struct Search {
    ground: Ground,
    lambda: f64,
    seed: u64,
    budget: u64,
    stage: Stage,
    best: Family,
}

impl Search {
    pub fn new(ground: &Ground, lambda: f64, seed: u64) -> Self {
        Self::from_scratch(ground, lambda, seed, default_budget(ground))
    }

    pub(super) fn from_scratch(ground: &Ground, lambda: f64, seed: u64, budget: u64) -> Self {
        let (best, stage) = match known_optimum(ground, lambda) {
            Some(optimum) => (optimum, Stage::Done),
            None => {
                (ground.best_of_paper(lambda), Stage::Peeling(Peeler::new(&ground.graph, lambda)))
            }
        };
        Self { ground: ground.clone(), lambda, seed, budget, stage, best }
    }

    /// A search that goes on from a family found at another λ.
    pub(super) fn from_family(
        ground: &Ground,
        start: &Family,
        lambda: f64,
        seed: u64,
        budget: u64,
    ) -> Self {
        let (ground, best, stage) = (ground.clone(), start.clone(), Stage::Done);
        let mut search = Self { ground, lambda, seed, budget, stage, best };
        match known_optimum(&search.ground, lambda) {
            Some(optimum) => search.best = optimum,
            None => search.climb_from(start),
        }
        search
    }

    fn climb_from(&mut self, start: &Family) {
        let local = LocalSearch::new(&self.ground, start, self.lambda, self.seed, self.budget);
        self.stage = local.map_or(Stage::Done, |local| Stage::Climbing(Box::new(local)));
    }

    /// The best family so far.
    pub fn best(&self) -> &Family {
        &self.best
    }

    pub fn is_done(&self) -> bool {
        matches!(self.stage, Stage::Done)
    }

    /// An estimate from 0 to 1.
    pub fn progress(&self) -> f64 {
        const PEELING: f64 = 0.2;
        match &self.stage {
            Stage::Peeling(peeler) => {
                PEELING * peeler.chosen().len() as f64 / self.ground.k() as f64
            }
            Stage::Climbing(local) => {
                PEELING + (1.0 - PEELING) * (local.work() as f64 / self.budget as f64).min(1.0)
            }
            Stage::Done => 1.0,
        }
    }

    /// Works for about [`STEP`], or for one peeling of the graph if that is more.
    pub fn step(&mut self) {
        let graph = &self.ground.graph;
        let mut work_left = STEP;
        if let Stage::Peeling(peeler) = &mut self.stage {
            while peeler.chosen().len() < self.ground.k() {
                if work_left == 0 {
                    return;
                }
                peeler.choose_next(graph);
                let memberships: usize = peeler.chosen().iter().map(|set| set.size()).sum();
                let cost = 20 * (graph.vertex_count() + graph.edge_count() + memberships) as u64;
                work_left = work_left.saturating_sub(cost);
            }
            let peeled = peeler.family();
            self.offer(peeled);
            self.climb_from(&self.best.clone());
        }
        if let Stage::Climbing(local) = &mut self.stage {
            local.advance(work_left);
            let (found, is_done) = (local.best(), local.is_done());
            self.offer(found);
            if is_done {
                self.stage = Stage::Done;
            }
        }
    }

    fn offer(&mut self, family: Family) {
        if family.net(self.lambda) > self.best.net(self.lambda) {
            self.best = family;
        }
    }
}

/// The optimum where it needs no search: when the densest sets do not overlap, as for k = 1, and
/// on a tiny graph.
fn known_optimum(ground: &Ground, lambda: f64) -> Option<Family> {
    if ground.densest.overlap() == 0.0 {
        Some(Family::clone(&ground.densest))
    } else if ground.graph.vertex_count() <= TINY {
        exact::optimum(&ground.graph, ground.k(), lambda, None).ok()
    } else {
        None
    }
}
