mod hunt;

use super::breakdown::{Breakdown, Relation};
use super::*;
use crate::steps::Outcome;
use crate::testing::{
    all_sets, assert_close, best_net, graphs, random_graph, seeded, splits_into_three_cliques,
};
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
fn assert_is_answer(breakdown: &Breakdown, graph: &Adjacency, algorithm: Algorithm) {
    let expected = answer(graph, algorithm, breakdown.sets.len(), breakdown.lambda);
    assert!(expected.subgraphs.iter().all(|set| breakdown.sets.contains(set)), "not {algorithm}'s");
    assert_close(breakdown.score, expected.score);
    assert_close(breakdown.net, expected.net);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn objective_ends_on_every_algorithms_answer(graph in with_edges(4..=8)) {
        let mut engine = LessonEngine::new(graph.clone());
        let trace = engine.objective().unwrap();
        let relations = [&trace.copies, &trace.nested, &trace.crossing, &trace.disjoint]
            .map(|breakdown| breakdown.pairs[0].relation);
        prop_assert_eq!(relations, [Relation::Equal, Relation::Nested, Relation::Crossing, Relation::Disjoint]);
        prop_assert_eq!(trace.copies.distance, 0.0);
        assert_is_answer(&trace.densest, &graph, Algorithm::Densest);
        let rivals = trace.rivals;
        prop_assert_eq!(rivals.len(), Algorithm::ALL.len());
        for rival in rivals {
            let sets = rival.breakdown.sets.iter().map(|set| set.vertices.clone()).collect();
            assert_is_answer(&engine.breakdown(sets, rival.breakdown.lambda).unwrap(), &graph, rival.algorithm);
        }
    }

    #[test]
    fn peeling_removes_least_degrees_and_ends_on_the_densest_set(graph in with_edges(2..=12)) {
        let trace = LessonEngine::new(graph.clone()).peeling().unwrap();
        prop_assert_eq!(trace.turns.len(), graph.vertex_count());
        for turn in &trace.turns {
            let left = &turn.left.vertices;
            let degree = |&v: &u32| graph.neighbours(v).iter().filter(|u| left.contains(u)).count() as u32;
            prop_assert_eq!(&turn.degrees, &left.iter().map(degree).collect::<Vec<_>>());
            prop_assert_eq!(Some(&degree(&turn.removed)), turn.degrees.iter().min());
        }
        let highest = trace.turns.iter().map(|turn| turn.left.density).fold(0.0, f64::max);
        prop_assert_eq!(trace.turns[trace.peak].left.density, highest);
        prop_assert!(trace.share >= 0.5);
        let order = trace.turns.iter().map(|turn| turn.removed).collect();
        let by_hand = LessonEngine::new(graph.clone()).peel_by_hand(order).unwrap();
        prop_assert_eq!(serde_json::to_value(by_hand).unwrap(), serde_json::to_value(&trace).unwrap());
        prop_assert_eq!(&trace.densest, &answer(&graph, Algorithm::Densest, 1, 1.0).subgraphs[0]);
    }

    #[test]
    fn goldberg_makes_least_cuts_and_ends_on_the_highest_density(graph in with_edges(2..=9)) {
        let trace = LessonEngine::new(graph.clone()).goldberg(vec![], vec![]).unwrap();
        for cut in &trace.cuts {
            let leads = all_sets(&graph).into_iter()
                .map(|set| set.edges() as f64 - cut.guess * set.size() as f64);
            assert_close(cut.cost, 2.0 * (graph.edge_count() as f64 - leads.fold(0.0, f64::max)));
        }
        prop_assert_eq!(trace.cuts.iter().position(|cut| cut.profit <= 0.0), Some(trace.cuts.len() - 1));
        prop_assert_eq!(trace.answer.density, answer(&graph, Algorithm::Densest, 1, 1.0).density);
    }

    #[test]
    fn every_cut_costs_2m_less_twice_its_profit(graph in with_edges(2..=6), parts in 0..60u32) {
        let (engine, guess) = (LessonEngine::new(graph.clone()), f64::from(parts) / 20.0);
        for set in all_sets(&graph) {
            let cut = engine.cut(guess, set.members().into()).unwrap();
            assert_close(cut.profit, set.edges() as f64 - guess * set.size() as f64);
            assert_close(cut.cost, 2.0 * (graph.edge_count() as f64 - cut.profit));
        }
    }

    #[test]
    fn a_flow_keeps_its_limits_and_grows_to_the_cheapest_cut(graph in with_edges(2..=8), parts in 0..60u32) {
        let (engine, guess) = (LessonEngine::new(graph.clone()), f64::from(parts) / 20.0);
        let full = engine.flow(guess, None).unwrap();
        let (mut value, mut before) = (0.0, Vec::new());
        for paths in 0..=full.paths {
            let flow = engine.flow(guess, Some(paths)).unwrap();
            value += flow.latest.amount;
            assert_close(flow.value, value);
            let mut kept = flow.from_source.clone();
            for &(u, v, amount) in &flow.along {
                prop_assert!(amount <= 1.0 && graph.neighbours(u).contains(&v));
                kept[u as usize] -= amount;
                kept[v as usize] += amount;
            }
            for (v, kept) in kept.into_iter().enumerate() {
                assert_close(flow.to_sink[v], kept);
                prop_assert!(flow.to_sink[v] <= 2.0 * guess && flow.from_source[v] <= graph.degree(v as u32) as f64);
            }
            let mut steps = flow.latest.vertices.windows(2);
            prop_assert!(steps.clone().all(|ends| graph.neighbours(ends[0]).contains(&ends[1])));
            let runs_against = steps.any(|ends| before.contains(&(ends[1], ends[0])));
            prop_assert_eq!(flow.latest.cancels.is_some(), runs_against);
            before = flow.along.iter().map(|&(u, v, _)| (u, v)).collect();
        }
        let profits = all_sets(&graph).into_iter().map(|set| set.edges() as f64 - guess * set.size() as f64);
        assert_close(full.value, 2.0 * (graph.edge_count() as f64 - profits.fold(0.0, f64::max)));
        assert_close(full.cut.cost, full.value);
    }

    #[test]
    fn lawlers_parts_hold_each_other_set_once(graph in with_edges(4..=7)) {
        let trace = LessonEngine::new(graph.clone()).distinct().unwrap();
        let open: Vec<_> = trace.splits.iter().flatten().filter(|part| part.gives != Some(1)).collect();
        for set in all_sets(&graph) {
            let holds = |part: &&&lawler::Part| {
                part.forced.iter().all(|&v| set.contains(v)) && !part.banned.iter().any(|&v| set.contains(v))
            };
            let holders: Vec<_> = open.iter().filter(holds).collect();
            prop_assert_eq!(holders.len(), usize::from(!trace.listed[..2].contains(&Subgraph::of(&set))));
            prop_assert!(holders.iter().all(|part| part.best.as_ref().unwrap().density >= set.density().value()));
        }
        prop_assert_eq!(open.iter().filter(|part| part.gives == Some(2)).count(), 1);
    }

    #[test]
    fn a_puzzle_is_solved_by_its_choice_and_by_no_smaller_one(graph in with_edges(6..=6)) {
        let mut engine = LessonEngine::new(graph.clone());
        let trace = engine.half().unwrap();
        for puzzle in [trace.chain, trace.crossing] {
            let old: Vec<_> = puzzle.old.iter().map(|set| set.vertices.clone()).collect();
            let solves = |forced, banned| {
                engine.try_choice(old.clone(), forced, banned).unwrap().breaches.iter().all(Option::is_some)
            };
            let size = puzzle.forced.len() + puzzle.banned.len();
            prop_assert!(solves(puzzle.forced, puzzle.banned));
            for named in all_sets(&graph).iter().filter(|set| set.size() < size) {
                let (forced, banned) = named.members().iter().partition(|v| puzzle.wanted.vertices.contains(v));
                prop_assert!(!solves(forced, banned));
            }
        }
    }

    #[test]
    fn distinct_ends_on_the_densest_sets(graph in with_edges(4..=9)) {
        let trace = LessonEngine::new(graph.clone()).distinct().unwrap();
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
    }

    #[test]
    fn two_thirds_compares_the_papers_answers_against_the_optimum(graph in with_edges(4..=6)) {
        let comparison = LessonEngine::new(graph.clone()).two_thirds().unwrap();
        for sample in comparison.samples.iter().step_by(5) {
            assert_is_answer(&sample.entries[0], &graph, Algorithm::Densest);
            assert_is_answer(&sample.entries[1], &graph, Algorithm::Singletons);
            assert_close(sample.best.net, best_net(&graph, K, sample.best.lambda));
            // The two halves of the proof.
            let mix = sample.best.lambda * sample.best.distance / sample.best.score;
            prop_assert!(sample.shares[0] > 1.0 - mix / 2.0 - 1e-9 && sample.shares[1] > mix - 1e-9);
        }
        prop_assert!(comparison.samples[comparison.worst].shares.iter().any(|&share| share >= 2.0 / 3.0));
    }

    #[test]
    fn half_ends_on_algorithm_2s_answer(graph in with_edges(6..=9)) {
        let mut engine = LessonEngine::new(graph.clone());
        let trace = engine.half().unwrap();
        prop_assert_eq!(trace.answer.sets.len(), 5);
        assert_is_answer(&trace.answer, &graph, Algorithm::Half);
        prop_assert!(2.0 * trace.answer.density >= trace.densest.density);
        for (round, taken) in engine.phase_one().unwrap().iter().zip(&trace.answer.sets[1..]) {
            prop_assert_eq!(round.found.density, taken.density);
        }
    }

    #[test]
    fn lambda_reports_true_gains_and_ends_on_the_search(graph in with_edges(4..=14)) {
        let trace = LessonEngine::new(graph.clone()).lambda().unwrap();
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
        let trace = LessonEngine::new(graph.clone()).hardness().unwrap();
        prop_assert_eq!(trace.is_partition, splits_into_three_cliques(&graph));
        prop_assert_eq!(trace.is_partition, trace.breakdown.score > trace.threshold - 1e-6);
        assert_close(trace.breakdown.net, answer(&graph, Algorithm::Exact, K, trace.breakdown.lambda).net);
    }

    #[test]
    fn the_losses_add_up_to_what_three_sets_lack(graph in with_edges(4..=6), picks in any::<[u8; 3]>()) {
        let all = all_sets(&graph);
        let sets = picks.map(|pick| all[usize::from(pick) % all.len()].members().into());
        let split = LessonEngine::new(graph).split(sets.into()).unwrap();
        assert_close(split.breakdown.score + split.shortfall, split.threshold);
        prop_assert!(split.lost_to_gaps > -1e-9 && split.lost_to_sharing >= 0.0);
    }
}

#[test]
fn a_graph_that_does_not_fit_is_refused_with_the_limit() {
    let refusal = |n, chance| LessonEngine::new(random_graph(n, chance, 1)).half().err();
    assert_eq!(refusal(25, 0.5), Some(LessonError::TooLarge { vertices: 25, limit: 24 }));
    assert_eq!(refusal(5, 0.5), Some(LessonError::TooSmall { vertices: 5, limit: 6 }));
    assert_eq!(refusal(8, 0.0), Some(LessonError::Edgeless));
    let cuts = LessonEngine::new(random_graph(200, 1.0, 1)).cheapest_cuts();
    assert_eq!(cuts.err(), Some(LessonError::TooLarge { vertices: 200, limit: 40 }));
}

#[test]
fn a_students_bad_sets_are_refused() {
    let engine = LessonEngine::new(random_graph(4, 1.0, 1));
    for set in [vec![], vec![4], vec![1, 1]] {
        assert_eq!(engine.breakdown(vec![set], 1.0).err(), Some(LessonError::BadSet));
    }
    assert_eq!(engine.cut(f64::NAN, vec![]).err(), Some(LessonError::BadGuess));
    assert_eq!(engine.goldberg(vec![4], vec![]).err(), Some(LessonError::BadSet));
    assert_eq!(engine.goldberg(vec![1], vec![1]).err(), Some(LessonError::BadChoice));
    assert_eq!(engine.goldberg(vec![], vec![0, 1, 2, 3]).err(), Some(LessonError::BadChoice));
}

#[test]
fn the_counts_of_choices_are_those_that_the_algorithms_try() {
    let graph = random_graph(7, 0.5, 1);
    let sets = crate::testing::k_densest_sets(&graph, 4);
    let mut third = 0usize;
    for t in 1..4 {
        crate::paper::algorithm_3(&graph, &sets[..t], &mut third);
    }
    assert!(growth().is_sorted_by(|a, b| a.k + 1 == b.k && a.algorithm3 < b.algorithm3));
    let growth = growth::Growth::new(7, 4);
    assert_eq!(growth.algorithm3, third as f64);
}

#[test]
fn a_part_is_the_dense_corner_of_a_graph() {
    let graph = crate::testing::graph_where(60, |u, v| v == u + 1 || (u >= 30 && v < 36));
    assert_eq!([16, 17].map(|n| LessonName::Hardness.part_size(n)), [None, Some(12)]);
    let part = LessonEngine::new(graph).part(7);
    assert_eq!((part.vertices, part.edges.len()), ((29..36).collect(), 16));
}

#[test]
fn the_cheapest_cut_rises_to_2m_just_at_the_highest_density() {
    let graph = random_graph(9, 0.4, 3);
    let highest = all_sets(&graph)[0].density().value();
    let cuts = LessonEngine::new(graph).cheapest_cuts().unwrap();
    assert!(cuts[0].guess == 0.0 && cuts[cuts.len() - 1].guess > highest);
    assert!(cuts.iter().all(|cut| (cut.cost < cut.all_degrees as f64) == (cut.guess < highest)));
}

#[test]
fn a_comparison_gives_each_algorithms_own_answers() {
    let graph = random_graph(8, 0.5, 2);
    let comparison = LessonEngine::new(graph.clone()).compare_algorithms().unwrap();
    assert!(comparison.is_proved);
    use Algorithm::{Densest, Half, Peeling, TwoThirds};
    let promises = [(Densest, 0.5), (TwoThirds, 2.0 / 3.0), (Half, 0.5), (Peeling, 0.1)];
    for sample in &comparison.samples {
        for (at, (algorithm, least)) in promises.into_iter().enumerate() {
            assert_is_answer(&sample.entries[at], &graph, algorithm);
            assert!((least..=1.0 + 1e-9).contains(&sample.shares[at]));
        }
    }
}
