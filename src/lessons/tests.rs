use super::tally::{Relation, Tally};
use super::*;
use crate::steps::{ListingEvent, Outcome};
use crate::testing::{assert_close, best_net, graphs, random_graph, seeded};
use proptest::prelude::*;

fn with_edges(sizes: RangeInclusive<usize>) -> impl Strategy<Value = Adjacency> {
    graphs(sizes).prop_filter("lessons need an edge", |graph| graph.edge_count() > 0)
}

/// What a solver of its own answers, densest set first.
fn answer(graph: &Adjacency, algorithm: Algorithm, k: usize, lambda: f64) -> crate::Answer {
    let settings = Settings::new(k, lambda).with_algorithm(algorithm);
    Solver::on(Arc::new(graph.clone())).solve(&settings).unwrap()
}

#[track_caller]
fn assert_is_answer(tally: &Tally, graph: &Adjacency, algorithm: Algorithm) {
    let expected = answer(graph, algorithm, tally.sets.len(), tally.lambda);
    assert!(expected.subgraphs.iter().all(|set| tally.sets.contains(set)), "not {algorithm}'s");
    assert_close(tally.score, expected.score);
    assert_close(tally.net, expected.net);
}

fn splits_into_three_cliques(graph: &Adjacency) -> bool {
    (0..3u32.pow(graph.vertex_count() as u32)).any(|code| {
        let part = |v| code / 3u32.pow(v) % 3;
        let fits = |u, v| part(u) != part(v) || graph.neighbours(u).contains(&v);
        graph.vertices().all(|v| (0..v).all(|u| fits(u, v)))
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn objective_ends_on_every_algorithms_answer(graph in with_edges(4..=8)) {
        let mut room = Classroom::new(graph.clone());
        let trace = room.objective().unwrap();
        let relations = [&trace.copies, &trace.nested, &trace.crossing, &trace.disjoint]
            .map(|tally| tally.pairs[0].relation);
        prop_assert_eq!(relations, [Relation::Equal, Relation::Nested, Relation::Crossing, Relation::Disjoint]);
        prop_assert_eq!(trace.copies.distance, 0.0);
        assert_is_answer(&trace.densest, &graph, Algorithm::Densest);
        let rivals = room.rivals().unwrap();
        prop_assert_eq!(rivals.len(), Algorithm::ALL.len());
        for rival in rivals {
            let sets = rival.tally.sets.iter().map(|set| set.vertices.clone()).collect();
            assert_is_answer(&room.tally(sets, rival.tally.lambda).unwrap(), &graph, rival.algorithm);
        }
    }

    #[test]
    fn peeling_removes_least_degrees_and_ends_on_the_densest_set(graph in with_edges(2..=12)) {
        let trace = Classroom::new(graph.clone()).peeling().unwrap();
        prop_assert_eq!(trace.turns.len(), graph.vertex_count());
        for turn in &trace.turns {
            let left = &turn.left.vertices;
            let degree = |&v: &u32| graph.neighbours(v).iter().filter(|u| left.contains(u)).count() as u32;
            prop_assert_eq!(&turn.degrees, &left.iter().map(degree).collect::<Vec<_>>());
            prop_assert_eq!(Some(&degree(&turn.removed)), turn.degrees.iter().min());
        }
        prop_assert_eq!(&trace.turns.iter().rfind(|turn| turn.is_record).unwrap().left, &trace.best);
        prop_assert_eq!(&trace.densest, &answer(&graph, Algorithm::Densest, 1, 1.0).subgraphs[0]);
    }

    #[test]
    fn goldberg_makes_least_cuts_and_ends_on_the_highest_density(graph in with_edges(2..=9)) {
        let trace = Classroom::new(graph.clone()).goldberg(vec![], vec![]).unwrap();
        for cut in &trace.cuts {
            let guess = f64::from(cut.guess_edges) / f64::from(cut.guess_vertices);
            let leads = crate::testing::all_sets(&graph).into_iter()
                .map(|set| set.edges() as f64 - guess * set.size() as f64);
            assert_close(cut.cost, 2.0 * (graph.edge_count() as f64 - leads.fold(0.0, f64::max)));
        }
        prop_assert_eq!(trace.cuts.iter().position(|cut| !cut.is_denser), Some(trace.cuts.len() - 1));
        prop_assert_eq!(trace.answer.density, answer(&graph, Algorithm::Densest, 1, 1.0).density);
    }

    #[test]
    fn distinct_ends_on_the_densest_sets(graph in with_edges(4..=9)) {
        let trace = Classroom::new(graph.clone()).distinct().unwrap();
        prop_assert_eq!(&trace.listed, &answer(&graph, Algorithm::Densest, K, 1.0).subgraphs);
        let n = graph.vertex_count();
        let counts: Vec<_> = trace.rounds.iter().map(|round| round.choices.len()).collect();
        prop_assert_eq!(counts, [1 + 2 * n, 1 + 2 * n * n]);
        for (round, listed) in trace.rounds.iter().zip(&trace.listed[1..]) {
            prop_assert_eq!(round.found.density, listed.density);
            let record = round.choices.iter().rev().find_map(|choice| match &choice.outcome {
                Outcome::Solved { set, is_record: true, .. } => Some(set),
                _ => None,
            });
            prop_assert_eq!(record, Some(&round.found));
        }
        let last_pool = trace.listing.iter().rev().find_map(|event| match event {
            ListingEvent::Closed { pool } => Some(pool),
            _ => None,
        });
        prop_assert_eq!(last_pool, Some(&trace.listed));
    }

    #[test]
    fn two_thirds_draws_the_optimum_and_ends_on_the_better_line(graph in with_edges(4..=6)) {
        let trace = Classroom::new(graph.clone()).two_thirds().unwrap();
        for probe in [&trace.low, &trace.middle, &trace.high] {
            assert_is_answer(&probe.better, &graph, Algorithm::TwoThirds);
            prop_assert!(probe.better.score >= 2.0 / 3.0 * probe.optimum.score);
        }
        if trace.lines_cross {
            assert_close(trace.middle.densest.score, trace.middle.singletons.score);
        }
        for ends in trace.corners.windows(2) {
            let halfway = (ends[0].lambda + ends[1].lambda) / 2.0;
            assert_close((ends[0].net + ends[1].net) / 2.0, best_net(&graph, K, halfway));
        }
    }

    #[test]
    fn half_ends_on_algorithm_2s_answer(graph in with_edges(6..=9)) {
        let trace = Classroom::new(graph.clone()).half().unwrap();
        prop_assert_eq!(trace.answer.sets.len(), 5);
        assert_is_answer(&trace.answer, &graph, Algorithm::Half);
        prop_assert!(2.0 * trace.answer.density >= trace.top_density);
        for (round, taken) in trace.rounds.iter().zip(&trace.answer.sets[1..]) {
            prop_assert_eq!(round.found.density, taken.density);
        }
    }

    #[test]
    fn lambda_reports_true_gains_and_ends_on_the_search(graph in with_edges(4..=14)) {
        let trace = Classroom::new(graph.clone()).lambda().unwrap();
        prop_assert_eq!(&trace.paper.sets, &trace.paper_low.sets);
        for turn in trace.peelings.iter().flatten() {
            let adjusted = |at: usize| f64::from(turn.degrees[at]) - turn.adjustments[at];
            let least = (0..turn.degrees.len()).map(adjusted).fold(f64::INFINITY, f64::min);
            assert_close(adjusted(turn.left.vertices.binary_search(&turn.removed).unwrap()), least);
        }
        assert_is_answer(&trace.peeled, &graph, Algorithm::Peeling);
        let mut net = trace.peeled.net;
        for turn in &trace.moves {
            prop_assert!(turn.gain > 0.0);
            assert_close(turn.after.net - net, turn.gain);
            net = turn.after.net;
        }
        assert_is_answer(&trace.search, &graph, Algorithm::Search);
    }

    #[test]
    fn hardness_decides_clique_partition_by_the_optimum(graph in with_edges(4..=9)) {
        let trace = Classroom::new(graph.clone()).hardness().unwrap();
        prop_assert_eq!(trace.splits, splits_into_three_cliques(&graph));
        prop_assert_eq!(trace.splits, trace.gaps.is_empty() && trace.uncovered.is_empty());
        prop_assert_eq!(trace.splits, trace.optimum.score > trace.threshold - 1e-6);
        assert_close(trace.optimum.net, answer(&graph, Algorithm::Exact, K, trace.optimum.lambda).net);
    }
}

#[test]
fn a_graph_that_does_not_fit_is_refused_with_the_limit() {
    let refusal = |n, chance| Classroom::new(random_graph(n, chance, 1)).half().err();
    assert_eq!(refusal(25, 0.5), Some(LessonError::TooLarge { vertices: 25, limit: 24 }));
    assert_eq!(refusal(5, 0.5), Some(LessonError::TooSmall { vertices: 5, limit: 6 }));
    assert_eq!(refusal(8, 0.0), Some(LessonError::Edgeless));
}

#[test]
fn a_students_bad_sets_are_refused() {
    let room = Classroom::new(random_graph(4, 1.0, 1));
    for set in [vec![], vec![4], vec![1, 1]] {
        assert_eq!(room.tally(vec![set], 1.0).err(), Some(LessonError::BadSet));
    }
    assert_eq!(room.goldberg(vec![4], vec![]).err(), Some(LessonError::BadSet));
    assert_eq!(room.goldberg(vec![1], vec![1]).err(), Some(LessonError::BadChoice));
    assert_eq!(room.goldberg(vec![], vec![0, 1, 2, 3]).err(), Some(LessonError::BadChoice));
}
