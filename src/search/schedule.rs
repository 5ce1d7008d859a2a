//! Where the searches of a sweep run, round by round, and how much each may spend.

use super::envelope::{Line, Piece};
use super::instance::Instance;
use super::run::rounds_budget;

/// Up to ρ, each λ of the grid is at most this many times the one before.
const SPACING: f64 = 2.5;
/// The grid past ρ, as multiples of it. At the last, sets cannot afford to meet.
const LATE_POINTS: [f64; 3] = [2.5, 8.0, 1e9];

/// Shares of the budget: a round on the whole grid, all such rounds, and a search at a crossing.
const GRID_ROUND: f64 = 0.12;
const GRID_END: f64 = 0.8;
const CROSSING: f64 = 0.005;
/// No round waits for the full search before this share of the budget is spent.
const FULL_SEARCH_END: f64 = 0.6;

/// A search that raises the net by less than this share has stalled.
const STALL: f64 = 1e-4;
const MOST_STALLS: u32 = 2;
const MOST_CROSSINGS: usize = 64;
const CROSSINGS_PER_ROUND: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Planned {
    pub lambda: f64,
    pub budget: u64,
    /// Its place in the grid, if it has one.
    pub point: Option<usize>,
}

struct GridPoint {
    lambda: f64,
    /// The best that searches here have found.
    best: Option<Line>,
    /// How many searches in a row have stalled here.
    stalls: u32,
}

/// The first rounds search on a fixed grid of λ. They leave out the points that have stalled, whose
/// work then goes to the others. The last rounds search where two pieces of the envelope cross, for
/// a family between them.
pub(super) struct Schedule {
    pub budget: u64,
    /// The work of all searches planned so far.
    spent: u64,
    /// What setting up a search costs, besides its budget.
    setup: u64,
    grid: Vec<GridPoint>,
    crossings: Vec<f64>,
}

/// How far apart two λ are on the slider's logarithmic scale, as a factor.
pub(super) fn ratio(a: f64, b: f64) -> f64 {
    (a / b).max(b / a)
}

impl Schedule {
    /// The grid runs from where near-copies are sure to pay to where sharing cannot.
    pub fn new(instance: &Instance) -> Self {
        let (graph, range) = (&instance.graph, instance.range());
        let span = 16.0 * range.copies_end / range.copies_pay;
        let gaps = (libm::log(span) / libm::log(SPACING)).ceil();
        let early = (0..=gaps as u32).rev().map(|below| libm::pow(span, -f64::from(below) / gaps));
        let point = |times| GridPoint { lambda: times * range.copies_end, best: None, stalls: 0 };
        let cells = graph.vertex_count() as u64 * instance.k() as u64;
        Self {
            budget: rounds_budget(instance),
            spent: 0,
            setup: 5 * (graph.edge_count() as u64 + cells),
            grid: early.chain(LATE_POINTS).map(point).collect(),
            crossings: Vec::new(),
        }
    }

    /// Whether the round that was planned last waits for the full search, whose budget is `full`.
    /// A second core has finished it by then, even though its work is slower to do.
    pub fn includes_full_search(&self, full: u64) -> bool {
        self.spent as f64 >= (FULL_SEARCH_END * self.budget as f64).max(1.25 * full as f64)
    }

    /// Even off the envelope, these have sets that suit their λ.
    pub fn best_lines(&self) -> impl Iterator<Item = &Line> {
        self.grid.iter().filter_map(|point| point.best.as_ref())
    }

    /// Notes what a search found, given the lines that were known before its round.
    pub fn record(&mut self, planned: &Planned, found: &Line, known: &[Line]) {
        let Some(point) = planned.point.map(|at| &mut self.grid[at]) else { return };
        let net = |line: &Line| line.net(planned.lambda);
        let has_gained = net(found) > (1.0 + STALL) * known.iter().map(net).fold(0.0, f64::max);
        point.stalls = if has_gained || point.best.is_none() { 0 } else { point.stalls + 1 };
        if point.best.as_ref().is_none_or(|best| net(found) > net(best)) {
            point.best = Some(found.clone());
        }
    }

    /// The searches that follow on this envelope; none once the sweep is over.
    pub fn next_round(&mut self, pieces: &[Piece]) -> Vec<Planned> {
        let mut round = Vec::new();
        let budget = (GRID_ROUND * self.budget as f64 / self.grid.len() as f64) as u64;
        for (at, &GridPoint { lambda, stalls, ref best }) in self.grid.iter().enumerate() {
            let has_room = (self.spent as f64) < GRID_END * self.budget as f64;
            if best.is_none() || (has_room && stalls < MOST_STALLS) {
                round.push(Planned { lambda, budget, point: Some(at) });
            }
        }
        let mut spent = self.spent + round.len() as u64 * (budget + self.setup);
        let budget = (CROSSING * self.budget as f64) as u64;
        for _ in 0..if round.is_empty() { CROSSINGS_PER_ROUND } else { 0 } {
            let has_room = spent < self.budget && self.crossings.len() < MOST_CROSSINGS;
            let Some(crossing) = self.farthest_crossing(pieces).filter(|_| has_room) else { break };
            self.crossings.push(crossing);
            // Start from the piece on either side by turns.
            let side = if self.crossings.len().is_multiple_of(2) { 1.0 + 1e-9 } else { 1.0 - 1e-9 };
            round.push(Planned { lambda: crossing * side, budget, point: None });
            spent += budget + self.setup;
        }
        self.spent = spent;
        round
    }

    /// The crossing farthest from every λ planned so far. Those beyond the grid's finite range
    /// come last, since few will look there.
    fn farthest_crossing(&self, pieces: &[Piece]) -> Option<f64> {
        let range = self.grid[0].lambda / 2.0..self.grid[self.grid.len() - 2].lambda;
        let distance = |crossing: f64| {
            let searched = self.grid.iter().map(|point| &point.lambda).chain(&self.crossings);
            let gap = searched.map(|&lambda| ratio(lambda, crossing)).fold(f64::INFINITY, f64::min);
            if range.contains(&crossing) { gap } else { gap.sqrt().sqrt() }
        };
        let crossings = pieces[1..].iter().map(|piece| piece.from);
        let untried = crossings.filter(|crossing| !self.crossings.contains(crossing));
        untried.max_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }
}
