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
