//! The search that found the lessons' worst examples: small graphs on which an algorithm comes
//! near its guarantee. It anneals over edges, and prints the graph as `examples.ts` spells it.
//!
//! ```sh
//! HUNT="two-thirds 15 20000" cargo test --lib lessons::tests::hunt -- --ignored --nocapture
//! ```

use crate::graph::{Adjacency, Family, Vertex, VertexSet};
use crate::paper::half;
use crate::random::Random;
use crate::testing::k_densest_sets;

const LETTERS: &[u8] = b"ABCDEFGHJKLMNOPQRSTUVWXYZ";
/// Of two graphs that are nearly as bad, the one with fewer edges is easier to read.
const PRICE_OF_AN_EDGE: f64 = 0.0004;

/// Where the two answers tie, against the graph's vertices cut into thirds.
fn two_thirds_share(graph: &Adjacency) -> f64 {
    let densest = Family::new(k_densest_sets(graph, 3));
    let lambda = densest.density() / densest.overlap().max(1e-9);
    let n = graph.vertex_count() as Vertex;
    let third = |at| VertexSet::new(graph, (at * n / 3..(at + 1) * n / 3).collect());
    let rival = Family::new([0, 1, 2].map(third).into());
    densest.score(lambda) / rival.score(lambda).max(densest.score(lambda))
}

/// As λ grows, only distance counts, and five disjoint sets have 20.
fn half_share(graph: &Adjacency) -> f64 {
    1.0 - half(graph, &k_densest_sets(graph, 5)).overlap() / 20.0
}

#[test]
#[ignore = "a search, not a check"]
fn hunt() {
    let request = std::env::var("HUNT").expect("HUNT gives the algorithm, vertices and rounds");
    let words: Vec<_> = request.split(' ').collect();
    let (n, rounds): (usize, u32) = (words[1].parse().unwrap(), words[2].parse().unwrap());
    let share = match words[0] {
        "two-thirds" => two_thirds_share,
        "half" => half_share,
        other => panic!("there is no hunt for {other}"),
    };
    let cost = |edges: &[(Vertex, Vertex)]| match edges.len() {
        0 => f64::INFINITY,
        m => share(&Adjacency::new(n, edges)) + PRICE_OF_AN_EDGE * m as f64,
    };
    let mut random = Random::new(0);
    let mut edges = vec![(0, 1)];
    let mut current = cost(&edges);
    let mut best = (current, edges.clone());
    for round in 0..rounds {
        let mut next = edges.clone();
        if random.below(3) > 0 {
            next.swap_remove(random.below(next.len()));
        }
        for _ in 0..random.below(3) {
            let v = 1 + random.below(n - 1);
            let edge = (random.below(v) as Vertex, v as Vertex);
            next.extend(Some(edge).filter(|edge| !next.contains(edge)));
        }
        let temperature = 0.006 * f64::from(rounds - round) / f64::from(rounds);
        let tried = cost(&next);
        if tried <= current - temperature * random.fraction().ln() {
            (edges, current) = (next, tried);
        }
        if current < best.0 {
            best = (current, edges.clone());
        }
    }
    let graph = Adjacency::new(n, &best.1);
    let letter = |v: Vertex| char::from(LETTERS[v as usize]);
    let spelt: Vec<_> = graph.edges().map(|(u, v)| format!("{}{}", letter(u), letter(v))).collect();
    println!("{:.1}%: {}", 100.0 * share(&graph), spelt.join(" "));
}
