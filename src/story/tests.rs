use super::*;
use crate::Solver;
use crate::graph::{Family, Ties, overlap_matrix};
use crate::search::Sweep;
use crate::testing::{Weights, assert_close, graph_where, graphs, instance, random_graph, seeded};
use proptest::prelude::*;

fn told(graph: &Adjacency, k: usize) -> (Sweep, Story) {
    let sweep = Solver::on(graph.clone().into()).run_sweep(k, 0, |_| {}).unwrap();
    let instance = &sweep.instance;

    let scale = LambdaScale::new(instance.range(), instance.range().copies_end);
    let story = Story::of(graph, sweep.pieces(), scale);
    (sweep, story)
}

#[test]
fn copies_of_the_largest_clique_leave_for_the_others() {
    let clique = |v| [0..9, 9..16, 16..22].iter().position(|clique| clique.contains(&v));
    let (_, story) = told(&graph_where(22, |u, v| clique(u) == clique(v)), 3);
    let rows = |chapter: &Chapter| -> Vec<_> {
        chapter.roles.iter().map(|role| (clique(role.leaders[0]), role.row, role.lane)).collect()
    };
    let (first, last) = (&story.chapters[0], &story.chapters[story.chapters.len() - 1]);
    assert_eq!(rows(first), [(Some(0), 0, 0), (Some(0), 0, 1), (Some(0), 0, 2)]);
    assert_eq!(rows(last), [(Some(0), 0, 0), (Some(1), 1, 0), (Some(2), 2, 0)]);
    assert_eq!((first.shared, last.shared), (9, 0));
}

#[test]
fn groups_touch_if_they_share_a_vertex() {
    // A ring of 14 cliques, each of which shares a vertex with the next.
    let in_clique = |v: Vertex, first: Vertex| (v + 70 - first) % 70 <= 5;
    let ring = graph_where(70, |u, v| (0..14).any(|i| in_clique(u, 5 * i) && in_clique(v, 5 * i)));
    let (sweep, story) = told(&ring, 14);
    let roles = &story.chapters[story.opening].roles;
    let mut touching = 0;
    let overlaps = overlap_matrix(sweep.pieces()[story.opening].family.sets());
    for (i, j) in (0..14).flat_map(|i| (0..i).map(move |j| (i, j))) {
        let touches = &story.rows[roles[i].row].touches;
        let shares = touches.iter().any(|&(row, amount)| row == roles[j].row && amount >= 1.0);
        assert_eq!(shares, overlaps[i][j] > 0.0);
        touching += usize::from(shares);
    }
    assert!(touching >= 10, "{touching}");
}

#[test]
fn a_set_has_the_leaders_that_it_has_alone_and_the_axis_ends_without_sharing() {
    for seed in 0..6 {
        let graph = random_graph(18, 0.25, seed);
        let (sweep, story) = told(&graph, 2 + seed as usize);
        for (piece, chapter) in sweep.pieces().iter().zip(&story.chapters) {
            let sets = piece.family.sets();
            let is_shared = |&v: &Vertex| sets.iter().filter(|set| set.contains(v)).count() > 1;
            assert_eq!(chapter.shared, graph.vertices().filter(is_shared).count());
            for (set, role) in sets.iter().zip(&chapter.roles) {
                let mut alone = Ties::new(&graph);
                alone.turn_to(set.members());
                assert_eq!(role.leaders, alone.leaders());
                assert_eq!(role.leaders.len(), set.size().min(2));
                assert!(role.leaders.iter().all(|&v| set.contains(v)));
                assert_eq!(role.shared, set.members().iter().copied().filter(is_shared).count());
            }
        }
        let end = sweep.pieces().iter().find(|piece| story.scale.max < piece.to).unwrap();
        assert_eq!(end.family.overlap(), 0.0);
    }
}

#[test]
fn parts_of_one_dense_region_are_slices_and_other_groups_are_not() {
    // A clique of 30, and two cliques of 10 that share three vertices.
    let cliques = [0..30, 30..40, 37..47];
    let graph =
        graph_where(47, |u, v| cliques.iter().any(|all| all.contains(&u) && all.contains(&v)));
    let slices_of = |ranges: &[std::ops::Range<Vertex>]| {
        let sets: Vec<_> =
            ranges.iter().map(|all| VertexSet::new(&graph, all.clone().collect())).collect();
        slices(&graph, &sets)
    };
    assert_eq!(slices_of(&[0..12, 30..40, 10..20, 37..47, 20..30]), [[0, 2, 4]]);
    // Near-copies, a set inside another, and single vertices.
    assert!(slices_of(&[0..12, 1..13, 30..40, 30..33, 45..46, 46..47]).is_empty());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_membership_is_worth_the_difference_of_two_families(
        graph in graphs(5..=9),
        kind in prop::option::of(prop::sample::select(&[Weights::Tenths, Weights::Fractions][..])),
        v in 0..5u32,
    ) {
        let weights = kind.map(|kind| kind.draw(graph.edge_count(), v.into()));
        let graph = if let Some(weights) = &weights { graph.weighted(weights) } else { graph };
        let family = instance(&graph, 3).densest;
        let all = memberships_of(&graph, family.sets(), v);
        let smaller = |at: usize| {
            let members = family.sets()[at].members().iter().copied().filter(|&u| u != v);
            let set = Some(members.collect::<Vec<_>>()).filter(|members| !members.is_empty())?;
            Some(VertexSet::new(&graph, set)).filter(|set| !family.sets().contains(set))
        };
        let free: Vec<_> = (0..3).filter(|&at| smaller(at).is_some()).collect();
        prop_assert_eq!(all.iter().map(|one| one.set).collect::<Vec<_>>(), free);
        for one in &all {
            let mut sets = family.sets().to_vec();
            sets[one.set] = smaller(one.set).unwrap();
            let moved = Family::on(&graph, sets);
            assert_close(one.density, family.density() - moved.density());
            assert_close(one.overlap, family.overlap() - moved.overlap());
            if let Some(lambda) = one.balance.filter(|&lambda| lambda < 1e3) {
                assert_close(moved.net(lambda), family.net(lambda));
            }
        }
    }
}
