use super::*;
use crate::graph::Vertex;
use crate::testing::{Weights, all_sets, best_net, graph_where, graphs, random_graph, seeded};
use proptest::prelude::*;
use std::f64::consts::TAU;

fn finished(graph: &Adjacency) -> Spectrum {
    let mut spectrum = Spectrum::default();
    while !spectrum.refine(graph) {}
    spectrum
}

fn eigenvalues(graph: &Adjacency) -> Vec<f64> {
    let halves = finished(graph).halves.unwrap();
    halves.iter().map(|half| 2.0 * half).collect()
}

fn top_density_sum(graph: &Adjacency, k: usize) -> f64 {
    all_sets(graph)[..k].iter().map(|set| set.density().value()).sum()
}

/// `expected` holds each eigenvalue with the number of times it occurs.
#[track_caller]
fn assert_spectrum(graph: &Adjacency, expected: &[(f64, usize)]) {
    let mut expected: Vec<_> = expected.iter().flat_map(|&(x, times)| vec![x; times]).collect();
    expected.sort_by(|a, b| b.total_cmp(a));
    let found = eigenvalues(graph);
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.into_iter().zip(expected) {
        assert!(expected <= found && found < expected + 1e-6, "{found} for {expected}");
    }
}

#[test]
fn known_spectra_are_met_from_above() {
    assert_spectrum(&graph_where(0, |_, _| false), &[]);
    assert_spectrum(&graph_where(7, |_, _| false), &[(0.0, 7)]);
    for n in [1, 2, 3, 9, 300] {
        let expected = [(f64::from(n - 1), 1), (-1.0, n as usize - 1)];
        assert_spectrum(&graph_where(n, |_, _| true), &expected);
    }
    let bipartite = graph_where(130, |u, v| u < 9 && v >= 9);
    assert_spectrum(&bipartite, &[(33.0, 1), (0.0, 128), (-33.0, 1)]);
    let interleaved_cliques = graph_where(200, |u, v| u % 20 == v % 20);
    assert_spectrum(&interleaved_cliques, &[(9.0, 20), (-1.0, 180)]);

    let pairs: Vec<_> = (0..32u32).filter(|mask| mask.count_ones() == 2).collect();
    let petersen = graph_where(10, |u, v| pairs[u as usize] & pairs[v as usize] == 0);
    assert_spectrum(&petersen, &[(3.0, 1), (1.0, 5), (-2.0, 4)]);

    let cycle = graph_where(101, |u, v| v - u == 1 || v - u == 100);
    let waves: Vec<_> = (0..101).map(|i| (2.0 * (TAU * f64::from(i) / 101.0).cos(), 1)).collect();
    assert_spectrum(&cycle, &waves);
}

#[test]
fn a_weighted_star_has_the_length_of_its_weights() {
    let star = graph_where(3, |u, _| u == 0).weighted(&[0.3, 0.4]);
    assert_spectrum(&star, &[(0.5, 1), (0.0, 1), (-0.5, 1)]);
}

#[test]
fn the_largest_graph_allowed_has_the_spectrum_of_its_hypercube() {
    let cube = graph_where(BLOCK_VERTICES as Vertex, |u, v| (u ^ v).count_ones() == 1);
    let level = |v: usize| (10.0 - 2.0 * f64::from(v.count_ones()), 1);
    assert_spectrum(&cube, &(0..BLOCK_VERTICES).map(level).collect::<Vec<_>>());
}

#[test]
fn without_eigenvalues_the_bound_is_the_top_density_sum() {
    let graph = random_graph(400, 0.1, 1);
    let mut spectrum = Spectrum::default();
    assert!(!spectrum.refine(&graph));
    assert_eq!(spectrum.upper_bound(100.0, 5, 10.0), 100.0);
    while !spectrum.refine(&graph) {}
    assert!(spectrum.upper_bound(100.0, 5, 10.0) < 100.0);
}

#[test]
fn a_graph_larger_than_the_block_is_bounded_by_its_cliques() {
    // Cliques of 41 and 21 vertices, and a path.
    let graph = graph_where(1500, |u, v| v < 41 || (u >= 41 && v < 62) || (u >= 62 && v == u + 1));
    let bound = finished(&graph).upper_bound(39.5, 2, 1000.0);
    assert!((30.0..30.1).contains(&bound), "{bound}");
}

#[test]
fn the_bound_is_tight_on_disjoint_cliques() {
    let graph = graph_where(12, |u, v| u / 4 == v / 4);
    for lambda in [1e-3, 1.0, 1e9, 1e300] {
        // A loose Dₖ, so that the eigenvalues have to do the work.
        let bound = finished(&graph).upper_bound(6.0, 3, lambda);
        assert!((4.5..4.5 + 1e-6).contains(&bound), "{bound} at λ = {lambda}");
    }
}

fn extreme_lambdas() -> impl Strategy<Value = f64> {
    let exponents = prop_oneof![3 => -2.0..2.0, 1 => -20.0..20.0, 1 => -320.0..300.0];
    exponents.prop_map(|exponent| 10f64.powf(exponent))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn never_below_the_optimum(graph in graphs(2..=7), k in 1..=4usize, lambda in extreme_lambdas()) {
        let k = k.min(graph.vertex_count() - 1);
        let top = top_density_sum(&graph, k);
        let bound = finished(&graph).upper_bound(top, k, lambda);
        // The oracle adds densities in another order than Dₖ does.
        prop_assert!(best_net(&graph, k, lambda).min(top) <= bound);
        prop_assert!(bound <= top);
    }

    #[test]
    fn charges_keep_it_above_the_optimum(
        graph in graphs(2..=7), k in 1..=4usize, block in 1..7usize, lambda in extreme_lambdas(),
    ) {
        let k = k.min(graph.vertex_count() - 1);
        let top = top_density_sum(&graph, k);
        let mut spectrum = Spectrum::default();
        while !spectrum.refine_within(&graph, block) {}
        prop_assert!(best_net(&graph, k, lambda).min(top) <= spectrum.upper_bound(top, k, lambda));
    }

    #[test]
    fn weights_keep_it_above_the_optimum(
        shape in graphs(3..=7), kind in prop::sample::select(Weights::ALL), seed: u64,
        block in 1..=7usize, multiple in 0.01..100.0,
    ) {
        let graph = shape.clone().weighted(&kind.draw(shape.edge_count(), seed));
        let (unit, top) = (graph.unit(), top_density_sum(&graph, 2));
        let mut spectrum = Spectrum::default();
        while !spectrum.refine_within(&graph, block) {}
        let lambda = multiple * (top + 1.0);
        let best = unit.weigh(best_net(&graph, 2, lambda).min(top));
        prop_assert!(best <= spectrum.upper_bound(unit.weigh(top), 2, unit.weigh(lambda)));
    }

    #[test]
    fn for_two_sets_no_mix_on_a_grid_is_tighter(graph in graphs(3..=9), lambda in 0.05..20.0) {
        let (top, values) = (top_density_sum(&graph, 2), eigenvalues(&graph));
        let grid = || (0..=200).map(|step| f64::from(step) / 200.0);
        let mixed = |theta: f64| {
            let density = |excess| (values[0] * (1.0 + excess) + values[1] * (1.0 - excess)) / 2.0;
            let nets = grid().map(|excess| theta * density(excess) - lambda * excess * excess);
            (1.0 - theta) * top + nets.fold(f64::MIN, f64::max)
        };
        let on_grid = grid().map(mixed).fold(f64::MAX, f64::min);
        let bound = finished(&graph).upper_bound(top, 2, lambda);
        prop_assert!((bound - on_grid).abs() < 2e-3, "{bound} for {on_grid}");
    }

    #[test]
    fn eigenvalues_count_closed_walks(graph in graphs(1..=40)) {
        let values = eigenvalues(&graph);
        let around = |v| graph.neighbours(v);
        let closes = |u, v| around(u).iter().filter(|w| around(v).contains(w)).count();
        let triangle_edges: usize = graph.edges().map(|(u, v)| closes(u, v)).sum();
        for (length, walks) in [(1, 0), (2, 2 * graph.edge_count()), (3, 2 * triangle_edges)] {
            let trace: f64 = values.iter().map(|value| value.powi(length)).sum();
            prop_assert!((trace - walks as f64).abs() < 1e-4, "{trace} for {walks}");
        }
    }
}
