//! The map: a place for every vertex, from the edges alone, so that no setting moves one.
//!
//! Each connected component is drawn by itself, a small one by [`stress`] and a large one by
//! [`forces`]. [`shape`] fits the drawing to a wide frame, [`spacing`] gives each dot its room, and
//! [`packing`] sets the drawings side by side. The work is seeded and counted in rounds, so every
//! machine gives the same bits.

mod component;
mod forces;
mod likeness;
mod packing;
mod pivots;
mod point;
mod shape;
mod spacing;
mod stress;
#[cfg(test)]
mod tests;

use crate::densest::Cores;
use crate::graph::{Adjacency, Vertex, sort_compactly};
use crate::random::Random;
use component::Drawing;
use point::Point;

/// The width over the height of the page's picture.
const ASPECT: f32 = 2.05;
/// The vertices and arcs that one step visits: some tens of milliseconds.
const STEP_WORK: usize = 2_000_000;

/// A layout in progress. It takes O(m + n log n) time and O(m + n) memory in all.
pub(crate) struct Layout {
    graph: Adjacency,
    radii: Vec<f32>,
    /// The smallest first, which is the order in which they are drawn.
    components: Vec<Vec<Vertex>>,
    /// Each vertex's position in the list of its component.
    local: Vec<Vertex>,
    finished: Vec<Vec<Point>>,
    current: Option<Drawing>,
    random: Random,
}

impl Layout {
    pub fn new(graph: Adjacency) -> Self {
        let mut random = Random::new(1);
        let mut components = components(&graph);
        let mut local = vec![0; graph.vertex_count()];
        for members in &mut components {
            // The forces pair vertices by their positions in this list, which must mean nothing.
            random.shuffle(members);
            members.iter().zip(0..).for_each(|(&v, position)| local[v as usize] = position);
        }
        let radii = radii(&core_numbers(&graph));
        Self { graph, radii, components, local, finished: Vec::new(), current: None, random }
    }

    /// Does a little more, and returns the share that is done: 1 only at the end.
    pub fn step(&mut self) -> f64 {
        let mut work = 0;
        while work < STEP_WORK && self.finished.len() < self.components.len() {
            let mut drawing = self.current.take().unwrap_or_else(|| self.next_drawing());
            work += drawing.advance(&mut self.random);
            match drawing.progress() < 1.0 {
                true => self.current = Some(drawing),
                false => self.finished.push(drawing.picture()),
            }
        }
        let Some(next) = self.components.get(self.finished.len()) else { return 1.0 };
        let placed: usize = self.finished.iter().map(Vec::len).sum();
        let begun = self.current.as_ref().map_or(0.0, Drawing::progress) * next.len() as f64;
        (placed as f64 + begun) / self.radii.len() as f64
    }

    /// The map as it stands, as x and y for each vertex, centred on the origin.
    pub fn positions(&self) -> Vec<f32> {
        let mut pictures = self.finished.clone();
        pictures.extend(self.current.as_ref().map(Drawing::picture));
        let waiting = &self.components[pictures.len()..];
        pictures.extend(waiting.iter().map(|members| self.unplaced(members)));
        packing::pack(&mut pictures, ASPECT);
        let mut positions = vec![0.0; 2 * self.radii.len()];
        for (&v, point) in self.components.iter().flatten().zip(pictures.iter().flatten()) {
            positions[2 * v as usize..][..2].copy_from_slice(&[point.x, point.y]);
        }
        positions
    }

    /// The radius of each vertex's dot, of which the smallest is 1.
    pub fn radii(&self) -> &[f32] {
        &self.radii
    }

    fn next_drawing(&self) -> Drawing {
        let members = &self.components[self.finished.len()];
        let mut edges = Vec::new();
        for &v in members {
            let higher = self.graph.neighbours(v).iter().filter(|&&u| v < u);
            edges.extend(higher.map(|&u| (self.local[v as usize], self.local[u as usize])));
        }
        let graph = Adjacency::new(members.len(), &edges);
        Drawing::new(graph, self.unplaced(members), self.radii.len(), ASPECT)
    }

    fn unplaced(&self, members: &[Vertex]) -> Vec<Point> {
        // A small graph shows its labels and outlines from afar, and they need space between dots.
        let space = (8.0 / fourth_root(self.radii.len())).clamp(1.15, 3.0);
        shape::spiral(members.iter().map(|&v| space * self.radii[v as usize]))
    }
}

/// As [`Cores::numbers`], for a graph without weights that may have no vertex.
pub(crate) fn core_numbers(graph: &Adjacency) -> Vec<u32> {
    if graph.vertex_count() == 0 {
        return Vec::new();
    }
    Cores::peel(graph).numbers.into_iter().map(|core| core as u32).collect()
}

/// Groups lie in the high cores. The larger the graph, the more these must be enlarged to be seen.
fn radii(cores: &[u32]) -> Vec<f32> {
    let (lowest, highest) = (cores.iter().min().unwrap_or(&0), cores.iter().max().unwrap_or(&0));
    let growth = (fourth_root(cores.len()) / 4.0).min(3.5);
    let size = |&core: &u32| 1.0 + growth * (2.0 * core as f32 / (*highest).max(8) as f32).min(1.0);
    cores.iter().map(|core| size(core) / size(lowest)).collect()
}

fn fourth_root(count: usize) -> f32 {
    (count as f32).sqrt().sqrt()
}

/// The smallest first.
fn components(graph: &Adjacency) -> Vec<Vec<Vertex>> {
    let mut hops = vec![u32::MAX; graph.vertex_count()];
    let new = |v| (hops[v as usize] == u32::MAX).then(|| pivots::reach(graph, v, &mut hops));
    let mut components: Vec<_> = graph.vertices().filter_map(new).collect();
    components.reverse();
    sort_compactly(&mut components, |a, b| a.len().cmp(&b.len()));
    components
}
