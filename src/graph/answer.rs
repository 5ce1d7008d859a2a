//! Answers as callers receive them, in Rust and in JavaScript alike.

use super::{Family, Measure, VertexSet};
use serde::Serialize;

/// One of the k subgraphs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Subgraph {
    /// Positions in the graph's ids, in rising order.
    pub vertices: Vec<u32>,
    /// The number of edges with both ends among the vertices.
    pub edges: usize,
    /// The total weight of those edges. Absent unless the graph is solved with weights.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub weight: Option<f64>,
    /// That weight, or else the number of edges, over the number of vertices.
    pub density: f64,
    #[serde(skip)]
    pub(crate) legend: Option<Legend>,
}

/// What the page calls a subgraph, and its colour there. Writers pass these on.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Legend {
    pub name: String,
    pub colour: String,
}

/// Where an answer came from, if not from solving its settings.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "source", rename_all = "lowercase")]
pub(crate) enum Source {
    Sweep {
        finished: bool,
    },
    #[cfg(all(feature = "wasm", not(any(feature = "page", feature = "lessons"))))]
    Saved,
}

/// k distinct subgraphs and what they are worth at one λ.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Answer {
    /// Densest first.
    pub subgraphs: Vec<Subgraph>,
    /// D, the sum of the densities.
    pub density: f64,
    /// O, the sum over all pairs of |U ∩ Z|² / (|U| |Z|).
    pub overlap: f64,
    /// The paper's r = D − λO + λk(k−1).
    pub score: f64,
    /// D − λO, by which answers are best compared.
    pub net: f64,
    /// No k subgraphs have a higher net. It equals `net` when the answer is proved optimal.
    pub upper_bound: f64,
    #[serde(skip)]
    pub(crate) source: Option<Source>,
}

/// A range of λ, and the best subgraphs found for all of it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Interval {
    /// Where the range starts; 0 for the first.
    pub from: f64,
    /// Where the next range starts; infinite for the last.
    pub to: f64,
    /// Densest first.
    pub subgraphs: Vec<Subgraph>,
    /// D, the sum of the densities.
    pub density: f64,
    /// O, the sum of the overlaps of all pairs.
    pub overlap: f64,
}

impl Subgraph {
    /// A set of a graph without weights, as in the lessons.
    pub(crate) fn of(set: &VertexSet) -> Self {
        Self::measured((set, &Measure::unweighted(set)))
    }

    pub(crate) fn all_of(family: &Family) -> Vec<Self> {
        family.sets().iter().zip(family.measures()).map(Self::measured).collect()
    }

    fn measured((set, &Measure { edges, weight, density }): (&VertexSet, &Measure)) -> Self {
        Self { vertices: set.members().to_vec(), edges, weight, density, legend: None }
    }
}

impl Answer {
    pub(crate) fn new(family: &Family, lambda: f64, upper_bound: f64) -> Self {
        Self {
            subgraphs: Subgraph::all_of(family),
            density: family.density(),
            overlap: family.overlap(),
            score: family.score(lambda),
            net: family.net(lambda),
            upper_bound,
            source: None,
        }
    }
}

impl Interval {
    pub(crate) fn new(family: &Family, from: f64, to: f64) -> Self {
        let subgraphs = Subgraph::all_of(family);
        Self { from, to, subgraphs, density: family.density(), overlap: family.overlap() }
    }
}
