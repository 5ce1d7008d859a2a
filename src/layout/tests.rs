use super::*;
use crate::testing::{graph_where, graphs, random_graph, seeded};
use proptest::prelude::*;

struct Map {
    places: Vec<[f32; 2]>,
    radii: Vec<f32>,
}

impl Map {
    /// Also checks the progress and every early picture.
    fn of(graph: &Adjacency) -> Self {
        let mut layout = Layout::new(graph.clone());
        let mut progress = 0.0;
        while progress < 1.0 {
            assert!(layout.positions().iter().all(|place| place.is_finite()));
            let before = std::mem::replace(&mut progress, layout.step());
            assert!((before..=1.0).contains(&progress));
        }
        let positions = layout.positions();
        assert_eq!((layout.step(), &layout.positions()), (1.0, &positions));
        assert_eq!(positions.len(), 2 * graph.vertex_count());
        Self { places: positions.as_chunks().0.to_vec(), radii: layout.radii().to_vec() }
    }

    fn distance(&self, u: Vertex, v: Vertex) -> f32 {
        let ([ux, uy], [vx, vy]) = (self.places[u as usize], self.places[v as usize]);
        (ux - vx).hypot(uy - vy)
    }

    /// The lowest and highest x, then y, of some vertices.
    fn bounds(&self, vertices: impl Iterator<Item = Vertex> + Clone) -> [(f32, f32); 2] {
        [0, 1].map(|axis| {
            let values = vertices.clone().map(|v| self.places[v as usize][axis]);
            values.fold((f32::MAX, f32::MIN), |(low, high), at| (low.min(at), high.max(at)))
        })
    }

    fn aspect(&self) -> f32 {
        let [x, y] = self.bounds(0..self.places.len() as Vertex);
        (x.1 - x.0) / (y.1 - y.0)
    }

    #[track_caller]
    fn assert_dots_apart(&self) {
        for (v, radius) in (0..).zip(&self.radii) {
            assert!(*radius >= 1.0);
            for (u, other) in (0..v).zip(&self.radii) {
                assert!(self.distance(u, v) >= radius + other, "{u} and {v} overlap");
            }
        }
    }
}

fn grid(side: Vertex) -> Adjacency {
    graph_where(side * side, |u, v| v - u == side || (v - u == 1 && v % side != 0))
}

#[test]
fn odd_graphs_fill_a_wide_frame_with_dots_apart() {
    let cases = [
        ("no edges", graph_where(900, |_, _| false)),
        ("triangles", graph_where(3000, |u, v| u / 3 == v / 3)),
        ("star", graph_where(3000, |u, _| u == 0)),
        ("complete", graph_where(320, |_, _| true)),
        ("path", graph_where(1500, |u, v| v - u == 1)),
        ("grid", grid(30)),
        ("sparse", random_graph(1500, 0.0015, 1)),
    ];
    for (name, graph) in cases {
        let map = Map::of(&graph);
        map.assert_dots_apart();
        assert!((0.75..1.35).contains(&(map.aspect() / ASPECT)), "{name}: {}", map.aspect());
    }
}

#[test]
fn a_vertex_lies_among_its_planted_group() {
    // By stress, and by the forces.
    for (groups, size) in [(5, 16), (20, 40)] {
        let mut random = Random::new(3);
        let chance =
            |u, v| if u % groups == v % groups { 0.6 } else { 3.0 / (groups * size) as f64 };
        let graph = graph_where(groups * size, |u, v| random.fraction() < chance(u, v));
        let map = Map::of(&graph);
        let is_at_home = |&v: &Vertex| {
            let others = graph.vertices().filter(|&u| u != v);
            let nearest = others.min_by(|&a, &b| map.distance(a, v).total_cmp(&map.distance(b, v)));
            nearest.is_some_and(|u| u % groups == v % groups)
        };
        let at_home = graph.vertices().filter(is_at_home).count();
        assert!(at_home as f64 > 0.95 * graph.vertex_count() as f64, "{groups}: {at_home}");
    }
}

#[test]
fn a_grid_is_not_folded() {
    let (graph, side) = (grid(40), 40);
    let map = Map::of(&graph);
    let turn = |v: usize| {
        let [a, b, c] = [v, v + 1, v + side].map(|v| map.places[v]);
        (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
    };
    let cells: Vec<_> = (0..side * (side - 1)).filter(|v| (v + 1) % side != 0).map(turn).collect();
    let left = cells.iter().filter(|&&is_left| is_left).count();
    assert!(left.min(cells.len() - left) < cells.len() / 10, "{left}");
}

#[test]
fn components_stand_apart_with_the_largest_on_the_left() {
    let parts = [0..5, 5..405, 405..445, 445..447, 447..448];
    let part = |v| parts.iter().position(|part| part.contains(&v));
    let map = Map::of(&graph_where(448, |u, v| part(u) == part(v) && v - u <= 3));
    let boxes = parts.map(|part| map.bounds(part));
    for (a, b) in (0..5).flat_map(|a| (0..a).map(move |b| (boxes[a], boxes[b]))) {
        assert!((0..2).any(|axis| a[axis].1 < b[axis].0 || b[axis].1 < a[axis].0));
    }
    assert_eq!(boxes.iter().filter(|other| other[0].0 < boxes[1][0].1).count(), 1);
}

#[test]
fn a_denser_core_gets_larger_dots() {
    let layout = Layout::new(graph_where(40, |u, v| v < 10 || v - u == 1));
    assert!(layout.radii()[0] > 1.3 && layout.radii()[39] == 1.0);
}

#[test]
fn the_same_edges_give_the_same_bits() {
    let graph = random_graph(500, 0.01, 2);
    let reversed: Vec<_> = graph.edges().map(|(u, v)| (v, u)).collect();
    assert_eq!(Map::of(&graph).places, Map::of(&Adjacency::new(500, &reversed)).places);
}

#[test]
fn no_dot_of_a_tiny_graph_lies_on_a_foreign_edge() {
    let shapes = (3..=7).map(|n| graph_where(n, |_, _| true));
    for graph in shapes.chain((0..60).map(|seed| random_graph(6 + seed % 10, 0.3, seed as u64))) {
        let map = Map::of(&graph);
        for (a, b) in graph.edges() {
            for v in graph.vertices().filter(|&v| v != a && v != b) {
                let [[ax, ay], [bx, by], [x, y]] = [a, b, v].map(|v| map.places[v as usize]);
                let length = map.distance(a, b);
                let aside = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)).abs() / length;
                let is_beside = map.distance(a, v).max(map.distance(b, v)) < length;
                assert!(!is_beside || aside > map.radii[v as usize], "{v} on {a}–{b} in {graph:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn dots_of_small_graphs_never_overlap(graph in graphs(0..=60)) {
        Map::of(&graph).assert_dots_apart();
    }

    #[test]
    fn likeness_is_the_cosine_of_the_neighbourhoods(graph in graphs(2..=30)) {
        let likeness = likeness::of_arcs(&graph);
        let around = |v| [graph.neighbours(v), &[v]].concat();
        for (v, arc) in graph.vertices().flat_map(|v| graph.arcs(v).map(move |arc| (v, arc))) {
            let (own, theirs) = (around(v), around(graph.head(arc)));
            let shared = own.iter().filter(|w| theirs.contains(w)).count() as f32;
            let cosine = shared / ((own.len() * theirs.len()) as f32).sqrt();
            prop_assert!((likeness[arc] - cosine).abs() < 1e-5);
        }
    }
}
