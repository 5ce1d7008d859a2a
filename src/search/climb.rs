//! Moves of one vertex.
//!
//! With the other sets fixed, a set A adds worth = (edges − λ·Σ |A ∩ W|²/|W|) / |A| to the net. An
//! outsider raises that exactly when its neighbours in A outnumber the worth plus its *price*, the
//! rise of the λ term; a member does better to leave in the opposite case. The difference is the
//! move's *margin*, in edges, and the net changes by the margin over A's new size. With weights,
//! read units for edges and neighbours; λ is in units too.

use super::state::{MEMBER, State, Tally};
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;
use crate::steps::{Move, Nobody, Observer};

/// Margins below this share of an edge are rounding, and moves on them could go round in circles.
const NEGLIGIBLE: f64 = 1e-7;
const NOISE_DRAWS: usize = 1024;
/// The highest draw of noise, in units of the temperature.
const MAX_NOISE: f64 = 7.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Every move that gains.
    Improve,
    /// As `Improve`, and also taking a vertex away from another set.
    Transfer,
    /// Only removals, as in peeling.
    Shrink,
    /// Also moves that lose, with Metropolis's chance at this temperature, in edges.
    Anneal(f64),
}

/// Hill climbing on a [`State`].
pub(super) struct Climber {
    pub graph: Adjacency,
    pub state: State,
    pub lambda: f64,
    /// The units of a typical edge: Σw²/Σw, the mean weight of the edge that a unit belongs to. A
    /// degree of d made of such edges scatters by about √(d·typical weight).
    pub typical_weight: f64,
    pub random: Random,
    /// The sets that may have a move that gains.
    pub unsettled: Vec<bool>,
    /// Each set's worth at its last pass, rounded down: a vertex with no more neighbours in the set
    /// than this cannot gain by joining.
    threshold: Vec<u32>,
    /// For the set being passed over, what joining and leaving cost on account of each other set.
    prices: Vec<[f64; 2]>,
    /// For each four of the first 64 sets, the sum of those prices over every subset of them.
    /// Three such tables are read at a time.
    price_sums: Vec<[[[f64; 2]; 16]; 3]>,
    /// Begins with the vertices that the pass looks at.
    shortlist: Vec<Vertex>,
    /// Exponential draws, made once.
    pub noise: Box<[f64; NOISE_DRAWS]>,
}

impl Climber {
    /// The graph must have no [`excess_bits`](super::state::excess_bits).
    pub fn new(graph: Adjacency, k: usize, lambda: f64, mut random: Random) -> Self {
        let noise = Box::new(std::array::from_fn(|_| MAX_NOISE.min(-libm::log(random.fraction()))));
        Self {
            state: State::new(graph.vertex_count(), k),
            typical_weight: (graph.squared_norm() / (2 * graph.total_units()).max(1) as f64)
                .max(1.0),
            shortlist: vec![0; graph.vertex_count()],
            graph,
            lambda,
            random,
            unsettled: vec![true; k],
            threshold: vec![0; k],
            prices: vec![[0.0; 2]; k.next_multiple_of(4)],
            price_sums: vec![[[[0.0; 2]; 16]; 3]; k.min(64).div_ceil(12)],
            noise,
        }
    }

    /// Makes a set equal to `members`, which are in rising order.
    pub fn assign(&mut self, set: usize, members: &[Vertex]) {
        self.unsettle_around(set);
        self.state.assign(&self.graph, set, members);
        self.unsettle_around(set);
    }

    fn unsettle_around(&mut self, set: usize) {
        for (unsettled, &shared) in self.unsettled.iter_mut().zip(self.state.shared_with(set)) {
            *unsettled |= shared > 0;
        }
        self.unsettled[set] = true;
    }

    /// One pass over each unsettled set, beginning with `first`. Returns the gain in net.
    pub fn round(&mut self, first: usize, kind: Pass) -> f64 {
        let mut gain = 0.0;
        for set in (first..self.state.k()).chain(0..first) {
            if self.unsettled[set] {
                gain += self.pass(set, kind);
            }
        }
        gain
    }

    /// Looks once at every vertex that could join or leave a set. Returns the gain in net.
    pub fn pass(&mut self, set: usize, kind: Pass) -> f64 {
        self.pass_observed(set, kind, &mut Nobody)
    }

    pub fn pass_observed(
        &mut self,
        set: usize,
        kind: Pass,
        observer: &mut impl Observer<Move>,
    ) -> f64 {
        for other in 0..self.state.k() {
            self.update_price(set, other);
        }
        let before = self.state.worth(set, self.lambda);
        let temperature = if let Pass::Anneal(temperature) = kind { temperature } else { 0.0 };
        let negligible = NEGLIGIBLE * self.typical_weight;
        let first_draw = self.random.below(NOISE_DRAWS);
        let least_margin = move |noise: &[f64; NOISE_DRAWS], v: Vertex| {
            negligible - temperature * noise[(first_draw + v as usize) % NOISE_DRAWS]
        };
        self.unsettled[set] = false;
        let count = self.fill_shortlist(set, kind, before, temperature, least_margin);

        // Starting at a random place keeps low-numbered vertices from always moving first.
        let first = self.random.below(count);
        let (mut worth, mut transferred) = (before, 0.0);
        for at in (first..count).chain(0..first) {
            let v = self.shortlist[at];
            let margin = self.margin(set, v, worth);
            if margin > least_margin(&self.noise, v) {
                if let Some(gain) = self.try_flip(set, v, margin) {
                    observer.see(|| Move { set, vertex: v, is_poached: false, gain });
                    worth += gain;
                }
            } else if kind == Pass::Transfer
                && !self.state.holds(set, v)
                && let Some(gain) = self.try_transfer(set, v, worth)
            {
                observer.see(|| Move { set, vertex: v, is_poached: true, gain });
                let new_worth = self.state.worth(set, self.lambda);
                transferred += gain - (new_worth - worth);
                worth = new_worth;
            }
        }
        self.threshold[set] = worth as u32;
        worth - before + transferred
    }

    /// Lists the vertices that could move as the set stands, and returns their number. Few can, and
    /// which ones cannot be predicted, so this has no branch that depends on the vertex.
    #[inline(never)]
    fn fill_shortlist(
        &mut self,
        set: usize,
        kind: Pass,
        worth: f64,
        temperature: f64,
        least_margin: impl Fn(&[f64; NOISE_DRAWS], Vertex) -> f64,
    ) -> usize {
        let Self { state, prices, price_sums, .. } = self;
        // Cells alone rule out outsiders with few neighbours inside, and members with so many that
        // leaving would not pay even if every other set held them.
        let saved = |from| prices.iter().skip(from).map(|price| price[1].max(0.0)).sum::<f64>();
        let (slack, mut too_few) = (MAX_NOISE * temperature, MEMBER - 1);
        if kind != Pass::Shrink {
            too_few = too_few.min((worth - slack) as u32);
            state.set_threshold(set, too_few);
        }
        let most = MEMBER.saturating_add((worth + saved(0) + slack) as u32);
        let listed = state.list_candidates(set, [too_few + 1, most], &mut self.shortlist);
        let (shortlist, noise) = (&mut self.shortlist[..listed], &*self.noise);

        for (sums, prices) in price_sums.as_flattened_mut().iter_mut().zip(prices.chunks_exact(4)) {
            for subset in 1..16usize {
                let (rest, price) =
                    (sums[subset & (subset - 1)], prices[subset.trailing_zeros() as usize]);
                sums[subset] = [rest[0] + price[0], rest[1] + price[1]];
            }
        }
        // The sets past the 64th are taken to make joining free, and leaving pay all that it can.
        let (offsets, price_sums) = ([worth, worth + saved(64)], &price_sums[..]);
        let (row, may_transfer, mut count) = (state.row(set), kind == Pass::Transfer, 0);
        for at in 0..listed {
            let v = shortlist[at];
            let (cell, holders) = (row[v as usize], state.first_holders(v));
            let is_member = usize::from(cell >= MEMBER);
            let lead = f64::from(cell & !MEMBER) - offsets[is_member];
            let (mut price, mut left) = (0.0, holders);
            for sums in price_sums {
                let of_four = |at: usize| sums[at][(left >> (4 * at)) as usize % 16][is_member];
                price += of_four(0) + of_four(1) + of_four(2);
                left >>= 12;
            }
            let margin = [1.0, -1.0][is_member] * (lead - price);
            let has_one_holder = holders & holders.wrapping_sub(1) == 0;
            let is_transferable = may_transfer & (is_member == 0) & has_one_holder;
            shortlist[count] = v;
            count += usize::from((margin > least_margin(noise, v)) | is_transferable);
        }
        state.work += 40 + 8 * state.k() as u64 + 10 * count as u64;
        count
    }

    #[inline(always)]
    fn update_price(&mut self, set: usize, other: usize) {
        let twice_shared = f64::from(2 * self.state.shared_with(set)[other]);
        let weight = self.lambda * self.state.tallies[other].inverse_size;
        let prices = [weight * (twice_shared + 1.0), weight * (twice_shared - 1.0)];
        self.prices[other] = if other == set { [0.0; 2] } else { prices };
    }

    /// The margin of flipping `v`.
    fn margin(&mut self, set: usize, v: Vertex, worth: f64) -> f64 {
        let cell = self.state.row(set)[v as usize];
        let is_member = cell >= MEMBER;
        let lead = f64::from(cell & !MEMBER) - worth;
        let (mut price, mut holders) = (0.0, 0);
        self.state.for_each_holder(v, |other| {
            price += self.prices[other][usize::from(is_member)];
            holders += 1;
        });
        self.state.work += 6 + 2 * holders;
        if is_member { price - lead } else { lead - price }
    }

    /// Flips `v` unless that empties the set or makes it equal another. Returns the gain in net.
    fn try_flip(&mut self, set: usize, v: Vertex, margin: f64) -> Option<f64> {
        let fingerprint = self.state.fingerprint_after(set, v);
        if fingerprint == 0 || self.state.tallies.iter().any(|t| t.fingerprint == fingerprint) {
            return None;
        }
        self.flip(set, v);
        Some(margin / f64::from(self.state.tallies[set].size))
    }

    fn flip(&mut self, set: usize, v: Vertex) {
        self.state.flip(&self.graph, set, v);
        self.state.work += 10 + 4 * self.state.k() as u64;
        for other in 0..self.state.k() {
            let cell = self.state.row(other)[v as usize];
            self.unsettled[other] |= cell > self.threshold[other];
            if cell >= MEMBER {
                self.update_price(set, other);
            }
        }
        self.unsettled[set] = true;
    }

    /// Moves `v` into `set` from the only set that holds it, if that gains. Where λ is high, both
    /// halves of such a move lose when taken alone.
    fn try_transfer(&mut self, set: usize, v: Vertex, worth: f64) -> Option<f64> {
        let (mut owner, mut holders) = (0, 0);
        self.state.for_each_holder(v, |holder| (owner, holders) = (holder, holders + 1));
        let (size, owner_size) = (self.state.tallies[set].size, self.state.tallies[owner].size);
        let lead = f64::from(self.state.row(set)[v as usize]) - worth;
        if holders != 1 || owner_size == 1 || lead <= 0.0 {
            return None;
        }
        self.state.work += 10 + 2 * self.state.k() as u64;
        let owner_worth = self.state.worth(owner, self.lambda);
        let owner_lead = f64::from(self.state.row(owner)[v as usize] & !MEMBER) - owner_worth;
        // Each worth has the pair's overlap with the other set's old size: correct for that.
        let shared = f64::from(self.state.shared_with(set)[owner]);
        let (grown, shrunk) = (f64::from(size + 1), f64::from(owner_size - 1));
        let correction = self.lambda * shared * shared / (f64::from(size) * f64::from(owner_size));
        let gain = lead / grown - (owner_lead - correction / grown) / shrunk;
        let fingerprints = [set, owner].map(|set| self.state.fingerprint_after(set, v));
        let is_taken = |tally: &Tally| fingerprints.contains(&tally.fingerprint);
        if gain <= NEGLIGIBLE * self.typical_weight || self.state.tallies.iter().any(is_taken) {
            return None;
        }
        self.state.flip(&self.graph, owner, v);
        self.unsettled[owner] = true;
        self.flip(set, v);
        self.update_price(set, owner);
        Some(gain)
    }
}
