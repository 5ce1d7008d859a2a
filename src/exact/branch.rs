//! The search among families whose sizes are fixed.
//!
//! A candidate leaves a list only once it is known that no family of these sizes that holds it and
//! the chosen sets beats the record: by the bound, by a finished branch, or by symmetry with one.

use super::group::{Candidate, Group, open_sets};
use super::mask::{Mask, size_of};
use super::prices::Prices;
use super::problem::{Budget, Problem, Record};
use super::sizes::Sizes;
use super::twins::Twins;
use crate::Error;

/// Subgradient steps before branching. A node inherits its parent's prices, so it needs few, and
/// the last two sets are quicker to try than to price.
const ROUNDS_AT_ROOT: usize = 20;
const ROUNDS_BELOW_ROOT: usize = 4;

/// A node goes back to its prices once its branches have cost this many times as much as pricing
/// did, so that poor prices cannot use up the budget.
const PATIENCE: u64 = 4;

/// Raises `record` to the best family of any of the `promising` sizes, if that is better.
pub(super) fn search(
    problem: &Problem,
    promising: &[Sizes],
    record: &mut Record,
    budget: &mut Budget,
) -> Result<(), Error> {
    let mut search = Search { problem, record, budget, chosen: Vec::new() };
    // Sizes with the same sum want much the same prices.
    let mut prices_by_sum = vec![None; problem.n * problem.k + 1];
    for Sizes { sizes, bound, sharing_price } in promising {
        let slack = bound - search.record.to_beat;
        if slack <= 0.0 {
            break;
        }
        let runs = sizes.chunk_by(|a, b| a == b);
        let groups: Vec<_> =
            runs.map(|run| Group::densest(problem, run[0], run.len(), slack)).collect();
        search.budget.spend(groups.iter().map(|group| 2 * group.candidates.len()).sum())?;
        let sum = sizes.iter().sum();
        let even = Prices::even(problem, sum, *sharing_price);
        search.extend(groups, 0.0, prices_by_sum[sum].get_or_insert(even), &problem.twins)?;
    }
    Ok(())
}

struct Search<'a> {
    problem: &'a Problem,
    record: &'a mut Record,
    budget: &'a mut Budget,
    chosen: Vec<Mask>,
}

impl Search<'_> {
    /// Tries every way to fill `groups`. The chosen sets have net `net`, and `twins` fixes them.
    fn extend(
        &mut self,
        mut groups: Vec<Group>,
        net: f64,
        prices: &mut Prices,
        twins: &Twins,
    ) -> Result<(), Error> {
        if let [Group { count: 1, candidates, .. }] = &groups[..] {
            return self.finish(candidates, net);
        }
        let mut rounds = match open_sets(&groups) {
            ..=2 => 0,
            _ if self.chosen.is_empty() => ROUNDS_AT_ROOT,
            _ => ROUNDS_BELOW_ROOT,
        };
        loop {
            let (needed, before) = (self.record.to_beat - net, self.budget.0);
            let bound =
                prices.tighten(self.problem, &mut groups, twins, needed, rounds, self.budget)?;
            if bound <= needed {
                return Ok(());
            }
            for group in &mut groups {
                self.budget.spend(40 * group.candidates.len())?;
                group.candidates.sort_by(|a, b| b.profit.total_cmp(&a.profit));
            }
            // Branch where the choice is narrowest. One of several equal-sized sets is among the
            // very best of its list, so such a list counts for less.
            groups.sort_by_key(|group| group.candidates.len() / group.count.pow(2));
            let allowance = PATIENCE * (before - self.budget.0);
            if self.branch(&mut groups, net, bound, prices, twins, allowance)? {
                return Ok(());
            }
            rounds = ROUNDS_AT_ROOT;
        }
    }

    /// Tries the first group's candidates in turn, and says whether the bound ruled out the rest.
    /// Otherwise it stops once it has used its `allowance` of work, and drops those it tried.
    fn branch(
        &mut self,
        groups: &mut [Group],
        net: f64,
        bound: f64,
        prices: &Prices,
        twins: &Twins,
        allowance: u64,
    ) -> Result<bool, Error> {
        let count = groups[0].count;
        let total = |sets: &[Candidate]| sets.iter().map(|set| set.profit).sum::<f64>();
        let others = net + bound - total(&groups[0].candidates[..count]);
        let (mut next, pause_at) = (0, self.budget.0.saturating_sub(allowance));
        while let Some(best) = groups[0].candidates.get(next..next + count) {
            let slack = others + total(best) - self.record.to_beat;
            if slack <= 0.0 {
                break;
            }
            if self.budget.0 < pause_at {
                groups[0].candidates.drain(..next);
                return Ok(false);
            }
            let pick = best[0];
            groups[0].par = best[count - 1].profit;
            next += 1;
            if let Some(rest) = self.narrow(groups, next, pick.set, slack, prices)? {
                self.chosen.push(pick.set);
                let twins = twins.fixing(pick.set);
                self.extend(rest, net + pick.gain, &mut prices.after(pick.set), &twins)?;
                self.chosen.pop();
            }
            if twins.can_move(pick.set) {
                let candidates = &mut groups[0].candidates;
                self.budget.spend(4 * candidates.len())?;
                candidates.drain(..std::mem::take(&mut next));
                candidates.retain(|other| !twins.equate(pick.set, other.set));
            }
        }
        Ok(true)
    }

    /// The groups that are left once `pick` is taken from the first, whose candidates before
    /// `next` are done with. Keeps what lowers the bound by less than `slack`, if that is enough.
    fn narrow(
        &mut self,
        groups: &[Group],
        next: usize,
        pick: Mask,
        slack: f64,
        prices: &Prices,
    ) -> Result<Option<Vec<Group>>, Error> {
        let mut rest = Vec::with_capacity(groups.len());
        for (i, group) in groups.iter().enumerate() {
            let (count, skipped) = if i == 0 { (group.count - 1, next) } else { (group.count, 0) };
            if count == 0 {
                continue;
            }
            let rate = self.problem.penalty_rate(size_of(pick), group.size);
            let (best_income, _) = prices.best_sharing(self.problem, size_of(pick), group.size);
            let listed = &group.candidates[skipped..];
            let near = &listed[..listed.partition_point(|other| group.par - other.profit < slack)];
            self.budget.spend(100 + 4 * near.len())?;
            let lowered = |other: &Candidate| {
                let shared = f64::from((pick & other.set).count_ones());
                let penalty = rate * shared * shared;
                let pair_loss = best_income - (prices.sharing * shared - penalty);
                let loss = pair_loss + (group.par - other.profit).max(0.0);
                (loss < slack).then_some(Candidate { gain: other.gain - penalty, ..*other })
            };
            let candidates: Vec<_> = near.iter().filter_map(lowered).collect();
            if candidates.len() < count {
                return Ok(None);
            }
            rest.push(Group { count, candidates, ..*group });
        }
        Ok(Some(rest))
    }

    /// Takes the best candidate as the last set.
    fn finish(&mut self, candidates: &[Candidate], net: f64) -> Result<(), Error> {
        if let Some(last) = candidates.iter().max_by(|a, b| a.gain.total_cmp(&b.gain))
            && net + last.gain > self.record.to_beat
            && self.record.offer(self.problem, &[&self.chosen[..], &[last.set]].concat())
        {
            self.record.climb(self.problem, self.budget)?;
        }
        Ok(())
    }
}
