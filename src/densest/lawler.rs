//! Lists the sets that beat a density, by Lawler's partition (1972).

use super::network::{Cut, Network, Role};
use crate::graph::{Adjacency, Density, Vertex, VertexSet};
use crate::steps::{ListingEvent, Observer};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// The sets that agree with a listed one on the first `position` vertices of the order, and differ
/// from it on the next. The fields sort branches best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Branch {
    value: Reverse<i64>,
    parent: usize,
    position: usize,
}

/// Up to `most` sets denser than `floor`, those that beat it by most edges first. Fewer than
/// `most` means that there are no others.
///
/// Once a set is listed, the rest of its branch is split by the first vertex on which a set
/// differs from it. That is up to n least cuts for each set, but they share one flow: each is a
/// small repair, dropped as soon as the branch cannot be among the best.
pub(super) fn sets_above(
    graph: &Adjacency,
    floor: Density,
    most: usize,
    observer: &mut impl Observer<ListingEvent>,
) -> Vec<VertexSet> {
    let order = breadth_first_order(graph);
    let mut network = Network::new(graph, floor);
    let mut repair = Repair::new(graph.vertex_count());
    let mut branches: BTreeSet<Branch> = BTreeSet::new();
    let mut listed = Vec::new();
    let mut first_free = 0;
    loop {
        let cut = network.least_cut();
        observer.see(|| ListingEvent::Cut);
        let Some(set) = cut.denser_set(graph) else {
            return listed;
        };
        listed.push(set);
        let wanted = most - listed.len();
        if wanted == 0 {
            return listed;
        }

        for (position, &v) in order.iter().enumerate().skip(first_free) {
            let worst = branches.last().filter(|_| branches.len() >= wanted);
            let slack = cut.value - worst.map_or(0, |branch| branch.value.0);
            if slack <= 0 {
                break;
            }
            let loss = repair.cost_of_switching(&mut network, &cut, v, slack);
            observer.see(|| ListingEvent::Cut);
            if loss < slack {
                let value = Reverse(cut.value - loss);
                branches.insert(Branch { value, parent: listed.len() - 1, position });
                if branches.len() > wanted {
                    branches.pop_last();
                }
            }
            network.roles[v as usize] = Role::fixed(cut.inside[v as usize]);
        }

        let Some(Branch { parent, position, .. }) = branches.pop_first() else {
            return listed;
        };
        network.roles.fill(Role::Free);
        for (at, &v) in order[..=position].iter().enumerate() {
            network.roles[v as usize] = Role::fixed(listed[parent].contains(v) != (at == position));
        }
        first_free = position + 1;
    }
}

/// In this order nearly every vertex has a neighbour that is already fixed, so repairs stay local.
fn breadth_first_order(graph: &Adjacency) -> Vec<Vertex> {
    let mut roots: Vec<_> = graph.vertices().collect();
    roots.sort_by_key(|&v| Reverse(graph.degree(v)));
    let mut seen = vec![false; roots.len()];
    let mut is_new = |v: &Vertex| !std::mem::replace(&mut seen[*v as usize], true);
    let mut order = Vec::with_capacity(roots.len());
    let mut visited = 0;
    for root in roots {
        order.extend(Some(root).filter(&mut is_new));
        while let Some(&v) = order.get(visited) {
            visited += 1;
            order.extend(graph.neighbours(v).iter().copied().filter(&mut is_new));
        }
    }
    order
}

/// Augmenting paths from one vertex, found in a breadth-first tree that serves many of them.
struct Repair {
    /// The pass that last reached each vertex.
    reached: Vec<u64>,
    pass: u64,
    tree: Vec<Node>,
}

#[derive(Clone, Copy)]
struct Node {
    vertex: Vertex,
    parent: usize,
    /// From the parent to this vertex.
    arc: usize,
    /// The path from the root has no room left.
    blocked: bool,
}

impl Repair {
    fn new(vertex_count: usize) -> Self {
        Self { reached: vec![0; vertex_count], pass: 0, tree: Vec::new() }
    }

    /// How much value is lost by fixing `v` on the other side of the cut, or at least `enough`.
    ///
    /// A member, once banned, drains the surplus of the set; a non-member, once forced, feeds the
    /// vertices outside it. That flow never crosses the cut, so the cut is still a least one when
    /// `v` is then fixed on its own side, and nothing has to be undone.
    fn cost_of_switching(
        &mut self,
        network: &mut Network,
        cut: &Cut,
        v: Vertex,
        enough: i64,
    ) -> i64 {
        let mut loss = network.surplus[v as usize].abs();
        while loss < enough {
            match self.augment(network, cut, v, enough - loss) {
                0 => break,
                moved => loss += moved,
            }
        }
        loss
    }

    /// Grows one tree from `root`, and moves up to `wanted` along its paths.
    fn augment(&mut self, network: &mut Network, cut: &Cut, root: Vertex, wanted: i64) -> i64 {
        let graph = network.graph;
        let inward = cut.inside[root as usize];
        self.pass += 1;
        self.reached[root as usize] = self.pass;
        self.tree.clear();
        self.tree.push(Node { vertex: root, parent: 0, arc: 0, blocked: false });
        let (mut moved, mut next) = (0, 0);
        while let Some(&Node { vertex, parent, .. }) = self.tree.get(next) {
            let at = next;
            next += 1;
            self.tree[at].blocked |= self.tree[parent].blocked;
            for arc in graph.arcs(vertex) {
                if self.tree[at].blocked {
                    break;
                }
                let u = graph.head(arc) as usize;
                let is_open = cut.inside[u] == inward && room(network, arc, inward) > 0;
                if !is_open || self.reached[u] == self.pass {
                    continue;
                }
                let is_free = network.roles[u] == Role::Free;
                let offered = if is_free { network.surplus[u].abs() } else { i64::MAX };
                self.tree.push(Node { vertex: u as Vertex, parent: at, arc, blocked: false });
                if offered > 0 {
                    moved += self.send_to_newest(network, inward, offered.min(wanted - moved));
                    if moved == wanted {
                        return moved;
                    }
                }
                if is_free {
                    self.reached[u] = self.pass;
                } else {
                    // A fixed vertex ends any number of paths, and none needs to pass through it.
                    self.tree.pop();
                }
            }
        }
        moved
    }

    /// Moves up to `most` between the root and the tree's newest node.
    fn send_to_newest(&mut self, network: &mut Network, inward: bool, most: i64) -> i64 {
        let newest = self.tree.len() - 1;
        let (mut amount, mut tightest, mut at) = (most, None, newest);
        while at != 0 {
            let room = room(network, self.tree[at].arc, inward);
            if room <= amount {
                (amount, tightest) = (room, Some(at));
            }
            at = self.tree[at].parent;
        }
        at = newest;
        while at != 0 {
            let Node { parent, arc, .. } = self.tree[at];
            network.push(self.tree[parent].vertex, arc, if inward { -amount } else { amount });
            self.tree[at].blocked |= tightest.is_some_and(|full| at >= full);
            at = parent;
        }
        amount
    }
}

fn room(network: &Network, arc: usize, inward: bool) -> i64 {
    if inward { network.room_against(arc) } else { network.room(arc) }
}
