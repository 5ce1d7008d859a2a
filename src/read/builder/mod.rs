//! Collects a reader's vertices and edges, and keeps count of what a simple graph leaves out.

pub(super) mod attributes;
mod notation;
pub(super) mod repeats;
pub(super) mod weights;

use crate::graph::{Adjacency, Graph, Names, Vertex};
use crate::read::{Result, counted, fail, grouped, limits, quoted};
use attributes::Attributes;
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::ops::Range;
use weights::Weights;

/// Vertices are numbered in order of first mention, so nothing depends on the hasher.
#[derive(Default)]
pub(crate) struct Builder {
    ids: Names,
    by_id: HashTable<Vertex>,
    /// The vertices whose ids are small plain numbers, which skip the hashing.
    by_number: Vec<Option<Vertex>>,
    hasher: DefaultHashBuilder,
    declared: Vec<bool>,
    redeclared: usize,
    labelled: Vec<Vertex>,
    labels: Names,
    edges: Vec<(Vertex, Vertex)>,
    notes: Vec<String>,
    /// The file gives some edge a direction.
    pub directed: bool,
    /// The edges are a matrix's entries, so an entry and its mirror image are no repeat.
    pub is_matrix: bool,
    pub weights: Weights,
    pub attributes: Attributes,
}

impl Builder {
    pub fn vertex_count(&self) -> usize {
        self.ids.len()
    }

    /// The edges so far, loops and repeats included.
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// Whether some edge is no self-loop.
    pub fn has_edge(&self) -> bool {
        self.edges.iter().any(|(u, v)| u != v)
    }

    /// A number that is the same for the same vertices and edges, in whatever order.
    pub fn digest(&self) -> u64 {
        let hasher = BuildHasherDefault::<DefaultHasher>::new();
        let ids: Vec<_> = self.ids.iter().map(|id| hasher.hash_one(id)).collect();
        let ends = self.edges.iter().map(|&(u, v)| (ids[u as usize], ids[v as usize]));
        let edges =
            ends.filter(|(u, v)| u != v).map(|(u, v)| hasher.hash_one((u.min(v), u.max(v))));
        let mut all: Vec<_> = edges.chain(ids.iter().copied()).collect();
        all.sort_unstable();
        all.dedup();
        hasher.hash_one(all)
    }

    pub fn ids(&self) -> impl ExactSizeIterator<Item = &str> {
        self.ids.iter()
    }

    pub fn id(&self, v: Vertex) -> &str {
        self.ids.get(v as usize)
    }

    pub fn find(&self, id: &str) -> Option<Vertex> {
        match small_number(id) {
            Some(number) => *self.by_number.get(number)?,
            None => self.by_id.find(self.hasher.hash_one(id), |&v| self.id(v) == id).copied(),
        }
    }

    /// The vertex with this id, added if it is new.
    pub fn vertex(&mut self, id: &str) -> Result<Vertex> {
        self.find(id).map_or_else(|| self.add(id), Ok)
    }

    #[cold]
    fn add(&mut self, id: &str) -> Result<Vertex> {
        let Self { ids, by_id, by_number, hasher, .. } = self;
        let new = limits::vertices(ids.len() as u64 + 1)? as Vertex - 1;
        ids.push(id);
        if let Some(number) = small_number(id) {
            by_number.resize(by_number.len().max(number + 1), None);
            by_number[number] = Some(new);
        } else {
            let rehash = |&v: &Vertex| hasher.hash_one(ids.get(v as usize));
            by_id.insert_unique(hasher.hash_one(id), new, rehash);
        }
        Ok(new)
    }

    /// As [`vertex`](Self::vertex), for formats that list their vertices apart from their edges.
    pub fn declare(&mut self, id: &str) -> Result<Vertex> {
        let v = self.vertex(id)?;
        self.declared.resize(self.ids.len(), false);
        self.redeclared += usize::from(std::mem::replace(&mut self.declared[v as usize], true));
        Ok(v)
    }

    /// Adds vertices with the ids `{prefix}1` to `{prefix}{count}`, which `find` will not know.
    pub fn numbered(&mut self, prefix: &str, count: u64) -> Result<Numbered> {
        let first = self.ids.len() as Vertex;
        limits::vertices(count.saturating_add(first.into()))?;
        (1..=count).for_each(|number| self.ids.push(&format!("{prefix}{number}")));
        Ok(Numbered { first, count: count as Vertex })
    }

    /// Sets what is shown for `v`. A blank label is no label, and the last one given counts.
    pub fn label(&mut self, v: Vertex, label: &str) {
        if !label.trim().is_empty() {
            self.labelled.push(v);
            self.labels.push(label.trim());
        }
    }

    /// As [`label`](Self::label), for a file that repeats it. Vertices must come in order.
    pub fn label_once(&mut self, v: Vertex, label: &str) {
        if self.labelled.last().is_none_or(|&last| last < v) {
            self.label(v, label);
        }
    }

    pub fn join(&mut self, u: Vertex, v: Vertex) -> Result<()> {
        limits::edges(self.edges.len() as u64 + 1)?;
        self.edges.push((u, v));
        Ok(())
    }

    /// Joins two vertices with the number that the format keeps for the weight, if there is one.
    pub fn join_with(&mut self, u: Vertex, v: Vertex, weight: &str) -> Result<()> {
        self.join(u, v).map(|()| self.offer("weight", weight))
    }

    /// Offers an attribute of the last edge as its weight.
    pub fn offer(&mut self, name: &str, value: &str) {
        self.weights.offer(self.last_edge(), name, value);
    }

    pub fn last_edge(&self) -> Range<usize> {
        self.edges.len().saturating_sub(1)..self.edges.len()
    }

    pub fn edge(&mut self, source: &str, target: &str) -> Result<()> {
        let (u, v) = (self.vertex(source)?, self.vertex(target)?);
        self.join(u, v)
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Puts notes before all others.
    pub fn note_first(&mut self, notes: impl IntoIterator<Item = String>) {
        self.notes.splice(..0, notes);
    }

    /// Notes "`verb` 3 `noun`s`rest`.", unless `count` is 0.
    pub fn note_count(&mut self, verb: &str, count: usize, noun: &str, rest: &str) {
        if count > 0 {
            self.note(format!("{verb} {}{rest}.", counted(count, noun)));
        }
    }

    pub fn finish(mut self) -> Result<Graph> {
        if self.ids.len() == 0 {
            fail!("the file holds no vertices and no edges");
        }
        (self.by_id, self.by_number) = Default::default();
        let (mut on_values, edges) = (Vec::new(), std::mem::take(&mut self.edges));
        let given = std::mem::take(&mut self.weights).finish(&edges, &mut on_values)?;
        let (count, proper) = (self.ids.len(), edges.iter().filter(|(u, v)| u != v).count());
        self.note_changes(&edges, edges.len() - proper);
        let (adjacency, weights) = match given {
            Some(given) => repeats::add_up(count, &edges, &given, self.is_matrix, &mut on_values),
            None if self.is_matrix => (Adjacency::new(count, &edges), None),
            None => repeats::count(count, edges, &mut on_values),
        };
        let repeats = if self.is_matrix { 0 } else { proper - adjacency.edge_count() };
        self.note_count("Merged", repeats, "repeated edge", ", counting either direction");
        let labels: Option<Names> = (!self.labelled.is_empty()).then(|| {
            let mut shown: Vec<_> = self.ids.iter().collect();
            for (&v, label) in self.labelled.iter().zip(self.labels.iter()) {
                shown[v as usize] = label;
            }
            shown.into_iter().collect()
        });
        self.attributes.drop_names(|v, text| {
            labels.iter().chain([&self.ids]).any(|names| names.get(v as usize) == text)
        });
        let attributes = self.attributes.finish(self.ids.len(), &mut on_values);
        self.notes.append(&mut on_values);
        Ok(Graph::new(adjacency, self.ids, labels, self.notes)
            .carrying_weights(weights)
            .carrying_attributes(attributes))
    }

    fn note_changes(&mut self, edges: &[(Vertex, Vertex)], loops: usize) {
        if !self.declared.is_empty() {
            let undeclared = self.ids.len() - self.declared.iter().filter(|&&is| is).count();
            self.note_count("Added", undeclared, "vertex", " that only edges name");
            self.note_count("Merged", self.redeclared, "vertex", " with an id already in use");
        }
        if self.directed && !edges.is_empty() && !(self.is_matrix && repeats::is_mirrored(edges)) {
            self.note("Ignored the directions of the edges.");
        }
        self.note_count("Dropped", loops, "self-loop", "");
    }
}

/// Reads an id of up to six digits. `007` is not one, since it is another name than `7`.
fn small_number(id: &str) -> Option<usize> {
    if !matches!(id.as_bytes(), [b'0'] | [b'1'..=b'9', ..]) || id.len() > 6 {
        return None;
    }
    id.bytes().try_fold(0, |n, b| b.is_ascii_digit().then(|| n * 10 + usize::from(b - b'0')))
}

/// A run of vertices that a file refers to by number, from 1.
#[derive(Clone, Copy)]
pub(crate) struct Numbered {
    pub first: Vertex,
    pub count: Vertex,
}

impl Numbered {
    pub fn parse(self, word: Option<&str>) -> Result<Vertex> {
        let Some(word) = word else { fail!("an edge needs two vertices, and one is missing") };
        match word.parse::<Vertex>() {
            Ok(number) if (1..=self.count).contains(&number) => Ok(self.first + number - 1),
            _ => fail!("{} is not a vertex number from 1 to {}", quoted(word), grouped(self.count)),
        }
    }
}
