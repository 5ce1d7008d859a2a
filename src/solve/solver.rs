//! A graph with the work that its requests have in common.

use super::recent::Recent;
use super::settings::{Algorithm, Settings, check_k};
use super::suggestion::Suggestion;
use crate::bound::{BLOCK_VERTICES, Spectrum};
use crate::densest::{Cores, Densest, densest_set, k_densest};
use crate::graph::{Adjacency, Family, Source};
use crate::paper::{TINY, half, singletons, two_thirds};
use crate::search::{Instance, LambdaRange, Peeler, Search, Sweep, full_search};
use crate::steps::Nobody;
use crate::{Answer, Error, Graph, Interval, exact};
use std::sync::Arc;

fn two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}

/// Answers requests about one graph, and keeps the work that does not depend on λ. The same
/// settings give the same answer on every machine, whatever was asked before.
pub struct Solver {
    graph: Arc<Adjacency>,
    basics: Option<(Arc<Cores>, Arc<Densest>)>,
    /// Each is listed for its own k, since a longer list may break ties otherwise.
    listings: Recent<usize, Instance>,
    /// At the suggested λ, where every sweep and the suggestion of k start.
    peeler: Option<Peeler>,
    spectrum: Spectrum,
    suggestion: Option<Suggestion>,
    #[cfg(feature = "parallel")]
    threads: usize,
}

impl Solver {
    /// Costs nothing until the first request.
    pub fn new(graph: &Graph) -> Self {
        Self::on(graph.adjacency().clone())
    }

    pub(crate) fn on(graph: Arc<Adjacency>) -> Self {
        Self {
            graph,
            basics: None,
            suggestion: None,
            listings: Recent::new(Instance::bytes),
            peeler: None,
            spectrum: Spectrum::default(),
            #[cfg(feature = "parallel")]
            threads: 0,
        }
    }

    /// Limits a sweep to this many threads; 0, the default, is one for each core. The answers do
    /// not depend on it. Very large graphs get fewer threads, to bound the memory.
    #[cfg(feature = "parallel")]
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// A λ at which groups are distinct and still share, whatever k is, and where the page opens:
    /// the highest density, to two significant digits, or 1 if no edge weighs anything.
    pub fn suggested_lambda(&mut self) -> f64 {
        if self.graph.total_units() == 0 { 1.0 } else { two_digits(self.range(1).copies_end) }
    }

    /// How many groups to ask for at the [suggested λ](Self::suggested_lambda): the number of dense
    /// sets, out of 30 that are peeled there, that keep far more edges inside than chance would.
    /// It is from 2 to 20 and below the number of vertices, but never below 1.
    pub fn suggested_k(&mut self) -> usize {
        self.suggestion().k()
    }

    pub(crate) fn suggestion(&mut self) -> &Suggestion {
        let lambda = self.suggested_lambda();
        let cores = (self.graph.vertex_count() > 0).then(|| self.basics().0.clone());
        let peeler = self.peeler.get_or_insert_with(|| Peeler::new(&self.graph, lambda));
        self.suggestion
            .get_or_insert_with(|| Suggestion::new(&self.graph, cores.as_deref(), peeler, lambda))
    }

    /// The highest density over k − 1, to two significant digits. Near-copies still pay there; see
    /// [`suggested_lambda`](Self::suggested_lambda).
    pub fn default_lambda(&mut self, k: usize) -> Result<f64, Error> {
        check_k(k, self.graph.vertex_count())?;
        Ok(two_digits(self.range(k).copies_pay))
    }

    pub(crate) fn range(&mut self, k: usize) -> LambdaRange {
        // Without vertices there is no densest set to ask.
        if self.graph.total_units() == 0 {
            return LambdaRange::new(0.0, k);
        }
        let highest = self.basics().1.set.density();
        LambdaRange::new(self.graph.unit().weigh_density(highest), k)
    }

    /// Finds k distinct subgraphs.
    pub fn solve(&mut self, settings: &Settings) -> Result<Answer, Error> {
        self.solve_with_progress(settings, |_| {})
    }

    /// As [`solve`](Self::solve), telling `progress` a rising estimate from 0 to 1 along the way.
    pub fn solve_with_progress(
        &mut self,
        settings: &Settings,
        mut progress: impl FnMut(f64),
    ) -> Result<Answer, Error> {
        let family = self.choose(settings, &mut progress)?;
        self.finish(settings, &family)
    }

    /// The answer that the page shows for `search`: the best of the whole [`sweep`](Self::sweep) at
    /// this λ. It can differ a little from [`solve`](Self::solve)'s, which searches at λ alone.
    pub fn solve_by_sweep(
        &mut self,
        k: usize,
        lambda: f64,
        seed: u32,
        progress: impl FnMut(f64),
    ) -> Result<Answer, Error> {
        let settings = Settings::new(k, lambda).with_seed(seed);
        self.check(&settings)?;
        let sweep = self.run_sweep(k, seed, progress)?;
        let piece = &sweep.pieces()[sweep.pieces().partition_point(|piece| piece.to <= lambda)];
        let answer = self.finish(&settings, &piece.family)?;
        Ok(Answer { source: Some(Source::Sweep { finished: true }), ..answer })
    }

    /// A large graph's eigenvalues would take as long as the search, so only the page, which can
    /// work in the background, has them.
    fn finish(&mut self, settings: &Settings, family: &Family) -> Result<Answer, Error> {
        while self.graph.vertex_count() <= BLOCK_VERTICES && !self.refine_bound() {}
        self.certify(settings, family)
    }

    /// The best subgraphs that `search` finds for all λ at once: intervals from 0 to infinity
    /// without gaps, along which density and overlap only fall.
    ///
    /// ```
    /// # let graph = topdense::Graph::read(b"a b\nb c\nc a\nc d\nd e\ne c", "bowtie.txt")?;
    /// let intervals = topdense::Solver::new(&graph).sweep(2, 0)?;
    /// assert_eq!(intervals[0].from, 0.0);
    /// assert_eq!(intervals.last().map(|last| (last.to, last.overlap)), Some((f64::INFINITY, 0.0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sweep(&mut self, k: usize, seed: u32) -> Result<Vec<Interval>, Error> {
        self.sweep_with_progress(k, seed, |_| {})
    }

    /// As [`sweep`](Self::sweep), telling `progress` a rising estimate from 0 to 1 along the way.
    pub fn sweep_with_progress(
        &mut self,
        k: usize,
        seed: u32,
        progress: impl FnMut(f64),
    ) -> Result<Vec<Interval>, Error> {
        Ok(self.run_sweep(k, seed, progress)?.intervals())
    }

    pub(crate) fn run_sweep(
        &mut self,
        k: usize,
        seed: u32,
        mut progress: impl FnMut(f64),
    ) -> Result<Sweep, Error> {
        let mut sweep = self.start_sweep(k, seed)?;
        while sweep.is_peeling() {
            sweep.step(self.peeler(), 1.0);
        }
        #[cfg(feature = "parallel")]
        super::threads::finish_in_parallel(&mut sweep, self.threads, &mut progress);
        while sweep.step(self.peeler(), 1.0) {
            progress(sweep.progress());
        }
        progress(1.0);
        Ok(sweep)
    }

    /// The best density that one pass of peeling finds: the benchmarks' floor for any solver.
    #[cfg(any(feature = "bench", feature = "page"))]
    #[doc(hidden)]
    pub fn peeled_density(&self) -> f64 {
        match self.graph.vertex_count() {
            0 => 0.0,
            _ => self.graph.unit().weigh_density(Cores::peel(&self.graph).best.density()),
        }
    }

    pub(crate) fn start_sweep(&mut self, k: usize, seed: u32) -> Result<Sweep, Error> {
        Ok(Sweep::new(&self.instance(k, &mut |_| {})?, self.suggested_lambda(), u64::from(seed)))
    }

    /// The greedy at the suggested λ, with the sets that it has chosen so far.
    pub(crate) fn peeler(&mut self) -> &mut Peeler {
        let lambda = self.suggested_lambda();
        self.peeler.get_or_insert_with(|| Peeler::new(&self.graph, lambda))
    }

    pub(crate) fn check(&self, settings: &Settings) -> Result<(), Error> {
        settings.check(self.graph.vertex_count())
    }

    /// Runs the chosen algorithm.
    pub(crate) fn choose(
        &mut self,
        settings: &Settings,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Family, Error> {
        self.check(settings)?;
        let Settings { k, lambda, algorithm, seed } = *settings;
        let vertices = self.graph.vertex_count();
        if algorithm == Algorithm::Exact {
            exact::check_size(vertices)?;
        }
        let goes_on =
            matches!(algorithm, Algorithm::Peeling | Algorithm::Search | Algorithm::Exact);
        let listing_share = if goes_on { 0.1 } else { 1.0 };
        let instance = self.instance(k, &mut |done| progress(listing_share * done))?;
        let mut progress = |done: f64| progress(listing_share + (1.0 - listing_share) * done);
        let graph = &self.graph;
        let peel = |progress: &mut dyn FnMut(f64)| {
            let mut peeler = Peeler::new(graph, lambda);
            for done in 1..=k {
                peeler.choose_next(graph);
                progress(done as f64 / k as f64);
            }
            peeler.family(graph)
        };
        let mut search = || {
            // Densest sets that do not overlap, as for k = 1, are the optimum.
            if instance.densest.overlap() == 0.0 {
                return Family::clone(&instance.densest);
            }
            let peeled = peel(&mut |done| progress(0.2 * done));
            let task = full_search(&instance, peeled, lambda, u64::from(seed));
            Search::new(graph, &instance.cores, task).run(|done| progress(0.2 + 0.8 * done))
        };
        Ok(match algorithm {
            Algorithm::Densest => Family::clone(&instance.densest),
            Algorithm::Singletons => singletons(graph, k),
            Algorithm::TwoThirds => two_thirds(graph, &instance.densest, lambda),
            Algorithm::Half if vertices <= TINY => exact::optimum(graph, k, lambda, None)?,
            Algorithm::Half => half(graph, instance.densest.sets()),
            Algorithm::Search => search(),
            Algorithm::Exact => exact::optimum(graph, k, lambda, Some(&search()))?,
            Algorithm::Peeling => peel(&mut progress),
        })
    }

    /// What [`choose`](Self::choose) returned, with the best bound known so far.
    pub(crate) fn certify(
        &mut self,
        settings: &Settings,
        family: &Family,
    ) -> Result<Answer, Error> {
        let net = family.net(settings.lambda);
        let bound = match settings.algorithm {
            Algorithm::Exact => net,
            _ => self.upper_bound(settings.k, settings.lambda)?.max(net),
        };
        Ok(Answer::new(family, settings.lambda, bound))
    }

    /// One step towards the eigenvalues; true when there is nothing more to do.
    pub(crate) fn refine_bound(&mut self) -> bool {
        self.spectrum.refine(&self.graph)
    }

    pub(crate) fn upper_bound(&mut self, k: usize, lambda: f64) -> Result<f64, Error> {
        let top_density_sum = self.instance(k, &mut |_| {})?.most_density();
        if self.graph.vertex_count() <= TINY {
            return Ok(exact::optimum(&self.graph, k, lambda, None)?.net(lambda));
        }
        Ok(self.spectrum.upper_bound(top_density_sum, k, lambda))
    }

    /// The cores and a densest set. The graph must have a vertex.
    fn basics(&mut self) -> &(Arc<Cores>, Arc<Densest>) {
        self.basics.get_or_insert_with(|| {
            let cores = Cores::peel(&self.graph);
            let densest = densest_set(&self.graph, &cores);
            (Arc::new(cores), Arc::new(densest))
        })
    }

    pub(crate) fn instance(
        &mut self,
        k: usize,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Instance, Error> {
        check_k(k, self.graph.vertex_count())?;
        let (cores, densest) = self.basics().clone();
        let graph = self.graph.clone();
        let list = || {
            let sets = k_densest(&graph, &cores, &densest, k, progress, &mut Nobody)?;
            let densest = Family::on(&graph, sets);
            Ok(Instance::new(graph, cores, densest))
        };
        self.listings.get_or_make(k, list).cloned()
    }
}
