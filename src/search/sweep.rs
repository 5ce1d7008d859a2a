//! The best families found, for all λ at once.

use super::envelope::{Line, Piece, envelope};
use super::instance::Instance;
use super::peeling::Peeler;
use super::recombine::recombine;
use super::run::{STEP, Search, sweep_budget};
use crate::graph::{Family, sort_compactly};
use std::sync::Arc;

/// Up to ρ, each station's λ is at most this many times the one before.
const SPACING: f64 = 2.5;
/// The stations past ρ, as multiples of it. At the last, sets cannot afford to meet.
const LATE_STATIONS: [f64; 3] = [2.5, 8.0, 1e9];

/// Shares of the budget: the survey's, that of the tour on one way along the stations, what is
/// spent when the tour must end, and that of one crossing.
const SURVEY: f64 = 0.25;
const ONE_WAY: f64 = 0.2;
const TOUR_END: f64 = 0.8;
const CROSSING: f64 = 0.005;

/// A visit that raises the net by less than this share has stalled.
const STALL: f64 = 1e-4;
const MOST_STALLS: u32 = 2;
const MOST_CROSSINGS: usize = 60;

/// The upper envelope of everything that a series of searches finds.
///
/// 1. One run of greedy *peeling*, at λ = ρ, finds sets that share little.
/// 2. The *survey* searches at fixed λ, the stations, from those sets and the paper's. These
///    searches do not depend on each other, so they can run nearest the λ on screen first and still
///    give one result for one seed.
/// 3. The *tour* goes down and up the stations, and starts each search from the best mix of the
///    sets found nearby. It passes by those that have stalled, and leaves their work to the rest.
/// 4. Short searches where two pieces *cross* look for a family between them, widest gap first.
///
/// The paper's answers are among the lines, so every λ has at least 2/3 of the best score.
pub(crate) struct Sweep {
    instance: Instance,
    seed: u64,
    budget: u64,
    /// The work of the searches that have ended.
    spent: u64,
    peeler: Peeler,
    stations: Vec<Station>,
    /// The paper's answers and peeling's, and after the survey the whole envelope.
    lines: Vec<Line>,
    /// How many stops the tour has made or passed.
    stops: usize,
    tried_crossings: Vec<f64>,
    /// The search of the tour or at a crossing, and the station that it visits.
    refinement: Option<(Search, Option<usize>)>,
    pieces: Vec<Piece>,
    next_id: u32,
    is_done: bool,
}

struct Station {
    lambda: f64,
    search: Option<Search>,
    /// The best that searches here have found.
    line: Option<Line>,
    /// How many visits in a row have stalled.
    stalls: u32,
}

impl Station {
    fn is_surveyed(&self) -> bool {
        self.line.is_some() && self.search.is_none()
    }
}

/// How far apart two λ are on the slider's logarithmic scale, as a factor.
fn ratio(a: f64, b: f64) -> f64 {
    (a / b).max(b / a)
}

/// From where near-copies are sure to pay to where sharing cannot, in rising order.
fn station_lambdas(instance: &Instance) -> Vec<f64> {
    let range = instance.range();
    let span = 16.0 * range.copies_end / range.copies_pay;
    let gaps = (libm::log(span) / libm::log(SPACING)).ceil();
    let early = (0..=gaps as u32).rev().map(|below| libm::pow(span, -f64::from(below) / gaps));
    early.chain(LATE_STATIONS).map(|multiple| multiple * range.copies_end).collect()
}

impl Sweep {
    pub fn new(instance: &Instance, seed: u64) -> Self {
        let station = |lambda| Station { lambda, search: None, line: None, stalls: 0 };
        let mut sweep = Self {
            instance: instance.clone(),
            seed,
            budget: sweep_budget(instance),
            spent: 0,
            peeler: Peeler::new(&instance.graph, instance.range().copies_end),
            stations: station_lambdas(instance).into_iter().map(station).collect(),
            lines: Vec::new(),
            stops: 0,
            tried_crossings: Vec::new(),
            refinement: None,
            pieces: Vec::new(),
            next_id: 0,
            is_done: instance.densest.overlap() == 0.0,
        };
        sweep.lines = instance.paper_answers().iter().map(|family| sweep.line(family)).collect();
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
        let nearest = self.nearest(lambda, |_| true);
        self.is_done || nearest.is_some_and(|at| self.stations[at].is_surveyed())
    }

    /// An estimate from 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.is_done { 1.0 } else { (self.spent as f64 / self.budget as f64).min(0.99) }
    }

    /// One small step, nearest `focus` first.
    pub fn step(&mut self, focus: f64) {
        if self.is_done {
            return;
        }
        if self.peeler.chosen().len() < self.instance.k() {
            self.step_peeling();
        } else if let Some(at) = self.nearest(focus, |station| !station.is_surveyed()) {
            self.step_survey(at);
        } else {
            self.step_refinement();
        }
        self.update_pieces();
    }

    fn nearest(&self, lambda: f64, wanted: impl Fn(&Station) -> bool) -> Option<usize> {
        let distance = |at: usize| ratio(self.stations[at].lambda, lambda);
        let stations = (0..self.stations.len()).filter(|&at| wanted(&self.stations[at]));
        stations.min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }

    /// Until it has all k sets, single vertices stand in for the rest, so that there is an answer.
    fn step_peeling(&mut self) {
        let (k, answers) = (self.instance.k(), self.instance.paper_answers());
        self.peeler.advance(&self.instance.graph, k, STEP);
        let chosen = self.peeler.chosen();
        let singletons = &answers[1];
        let stand_ins = singletons.sets().iter().filter(|set| !chosen.contains(set));
        let sets = chosen.iter().chain(stand_ins).take(k).cloned().collect();
        let family = Family::on(&self.instance.graph, sets);
        self.lines.truncate(answers.len());
        let line = self.line(&family.into());
        self.lines.push(line);
    }

    fn step_survey(&mut self, at: usize) {
        let mut search = self.stations[at].search.take().unwrap_or_else(|| {
            let share = SURVEY / self.stations.len() as f64;
            self.search(self.lines.iter(), self.stations[at].lambda, share, 0)
        });
        search.step();
        self.record(at, search.best());
        if search.is_done() {
            self.spent += search.work();
        } else {
            self.stations[at].search = Some(search);
        }
    }

    /// A search from the best of some lines, mixed with the sets of the next best.
    fn search<'a>(
        &self,
        lines: impl Iterator<Item = &'a Line>,
        lambda: f64,
        share: f64,
        turn: usize,
    ) -> Search {
        let mut families: Vec<_> = lines.map(|line| &*line.family).collect();
        sort_compactly(&mut families, |a, b| b.net(lambda).total_cmp(&a.net(lambda)));
        let start = recombine(&self.instance.graph, families[0], families, lambda);
        let (seed, budget) = (self.seed ^ ((turn as u64) << 32), self.budget as f64 * share);
        Search::from_family(&self.instance, &start, lambda, seed, budget as u64)
    }

    fn record(&mut self, at: usize, family: &Family) {
        let Station { lambda, ref line, .. } = self.stations[at];
        if line.as_ref().is_none_or(|line| family.net(lambda) > line.family.net(lambda)) {
            self.stations[at].line = Some(self.line(&family.clone().into()));
        }
    }

    fn step_refinement(&mut self) {
        let next = self.refinement.take().or_else(|| self.next_visit());
        let Some((mut search, station)) = next.or_else(|| self.next_crossing()) else {
            self.is_done = true;
            return;
        };
        search.step();
        if !search.is_done() {
            self.refinement = Some((search, station));
            return;
        }
        self.spent += search.work();
        self.lines = self.pieces.iter().map(|piece| piece.line.clone()).collect();
        let Some(at) = station else {
            let line = self.line(&search.best().clone().into());
            return self.lines.push(line);
        };
        let Station { lambda, stalls, .. } = self.stations[at];
        let before = self.lines.iter().map(|line| line.family.net(lambda)).fold(0.0, f64::max);
        let has_gained = search.best().net(lambda) > (1.0 + STALL) * before;
        self.stations[at].stalls = if has_gained { 0 } else { stalls + 1 };
        self.record(at, search.best());
    }

    fn all_lines(&self) -> impl Iterator<Item = &Line> {
        self.lines.iter().chain(self.stations.iter().filter_map(|station| station.line.as_ref()))
    }

    fn next_visit(&mut self) -> Option<(Search, Option<usize>)> {
        if self.spent as f64 >= TOUR_END * self.budget as f64 {
            return None;
        }
        let count = self.stations.len();
        let station_of = |stop: usize| (stop % (2 * count - 2)).abs_diff(count - 1);
        let is_open = |&stop: &usize| self.stations[station_of(stop)].stalls < MOST_STALLS;
        let stop = (self.stops..self.stops + 2 * count).find(is_open)?;
        self.stops = stop + 1;
        let (at, share) = (station_of(stop), ONE_WAY / count as f64);
        Some((self.search(self.all_lines(), self.stations[at].lambda, share, self.stops), Some(at)))
    }

    fn next_crossing(&mut self) -> Option<(Search, Option<usize>)> {
        if self.spent >= self.budget || self.tried_crossings.len() == MOST_CROSSINGS {
            return None;
        }
        let crossing = self.loneliest_crossing()?;
        self.tried_crossings.push(crossing);
        let turn = self.stops + self.tried_crossings.len();
        // Start from the piece on either side by turns.
        let side = if turn.is_multiple_of(2) { 1.0 + 1e-9 } else { 1.0 - 1e-9 };
        Some((self.search(self.all_lines(), crossing * side, CROSSING, turn), None))
    }

    /// The crossing farthest from every λ searched so far. Those beyond the stations' finite range
    /// come last, since few will look there.
    fn loneliest_crossing(&self) -> Option<f64> {
        let range = self.stations[0].lambda / 2.0..self.stations[self.stations.len() - 2].lambda;
        let loneliness = |crossing: f64| {
            let searched =
                self.stations.iter().map(|station| &station.lambda).chain(&self.tried_crossings);
            let gap = searched.map(|&lambda| ratio(lambda, crossing)).fold(f64::INFINITY, f64::min);
            if range.contains(&crossing) { gap } else { gap.sqrt().sqrt() }
        };
        let crossings = self.pieces[1..].iter().map(|piece| piece.from);
        let untried = crossings.filter(|crossing| !self.tried_crossings.contains(crossing));
        untried.max_by(|&a, &b| loneliness(a).total_cmp(&loneliness(b)))
    }

    fn line(&mut self, family: &Arc<Family>) -> Line {
        self.next_id += 1;
        Line { id: self.next_id, family: family.clone() }
    }

    /// Lines go in by station and not by time of finding, so the focus cannot change a tie.
    fn update_pieces(&mut self) {
        self.pieces = envelope(self.all_lines().cloned().collect());
    }
}
