use super::*;
use crate::graph::{Adjacency, VertexSet};
use crate::steps::Nobody;
use crate::testing::{all_sets, densities, graphs, k_densest_sets, seeded, validate_family};
use proptest::prelude::*;

fn has_crossing(sets: &[VertexSet]) -> bool {
    sets.iter().any(|a| sets.iter().any(|b| a.crosses(b)))
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn algorithm_3_agrees_with_the_fast_listing(graph in graphs(2..=7)) {
        let k = (graph.vertex_count() - 1).min(5);
        let mut taken = Vec::new();
        while taken.len() < k {
            let next = algorithm_3(&graph, &taken, &mut Nobody).unwrap();
            prop_assert!(!taken.contains(&next));
            taken.push(next);
        }
        prop_assert_eq!(densities(&taken), densities(&k_densest_sets(&graph, k)));
    }

    #[test]
    fn algorithm_4_agrees_with_the_fast_listing_until_sets_cross(graph in graphs(2..=9)) {
        let listed = densities(&k_densest_sets(&graph, graph.vertex_count() - 1));
        let mut taken = Vec::new();
        while taken.len() < listed.len() && !has_crossing(&taken) {
            let next = algorithm_4(&graph, &taken, &mut Nobody).unwrap();
            prop_assert!(!taken.contains(&next));
            taken.push(next);
        }
        prop_assert_eq!(densities(&taken), &listed[..taken.len()]);
    }

    #[test]
    fn algorithm_4_avoids_any_family_without_crossings(graph in graphs(3..=7), skipped in 0..4usize) {
        let sets = all_sets(&graph);
        let mut taken: Vec<VertexSet> = Vec::new();
        for set in &sets[skipped..] {
            if !taken.iter().any(|earlier| earlier.crosses(set)) {
                taken.push(set.clone());
            }
        }
        let expected = sets.iter().find(|set| !taken.contains(set)).unwrap();
        let found = algorithm_4(&graph, &taken, &mut Nobody).unwrap();
        prop_assert!(!taken.contains(&found));
        prop_assert_eq!(found.density(), expected.density());
    }

    #[test]
    fn half_adds_the_densest_sets_that_phase_2_allows(graph in graphs(6..=10), spare in 1..5usize) {
        let k = graph.vertex_count() - spare;
        let listed = k_densest_sets(&graph, k);
        let family = half(&graph, &listed);
        validate_family(&graph, k, 1.0, &family);

        let phase_1 = (1..k).find(|&t| has_crossing(&listed[..t])).unwrap_or(k);
        let mut expected = listed[..phase_1].to_vec();
        let wj = &listed[phase_1 - 1];
        if let Some(wi) = listed[..phase_1].iter().find(|set| set.crosses(wj)) {
            let one_more = |big: &VertexSet, small: &VertexSet| {
                big.size() == small.size() + 1 && big.intersection(small).count() == small.size()
            };
            let shared = wi.intersection(wj).count();
            let allowed = all_sets(&graph).into_iter().filter(|set| {
                let drops_shared = one_more(wj, set) && set.intersection(wi).count() < shared;
                one_more(set, wi) || one_more(set, wj) || (shared >= 4 && drops_shared)
            });
            expected.extend(allowed.filter(|set| !listed[..phase_1].contains(set)).take(k - phase_1));
        }
        prop_assert_eq!(densities(family.sets()), densities(&expected));
    }
}

#[test]
fn a_set_without_edges_can_win() {
    let graph = Adjacency::new(3, &[]);
    let taken = [VertexSet::new(&graph, vec![0, 1, 2])];
    for found in
        [algorithm_3(&graph, &taken, &mut Nobody), algorithm_4(&graph, &taken, &mut Nobody)]
    {
        assert!(found.is_some_and(|set| set.size() < 3));
    }
}
