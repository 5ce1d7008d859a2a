//! Maximum flow by push and relabel.

use super::network::{Cut, Network, Role};
use crate::graph::Vertex;
use std::collections::VecDeque;

/// The height of a vertex from which the sink cannot be reached.
const CUT_OFF: u32 = u32::MAX;

impl Network<'_> {
    /// The smallest set of highest value that respects the roles.
    pub fn least_cut(&mut self) -> Cut {
        maximise(self);
        let is_source = |v: usize| match self.roles[v] {
            Role::Free => self.surplus[v] > 0,
            role => role == Role::Forced,
        };
        let mut inside: Vec<_> = (0..self.roles.len()).map(is_source).collect();
        let mut stack: Vec<_> = self.graph.vertices().filter(|&v| inside[v as usize]).collect();
        let mut value = 0;
        while let Some(v) = stack.pop() {
            value += self.surplus[v as usize];
            for arc in self.graph.arcs(v).filter(|&arc| self.room(arc) > 0) {
                let u = self.graph.head(arc);
                if !std::mem::replace(&mut inside[u as usize], true) {
                    stack.push(u);
                }
            }
        }
        Cut { inside, value }
    }
}

/// Pushes surplus until none of it, and no forced vertex, can reach the sink.
///
/// Goldberg and Tarjan's method (1988), first in, first out, with exact heights recomputed once
/// relabelling has cost as much as that does. O(n³) at worst and close to linear in practice.
/// Taking the highest vertex first has the better bound, but chases each small surplus to its end.
fn maximise(network: &mut Network) {
    let graph = network.graph;
    gather(network);
    for v in graph.vertices() {
        if network.roles[v as usize] == Role::Forced {
            for arc in graph.arcs(v) {
                if network.roles[graph.head(arc) as usize] != Role::Forced {
                    network.push(v, arc, network.room(arc));
                }
            }
        }
    }
    while !Round::new(network).drain(network) {}
}

/// Hands each vertex's surplus or lack to its parent in a spanning forest, from the leaves up. That
/// is all a tree needs. Elsewhere it gathers many small amounts into a few, and pushing by heights
/// is at its slowest on both.
fn gather(network: &mut Network) {
    for (parent, arc) in spanning_forest(network).into_iter().rev() {
        let child = network.graph.head(arc) as usize;
        let wanted = match network.roles[child] {
            Role::Free => -network.surplus[child],
            Role::Forced => i64::MIN,
            Role::Banned => i64::MAX,
        };
        network.push(parent, arc, wanted.clamp(-network.room_against(arc), network.room(arc)));
    }
}

/// Arcs with their tails, parents before children. It grows breadth first, and takes an arc that is
/// full one way only where there is no other, since such an arc may have to stay full.
fn spanning_forest(network: &Network) -> Vec<(Vertex, usize)> {
    let graph = network.graph;
    let mut is_reached = vec![false; graph.vertex_count()];
    let mut reach = |v: Vertex| !std::mem::replace(&mut is_reached[v as usize], true);
    let (mut forest, mut full, mut visited) = (Vec::new(), Vec::new(), 0);
    for root in graph.vertices() {
        let mut next = reach(root).then_some(root);
        while let Some(parent) = next {
            for arc in graph.arcs(parent) {
                if network.room(arc) == 0 || network.room_against(arc) == 0 {
                    full.push((parent, arc as u32));
                } else if reach(graph.head(arc)) {
                    forest.push((parent, arc));
                }
            }
            while let Some((tail, arc)) = full.pop_if(|_| visited == forest.len()) {
                forest.extend(reach(graph.head(arc as usize)).then_some((tail, arc as usize)));
            }
            next = forest.get(visited).map(|&(_, arc)| graph.head(arc));
            visited += usize::from(next.is_some());
        }
    }
    forest
}

/// The pushes between two recomputations of the heights.
struct Round {
    height: Vec<u32>,
    /// The vertices with surplus to push, at first the highest in front.
    active: VecDeque<Vertex>,
    /// Where each vertex's search for a downhill arc goes on.
    next_arc: Vec<u32>,
    work_left: isize,
}

impl Round {
    /// A vertex's height starts as its distance from the nearest one that can still drain.
    fn new(network: &Network) -> Self {
        let graph = network.graph;
        let drains = |&v: &Vertex| match network.roles[v as usize] {
            Role::Free => network.surplus[v as usize] < 0,
            role => role == Role::Banned,
        };
        let mut queue: Vec<_> = graph.vertices().filter(drains).collect();
        let mut round = Self {
            height: vec![CUT_OFF; graph.vertex_count()],
            active: VecDeque::new(),
            next_arc: graph.vertices().map(|v| graph.arcs(v).start as u32).collect(),
            work_left: (graph.vertex_count() + graph.edge_count()) as isize,
        };
        for &v in &queue {
            round.height[v as usize] = 0;
        }
        let mut visited = 0;
        while let Some(&v) = queue.get(visited) {
            visited += 1;
            for arc in graph.arcs(v) {
                let u = graph.head(arc);
                if round.height[u as usize] == CUT_OFF && network.room_against(arc) > 0 {
                    if network.roles[u as usize] == Role::Forced {
                        continue;
                    }
                    round.height[u as usize] = round.height[v as usize] + 1;
                    queue.push(u);
                    if network.surplus[u as usize] > 0 {
                        round.active.push_front(u);
                    }
                }
            }
        }
        round
    }

    /// Whether the flow is now a maximum; if not, the heights are due to be recomputed.
    fn drain(mut self, network: &mut Network) -> bool {
        while let Some(v) = self.active.pop_front() {
            if self.work_left < 0 {
                return false;
            }
            self.discharge(network, v);
        }
        true
    }

    fn discharge(&mut self, network: &mut Network, v: Vertex) {
        let graph = network.graph;
        let arcs = graph.arcs(v);
        let height = self.height[v as usize];
        for arc in self.next_arc[v as usize] as usize..arcs.end {
            let u = graph.head(arc) as usize;
            if self.height[u] < height && network.room(arc) > 0 {
                let was_idle = network.surplus[u] <= 0;
                network.push(v, arc, network.surplus[v as usize].min(network.room(arc)));
                if was_idle && network.surplus[u] > 0 && network.roles[u] == Role::Free {
                    self.active.push_back(u as Vertex);
                }
                if network.surplus[v as usize] == 0 {
                    self.next_arc[v as usize] = arc as u32;
                    return;
                }
            }
        }

        self.work_left -= arcs.len() as isize + 4;
        self.next_arc[v as usize] = arcs.start as u32;
        let open = arcs.filter(|&arc| network.room(arc) > 0);
        let lowest = open.map(|arc| self.height[graph.head(arc) as usize]).min().unwrap_or(CUT_OFF);
        if lowest as usize >= graph.vertex_count() {
            self.height[v as usize] = CUT_OFF;
        } else {
            self.height[v as usize] = lowest + 1;
            self.active.push_back(v);
        }
    }
}
