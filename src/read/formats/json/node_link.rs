//! Lists of nodes and of edges, however a library wraps and names their fields.

use super::fields::{self, SOURCES, TARGETS, fields};
use super::value::Value;
use crate::graph::Vertex;
use crate::read::text::is_whole;
use crate::read::{Builder, Result, fail, limits, quoted};
use std::borrow::Cow;
use std::collections::HashMap;

const IDS: &[&str] = &["id", "key", "_id", "@id"];
const LABELS: &[&str] = &["label", "name", "shared_name", "title"];

struct Node<'a> {
    id: Option<Cow<'a, str>>,
    label: Option<Cow<'a, str>>,
    data: Value<'a>,
}

/// Edges are kept until all nodes are known, since only then can one tell what their ends mean.
#[derive(Default)]
pub(super) struct Lists<'a> {
    nodes: Vec<Node<'a>>,
    /// The ends, and what may weigh the edge if it has more than those.
    edges: Vec<([Cow<'a, str>; 2], Option<Value<'a>>)>,
}

/// A name, or the node that d3 puts in its place.
pub(super) fn end(value: Value<'_>) -> Option<Cow<'_, str>> {
    value.name().or_else(|| value.object()?.get(&["id", "key", "index", "name"])?.name())
}

/// Whether an object names both ends of an edge.
pub(super) fn has_ends(item: Value) -> bool {
    let is_name = |end: Value| !end.is_array() && end.name().is_some();
    item.object().is_some_and(|o| [SOURCES, TARGETS].iter().all(|k| o.get(k).is_some_and(is_name)))
}

/// Tells the edges from the nodes in an array that mixes them.
pub(super) fn is_edge(item: Value) -> bool {
    fields(item).is_none_or(|fields| {
        let group = fields.name(&["group"]);
        let ends = [SOURCES, TARGETS].iter().filter_map(|keys| fields.get(keys)).count();
        match group.as_deref() {
            Some("nodes") => false,
            Some("edges") => true,
            _ => ends == 2 || ends == 1 && fields.get(IDS).is_none(),
        }
    })
}

impl<'a> Lists<'a> {
    /// Adds a node, given as an object or a bare name. `key` is its key in an object of nodes.
    pub fn node(&mut self, key: Option<String>, item: Value<'a>) -> Result<()> {
        limits::vertices(self.nodes.len() as u64 + 1)?;
        let (id, label, data) = match fields(item) {
            Some(f) => (f.name(IDS), f.name(LABELS), item),
            None => match item.array().as_deref() {
                Some([id, attributes]) if attributes.object().is_some() => {
                    (id.name(), None, *attributes)
                }
                _ => (item.name(), None, item),
            },
        };
        self.nodes.push(Node { id: key.map(Cow::Owned).or(id), label, data });
        Ok(())
    }

    /// Adds an edge, given as an object or as an array that starts with its ends.
    pub fn edge(&mut self, item: Value<'a>) -> Result<()> {
        let (source, target, data) = match (fields(item), item.array()) {
            (Some(f), _) => (f.get(SOURCES), f.get(TARGETS), (f.0.len() > 2).then_some(item)),
            (_, Some(parts)) => {
                let last = parts.last().filter(|last| parts.len() > 2 && last.is_list());
                (parts.first().copied(), parts.get(1).copied(), last.or(parts.get(2)).copied())
            }
            _ => (None, None, None),
        };
        let source = source.and_then(end).ok_or_else(|| item.fault("an edge has no source"))?;
        let target = target.and_then(end).ok_or_else(|| item.fault("an edge has no target"))?;
        limits::edges(self.edges.len() as u64 + 1)?;
        self.edges.push(([source, target], data));
        Ok(())
    }

    /// An edge's ends are ids if all of them are; else positions, or names, if all of them are.
    /// Returns the nodes' vertices.
    pub fn build(self, graph: &mut Builder) -> Result<Vec<Vertex>> {
        let ends = || self.edges.iter().flat_map(|edge| &edge.0);
        let position = |end: &str| end.parse().ok().filter(|&at: &usize| at < self.nodes.len());
        let are_positions = ends().all(|end| position(end).is_some());
        let is_nameless = |node: &Node| node.id.is_none();
        if !are_positions
            && !self.nodes.is_empty()
            && self.nodes.iter().all(is_nameless)
            && ends().all(|end| is_whole(end))
            && !self.nodes.iter().any(|node| node.label.as_deref().is_some_and(is_whole))
        {
            let end = ends().find(|end| position(end).is_none()).map_or("", |end| end);
            fail!(
                "an edge ends at position {}, past the last of the {} nodes",
                quoted(end),
                self.nodes.len()
            );
        }
        let mut vertices = Vec::with_capacity(self.nodes.len());
        for (index, Node { id, label, data }) in self.nodes.iter().enumerate() {
            let v = match id.as_ref().or(label.as_ref().filter(|_| !are_positions)) {
                Some(id) => graph.declare(id)?,
                None => graph.declare(&index.to_string())?,
            };
            graph.label(v, label.as_deref().unwrap_or_default());
            let mut fields = fields(*data).unwrap_or_default();
            // Cytoscape's `group` only tells nodes from edges.
            fields.0.retain(|(name, value)| {
                name != "group" || value.name().as_deref() != Some("nodes")
            });
            fields::describe(v, &fields, graph);
            vertices.push(v);
        }
        let labels = self.nodes.iter().zip(&vertices);
        let by_label: HashMap<_, _> =
            labels.filter_map(|(node, &v)| Some((node.label.as_deref()?, v))).collect();
        let are_ids = ends().all(|end| graph.find(end).is_some());
        let are_labels = !are_ids && ends().all(|end| by_label.contains_key(&**end));
        if !are_ids && are_positions {
            graph.note("Read the ends of the edges as positions in the list of nodes, not as ids.");
        }
        for ([source, target], data) in &self.edges {
            let mut resolve = |end: &str| match position(end) {
                Some(at) if !are_ids && are_positions => Ok(vertices[at]),
                _ if are_labels => Ok(by_label[end]),
                _ => graph.vertex(end),
            };
            let (u, v) = (resolve(source)?, resolve(target)?);
            graph.join(u, v)?;
            data.iter().for_each(|&data| fields::weigh(data, graph));
        }
        Ok(vertices)
    }
}
