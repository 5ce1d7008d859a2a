//! The queue behind every peeling.

use super::tournament::Tournament;
use crate::graph::{Adjacency, Vertex};

const NONE: u32 = u32::MAX;

/// The vertices that are left, by class and by degree. Plain peeling has one class.
pub(crate) enum DegreeQueue {
    Counts(Buckets),
    Weights(Tournament),
}

impl DegreeQueue {
    pub fn new(graph: &Adjacency, class_of: &[u32], classes: usize) -> Self {
        if graph.is_weighted() {
            Self::Weights(Tournament::new(graph, class_of, classes))
        } else {
            Self::Counts(Buckets::new(graph, class_of, classes))
        }
    }

    /// The least degree in a class, unless it is empty.
    pub fn least(&self, class: u32) -> Option<u64> {
        match self {
            Self::Counts(buckets) => buckets.least(class),
            Self::Weights(tournament) => tournament.least(class),
        }
    }

    /// Removes a vertex of that degree. `lowered` hears the class and the new degree of each
    /// neighbour that moves to the front of its own.
    pub fn pop(&mut self, graph: &Adjacency, class: u32, lowered: impl FnMut(u32, u64)) -> Vertex {
        match self {
            Self::Counts(buckets) => buckets.pop(graph, class, lowered),
            Self::Weights(tournament) => tournament.pop(graph, class, lowered),
        }
    }
}

/// Side by side, because on a large graph every separate look-up is a cache miss.
#[derive(Clone, Copy)]
struct Entry {
    /// `NONE` once the vertex is removed.
    class: u32,
    degree: u32,
    position: u32,
}

/// One class's stretch of the order.
#[derive(Clone, Copy, Default)]
struct Stretch {
    first_left: u32,
    end: u32,
    /// Where the class's part of `run_start` begins.
    runs: u32,
}

/// The vertices left, sorted by class and then by degree in one array (after Batagelj and
/// Zaveršnik, 2003). Every operation is O(1).
pub(crate) struct Buckets {
    order: Vec<Vertex>,
    entries: Vec<Entry>,
    stretches: Vec<Stretch>,
    /// Where each degree's run starts within a class, unless that place has been peeled.
    run_start: Vec<u32>,
}

impl Buckets {
    fn new(graph: &Adjacency, class_of: &[u32], classes: usize) -> Self {
        let mut stretches = vec![Stretch::default(); classes];
        for (v, &class) in graph.vertices().zip(class_of) {
            let stretch = &mut stretches[class as usize];
            stretch.runs = stretch.runs.max(graph.degree(v) as u32 + 1);
            stretch.end += 1;
        }
        let (mut runs, mut end) = (0, 0);
        for stretch in &mut stretches {
            runs += std::mem::replace(&mut stretch.runs, runs);
            stretch.first_left = end;
            end += stretch.end;
            stretch.end = end;
        }

        let run = |v, class: u32| stretches[class as usize].runs as usize + graph.degree(v);
        let mut run_start = vec![0u32; runs as usize + 1];
        for (v, &class) in graph.vertices().zip(class_of) {
            run_start[run(v, class) + 1] += 1;
        }
        for at in 1..run_start.len() {
            run_start[at] += run_start[at - 1];
        }
        let mut next = run_start.clone();
        let mut order = vec![0; graph.vertex_count()];
        let place = |(v, &class)| {
            let position = next[run(v, class)];
            next[run(v, class)] += 1;
            order[position as usize] = v;
            Entry { class, degree: graph.degree(v) as u32, position }
        };
        let entries = graph.vertices().zip(class_of).map(place).collect();
        Self { order, entries, stretches, run_start }
    }

    fn least(&self, class: u32) -> Option<u64> {
        let Stretch { first_left, end, .. } = self.stretches[class as usize];
        let v = *self.order[..end as usize].get(first_left as usize)?;
        Some(self.entries[v as usize].degree.into())
    }

    fn pop(&mut self, graph: &Adjacency, class: u32, mut lowered: impl FnMut(u32, u64)) -> Vertex {
        let v = self.order[self.stretches[class as usize].first_left as usize];
        self.entries[v as usize].class = NONE;
        self.stretches[class as usize].first_left += 1;
        for &u in graph.neighbours(v) {
            let Entry { class, degree, position } = self.entries[u as usize];
            if class == NONE {
                continue;
            }
            let stretch = self.stretches[class as usize];
            let start = &mut self.run_start[(stretch.runs + degree) as usize];
            let front = stretch.first_left.max(*start);
            *start = front + 1;
            self.entries[self.order[front as usize] as usize].position = position;
            self.entries[u as usize] = Entry { class, degree: degree - 1, position: front };
            self.order.swap(front as usize, position as usize);
            if front == stretch.first_left {
                lowered(class, u64::from(degree - 1));
            }
        }
        v
    }
}
