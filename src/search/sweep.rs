//! The best families found, for all λ at once.

use super::envelope::{Line, Piece, envelope};
use super::instance::Instance;
use super::local::Task;
use super::peeling::Peeler;
use super::recombine::recombine;
use super::run::{STEP, Search, full_search, search_budget};
use super::schedule::{Planned, Schedule, ratio};
use crate::graph::{Family, Interval, sort_compactly};

/// The number of the full search. Those of the rounds follow it.
const FULL: usize = 0;

/// The upper envelope of everything that a series of searches finds.
///
/// One run of greedy peeling, at the suggested λ, finds sets that share little. Then the
/// [`Schedule`] plans rounds of short searches. Each has its own seed, and starts from the best mix
/// of the sets that were known when its round began; results are merged in the order of the plan.
/// So a round's searches can run in any order and on any number of workers, and the finished sweep
/// is the same to the last bit.
///
/// Beside the rounds runs the very search that `search` runs at the suggested λ, so the sweep is
/// never below it there. It is long, so only the later rounds wait for it. The paper's answers are among
/// the lines, so every λ has at least 2/3 of the best score.
pub(crate) struct Sweep {
    pub instance: Instance,
    seed: u64,
    schedule: Schedule,
    peeled: Option<Line>,
    /// The lines that were known when this round began.
    known: Vec<Line>,
    /// Every search planned so far. Its place is its number.
    searches: Vec<(Planned, Status)>,
    /// The search that [`step`](Self::step) is working on, with its number.
    running: Option<(usize, Search)>,
    pieces: Vec<Piece>,
}

enum Status {
    Waiting,
    Taken,
    Finished(Line),
    /// Its round is over.
    Merged,
}

impl Status {
    fn is_open(&self) -> bool {
        matches!(self, Self::Waiting | Self::Taken)
    }

    fn line(&self) -> Option<&Line> {
        if let Self::Finished(line) = self { Some(line) } else { None }
    }
}

impl Sweep {
    pub fn new(instance: &Instance, suggested_lambda: f64, seed: u64) -> Self {
        let mut sweep = Self {
            instance: instance.clone(),
            seed,
            schedule: Schedule::new(instance),
            peeled: None,
            known: instance.paper_answers().to_vec(),
            searches: Vec::new(),
            running: None,
            pieces: Vec::new(),
        };
        // Densest sets that do not overlap are the best at every λ.
        if instance.densest.overlap() > 0.0 {
            let budget = search_budget(instance);
            let full = Planned { lambda: suggested_lambda, budget, point: None };
            let planned = [full].into_iter().chain(sweep.schedule.next_round(&[]));
            sweep.searches.extend(planned.map(|planned| (planned, Status::Waiting)));
        }
        sweep.update_pieces();
        sweep
    }

    /// The envelope so far.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    pub fn intervals(&self) -> Vec<Interval> {
        self.pieces.iter().map(|piece| Interval::new(&piece.family, piece.from, piece.to)).collect()
    }

    pub fn is_done(&self) -> bool {
        !self.searches.iter().any(|(_, status)| status.is_open())
    }

    /// No search can start until peeling has its k sets.
    pub fn is_peeling(&self) -> bool {
        self.peeled.is_none() && !self.is_done()
    }

    /// Whether the first round's search nearest this λ has finished.
    #[cfg(any(test, feature = "page"))]
    pub fn has_searched_near(&self, lambda: f64) -> bool {
        let nearest = self.nearest(lambda, |number| self.searches[number].0.point.is_some());
        nearest.is_none_or(|number| !self.searches[number].1.is_open())
    }

    /// An estimate from 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.is_done() {
            return 1.0;
        }
        let over = self.searches.iter().filter(|(_, status)| !status.is_open());
        let spent: u64 = over.map(|(planned, _)| planned.budget).sum();
        (spent as f64 / self.budget() as f64).min(0.99)
    }

    /// The counted work of all its searches.
    pub fn budget(&self) -> u64 {
        self.schedule.budget + self.searches.first().map_or(0, |(full, _)| full.budget)
    }

    /// About how much memory it holds.
    #[cfg(feature = "page")]
    pub fn bytes(&self) -> usize {
        let lines = self.pieces.iter().map(|piece| &piece.family).chain(&self.known);
        let running = self.running.iter().map(|_| self.instance.search_bytes());
        lines.map(|line| line.bytes()).chain(running).sum::<usize>() + self.instance.bytes()
    }

    /// One small step on this thread, nearest `focus` first. False if there is nothing to do but
    /// wait for the searches that others have taken. `peeler` is at the suggested λ; its choices
    /// do not depend on k, so sweeps share it.
    pub fn step(&mut self, peeler: &mut Peeler, focus: f64) -> bool {
        if self.is_peeling() {
            self.step_peeling(peeler);
            return true;
        }
        let Some((number, mut search)) = self.running.take().or_else(|| {
            let (number, task) = self.take_short(focus).or_else(|| self.take_full())?;
            Some((number, Search::new(&self.instance.graph, &self.instance.cores, task)))
        }) else {
            return false;
        };
        if search.step() {
            self.finish(number, Some(search.best()));
        } else {
            self.running = Some((number, search));
        }
        true
    }

    /// Until peeling has all k sets, single vertices stand in for the rest.
    fn step_peeling(&mut self, peeler: &mut Peeler) {
        let (graph, k) = (&self.instance.graph, self.instance.k());
        peeler.advance(graph, k, STEP);
        let chosen = peeler.chosen();
        let singletons = self.instance.paper_answers()[1].sets().iter();
        let sets = chosen.iter().chain(singletons.filter(|set| !chosen.contains(set)));
        let line = Line::new(Family::on(graph, sets.take(k).cloned().collect()));
        self.peeled = (chosen.len() >= k).then(|| line.clone());
        // It takes the place of the last step's line.
        self.known.truncate(self.instance.paper_answers().len());
        self.known.push(line);
        self.update_pieces();
    }

    /// A search for another worker, with its number: the full one first, since it is the longest.
    /// It must come back through [`finish`](Self::finish).
    #[cfg(any(test, feature = "page", feature = "parallel"))]
    pub fn take(&mut self, focus: f64) -> Option<(usize, Task)> {
        self.take_full().or_else(|| self.take_short(focus))
    }

    fn take_full(&mut self) -> Option<(usize, Task)> {
        let peeled = self.peeled.as_ref()?;
        let (planned, status @ Status::Waiting) = &mut self.searches[FULL] else { return None };
        *status = Status::Taken;
        Some((FULL, full_search(&self.instance, Family::clone(peeled), planned.lambda, self.seed)))
    }

    fn take_short(&mut self, focus: f64) -> Option<(usize, Task)> {
        self.peeled.as_ref()?;
        let is_waiting = |at: usize| at != FULL && matches!(self.searches[at].1, Status::Waiting);
        let number = self.nearest(focus, is_waiting)?;
        self.searches[number].1 = Status::Taken;
        let Planned { lambda, budget, .. } = self.searches[number].0;
        let mut families: Vec<_> = self.known.iter().map(|line| &**line).collect();
        sort_compactly(&mut families, |a, b| b.net(lambda).total_cmp(&a.net(lambda)));
        let start = recombine(&self.instance.graph, families[0], families, lambda);
        let (seed, most_density) =
            (self.seed ^ ((number as u64) << 32), self.instance.densest.density());
        Some((number, Task { start, lambda, seed, budget, most_density }))
    }

    fn nearest(&self, lambda: f64, wanted: impl Fn(usize) -> bool) -> Option<usize> {
        let distance = |number: usize| ratio(self.searches[number].0.lambda, lambda);
        let numbers = (0..self.searches.len()).filter(|&number| wanted(number));
        numbers.min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }

    /// Takes in the result of a search that is out. Without one, because its worker dropped it or
    /// died, the search is offered again.
    pub fn finish(&mut self, number: usize, result: Option<Family>) {
        let Some((_, status @ Status::Taken)) = self.searches.get_mut(number) else { return };
        *status = Status::Waiting;
        self.running.take_if(|(running, _)| *running == number);
        let Some(family) = result else { return };
        self.searches[number].1 = Status::Finished(family.into());
        let first = usize::from(!self.schedule.includes_full_search(self.searches[FULL].0.budget));
        if number >= first && !self.searches[first..].iter().any(|(_, status)| status.is_open()) {
            self.end_round(first);
        }
        self.update_pieces();
    }

    /// Merges the results from number `first` on, and plans the next round.
    fn end_round(&mut self, first: usize) {
        let merge = |(planned, status): &mut (Planned, Status)| {
            Some((*planned, std::mem::replace(status, Status::Merged).line()?.clone()))
        };
        let results: Vec<_> = self.searches[first..].iter_mut().filter_map(merge).collect();
        for (planned, line) in &results {
            self.schedule.record(planned, line, &self.known);
        }
        let results = results.into_iter().map(|(_, line)| line);
        let pieces = envelope(self.known.drain(..).chain(results).collect());
        let round = self.schedule.next_round(&pieces);
        self.searches.extend(round.into_iter().map(|planned| (planned, Status::Waiting)));
        self.known.extend(pieces.into_iter().map(|piece| piece.family));
        self.known.extend(self.schedule.best_lines().cloned());
    }

    /// Lines go in by number and not by time of finding, which therefore cannot change a tie.
    fn update_pieces(&mut self) {
        let finished = self.searches.iter().filter_map(|(_, status)| status.line());
        self.pieces = envelope(self.known.iter().chain(finished).cloned().collect());
    }
}
