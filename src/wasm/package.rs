//! The npm package's `Graph`. Programs depend on these names and shapes.

use super::convert::{self, JsMembers, JsResult, JsSettings, mismatch, to_js};
use crate::graph::{Adjacency, Comparison, Names};
use crate::{Attribute, Solver, Subgraph, WeightScale};
use js_sys::{Array, JSON, Object, Reflect};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

/// A simple undirected graph. It never changes, and keeps the work that does not depend on λ.
#[wasm_bindgen]
pub struct Graph {
    pub(super) graph: crate::Graph,
    /// Taken out while it works. Running out of memory ends a call without unwinding, and would
    /// leave a `&mut self` borrowed for good; this way the next call just starts a new solver.
    solver: Cell<Option<Solver>>,
}

/// A browser takes microseconds to decode each text, so they cross in batches, as JSON.
fn strings<'a>(texts: impl Iterator<Item = &'a str>) -> Result<Array, JsValue> {
    let batch = |texts| JSON::parse(&serde_json::to_string(texts).map_err(JsError::from)?);
    Ok(texts.collect::<Vec<_>>().chunks(1000).map(batch).collect::<Result<Array, _>>()?.flat(1))
}

impl Graph {
    fn with_solver<T>(&self, work: impl FnOnce(&mut Solver) -> T) -> T {
        let mut solver = self.solver.take().unwrap_or_else(|| Solver::new(&self.graph));
        let result = work(&mut solver);
        self.solver.set(Some(solver));
        result
    }
}

impl From<crate::Graph> for Graph {
    fn from(graph: crate::Graph) -> Self {
        Self { solver: Cell::default(), graph }
    }
}

/// An object whose properties are checked as they are taken.
pub(super) struct Fields<'a>(&'a JsValue);

impl<'a> Fields<'a> {
    pub fn of(name: &str, value: &'a JsValue) -> JsResult<Self> {
        if value.is_object() { Ok(Self(value)) } else { Err(mismatch(name, "an object", value)) }
    }

    pub fn get(&self, name: &str) -> JsValue {
        Reflect::get(self.0, &name.into()).unwrap_or_default()
    }

    pub fn number(&self, name: &str) -> JsResult<f64> {
        let value = self.get(name);
        let number = value.as_f64().filter(|number| !number.is_nan());
        number.ok_or_else(|| mismatch(name, "a number", &value))
    }

    /// The properties that are not `undefined`.
    pub fn given(&self) -> impl Iterator<Item = (String, JsValue)> {
        let keys = Object::keys(self.0.unchecked_ref::<Object>()).into_iter();
        let all = keys.filter_map(|key| Some((key.as_string()?, Reflect::get(self.0, &key).ok()?)));
        all.filter(|(_, value)| !value.is_undefined())
    }
}

pub(super) fn texts(name: &str, value: &JsValue) -> JsResult<Names> {
    let array =
        value.dyn_ref::<Array>().ok_or_else(|| mismatch(name, "an array of strings", value))?;
    let each = format!("each of {name}");
    array.iter().map(|item| convert::text(&each, "a string", &item)).collect()
}

/// Unlike an assignment, this keeps an attribute named "__proto__".
pub(super) fn by_name(attributes: &[Attribute]) -> Result<Object, JsValue> {
    let entries: Vec<_> = attributes.iter().map(|one| (&one.name, &one.values)).collect();
    Object::from_entries(&entries.serialize(&Serializer::new().serialize_missing_as_null(true))?)
}

/// The scale and the threshold. A misspelt option must not be lost silently.
fn weighting(options: &JsValue) -> JsResult<(WeightScale, Option<f64>)> {
    let (mut scale, mut at_least) = (WeightScale::Linear, None);
    if options.is_undefined() {
        return Ok((scale, at_least));
    }
    for (key, value) in Fields::of("the options", options)?.given() {
        match &*key {
            "scale" => scale = convert::scale(&value)?,
            "atLeast" => at_least = Some(convert::number("atLeast", &value)?),
            other => {
                let message =
                    format!("there is no option named {other:?}; there are scale and atLeast");
                return Err(JsError::new(&message));
            }
        }
    }
    Ok((scale, at_least))
}

fn members(subgraph: &JsValue) -> JsResult<Vec<u32>> {
    convert::vertices("vertices", &Fields::of("a subgraph", subgraph)?.get("vertices"))
}

#[wasm_bindgen]
impl Graph {
    /// Builds a graph from its vertices' ids and its edges, given as positions in `ids`:
    /// `[u0, v0, u1, v1, …]`. Self-loops are dropped and repeated edges merged. `weights` has one for each
    /// edge given, and those of a repeated edge add up; solving ignores them until `withWeights`.
    #[wasm_bindgen(js_name = fromEdges)]
    pub fn from_edges(
        #[wasm_bindgen(unchecked_param_type = "readonly string[]")] ids: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Uint32Array | readonly number[]")] edges: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "readonly string[]")] labels: &JsValue,
        #[wasm_bindgen(
            unchecked_optional_param_type = "Float64Array | readonly (number | null)[]"
        )]
        weights: &JsValue,
    ) -> JsResult<Graph> {
        let ids = texts("ids", ids)?;
        let labels = if labels.is_undefined() { None } else { Some(texts("labels", labels)?) };
        if labels.as_ref().is_some_and(|labels| labels.len() != ids.len()) {
            return Err(JsError::new("labels must have one string for each id"));
        }
        let edges = convert::edges(edges)?;
        let adjacency = Adjacency::checked(ids.len(), &edges)?;
        let graph = crate::Graph::new(adjacency, ids, labels, Vec::new());
        if weights.is_undefined() {
            return Ok(graph.into());
        }
        let weights = graph.adjacency().merge_weights(convert::weigh_edges(&edges, weights)?);
        Ok(graph.carrying_weights(Some(weights)).into())
    }

    /// A new graph on the same vertices that is solved with its weights: as given ("linear", the
    /// default), as ln(1 + w) ("log"), or not at all ("none"). `atLeast` first drops the edges that
    /// are lighter as given, and those without a weight. Unless the scale is "none", a negative or
    /// missing weight that is left throws an error that names its edge.
    #[wasm_bindgen(js_name = withWeights)]
    pub fn with_weights(
        &self,
        #[wasm_bindgen(
            unchecked_optional_param_type = r#"{ scale?: "linear" | "log" | "none"; atLeast?: number }"#
        )]
        options: &JsValue,
    ) -> JsResult<Graph> {
        let (scale, at_least) = weighting(options)?;
        Ok(self.graph.with_weights(scale, at_least)?.into())
    }

    /// The number of vertices.
    #[wasm_bindgen(getter, js_name = vertexCount)]
    pub fn vertex_count(&self) -> usize {
        self.graph.vertex_count()
    }

    /// The number of edges.
    #[wasm_bindgen(getter, js_name = edgeCount)]
    pub fn edge_count(&self) -> usize {
        self.graph.edge_count()
    }

    /// Each vertex's id, as the file spells it.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn ids(&self) -> Result<Array, JsValue> {
        strings(self.graph.ids())
    }

    /// What to display for each vertex.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn labels(&self) -> Result<Array, JsValue> {
        strings(self.graph.labels())
    }

    /// What reading changed, such as merged edges.
    pub fn notes(&self) -> Vec<String> {
        self.graph.notes().to_vec()
    }

    /// Every edge once, as positions in `ids()`: `[u0, v0, u1, v1, …]`.
    pub fn edges(&self) -> Vec<u32> {
        self.graph.edges().flat_map(<[u32; 2]>::from).collect()
    }

    /// The weight of each of `edges()`, if the graph came with weights: as given, with NaN where one
    /// is missing. After `withWeights` they are those that the graph is solved with.
    pub fn weights(&self) -> Option<Vec<f64>> {
        self.graph.weights().map(<[f64]>::to_vec)
    }

    /// What the file says about the vertices: for each name, a value for each of `ids()`.
    #[wasm_bindgen(unchecked_return_type = "Record<string, (string | number | null)[]>")]
    pub fn attributes(&self) -> Result<Object, JsValue> {
        by_name(self.graph.attributes())
    }

    /// Sets subgraphs against known groups, given as positions in `ids()`. Groups may overlap.
    #[wasm_bindgen(unchecked_return_type = "Comparison")]
    pub fn compare(
        &self,
        subgraphs: &JsMembers,
        #[wasm_bindgen(unchecked_param_type = "readonly (Uint32Array | readonly number[])[]")]
        known: &JsValue,
    ) -> JsResult<JsValue> {
        let sets = convert::list("subgraphs", subgraphs, members)?;
        let known =
            convert::list("known", known, |group| convert::vertices("a known group", group))?;
        to_js(&Comparison::new(sets, known, self.graph.vertex_count())?)
    }

    /// A λ at which groups are distinct and still share, whatever k is, and where the page opens:
    /// the highest density, to two significant digits, or 1 if no edge weighs anything.
    #[wasm_bindgen(js_name = suggestedLambda)]
    pub fn suggested_lambda(&self) -> f64 {
        self.with_solver(Solver::suggested_lambda)
    }

    /// How many groups to ask for at `suggestedLambda()`: the number of dense sets that stand out
    /// from chance. It is from 2 to 20 and below the number of vertices, but never below 1.
    #[wasm_bindgen(js_name = suggestedK)]
    pub fn suggested_k(&self) -> usize {
        self.with_solver(Solver::suggested_k)
    }

    /// For each subgraph its halo: the vertices that are in no subgraph, but tied mostly to this
    /// one. A halo is no part of the answer or its score.
    #[wasm_bindgen(unchecked_return_type = "number[][]")]
    pub fn halos(&self, subgraphs: &JsMembers) -> JsResult<JsValue> {
        let sets = convert::list("subgraphs", subgraphs, members)?;
        let bare =
            |vertices| Subgraph { vertices, edges: 0, weight: None, density: 0.0, legend: None };
        to_js(&self.graph.halos(&sets.into_iter().map(bare).collect::<Vec<_>>())?)
    }

    /// The highest density over k − 1, to two significant digits. Near-copies still pay there.
    #[wasm_bindgen(js_name = defaultLambda)]
    pub fn default_lambda(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] k: &JsValue,
    ) -> JsResult<f64> {
        let k = convert::k(k)?;
        Ok(self.with_solver(|solver| solver.default_lambda(k))?)
    }

    /// Finds k distinct subgraphs. The same settings always give the same answer.
    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn solve(&self, settings: &JsSettings) -> JsResult<JsValue> {
        let settings = convert::settings(settings)?;
        to_js(&self.with_solver(|solver| solver.solve(&settings))?)
    }

    /// The best subgraphs found for all λ at once: intervals from 0 to Infinity without gaps, along
    /// which density and overlap only fall.
    #[wasm_bindgen(unchecked_return_type = "Interval[]")]
    pub fn sweep(
        &self,
        #[wasm_bindgen(unchecked_param_type = "{ k: number; seed?: number }")] settings: &JsValue,
    ) -> JsResult<JsValue> {
        let (k, seed) = convert::k_and_seed(settings)?;
        to_js(&self.with_solver(|solver| solver.sweep(k, seed))?)
    }
}
