//! One search at one λ, in small steps.

use super::instance::Instance;
use super::local::LocalSearch;
use super::peeling::Peeler;
use crate::exact;
use crate::graph::Family;
use crate::paper::TINY;

/// The work of one step: some 20 ms.
pub(super) const STEP: u64 = 20_000_000;

/// A second or two, which large graphs reach.
const MOST_FOR_SEARCH: u64 = 1_000_000_000;
const MOST_FOR_SWEEP: u64 = 2_600_000_000;
/// Laying out a state is work too, so a sweep may spend more on a graph of more vertices.
const SWEEP_BASE: u64 = 2_000_000_000;
const SWEEP_PER_VERTEX: u64 = 8_000;

/// Work that grows with k, and with the graph from `least_vertices` on. It is cut for graphs of
/// under 40 vertices, which have few local optima.
fn budget(instance: &Instance, per_vertex_and_set: u64, least_vertices: usize) -> u64 {
    let vertices = instance.graph.vertex_count();
    let per_set = per_vertex_and_set * vertices.max(least_vertices) as u64;
    per_set * instance.k().max(4) as u64 * vertices.min(40) as u64 / 40
}

/// Four searches' worth, and more on small graphs, where that still takes only a moment.
pub(super) fn sweep_budget(instance: &Instance) -> u64 {
    let allowed = SWEEP_BASE + SWEEP_PER_VERTEX * instance.graph.vertex_count() as u64;
    budget(instance, 120_000, 1000).min(allowed).min(MOST_FOR_SWEEP)
}

enum Stage {
    Peeling(Peeler),
    Climbing(Box<LocalSearch>),
    Done,
}

/// `search`: the best of the paper's answers and of peeling, improved by local search. It is never
/// below any of them, so it has at least 2/3 of the best score; tiny graphs are solved exactly.
pub(crate) struct Search {
    instance: Instance,
    lambda: f64,
    seed: u64,
    budget: u64,
    stage: Stage,
    best: Family,
}

impl Search {
    pub fn new(instance: &Instance, lambda: f64, seed: u64) -> Self {
        let budget = budget(instance, 30_000, 200).min(MOST_FOR_SEARCH);
        let (best, stage) = match known_optimum(instance, lambda) {
            Some(optimum) => (optimum, Stage::Done),
            None => (
                instance.best_of_paper(lambda),
                Stage::Peeling(Peeler::new(&instance.graph, lambda)),
            ),
        };
        Self { instance: instance.clone(), lambda, seed, budget, stage, best }
    }

    /// A search that goes on from a family found at another λ.
    pub(super) fn from_family(
        instance: &Instance,
        start: &Family,
        lambda: f64,
        seed: u64,
        budget: u64,
    ) -> Self {
        let (instance, best, stage) = (instance.clone(), start.clone(), Stage::Done);
        let mut search = Self { instance, lambda, seed, budget, stage, best };
        match known_optimum(&search.instance, lambda) {
            Some(optimum) => search.best = optimum,
            None => search.climb_from(start),
        }
        search
    }

    fn climb_from(&mut self, start: &Family) {
        let local = LocalSearch::new(&self.instance, start, self.lambda, self.seed, self.budget);
        self.stage = local.map_or(Stage::Done, |local| Stage::Climbing(Box::new(local)));
    }

    /// The best family so far.
    pub fn best(&self) -> &Family {
        &self.best
    }

    pub fn is_done(&self) -> bool {
        matches!(self.stage, Stage::Done)
    }

    /// What a finished search has cost: its budget, and laying out its state.
    pub(super) fn work(&self) -> u64 {
        let graph = &self.instance.graph;
        let cells = graph.vertex_count() as u64 * self.instance.k() as u64;
        self.budget + 10 * (graph.edge_count() as u64 + cells)
    }

    /// An estimate from 0 to 1.
    pub fn progress(&self) -> f64 {
        const PEELING: f64 = 0.2;
        match &self.stage {
            Stage::Peeling(peeler) => {
                PEELING * peeler.chosen().len() as f64 / self.instance.k() as f64
            }
            Stage::Climbing(local) => {
                PEELING + (1.0 - PEELING) * (local.work() as f64 / self.budget as f64).min(1.0)
            }
            Stage::Done => 1.0,
        }
    }

    /// Works for about [`STEP`], or for one peeling of the graph if that is more.
    pub fn step(&mut self) {
        let graph = &self.instance.graph;
        let mut work_left = STEP;
        if let Stage::Peeling(peeler) = &mut self.stage {
            work_left = peeler.advance(graph, self.instance.k(), work_left);
            if peeler.chosen().len() < self.instance.k() {
                return;
            }
            let peeled = peeler.family(graph);
            self.offer(peeled);
            self.climb_from(&self.best.clone());
        }
        if let Stage::Climbing(local) = &mut self.stage {
            local.advance(work_left);
            let is_done = local.is_done();
            if let Some(found) = local.take_improvement(&self.instance.graph) {
                self.offer(found);
            }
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
fn known_optimum(instance: &Instance, lambda: f64) -> Option<Family> {
    if instance.densest.overlap() == 0.0 {
        Some(Family::clone(&instance.densest))
    } else if instance.graph.vertex_count() <= TINY {
        exact::optimum(&instance.graph, instance.k(), lambda, None).ok()
    } else {
        None
    }
}
