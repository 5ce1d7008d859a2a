use super::lawler::sets_above;
use super::network::Network;
use super::*;
use crate::graph::{Adjacency, Density, Family, Vertex};
use crate::steps::Nobody;
use crate::testing::{
    all_sets, any_graphs, densities, graphs, k_densest_sets, seeded, validate_family,
};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn peeling_finds_core_numbers_and_half_the_density(graph in any_graphs(1..=9)) {
        let sets = all_sets(&graph);
        let cores = Cores::peel(&graph);
        prop_assert!(sets.contains(&cores.best));
        prop_assert!(Density::new(2 * cores.best.units(), cores.best.size()) >= sets[0].density());
        for v in graph.vertices() {
            let least_degrees = sets.iter().filter(|set| set.contains(v)).filter_map(|set| {
                let inner = |&u| graph.units_into(u, |w| set.contains(w));
                set.members().iter().map(inner).min()
            });
            prop_assert_eq!(least_degrees.max(), Some(cores.numbers[v as usize]));
        }
    }

    #[test]
    fn forced_and_banned_vertices_match_brute_force(
        graph in any_graphs(1..=10),
        roles in prop::collection::vec(0..5u8, 10),
    ) {
        let with_role = |role| graph.vertices().filter(|&v| roles[v as usize] == role).collect();
        let (forced, banned): (Vec<_>, Vec<_>) = (with_role(0), with_role(1));
        let mut allowed = all_sets(&graph);
        allowed.retain(|set| {
            forced.iter().all(|&v| set.contains(v)) && !banned.iter().any(|&v| set.contains(v))
        });
        let found = densest_constrained(&graph, &forced, &banned, &mut Nobody);
        prop_assert_eq!(found.as_ref().map(|set| set.density()), allowed.first().map(|set| set.density()));
        prop_assert!(found.is_none_or(|set| allowed.contains(&set)));
    }

    #[test]
    fn lawler_lists_the_sets_that_beat_a_floor_by_most(
        graph in any_graphs(2..=10),
        rank in 0..60usize,
        most in 1..40usize,
        warmed_at in proptest::option::of(0..1000usize),
    ) {
        let sets = all_sets(&graph);
        let floor = sets[rank % sets.len()].density();
        let lead = |set: &crate::graph::VertexSet| {
            set.units() as i64 * i64::from(floor.vertices) - set.size() as i64 * floor.units as i64
        };
        let mut expected: Vec<_> = sets.iter().map(lead).filter(|&lead| lead > 0).collect();
        expected.sort_by(|a, b| b.cmp(a));
        expected.truncate(most);
        // The flow of any other guess must do as a start.
        let loads = warmed_at.map_or(Vec::new(), |rank| {
            let mut network = Network::new(&graph, sets[rank % sets.len()].density(), &[]);
            network.least_cut();
            network.loads()
        });
        let mut listed = sets_above(&graph, floor, most, &loads, &mut Nobody);
        prop_assert_eq!(listed.iter().map(lead).collect::<Vec<_>>(), expected.clone());
        listed.sort();
        listed.dedup();
        prop_assert_eq!(listed.len(), expected.len());
    }

    #[test]
    fn the_k_densest_match_brute_force_for_every_k(graph in graphs(2..=12)) {
        let expected = densities(&all_sets(&graph));
        for k in 1..graph.vertex_count() {
            let sets = k_densest_sets(&graph, k);
            prop_assert_eq!(densities(&sets), &expected[..k]);
            validate_family(&graph, k, 1.0, &Family::new(sets));
        }
    }
}

#[test]
fn a_long_path_loses_an_end_at_a_time() {
    let n = 50_000;
    let edges: Vec<_> = (1..n as Vertex).map(|v| (v - 1, v)).collect();
    let expected =
        [n, n - 1, n - 1, n - 2, n - 2, n - 2].map(|size| Density::new(size as u64 - 1, size));
    assert_eq!(densities(&k_densest_sets(&Adjacency::new(n, &edges), 6)), expected);
}

#[test]
fn a_long_cycle_opens_at_any_vertex() {
    let n = 50_000;
    let edges: Vec<_> = (0..n as Vertex).map(|v| (v, (v + 1) % n as Vertex)).collect();
    let opened = Density::new(n as u64 - 2, n - 1);
    assert_eq!(
        densities(&k_densest_sets(&Adjacency::new(n, &edges), 3)),
        [Density::new(n as u64, n), opened, opened]
    );
}

#[test]
fn a_deep_tree_loses_any_leaf() {
    let (n, mut random) = (50_000, crate::random::Random::new(1));
    let edges: Vec<_> =
        (1..n).map(|v| ((v - 1 - random.below(v.min(5))) as Vertex, v as Vertex)).collect();
    let expected = [n, n - 1, n - 1].map(|size| Density::new(size as u64 - 1, size));
    assert_eq!(densities(&k_densest_sets(&Adjacency::new(n, &edges), 3)), expected);
}

#[test]
fn unions_of_equal_cliques_tie() {
    let clique = |c: Vertex| (0..5).flat_map(move |v| (0..v).map(move |u| (5 * c + u, 5 * c + v)));
    let graph = Adjacency::new(1000, &(0..200).flat_map(clique).collect::<Vec<_>>());
    assert_eq!(densities(&k_densest_sets(&graph, 300)), [Density::new(10, 5); 300]);
}
