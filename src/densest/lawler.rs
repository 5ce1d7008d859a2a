//! Lists the sets that beat a density, by Lawler's partition (1972).

use super::network::{Network, Role};
use super::repair::Repair;
use crate::graph::{Adjacency, Density, Vertex, VertexSet};
use crate::steps::{ListingCut, Observer};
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

/// Up to `most` sets denser than `floor`, those that beat it by most units first. Fewer than
/// `most` means that there are no others. `loads` is the flow to start from.
///
/// Once a set is listed, the rest of its branch is split by the first vertex on which a set
/// differs from it. That is up to n least cuts for each set, but they share one flow: each is a
/// small repair, dropped as soon as the branch cannot be among the best.
pub(super) fn sets_above(
    graph: &Adjacency,
    floor: Density,
    most: usize,
    loads: &[f32],
    observer: &mut impl Observer<ListingCut>,
) -> Vec<VertexSet> {
    let order = depth_first_order(graph);
    let mut network = Network::new(graph, floor, loads);
    let mut repair = Repair::new(graph.vertex_count());
    let mut branches: BTreeSet<Branch> = BTreeSet::new();
    let mut listed = Vec::new();
    let mut first_free = 0;
    let mut first_flow = None;
    loop {
        let cut = network.least_cut();
        observer.see(|| ListingCut);
        let Some(set) = cut.denser_set(graph) else {
            return listed;
        };
        listed.push(set);
        let wanted = most - listed.len();
        if wanted == 0 {
            return listed;
        }

        let first_flow = first_flow.get_or_insert_with(|| network.clone());
        for (position, &v) in order.iter().enumerate().skip(first_free) {
            let worst = branches.last().filter(|_| branches.len() >= wanted);
            let slack = cut.value - worst.map_or(0, |branch| branch.value.0);
            if slack <= 0 {
                break;
            }
            let loss = repair.cost_of_switching(&mut network, &cut, v, slack);
            observer.see(|| ListingCut);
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
        // Fixed vertices have fed and drained without limit, which would be slow to undo. The first
        // flow had none, and is wrong only around the few in which this branch differs.
        network = first_flow.clone();
        for (at, &v) in order[..=position].iter().enumerate() {
            network.roles[v as usize] = Role::fixed(listed[parent].contains(v) != (at == position));
        }
        first_free = position + 1;
    }
}

/// In this order most vertices are next to the one fixed just before. The flow that was drawn to
/// that one is then at hand, so repairs stay local.
fn depth_first_order(graph: &Adjacency) -> Vec<Vertex> {
    let mut stack: Vec<_> = graph.vertices().collect();
    stack.sort_by_key(|&v| graph.degree(v));
    let mut seen = vec![false; stack.len()];
    let mut order = Vec::with_capacity(stack.len());
    while let Some(v) = stack.pop() {
        if !std::mem::replace(&mut seen[v as usize], true) {
            order.push(v);
            stack.extend(graph.neighbours(v).iter().filter(|&&u| !seen[u as usize]));
        }
    }
    order
}
