use super::*;
use crate::testing::{any_graphs, assert_close, graph_where, seeded};
use crate::{Error, Settings, Solver};
use proptest::prelude::*;

fn triangle(weights: [f64; 3]) -> Graph {
    let edges = [(0, 1, weights[0]), (0, 2, weights[1]), (1, 2, weights[2])];
    Graph::from_weighted_edges(["a", "b", "c"], &edges).unwrap()
}

fn densest(graph: &Graph) -> Subgraph {
    Solver::new(graph).solve(&Settings::new(1, 1.0)).unwrap().subgraphs.remove(0)
}

#[test]
fn weights_follow_their_edges_and_repeats_add_up() {
    let edges = [(2, 1, 4.0), (0, 0, 9.0), (2, 0, 1.0), (1, 2, 0.5)];
    let graph = Graph::from_weighted_edges(["a", "b", "c"], &edges).unwrap();
    assert_eq!(graph.edges().collect::<Vec<_>>(), [(0, 2), (1, 2)]);
    assert_eq!(graph.weights(), Some(&[1.0, 4.5][..]));
    assert!(Graph::from_weighted_edges(["a"], &[(0, 1, 1.0)]).is_err());
}

#[test]
fn weights_count_only_when_asked_for() {
    let graph = triangle([9.0, 1.0, 2.0]);
    let on = |scale| {
        let Subgraph { edges, weight, density, .. } =
            densest(&graph.with_weights(scale, None).unwrap());
        (edges, weight, density)
    };
    assert_eq!(densest(&graph).weight, None);
    assert_eq!(on(WeightScale::None), (3, None, 1.0));
    assert_eq!(on(WeightScale::Linear), (1, Some(9.0), 4.5));
    let (edges, weight, _) = on(WeightScale::Log);
    assert!(edges == 3 && (weight.unwrap() - 60f64.ln()).abs() < 1e-14);
}

#[test]
fn json_has_a_weight_only_where_it_counts() {
    let json = |graph: &Graph| {
        let settings = Settings::new(1, 1.0);
        graph.to_answer_json(&settings, &Solver::new(graph).solve(&settings).unwrap()).unwrap()
    };
    let graph = triangle([0.1, 0.2, 0.3]);
    assert!(!json(&graph).contains(r#""weight""#));
    let heavy = graph.with_weights(WeightScale::Linear, None).unwrap();
    assert!(json(&heavy).contains(r#""weight": 0.6,"#));
}

#[test]
fn a_threshold_drops_edges_by_their_weights_as_given() {
    let cut = triangle([3.0, f64::NAN, -1.0]).with_weights(WeightScale::Log, Some(3.0)).unwrap();
    assert_eq!((cut.vertex_count(), cut.edges().collect()), (3, vec![(0, 1)]));
    assert_eq!(cut.weights(), Some(&[libm::log1p(3.0)][..]));
    let note = "Kept the edges of weight 3 or more: 1 of 3. Of the others, 1 had no weight.";
    assert_eq!(cut.notes(), [note]);

    let bare = triangle([1.0; 3]).with_weights(WeightScale::Linear, Some(2.0)).unwrap();
    assert_eq!((densest(&bare).weight, Solver::new(&bare).suggested_lambda()), (Some(0.0), 1.0));
}

#[test]
fn a_bad_weight_names_its_edge() {
    let message = |weights, at_least| {
        triangle(weights).with_weights(WeightScale::Linear, at_least).unwrap_err().to_string()
    };
    assert!(message([1.0, f64::NAN, 1.0], None).contains(r#""a" and "c" has no weight"#));
    let negative = r#""b" and "c" has the negative weight -0.5"#;
    assert!(message([1.0, -2.0, -0.5], Some(-1.0)).contains(negative));
    assert!(message([f64::INFINITY, 1.0, 1.0], None).contains(r#""a" and "b" has weight inf"#));
    assert!(message([0.0, 1e-200, 1e-300], None).contains(r#""a" and "c" has weight 1e-200"#));
    assert!(message([1.0; 3], Some(f64::NAN)).contains("must be a number"));
    let plain = Graph::from_edges(["a", "b"], &[(0, 1)]).unwrap();
    assert_eq!(plain.with_weights(WeightScale::Log, None).unwrap_err(), Error::NoWeights);
    assert!("square".parse::<WeightScale>().unwrap_err().to_string().contains("linear, log, none"));
}

#[test]
fn short_decimals_become_units_exactly_and_the_rest_round_up() {
    let (whole, unit) = units::exactly(&[0.1 + 0.2, 1.5, 0.0], 3).unwrap();
    assert_eq!((whole, unit.weigh(1.0)), (vec![1, 5, 0], 0.3));
    assert_eq!(units::exactly(&[1e-6, 1e9], 3).unwrap().0, [1, 10u64.pow(15)]);
    assert_eq!(units::exactly(&[1e-6, 1e9], 1000), None);

    let weights = [1e-300, 1e-6, 0.0, 1e9];
    let (whole, unit) = units::rounded_up(&weights, 1000);
    assert!(1000 * whole.iter().sum::<u64>() > 1 << 57);
    for (weight, whole) in weights.into_iter().zip(whole) {
        assert!(unit.weigh(whole as f64 - 1.0) < weight && weight <= unit.weigh(whole as f64));
    }
}

#[test]
fn a_comparison_averages_the_best_matches_both_ways() {
    let sets = vec![vec![0, 1, 2, 3], vec![3, 4], vec![8]];
    let known = vec![vec![7], vec![2, 1, 0, 0], vec![2, 3, 4, 5], vec![0, 1, 2]];
    let Comparison { f1, matches } = Comparison::new(sets, known, 9).unwrap();
    let expected = [
        Match { known: 1, precision: 0.75, recall: 1.0, f1: 6.0 / 7.0 },
        Match { known: 2, precision: 1.0, recall: 0.5, f1: 2.0 / 3.0 },
        Match::default(),
    ];
    assert_eq!(matches, expected);
    let (of_sets, of_known) = ((6.0 / 7.0 + 2.0 / 3.0) / 3.0, (12.0 / 7.0 + 2.0 / 3.0) / 4.0);
    assert!((f1 - (of_sets + of_known) / 2.0).abs() < 1e-15);
}

#[test]
fn what_cannot_be_compared_is_named() {
    let message = |known| Comparison::new(vec![vec![0]], known, 3).unwrap_err().to_string();
    assert!(message(vec![]).ends_with("there is no known group"));
    assert!(message(vec![vec![0], vec![]]).ends_with("the known group at position 1 is empty"));
    assert!(message(vec![vec![3, 0]]).contains("holds vertex 3, but the graph has only 3"));
}

#[test]
fn the_compact_sort_is_the_stable_one() {
    let mut random = crate::random::Random::new(1);
    for count in 0..60 {
        let mut items: Vec<_> = (0..count).map(|at| (random.below(9), at)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_compactly(&mut items, |a, b| a.0.cmp(&b.0));
        assert_eq!(items, expected);
    }
}

#[test]
fn a_group_is_named_after_members_who_are_at_home_in_it() {
    // A clique of 6, in which 0 is a hub of the whole graph and 3 has one friend outside.
    let graph = graph_where(20, |u, v| v < 6 || u == 0 || (u, v) == (3, 6));
    let mut ties = Ties::new(&graph);
    for members in [&[0, 1, 2, 3, 4, 5][..], &[0, 1, 2, 3, 4, 5, 19], &[0, 1, 2, 3, 4, 5, 6]] {
        ties.turn_to(members);
        assert_eq!(ties.leaders(), [3, 1], "{members:?}");
    }
}

#[test]
fn a_group_is_set_against_chance() {
    // Two triangles and an edge between them: each has half of the edges' ends.
    let graph = graph_where(7, |u, v| u / 3 == v / 3 || (u, v) == (2, 3));
    let shares = |members| Chance::new(&graph).inside_shares(&VertexSet::new(&graph, members));
    let [inside, by_chance] = shares(vec![0, 1, 2]);
    assert_close(inside, 3.0 / 4.0);
    assert_close(by_chance, 1.0 / 3.0);
    assert_eq!(shares(vec![6]), [0.0, 0.0]);
    assert_eq!(shares((0..7).collect()), [1.0, 1.0]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn halos_follow_their_definition(
        graph in any_graphs(2..=16),
        masks in prop::collection::vec((any::<u16>(), any::<u16>()), 1..4),
    ) {
        let set = |&(a, b): &(u16, u16)| graph.vertices().filter(|v| (a & b) >> v & 1 == 1).collect();
        let sets: Vec<Vec<Vertex>> = masks.iter().map(set).collect();
        let mut grown = sets.clone();
        for _round in graph.vertices() {
            let before = grown.clone();
            for v in graph.vertices().filter(|v| !before.iter().any(|set| set.contains(v))) {
                for (set, next) in before.iter().zip(&mut grown) {
                    let count = graph.neighbours(v).iter().filter(|u| set.contains(u)).count();
                    let units = graph.units_into(v, |u| set.contains(&u));
                    let is_enough = count >= 2 || graph.degree(v) == 1;
                    next.extend((is_enough && units > 0 && 2 * units >= graph.weighted_degree(v)).then_some(v));
                }
            }
        }
        let found = halos(&graph, &sets.iter().map(Vec::as_slice).collect::<Vec<_>>());
        for ((set, mut all), halo) in sets.iter().zip(grown).zip(found) {
            all[set.len()..].sort_unstable();
            prop_assert_eq!(&all[set.len()..], halo);
        }
    }
}
