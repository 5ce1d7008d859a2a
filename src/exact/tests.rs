use super::*;
use crate::testing::{assert_close, best_net, graphs, seeded, validate_family};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn equals_brute_force(graph in graphs(2..=6), k in 1..=4usize, exponent in -2.0..2.0) {
        let (k, lambda) = (k.min(graph.vertex_count() - 1), 10f64.powf(exponent));
        let family = optimum(&graph, k, lambda, None).unwrap();
        validate_family(&graph, k, lambda, &family);
        assert_close(family.net(lambda), best_net(&graph, k, lambda));
    }
}
