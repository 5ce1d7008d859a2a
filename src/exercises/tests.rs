use super::graphs::shuffled;
use super::task::Task;
use super::*;
use crate::graph::{Adjacency, Subgraph, Vertex, VertexSet};
use crate::lessons::LessonError;
use crate::testing::{all_sets, best_net};
use ExerciseName::*;
use std::collections::HashSet;

const ALL: [ExerciseName; 9] =
    [Peel, Cut, Distinct, Crossing, BreakPoint, Cliques, FoolPeeling, Mix, Chain];

fn exercises(name: ExerciseName, seeds: u32) -> impl Iterator<Item = (Exercise, Adjacency)> {
    (0..seeds).chain([u32::MAX]).map(move |seed| {
        let exercise = Exercise::new(name, seed);
        let graph = Adjacency::new(exercise.task.names.len(), &exercise.task.edges);
        (exercise, graph)
    })
}

fn passes(exercise: &Exercise, lists: Vec<Vec<Vertex>>) -> bool {
    exercise.check(&Attempt { lists, lambda: None }).unwrap().is_right
}

#[test]
fn every_seed_can_be_solved_and_doing_nothing_never_passes() {
    for name in ALL {
        let mut different = HashSet::new();
        for (exercise, graph) in exercises(name, 500) {
            let Task { solution, edges, given, .. } = &exercise.task;
            let verdict = exercise.check(solution).unwrap();
            assert!(verdict.is_right, "{name:?}: {verdict:?}");
            assert!(!passes(&exercise, vec![]), "{name:?}");
            if !matches!(name, FoolPeeling) {
                assert!(!passes(&exercise, vec![vec![]; 3]), "{name:?}");
                assert!(!passes(&exercise, vec![graph.vertices().collect()]), "{name:?}");
            }
            different.insert(format!("{edges:?}{given:?}"));
        }
        assert!(different.len() > 350, "{name:?} has only {} instances", different.len());
    }
}

#[test]
fn a_set_passes_exactly_if_none_that_is_allowed_is_better() {
    for name in [Cut, Distinct, Crossing] {
        for (exercise, graph) in exercises(name, 30) {
            let Task { given, number, .. } = &exercise.task;
            let worth = |set: &VertexSet| {
                let (members, old) = (set.members(), given.first().map(|old| &old.vertices));
                let crosses = |old: &Vec<_>| {
                    members.iter().any(|v| old.contains(v))
                        && members.iter().any(|v| !old.contains(v))
                        && old.iter().any(|v| !members.contains(v))
                };
                match name {
                    Cut => set.edges() as f64 - number * set.size() as f64,
                    Distinct if given.iter().all(|old| old.vertices != members) => {
                        set.density().value()
                    }
                    Crossing if old.is_some_and(crosses) => set.density().value(),
                    _ => -1.0,
                }
            };
            let sets = all_sets(&graph);
            let best = sets.iter().map(worth).fold(0.0, f64::max);
            for set in &sets {
                assert_eq!(passes(&exercise, vec![set.members().into()]), worth(set) == best);
            }
        }
    }
}

#[test]
fn every_way_to_break_the_ties_of_peeling_passes_at_its_peak_and_no_other_removal_does() {
    /// Whether every peeling that goes on from `order` passes somewhere.
    fn explore(exercise: &Exercise, graph: &Adjacency, order: Vec<Vertex>, best: f64) -> bool {
        let left: Vec<_> = graph.vertices().filter(|v| !order.contains(v)).collect();
        let degree = |&v: &Vertex| graph.neighbours(v).iter().filter(|u| left.contains(u)).count();
        let Some(least) = left.iter().map(degree).min() else { return false };
        let density = left.iter().map(degree).sum::<usize>() as f64 / (2 * left.len()) as f64;
        assert_eq!(passes(exercise, vec![order.clone()]), density == best);
        density == best
            || left.iter().all(|v| {
                let longer = [&order[..], &[*v]].concat();
                match degree(v) == least {
                    true => explore(exercise, graph, longer, best),
                    false => !passes(exercise, vec![longer]),
                }
            })
    }
    for (exercise, graph) in exercises(Peel, 30) {
        assert!(explore(&exercise, &graph, vec![], all_sets(&graph)[0].density().value()));
    }
}

#[test]
fn a_break_point_passes_near_the_crossing_and_is_told_the_way_elsewhere() {
    for (exercise, _) in exercises(BreakPoint, 100) {
        let line = |pair: &[Subgraph]| {
            let (a, b) = (&pair[0].vertices, &pair[1].vertices);
            let shared = a.iter().filter(|v| b.contains(v)).count().pow(2) as f64;
            (pair[0].density + pair[1].density, 2.0 - shared / (a.len() * b.len()) as f64)
        };
        let (first, second) = (line(&exercise.task.given[..2]), line(&exercise.task.given[2..]));
        let crossing = (first.0 - second.0) / (second.1 - first.1);
        let check = |factor: f64| {
            exercise.check(&Attempt { lists: vec![], lambda: Some(factor * crossing) }).unwrap()
        };
        assert!(check(0.96).is_right && check(1.04).is_right);
        assert!(check(0.9).reason.ends_with("higher.") && check(1.1).reason.ends_with("lower."));
        assert!([0.0, -1.0, f64::NAN, f64::INFINITY].into_iter().all(|bad| !check(bad).is_right));
    }
}

#[test]
fn a_mix_passes_where_the_better_answer_has_the_smallest_share() {
    for (exercise, graph) in exercises(Mix, 1) {
        let densest = crate::graph::Family::new(all_sets(&graph)[..3].into());
        let share = |lambda: f64| {
            densest.score(lambda).max(6.0 * lambda) / (best_net(&graph, 3, lambda) + 6.0 * lambda)
        };
        let check = |lambda| exercise.check(&Attempt::at(lambda)).unwrap();
        let solution = exercise.task.solution.lambda.unwrap();
        let lowest = share(solution);
        for (factor, way) in [(0.5, "higher."), (0.9, "higher."), (1.1, "lower."), (2.0, "lower.")]
        {
            let lambda = (100.0 * factor * solution).round() / 100.0;
            let (Verdict { is_right, reason }, there) = (check(lambda), share(lambda));
            assert!(there > lowest && !is_right && reason.ends_with(way), "{reason}");
            assert!(reason.contains(&format!(" {}%", (100.0 * there).floor())), "{reason}");
        }
        assert!(
            [0.0, -1.0, f64::NAN, 1e-9, 1e9, 1e300].into_iter().all(|bad| !check(bad).is_right)
        );
    }
}

#[test]
fn a_choice_passes_exactly_if_no_old_set_fits_it_and_a_densest_new_one_does() {
    for (exercise, graph) in exercises(Chain, 10) {
        let sets = all_sets(&graph);
        let (old, new) = sets.split_at(3);
        assert!(exercise.task.given.iter().eq(&old.iter().map(Subgraph::of).collect::<Vec<_>>()));
        let lists = || sets.iter().map(VertexSet::members).chain([&[][..]]);
        for forced in lists().filter(|list| list.len() <= 3) {
            for banned in lists().filter(|list| list.len() + forced.len() <= 3) {
                if forced.iter().any(|v| banned.contains(v)) {
                    continue;
                }
                let fits = |set: &&VertexSet| {
                    forced.iter().all(|&v| set.contains(v))
                        && !banned.iter().any(|&v| set.contains(v))
                };
                let is_right = forced.len() <= 2
                    && banned.len() <= 1
                    && !old.iter().any(|set| fits(&set))
                    && new.iter().find(fits).unwrap().density() == new[0].density();
                assert_eq!(passes(&exercise, vec![forced.into(), banned.into()]), is_right);
            }
        }
    }
}

#[test]
fn three_sets_pass_exactly_if_they_are_a_partition_into_cliques() {
    for (exercise, graph) in exercises(Cliques, 2) {
        for code in 0..3u32.pow(graph.vertex_count() as u32 - 1) {
            let part = |v| code / 3u32.pow(v) % 3;
            let fits = |u, v| part(u) != part(v) || graph.neighbours(u).contains(&v);
            let sets =
                [0, 1, 2].map(|at| graph.vertices().filter(|&v| part(v) == at).collect::<Vec<_>>());
            let splits = graph.vertices().all(|v| (0..v).all(|u| fits(u, v)));
            assert_eq!(
                passes(&exercise, sets.to_vec()),
                splits && sets.iter().all(|set| !set.is_empty())
            );
        }
        let mut shared = exercise.task.solution.lists.clone();
        let vertex = shared[1][0];
        shared[0].push(vertex);
        assert!(!passes(&exercise, shared));
    }
}

#[test]
fn a_drawn_graph_passes_exactly_if_peeling_falls_short_enough() {
    let mut random = Random::new(1);
    let mut passed = 0;
    for (exercise, given) in exercises(FoolPeeling, 300) {
        let n = given.vertex_count();
        let mut lists = exercise.task.solution.lists.clone();
        *lists.last_mut().unwrap() = shuffled(&mut random, n)[..2].into();
        let edges: Vec<_> = given.edges().chain(lists.iter().map(|l| (l[0], l[1]))).collect();
        let graph = Adjacency::new(n, &edges);
        let (mut left, mut peak): (Vec<_>, f64) = (graph.vertices().collect(), 0.0);
        while !left.is_empty() {
            peak = peak.max(VertexSet::new(&graph, left.clone()).density().value());
            let degree =
                |at: usize| graph.neighbours(left[at]).iter().filter(|u| left.contains(u)).count();
            left.remove((0..left.len()).min_by_key(|&at| (degree(at), at)).unwrap());
        }
        let fools = peak <= exercise.task.number * all_sets(&graph)[0].density().value() + 1e-9;
        assert_eq!(passes(&exercise, lists), fools);
        passed += usize::from(fools);
    }
    assert!((30..270).contains(&passed), "{passed} passed, which tests only one side");
}

#[test]
fn vertices_that_the_graph_lacks_are_refused() {
    for name in [Peel, Cut, Distinct, Crossing, Cliques, FoolPeeling, Chain] {
        for list in [vec![0, 99], vec![1, 1, 1]] {
            let attempt = Attempt { lists: vec![list], lambda: None };
            let refusal = Exercise::new(name, 0).check(&attempt).unwrap_err();
            assert!(matches!(refusal, LessonError::BadSet | LessonError::Solver(_)));
        }
    }
}
