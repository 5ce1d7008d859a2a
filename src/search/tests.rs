use super::climb::{Climber, Pass};
use super::kicks::KICKS;
use super::*;
use crate::graph::{Adjacency, Family, Vertex, VertexSet};
use crate::random::Random;
use crate::testing::{
    Weights, assert_close, graphs, k_densest_sets, lambdas, random_graph, seeded, validate_family,
};
use crate::{Settings, Solver};
use proptest::prelude::*;
use std::sync::Arc;

fn climber_on(graph: &Adjacency, k: usize, lambda: f64, seed: u64) -> Climber {
    let mut climber = Climber::new(graph.clone(), k, lambda, Random::new(seed));
    for (index, set) in k_densest_sets(graph, k).iter().enumerate() {
        climber.assign(index, set.members());
    }
    climber
}

/// The greedy's next set by its definition, recounting everything at every step. `None` where two
/// vertices tie for least adjusted degree, since either may then go.
fn plain_peeling(graph: &Adjacency, chosen: &[VertexSet], lambda: f64) -> Option<f64> {
    let mut left = VertexSet::new(graph, graph.vertices().collect());
    let mut best = f64::NEG_INFINITY;
    loop {
        let variations =
            graph.vertices().filter(|&v| left.members() != [v]).map(|v| left.toggled(graph, v));
        let candidates =
            if chosen.contains(&left) { variations.collect() } else { vec![left.clone()] };
        for set in candidates.iter().filter(|set| !chosen.contains(set)) {
            best = best.max(greedy_worth(graph, set, chosen, lambda));
        }
        let adjusted = |&v: &Vertex| {
            let share = |set: &VertexSet| left.intersection(set).count() as f64 / set.size() as f64;
            let adjustment: f64 = chosen.iter().filter(|set| set.contains(v)).map(share).sum();
            let degree = graph.unit().weigh(graph.units_into(v, |u| left.contains(u)) as f64);
            (degree - 4.0 * lambda * adjustment, v)
        };
        let mut keys: Vec<_> = left.members().iter().map(adjusted).collect();
        keys.sort_by(|a, b| a.0.total_cmp(&b.0));
        match keys[..] {
            [first, second, _, ..] if second.0 - first.0 < 1e-9 => return None,
            [first, _, _, ..] => left = left.toggled(graph, first.1),
            // The last two vertices often tie, and cannot beat the sets before them here.
            _ => return Some(best),
        }
    }
}

fn greedy_worth(graph: &Adjacency, set: &VertexSet, chosen: &[VertexSet], lambda: f64) -> f64 {
    let distance = |other: &VertexSet| {
        2.0 - set.intersection(other).count().pow(2) as f64 / (set.size() * other.size()) as f64
    };
    graph.unit().weigh_density(set.density()) / 2.0
        + lambda * chosen.iter().map(distance).sum::<f64>()
}

#[test]
fn peeling_follows_its_definition() {
    assert_peeling_follows_its_definition(3000, |seed| random_graph(9, 0.6, seed));
}

/// 80 vertices make trees of several levels.
#[test]
fn peeling_follows_its_definition_with_weights() {
    assert_peeling_follows_its_definition(100, |seed| {
        let graph = random_graph(if seed % 5 == 0 { 80 } else { 9 }, 0.9, seed);
        let weights = Weights::Fractions.draw(graph.edge_count(), !seed);
        graph.weighted(&weights)
    });
}

fn assert_peeling_follows_its_definition(graphs: u64, draw: impl Fn(u64) -> Adjacency) {
    let mut compared = 0;
    for seed in 0..graphs {
        let graph = draw(seed);
        let lambda = 0.05 + Random::new(seed).fraction();
        let mut peeler = Peeler::new(&graph, lambda);
        for _ in 0..8 {
            let earlier = peeler.chosen().to_vec();
            peeler.choose_next(&graph);
            let newest = &peeler.chosen()[earlier.len()];
            if let Some(expected) =
                plain_peeling(&graph, &earlier, lambda).filter(|_| newest.size() > 2)
            {
                assert_close(greedy_worth(&graph, newest, &earlier, lambda), expected);
                compared += 1;
            }
        }
    }
    assert!(compared > 100, "only {compared} runs were free of ties");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_pass_reports_the_true_change_in_net(
        graph in graphs(6..=40),
        k in 2..6usize,
        lambda in 0.01..20.0,
        seed: u64,
    ) {
        let mut climber = climber_on(&graph, k, lambda, seed);
        for kind in [Pass::Anneal(0.5), Pass::Shrink, Pass::Improve, Pass::Transfer, Pass::Transfer] {
            for set in 0..k {
                let before = Family::new(climber.state.sets()).net(lambda);
                let gain = climber.pass(set, kind);
                let after = Family::new(climber.state.sets());
                validate_family(&graph, k, lambda, &after);
                assert_close(before + gain, after.net(lambda));
                assert_close(climber.state.net(lambda), after.net(lambda));
                prop_assert!(gain >= 0.0 || matches!(kind, Pass::Anneal(_)));
            }
        }
    }

    #[test]
    fn passes_and_kicks_keep_count_of_weights(graph in graphs(6..=40), k in 2..6usize, seed: u64) {
        let graph = graph.clone().weighted(&Weights::Wide.draw(graph.edge_count(), seed));
        let graph = graph.clone().coarser(super::state::excess_bits(&graph));
        let lambda = graph.total_units() as f64 / 20.0;
        let mut climber = climber_on(&graph, k, lambda, seed);
        for (kick, _) in KICKS {
            let before = climber.state.net(lambda);
            let gain = climber.round(0, Pass::Transfer);
            prop_assert!((before + gain - climber.state.net(lambda)).abs() <= 1e-9 * lambda);
            let mut kicked = climber_on(&graph, k, lambda, seed);
            kicked.kick(kick);
            for set in if kicked.state.is_family() { kicked.state.sets() } else { Vec::new() } {
                prop_assert_eq!(&VertexSet::new(&graph, set.members().to_vec()), &set);
            }
        }
    }

    #[test]
    fn a_kick_is_counted_right_and_can_be_undone(graph in graphs(6..=40), k in 2..6usize, seed: u64) {
        let mut climber = climber_on(&graph, k, 1.0, seed);
        let mut saved = climber.state.clone();
        let start = saved.sets();
        for (kick, _) in KICKS {
            climber.kick(kick);
            if climber.state.is_family() {
                let family = Family::new(climber.state.sets());
                validate_family(&graph, k, 1.0, &family);
                assert_close(climber.state.net(1.0), family.net(1.0));
            }
            saved.copy_changes(&mut climber.state);
            prop_assert_eq!(&climber.state.sets(), &start);
        }
    }
}

type Envelope = Vec<(f64, Arc<Family>)>;

fn envelope_of(sweep: &Sweep) -> Envelope {
    sweep.pieces().iter().map(|piece| (piece.from, piece.family.clone())).collect()
}

/// A sweep whose own worker has helpers. The focus jumps about, the helpers finish in a random
/// order, and the first of them to do so dies instead.
fn swept_by(workers: usize, solver: &mut Solver, k: usize) -> Envelope {
    let mut sweep = solver.start_sweep(k, 7).unwrap();
    let Instance { graph, cores, .. } = sweep.instance.clone();
    let (mut random, mut out, mut has_died) = (Random::new(workers as u64), Vec::new(), false);
    while !sweep.is_done() {
        let (focus, progress) = (libm::exp(8.0 * random.fraction() - 5.0), sweep.progress());
        while out.len() < workers - 1
            && let Some(taken) = sweep.take(focus)
        {
            out.push(taken);
        }
        let has_worked = sweep.step(solver.peeler(), focus);
        if !out.is_empty() && (!has_worked || random.below(2) == 0) {
            let (number, task) = out.swap_remove(random.below(out.len()));
            let result = has_died.then(|| Search::new(&graph, &cores, task).run(|_| {}));
            sweep.finish(number, result);
            has_died = true;
        }
        assert!(sweep.progress() >= progress);
    }
    assert!(has_died == (workers > 1) && sweep.has_searched_near(1.0));
    envelope_of(&sweep)
}

#[test]
fn one_two_and_five_workers_give_the_same_sweep() {
    let plain = random_graph(60, 0.1, 1);
    let weighted = plain.clone().weighted(&Weights::Wide.draw(plain.edge_count(), 2));
    for (graph, k) in [(plain, 6), (weighted, 4), (random_graph(5, 0.7, 3), 3)] {
        let solver = || Solver::on(Arc::new(graph.clone()));
        let alone = swept_by(1, &mut solver(), k);
        assert!(alone.len() > 2);
        for workers in [2, 5] {
            // Peeling has gone further for another k.
            let mut used = solver();
            used.peeler().advance(&graph, k + 1, u64::MAX);
            assert_eq!(swept_by(workers, &mut used, k), alone, "{workers} workers");
            #[cfg(feature = "parallel")]
            {
                let threaded = solver().with_threads(workers).run_sweep(k, 7, |_| {}).unwrap();
                assert_eq!(envelope_of(&threaded), alone, "{workers} threads");
            }
        }
    }
}

#[test]
fn the_sweep_is_never_below_search_at_the_suggested_lambda() {
    for seed in 0..3 {
        let mut solver = Solver::on(Arc::new(random_graph(300, 0.03, seed.into())));
        let settings = Settings::new(5, solver.suggested_lambda()).with_seed(seed);
        let swept = solver.solve_by_sweep(settings.k, settings.lambda, seed, |_| {}).unwrap();
        assert!(swept.net >= solver.solve(&settings).unwrap().net * (1.0 - 1e-9));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    /// Past 64 sets, the shortlist has only a bound on a vertex's price.
    #[test]
    fn no_single_move_gains_once_passes_find_none(
        k in prop_oneof![2..8usize, 65..69usize],
        lambda in lambdas(),
        seed: u64,
    ) {
        let graph = random_graph(70, 0.1, seed);
        let mut climber = climber_on(&graph, k, lambda, seed);
        for kind in [Pass::Anneal(1.0), Pass::Anneal(0.2)] {
            climber.round(0, kind);
        }
        while (0..k).map(|set| climber.pass(set, Pass::Improve)).sum::<f64>() > 0.0 {}
        let sets = climber.state.sets();
        let worth = |at: usize, set: &VertexSet| {
            let overlap = |other: &VertexSet| {
                set.intersection(other).count().pow(2) as f64 / (set.size() * other.size()) as f64
            };
            let others = sets[..at].iter().chain(&sets[at + 1..]);
            set.density().value() - lambda * others.map(overlap).sum::<f64>()
        };
        for at in [0, k - 1] {
            for v in graph.vertices().filter(|&v| sets[at].members() != [v]) {
                let moved = sets[at].toggled(&graph, v);
                let gain = worth(at, &moved) - worth(at, &sets[at]);
                prop_assert!(sets.contains(&moved) || gain < 1e-6 * (1.0 + lambda), "{v}: {gain}");
            }
        }
    }
}
