//! A graph and a k, with what every search on them starts from, whatever its λ.

use super::range::LambdaRange;
use crate::densest::Cores;
use crate::graph::{Adjacency, Family};
use crate::paper::{TINY, half, singletons};
use std::sync::{Arc, OnceLock};

#[derive(Clone)]
pub(crate) struct Instance {
    pub graph: Arc<Adjacency>,
    pub cores: Arc<Cores>,
    /// The k densest sets.
    pub densest: Arc<Family>,
    paper: Arc<OnceLock<Vec<Arc<Family>>>>,
}

impl Instance {
    pub fn new(graph: Arc<Adjacency>, cores: Arc<Cores>, densest: Family) -> Self {
        Self { graph, cores, densest: Arc::new(densest), paper: Arc::default() }
    }

    pub fn k(&self) -> usize {
        self.densest.sets().len()
    }

    /// About how much memory it holds besides the graph: the densest sets, and Algorithm 2's.
    pub fn bytes(&self) -> usize {
        2 * self.densest.bytes()
    }

    /// The most memory that a search takes: its part of the graph, and two states.
    #[cfg(any(feature = "page", feature = "parallel"))]
    pub fn search_bytes(&self) -> usize {
        let cells = self.graph.vertex_count().saturating_mul(self.k()).min(super::local::MAX_CELLS);
        let per_edge = if self.graph.is_weighted() { 24 } else { 8 };
        per_edge * self.graph.edge_count() + 64 * self.graph.vertex_count() + 9 * cells
    }

    /// How many searches may run at once.
    #[cfg(any(feature = "page", feature = "parallel"))]
    pub fn most_workers(&self) -> usize {
        /// A third of a gigabyte, since in the page each worker also has its own graph.
        const SEARCHES_BYTES: usize = 350 << 20;
        /// Hardly any round has more searches.
        const MOST_WORKERS: usize = 16;
        (SEARCHES_BYTES / self.search_bytes()).clamp(1, MOST_WORKERS)
    }

    pub fn range(&self) -> LambdaRange {
        LambdaRange::new(self.densest.measures()[0].density, self.k())
    }

    /// No k distinct sets have a higher total density. Where units are rounded, the listed sets may
    /// be a trifle below the truly densest, but their units are not.
    pub fn most_density(&self) -> f64 {
        if self.graph.unrounded_weights().is_none() {
            return self.densest.density();
        }
        let units: f64 = self.densest.sets().iter().map(|set| set.density().value()).sum();
        self.graph.unit().weigh(units) * (1.0 + (self.k() + 4) as f64 * f64::EPSILON)
    }

    /// The paper's answers, none of which depends on λ: the densest sets, the singletons and, on a
    /// graph of more than five vertices, Algorithm 2's.
    pub fn paper_answers(&self) -> &[Arc<Family>] {
        self.paper.get_or_init(|| {
            let mut all = vec![self.densest.clone(), singletons(&self.graph, self.k()).into()];
            if self.graph.vertex_count() > TINY {
                all.push(half(&self.graph, self.densest.sets()).into());
            }
            all
        })
    }

    /// The first of the paper's answers that none of them beats.
    pub fn best_of_paper(&self, lambda: f64) -> Family {
        let answers = self.paper_answers().iter().map(|family| Family::clone(family));
        answers.fold(Family::clone(&self.densest), |best, next| best.or_better(next, lambda))
    }
}
