//! One search at one λ, in small steps.

use super::instance::Instance;
use super::local::{LocalSearch, Task};
use crate::densest::Cores;
use crate::exact;
use crate::graph::{Adjacency, Family};
use crate::paper::TINY;
use std::sync::Arc;

/// The work of one step: some 5 ms.
pub(super) const STEP: u64 = 5_000_000;

/// Under a second, which large graphs reach.
const MOST_FOR_SEARCH: u64 = 650_000_000;
/// Setting up a search is work too, so this rises for graphs of over 55,000 vertices.
const MOST_FOR_ROUNDS: [u64; 2] = [1_100_000_000, 1_400_000_000];

/// Work that grows with k, and with the graph from `least_vertices` on. It is cut for graphs of
/// under 40 vertices, which have few local optima.
fn budget(instance: &Instance, per_vertex_and_set: u64, least_vertices: usize) -> u64 {
    let vertices = instance.graph.vertex_count();
    let per_set = per_vertex_and_set * vertices.max(least_vertices) as u64;
    per_set * instance.k().max(4) as u64 * vertices.min(40) as u64 / 40
}

pub(super) fn search_budget(instance: &Instance) -> u64 {
    budget(instance, 20_000, 300).min(MOST_FOR_SEARCH)
}

/// What a sweep spends besides its one full search.
pub(super) fn rounds_budget(instance: &Instance) -> u64 {
    let by_size = 20_000 * instance.graph.vertex_count() as u64;
    budget(instance, 80_000, 1000).min(by_size.clamp(MOST_FOR_ROUNDS[0], MOST_FOR_ROUNDS[1]))
}

/// `search`: the best of the paper's answers and of peeling's, improved by local search. It is
/// never below any of them, so it has at least 2/3 of the best score.
pub(crate) fn full_search(instance: &Instance, peeled: Family, lambda: f64, seed: u64) -> Task {
    let start = instance.best_of_paper(lambda).or_better(peeled, lambda);
    let budget = search_budget(instance);
    Task { start, lambda, seed, budget, most_density: instance.densest.density() }
}

/// A task under way. Its result depends on the graph and the task alone, wherever it runs. Tiny
/// graphs are solved exactly.
pub(crate) struct Search {
    graph: Arc<Adjacency>,
    task: Task,
    local: Option<LocalSearch>,
}

impl Search {
    pub fn new(graph: &Arc<Adjacency>, cores: &Cores, mut task: Task) -> Self {
        let local = if graph.vertex_count() <= TINY {
            let optimum = exact::optimum(graph, task.start.sets().len(), task.lambda, None);
            task.start = optimum.unwrap_or(task.start);
            None
        } else {
            LocalSearch::new(graph, cores, &task)
        };
        Self { graph: graph.clone(), task, local }
    }

    /// Works for about [`STEP`]. True once the search is done.
    pub fn step(&mut self) -> bool {
        self.local.as_mut().is_none_or(|local| local.advance(STEP))
    }

    /// Works to the end, telling `progress` an estimate from 0 to 1.
    pub fn run(mut self, mut progress: impl FnMut(f64)) -> Family {
        while !self.step() {
            progress(self.local.as_ref().map_or(1.0, LocalSearch::progress));
        }
        self.best()
    }

    /// The best family so far.
    pub fn best(&self) -> Family {
        let found = self.local.iter().map(|local| local.best(&self.graph));
        found.fold(self.task.start.clone(), |start, found| start.or_better(found, self.task.lambda))
    }
}
