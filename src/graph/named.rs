//! A graph with the names that people know its vertices by.

use super::classes::tidy;
use super::{
    Adjacency, Attribute, AttributeValue, KnownGroup, Names, Vertex, WeightScale, Weighting,
};
use crate::Error;
use std::sync::Arc;

/// A simple undirected graph. It never changes once built.
#[derive(Clone, Debug)]
pub struct Graph {
    adjacency: Arc<Adjacency>,
    ids: Names,
    /// Absent when every vertex is shown by its id.
    labels: Option<Names>,
    notes: Vec<String>,
    /// In the order of the edges.
    weights: Option<Arc<[f64]>>,
    /// The same before their logarithm was taken, if it was.
    unscaled: Option<Arc<[f64]>>,
    weighting: Option<Weighting>,
    attributes: Arc<[Attribute]>,
    known: Arc<[KnownGroup]>,
}

impl Graph {
    pub(crate) fn new(
        adjacency: Adjacency,
        ids: Names,
        labels: Option<Names>,
        notes: Vec<String>,
    ) -> Self {
        let (weights, unscaled, weighting, attributes, known) = Default::default();
        let adjacency = Arc::new(adjacency);
        Self { adjacency, ids, labels, notes, weights, unscaled, weighting, attributes, known }
    }

    /// Attaches one weight for each of [`edges`](Self::edges), as read: NaN where there is none.
    pub(crate) fn carrying_weights(self, weights: Option<Vec<f64>>) -> Self {
        debug_assert!(weights.iter().all(|all| all.len() == self.edge_count()));
        Self { weights: weights.map(Into::into), ..self }
    }

    /// Attaches attributes, which must have distinct names and a place for every vertex.
    pub(crate) fn carrying_attributes(self, attributes: Vec<Attribute>) -> Self {
        debug_assert!(attributes.iter().all(|column| column.values.len() == self.vertex_count()));
        Self { attributes: attributes.into(), ..self }
    }

    /// Builds a graph from its vertices' ids and its edges, given as positions in `ids`.
    /// Self-loops are dropped and repeated edges merged.
    ///
    /// ```
    /// let graph = topdense::Graph::from_edges(["a", "b", "c"], &[(0, 1), (1, 0), (1, 2)])?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
    /// # Ok::<(), topdense::Error>(())
    /// ```
    pub fn from_edges(
        ids: impl IntoIterator<Item = impl AsRef<str>>,
        edges: &[(u32, u32)],
    ) -> Result<Self, Error> {
        let ids: Names = ids.into_iter().collect();
        Ok(Self::new(Adjacency::checked(ids.len(), edges)?, ids, None, Vec::new()))
    }

    /// As [`from_edges`](Self::from_edges), with a weight for each edge. Those of a repeated edge
    /// add up. Solving ignores them until [`with_weights`](Self::with_weights) asks for them.
    pub fn from_weighted_edges(
        ids: impl IntoIterator<Item = impl AsRef<str>>,
        edges: &[(u32, u32, f64)],
    ) -> Result<Self, Error> {
        let ends: Vec<_> = edges.iter().map(|&(u, v, _)| (u, v)).collect();
        let graph = Self::from_edges(ids, &ends)?;
        let weights = graph.adjacency.merge_weights(edges.iter().copied());
        Ok(graph.carrying_weights(Some(weights)))
    }

    /// A graph on the same vertices that is solved with its weights, on the given scale.
    ///
    /// `at_least` first drops the edges that are lighter as given, and those without a weight; a
    /// note counts them. A negative or missing weight that is left is an error that names its edge.
    /// [`WeightScale::None`] only drops edges: the rest keep their weights, and solving ignores them.
    ///
    /// ```
    /// use topdense::{Graph, Settings, Solver, WeightScale};
    ///
    /// let edges = [(0, 1, 0.9), (1, 2, 0.3), (0, 2, -0.2)];
    /// let graph = Graph::from_weighted_edges(["a", "b", "c"], &edges)?;
    /// let heavy = graph.with_weights(WeightScale::Linear, Some(0.0))?;
    /// let best = &Solver::new(&heavy).solve(&Settings::new(1, 1.0))?.subgraphs[0];
    /// assert_eq!((best.edges, best.weight, best.density), (1, Some(0.9), 0.45));
    /// # Ok::<(), topdense::Error>(())
    /// ```
    pub fn with_weights(&self, scale: WeightScale, at_least: Option<f64>) -> Result<Self, Error> {
        let given = match self.weights() {
            _ if at_least.is_some_and(f64::is_nan) => return Err(Error::InvalidThreshold),
            None if scale == WeightScale::None && at_least.is_none() => return Ok(self.clone()),
            given => given.ok_or(Error::NoWeights)?,
        };
        let is_kept = |&(_, &weight): &(_, &f64)| at_least.is_none_or(|least| weight >= least);
        let (edges, mut weights): (Vec<_>, Vec<f64>) =
            self.edges().zip(given).filter(is_kept).unzip();
        let kept = Adjacency::new(self.vertex_count(), &edges);
        drop(edges);
        let unscaled = (scale == WeightScale::Log).then(|| weights[..].into());
        let adjacency = Arc::new(scale.apply(kept, &mut weights, &|v| self.id(v).into())?);

        let earlier = self.weighting.and_then(|weighting| weighting.at_least);
        let highest = at_least.into_iter().chain(earlier).reduce(f64::max);
        let weighting = Some(Weighting { scale, at_least: highest });
        let mut graph = Self { adjacency, unscaled, weighting, ..self.clone() };
        if let Some(least) = at_least.filter(|_| weights.len() < given.len()) {
            let (kept, all) = (weights.len(), given.len());
            let mut note = format!("Kept the edges of weight {least} or more: {kept} of {all}.");
            match given.iter().filter(|weight| weight.is_nan()).count() {
                0 => {}
                missing => note += &format!(" Of the others, {missing} had no weight."),
            }
            graph.notes.push(note);
        }
        Ok(graph.carrying_weights(Some(weights)))
    }

    /// This graph with more attributes, in place of any of the same names. Each needs a place for
    /// every vertex, and its numbers must be finite.
    pub fn with_attributes(&self, attributes: Vec<Attribute>) -> Result<Self, Error> {
        let (mut all, vertices) = (self.attributes.to_vec(), self.vertex_count());
        for attribute in attributes {
            let is_unfit =
                |value: &_| matches!(value, Some(AttributeValue::Number(n)) if !n.is_finite());
            if attribute.values.len() != vertices || attribute.values.iter().any(is_unfit) {
                return Err(Error::InvalidAttribute { name: attribute.name, vertices });
            }
            all.retain(|old| old.name != attribute.name);
            all.push(attribute);
        }
        Ok(self.clone().carrying_attributes(all))
    }

    /// This graph with known groups, which may overlap. Its exports then give each subgraph's best
    /// match and the F1, as [`compare`](Self::compare) finds them.
    pub fn with_known(&self, known: Vec<KnownGroup>) -> Result<Self, Error> {
        let mut members: Vec<_> = known.iter().map(|group| group.vertices.clone()).collect();
        tidy("known group", &mut members, self.vertex_count())?;
        let tidied = known.into_iter().zip(members);
        let known = tidied.map(|(group, vertices)| KnownGroup { vertices, ..group }).collect();
        Ok(Self { known, ..self.clone() })
    }

    /// The groups given to [`with_known`](Self::with_known), each in rising order.
    pub fn known(&self) -> &[KnownGroup] {
        &self.known
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.adjacency.vertex_count()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.adjacency.edge_count()
    }

    /// Each vertex's id, as its file spells it.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = &str> {
        self.ids.iter()
    }

    /// What to display for each vertex: its label, or its id where it has none.
    pub fn labels(&self) -> impl ExactSizeIterator<Item = &str> {
        self.labels.as_ref().unwrap_or(&self.ids).iter()
    }

    /// What reading changed, such as merged edges.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Every edge once, as positions in [`ids`](Self::ids), lower end first.
    pub fn edges(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        self.adjacency.edges()
    }

    /// The weight of each of [`edges`](Self::edges), if the graph came with weights. They are as
    /// given, so one may be negative, or NaN where it is missing. Solving ignores them until
    /// [`with_weights`](Self::with_weights), whose graph has those that it is solved with.
    pub fn weights(&self) -> Option<&[f64]> {
        self.weights.as_deref()
    }

    /// What the graph's file says about the vertices, in the file's order.
    pub fn attributes(&self) -> &[Attribute] {
        &self.attributes
    }

    /// The weights on the file's own scale.
    pub(crate) fn given_weights(&self) -> Option<&[f64]> {
        self.unscaled.as_deref().or(self.weights())
    }

    pub(crate) fn weighting(&self) -> Option<Weighting> {
        self.weighting
    }

    pub(crate) fn id(&self, v: Vertex) -> &str {
        self.ids.get(v as usize)
    }

    pub(crate) fn label(&self, v: Vertex) -> &str {
        self.labels.as_ref().unwrap_or(&self.ids).get(v as usize)
    }

    pub(crate) fn adjacency(&self) -> &Arc<Adjacency> {
        &self.adjacency
    }
}
