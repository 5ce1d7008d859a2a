//! Answers to files. Groups are numbered from 1, in the order given.

mod csv;
mod graphml;
mod groups;
mod json;

use crate::{Attribute, Comparison, Graph, Match, Subgraph};
use std::collections::HashSet;

/// The subgraphs given are not sets of this graph's vertices.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "subgraph {group} does not belong to this graph: its vertices must be positions below {vertices}, in rising order"
)]
pub struct WriteError {
    group: usize,
    vertices: usize,
}

fn check(graph: &Graph, subgraphs: &[Subgraph]) -> Result<(), WriteError> {
    match subgraphs.iter().position(|subgraph| !graph.adjacency().has_set(&subgraph.vertices)) {
        Some(index) => Err(WriteError { group: index + 1, vertices: graph.vertex_count() }),
        None => Ok(()),
    }
}

/// Numbers separated by spaces.
fn spaced(numbers: impl IntoIterator<Item = usize>) -> String {
    numbers.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

/// Positions of subgraphs as their numbers, separated by spaces.
fn numbered<'a>(positions: impl IntoIterator<Item = &'a usize>) -> String {
    spaced(positions.into_iter().map(|at| at + 1))
}

/// The subgraphs against the graph's known groups, if it has any.
fn comparison(graph: &Graph, subgraphs: &[Subgraph]) -> Option<Comparison> {
    (!graph.known().is_empty()).then(|| graph.compare(subgraphs, graph.known()).ok())?
}

/// What a subgraph's best known group is called, unless it meets none.
fn match_name<'a>(graph: &'a Graph, best: &Match) -> Option<&'a str> {
    (best.f1 > 0.0).then(|| &*graph.known()[best.known].name)
}

/// The attributes' names, each changed as far as it must be to differ from a writer's `own`.
fn attribute_names(graph: &Graph, own: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut taken: HashSet<_> = own.into_iter().collect();
    let free = |attribute: &Attribute| {
        let mut name = attribute.name.clone();
        while !taken.insert(name.clone()) {
            name.insert_str(0, "given_");
        }
        name
    };
    graph.attributes().iter().map(free).collect()
}
