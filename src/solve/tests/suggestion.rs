use crate::Solver;
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;
use crate::testing::{Weights, graph_where, random_graph, shared_rows};
use std::sync::Arc;

/// The suggested k, and how many sets stand out.
fn suggested(graph: Adjacency) -> (usize, usize) {
    let mut solver = Solver::on(Arc::new(graph));
    (solver.suggested_k(), solver.suggestion().standing_out)
}

#[test]
fn planted_groups_are_counted_closely() {
    for (groups, seed) in [2, 3, 4, 6, 10, 16, 40].into_iter().zip(0..) {
        let (mut random, n) = (Random::new(seed), 20 * groups);
        let chance = |u, v| if u % groups == v % groups { 0.6 } else { 2.0 / f64::from(n) };
        let (k, _) = suggested(graph_where(n, |u, v| random.fraction() < chance(u, v)));
        // Peeling now and then takes a group in two parts, and both stand out.
        let groups = groups as usize;
        assert!((groups.min(20)..=groups + groups / 6).contains(&k), "{k} for {groups}");
    }
}

#[test]
fn groups_in_a_graph_too_large_to_peel_whole_are_counted() {
    let (mut random, n) = (Random::new(1), 100_000);
    let mut edges: Vec<_> =
        (0..2 * n).map(|at| (at / 2, random.below(n as usize) as Vertex)).collect();
    let cliques = graph_where(7 * 30, |u, v| u % 7 == v % 7);
    edges.extend(cliques.edges().map(|(u, v)| (400 * u, 400 * v)));
    let mut solver = Solver::on(Arc::new(Adjacency::new(n as usize, &edges)));
    assert!((7..=8).contains(&solver.suggested_k()), "{}", solver.suggested_k());
    assert!(solver.suggestion().tested[0].members().iter().all(|v| v % 400 == 0));
}

#[test]
fn groups_that_only_the_weights_show_are_counted() {
    let graph = graph_where(100, |_, _| true);
    let noise = Weights::Fractions.draw(graph.edge_count(), 1);
    let weight = |((u, v), noise): ((Vertex, Vertex), f64)| noise / 4.0 + f64::from(u % 5 == v % 5);
    let weights: Vec<_> = graph.edges().zip(noise).map(weight).collect();
    assert_eq!(suggested(graph.clone()), (2, 0));
    assert_eq!(suggested(graph.weighted(&weights)), (5, 5));
}

#[test]
fn nothing_stands_out_in_a_graph_without_groups() {
    for (seed, (n, degree)) in (0..).zip([(30, 3.0), (100, 2.0), (100, 30.0), (600, 8.0)]) {
        let graph = random_graph(n, degree / n as f64, seed);
        for kind in [Weights::Tenths, Weights::Fractions] {
            let weights = kind.draw(graph.edge_count(), seed);
            assert_eq!(suggested(graph.clone().weighted(&weights)), (2, 0), "{n}, {kind:?}");
        }
        assert_eq!(suggested(graph), (2, 0), "{n}");
    }
    assert_eq!(suggested(graph_where(200, |u, _| u == 0)), (2, 0));
    assert_eq!(suggested(graph_where(200, |_, _| false)), (2, 0));
}

#[test]
fn the_smallest_graphs_get_a_k_that_they_allow() {
    for (n, k) in [(0, 1), (1, 1), (2, 1), (3, 2), (4, 2)] {
        for is_joined in [false, true] {
            assert_eq!(suggested(graph_where(n, |_, _| is_joined)), (k, 0));
        }
    }
}

#[test]
fn the_public_graphs_get_the_k_of_their_table() {
    for row in shared_rows("communities/suggested.tsv").into_iter().skip(1) {
        let (mut ids, mut edges) = (std::collections::HashMap::new(), Vec::new());
        for line in shared_rows(&format!("communities/{}.txt", row[0])) {
            let mut position = |id: &String| {
                let next = ids.len() as Vertex;
                *ids.entry(id.clone()).or_insert(next)
            };
            edges.push((position(&line[0]), position(&line[1])));
        }
        assert_eq!(
            suggested(Adjacency::new(ids.len(), &edges)).0.to_string(),
            row[2],
            "{}",
            row[0]
        );
    }
}
