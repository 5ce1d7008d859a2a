//! Graphs for tests, rich in the ties and symmetries that random ones lack.

use crate::graph::Adjacency;
use crate::testing::{graph_where, random_graph};

/// Regular shapes with their complements, and `seeds` random graphs at each of 11 densities.
pub fn suite(n: u32, seeds: u64) -> Vec<(String, Adjacency)> {
    type Joined<'a> = &'a dyn Fn(u32, u32) -> bool;
    let ring = |u: u32, v: u32| (v - u).min(n + u - v);
    let shapes: [(&str, Joined); 12] = [
        ("edgeless", &|_, _| false),
        ("one edge", &|_, v| v == 1),
        ("matching", &|u, v| u / 2 == v / 2),
        ("triangles", &|u, v| u / 3 == v / 3),
        ("cliques", &|u, v| u % 3 == v % 3),
        ("star", &|u, _| u == 0),
        ("bipartite", &|u, v| u % 2 != v % 2),
        ("cycle", &|u, v| ring(u, v) == 1),
        ("circulant", &|u, v| [1, 2, 4].contains(&ring(u, v))),
        ("windmill", &|u, v| u == 0 || u.div_ceil(2) == v.div_ceil(2)),
        ("wheel", &|u, v| u == 0 || v - u == 1 || v - u == n - 2),
        ("tree", &|u, v| u == (v - 1) / 2),
    ];
    let mut suite = Vec::new();
    for (name, joined) in shapes {
        suite.push((name.to_string(), graph_where(n, joined)));
        suite.push((format!("complement of {name}"), graph_where(n, |u, v| !joined(u, v))));
    }
    for percent in [5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95] {
        let graph = |seed| random_graph(n as usize, percent as f64 / 100.0, 100 * seed + percent);
        suite.extend((0..seeds).map(|seed| (format!("G(n, {percent}%)"), graph(seed))));
    }
    suite
}
