//! The best families found, for all λ at once.

use super::envelope::{Line, Piece, envelope};
use super::ground::{Ground, natural_lambda};
use super::run::{MAX_BUDGET, Search, default_budget};
use crate::graph::Family;
use crate::paper::{TINY, half, singletons};
use std::collections::VecDeque;
use std::sync::Arc;

/// The λ of the survey, as multiples of the natural λ. At the last, sets cannot afford to meet.
const SURVEY: [f64; 9] = [1.0 / 16.0, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 32.0, 1e9];
/// Hundredths of twice one search's budget, so that where time allows, each λ of the survey gets as
/// much as a search of its own.
const SURVEY_SHARE: u64 = 50;
const EXCHANGE_SHARE: u64 = 20;
const CROSSING_SHARE: u64 = 2;
const CROSSINGS: usize = 60;

/// The upper envelope of everything that a series of searches finds.
///
/// 1. The *survey* searches from scratch at fixed λ. These searches do not depend on each other,
///    so they can run nearest the λ on screen first and still give one result for one seed.
/// 2. The *exchange* goes up and down those λ, each time starting from the neighbour's family.
/// 3. Short searches where two pieces cross look for a family between them, widest gap first.
///
/// The paper's answers are among the lines, so every λ has at least 2/3 of the best score.
pub(crate) struct Sweep {
    ground: Ground,
    seed: u64,
    survey: Vec<Station>,
    /// The paper's answers, and after the survey the whole envelope.
    lines: Vec<Line>,
    /// Searches to come: the λ whose family each starts from, and the λ it searches at.
    exchanges: VecDeque<(f64, f64)>,
    tried_crossings: Vec<f64>,
    refinement: Option<Search>,
    pieces: Vec<Piece>,
    next_id: u32,
    is_done: bool,
}

/// One λ of the survey.
struct Station {
    lambda: f64,
    search: Option<Search>,
    line: Option<Line>,
}

impl Station {
    fn is_done(&self) -> bool {
        self.line.is_some() && self.search.is_none()
    }

    #[cfg(any(test, feature = "page"))]
    fn progress(&self) -> f64 {
        self.search.as_ref().map_or(f64::from(u8::from(self.is_done())), Search::progress)
    }
}

/// How far apart two λ are on the slider's logarithmic scale, as a factor.
fn ratio(a: f64, b: f64) -> f64 {
    (a / b).max(b / a)
}

impl Sweep {
    pub fn new(ground: &Ground, seed: u64) -> Self {
        let natural = natural_lambda(ground.densest.sets()[0].density().value(), ground.k());
        let lambdas = SURVEY.map(|multiple| multiple * natural);
        let upward = lambdas.windows(2).map(|pair| (pair[0], pair[1]));
        let downward = upward.clone().rev().map(|(low, high)| (high, low));
        let mut sweep = Self {
            ground: ground.clone(),
            seed,
            survey: lambdas.map(|lambda| Station { lambda, search: None, line: None }).into(),
            lines: Vec::new(),
            exchanges: downward.chain(upward).collect(),
            tried_crossings: Vec::new(),
            refinement: None,
            pieces: Vec::new(),
            next_id: 0,
            is_done: ground.densest.overlap() == 0.0,
        };
        sweep.add(&ground.densest);
        sweep.add(&singletons(&ground.graph, ground.k()));
        if ground.graph.vertex_count() > TINY {
            sweep.add(&half(&ground.graph, ground.densest.sets()));
        }
        sweep.update_pieces();
        sweep
    }

    /// The envelope so far.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    pub fn is_done(&self) -> bool {
        self.is_done
    }

    /// Whether the survey has finished at the λ nearest this one.
    #[cfg(any(test, feature = "page"))]
    pub fn has_surveyed(&self, lambda: f64) -> bool {
        self.is_done || self.nearest(lambda, |_| true).is_some_and(|at| self.survey[at].is_done())
    }

    /// An estimate from 0 to 1.
    #[cfg(any(test, feature = "page"))]
    pub fn progress(&self) -> f64 {
        if self.is_done {
            return 1.0;
        }
        let exchanges = 2 * (SURVEY.len() - 1);
        let total = |survey: f64, exchanges: usize, crossings: usize| {
            survey * SURVEY_SHARE as f64
                + (exchanges as u64 * EXCHANGE_SHARE + crossings as u64 * CROSSING_SHARE) as f64
        };
        let surveyed = self.survey.iter().map(Station::progress).sum();
        total(surveyed, exchanges - self.exchanges.len(), self.tried_crossings.len())
            / total(SURVEY.len() as f64, exchanges, CROSSINGS + 1)
    }

    /// One small step, nearest `focus` first.
    pub fn step(&mut self, focus: f64) {
        if self.is_done {
            return;
        }
        match self.nearest(focus, |station| !station.is_done()) {
            Some(at) => self.step_survey(at),
            None => self.step_refinement(),
        }
        self.update_pieces();
    }

    fn nearest(&self, lambda: f64, wanted: impl Fn(&Station) -> bool) -> Option<usize> {
        let distance = |at: usize| ratio(self.survey[at].lambda, lambda);
        let stations = (0..self.survey.len()).filter(|&at| wanted(&self.survey[at]));
        stations.min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }

    fn budget(&self, share: u64) -> u64 {
        (2 * default_budget(&self.ground)).min(MAX_BUDGET) * share / 100
    }

    fn step_survey(&mut self, at: usize) {
        let (lambda, budget) = (self.survey[at].lambda, self.budget(SURVEY_SHARE));
        let started = self.survey[at].search.take();
        let mut search = started
            .unwrap_or_else(|| Search::from_scratch(&self.ground, lambda, self.seed, budget));
        search.step();
        if self.survey[at].line.as_ref().is_none_or(|line| *line.family != *search.best()) {
            self.survey[at].line = Some(self.line(search.best()));
        }
        self.survey[at].search = Some(search).filter(|search| !search.is_done());
    }

    fn step_refinement(&mut self) {
        let Some(mut search) = self.refinement.take().or_else(|| self.next_refinement()) else {
            self.is_done = true;
            return;
        };
        search.step();
        if search.is_done() {
            self.lines = self.pieces.iter().map(|piece| piece.line.clone()).collect();
            self.add(search.best());
        } else {
            self.refinement = Some(search);
        }
    }

    fn next_refinement(&mut self) -> Option<Search> {
        let (from, lambda, share) = match self.exchanges.pop_front() {
            Some((from, lambda)) => (from, lambda, EXCHANGE_SHARE),
            None => {
                let crossing = self.loneliest_crossing()?;
                self.tried_crossings.push(crossing);
                // Start from the piece on either side by turns.
                let side =
                    if self.tried_crossings.len().is_multiple_of(2) { 1.0 } else { 1.0 - 1e-10 };
                (crossing * side, crossing, CROSSING_SHARE)
            }
        };
        let start = &self.pieces.iter().find(|piece| from < piece.to)?.line.family;
        let turn =
            (self.exchanges.len() + SURVEY.len() * (1 + 2 * self.tried_crossings.len())) as u64;
        Some(Search::from_family(
            &self.ground,
            start,
            lambda,
            self.seed ^ (turn << 32),
            self.budget(share),
        ))
    }

    /// The crossing farthest from every λ searched so far. Those beyond the survey's finite range
    /// come last, since few will look there.
    fn loneliest_crossing(&self) -> Option<f64> {
        if self.tried_crossings.len() == CROSSINGS {
            return None;
        }
        let range = self.survey[0].lambda / 2.0..self.survey[SURVEY.len() - 2].lambda;
        let loneliness = |crossing: f64| {
            let searched =
                self.survey.iter().map(|station| &station.lambda).chain(&self.tried_crossings);
            let gap = searched.map(|&lambda| ratio(lambda, crossing)).fold(f64::INFINITY, f64::min);
            if range.contains(&crossing) { gap } else { gap.sqrt().sqrt() }
        };
        let crossings = self.pieces[1..].iter().map(|piece| piece.from);
        let untried = crossings.filter(|crossing| !self.tried_crossings.contains(crossing));
        untried.max_by(|&a, &b| loneliness(a).total_cmp(&loneliness(b)))
    }

    fn line(&mut self, family: &Family) -> Line {
        self.next_id += 1;
        Line { id: self.next_id, family: Arc::new(family.clone()) }
    }

    fn add(&mut self, family: &Family) {
        let line = self.line(family);
        self.lines.push(line);
    }

    /// Lines go in by station and not by time of finding, so the focus cannot change a tie.
    fn update_pieces(&mut self) {
        let surveyed = self.survey.iter().filter_map(|station| station.line.as_ref());
        self.pieces = envelope(self.lines.iter().chain(surveyed).cloned().collect());
    }
}
