//! What a least cut loses when one vertex changes sides, without cutting again.

use super::network::{Cut, Network, Role};
use crate::graph::Vertex;

/// Repairs the flow around one vertex, along breadth-first trees grown from it.
///
/// A member, once banned, drains the surplus of the set; a non-member, once forced, feeds the
/// vertices outside it. That flow never crosses the cut, so the cut is still a least one when the
/// vertex is then fixed on its own side, and nothing has to be undone.
pub(super) struct Repair {
    /// The number of the tree that last reached each vertex.
    reached: Vec<u64>,
    trees: u64,
    /// The tree's arcs with their tails, parents before children.
    tree: Vec<(Vertex, usize)>,
}

impl Repair {
    pub fn new(vertex_count: usize) -> Self {
        Self { reached: vec![0; vertex_count], trees: 0, tree: Vec::new() }
    }

    /// The value lost by fixing `v` on the other side of the cut, or at least `enough`.
    pub fn cost_of_switching(
        &mut self,
        network: &mut Network,
        cut: &Cut,
        v: Vertex,
        enough: i64,
    ) -> i64 {
        loop {
            // Whatever has been moved to or from `v` shows in its surplus.
            let loss = network.surplus[v as usize].abs();
            if loss >= enough || self.grow_tree(network, cut, v, enough - loss) == 0 {
                return loss;
            }
            // From the leaves up, so that a long path is walked once and not once for each vertex.
            let inward = cut.inside[v as usize];
            for &(parent, arc) in self.tree.iter().rev() {
                let amount = on_offer(network, arc, inward);
                if amount > 0 {
                    network.push(parent, arc, if inward { -amount } else { amount });
                }
            }
        }
    }

    /// Grows a tree on the root's side of the cut until it has `wanted` on offer, and returns that.
    fn grow_tree(&mut self, network: &Network, cut: &Cut, root: Vertex, wanted: i64) -> i64 {
        let graph = network.graph;
        let inward = cut.inside[root as usize];
        let is_free = |v: Vertex| network.roles[v as usize] == Role::Free;
        self.trees += 1;
        self.reached[root as usize] = self.trees;
        self.tree.clear();
        let (mut offered, mut parent, mut visited) = (0, root, 0);
        loop {
            for arc in graph.arcs(parent).filter(|&arc| room(network, arc, inward) > 0) {
                let child = graph.head(arc);
                if cut.inside[child as usize] == inward
                    && self.reached[child as usize] != self.trees
                {
                    // A fixed vertex may be a leaf any number of times.
                    if is_free(child) {
                        self.reached[child as usize] = self.trees;
                    }
                    self.tree.push((parent, arc));
                    offered += on_offer(network, arc, inward);
                    if offered >= wanted {
                        return offered;
                    }
                }
            }
            let mut waiting = self.tree[visited..].iter().map(|&(_, arc)| graph.head(arc));
            let Some(skipped) = waiting.position(is_free) else {
                return offered;
            };
            visited += skipped + 1;
            parent = graph.head(self.tree[visited - 1].1);
        }
    }
}

fn room(network: &Network, arc: usize, inward: bool) -> i64 {
    if inward { network.room_against(arc) } else { network.room(arc) }
}

/// What an arc's head can give to its tail, or take from it.
fn on_offer(network: &Network, arc: usize, inward: bool) -> i64 {
    let head = network.graph.head(arc) as usize;
    match network.roles[head] {
        Role::Free => room(network, arc, inward).min(network.surplus[head].abs()),
        _ => room(network, arc, inward),
    }
}
