//! The greedy of Galbrun, Gionis and Tatti (2016), which the paper improves on.

use super::classes::Classes;
use crate::densest::{DegreeQueue, remainder};
use crate::graph::{Adjacency, Family, Vertex, VertexSet};
use crate::steps::{GreedyTurn, Nobody, Observer};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Chooses sets one at a time, each by one peeling of the whole graph.
///
/// A vertex's *adjusted degree* is its degree in the set A that is left, less 4λ·|A ∩ W|/|W| for
/// each chosen set W that holds it. The vertex with the least goes first, and the A with the highest
/// density/2 + λ·(distances to the chosen sets) is chosen. Without weights the score is at least
/// 1/10 of the best; with them nothing is promised. Each set costs O(m), or O(m log n) with weights,
/// plus a heap of the classes of vertices that share an adjustment.
pub(crate) struct Peeler {
    /// In the graph's units.
    lambda: f64,
    chosen: Vec<VertexSet>,
    classes: Classes,
}

impl Peeler {
    pub fn new(graph: &Adjacency, lambda: f64) -> Self {
        let lambda = graph.unit().count(lambda);
        Self { lambda, chosen: Vec::new(), classes: Classes::new(graph.vertex_count()) }
    }

    pub fn chosen(&self) -> &[VertexSet] {
        &self.chosen
    }

    pub fn family(&self, graph: &Adjacency) -> Family {
        Family::on(graph, self.chosen.clone())
    }

    /// Chooses sets until there are k, or `work` is used up.
    pub fn advance(&mut self, graph: &Adjacency, k: usize, mut work: u64) {
        while self.chosen.len() < k && work > 0 {
            self.choose_next(graph);
            let memberships: usize = self.chosen.iter().map(VertexSet::size).sum();
            let cost = 20 * (graph.vertex_count() + graph.edge_count() + memberships) as u64;
            work = work.saturating_sub(cost);
        }
    }

    /// Chooses one more set, which differs from the others. Fewer than n may be chosen already.
    pub fn choose_next(&mut self, graph: &Adjacency) {
        self.choose_next_observed(graph, &mut Nobody);
    }

    pub fn choose_next_observed(
        &mut self,
        graph: &Adjacency,
        observer: &mut impl Observer<GreedyTurn>,
    ) {
        let mut left = Remainder::new(graph, self);
        let mut order = PeelingOrder::new(graph, &left);
        let mut removed = Vec::with_capacity(graph.vertex_count());
        let (mut best_worth, mut best) = (f64::NEG_INFINITY, Candidate::Remainder(0, 0));
        while left.size > 0 {
            if let Some(copied) = left.equal_chosen_set() {
                if let Some((worth, set)) = left.best_variation(graph, copied, best_worth) {
                    (best_worth, best) = (worth, Candidate::Variation(set));
                }
            } else {
                let worth = left.worth(left.units, left.size, left.overlap_times_size);
                if worth > best_worth {
                    (best_worth, best) = (worth, Candidate::Remainder(removed.len(), left.units));
                }
            }
            let (v, degree) = order.remove_least(graph, &left);
            observer.see(|| left.turn(graph, &removed, v));
            left.remove(v, degree);
            removed.push(v);
        }
        let set = match best {
            Candidate::Remainder(from, units) => {
                VertexSet::counted(removed[from..].to_vec(), units)
            }
            Candidate::Variation(set) => set,
        };
        self.classes.split(&set, self.chosen.len());
        self.chosen.push(set);
    }
}

enum Candidate {
    /// What was left after so many removals, and its units.
    Remainder(usize, u64),
    Variation(VertexSet),
}

/// The set A that is left, as counts.
struct Remainder<'p> {
    peeler: &'p Peeler,
    size: usize,
    units: u64,
    /// |A ∩ W| for each chosen W.
    shared: Vec<u32>,
    /// 1/|W| for each chosen W.
    reciprocal: Vec<f64>,
    /// Σ |A ∩ W|²/|W|.
    overlap_times_size: f64,
    /// Σ |A ∩ W|.
    memberships: usize,
    largest_chosen: usize,
}

impl<'p> Remainder<'p> {
    fn new(graph: &Adjacency, peeler: &'p Peeler) -> Self {
        let sizes = || peeler.chosen.iter().map(VertexSet::size);
        Self {
            peeler,
            size: graph.vertex_count(),
            units: graph.total_units(),
            shared: sizes().map(|size| size as u32).collect(),
            reciprocal: sizes().map(|size| 1.0 / size as f64).collect(),
            overlap_times_size: sizes().sum::<usize>() as f64,
            memberships: sizes().sum(),
            largest_chosen: sizes().max().unwrap_or(0),
        }
    }

    /// density/2 + λ·distances, less the constant 2λ for each chosen set.
    fn worth(&self, units: u64, size: usize, overlap_times_size: f64) -> f64 {
        units as f64 / (2 * size) as f64 - self.peeler.lambda * (overlap_times_size / size as f64)
    }

    /// Σ (times·|A ∩ W| + plus)/|W| over the chosen sets that hold a class.
    fn sum_over_holders(&self, class: u32, times: f64, plus: f64) -> f64 {
        let term = |&w: &u32| {
            (times * f64::from(self.shared[w as usize]) + plus) * self.reciprocal[w as usize]
        };
        self.peeler.classes.holders[class as usize].iter().map(term).sum()
    }

    fn adjustment(&self, class: u32) -> f64 {
        self.peeler.lambda * self.sum_over_holders(class, 4.0, 0.0)
    }

    fn remove(&mut self, v: Vertex, degree: u64) {
        let class = self.peeler.classes.of_vertex[v as usize];
        self.overlap_times_size -= self.sum_over_holders(class, 2.0, -1.0);
        for &w in &self.peeler.classes.holders[class as usize] {
            self.shared[w as usize] -= 1;
            self.memberships -= 1;
        }
        if self.memberships == 0 {
            // A large λ would magnify what rounding has left over.
            self.overlap_times_size = 0.0;
        }
        self.size -= 1;
        self.units -= degree;
    }

    fn turn(&self, graph: &Adjacency, gone: &[Vertex], removed: Vertex) -> GreedyTurn {
        let (left, degrees) = remainder(graph, gone, self.units);
        let adjustment = |&v| self.adjustment(self.peeler.classes.of_vertex[v as usize]);
        GreedyTurn {
            adjustments: left.vertices.iter().map(adjustment).collect(),
            left,
            degrees,
            worth: self.worth(self.units, self.size, self.overlap_times_size),
            is_taken: self.equal_chosen_set().is_some(),
            removed,
        }
    }

    fn equal_chosen_set(&self) -> Option<&'p VertexSet> {
        if self.size > self.largest_chosen || self.memberships < self.size {
            return None;
        }
        let mut sets = self.peeler.chosen.iter().zip(&self.shared);
        let equal =
            sets.find(|&(set, &shared)| shared as usize == self.size && set.size() == self.size);
        equal.map(|(set, _)| set)
    }

    /// The best unchosen set one vertex away from `copied`, which A equals, if it beats `record`.
    fn best_variation(
        &self,
        graph: &Adjacency,
        copied: &VertexSet,
        mut record: f64,
    ) -> Option<(f64, VertexSet)> {
        let mut best = None;
        for (v, after) in copied.toggle_densities(graph) {
            let class = self.peeler.classes.of_vertex[v as usize];
            let direction = f64::from(after.vertices) - self.size as f64;
            let overlap =
                self.overlap_times_size + self.sum_over_holders(class, 2.0 * direction, 1.0);
            let worth = self.worth(after.units, after.vertices as usize, overlap);
            if worth > record {
                let set = copied.toggled(graph, v);
                if !self.peeler.chosen.contains(&set) {
                    record = worth;
                    best = Some((worth, set));
                }
            }
        }
        best
    }
}

/// A class in the heap, under a key that is at most its least adjusted degree. The least is first.
type Queued = Reverse<(i64, u32)>;

/// A whole number that sorts as `key` does.
fn rank(key: f64) -> i64 {
    let bits = key.to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

/// Finds the least adjusted degree. Adjustments only fall as A shrinks, so an old one gives a key
/// that is too low, never too high, and is refreshed only when its class comes up.
struct PeelingOrder {
    queues: DegreeQueue,
    heap: BinaryHeap<Queued>,
    /// Each class's adjustment when it was last computed.
    adjustment: Vec<f64>,
    /// The key of each class's one valid entry in the heap.
    key: Vec<i64>,
    /// The class last peeled from. It stays out of the heap, since it usually goes on.
    current: u32,
}

impl PeelingOrder {
    fn new(graph: &Adjacency, left: &Remainder) -> Self {
        let classes = &left.peeler.classes;
        let count = classes.holders.len();
        Self {
            queues: DegreeQueue::new(graph, &classes.of_vertex, count),
            heap: (1..count as u32).map(|class| Reverse((i64::MIN, class))).collect(),
            adjustment: vec![0.0; count],
            key: vec![i64::MIN; count],
            current: 0,
        }
    }

    /// Removes a vertex of least adjusted degree, and returns it with its plain degree.
    fn remove_least(&mut self, graph: &Adjacency, left: &Remainder) -> (Vertex, u64) {
        let degree = loop {
            let class = self.current;
            if let Some(degree) = self.queues.least(class) {
                self.adjustment[class as usize] = left.adjustment(class);
                let key = rank(degree as f64 - self.adjustment[class as usize]);
                if self.heap.peek().is_none_or(|&Reverse((next, _))| key <= next) {
                    break degree;
                }
                self.key[class as usize] = key;
                self.heap.push(Reverse((key, class)));
            }
            while let Some(Reverse((key, class))) = self.heap.pop() {
                if key == self.key[class as usize] {
                    self.key[class as usize] = i64::MIN;
                    self.current = class;
                    break;
                }
            }
        };
        let v = self.queues.pop(graph, self.current, |class, degree| {
            let key = rank(degree as f64 - self.adjustment[class as usize]);
            if key < self.key[class as usize] {
                self.key[class as usize] = key;
                self.heap.push(Reverse((key, class)));
            }
        });
        (v, degree)
    }
}
