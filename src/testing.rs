//! Independent oracles for the solver's tests: random graphs, brute force and one validator.

use crate::graph::{Adjacency, Density, Family, Vertex, VertexSet};
use crate::random::Random;
use crate::search::Instance;
use crate::{Answer, Graph, Solver, Subgraph};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::HashSet;
use std::io::Write;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2019),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Graphs of every density from edgeless to complete.
pub fn graphs(sizes: RangeInclusive<usize>) -> impl Strategy<Value = Adjacency> {
    (sizes, 0..=10u32, any::<u64>())
        .prop_map(|(n, tenths, seed)| random_graph(n, f64::from(tenths) / 10.0, seed))
}

/// The ways in which weights are drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Weights {
    /// 0, 1, 2 or 3, which tie often.
    Few,
    /// Tenths, whose sums tie only if they are taken exactly.
    Tenths,
    /// Powers of ten from 1e-6 to 1e9.
    Powers,
    /// From 0 to 1, with all their digits.
    Fractions,
    /// From 1e-6 to 1e9 evenly on a logarithmic scale, with all their digits, and some zeros.
    Wide,
}

impl Weights {
    pub const ALL: &[Self] = &[Self::Few, Self::Tenths, Self::Powers, Self::Fractions, Self::Wide];

    pub fn draw(self, count: usize, seed: u64) -> Vec<f64> {
        let mut random = Random::new(seed);
        let draw = |_| match self {
            Self::Few => random.below(4) as f64,
            Self::Tenths => (1 + random.below(9)) as f64 / 10.0,
            Self::Powers => 10u64.pow(random.below(16) as u32) as f64 / 1e6,
            Self::Fractions => random.fraction(),
            Self::Wide if random.below(10) == 0 => 0.0,
            Self::Wide => libm::pow(10.0, 15.0 * random.fraction() - 6.0),
        };
        (0..count).map(draw).collect()
    }
}

/// As [`graphs`], half of them with weights.
pub fn any_graphs(sizes: RangeInclusive<usize>) -> impl Strategy<Value = Adjacency> {
    let weights = prop::option::of((prop::sample::select(Weights::ALL), any::<u64>()));
    (graphs(sizes), weights).prop_map(|(graph, weights)| match weights {
        None => graph,
        Some((kind, seed)) => graph.clone().weighted(&kind.draw(graph.edge_count(), seed)),
    })
}

/// `joined` is asked about each pair once, lower vertex first.
pub fn graph_where(n: Vertex, mut joined: impl FnMut(Vertex, Vertex) -> bool) -> Adjacency {
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    Adjacency::new(n as usize, &pairs.filter(|&(u, v)| joined(u, v)).collect::<Vec<_>>())
}

pub fn random_graph(n: usize, edge_chance: f64, seed: u64) -> Adjacency {
    let mut random = Random::new(seed);
    graph_where(n as Vertex, |_, _| random.fraction() < edge_chance)
}

fn count_edges(graph: &Adjacency, members: &[Vertex]) -> usize {
    let inside: HashSet<_> = members.iter().collect();
    graph.edges().filter(|(u, v)| inside.contains(u) && inside.contains(v)).count()
}

fn overlap(a: &[Vertex], b: &[Vertex]) -> f64 {
    let shared = a.iter().filter(|v| b.binary_search(v).is_ok()).count() as f64;
    shared * shared / (a.len() as f64 * b.len() as f64)
}

/// Every non-empty set, densest first.
pub fn all_sets(graph: &Adjacency) -> Vec<VertexSet> {
    let from_mask = |mask: u32| {
        let members: Vec<_> = graph.vertices().filter(|v| mask >> v & 1 == 1).collect();
        let arcs = members.iter().flat_map(|&v| graph.arcs(v));
        let inner = arcs.filter(|&arc| mask >> graph.head(arc) & 1 == 1);
        let units = inner.map(|arc| graph.units(arc)).sum::<u64>() / 2;
        VertexSet::counted(members, units)
    };
    let mut sets: Vec<_> = (1..1 << graph.vertex_count()).map(from_mask).collect();
    sets.sort();
    sets
}

pub fn densities(sets: &[VertexSet]) -> Vec<Density> {
    sets.iter().map(VertexSet::density).collect()
}

/// The highest net of any k distinct sets, by trying them all.
pub fn best_net(graph: &Adjacency, k: usize, lambda: f64) -> f64 {
    let sets = all_sets(graph);
    let densities: Vec<_> = sets.iter().map(|set| set.density().value()).collect();
    best_net_among(&sets, &densities, k, lambda)
}

/// The highest net of any k of `sets`, which have these densities.
pub fn best_net_among(sets: &[VertexSet], densities: &[f64], k: usize, lambda: f64) -> f64 {
    /// `gains[i]` is what set `first + i` would add to the sets chosen so far.
    fn best(costs: &[Vec<f64>], first: usize, gains: &[f64], k: usize) -> f64 {
        let choose = |i: usize| {
            if k == 1 {
                return gains[i];
            }
            let next = first + i + 1;
            let later = gains[i + 1..].iter().zip(&costs[first + i][next..]);
            let lowered: Vec<_> = later.map(|(gain, cost)| gain - cost).collect();
            gains[i] + best(costs, next, &lowered, k - 1)
        };
        (0..gains.len()).map(choose).fold(f64::NEG_INFINITY, f64::max)
    }
    let row =
        |a: &VertexSet| sets.iter().map(|b| lambda * overlap(a.members(), b.members())).collect();
    best(&sets.iter().map(row).collect::<Vec<_>>(), 0, densities, k)
}

/// By trying every split. The parts are alike, so the last vertex stays in the first.
pub fn splits_into_three_cliques(graph: &Adjacency) -> bool {
    (0..3u32.pow(graph.vertex_count() as u32 - 1)).any(|code| {
        let part = |v| code / 3u32.pow(v) % 3;
        let fits = |u, v| part(u) != part(v) || graph.neighbours(u).contains(&v);
        graph.vertices().all(|v| (0..v).all(|u| fits(u, v)))
    })
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-9 * expected.abs().max(1.0), "{actual} ≠ {expected}");
}

/// Recounts an answer from the graph by the paper's definitions.
#[track_caller]
pub fn validate(graph: &Adjacency, k: usize, lambda: f64, answer: &Answer) {
    let sets = &answer.subgraphs;
    assert_eq!(sets.len(), k);
    let (mut density, mut overlaps, mut distances) = (0.0, 0.0, 0.0);
    for (i, Subgraph { vertices, edges, density: stated, .. }) in sets.iter().enumerate() {
        assert!(vertices.last().is_some_and(|&last| (last as usize) < graph.vertex_count()));
        assert!(vertices.windows(2).all(|pair| pair[0] < pair[1]));
        assert_eq!(*edges, count_edges(graph, vertices));
        assert_eq!(*stated, *edges as f64 / vertices.len() as f64);
        density += stated;
        for earlier in &sets[..i] {
            assert_ne!(&earlier.vertices, vertices, "two sets are equal");
            assert!(earlier.density >= *stated, "not densest first");
            let shared = overlap(&earlier.vertices, vertices);
            overlaps += shared;
            distances += 2.0 - shared;
        }
    }
    assert_close(answer.density, density);
    assert_close(answer.overlap, overlaps);
    assert_close(answer.net, density - lambda * overlaps);
    assert_close(answer.score, density + lambda * distances);
    assert!(answer.upper_bound >= answer.net);
}

#[track_caller]
pub fn validate_family(graph: &Adjacency, k: usize, lambda: f64, family: &Family) {
    validate(graph, k, lambda, &Answer::new(family, lambda, f64::INFINITY));
}

/// λ from a thousandth to a thousand, evenly on a logarithmic scale.
pub fn lambdas() -> impl Strategy<Value = f64> {
    (-3.0..3.0).prop_map(|power: f64| 10f64.powf(power))
}

/// What a search starts from, for tests that begin there.
pub fn instance(graph: &Adjacency, k: usize) -> Instance {
    Solver::on(Arc::new(graph.clone())).instance(k, &mut |_| {}).unwrap()
}

pub fn k_densest_sets(graph: &Adjacency, k: usize) -> Vec<VertexSet> {
    instance(graph, k).densest.sets().to_vec()
}

/// A file of the public graphs that lie beside the project, or `None` after saying so.
fn shared_file(name: &str) -> Option<Vec<u8>> {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let folder = std::env::var_os("TOPDENSE_SHARED").map_or_else(beside, PathBuf::from);
    let bytes = std::fs::read(folder.join(name)).ok();
    if bytes.is_none() {
        // Past the test harness, which hides what a passing test prints.
        writeln!(std::io::stderr(), "skipped: {name} is not in ../shared or $TOPDENSE_SHARED")
            .unwrap();
    }
    bytes
}

pub fn shared_graph(name: &str) -> Graph {
    Graph::read(&shared_file(&format!("graphs/{name}.txt")).unwrap(), "").unwrap()
}

/// The rows of a table of known answers, without its header; none if it is not there.
pub fn shared_table(name: &str) -> Vec<Vec<String>> {
    shared_rows(&format!("graphs/{name}")).into_iter().skip(1).collect()
}

/// The cells of a tab-separated file; none if it is not there.
pub fn shared_rows(path: &str) -> Vec<Vec<String>> {
    let text = String::from_utf8(shared_file(path).unwrap_or_default()).unwrap();
    text.lines().map(|line| line.split('\t').map(String::from).collect()).collect()
}

impl Family {
    /// Sets of a graph without weights, whose measures need no look at the graph.
    pub fn new(sets: Vec<VertexSet>) -> Self {
        Self::on(&Adjacency::new(0, &[]), sets)
    }
}
