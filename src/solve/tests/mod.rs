mod suggestion;
mod tables;
mod weights;

use super::recent::Recent;
use super::{Algorithm, Settings, Solver};
use crate::graph::Adjacency;
use crate::testing::{assert_close, best_net, graphs, lambdas, random_graph, seeded, validate};
use crate::{Answer, Error, Interval};
use proptest::prelude::*;
use std::sync::Arc;

const APPROXIMATE: [Algorithm; 5] = [
    Algorithm::Densest,
    Algorithm::Singletons,
    Algorithm::TwoThirds,
    Algorithm::Half,
    Algorithm::Peeling,
];

fn solver(graph: &Adjacency) -> Solver {
    Solver::on(Arc::new(graph.clone()))
}

fn solved(graph: &Adjacency, k: usize, lambda: f64, algorithm: Algorithm) -> Answer {
    let answer = solver(graph).solve(&Settings::new(k, lambda).with_algorithm(algorithm)).unwrap();
    validate(graph, k, lambda, &answer);
    answer
}

fn at(intervals: &[Interval], k: usize, lambda: f64) -> Answer {
    let interval = intervals.iter().find(|interval| lambda < interval.to).unwrap().clone();
    let Interval { subgraphs, density, overlap, .. } = interval;
    let net = density - lambda * overlap;
    let score = net + lambda * (k * (k - 1)) as f64;
    Answer { subgraphs, density, overlap, score, net, upper_bound: f64::INFINITY, source: None }
}

/// The share of the best score that an algorithm must reach.
fn promised_share(algorithm: Algorithm, graph: &Adjacency) -> f64 {
    match algorithm {
        Algorithm::Exact => 1.0,
        Algorithm::Half | Algorithm::Search if graph.vertex_count() <= 5 => 1.0,
        Algorithm::TwoThirds | Algorithm::Search => 2.0 / 3.0,
        Algorithm::Half | Algorithm::Densest => 0.5,
        Algorithm::Peeling if !graph.is_weighted() => 0.1,
        Algorithm::Peeling | Algorithm::Singletons => 0.0,
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_promise_holds_against_the_true_optimum(
        graph in graphs(2..=7),
        k in 1..=4usize,
        lambda in lambdas(),
    ) {
        let k = k.min(graph.vertex_count() - 1);
        let net = best_net(&graph, k, lambda);
        let score = net + lambda * (k * (k - 1)) as f64;
        for &algorithm in Algorithm::ALL {
            let promised = promised_share(algorithm, &graph);
            let answer = solved(&graph, k, lambda, algorithm);
            prop_assert!(answer.score >= promised * score - 1e-9, "{algorithm}");
            prop_assert!(answer.net <= net + 1e-9 && net <= answer.upper_bound + 1e-9, "{algorithm}");
            prop_assert!(promised < 1.0 || answer.upper_bound == answer.net);
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_k_gives_k_distinct_sets_and_search_leads(graph in graphs(2..=11), lambda in lambdas()) {
        for k in 1..graph.vertex_count() {
            let search = solved(&graph, k, lambda, Algorithm::Search);
            for algorithm in APPROXIMATE {
                prop_assert!(search.net >= solved(&graph, k, lambda, algorithm).net - 1e-12);
            }
        }
    }

    #[test]
    fn a_sweep_covers_all_lambda_and_only_falls(graph in graphs(2..=9), k in 1..=4usize) {
        let k = k.min(graph.vertex_count() - 1);
        let intervals = solver(&graph).sweep(k, 0).unwrap();
        prop_assert_eq!((intervals[0].from, intervals.last().unwrap().to), (0.0, f64::INFINITY));
        for pair in intervals.windows(2) {
            let (low, high) = (&pair[0], &pair[1]);
            prop_assert!(low.from < low.to && low.to == high.from);
            prop_assert!(low.density > high.density && low.overlap > high.overlap);
            assert_close(low.density - low.to * low.overlap, high.density - low.to * high.overlap);
        }
        for lambda in intervals.iter().map(|interval| interval.from * 1.01 + 1e-6) {
            let answer = at(&intervals, k, lambda);
            validate(&graph, k, lambda, &answer);
            prop_assert!(answer.net >= solved(&graph, k, lambda, Algorithm::TwoThirds).net - 1e-9);
            if graph.vertex_count() <= 5 {
                assert_close(answer.net, best_net(&graph, k, lambda));
            }
        }
    }
}

#[test]
fn more_than_64_sets_and_extreme_lambda_work() {
    let graph = random_graph(70, 0.1, 1);
    for (k, lambda) in [(69, 0.05), (4, 5e-324), (4, 1e300)] {
        let search = solved(&graph, k, lambda, Algorithm::Search);
        for algorithm in APPROXIMATE {
            assert!(search.net >= solved(&graph, k, lambda, algorithm).net);
        }
    }
}

#[test]
fn an_answer_does_not_depend_on_earlier_requests() {
    let graph = random_graph(24, 0.2, 3);
    let mut used = solver(&graph);
    for k in [9, 3, 2, 8, 7, 6] {
        used.solve(&Settings::new(k, 0.3).with_algorithm(Algorithm::Half)).unwrap();
    }
    for k in [3, 6] {
        for algorithm in APPROXIMATE.into_iter().chain([Algorithm::Search]) {
            let settings = Settings::new(k, 0.7).with_algorithm(algorithm).with_seed(5);
            assert_eq!(used.solve(&settings), solver(&graph).solve(&settings));
        }
    }
}

#[test]
fn work_is_kept_by_its_size_and_the_least_recent_goes_first() {
    let mut recent = Recent::new(|mebibytes: &usize| mebibytes << 20);
    let mut kept_after = |key, size| {
        recent.get_or_make(key, || Ok::<_, ()>(size)).unwrap();
        (0..40).filter(|key| recent.get(key).is_some()).collect::<Vec<_>>()
    };
    (0..30).for_each(|key| assert_eq!(kept_after(key, 1).len(), key + 1));
    assert_eq!(kept_after(30, 62).len(), 31);
    kept_after(0, 1);
    assert_eq!(kept_after(31, 100), [0, 29, 30, 31]);
    assert_eq!(kept_after(32, 1), [32]);
}

#[test]
fn bad_settings_name_their_cause() {
    let mut solver = solver(&random_graph(30, 0.2, 0));
    let mut message = |k, lambda| solver.solve(&Settings::new(k, lambda)).unwrap_err().to_string();
    assert_eq!(message(0, 1.0), "k must be a whole number from 1 to 1000, not 0");
    assert_eq!(message(1001, 1.0), "k must be a whole number from 1 to 1000, not 1001");
    assert!(message(30, 1.0).ends_with("k is 30 and the graph has 30"));
    for lambda in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(message(2, lambda), format!("λ must be a finite number above 0, not {lambda}"));
    }
    assert!(message(2, f64::MAX).contains("too large"));
    let exact = Settings::new(2, 1.0).with_algorithm(Algorithm::Exact);
    assert!(matches!(solver.solve(&exact), Err(Error::ExactTooLarge { vertices: 30, .. })));
    assert!("best".parse::<Algorithm>().unwrap_err().to_string().contains("two-thirds, half"));
}

#[test]
fn a_graph_without_vertices_is_refused() {
    let mut solver = solver(&Adjacency::new(0, &[]));
    let expected = Error::TooFewVertices { k: 1, vertices: 0 };
    assert_eq!(solver.solve(&Settings::new(1, 1.0)), Err(expected.clone()));
    assert_eq!(solver.default_lambda(1), Err(expected.clone()));
    assert_eq!(solver.sweep(1, 0), Err(expected));
    // The page asks for its slider's range before it asks anything that checks k.
    assert_eq!(solver.range(1).copies_end, 0.5);
}
